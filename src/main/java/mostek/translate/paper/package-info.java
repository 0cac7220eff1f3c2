/**
 * The search of Jassem and Kowalski (2007, section 3) over minimal rules, which {@code --plain} runs. It is kept apart
 * from the main decoder so that it can be read beside the paper. Read {@link PlainTranslator} first, and then
 * {@link Chart}.
 */
@NullMarked
package mostek.translate.paper;

import org.jspecify.annotations.NullMarked;
