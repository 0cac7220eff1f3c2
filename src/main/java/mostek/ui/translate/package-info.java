/**
 * The Translate screen, which translates a typed sentence, steps through its derivation, and offers corrections. Read
 * {@link mostek.ui.translate.TranslateScreen} first. {@code Debugger} shows the chart engine's steps, which it takes
 * from a {@code Replay}, and {@code StepsView} shows the steps of the other engines.
 */
@NullMarked
package mostek.ui.translate;

import org.jspecify.annotations.NullMarked;
