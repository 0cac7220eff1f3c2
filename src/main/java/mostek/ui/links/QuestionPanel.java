package mostek.ui.links;

import static mostek.corpus.Texts.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.corpus.WordRef;
import mostek.corpus.Wording;
import mostek.project.links.LinkQueue;
import mostek.project.links.LinkedOccurrence;
import mostek.ui.common.HighlightedSentence;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Shows one question with its occurrences. Clicking another target word adds it to the source word's links, or removes it. */
final class QuestionPanel extends VBox {
    private static final PseudoClass LINKED = PseudoClass.getPseudoClass("linked");
    private static final PseudoClass ASKED = PseudoClass.getPseudoClass("asked");

    final MenuItem yes = Widgets.command(tr("They belong together"), "A", () -> answer(true));
    final MenuItem no = Widgets.command(tr("They do not"), "R", () -> answer(false));
    final MenuItem openPair = Widgets.command(tr("Open its pair"), "Enter", this::openFirstPair);

    private final Session session;
    private final Runnable onAnswered;
    private final Label title = Widgets.withId(Widgets.paragraph("", "word-title"), "link-question");
    private final Label about = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "link-about");
    private final VBox occurrences =
            Widgets.withId(Widgets.styled(new VBox(), "word-evidence", "link-places"), "link-places");
    private final ScrollPane scrolled = new ScrollPane(occurrences);

    /** The target lemmas, besides the one in question, that the answer will link the source word to. */
    private final Set<String> otherLemmas = new TreeSet<>();

    private final Set<List<Integer>> unticked = new HashSet<>();
    private Optional<LinkQueue.Question> question = Optional.empty();

    QuestionPanel(Session session, Runnable onAnswered) {
        this.session = session;
        this.onAnswered = onAnswered;
        List<Button> buttons = List.of(
                Widgets.withId(Widgets.commandButton(tr("Yes") + " (A)", Feather.CHECK, yes), "link-yes"),
                Widgets.withId(Widgets.commandButton(tr("No") + " (R)", Feather.X, no), "link-no"));
        buttons.forEach(button -> button.setFocusTraversable(false));
        VBox top = Widgets.styled(
                new VBox(title, Widgets.styled(new HBox(buttons.toArray(Node[]::new)), "tight-row"), about),
                "answer-panel");
        top.setMinHeight(USE_PREF_SIZE);
        scrolled.setFitToWidth(true);
        scrolled.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        getChildren().addAll(top, Widgets.growing(scrolled));
        getStyleClass().add("side-panel");
        setMinWidth(360);
        show(Optional.empty());
    }

    /** Shows a question. The user's ticks and clicked words are kept if it is the same question as before. */
    void show(Optional<LinkQueue.Question> next) {
        if (!question.map(LinkQueue.Question::key).equals(next.map(LinkQueue.Question::key))) {
            otherLemmas.clear();
            next.ifPresent(own -> otherLemmas.addAll(own.others()));
            unticked.clear();
            scrolled.setVvalue(0);
        }
        question = next;
        title.setText(next.map(own ->
                        tr("Does {0} translate {1} here?", Wording.quoted(own.target()), Wording.quoted(own.source())))
                .orElse(""));
        occurrences
                .getChildren()
                .setAll(next.stream()
                        .flatMap(own -> own.occurrences().stream())
                        .map(this::row)
                        .toList());
        update();
    }

    private void update() {
        List.of(yes, no, openPair).forEach(command -> command.setDisable(ticked().isEmpty()));
        about.setText(question.map(own -> (own.missing() ? tr("They have no link yet.") : tr("Their link is doubtful."))
                        + " "
                        + (otherLemmas.isEmpty()
                                ? tr(
                                        "Click any other word that translates {0}, before you answer.",
                                        Wording.quoted(own.source()))
                                : tr(
                                        "{0} is also linked to: {1}. A click on a word adds it, or takes it away.",
                                        Wording.quoted(own.source()), String.join(", ", otherLemmas))))
                .orElse(""));
        occurrences.lookupAll(".link-word").forEach(word -> {
            if (word.getUserData() instanceof String lemma) {
                word.pseudoClassStateChanged(LINKED, otherLemmas.contains(lemma));
            }
        });
    }

    private static List<Integer> keyOf(LinkedOccurrence occurrence) {
        return List.of(occurrence.pair().id(), occurrence.word().position());
    }

    private List<LinkedOccurrence> ticked() {
        return question.stream()
                .flatMap(own -> own.occurrences().stream())
                .filter(occurrence -> !unticked.contains(keyOf(occurrence)))
                .toList();
    }

    private Node row(LinkedOccurrence occurrence) {
        Pair pair = occurrence.pair().pair();
        CheckBox tick = new CheckBox();
        tick.setAccessibleText(tr("Pair {0}", pair.id()));
        tick.setFocusTraversable(false);
        tick.setSelected(!unticked.contains(keyOf(occurrence)));
        tick.setOnAction(event -> {
            if (!unticked.remove(keyOf(occurrence))) {
                unticked.add(keyOf(occurrence));
            }
            update();
        });
        Widgets.showIf(tick, question.orElseThrow().occurrences().size() > 1);
        FlowPane target = new FlowPane(0, 1);
        IntStream.range(0, pair.target().size())
                .forEach(at -> target.getChildren().add(word(occurrence, WordRef.inTarget(at))));
        Hyperlink open = Widgets.unsqueezed(Widgets.link(String.valueOf(pair.id()), () -> open(occurrence)));
        open.setFocusTraversable(false);
        return new HBox(
                8,
                tick,
                Widgets.growing(new VBox(
                        2,
                        HighlightedSentence.of(
                                pair.source(), Set.of(occurrence.word().position())),
                        target)),
                open);
    }

    /** The label of a target word. If its lemma is repeated in the sentence, only the word that would get the link is active. */
    private Node word(LinkedOccurrence occurrence, WordRef word) {
        Token token = word.token(occurrence.pair().pair());
        Label label = Widgets.label(token.form(), "link-word");
        boolean isLinkable = occurrence.wordWith(token.key()).equals(Optional.of(word));
        if (isLinkable && token.key().equals(question.orElseThrow().target())) {
            label.pseudoClassStateChanged(ASKED, true);
        } else if (isLinkable) {
            label.setUserData(token.key());
            label.setOnMouseClicked(event -> {
                if (!otherLemmas.remove(token.key())) {
                    otherLemmas.add(token.key());
                }
                update();
            });
        }
        return label;
    }

    private void answer(boolean belongTogether) {
        question.ifPresent(own -> {
            Set<String> lemmas = new TreeSet<>(otherLemmas);
            if (belongTogether) {
                lemmas.add(own.target());
            }
            List<LinkedOccurrence> chosen = ticked();
            session.decideOnLinks(decisions ->
                    decisions.linkingTo(chosen, lemmas).named(tr("the answer for {0}", Wording.quoted(own.source()))));
            session.announce(own.source() + " → "
                    + (lemmas.isEmpty() ? "(" + tr("left out") + ")" : String.join(" ", lemmas)) + ".");
            onAnswered.run();
        });
    }

    private void openFirstPair() {
        ticked().stream().findFirst().ifPresent(this::open);
    }

    private void open(LinkedOccurrence occurrence) {
        session.goTo(new Location.AtWord(occurrence.pair().id(), occurrence.word()));
    }
}
