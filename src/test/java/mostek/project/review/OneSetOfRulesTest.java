package mostek.project.review;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.formats.TokenizedText;
import mostek.language.Dictionary;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.exchange.Sample;
import mostek.project.learning.Translators;
import mostek.rules.Basis;
import mostek.rules.LinkChoice;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleOccurrence;
import mostek.rules.SourcedRule;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.grammar.RuleInventory;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.TranslationModel;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Item;
import mostek.translate.trace.Trace;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is listed, what Align shows and what translates are the same rules. */
class OneSetOfRulesTest {
    private static final String WORDS =
            "Öffnen Sie die das grüne grünen Klappe Klappen Knopf Lampe blinkt Gerät aus Schalten Lampenknopf Schraube F12 nicht und .";

    private static FullTranslator translator(TranslationModel model, Reviews reviews) {
        return new FullTranslator(
                new DecoderSetup(
                        model, FeatureWeights.shipped(), Set.of(EnginePart.MEMORY), reviews, DecoderSetup.USUAL_BEAM),
                Map.of());
    }

    private static Stream<Item> steps(FullTranslator translator, String line) {
        return Trace.record(translator, translator.read(line), 1, () -> false).events().stream()
                .filter(event -> event instanceof ChartEvent.Merged || event instanceof ChartEvent.Discarded)
                .map(ChartEvent::item);
    }

    private static Stream<SourcedRule> used(FullTranslator translator, List<String> lines) {
        return lines.stream()
                .flatMap(line -> steps(translator, line))
                .map(item -> item.explanation().orElseThrow().rule());
    }

    private static Set<Rule> listed(RuleInventory inventory) {
        Set<Rule> rules = new HashSet<>();
        inventory.forEachRule(each -> assertThat(rules.add(each.rule())).isTrue());
        return rules;
    }

    /** Each step, folded or not, is listed or rests on listed rules, and none outlasts a rejection. */
    private static void check(RuleInventory inventory, TranslationModel model, List<String> lines, Random random) {
        Set<Rule> listed = listed(inventory);
        List<SourcedRule> used = Stream.of(false, true)
                .flatMap(unfolds -> used(translator(model, Reviews.NONE).unfolding(unfolds), lines))
                .toList();
        assertThat(used).isNotEmpty();
        for (SourcedRule each : used) {
            assertThat(listed.contains(each.rule()) || !each.restsOn().isEmpty())
                    .as("%s", each)
                    .isTrue();
            assertThat(each.restsOn()).as("%s", each).allMatch(part -> listed.contains(part.rule()));
        }
        List<Rule> candidates = used.stream()
                .flatMap(OneSetOfRulesTest::withParts)
                .filter(listed::contains)
                .distinct()
                .toList();
        random.ints(4, 0, candidates.size()).mapToObj(candidates::get).forEach(rule -> {
            Reviews reviews = Reviews.NONE.with(List.of(new Review(rule, Review.State.REJECTED, "", false)));
            for (boolean unfolds : List.of(false, true)) {
                assertThat(used(translator(model, reviews).unfolding(unfolds), lines)
                                .filter(each -> withParts(each).anyMatch(rule::equals)))
                        .as("without %s", rule)
                        .isEmpty();
            }
        });
    }

    private static Stream<Rule> withParts(SourcedRule each) {
        return Stream.concat(Stream.of(each), each.restsOn().stream()).map(SourcedRule::rule);
    }

    private static void check(List<AlignedPair> pairs, List<String> lines, long seed, DictionaryEntry... entries) {
        RuleInventory inventory = new RuleInventory(
                Fixtures.LANGUAGES,
                () -> new Dictionary(Languages.GERMAN_POLISH, List.of(entries)),
                Reviews.NONE,
                Fixtures.trainingPairs(pairs));
        check(inventory, Fixtures.model(pairs, entries), lines, new Random(seed));
        assertThat(listed(inventory))
                .containsAll(pairs.stream()
                        .flatMap(pair -> Fixtures.rules(pair).stream())
                        .map(RuleOccurrence::rule)
                        .toList());
    }

    @Property(tries = 25, seed = "14")
    void onRandomProjects(@ForAll long seed) {
        RandomPairs random = new RandomPairs(seed, 4);
        List<AlignedPair> pairs =
                IntStream.rangeClosed(1, 6).mapToObj(id -> random.next(id, 7)).toList();
        check(
                pairs,
                Stream.of(pairs.get(0), pairs.get(1), random.next(7, 7))
                        .map(pair -> pair.pair().source().text())
                        .toList(),
                seed);
    }

