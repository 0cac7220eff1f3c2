package mostek.language.polish.generation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mostek.Fixtures;
import mostek.language.Language;
import mostek.language.generation.Construction;
import mostek.language.generation.GrammarStep;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.StyleCounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generator by itself, on trees that no source sentence stands behind. */
class PolishGrammarTest {
    private static final Language POLISH = Fixtures.LANGUAGES.target();

    private final List<TargetNode> row = new ArrayList<>();

    private TargetNode word(String lemma, String tag, String relation, MorphFeatures features, int traits) {
        TargetNode node = new TargetNode(row.size(), row.size(), relation, features, tag);
        node.take(new RuleWord(POLISH.synthesis().listed(lemma, tag), row.size(), traits));
        row.add(node);
        return node;
    }

    private TargetNode noun(String lemma, String relation, String number) {
        return word(lemma, "NOUN", relation, new MorphFeatures(MorphFeatures.Mode.NOUN, number, "", "", ""), 0);
    }

    private TargetNode verb(String lemma, MorphFeatures.Mode tense, int traits, MorphFeatures.Flag... flags) {
        return word(lemma, "VERB", "root", new MorphFeatures(tense, "sing", "3", "", "", tense, Set.of(flags)), traits);
    }

    private TargetTree generated(TargetNode root) {
        TargetTree tree = new TargetTree(
                List.of(root),
                row,
                new TargetTree.Settings(POLISH.synthesis(), new StyleCounts(), any -> true, any -> false, true, true));
        POLISH.targetGrammar().generate(tree);
        return tree;
    }

    @Test
    void anAdjectiveBesideNieMaCountsAsAFault() {
        TargetNode verb =
                verb("być", MorphFeatures.Mode.PRESENT, 0, MorphFeatures.Flag.NEGATED, MorphFeatures.Flag.EXISTS);
        word("dostępny", "ADJ", "pred", MorphFeatures.NONE, 0).attach(verb);
        noun("plik", "obj", "sing").attach(verb);

        assertThat(generated(verb).faults).isOne();
    }

    @Test
    void aNegatedVerbHasItsObjectInTheGenitiveAndEachChangeIsOneStep() {
        TargetNode subject = noun("kobieta", "nsubj", "plur");
        TargetNode verb = verb("otworzyć", MorphFeatures.Mode.PAST, 0, MorphFeatures.Flag.NEGATED);
        TargetNode adjective = word("zielony", "ADJ", "amod", MorphFeatures.of(MorphFeatures.Mode.ATTRIBUTE), 0);
        TargetNode object = noun("klapa", "obj", "sing");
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
        TargetNode subject = noun("test", "nsubj", "sing");
        MorphFeatures.Flag[] flags =
                negated ? new MorphFeatures.Flag[] {MorphFeatures.Flag.NEGATED} : new MorphFeatures.Flag[0];
        TargetNode verb = verb(
                "powieść", MorphFeatures.Mode.PAST, RuleWord.OPPOSITE | RuleWord.REFLEXIVE | RuleWord.SAME_USE, flags);
        subject.attach(verb);

        assertThat(String.join(" ", generated(verb).forms())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, sing, plik", "2, plur, pliki", "5, plur, plików", "12, plur, plików", "22, plur, pliki"})
    void aNumberDecidesTheFormOfItsNoun(String digits, String number, String expected) {
        TargetNode count = word(digits, "NUM", "nummod", MorphFeatures.NONE, 0);
        TargetNode noun = noun("plik", "root", number);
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
