package mostek.language.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.PhraseTrees;
import mostek.language.editing.DependencyEdits;
import mostek.language.known.KnownLanguages;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    private static Parser parser(String language) {
        return KnownLanguages.of(language).parser().orElseThrow();
    }

    private static Sentence parse(String language, String text) {
        return parser(language).parse(KnownLanguages.of(language).tokenizer().tokenize(text));
    }

    private static String headOf(Sentence sentence, String word) {
        Dependency arc = sentence.dependencies().get(sentence.forms().indexOf(word));
        return arc.baseRelation() + (arc.head() == Dependency.ROOT ? "" : " " + sentence.form(arc.head()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pl | Odłącz czerwony kabel.                         | kabel       | obj Odłącz",
                "pl | Aby wydrukować etykietę, naciśnij przycisk.    | wydrukować  | advcl naciśnij",
                "pl | Otwórz pokrywę, aby wymienić taśmę.            | wymienić    | advcl Otwórz",
                "pl | Wybierz opcję Drukuj etykietę.                 | etykietę    | flat Drukuj",
                "pl | Wybierz Ustawienia - Język.                    | Język       | flat Ustawienia",
                "pl | Zamknij okno i kliknij OK.                     | OK          | obj kliknij",
                "pl | Używając zasilacza, oszczędzasz baterie.       | oszczędzasz | root",
                "pl | Etykietę drukuje drukarka.                     | drukarka    | nsubj drukuje",
                "pl | Kabel myszy jest krótki.                       | myszy       | nmod Kabel",
                "de | Den Drucker kauft der Mann.                    | Mann        | nsubj kauft",
                "de | Ziehen Sie das rote Kabel ab.                  | ab          | compound Ziehen",
                "de | Ich weiß, dass die Lampe nicht leuchtet.       | leuchtet    | ccomp weiß"
            })
    void wordsFindTheirHeads(String language, String text, String word, String head) {
        assertThat(headOf(parse(language, text), word)).isEqualTo(head);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pl | Nie ma nowej etykiety.          | etykiety         | etykieta NOUN         | Case=Gen",
                "pl | Drukuję nowe etykiety.          | etykiety         | etykieta NOUN         | Number=Plur",
                "pl | Menu ma od pięciu do stu opcji. | pięciu           | pięć NUM              | Case=Gen",
                "pl | Nakrętka i pokrywa              | pokrywa          | pokrywa NOUN          | Case=Nom",
                "pl | Trzeba to zblurgować.           | zblurgować       | zblurgować VERB       | VerbForm=Inf",
                "pl | Weź blurgową taśmę.             | blurgową         | blurgowy ADJ          | Case=Acc",
                "de | Ich ziehe das Kabel ab.         | ziehe            | abziehen VERB         | VerbForm=Fin",
                "de | Er spielt mit den Etikettrollen | Etikettrollen    | Etikettrolle NOUN     | Case=Dat"
            })
    void theSentenceChoosesTheReading(String language, String text, String word, String reading, String feature) {
        Sentence sentence = parse(language, text);
        Token token = sentence.tokens().get(sentence.forms().indexOf(word));
        assertThat(token.lemma() + " " + token.tag()).isEqualTo(reading);
        assertThat(token.features()).contains(feature);
    }

    @Property(tries = 40, seed = "2")
    void anyWordsGetOneTreeAndKeepTheirForms(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> words = List.of(
                "w", "kot", "i", ",", "(", "„", "się", "der", "ab", "ist", "3", "%", "Xq", "😀", "nie", "ma", ".");
        Sentence given = Sentence.ofForms(Stream.generate(() -> words.get(random.nextInt(words.size())))
                .limit(1 + random.nextInt(25))
                .toList());
        for (String language : List.of("pl", "de")) {
            Sentence parsed = parser(language).parse(given);
            assertThat(parsed.forms()).isEqualTo(given.forms());
            assertThat(DependencyEdits.isTree(parsed.dependencies())).isTrue();
            assertThat(PhraseTrees.of(parsed).orElseThrow().wordCount()).isEqualTo(given.size());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mała drukarka stoi na stole ", "@ # ; → ) "})
    void twoHundredWordsOrSymbolsGetOneTree(String fiveWords) {
        Sentence parsed = parse("pl", fiveWords.repeat(40));
        assertThat(parsed.size()).isEqualTo(200);
        assertThat(DependencyEdits.isTree(parsed.dependencies())).isTrue();
    }

    @Test
    void aCorrectionSticksAndLeavesOtherSentencesAlone() {
        Sentence parsed = parse("pl", "Włóż taśmę do drukarki.");
        assertThat(headOf(parsed, "drukarki")).isEqualTo("obl Włóż");
        List<Dependency> arcs = new ArrayList<>(parsed.dependencies());
        arcs.set(3, new Dependency(1, "nmod"));

        Parser learned = parser("pl")
                .withWeights(parser("pl").learn(List.of(new Sentence(parsed.tokens(), List.of(), arcs)), share -> {}));

        assertThat(headOf(learned.parse(parsed), "drukarki")).isEqualTo("nmod taśmę");
        Sentence other = parse("pl", "Wyślij list do domu.");
        assertThat(learned.parse(other)).isEqualTo(other);
    }

    @Test
    void aFaultInAGrammarNamesItsLine() {
        assertThatThrownBy(() -> new GrammarFile("# fine\nallow det dep=det\n")).hasMessageContaining("line 2");
    }

    @Test
    void aNounThatTheTextOftenFollowsWithANameTakesANewName() {
        Language polish = KnownLanguages.of("pl");
        Parser adapted = polish.adaptedTo(
                Stream.of("Zwolnij przycisk Start.", "To jest przycisk Menu.")
                        .map(polish.tokenizer()::tokenize)
                        .toList(),
                parser("pl"));
        assertThat(headOf(adapted.parse(polish.tokenizer().tokenize("Naciśnij przycisk Wstaw i poczekaj.")), "Wstaw"))
                .isEqualTo("flat przycisk");
    }
}
