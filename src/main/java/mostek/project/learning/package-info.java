/** What is derived from the pairs and kept current: parsers, suggestions, rules and translators. */
@NullMarked
package mostek.project.learning;

import org.jspecify.annotations.NullMarked;
