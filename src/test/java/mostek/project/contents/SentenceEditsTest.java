package mostek.project.contents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.formats.InputException;
import mostek.formats.PennWriter;
import mostek.language.known.KnownLanguages;
import mostek.project.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentenceEditsTest {
    private static final PairParser PARSER = new PairParser(
            KnownLanguages.of("de").parser(), KnownLanguages.of("pl").parser());

    private static AnnotatedPair linked(AlignedPair pair) {
        return AnnotatedPair.unlinked(pair.pair()).withLinks("Ala", pair.alignment());
    }

    private static List<String> links(Edit edit) {
        AnnotatedPair pair = edit.after().get(0);
        return pair.linksOf("Ala").links().stream().map(pair.pair()::describe).toList();
    }

    private static Edit retype(AlignedPair pair, boolean source, String text) {
        return new SentenceEdits(linked(pair), PARSER)
                .retype(source, text, KnownLanguages.of(source ? "de" : "pl").tokenizer()::tokenize);
    }

    @Test
    void aRetypedSentenceKeepsTheLinksOfUntouchedAndCorrectedWords() {
        Edit edit = retype(Fixtures.SMALL_CORPUS.get(0), true, "Drücken Sie nun zweimal den grünen Knauf!");

        assertThat(edit.after().get(0).pair().source().text()).isEqualTo("Drücken Sie nun zweimal den grünen Knauf!");
        assertThat(links(edit)).startsWith("Drücken – Naciśnij", "grünen – zielony");
        assertThat(links(retype(Fixtures.SMALL_CORPUS.get(0), false, "Naciśnij zielony guzik.")))
                .contains("Knopf – guzik", ". – .");
    }

    @Test
    void aTreeFromAFileKeepsItsShapeRoundTheChanges() {
        Pair pair = retype(Fixtures.CABLE, false, "teraz odłączam kabel zasilający")
                .after()
                .get(0)
                .pair();

        assertThat(PennWriter.format(pair.tree(), pair.target()))
                .isEqualTo("(S (VP (ADV teraz) (V odłączam) (NP (N kabel) (A zasilający))))");
    }

    @Test
    void wordsAreAddedAndDeletedWithTheirSpaces() {
        SentenceEdits edits = new SentenceEdits(linked(Fixtures.SMALL_CORPUS.get(0)), PARSER);

        assertThat(edits.deleteWord(false, 2).after().get(0).pair().target().text())
                .isEqualTo("Naciśnij zielony.");
        assertThat(links(edits.deleteWord(false, 1)))
                .containsExactly("Drücken – Naciśnij", "Knopf – przycisk", ". – .");
        assertThat(edits.addWords(true, 2, Fixtures.words("nun"))
                        .after()
                        .get(0)
                        .pair()
                        .source()
                        .text())
                .isEqualTo("Drücken Sie nun den grünen Knopf.");
        assertThatThrownBy(() -> retype(Fixtures.CABLE, true, " ")).isInstanceOf(InputException.class);
    }

    @Test
    void sidesAreSwappedAndPairsJoinedWithTheirLinks() {
        AlignedPair turned = Fixtures.linked(1, "Lampa miga.", "Die Lampe blinkt.", "0-1 1-2");
        Edit joined = new SentenceEdits(linked(Fixtures.SMALL_CORPUS.get(1)), PARSER)
                .join(linked(Fixtures.SMALL_CORPUS.get(2)));

        assertThat(links(new SentenceEdits(linked(turned), PARSER).swapSides()))
                .containsExactly("Lampe – Lampa", "blinkt – miga");
        assertThat(joined.after().get(0).pair().target().text()).isEqualTo("Otwórz klapę. Lampa miga.");
        assertThat(links(joined)).contains("Klappe – klapę", "Lampe – Lampa").hasSize(6);
    }

    @Test
    void anyRewordingIsStoredAsItIsShownAndCanBeUndone(@TempDir Path temp) {
        RandomPairs pairs = new RandomPairs(5, 6);
        Random random = new Random(5);
        Path folder = Fixtures.project(
                temp,
                IntStream.range(0, 30).mapToObj(id -> pairs.next(id + 1, 7)).toArray(AlignedPair[]::new));
        try (Project project = Project.open(folder)) {
            List<AnnotatedPair> before = List.copyOf(project.pairs());
            for (AnnotatedPair pair : before) {
                boolean source = random.nextBoolean();
                List<String> words = new ArrayList<>(
                        (source ? pair.pair().source() : pair.pair().target()).forms());
                words.add(random.nextInt(words.size() + 1), "neu");
                words.remove(random.nextInt(words.size()));
                words.add(random.nextInt(words.size() + 1), "auch");
                Edit edit = new SentenceEdits(pair, PARSER).retype(source, String.join(" ", words), Fixtures::words);
                project.edit(edit);
                assertThat(project.pair(pair.id())).contains(edit.after().get(0));
            }
            try (Project read = Project.read(folder)) {
                assertThat(read.pairs()).containsExactlyElementsOf(project.pairs());
            }
            before.forEach(any -> project.undo());
            assertThat(project.pairs()).containsExactlyElementsOf(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Otwórz klapę.         | 0 | Teraz    | Teraz Otwórz klapę.
        Otwórz klapę.         | 2 | powoli   | Otwórz klapę powoli.
        Otwórz klapę.         | 2 | i wieko  | Otwórz klapę i wieko.
        Otwórz klapę i wieko. | 2 | , osłonę | Otwórz klapę, osłonę i wieko.
        Otwórz ją gdy miga.   | 2 | ,        | Otwórz ją, gdy miga.
        Otwórz (klapę).       | 2 | górną    | Otwórz (górną klapę).
        Otwórz (klapę).       | 3 | górną    | Otwórz (klapę górną).
        Otwórz (klapę.        | 3 | )        | Otwórz (klapę).
        Otwórz klapę).        | 1 | (        | Otwórz (klapę).
        """)
    void addedWordsAreSpacedAsTheyWouldBeTyped(String polish, int position, String added, String expected) {
        Edit edit = new SentenceEdits(linked(Fixtures.linked(1, "Klappe öffnen.", polish, "")), PARSER)
                .addWords(false, position, KnownLanguages.of("pl").tokenizer().tokenize(added));

        assertThat(edit.after().get(0).pair().target().text()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 | klapę, wieko.
        1 | Otwórz, wieko.
        2 | Otwórz klapę wieko.
        4 | Otwórz klapę, wieko
        """)
    void aDeletedWordLeavesOneSpaceOrNone(int position, String expected) {
        Edit edit = new SentenceEdits(linked(Fixtures.linked(1, "Klappe öffnen.", "Otwórz klapę, wieko.", "")), PARSER)
                .deleteWord(false, position);

        assertThat(edit.after().get(0).pair().target().text()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"DONE, DONE, DONE", "DONE, OPEN, OPEN", "DONE, UNSURE, UNSURE", "BAD, BAD, OPEN"})
    void aJoinedPairIsFinishedOnlyIfBothHalvesWere(
            Annotation.Status first, Annotation.Status second, Annotation.Status expected) {
        AnnotatedPair one = linked(Fixtures.CABLE);
        AnnotatedPair other = linked(Fixtures.BUTTON);

        Edit edit = new SentenceEdits(one.withWork("Ala", one.workOf("Ala").marked(first)), PARSER)
                .join(other.withWork("Ala", other.workOf("Ala").marked(second)));

        assertThat(edit.after().get(0).workOf("Ala").status()).isEqualTo(expected);
    }
}
