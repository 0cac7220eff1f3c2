package mostek.ui.align;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import mostek.project.contents.Conflict;
import mostek.ui.common.ConflictBox;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The notices above the open pair: a merge conflict, other annotators' flags and notes, and the cells of its imported row. */
final class PairNotices extends VBox {
    private final Session session;

    PairNotices(Session session) {
        this.session = session;
        setMinHeight(USE_PREF_SIZE);
    }

    void show(int id) {
        getChildren().clear();
        session.project().record(id).ifPresent(record -> {
            getChildren()
                    .add(new ConflictBox(session)
                            .show(Conflict.in(record).stream().findFirst()));
            List<String> remarks = new ArrayList<>();
            record.view()
                    .ifPresent(pair -> pair.work().forEach((name, work) -> {
                        if (!name.equals(session.annotator().get())
                                && !work.remarks().isEmpty()) {
                            remarks.add(name + ": " + work.remarks());
                        }
                    }));
            addLine("others-remarks", remarks, Feather.MESSAGE_CIRCLE);
            addLine(
                    "row-cells",
                    record.text().columns().entrySet().stream()
                            .map(cell -> cell.getKey().matches("\\d+")
                                    ? cell.getValue()
                                    : cell.getKey() + ": " + cell.getValue())
                            .toList(),
                    Feather.COLUMNS);
        });
    }

    private void addLine(String id, List<String> parts, Feather icon) {
        if (!parts.isEmpty()) {
            Label line = Widgets.withId(Widgets.label(String.join("   ", parts), "notice", "user-text"), id);
            line.setGraphic(new FontIcon(icon));
            line.setWrapText(true);
            line.setMaxHeight(54);
            line.setTooltip(new Tooltip(String.join("\n", parts)));
            getChildren().add(line);
        }
    }
}
