/**
 * The screen for reviewing by word: it lists the source words of a document or project, and the user confirms or replaces
 * the translation of each. {@link WordFeed} translates the text in the background, {@link AnswerPanel} takes the answer, and
 * {@link EvidencePanel} previews its effect. Read {@link WordsScreen} first.
 */
@NullMarked
package mostek.ui.words;

import org.jspecify.annotations.NullMarked;
