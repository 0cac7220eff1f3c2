package mostek.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Annotation;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;
import mostek.language.Dictionary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggesterTest {
    private static final Languages LANGUAGES = Languages.GERMAN_POLISH;

    private static Suggester suggester(List<Pair> pairs, String... entries) {
        return new Suggester(
                Fixtures.LANGUAGES,
                new Dictionary(
                        LANGUAGES,
                        Stream.of(entries)
                                .map(entry -> entry.split("="))
                                .map(sides -> new DictionaryEntry(sides[0], sides[1]))
                                .toList()),
                pairs.stream(),
                share -> {});
    }

    private static List<String> links(Pair pair, List<Suggestion> suggestions) {
        return suggestions.stream()
                .map(Suggestion::link)
                .map(link -> pair.source().form(link.source())
                        + (link.sure() ? "-" : "?")
                        + pair.target().form(link.target()))
                .toList();
    }

    private static List<Suggestion> alone(Suggester.Method method, Pair pair, String... entries) {
        return suggester(List.of(pair), entries).suggest(method, pair, Annotation.NONE, new LinkMemory());
    }

    @Test
    void compoundsPrefixesAndLoanWordsAreLinkedWithTheirReasons() {
        Pair pair = Fixtures.parsed(1, "Schalten Sie die Druckerfunktion ein.", "Włącz funkcję drukarki.");

        List<Suggestion> found = alone(Suggester.Method.COMBINED, pair, "Drucker=drukarka");

        assertThat(links(pair, found))
                .containsExactly(
                        "Schalten-Włącz", "Druckerfunktion-funkcję", "Druckerfunktion-drukarki", "ein-Włącz", ".-.");
        assertThat(found.get(1).explain()).contains("spelled alike");
        assertThat(found.get(2).explain()).matches("\\d\\d%: a known translation.*");
    }

    @Test
    void theCorpusAloneFindsWordsThatChangePlacesAndAlwaysTheSame() {
        List<Pair> pairs = new ArrayList<>();
        for (int id = 1; id <= 36; id++) {
            int first = id % 6;
            int second = id / 6 % 6;
            pairs.add(Pair.of(
                    id,
                    Fixtures.words("abcdef".charAt(first) + " " + "ghiklm".charAt(second) + (id % 2 == 0 ? " oo" : "")),
                    Fixtures.words("αβγδεζ".charAt(second) + " " + "ηθικλμ".charAt(first)),
                    Optional.empty()));
            pairs.add(Pair.of(
                    id + 100,
                    Fixtures.words("" + "abcdef".charAt(first)),
                    Fixtures.words("" + "ηθικλμ".charAt(first)),
                    Optional.empty()));
        }
        Pair last = pairs.get(68);

        List<Suggestion> found =
                suggester(pairs).suggest(Suggester.Method.STATISTICS, last, Annotation.NONE, new LinkMemory());

        assertThat(Suggestion.links(found)).hasToString("0-1 1-0");
        assertThat(suggester(pairs).suggest(Suggester.Method.STATISTICS, last, Annotation.NONE, new LinkMemory()))
                .isEqualTo(found);
    }

    @Test
    void oneConfirmedOrRejectedLinkChangesTheNextPair() {
        Pair first = Fixtures.parsed(1, "Der Deckel klemmt.", "Pokrywa się zacina.");
        Pair next = Fixtures.parsed(2, "Deckel und Walze", "wałek i pokrywa");
        Suggester suggester = suggester(List.of(next));
        LinkMemory memory = new LinkMemory();
        assertThat(links(next, suggester.suggest(next, Annotation.NONE, memory)))
                .doesNotContain("Deckel-pokrywa");

        Annotation confirmed = Annotation.NONE.linking(List.of(Link.sure(1, 0)));
        memory.add(first, confirmed);
        assertThat(links(next, suggester.suggest(next, Annotation.NONE, memory)))
                .contains("Deckel-pokrywa");

        memory.remove(first, confirmed);
        memory.add(first, confirmed.rejecting(List.of(Link.sure(1, 0))));
        assertThat(links(next, suggester(List.of(next), "Deckel=pokrywa").suggest(next, Annotation.NONE, memory)))
                .doesNotContain("Deckel-pokrywa");
    }

    @Test
    void articlesAreLinkedAsPeopleLinkThem() {
        Pair pair = Fixtures.parsed(1, "Die Lampe blinkt.", "Lampa miga.");
        LinkMemory memory = new LinkMemory();
        memory.add(pair, Annotation.finished(Fixtures.links("0?0 1-0 2-1 3-2")));
        memory.add(pair, Annotation.finished(Fixtures.links("0?0 1-0 2-1 3-2")));
        Pair next = Fixtures.parsed(2, "Der Motor brummt.", "Motor buczy.");

        assertThat(links(next, suggester(List.of(next)).suggest(next, Annotation.NONE, memory)))
                .contains("Der?Motor");
    }

    @Test
    void thePhraseAlignerSettlesARepeatedWordByDistanceAndPutsTheRestIntoPhrases() {
        Pair pair = Fixtures.parsed(
                1,
                "Das Kabel von Adapter X2 ersetzt das alte Kabel von Monitor B7",
                "Stary kabel monitora B7 zastępuje kabel adaptera X2");

        List<Suggestion> found = alone(Suggester.Method.PRESEMT, pair);

        assertThat(Suggestion.links(found).sureOnly()).hasToString("1-5 3-6 4-7 8-1 10-2 11-3");
        assertThat(Suggestion.links(found).linksOf(WordRef.inSource(7))).containsExactly(new Link(7, 1, false));
    }

    @Test
    void theTreeAlignerSettlesARepeatedWordByHarmonyAndJoinsTheRoots() {
        Pair pair =
                Fixtures.parsed(1, "Das rote Kabel ersetzt das grüne Kabel", "Zielony kabel zastępuje czerwony kabel");

        List<Suggestion> found = alone(Suggester.Method.KYOTO, pair, "rot=czerwony");

        assertThat(Suggestion.links(found)).hasToString("0?4 1-3 2-4 3-2 4?1 5?1 6?0 6-1");
    }

    @Test
    void theQueuePutsCommonNewWordsFirstAndARepeatLast() {
        List<Pair> open = List.of(
                Fixtures.parsed(2, "Die Lampe blinkt.", "Lampa miga."),
                Fixtures.parsed(3, "Der Motor blinkt.", "Motor miga."),
                Fixtures.parsed(4, "Die Walze klemmt.", "Wałek stoi."),
                Fixtures.parsed(5, "Die Walze klemmt.", "Wałek stoi."));

        assertThat(PairPriority.order(List.of(open.get(0).withId(1)), open))
                .extracting(PairPriority.Gain::pair, PairPriority.Gain::words)
                .containsExactly(tuple(4, 2), tuple(3, 1), tuple(2, 0), tuple(5, 0));
    }

    @Test
    void theLinksOfANearlyIdenticalFinishedPairAreCarriedOver() {
        Pair done =
                Fixtures.parsed(1, "Legen Sie den Akku fest in das Gerät ein.", "Włóż mocno akumulator do urządzenia.");
        Pair near = Fixtures.parsed(
                2, "Legen Sie nun den Filter fest in das Gerät ein.", "Włóż mocno filtr do urządzenia.");
        // The person leaves "fest" unlinked, and gives "mocno" to the verb.
        Annotation work = Annotation.NONE
                .linking(Fixtures.links("0-0 0-1 8-0 3-2 5-3 7-4 9-5").links())
                .marked(Annotation.Status.DONE);
        LinkMemory memory = new LinkMemory();
        memory.add(done, work);
        Suggester suggester = suggester(List.of(done, near), "fest=mocno");

        List<Suggestion> found = suggester.suggest(near, Annotation.NONE, memory);
        assertThat(links(near, found.stream().filter(each -> !each.isDoubtful()).toList()))
                .containsExactly(
                        "Legen-Włóż", "Legen-mocno", "Filter-filtr", "in-do", "Gerät-urządzenia", "ein-Włóż", ".-.");
        assertThat(found.get(0).explain()).contains("as in the finished pair 1");
        assertThat(links(near, suggester.suggest(near, Annotation.NONE.rejecting(List.of(Link.sure(0, 1))), memory)))
                .doesNotContain("Legen-mocno");

        memory.remove(done, work);
        assertThat(links(near, suggester.suggest(near, Annotation.NONE, memory)))
                .contains("fest-mocno");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Der Techniker prüft die defekte Pumpe      | Technik sprawdza uszkodzoną pompę | Pumpe=pompa | defekte?pompę Pumpe?uszkodzoną
            Der Techniker prüft die neue Pumpe         | Technik sprawdza nowe urządzenie  | neu=nowy    | Pumpe?nowe neue?urządzenie
            Der Techniker prüft die Pumpe des Nachbarn | Technik sprawdza pompę sąsiada    | Pumpe=pompa | Nachbarn?pompę Pumpe?sąsiada
            Prüfen Sie die Pumpe in der Küche | Sprawdź pompę w kuchni | Pumpe=pompa;Küche=kuchnia;in=w | Prüfen-Sprawdź in-w der?kuchni
            Prüfen Sie die Wasserpumpe | Sprawdź pompę wody        | Pumpe=pompa;Wasser=woda    | Wasserpumpe-pompę Wasserpumpe-wody
            Prüfen Sie das Netzteil    | Sprawdź zasilacz sieciowy | Netzteil=zasilacz sieciowy | Netzteil-zasilacz Netzteil-sieciowy
            """)
    void theTreeAlignerLinksWhatTheDictionaryHasAndMergesTheRestIntoItsNounPhraseOrTheNodeAbove(
            String german, String polish, String entries, String expected) {
        Pair pair = Fixtures.parsed(1, german, polish);

        assertThat(links(pair, alone(Suggester.Method.KYOTO, pair, entries.split(";"))))
                .contains(expected.split(" "));
    }
}