    @Property(tries = 15, seed = "15")
    void onShuffledGermanWithRandomFurtherLinks(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> words = TokenizedText.split(WORDS);
        List<AlignedPair> pairs = Fixtures.SMALL_CORPUS.stream()
                .map(each -> new AlignedPair(
                        each.pair(),
                        each.alignment()
                                .toggled(
                                        random.nextInt(each.pair().source().size()),
                                        random.nextInt(each.pair().target().size()))))
                .toList();
        check(
                pairs,
                List.of(
                        "Öffnen Sie die grüne Klappe.",
                        random.ints(7, 0, words.size()).mapToObj(words::get).collect(joining(" "))),
                seed,
                new DictionaryEntry("Schraube", "śruba"));
    }

    @ParameterizedTest
    @EnumSource
    void onTheSamples(Sample sample, @TempDir Path temp) {
        try (Project project = Project.read(sample.copyIn(temp))) {
            Translators translators = Fixtures.learning(project).translators();
            RuleInventory inventory = translators.inventory(project.pairs());
            check(
                    inventory,
                    translators.full().setup().model(),
                    UnseenSentences.of(project.folder()).stream()
                            .map(UnseenSentences.Unseen::source)
                            .limit(12)
                            .toList(),
                    new Random(14));
            Set<Rule> listed = listed(inventory);
            assertThat(project.pairs().stream().flatMap(pair -> pair.rules(LinkChoice.HARMLESS).stream()))
                    .allMatch(card -> listed.contains(card.rule()));
            assertThat(project.pairs().stream().flatMap(pair -> pair.phraseRules().stream()))
                    .allMatch(each -> listed.contains(each.rule()));
            assertThat(listed.stream().map(Rule::id))
                    .doesNotHaveDuplicates()
                    .allMatch(id -> id.matches("[a-z][a-z0-9]+"));
        }
    }

    @Test
    void anIdNeverChanges() {
        assertThat(Fixtures.rules(Fixtures.CABLE).get(2).rule().id()).isEqualTo("r9d921978a20016ec3e6");
    }

    @Test
    void theDefaultEngineUnfoldsIntoTheWorkedExamplesFourMerges() {
        FullTranslator translator = translator(Fixtures.model(List.of(Fixtures.CABLE, Fixtures.BUTTON)), Reviews.NONE)
                .unfolding(true);
        Trace trace = Trace.record(translator, translator.read(Fixtures.UNSEEN), 1, () -> false);
        assertThat(trace.chosenEvents())
                .filteredOn(ChartEvent.Merged.class::isInstance)
                .map(event -> event.item().best().rule().orElseThrow().toString())
                .containsExactly(
                        "grüne → A(zielony)",
                        "x0:A → AP(x0)",
                        "das x0:AP Stromkabel → NP(x0 N(kabel) A(zasilający))",
                        "ich ziehe x0:NP ab → VP(V(odłączam) x0)");
        assertThat(String.join(" ", trace.finish().candidates().get(0).forms())).isEqualTo(Fixtures.UNSEEN_IN_POLISH);
    }

    @Test
    void aDrawnLinkIsKeptAndARuleWithoutItIsListedAsLighter() {
        Map<String, Basis> listed = new HashMap<>();
        List<AlignedPair> pairs = Fixtures.corpus("Öffnen Sie die Klappe. | Otwórz klapę. | 0-0 1-0 2-1 3-1 4-2");
        new RuleInventory(
                        Fixtures.LANGUAGES,
                        () -> new Dictionary(Languages.GERMAN_POLISH, List.of()),
                        Reviews.NONE,
                        Fixtures.trainingPairs(pairs))
                .forEachRule(each -> listed.put(each.rule().toString(), each.basis()));
        assertThat(listed)
                .containsEntry("die Klappe → NOUN(klapę)", Basis.MINIMAL)
                .containsEntry("Klappe → NOUN(klapę)", Basis.LIGHTER)
                .containsEntry("die → ()", Basis.LIGHTER);
        assertThat(used(translator(Fixtures.model(pairs), Reviews.NONE), List.of("die Klappe")))
                .anyMatch(each -> each.basis() == Basis.MINIMAL
                        && each.links().equals(Fixtures.links("0-0 1-0").links()));
    }
}
