package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.formats.TextLines;
import mostek.project.UnseenSentences;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.ProjectItem;
import mostek.project.learning.Learning;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;
import mostek.translate.engines.Engine;
import mostek.ui.common.Location;

/** The state of the Translate screen: the typed sentence, what is expected of it, and how its translation has changed. */
final class TranslateViewModel {

    private final Learning learning;
    private final List<UnseenSentences.Unseen> examples;

    private String line = "";
    private Optional<Location.TestSentence> testSentence = Optional.empty();
    private Optional<Translation> shown = Optional.empty();
    private Optional<String> textBeforeEdit = Optional.empty();
    private boolean isStale = true;

    TranslateViewModel(Learning learning, List<UnseenSentences.Unseen> examples) {
        this.learning = learning;
        this.examples = examples;
    }

    String line() {
        return line;
    }

    void type(String text) {
        line = TextLines.clean(text).strip();
        testSentence = testSentence.filter(known -> known.source().equals(line));
        shown = Optional.empty();
        markStale();
    }

    /** Another screen has sent a sentence, which is about to be typed into the field. */
    void open(Location.TestSentence sentence) {
        testSentence = Optional.of(sentence);
        isStale = true;
    }

    /**
     * The expected translation: the test sentence's reference, else the pinned translation, else the reference of an
     * example.
     */
    Optional<String> expected() {
        return testSentence
                .map(Location.TestSentence::reference)
                .or(() -> learning.project().items().pinOf(line).map(ProjectItem.Pin::target))
                .or(() -> examples.stream()
                        .filter(each -> each.source().equals(line))
                        .findFirst()
                        .map(UnseenSentences.Unseen::reference));
    }

    /** The pairs that must not be learned from, because the sentence is a held-out one. */
    Set<Integer> leftOut() {
        return testSentence.map(Location.TestSentence::leftOut).orElse(Set.of());
    }

    /** The message to show in place of a translation, if the line is empty or too long. */
    Optional<String> reasonNotToTranslate(Engine engine) {
        int words = learning.languages().source().tokenizer().tokenize(line).size();
        if (words == 0) {
            return Optional.of(TranslationFootnotes.placeholder(
                    !engine.hasChart() || learning.project().pairs().stream().anyMatch(AnnotatedPair::hasLinks),
                    !examples.isEmpty()));
        }
        return words > LineTranslator.LONGEST_SEGMENT
                ? Optional.of(tr(
                        "That is {0} words and punctuation marks. Type one sentence, of at most {1}.",
                        words, LineTranslator.LONGEST_SEGMENT))
                : Optional.empty();
    }

    /** The project has changed, so the next translation is compared with the one in view. */
    void markStale() {
        textBeforeEdit = shown.map(Translation::text);
        isStale = true;
    }

    /** Another engine or switch was chosen. Its translation is not compared with the one in view. */
    void translatorChanged() {
        shown = Optional.empty();
        markStale();
    }

    boolean isStale() {
        return isStale;
    }

    void translated(Translation translation) {
        isStale = false;
        shown = Optional.of(translation);
        textBeforeEdit = textBeforeEdit.filter(text -> !text.equals(translation.text()));
    }

    /** The sentence's translation before the latest edits, if it differs from the one in view. */
    Optional<String> textBeforeEdit() {
        return textBeforeEdit;
    }
}
