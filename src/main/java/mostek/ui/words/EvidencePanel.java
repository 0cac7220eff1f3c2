package mostek.ui.words;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mostek.corpus.Wording;
import mostek.project.contents.Edit;
import mostek.project.drafts.DocumentRow;
import mostek.project.review.Provenance;
import mostek.project.words.WordDetail;
import mostek.project.words.WordRow;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.doubt.WordUse;
import mostek.translate.engines.Engine;
import mostek.ui.common.Decisions;
import mostek.ui.common.HighlightedSentence;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.MarkedText;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureSizes;
import mostek.ui.diagram.FigureView;

/** Shows the evidence for a word: its sentences before and after the previewed answer, its pairs, rules, frames and phrases. */
final class EvidencePanel extends ScrollPane {
    private static final int MOST_RULES = 3;
    private static final int MOST_PHRASES = 8;
    private static final int MOST_PAIRS = 4;

    private final Session session;
    private final LatestTaskRunner tasks;
    private final VBox sentences = Widgets.withId(new VBox(9), "word-sentences");
    private final VBox rest = Widgets.withId(new VBox(5), "word-evidence");
    private Optional<WordRow> row = Optional.empty();

    /** The content that was last drawn. Equal content is not drawn again, or each update of the list would make it flicker. */
    private List<Object> drawn = List.of();

    /**
     * The last result, kept so that another preview need not compute the present state again. Only the background thread
     * uses it.
     */
    private Optional<Shown> latest = Optional.empty();

    private record Shown(WordRow row, Reviews reviews, WordDetail now, WordDetail after) {}

