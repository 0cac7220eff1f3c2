package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.doubt.WordUse;
import mostek.ui.common.LatestWork;
import mostek.ui.common.Session;

/** Marks the doubtful words of a translation, a moment after it is shown. */
final class DoubtMarks {
    private final OutputLine output;
    private final Label remark;
    private final LatestWork work;

    DoubtMarks(Session session, OutputLine output, Label remark) {
        this.output = output;
        this.remark = remark;
        work = new LatestWork(session.dialogs()::showFailure);
    }

    /** The estimate is about the working translator's rules, so another engine's words, or a pair's own, get no mark. */
    void mark(Supplier<LineTranslator> chosen, String line, Translation shown) {
        work.submit(
                cancelled -> shown.score() != Translation.RECALLED && chosen.get() instanceof FullTranslator translator
                        ? WordUse.in(line, translator).stream()
                                .filter(WordUse::isDoubtful)
                                .toList()
                        : List.<WordUse>of(),
                doubtful -> {
                    if (!doubtful.isEmpty() && shown.text().equals(output.getAccessibleText())) {
                        output.markDoubts(doubtful);
                        if (doubtful.stream().anyMatch(use -> !use.translation().isEmpty())) {
                            remark.setText(remark.getText() + "  " + tr("Yellow words are doubtful."));
                        }
                    }
                });
    }
}
