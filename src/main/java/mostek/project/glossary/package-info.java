/** The terms that translations must use, and their files. */
@NullMarked
package mostek.project.glossary;

import org.jspecify.annotations.NullMarked;
