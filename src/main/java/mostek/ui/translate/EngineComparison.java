package mostek.ui.translate;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;
import mostek.translate.engines.Engine;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** Shows each engine's translation of the sentence. Words that the chosen engine's translation lacks are marked. */
final class EngineComparison extends GridPane {
    final CheckBox toggle = Widgets.withId(Widgets.unsqueezed(new CheckBox(tr("All four engines"))), "side-by-side");
    private final Session session;
    private final TranslationSwitches switches;
    private final LatestTaskRunner work;
    private final Map<Engine, OutputLine> lines = new EnumMap<>(Engine.class);
    private final Map<Engine, Translation> found = new EnumMap<>(Engine.class);

    EngineComparison(Session session, TranslationSwitches switches, Runnable onShown) {
        this.switches = switches;
        this.session = session;
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        for (Engine engine : Engine.values()) {
            OutputLine line = new OutputLine("translation-" + engine);
            Hyperlink name = Widgets.unsqueezed(
                    Widgets.link(engine.title(), () -> session.engine().set(engine)));
            name.setTooltip(new Tooltip(engine.whatItLearns()));
            lines.put(engine, line);
            setHgrow(line, Priority.ALWAYS);
            addRow(engine.position(), name, line);
        }
        getStyleClass().add("side-by-side");
        setMinHeight(USE_PREF_SIZE);
        visibleProperty().bind(toggle.selectedProperty());
        managedProperty().bind(toggle.selectedProperty());
        toggle.setOnAction(event -> onShown.run());
    }

    /** Translates with one engine after another, the chosen one first, since each may have to be trained. */
    void compare(String line, Set<Integer> leftOut) {
        clear();
        if (toggle.isSelected()) {
            lines.values()
                    .forEach(each ->
                            each.getChildren().add(Widgets.label(tr("Learning from the pairs") + "…", "muted")));
            ask(session.engine().get(), line, leftOut);
        }
    }

    private void ask(Engine engine, String line, Set<Integer> leftOut) {
        Supplier<LineTranslator> translator = switches.of(engine, leftOut);
        work.submit(cancelled -> translator.get().translate(line, 1).get(0), translation -> {
            found.put(engine, translation);
            requireNonNull(lines.get(engine))
                    .show(
                            translation,
                            Optional.ofNullable(found.get(session.engine().get()))
                                    .map(Translation::text),
                            "differs",
                            word -> session.engine().set(engine));
            lines.keySet().stream()
                    .filter(other -> !found.containsKey(other))
                    .findFirst()
                    .ifPresent(next -> ask(next, line, leftOut));
        });
    }

    boolean isUnfinished() {
        return toggle.isSelected() && found.size() < lines.size();
    }

    void cancel() {
        work.cancel();
    }

    void clear() {
        cancel();
        found.clear();
        lines.values().forEach(OutputLine::clear);
    }
}
