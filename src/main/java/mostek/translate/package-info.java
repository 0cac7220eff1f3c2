/**
 * What all translation engines share: the {@link Translator} interface, its result {@link Translation}, and the writing
 * of output. {@link OutputWriter} turns an engine's words into text, {@link LiteralGuard} keeps numbers and
 * placeholders intact, and {@link MarkPlacer} restores the markup. Read {@link LineTranslator} first, and then
 * {@code decoder.FullTranslator}, the main engine.
 */
@NullMarked
package mostek.translate;

import org.jspecify.annotations.NullMarked;
