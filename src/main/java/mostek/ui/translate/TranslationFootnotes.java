package mostek.ui.translate;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mostek.translate.AdequacyWarning;
import mostek.translate.Translation;

/** The small print under a translation. */
final class TranslationFootnotes {
    private TranslationFootnotes() {}

    /** Writes the footnotes. {@code before} is the translation before the latest edits, if it was different. */
    static String textFor(Translation translation, Optional<String> before, String expected, boolean plain) {
        List<String> footnotes = new ArrayList<>();
        before.ifPresent(text -> footnotes.add(tr("Before the change: {0}", text)));
        if (translation.score() == Translation.RECALLED) {
            footnotes.add(tr("A pair has this sentence, or one that differs only in numbers and signs."));
        }
        if (translation.partial() && plain) {
            footnotes.add(tr("Partial: no rule joins all the pieces."));
        }
        if (!translation.unknownWords().isEmpty()) {
            footnotes.add(tr(
                    "Left as it is, since no rule fits: {0}.",
                    translation.unknownWords().stream().distinct().collect(joining(", "))));
        }
        if (translation.words().stream().anyMatch(Translation.Written::guessed)) {
            footnotes.add(tr("Words in italics are guesses."));
        }
        if (!translation.warnings().isEmpty()) {
            footnotes.add(tr(
                    "Check the framed place: {0}",
                    translation.warnings().stream()
                            .map(AdequacyWarning::describe)
                            .collect(joining(" "))));
        }
        if (expected.equals(translation.text())) {
            footnotes.add(0, tr("This is as expected."));
        }
        return footnotes.isEmpty()
                ? tr("Click a word to change it, its ending or its preposition, or drag it elsewhere.")
                : String.join("  ", footnotes);
    }

    /** The message that the screen shows while no sentence is typed. */
    static String placeholder(boolean canTranslate, boolean hasExamples) {
        if (!canTranslate) {
            return tr("There are no rules to translate with yet. Draw some links in Align first.");
        }
        return hasExamples
                ? tr(
                        "Type a sentence above, or choose one from Examples. You can then step through how it was translated.")
                : tr("Type a sentence above. You can then step through how it was translated.");
    }
}
