package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Side;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import mostek.corpus.Span;
import mostek.corpus.Wording;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.ui.common.RuleText;
import mostek.ui.common.Widgets;

/** The rules, words and cells at which stepping may stop, and the menu that sets them. */
final class Breakpoints extends MenuButton {
    private final Map<Object, String> names = new LinkedHashMap<>();
    private final Supplier<Optional<Replay>> replay;
    private final ReadOnlyIntegerProperty step;
    private final BooleanProperty none = new SimpleBooleanProperty(true);

    private final Supplier<RuleText> text;

    Breakpoints(Supplier<Optional<Replay>> replay, ReadOnlyIntegerProperty step, Supplier<RuleText> text) {
        this.text = text;
        this.replay = replay;
        this.step = step;
        Widgets.withId(this, "breakpoints");
        setPopupSide(Side.TOP);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add(Styles.FLAT);
        getItems().add(new SeparatorMenuItem());
        // JavaFX positions the popup before it fires onShowing, so the items are filled in at the click or key press.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> refill());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> refill());
        describe();
    }

    private void refill() {
        if (!isShowing()) {
            getItems().setAll(choices());
        }
    }

    BooleanProperty none() {
        return none;
    }

    private void describe() {
        none.set(names.isEmpty());
        setText(tr("Breakpoints") + (names.isEmpty() ? "" : " (" + names.size() + ")"));
    }

    /** The menu items: the breakpoints that are set, and those that can be set at the current step. */
    List<MenuItem> choices() {
        Map<Object, String> offered = new LinkedHashMap<>(names);
        Menu words = new Menu(tr("Stop at a word"));
        replay.get().ifPresent(steps -> {
            steps.rule(step.get())
                    .ifPresent(rule -> offered.put(
                            RuleSense.of(rule),
                            tr("Stop at the rule {0}", text.get().whole(rule))));
            steps.cell(step.get())
                    .ifPresent(cell -> offered.put(cell, tr("Stop at the cell for {0}", steps.quote(cell))));
            steps.words().stream()
                    .distinct()
                    .forEach(word ->
                            words.getItems().add(toggle(word, word, tr("Stop at the word {0}", Wording.quoted(word)))));
        });
        List<MenuItem> items = new ArrayList<>();
        offered.forEach((point, name) -> items.add(toggle(point, name, name)));
        items.add(words);
        return items;
    }

    private MenuItem toggle(Object point, String text, String name) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(names.containsKey(point));
        item.setOnAction(event -> {
            names.compute(point, (key, old) -> old == null ? name : null);
            describe();
        });
        return item;
    }

    /** Whether a step hits a breakpoint. A word is hit if the step's rule has it as input, or its cell spans just that word. */
    boolean stopsAt(Replay steps, int at) {
        Optional<Rule> rule = steps.rule(at);
        return steps.cell(at)
                        .filter(cell -> names.containsKey(cell)
                                || (cell.end() == cell.start() + 1
                                        && names.containsKey(steps.words().get(cell.start()))))
                        .isPresent()
                || rule.filter(used -> names.containsKey(RuleSense.of(used))
                                || used.input().stream()
                                        .anyMatch(symbol -> !symbol.slot() && names.containsKey(symbol.text())))
                        .isPresent();
    }

    /** Removes the breakpoints on cells when the sentence changes. Breakpoints on rules and words still apply. */
    void forgetCells() {
        names.keySet().removeIf(Span.class::isInstance);
        describe();
    }
}
