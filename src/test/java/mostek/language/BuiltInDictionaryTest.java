package mostek.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Languages;
import mostek.language.Dictionary.Entry;
import mostek.language.Dictionary.Kind;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Resources;
import mostek.translate.grammar.ListedWords;
import org.junit.jupiter.api.Test;

/** Every entry of the built-in dictionary, against both morphologies. */
class BuiltInDictionaryTest {
    private static final Language GERMAN = Fixtures.LANGUAGES.source();
    private static final Synthesis POLISH = Fixtures.LANGUAGES.target().synthesis();
    private static final List<String> LINES =
            Resources.blocks(Resources.text("/mostek/language/de-pl.dictionary")).stream()
                    .flatMap(topic ->
                            Resources.blocks(Resources.text("/mostek/language/de-pl/" + topic.get(0))).stream())
                    .map(block -> block.get(0))
                    .toList();
    private static final Set<String> STARRED = LINES.stream()
            .flatMap(line -> Stream.of(line.split("[ ,;:/]")))
            .filter(word -> word.endsWith("*"))
            .map(word -> word.replace("*", "").toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    private static final List<Entry> ENTRIES = new Dictionary(Languages.GERMAN_POLISH, List.of(), true)
            .entries(any -> true)
            .filter(entry -> entry.origin() == Dictionary.Origin.BUILT_IN)
            .toList();

    private static List<String> failing(Predicate<Entry> check) {
        return ENTRIES.parallelStream()
                .filter(check.negate())
                .map(entry -> entry.spelled() + " → " + entry.target())
                .toList();
    }

    private static String verbOf(Entry entry) {
        return entry.target().get(entry.target().get(0).equals("nie") ? 1 : 0);
    }

    @Test
    void eachHeadwordHasOneLineForEachKind() {
        assertThat(LINES).hasSizeGreaterThan(8000);
        assertThat(LINES)
                .map(line -> line.substring(0, line.indexOf(':')).replace("*", ""))
                .doesNotHaveDuplicates();
    }

    @Test
    void eachGermanWordIsKnownOrEndsWithAKnownOne() {
        Predicate<String> isKnown = word -> STARRED.contains(word)
                || GERMAN.parts(word).size() > 1
                || IntStream.range(0, Math.max(1, word.length() - 2))
                        .anyMatch(at -> GERMAN.hasWord(word.substring(at)));

        assertThat(failing(entry ->
                        entry.kind() == Kind.PART || entry.source().stream().allMatch(isKnown)))
                .isEmpty();
    }

    /** A verb that fails belongs under "more-verbs" in de.lexicon. */
    @Test
    void eachGermanVerbCanBeRead() {
        assertThat(failing(entry -> !entry.kind().isVerb() || GERMAN.isVerb(entry.spelled())))
                .isEmpty();
    }

    @Test
    void eachPolishWordIsKnown() {
        Predicate<String> isKnown = form -> {
            Word word = POLISH.listed(form, "");
            return STARRED.contains(form.toLowerCase(Locale.ROOT))
                    || POLISH.knows(form)
                    || POLISH.knows(word.lemma())
                    || !word.inflects;
        };

        assertThat(failing(entry -> entry.target().stream().allMatch(isKnown))).isEmpty();
    }

    @Test
    void aNounOrAnAdjectiveIsInTheNominative() {
        assertThat(failing(entry -> {
                    boolean isNoun = entry.kind() == Kind.NOUN;
                    Word word = POLISH.listed(entry.target().get(0), isNoun ? "NOUN" : "ADJ");
                    return (!isNoun && entry.kind() != Kind.ADJECTIVE)
                            || entry.target().size() > 1
                            || !word.inflects
                            || STARRED.contains(word.form.toLowerCase(Locale.ROOT))
                            || word.possible.meets(Inflection.of("nom"));
                }))
                .isEmpty();
    }

    /** A pair that fails belongs under "aspects" in pl.lexicon. */
    @Test
    void theGeneratorKnowsEachVerbAndAnImperfectiveForIt() {
        assertThat(failing(entry -> !entry.kind().isVerb() || POLISH.hasForms(verbOf(entry), "inf")))
                .isEmpty();
        Set<List<String>> pairs = ENTRIES.stream()
                .map(entry -> List.of(verbOf(entry), entry.partner()))
                .collect(Collectors.toSet());
        assertThat(failing(entry -> entry.partner().isEmpty()
                        || pairs.contains(List.of(verbOf(entry), POLISH.inAspect(verbOf(entry), false)))))
                .isEmpty();
    }

    @Test
    void eachFrameAsksForACaseThatItsPrepositionTakes() {
        assertThat(failing(entry -> entry.frames().values().stream()
                        .allMatch(frame -> Fixtures.LANGUAGES
                                .target()
                                .targetGrammar()
                                .canGovern(ListedWords.read(frame.words(), "ADP", POLISH), frame.grammaticalCase()))))
                .isEmpty();
    }

    @Test
    void aLineGivesItsSensesFramesAndFields() {
        Dictionary dictionary = new Dictionary(Languages.GERMAN_POLISH, List.of(), true);

        assertThat(dictionary.builtIn("einschalten").get(0))
                .extracting(Entry::target, Entry::partner)
                .containsExactly(List.of("włączyć"), "włączać");
        assertThat(dictionary.builtIn("schützen").get(0).frames().get("vor").words())
                .containsExactly("przed");
        assertThat(dictionary.builtIn("stahl-").get(0).target()).containsExactly("stalowy");
        assertThat(dictionary.builtIn("woche").get(0).groups()).contains("time");
        assertThat(new Dictionary(Languages.GERMAN_POLISH, List.of()).startingWith("stahl"))
                .isEmpty();
    }
}
