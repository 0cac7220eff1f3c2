/** Work on links across the pairs: where else a word is linked, which links to check, and deciding on many at once. */
@NullMarked
package mostek.project.links;

import org.jspecify.annotations.NullMarked;
