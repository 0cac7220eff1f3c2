/**
 * What the pattern, example and phrase engines share. Read {@link StepTranslator} first: an engine proposes a sequence
 * of {@link TargetPiece}s, each made by a {@link Step} that the debugger can show. {@link WordChoices} translates
 * single words, and {@link SurfaceRealiser} passes the result to the shared generator.
 */
@NullMarked
package mostek.translate.steps;

import org.jspecify.annotations.NullMarked;
