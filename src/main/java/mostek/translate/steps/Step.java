package mostek.translate.steps;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import mostek.corpus.Wording;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;
import mostek.translate.grammar.TranslationOption;

/** One thing that an engine did. Its description and its rule are computed only on demand. */
public final class Step {
    private final String event;
    private final List<Integer> source;
    private final Supplier<String> description;
    private final Optional<Supplier<SourcedRule>> learned;

    private Step(String event, List<Integer> source, Supplier<String> says, Optional<Supplier<SourcedRule>> learned) {
        this.event = event;
        this.source = source;
        this.description = says;
        this.learned = learned;
    }

    /** {@code source} are the positions of the input words that it is about. */
    public Step(String event, List<Integer> source, Supplier<String> says) {
        this(event, source, says, Optional.empty());
    }

    public Step(String event, List<Integer> source, Supplier<String> says, Supplier<SourcedRule> learned) {
        this(event, source, says, Optional.of(learned));
    }

    /** The step that takes one of the chart engine's rules for some words. */
    static Step using(TranslationOption option, List<SourceWord> sentence, List<Integer> source) {
        List<Word> words = option.output().content();
        Supplier<String> says = () -> words.isEmpty()
                ? tr("{0} is left out", quoted(sentence, source)) + "."
                : tr("{0} becomes {1}", quoted(sentence, source), quoted(words)) + ". "
                        + option.sourced().basis().describe(option.evidence().detail());
        return new Step(
                "word",
                source,
                says,
                option.evidence().basis() == Basis.UNKNOWN ? Optional.empty() : Optional.of(option::sourced));
    }

    /** A copy with another event name, and with a sentence put before its description. */
    public Step withEvent(String newEvent, Supplier<String> opening) {
        return new Step(newEvent, source, () -> opening.get() + " " + description(), learned);
    }

    /** The step's event name in a trace. */
    public String event() {
        return event;
    }

    public List<Integer> source() {
        return source;
    }

    public String description() {
        return description.get();
    }

    public Optional<SourcedRule> learned() {
        return learned.map(Supplier::get);
    }

    /** Some input words in quotation marks, with dots where they are apart. */
    public static String quoted(List<SourceWord> sentence, List<Integer> positions) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < positions.size(); i++) {
            text.add((i > 0 && positions.get(i) != positions.get(i - 1) + 1 ? "… " : "")
                    + sentence.get(positions.get(i)).token().form());
        }
        return Wording.quoted(text.toString());
    }

    public static String quoted(List<Word> words) {
        return Wording.quoted(words.stream().map(word -> word.form).collect(joining(" ")));
    }
}
