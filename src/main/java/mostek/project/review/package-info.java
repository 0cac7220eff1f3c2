/** Rules as a reviewer meets them: the catalogue, the queue, and the way back to the links. */
@NullMarked
package mostek.project.review;

import org.jspecify.annotations.NullMarked;
