package mostek.ui.evaluate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import mostek.corpus.Texts;
import mostek.project.scores.EvaluationComparison;
import mostek.ui.common.Widgets;
import org.controlsfx.control.SegmentedButton;

/** Says what has changed since the last run, and narrows the table to the sentences that got better, or worse. */
final class ChangeBar extends HBox {
    private final SentenceTable table;
    private final Label summary = Widgets.withId(Widgets.unsqueezed(Widgets.label("", "heading")), "since-last-run");
    private final ToggleButton better = Widgets.withId(new ToggleButton(tr("Better")), "got-better");
    private final ToggleButton worse = Widgets.withId(new ToggleButton(tr("Worse")), "got-worse");
    private Optional<EvaluationComparison> comparison = Optional.empty();

    ChangeBar(SentenceTable table) {
        this.table = table;
        List.of(better, worse).forEach(button -> button.setOnAction(event -> comparison.ifPresent(this::filterTable)));
        getChildren().addAll(summary, Widgets.unsqueezed(new SegmentedButton(better, worse)));
        getStyleClass().add("tight-row");
        show(Optional.empty());
    }

    void show(Optional<EvaluationComparison> found) {
        comparison = found;
        Widgets.showIf(this, found.isPresent());
        table.compare(found);
        found.ifPresent(own -> {
            summary.setText(tr("Since the last run: chrF {0}", String.format(Texts.locale(), "%+.1f", own.gain())));
            better.setText(tr("{0} better", own.better().size()));
            worse.setText(tr("{0} worse", own.worse().size()));
            filterTable(own);
        });
    }

    private void filterTable(EvaluationComparison own) {
        table.getItems()
                .setAll(
                        better.isSelected()
                                ? own.better()
                                : worse.isSelected() ? own.worse() : own.now().rows());
        table.sort();
    }
}
