package mostek.ui.shell;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.util.Duration;
import mostek.corpus.Wording;
import mostek.formats.TokenizedText;
import mostek.metrics.TranslationScores;
import mostek.project.contents.ProjectItem;
import mostek.rules.Reviews;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.RecentTranslations;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * A status bar menu that says which translations have changed. It translates the pinned sentences again after each
 * edit, and the recent sentences after each decision on a rule.
 */
final class TranslationWatch extends MenuButton {
    private final Session session;
    private final LatestTaskRunner work;
    private final PauseTransition pause = new PauseTransition(Duration.millis(250));
    private Map<ProjectItem.Pin, Result> last = Map.of();

    /** The decisions on rules before their latest change. It is empty once the effect of that change has been reported. */
    private Optional<Reviews> beforeDecision = Optional.empty();

    private record Result(String text, double chrF) {

        boolean isRight() {
            return chrF > 99.99;
        }
    }

    /** The new translations of all pins, and the recent ({@code changed}) and pinned sentences that a decision changed. */
    private record CheckResult(
            Map<ProjectItem.Pin, Result> pins,
            List<RecentTranslations.Recent> changed,
            List<RecentTranslations.Recent> changedPins) {}

    TranslationWatch(Session session) {
        this.session = session;
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        setId("pins");
        setGraphic(new FontIcon(Feather.MAP_PIN));
        setPopupSide(Side.TOP);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll(Styles.FLAT, "pins");
        pause.setOnFinished(event -> check());
        session.onEdit(edit -> {
            beforeDecision = beforeDecision.or(() -> edit.itemChange()
                    .filter(change ->
                            !change.before().reviews().equals(change.after().reviews()))
                    .map(change -> change.before().reviews()));
            pause.playFromStart();
        });
        session.onImportChange(pause::playFromStart);
        check();
    }

    private void check() {
        List<ProjectItem.Pin> pins = session.project().items().pins();
        Widgets.showIf(this, !pins.isEmpty());
        Optional<Reviews> before = beforeDecision;
        List<RecentTranslations.Recent> recent = session.recentTranslations().all().stream()
                .filter(each -> session.project().items().pinOf(each.source()).isEmpty())
                .toList();
        if (last.isEmpty()) {
            setText(tr("{0} pinned", pins.size()));
        }
        work.submit(
                cancelled -> {
                    Map<ProjectItem.Pin, Result> results = new LinkedHashMap<>();
                    pins.stream().takeWhile(pin -> !cancelled.getAsBoolean()).forEach(pin -> {
                        String text = session.learning().translators().full().bestText(pin.source());
                        results.put(
                                pin,
                                new Result(
                                        text,
                                        TranslationScores.against(pin.target())
                                                .apply(text)
                                                .chrF()));
                    });
                    Stream<RecentTranslations.Recent> pinned = results.entrySet().stream()
                            .map(pin -> new RecentTranslations.Recent(
                                    pin.getKey().source(),
                                    pin.getValue().text(),
                                    session.learning().translators()::full));
                    return new CheckResult(
                            results,
                            changedSince(before, recent.stream(), cancelled),
                            changedSince(before, pinned, cancelled));
                },
                found -> show(found, recent.size()));
    }

    private List<RecentTranslations.Recent> changedSince(
            Optional<Reviews> before, Stream<RecentTranslations.Recent> watched, BooleanSupplier cancelled) {
        return watched.takeWhile(any -> before.isPresent() && !cancelled.getAsBoolean())
                .flatMap(old -> old.changedSince(before.orElseThrow(), session.learning()).stream())
                .toList();
    }

    /** Shows the result of a check. The menu keeps its last report until a later edit changes a translation. */
    private void show(CheckResult found, int recentCount) {
        Map<ProjectItem.Pin, Result> now = found.pins();
        if (beforeDecision.isPresent() && now.size() + recentCount > 0) {
            announce(found, now.size() + recentCount);
        }
        beforeDecision = Optional.empty();
        found.changed().forEach(session.recentTranslations()::update);
        if (now.equals(last) && found.changed().isEmpty()) {
            return;
        }
        Widgets.showIf(this, !now.isEmpty() || !found.changed().isEmpty());
        ToIntFunction<ProjectItem.Pin> change = pin -> Double.compare(
                requireNonNull(now.get(pin)).chrF(),
                last.getOrDefault(pin, requireNonNull(now.get(pin))).chrF());
        long better =
                now.keySet().stream().filter(pin -> change.applyAsInt(pin) > 0).count();
        long worse =
                now.keySet().stream().filter(pin -> change.applyAsInt(pin) < 0).count();
        setText(
                now.isEmpty()
                        ? tr("{0} changed", found.changed().size())
                        : tr("{0} pinned", now.size()) + ": "
                                + tr(
                                        "{0} right",
                                        now.values().stream()
                                                .filter(Result::isRight)
                                                .count()) + (better > 0 ? " · " + tr("{0} better", better) : "")
                                + (worse > 0 ? " · " + tr("{0} worse", worse) : ""));
        pseudoClassStateChanged(PseudoClass.getPseudoClass("worse"), worse > 0);
        getItems()
                .setAll(now.entrySet().stream()
                        .sorted(Comparator.comparingInt(entry -> change.applyAsInt(entry.getKey()) == 0 ? 1 : 0))
                        .map(entry -> item(entry.getKey(), entry.getValue(), change.applyAsInt(entry.getKey())))
                        .toList());
        getItems()
                .addAll(
                        0,
                        found.changed().stream()
                                .map(each -> item(
                                        tr("Changed"),
                                        Feather.REFRESH_CW,
                                        each.text(),
                                        new Location.TestSentence(each.source(), "", Set.of())))
                                .toList());
        last = now;
    }

    private MenuItem item(ProjectItem.Pin pin, Result result, int change) {
        String state =
                change > 0 ? tr("Better") : change < 0 ? tr("Worse") : result.isRight() ? tr("Right") : tr("Unchanged");
        return item(
                state,
                change > 0 ? Feather.ARROW_UP : change < 0 ? Feather.ARROW_DOWN : Feather.MINUS,
                result.text(),
                new Location.TestSentence(pin.source(), pin.target(), Set.of()));
    }

    private MenuItem item(String state, Feather icon, String text, Location.TestSentence trial) {
        MenuItem item = Widgets.command(
                state + ": " + shortened(text), "", () -> session.goTo(new Location.InTranslate(Optional.of(trial))));
        item.setGraphic(new FontIcon(icon));
        return item;
    }

    private static String shortened(String text) {
        return Wording.shortened(TokenizedText.split(text));
    }

    private void announce(CheckResult found, int watched) {
        List<String> texts = Stream.concat(found.changed().stream(), found.changedPins().stream())
                .map(RecentTranslations.Recent::text)
                .toList();
        String news = texts.isEmpty()
                ? tr("No pinned or recent translation changed.")
                : tr(
                        "{0} of {1} pinned and recent translations changed: {2}",
                        texts.size(), watched, Wording.quoted(shortened(texts.get(0))));
        session.announce((session.announcement().get() + " " + news).strip());
    }

    void stop() {
        pause.stop();
        work.cancel();
    }
}
