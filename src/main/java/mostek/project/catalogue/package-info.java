/** A project's rules as reviewers browse them. */
@NullMarked
package mostek.project.catalogue;

import org.jspecify.annotations.NullMarked;
