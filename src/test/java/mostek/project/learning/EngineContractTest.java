package mostek.project.learning;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.formats.TokenizedText;
import mostek.project.Project;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;
import mostek.translate.engines.Engine;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.translate.patterns.PatternOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What all four engines promise. */
class EngineContractTest {
    private static final String UNSEEN = "Öffnen Sie das Fenster.";
    private Project project;

    @BeforeEach
    void open(@TempDir Path temp) {
        project = Project.open(
                Fixtures.project(temp.resolve("project"), Fixtures.corpus("""
Öffnen Sie die Klappe. | Otwórz klapę. | 0-0 3-1 4-2
Öffnen Sie die Datei. | Otwórz plik. | 0-0 3-1 4-2
Schließen Sie das Fenster. | Zamknij okno. | 0-0 3-1 4-2
Schließen Sie das Menü. | Zamknij menu. | 0-0 3-1 4-2
""").toArray(AlignedPair[]::new)));
    }

    @AfterEach
    void close() {
        project.close();
    }

    private LineTranslator engine(Engine kind, Integer... leftOut) {
        return Fixtures.learning(project).translators().of(kind, PatternOptions.DEFAULT, Set.of(leftOut));
    }

    private String translate(Engine kind, String line, Integer... leftOut) {
        return engine(kind, leftOut).bestText(line);
    }

    @ParameterizedTest
    @EnumSource
    void knownPartsAreRecombinedAndUnknownWordsPassThrough(Engine kind) {
        assertThat(translate(kind, UNSEEN)).isEqualTo("Otwórz okno.");
        assertThat(engine(kind).translate("Öffnen Sie die Kiste.", 1).get(0).unknownWords())
                .containsExactly("Kiste");
        assertThat(translate(kind, "")).isEmpty();
        assertThat(translate(kind, (UNSEEN + " ").repeat(20)))
                .isEqualTo("Otwórz okno. ".repeat(20).strip());
    }

    @ParameterizedTest
    @EnumSource
    void pairsThatAreLeftOutTeachNothing(Engine kind) {
        assertThat(translate(kind, UNSEEN, 3)).doesNotContain("okno");
        assertThat(translate(kind, UNSEEN, 1, 2, 3, 4)).contains("Fenster");
    }

    @ParameterizedTest
    @EnumSource
    void decisionsActOnTheNextTranslation(Engine kind) {
        assertThat(translate(kind, UNSEEN)).contains("okno");
        Rule rule = new Rule(
                List.of(Symbol.word("Fenster")), new Body.Phrase("NP", List.of(new Body.Terminal("okno", "okno", ""))));
        project.edit(project.items().deciding(List.of(rule), Review.State.REJECTED));
        assertThat(translate(kind, UNSEEN)).doesNotContain("okno");
        project.edit(project.items()
                .writing(new Rule(
                        rule.input(), new Body.Phrase("NP", List.of(new Body.Terminal("okienko", "okienko", ""))))));
        assertThat(translate(kind, UNSEEN)).isEqualTo("Otwórz okienko.");
    }

    @ParameterizedTest
    @EnumSource
    void anyLineGetsDistinctTranslationsBestFirstOnAnyThread(Engine kind) {
        List<String> words = TokenizedText.split(
                "Öffnen Sie die das Klappe Fenster nicht ich im und wenn 3. zwei 5 Mai Xyz . , ( ) \" ||| (…) 😀 99999999999");
        Random random = new Random(21);
        List<String> lines = Stream.generate(() -> random.ints(1 + random.nextInt(12), 0, words.size())
                        .mapToObj(words::get)
                        .collect(joining(" ")))
                .limit(150)
                .toList();
        LineTranslator engine = engine(kind);
        List<List<Translation>> found =
                lines.parallelStream().map(line -> engine.translate(line, 4)).toList();
        assertThat(found).allSatisfy(list -> {
            assertThat(list)
                    .hasSizeBetween(1, 4)
                    .isSortedAccordingTo(Comparator.comparingDouble(each -> -each.score()));
            assertThat(list).map(Translation::text).doesNotHaveDuplicates();
        });
        assertThat(lines.stream().map(line -> engine.bestText(line)))
                .containsExactlyElementsOf(
                        found.stream().map(list -> list.get(0).text()).toList());
    }

    @ParameterizedTest
    @EnumSource(names = "CHART", mode = EnumSource.Mode.EXCLUDE)
    void aDecisionOnAnythingLearnedCanBeStoredAndReadAgain(Engine kind) {
        List<Rule> rules = Fixtures.learning(project)
                .translators()
                .stepTranslator(kind, PatternOptions.DEFAULT, Set.of())
                .learned()
                .stream()
                .map(SourcedRule::rule)
                .toList();
        project.edit(project.items().deciding(rules, Review.State.PREFERRED));
        try (Project again = Project.read(project.folder())) {
            assertThat(again.items().reviews().all()).map(Review::rule).containsExactlyInAnyOrderElementsOf(rules);
        }
        assertThat(translate(kind, UNSEEN)).isEqualTo("Otwórz okno.");
    }

    @ParameterizedTest
    @EnumSource
    void theSentencesOfALineAreTranslatedInTheirOrder(Engine kind) {
        assertThat(translate(kind, UNSEEN + " Schließen Sie die Datei.")).isEqualTo("Otwórz okno. Zamknij plik.");
    }

    private void write(String source, String target) {
        project.edit(project.items().writing(WrittenRuleParser.parse(source, target, Fixtures.LANGUAGES)));
    }

    @ParameterizedTest
    @EnumSource
    void writtenRulesOfSeveralWordsWork(Engine kind) {
        write("das große Fenster", "okno główne");
        assertThat(translate(kind, "Öffnen Sie das große Fenster.")).isEqualTo("Otwórz okno główne.");
        write("Schließen Sie [1 NP]", "[1] zamknij na klucz");
        assertThat(translate(kind, "Schließen Sie die Datei.")).isEqualTo("Plik zamknij na klucz.");
    }

    @ParameterizedTest
    @EnumSource
    void aPreferredRuleWinsInAnyFormOfItsWords(Engine kind) {
        write("Klappen", "pokrywy");
        assertThat(translate(kind, "Schließen Sie die Klappe.")).isEqualTo("Zamknij pokrywę.");
    }

    @ParameterizedTest
    @EnumSource
    void aSentenceOfTheProjectComesBackUnlessItIsLeftOutOrMemoryIsOff(Engine kind) {
        String known = "Öffnen Sie die Klappe.";
        write("Klappe", "pokrywa");
        assertThat(translate(kind, known)).isEqualTo("Otwórz klapę.");
        assertThat(translate(kind, "Öffnen Sie die Klappe .")).isEqualTo("Otwórz klapę.");
        assertThat(translate(kind, known, 1)).isEqualTo("Otwórz pokrywę.");
        assertThat(Fixtures.learning(project)
                        .translators()
                        .of(kind, PatternOptions.DEFAULT, Set.of(), false)
                        .bestText(known))
                .isEqualTo("Otwórz pokrywę.");
    }
}
