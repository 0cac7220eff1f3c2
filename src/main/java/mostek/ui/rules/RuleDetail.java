package mostek.ui.rules;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.corpus.Wording;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.ProjectItemConflicts;
import mostek.project.contents.ProjectItems;
import mostek.project.review.RuleEntry;
import mostek.rules.Basis;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.rules.RuleNotation;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.trace.Narrator;
import mostek.ui.common.ConflictBox;
import mostek.ui.common.DecisionTrials;
import mostek.ui.common.Decisions;
import mostek.ui.common.RuleKindNames;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Arrangement;
import mostek.ui.diagram.Figure;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The side panel for one rule: its description, the decision on it, its drawing, the other rules with the same input
 * ("Rivals"), and the pairs that it was learned from.
 */
final class RuleDetail extends VBox {
    private static final int MOST_PAIRS = 500;
    private static final int MOST_RIVALS = 6;

    final TextField comment = Widgets.withId(new TextField(), "rule-comment");
    final ZoomPane drawing = Widgets.withId(new ZoomPane(1.3, Pos.CENTER), "rule-drawing");
    final SourcePairs pairs;

    final DecisionTrials trials;

    private final Session session;
    private final ConflictBox conflict;
    private final Label reading = Widgets.withId(Widgets.paragraph("", "narration"), "rule-reading");
    private final Label about = Widgets.withId(Widgets.label("", "muted", "small-print"), "rule-about");
    private final Map<Review.State, ToggleButton> decisions = new EnumMap<>(Review.State.class);
    private final FlowPane rivals = Widgets.withId(Widgets.styled(new FlowPane(10, 0), "rivals"), "rule-rivals");
    private final FlowPane parts = Widgets.withId(Widgets.styled(new FlowPane(10, 0), "rivals"), "rule-parts");
    private final Label pairsTitle = Widgets.label("", "heading");

    private Optional<RuleEntry> shown = Optional.empty();

    /** {@code decide} acts on all the selected rules. */
    RuleDetail(Session session, Consumer<Review.State> decide, Runnable onCommented) {
        this.session = session;

        pairs = new SourcePairs(session, this::draw);
        trials = new DecisionTrials(session);
        conflict = new ConflictBox(session);
        FlowPane buttons = new FlowPane(6, 6);
        for (Review.State state : List.of(Review.State.APPROVED, Review.State.REJECTED, Review.State.PREFERRED)) {
            ToggleButton button = Widgets.withId(
                    new ToggleButton(Decisions.action(state), new FontIcon(Decisions.icon(state))),
                    "decide-" + state.label());
            button.setOnAction(event -> decide.accept(button.isSelected() ? state : Review.State.OPEN));
            decisions.put(state, button);
            buttons.getChildren().add(button);
        }
        about.setWrapText(true);
        about.setMinHeight(USE_PREF_SIZE);
        comment.setPromptText(tr("Comment"));
        comment.setAccessibleText(tr("Comment"));
        comment.setOnAction(event -> onCommented.run());
        comment.focusedProperty().addListener((changed, old, now) -> saveComment());
        drawing.setPrefHeight(200);
        getStyleClass().addAll("side-panel", "rule-detail");
        setMinWidth(300);
        VBox top = Widgets.styled(new VBox(reading, about, buttons, trials, comment), "panel-part");
        List.of(top, parts, rivals).forEach(part -> part.setMinHeight(USE_PREF_SIZE));
        // A flow pane is as wide as its widest link, which would push the rest off the screen.
        List.of(parts, rivals)
                .forEach(links -> links.getChildren().addListener((InvalidationListener) changed -> links.getChildren()
                        .forEach(link -> ((Region) link)
                                .maxWidthProperty()
                                .bind(widthProperty().subtract(44)))));
        VBox rest = new VBox(
                Widgets.growing(drawing),
                parts,
                rivals,
                Widgets.styled(new HBox(pairsTitle), "header-row", "slim"),
                pairs);
        drawing.setMinHeight(110);
        ScrollPane holder = new ScrollPane(rest);
        holder.setFitToWidth(true);
        holder.setFitToHeight(true);
        holder.setPrefHeight(100);
        getChildren().addAll(top, conflict, Widgets.growing(holder));
        show(Optional.empty(), 0, List.of(), entry -> {});
    }

    void saveComment() {
        String text = TextLines.clean(comment.getText()).strip();
        shown.map(RuleEntry::rule)
                .filter(rule ->
                        !session.project().items().reviews().of(rule).comment().equals(text))
                .ifPresent(rule -> session.edit(session.project()
                        .items()
                        .reviewing(tr("a comment on a rule"), List.of(rule), review -> review.commented(text))));
    }

