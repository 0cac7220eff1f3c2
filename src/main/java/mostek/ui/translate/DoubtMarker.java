package mostek.ui.translate;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import mostek.corpus.Wording;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.doubt.WordUse;
import mostek.translate.grammar.UnusedRule;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/**
 * Marks the doubtful words of a translation, and lists the user rules that it does not obey. Both are computed in the
 * background after the translation is shown.
 */
final class DoubtMarker {
    final Label unused = Widgets.withId(Widgets.paragraph("", "small-print", "unused-rule"), "unused-rules");

    private final Session session;
    private final OutputLine output;
    private final Label footnotes;
    private final LatestTaskRunner work;

    DoubtMarker(Session session, OutputLine output, Label footnotes) {
        this.session = session;
        this.output = output;
        Widgets.showIf(unused, false);
        this.footnotes = footnotes;
        work = new LatestTaskRunner(session.dialogs()::showFailure);
    }

    /**
     * Starts the marking. Doubt is estimated only for {@link FullTranslator}, so the output of another engine or of the
     * translation memory gets no marks.
     */
    void mark(Supplier<LineTranslator> chosen, String line, Translation shown) {
        Widgets.showIf(unused, false);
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
                            footnotes.setText(footnotes.getText() + "  " + tr("Yellow words are doubtful."));
                        }
                    }
                    nameUnusedRules(chosen, line);
                });
    }

    private void nameUnusedRules(Supplier<LineTranslator> chosen, String line) {
        work.submit(
                cancelled -> chosen.get() instanceof FullTranslator translator
                        ? translator.unusedRules(translator.read(line))
                        : List.<UnusedRule>of(),
                found -> {
                    unused.setText(found.stream()
                            .map(each -> each.describe(
                                    rule -> Wording.quoted(session.ruleText().brief(rule))))
                            .collect(joining("\n")));
                    Widgets.showIf(unused, !found.isEmpty());
                });
    }

    void clear() {
        work.cancel();
        Widgets.showIf(unused, false);
    }
}