    EvidencePanel(Session session) {
        this.session = session;
        tasks = new LatestTaskRunner(session.dialogs()::showFailure);
        setContent(Widgets.styled(new VBox(sentences, rest), "word-evidence"));
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    /** {@code answer} is the edit that is being previewed, and {@code translation} the word that it would give. */
    void show(Optional<WordRow> next, Optional<Edit> answer, String translation) {
        if (!row.map(WordRow::word).equals(next.map(WordRow::word))) {
            tasks.cancel();
            List.of(sentences, rest).forEach(part -> part.getChildren().clear());
            setVvalue(0);
        }
        row = next;
        next.ifPresent(own -> tasks.submit(cancelled -> compute(own, answer), shown -> show(shown, translation)));
    }

    @SuppressWarnings("ReferenceEquality") // A row that has not been made again is unchanged.
    private Shown compute(WordRow own, Optional<Edit> answer) {
        FullTranslator translator = session.learning().translators().full();
        Reviews reviews = translator.setup().reviews();
        WordDetail now = latest.filter(old -> old.row == own && old.reviews.equals(reviews))
                .map(Shown::now)
                .orElseGet(() -> WordDetail.of(own, translator));
        WordDetail after = answer.flatMap(Edit::itemChange)
                .map(change -> now.by(
                        translator.with(
                                change.after().reviews(), translator.setup().beam()),
                        own.word()))
                .orElse(now);
        latest = Optional.of(new Shown(own, reviews, now, after));
        return latest.get();
    }

    private void show(Shown shown, String translation) {
        List<Object> content = List.of(
                Stream.of(shown.now, shown.after)
                        .flatMap(detail -> detail.sentences().stream())
                        .map(each -> each.translation().text())
                        .toList(),
                shown.row.choices(),
                shown.reviews,
                translation);
        if (content.equals(drawn) && !sentences.getChildren().isEmpty()) {
            return;
        }
        drawn = content;
        sentences.getChildren().clear();
        for (WordDetail.Example now : shown.now.sentences()) {
            VBox box = Widgets.styled(new VBox(1, sourceOf(now), translationOf(now)), "word-sentence");
            shown.after.sentences().stream()
                    .filter(after -> after.source().equals(now.source())
                            && !after.translation()
                                    .text()
                                    .equals(now.translation().text()))
                    .forEach(after -> box.getChildren().add(changed(after, now)));
            box.setOnMouseClicked(event -> session.goTo(
                    new Location.InTranslate(Optional.of(new Location.TestSentence(now.source(), "", Set.of())))));
            sentences.getChildren().add(box);
        }
        rest.getChildren().clear();
        shown.row.choices().stream()
                .filter(choice -> !choice.pairs().isEmpty())
                .min(Comparator.comparing(choice -> !choice.form().text().equals(translation)))
                .ifPresent(choice -> addPairs(shown.row, choice));
        addPart(
                tr("Its rules"),
                new FlowPane(6, 6),
                shown.now.rules().stream().limit(MOST_RULES).map(this::card));
        addPart(
                tr("Frames and set phrases"),
                new VBox(),
                shown.now.phrases().stream().limit(MOST_PHRASES).map(this::phrase));
    }

    private static Node sourceOf(WordDetail.Example example) {
        return HighlightedSentence.of(
                DocumentRow.withoutTags(example.source()),
                example.uses().stream().map(WordUse::form).collect(toSet()));
    }

    private static Node translationOf(WordDetail.Example example) {
        return HighlightedSentence.of(
                DocumentRow.withoutTags(example.translation().text()),
                example.translation().words().stream()
                        .filter(word -> example.uses().stream().anyMatch(use -> use.became(word)))
                        .map(word -> word.text().strip())
                        .collect(toSet()));
    }

    private static Node changed(WordDetail.Example after, WordDetail.Example before) {
        TextFlow text = MarkedText.of(
                DocumentRow.withoutTags(after.translation().text()),
                DocumentRow.withoutTags(before.translation().text()));
        text.getChildren().add(0, Widgets.styled(new Text("→ "), "piece", "different"));
        return Widgets.styled(text, "mended");
    }

    private void addPart(String title, Pane holder, Stream<Node> parts) {
        parts.forEach(holder.getChildren()::add);
        if (!holder.getChildren().isEmpty()) {
            rest.getChildren().addAll(Widgets.paragraph(title, "caption"), holder);
        }
    }

    private void addPairs(WordRow own, WordRow.Choice choice) {
        Rule rule = WordUse.ruleOf(own.word(), choice.form(), session.learning().languages());
        addPart(
                tr(
                        "{0} {0|pair has|pairs have} {1}",
                        choice.pairs().size(), Wording.quoted(choice.form().text())),
                new VBox(6),
                choice.pairs().stream()
                        .limit(MOST_PAIRS)
                        .flatMap(id -> session.project().pair(id).stream())
                        .map(pair -> {
                            Provenance.Part part = Provenance.partOf(pair, rule);
                            Node box = Widgets.styled(
                                    new VBox(
                                            1,
                                            HighlightedSentence.of(pair.pair().source(), part.source()),
                                            HighlightedSentence.of(pair.pair().target(), part.target())),
                                    "word-sentence",
                                    "word-pair");
                            box.setOnMouseClicked(event -> session.goTo(new Location.InPair(
                                    pair.id(),
                                    Optional.of(rule),
                                    Provenance.linkBehind(
                                            pair, rule, rule.words().get(0)))));
                            return box;
                        }));
    }

    private Node card(SourcedRule rule) {
        FigureView figure = new FigureView(session.ruleText().figure(rule.rule(), rule.links()), FigureSizes.CARD);
        Node card = Widgets.styled(
                new StackPane(Widgets.shrunkToFit(figure, getWidth() - 60, Double.MAX_VALUE)), "gallery-card");
        card.setAccessibleText(session.ruleText().asSentence(rule.rule()));
        card.setOnMouseClicked(event -> open(rule));
        return card;
    }

    private Node phrase(SourcedRule rule) {
        Hyperlink link = Widgets.link(session.ruleText().whole(rule.rule()), () -> open(rule));
        link.setGraphic(Decisions.badge(session.project().items().reviews(), rule));
        link.setFocusTraversable(false);
        return link;
    }

    private void open(SourcedRule rule) {
        session.engine().set(Engine.DEFAULT);
        session.goTo(new Location.InRules(Optional.of(rule.rule()), Optional.of(rule)));
    }

    void stop() {
        tasks.cancel();
    }
}
