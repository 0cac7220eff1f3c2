package mostek.language.polish.generation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mostek.Fixtures;
import mostek.language.Language;
import mostek.language.generation.Construction;
import mostek.language.generation.GrammarStep;
import mostek.language.generation.Node;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetTree;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Habits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generator by itself, on trees that no source sentence stands behind. */
class PolishGrammarTest {
    private static final Language POLISH = Fixtures.LANGUAGES.target();

    private final List<Node> row = new ArrayList<>();

    private Node word(String lemma, String tag, String relation, Cue features, int traits) {
        Node node = new Node(row.size(), row.size(), relation, features, tag);
        node.take(new RuleWord(POLISH.synthesis().listed(lemma, tag), row.size(), traits));
        row.add(node);
        return node;
    }

    private Node noun(String lemma, String relation, String number) {
        return word(lemma, "NOUN", relation, new Cue(Cue.Mode.NOUN, number, "", "", ""), 0);
    }

    private Node verb(String lemma, Cue.Mode tense, int traits, Cue.Sign... signs) {
        return word(lemma, "VERB", "root", new Cue(tense, "sing", "3", "", "", tense, Set.of(signs)), traits);
    }

    private TargetTree generated(Node root) {
        TargetTree tree = new TargetTree(
                List.of(root),
                row,
                new TargetTree.Settings(POLISH.synthesis(), new Habits(), any -> true, any -> false, true, true));
        POLISH.targetGrammar().generate(tree);
        return tree;
    }

    @Test
    void aNegatedVerbHasItsObjectInTheGenitiveAndEachChangeIsOneStep() {
        Node subject = noun("kobieta", "nsubj", "plur");
        Node verb = verb("otworzyć", Cue.Mode.PAST, 0, Cue.Sign.NEGATED);
        Node adjective = word("zielony", "ADJ", "amod", Cue.of(Cue.Mode.ATTRIBUTE), 0);
        Node object = noun("klapa", "obj", "sing");
        subject.attach(verb);
        object.attach(verb);
        adjective.attach(object);

        TargetTree tree = generated(verb);

        assertThat(tree.forms()).containsExactly("kobiety", "nie", "otworzyły", "zielonej", "klapy");
        assertThat(tree.steps)
                .extracting(GrammarStep::construction)
                .containsExactly(
                        Construction.PLURAL,
                        Construction.TENSE,
                        Construction.NEGATION,
                        Construction.NEGATED_OBJECT,
                        Construction.AGREEMENT);
    }

    @ParameterizedTest
    @CsvSource({"false, test nie powiódł się", "true, test powiódł się"})
    void aVerbThatSaysTheOppositeTurnsTheNegationRound(boolean negated, String expected) {
        Node subject = noun("test", "nsubj", "sing");
        Cue.Sign[] signs = negated ? new Cue.Sign[] {Cue.Sign.NEGATED} : new Cue.Sign[0];
        Node verb = verb("powieść", Cue.Mode.PAST, RuleWord.OPPOSITE | RuleWord.REFLEXIVE | RuleWord.SAME_USE, signs);
        subject.attach(verb);

        assertThat(String.join(" ", generated(verb).forms())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, sing, plik", "2, plur, pliki", "5, plur, plików", "12, plur, plików", "22, plur, pliki"})
    void aNumberDecidesTheFormOfItsNoun(String digits, String number, String expected) {
        Node count = word(digits, "NUM", "nummod", Cue.NONE, 0);
        Node noun = noun("plik", "root", number);
        count.attach(noun);

        assertThat(generated(noun).forms()).containsExactly(digits, expected);
    }

    @ParameterizedTest
    @CsvSource({
        "ekstruder, gen, ekstrudera",
        "ekstruder, ins, ekstruderem",
        "termistor, loc, termistorze",
        "skanerka, dat, skanerce"
    })
    void aNounThatTheDictionaryLacksIsDeclinedLikeItsKind(String lemma, String grammaticalCase, String expected) {
        assertThat(POLISH.synthesis().form(lemma, "noun", Inflection.of(grammaticalCase, "sing"), "", ""))
                .map(word -> word.form)
                .contains(expected);
    }
}
