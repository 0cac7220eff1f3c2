package mostek.ui.words;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Wording;
import mostek.formats.TextLines;
import mostek.project.contents.Edit;
import mostek.project.words.Answers;
import mostek.project.words.Completions;
import mostek.project.words.WordRow;
import mostek.rules.Review;
import mostek.rules.SenseLimit;
import mostek.ui.common.Chooser;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.TrialLink;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Takes the answer for one word: Enter confirms its translation, a digit picks an alternative, and any other is typed. */
final class AnswerPanel extends VBox {
    private static final int MOST_CHOICES = 6;
    private static final PseudoClass PREVIEWED = PseudoClass.getPseudoClass("previewed");

    final TextField field = Widgets.withId(new TextField(), "answer");
    final MenuItem confirm = Widgets.command(tr("Confirm the word, or take the typed one"), "Enter", this::submit);
    final MenuItem nextSenseLimit = Widgets.command(tr("Limit the answer to a sense"), "Shortcut+B", this::nextLimit);
    final MenuItem reopen = Widgets.command(tr("Take the answer back"), "Shortcut+U", this::reopen);

    private final Session session;
    private final Listener listener;
    private final Completions completions;
    private final LatestTaskRunner completing;
    final TrialLink trial;
    private final Label title = Widgets.withId(Widgets.paragraph("", "word-title"), "word-title");
    private final Label about = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "word-about");
    private final FlowPane choices = Widgets.withId(new FlowPane(6, 6), "answer-choices");
    private final Label forms = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "answer-forms");
    private final Chooser<Optional<String>> limit = Chooser.optional(
            "answer-limit", tr("Everywhere"), List.of(), word -> tr("Only with {0}", Wording.quoted(word)));
    private Optional<WordRow> row = Optional.empty();

    /** The texts of the buttons: the word's choices and then the word itself, or the completions of what is typed. */
    private List<String> offered = List.of();

    /** The index in {@code offered} of the button that the mouse or the arrows are on, or -1. */
    private int previewed = -1;

    private String warned = "";

    interface Listener {
        /** Called with the edit that the previewed answer would make, which is empty if no answer is previewed. */
        void preview(Optional<Edit> edit, String translation);

        /** Called after an answer is saved. {@code coversAllSenses} is false if the answer was limited to one sense. */
        void answered(boolean coversAllSenses);
    }

    AnswerPanel(Session session, Listener listener) {
        this.session = session;
        this.listener = listener;
        completions = new Completions(session.learning());
        completing = new LatestTaskRunner(session.dialogs()::showFailure);
        trial = Widgets.withId(new TrialLink(session, ""), "answer-trial");
        field.setAccessibleText(tr("Translation"));
        field.textProperty().addListener((changed, old, now) -> textChanged());
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        field.addEventFilter(KeyEvent.KEY_TYPED, this::pickByDigit);
        field.setOnAction(event -> submit());
        limit.setFocusTraversable(false);
        limit.setPrefWidth(175);
        limit.onChange(() -> {
            field.requestFocus();
            field.end();
            preview(previewed);
        });
        Button ok = Widgets.styled(
                Widgets.withId(Widgets.commandButton("", Feather.CHECK, confirm), "answer-confirm"),
                Styles.ACCENT,
                Styles.BUTTON_ICON);
        getChildren()
                .addAll(
                        Widgets.styled(
                                new HBox(
                                        Widgets.growing(new VBox(title, about)),
                                        Widgets.withId(
                                                Widgets.iconButton(Feather.ROTATE_CCW, reopen), "answer-reopen")),
                                "tight-row"),
                        Widgets.styled(new HBox(Widgets.growing(field), ok, limit), "tight-row"),
                        choices,
                        forms,
                        trial);
        getStyleClass().add("answer-panel");
        setMinHeight(USE_PREF_SIZE);
        show(Optional.empty());
    }

    private Answers answers() {
        return new Answers(session.project().items(), session.learning().languages());
    }

    /** Shows a word. The typed text is kept if it is the same word as before. */
    void show(Optional<WordRow> next) {
        boolean isSame = row.map(WordRow::word).equals(next.map(WordRow::word));
        row = next;
        List<Review> reviews = next.map(own -> answers().of(own.word())).orElse(List.of());
        title.setText(next.map(own -> own.word() + " → " + own.describeInUse()).orElse(""));
        about.setText(next.map(own -> describe(own, reviews)).orElse(""));
        reopen.setDisable(reviews.isEmpty());
        List.of(confirm, nextSenseLimit).forEach(command -> command.setDisable(next.isEmpty()));
        if (!isSame) {
            limit.setValue(Optional.empty());
            field.clear();
        }
        limit.setChoices(Chooser.withNone(next.map(WordRow::neighbours).orElse(List.of())));
        if (field.getText().isEmpty()
                && (!isSame
                        || !offered.subList(0, Math.max(0, offered.size() - 1)).equals(choicesOf(next)))) {
            textChanged();
        }
    }

    private String describe(WordRow own, List<Review> reviews) {
        return tr("{0} {0|time|times}", own.count()) + " · "
                + (own.isUnknown()
                        ? tr("no translation")
                        : tr("Says who") + tr(": {0}", own.authority().title()))
                + reviews.stream()
                        .filter(review ->
                                !SenseLimit.conditionsOf(review.rule()).isEmpty())
                        .map(review -> "\n" + session.ruleText().whole(review.rule()))
                        .collect(joining());
    }

    private static List<String> choicesOf(Optional<WordRow> own) {
        return own.stream()
                .flatMap(each -> each.choices().stream())
                .limit(MOST_CHOICES)
                .map(choice -> choice.form().text())
                .toList();
    }

    private void textChanged() {
        String text = field.getText().stripLeading();
        completing.cancel();
        if (text.isEmpty()) {
            offerChoices();
        } else {
            String tag = row.map(WordRow::tag).orElse("");
            completing.submit(cancelled -> completions.of(text, tag), this::offerCompletions);
        }
        preview(-1);
    }

    private void offerChoices() {
        offered = choicesOf(row);
        choices.getChildren().clear();
        row.ifPresent(own -> {
            for (WordRow.Choice choice : own.choices().subList(0, offered.size())) {
                int pairs = choice.pairs().size();
                addButton(
                        String.valueOf(choices.getChildren().size() + 1),
                        choice.form().text(),
                        pairs > 0 ? tr("{0} {0|pair|pairs}", pairs) : choice.listed() ? tr("dictionary") : "",
                        () -> answer(choice.form().text()));
            }
            addButton("0", own.word(), tr("untranslated"), () -> answer(own.word()));
            offered = Stream.concat(offered.stream(), Stream.of(own.word())).toList();
        });
    }

    private void offerCompletions(List<String> found) {
        offered = found;
        choices.getChildren().clear();
        found.forEach(text -> addButton(choices.getChildren().isEmpty() ? "Tab" : "", text, "", () -> complete(text)));
    }

    private void addButton(String key, String text, String remark, Runnable action) {
        int index = choices.getChildren().size();
        HBox content = Widgets.styled(
                new HBox(
                        Widgets.label(key, "choice-key"),
                        Widgets.label(text, "user-text"),
                        Widgets.label(remark, "muted", "small-print")),
                "tight-row");
        content.getChildren().removeIf(part -> ((Label) part).getText().isEmpty());
        Button button = Widgets.styled(new Button("", content), "answer-choice");
        button.setAccessibleText(text);
        button.setFocusTraversable(false);
        button.setOnAction(event -> action.run());
        button.setOnMouseMoved(event -> {
            if (previewed != index && index < offered.size()) {
                preview(index);
            }
        });
        button.setOnMouseExited(event -> preview(-1));
        choices.getChildren().add(button);
    }

    private void complete(String text) {
        field.setText(text);
        field.requestFocus();
        field.end();
    }

    /** The translation to preview: that of the button that the mouse or the arrows are on, or else the typed text. */
    private String previewText() {
        return previewed >= 0
                ? offered.get(previewed)
                : TextLines.clean(field.getText()).strip();
    }

    private void preview(int index) {
        previewed = index < offered.size() ? index : -1;
        IntStream.range(0, choices.getChildren().size())
                .forEach(at -> choices.getChildren().get(at).pseudoClassStateChanged(PREVIEWED, at == previewed));
        String text = previewText();
        Optional<Edit> edit = Optional.empty();
        try {
            edit = row.filter(any -> !text.isEmpty())
                    .map(own -> answers().answering(own.word(), limit.getValue(), text));
            forms.setText(row.map(own -> text.isEmpty() ? adviceFor(own) : formsOf(text, own))
                    .orElse(""));
        } catch (IllegalArgumentException invalid) {
            forms.setText(String.valueOf(invalid.getMessage()));
        }
        trial.tryOut(edit);
        listener.preview(edit, text);
    }

    private static String adviceFor(WordRow own) {
        return own.isUnknown()
                ? tr("Type its translation in the dictionary form, and press Enter.")
                : own.inUse().size() > 1
                        ? tr(
                                "Enter confirms each where it is used now. A number, or a typed word, makes one the only translation.")
                        : tr("Enter confirms. Or type another word, or pick one by its number; → tries them out.");
    }

    private String formsOf(String text, WordRow own) {
        List<String> all = text.equals(own.word()) ? List.of() : answers().formsOf(text, own.tag());
        return all.isEmpty() ? tr("It will always be written so.") : tr("Its forms: {0}", String.join(" · ", all));
    }

    /** Warns and returns true the first time that a typed word is not in the dictionary. A second Enter then accepts it. */
    private boolean warnsOf(String text) {
        List<String> unlisted = offered.contains(text) || text.equals(warned)
                ? List.of()
                : answers().unlistedWordsIn(text);
        if (!unlisted.isEmpty()) {
            warned = text;
            session.announce(tr(
                    "The dictionary lacks {0}. Check the spelling, or press Enter again.",
                    Wording.quoted(unlisted.get(0))));
        }
        return !unlisted.isEmpty();
    }

    private void keyPressed(KeyEvent event) {
        boolean isTyping = !field.getText().isEmpty();
        boolean isPlain = !event.isAltDown() && !event.isShortcutDown() && !event.isShiftDown();
        KeyCode forwards = isTyping ? KeyCode.DOWN : KeyCode.RIGHT;
        if (isPlain && (event.getCode() == forwards || event.getCode() == (isTyping ? KeyCode.UP : KeyCode.LEFT))) {
            preview(Math.max(-1, Math.min(offered.size() - 1, previewed + (event.getCode() == forwards ? 1 : -1))));
            event.consume();
        } else if (isPlain && event.getCode() == KeyCode.TAB && isTyping && !offered.isEmpty()) {
            complete(offered.get(Math.max(0, previewed)));
            event.consume();
        } else if (event.getCode() == KeyCode.ESCAPE) {
            field.clear();
            preview(-1);
        }
    }

    /** A digit in the empty field picks that choice. To type a translation that begins with a digit, type a space first. */
    private void pickByDigit(KeyEvent event) {
        if (field.getText().isEmpty() && event.getCharacter().matches("\\d") && !event.isShortcutDown()) {
            event.consume();
            int number = Integer.parseInt(event.getCharacter());
            row.filter(any -> number < offered.size())
                    .ifPresent(own -> answer(number == 0 ? own.word() : offered.get(number - 1)));
        }
    }

    /** Handles Enter. A button that is previewed only because the mouse rests on it does not count as chosen. */
    private void submit() {
        boolean isPointedAt =
                previewed >= 0 && choices.getChildren().get(previewed).isHover();
        String text = isPointedAt ? TextLines.clean(field.getText()).strip() : previewText();
        row.filter(any -> !warnsOf(text)).ifPresent(own -> {
            if (!text.isEmpty() || (limit.getValue().isPresent() && !own.inUse().isEmpty())) {
                answer(text.isEmpty() ? own.translation() : text);
            } else if (own.isUnknown()) {
                session.announce(tr(
                        "{0} has no translation to confirm. Type one, or press 0 to leave it as it is.",
                        Wording.quoted(own.word())));
            } else {
                save(answers().confirming(own), own.word() + " → " + own.describeInUse());
            }
        });
    }

    private void answer(String translation) {
        row.ifPresent(own -> {
            try {
                save(
                        answers().answering(own.word(), limit.getValue(), translation),
                        own.word()
                                + limit.getValue()
                                        .map(other -> " " + SenseLimit.format(other))
                                        .orElse("") + " → " + translation);
            } catch (IllegalArgumentException invalid) {
                session.announce(String.valueOf(invalid.getMessage()));
            }
        });
    }

    private void save(Edit edit, String message) {
        boolean coversAllSenses = limit.getValue().isEmpty();
        session.edit(edit);
        session.announce(message + ".");
        limit.setValue(Optional.empty());
        field.clear();
        preview(-1);
        listener.answered(coversAllSenses);
    }

    private void nextLimit() {
        List<Optional<String>> all = limit.getItems();
        limit.setValue(all.get((all.indexOf(limit.getValue()) + 1) % all.size()));
    }

    private void reopen() {
        row.ifPresent(own -> session.edit(answers().reopening(own.word())));
        field.requestFocus();
    }
}
