/**
 * The example-based engine of Nakazawa et al. (2006), Kyoto-U, which combines pieces of dependency trees. Read
 * {@link ExampleTranslator} first. {@link Correspondences} cuts each pair into examples, {@link Retrieval} matches them
 * against the input, and {@link Combination} joins their target sides.
 */
@NullMarked
package mostek.translate.examples;

import org.jspecify.annotations.NullMarked;
