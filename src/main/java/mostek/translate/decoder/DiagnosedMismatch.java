package mostek.translate.decoder;

import static mostek.corpus.Texts.tr;

import java.util.Optional;
import mostek.rules.SourcedRule;
import mostek.translate.comparison.Mismatch;

/**
 * A difference from the expected translation, with the stage that decided it.
 *
 * @param position the position of its source word in chart order, or -1
 * @param cause what that stage did, in a sentence
 * @param rule the rule that is responsible, if any
 */
public record DiagnosedMismatch(
        Mismatch mismatch, int position, Stage stage, String cause, Optional<SourcedRule> rule) {
    /** The stages of a translation. */
    public enum Stage {
        ANALYSIS,
        CHART,
        GENERATOR;

        public String title() {
            return switch (this) {
                case ANALYSIS -> tr("Reading the sentence");
                case CHART -> tr("Choosing words and order");
                case GENERATOR -> tr("Making the forms");
            };
        }
    }

    /** A full description, such as "An ending: klapę → klapy. Making the forms: An object is in the accusative." */
    public String describe() {
        return mismatch.kind().title() + tr(": {0}", mismatch.describe()) + ". " + stage.title() + tr(": {0}", cause);
    }
}
