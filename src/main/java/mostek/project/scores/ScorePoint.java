package mostek.project.scores;

import static mostek.corpus.Texts.tr;

import java.util.List;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.doubt.WordUse;
import mostek.translate.tuning.Evaluation;

/**
 * How a project did on a test set at one time.
 *
 * @param time in milliseconds since 1970
 * @param sure the share of content words that are not doubtful, in percent
 * @param decisions the number of decisions on rules and words
 */
public record ScorePoint(long time, double chrF, double sure, int pairs, int decisions) {
    /** Measures the project now. {@code evaluation} must have been made with this translator. */
    public static ScorePoint of(Project project, Evaluation evaluation, FullTranslator translator, Progress progress) {
        List<WordUse> words =
                progress.map(tr("Translating"), evaluation.rows(), row -> WordUse.in(row.source(), translator)).stream()
                        .flatMap(List::stream)
                        .toList();
        return new ScorePoint(
                System.currentTimeMillis(),
                evaluation.scores().chrF(),
                100.0 * words.stream().filter(word -> !word.isDoubtful()).count() / Math.max(1, words.size()),
                project.pairs().size(),
                project.items().reviews().all().size());
    }

    boolean saysSameAs(ScorePoint other) {
        return chrF == other.chrF && sure == other.sure;
    }
}
