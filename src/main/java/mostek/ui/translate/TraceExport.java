package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** The command that writes the steps of the translation in view to a file. */
final class TraceExport {
    final MenuItem command = Widgets.command(tr("Export the steps as JSON Lines…"), "", this::export);

    private final Session session;
    private Optional<Steps> steps = Optional.empty();

    interface Steps {
        void writeTo(Writer out) throws IOException;
    }

    TraceExport(Session session) {
        this.session = session;
    }

    void setSteps(Optional<Steps> shown) {
        steps = shown;
        command.setDisable(shown.isEmpty());
    }

    private void export() {
        steps.ifPresent(shown -> session.export(command.getText(), "trace.jsonl", file -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                shown.writeTo(out);
            }
        }));
    }
}
