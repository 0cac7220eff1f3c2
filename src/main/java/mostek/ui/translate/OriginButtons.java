package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.HBox;
import mostek.corpus.Link;
import mostek.corpus.Wording;
import mostek.project.contents.AnnotatedPair;
import mostek.project.review.Provenance;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The buttons that lead from a step to its rule, and to the pairs and links that taught it. */
final class OriginButtons extends HBox {
    private static final int MOST_PAIRS = 20;

    private final Session session;
    private final SplitMenuButton pairs = Widgets.withId(Widgets.unsqueezed(new SplitMenuButton()), "show-pair");
    private final MenuItem showRule = Widgets.command(tr("Show this step's rule"), "Shortcut+G", this::showRule);
    private final MenuItem showPair =
            Widgets.command(tr("Show the pair that taught this step"), "Shortcut+P", pairs::fire);
    private Optional<Location> rulePlace = Optional.empty();

    OriginButtons(Session session) {
        this.session = session;
        Button ruleButton = Widgets.withId(Widgets.button(tr("Show rule"), Feather.LIST, showRule::fire), "show-rule");
        ruleButton.visibleProperty().bind(showRule.disableProperty().not());
        ruleButton.managedProperty().bind(ruleButton.visibleProperty());
        pairs.setOnAction(event -> pairs.getItems().stream().findFirst().ifPresent(MenuItem::fire));
        getChildren().addAll(ruleButton, pairs);
        getStyleClass().add("tight-row");
        setMinWidth(USE_PREF_SIZE);
        show(Optional.empty(), 0);
    }

    /** Points the buttons at a rule. {@code word} is the index of the rule's target word whose link is to be highlighted. */
    void show(Optional<SourcedRule> sourced, int word) {
        rulePlace = sourced.map(each -> new Location.InRules(Optional.of(each.rule()), sourced));
        showRule.setDisable(sourced.isEmpty());
        Optional<Body.Terminal> wanted =
                sourced.flatMap(each -> each.rule().words().stream().skip(word).findFirst());
        // A guessed word or a substituted number is in no pair, so use the pairs of a rule that it was derived from.
        Optional<SourcedRule> taught = sourced.filter(each -> !each.pairs().isEmpty())
                .or(() -> sourced.flatMap(each -> each.restsOn().stream()
                        .filter(part ->
                                !part.pairs().isEmpty() && !part.rule().words().isEmpty())
                        .min(Comparator.comparing(part -> part.rule().words().stream()
                                .noneMatch(own -> wanted.filter(
                                                other -> other.key().equals(own.key()))
                                        .isPresent())))));
        showPairs(taught, wanted, !taught.equals(sourced));
    }

    private void showPairs(Optional<SourcedRule> sourced, Optional<Body.Terminal> word, boolean isPart) {
        Optional<Rule> rule = sourced.map(SourcedRule::rule);
        List<Integer> ids = sourced.stream()
                .flatMap(each -> each.pairs().stream())
                .limit(MOST_PAIRS)
                .toList();

        pairs.getItems()
                .setAll(ids.stream()
                        .flatMap(id -> session.project().pair(id).stream())
                        .map(pair -> Widgets.command(
                                pair.id() + "  "
                                        + Wording.shortened(pair.pair().source().forms()),
                                "",
                                () -> showPair(pair, rule, word)))
                        .toList());
        pairs.setText(
                ids.isEmpty()
                        ? ""
                        : tr("Show pair {0}", ids.get(0))
                                + (isPart
                                        ? tr(
                                                ": {0}",
                                                Wording.quoted(
                                                        session.ruleText().input(rule.orElseThrow())))
                                        : ""));
        Widgets.showIf(pairs, !ids.isEmpty());
        showPair.setDisable(ids.isEmpty());
    }

    private void showPair(AnnotatedPair pair, Optional<Rule> rule, Optional<Body.Terminal> word) {
        Optional<Link> link = word.flatMap(wanted -> Provenance.linkBehind(pair, rule.orElseThrow(), wanted));
        session.goTo(new Location.InPair(pair.id(), rule, link));
        word.filter(wanted -> link.isEmpty())
                .flatMap(wanted -> Provenance.formIn(pair.pair(), wanted))
                .ifPresent(form -> session.announce(tr(
                        "{0} has no link in this pair, so it came along with its neighbours. Link it, or reject the rule.",
                        Wording.quoted(form))));
    }

    private void showRule() {
        rulePlace.ifPresent(session::goTo);
    }

    List<MenuItem> commands() {
        return List.of(showRule, showPair);
    }
}
