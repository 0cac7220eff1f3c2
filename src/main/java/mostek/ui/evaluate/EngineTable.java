package mostek.ui.evaluate;

import static mostek.corpus.Texts.tr;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import mostek.corpus.Texts;
import mostek.translate.engines.Engine;
import mostek.translate.tuning.Evaluation;
import mostek.ui.common.Widgets;

/** The engines' scores, a row for each. It is also the key to the learning curve's colours. */
final class EngineTable extends GridPane {
    private static final double SIGNIFICANT = 0.05;

    EngineTable() {
        getStyleClass().add("engine-table");
    }

    void clear() {
        getChildren().clear();
        addRow(
                0,
                Stream.of("", "chrF", "BLEU", tr("Coverage"), tr("Time"), tr("Difference in chrF"))
                        .map(title -> Widgets.unsqueezed(Widgets.label(title, "heading")))
                        .toArray(Node[]::new));
        for (Engine engine : Engine.values()) {
            Label name = Widgets.unsqueezed(Widgets.label(engine.title()));
            name.setGraphic(Widgets.styled(new Region(), "swatch", engine + "-engine"));
            add(name, 0, engine.position() + 1);
        }
    }

    void add(EngineScore score) {
        Evaluation result = score.evaluation();
        String difference = score.pValue().isEmpty()
                ? tr("compared with this")
                : (score.pValue().getAsDouble() < SIGNIFICANT ? tr("significant") : tr("may be chance"))
                        + number(" (p = %.3f)", score.pValue().getAsDouble());
        addRow(
                score.engine().position() + 1,
                Stream.of(
                                number("%.1f", result.scores().chrF()),
                                number("%.1f", result.scores().bleu()),
                                number("%.0f%%", Math.floor(result.coverage())),
                                number("%.1f s", score.seconds()),
                                difference)
                        .map(text -> Widgets.unsqueezed(Widgets.label(text)))
                        .toArray(Node[]::new));
    }

    private static String number(String format, double value) {
        return String.format(Texts.locale(), format, value);
    }
}