    /** Shows a rule. {@code sameInput} holds all rules with its input, and {@code selected} is the number of selected rules. */
    void show(Optional<RuleEntry> entry, int selected, List<RuleEntry> sameInput, Consumer<RuleEntry> goTo) {
        boolean same = shown.equals(entry);
        shown = entry;
        Optional<Review> review =
                entry.map(each -> session.project().items().reviews().of(each.rule()));
        reading.setText(
                selected > 1
                        ? tr("{0} rules are selected. A decision holds for them all.", selected)
                        : entry.map(each -> session.ruleText().asSentence(each.rule()))
                                .orElse(tr("Choose a rule to see it drawn.")));
        about.setText(entry.map(each -> about(each, review.orElseThrow())).orElse(""));
        decisions.forEach((state, button) -> {
            button.setSelected(selected == 1 && review.map(Review::state).equals(Optional.of(state)));
            // A rule of the clause grammar has no alternative, so it cannot be preferred.
            button.setDisable(entry.filter(each ->
                            state != Review.State.PREFERRED || each.sourced().basis() != Basis.CLAUSE)
                    .isEmpty());
        });
        comment.setText(review.map(Review::comment).orElse(""));
        comment.setDisable(selected != 1);
        conflict.showInPlace(entry.filter(any -> selected == 1)
                .flatMap(each ->
                        ProjectItemConflicts.on(each.rule(), session.project().items())));
        showParts(entry.map(each -> each.sourced().restsOn()).orElse(List.of()), goTo);

        showRivals(sameInput, goTo);
        if (!same) {
            pairs.show(
                    entry.map(RuleEntry::rule),
                    entry.stream()
                            .flatMap(RuleEntry::pairs)
                            .limit(MOST_PAIRS)
                            .flatMap(id -> session.project().pair(id).stream())
                            .toList());
            int count = pairs.getItems().size();
            pairsTitle.setText(
                    count == 0
                            ? ""
                            : count == MOST_PAIRS
                                    ? tr("The first {0} pairs that it was learned from", MOST_PAIRS)
                                    : tr("Learned from {0} {0|pair|pairs}", count));
            Widgets.showIf(pairs, count > 0);
            draw(Optional.empty());
        }
    }

    private String about(RuleEntry entry, Review review) {
        Optional<Rule> rejected = session.project()
                .items()
                .reviews()
                .rejectionOf(entry.sourced())
                .filter(any -> review.state() != Review.State.REJECTED);
        String shape = review.written()
                ? tr("Someone wrote this rule. Take the decision back to delete it.")
                : entry.isMinimal()
                        ? RuleKindNames.explain(entry.rule().kind())
                        : entry.sourced().basis().describe(ClauseRules.describe(entry.rule()));
        return Stream.of(
                        rejected.map(part -> tr("It is not used, because {0} was rejected.", Narrator.spell(part)))
                                .orElse(""),
                        shape,
                        session.project()
                                .items()
                                .inUse(ProjectItems.keyOf(entry.rule()))
                                .map(version -> version.signature().describe())
                                .filter(signature -> !signature.isEmpty())
                                .map(signature -> tr("Last changed: {0}.", signature))
                                .orElse(""),
                        session.details().get()
                                ? RuleNotation.grammar(entry.rule()).replace("|", ", ")
                                : "")
                .filter(text -> !text.isEmpty())
                .collect(joining(" "));
    }

    /** Lists the rules that this one is made of. Parsing rules come last, since rules with words tell a reader more. */
    private void showParts(List<SourcedRule> restsOn, Consumer<RuleEntry> goTo) {
        parts.getChildren().setAll(Widgets.label(tr("Made of"), "heading"));
        restsOn.stream()
                .sorted(Comparator.comparing(part -> part.rule().kind() == RuleKind.PARSING))
                .forEach(part -> {
                    Hyperlink link =
                            Widgets.link(session.ruleText().brief(part.rule()), () -> goTo.accept(RuleEntry.of(part)));
                    link.setGraphic(
                            Decisions.badge(session.project().items().reviews().of(part)));
                    parts.getChildren().add(link);
                });
        Widgets.showIf(parts, !restsOn.isEmpty());
    }

    /** Lists the other translations of the same input. Inflected forms of one translation count as one. */
    private void showRivals(List<RuleEntry> sameInput, Consumer<RuleEntry> goTo) {
        Map<RuleSense, List<RuleEntry>> others = sameInput.stream()
                .filter(other ->
                        shown.filter(own -> !own.sense().equals(other.sense())).isPresent())
                .sorted(Comparator.comparingInt(other -> -other.count()))
                .collect(groupingBy(RuleEntry::sense, LinkedHashMap::new, Collectors.toList()));
        ToIntFunction<List<RuleEntry>> count =
                forms -> forms.stream().mapToInt(RuleEntry::count).sum();
        rivals.getChildren().setAll(Widgets.label(tr("Rivals"), "heading"));
        others.values().stream()
                .sorted(Comparator.comparingInt(count).reversed())
                .limit(MOST_RIVALS)
                .forEach(forms -> rivals.getChildren()
                        .add(Widgets.link(
                                Wording.shortened(TokenizedText.split(session.ruleText()
                                                .output(forms.get(0).rule())))
                                        + " (" + count.applyAsInt(forms) + ")",
                                () -> goTo.accept(forms.get(0)))));
        Widgets.showIf(rivals, !others.isEmpty());
    }

    void draw(Optional<AnnotatedPair> pair) {
        shown.ifPresentOrElse(
                entry -> pair.ifPresentOrElse(
                        source -> pairs.draw(source, entry.rule(), drawing), () -> drawAlone(entry)),
                () -> drawing.show(new Region()));
    }

    /** Draws the rule without a pair, wrapped if it is too wide. */
    private void drawAlone(RuleEntry entry) {
        Figure figure = session.ruleText().figure(entry.rule(), entry.links());
        drawing.showFitted(room -> new FigureView(Arrangement.readOnly(figure, room), figure.ties()));
    }
}
