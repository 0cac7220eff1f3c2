package mostek.translate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.language.Dictionary;
import mostek.language.text.Resources;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.ModelBuilder;
import mostek.translate.trace.Trace;

/** Chart translators for tests, which know the built-in dictionary and a small word list that goes before it. */
public final class TestTranslators {
    private static final DictionaryEntry[] WORDS = rows("words.txt")
            .flatMap(line -> Stream.of(line.split("; ")))
            .map(entry -> entry.split(" ", 2))
            .map(sides -> new DictionaryEntry(sides[0], sides[1]))
            .toArray(DictionaryEntry[]::new);

    /** It has no pairs, so the built-in grammar alone builds its sentences. */
    public static final FullTranslator BARE = taught("");

    private TestTranslators() {}

    /** The lines of a file of clause sentences. */
    public static Stream<String> rows(String file) {
        return Resources.text("/clauses/" + file).lines().filter(line -> !line.startsWith("#"));
    }

    /** The pairs are as in {@link Fixtures#corpus}. It has no memory, so that their own sentences test their rules. */
    public static FullTranslator taught(String pairs) {
        return new FullTranslator(
                        new DecoderSetup(
                                new ModelBuilder(Fixtures.LANGUAGES, List.of())
                                        .build(
                                                Fixtures.trainingPairs(Fixtures.corpus(pairs)),
                                                new Dictionary(Languages.GERMAN_POLISH, List.of(WORDS), true)),
                                FeatureWeights.shipped()),
                        Map.of())
                .with(FeatureWeights.shipped(), Set.of(EnginePart.MEMORY));
    }

    public static FullTranslator withWordListAlone() {
        return new FullTranslator(
                new DecoderSetup(Fixtures.model(List.of(), WORDS), FeatureWeights.shipped()), Map.of());
    }

    /** With written rules, given as "source → target" and parted by semicolons. */
    public static FullTranslator obeying(FullTranslator translator, String rules) {
        return translator.after(Stream.of(rules.split("; "))
                .map(rule -> rule.split(" → "))
                .map(sides -> Review.written(WrittenRuleParser.parse(sides[0], sides[1], Fixtures.LANGUAGES)))
                .toList());
    }

    public static String translate(Translator translator, String german) {
        return translator.bestText(german);
    }

    /** The rules that the steps of the best translation name. */
    public static List<Rule> rulesUsed(FullTranslator translator, String german) {
        return Trace.record(translator, translator.read(german), 1, () -> false).chosenEvents().stream()
                .flatMap(event -> event.item().explanation().stream())
                .flatMap(explanation ->
                        Stream.concat(Stream.of(explanation.rule()), explanation.rule().restsOn().stream()))
                .map(SourcedRule::rule)
                .toList();
    }
}
