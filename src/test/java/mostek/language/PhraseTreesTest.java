package mostek.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.formats.PennWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PhraseTreesTest {
    private static String penn(String rows) {
        Sentence sentence = Fixtures.read(Fixtures.conllu(rows)).get(0).sentence();
        return PennWriter.format(PhraseTrees.of(sentence).orElseThrow(), sentence);
    }

    @Test
    void wordsGrowIntoPhrasesPrepositionalPhrasesAndClauses() {
        assertThat(penn("""
                1 Nowa nowy ADJ 2 amod
                2 drukarka drukarka NOUN 3 nsubj
                3 stoi stać VERB 0 root
                4 na na ADP 5 case
                5 biurku biurko NOUN 3 obl
                6 . . PUNCT 3 punct
                """))
                .isEqualTo(
                        "(S (S (NP (AP (ADJ Nowa)) (NOUN drukarka)) (VP (VERB stoi) (PP (ADP na) (NP (NOUN biurku))))) (PUNCT .))");
    }

    @Test
    void aConjunctionStandsBetweenItsConjuncts() {
        assertThat(penn("""
                1 papier papier NOUN 0 root
                2 i i CCONJ 3 cc
                3 tusz tusz NOUN 1 conj
                """)).isEqualTo("(S (NP (NP (NOUN papier)) (CCONJ i) (NP (NOUN tusz))))");
    }

    @Test
    void aCopulaAndItsNegationStayOutsideTheNounPhrase() {
        assertThat(penn("""
                1 nie nie PART 3 advmod:neg
                2 jest być AUX 3 cop
                3 zabawką zabawka NOUN 0 root
                """)).isEqualTo("(S (PART nie) (AUX jest) (NP (NOUN zabawką)))");
    }

    @Test
    void aCrossingArcIsLiftedAndTheWordsKeepTheirOrder() {
        assertThat(penn("""
                1 Nową nowy ADJ 3 amod
                2 kup kupić VERB 0 root
                3 taśmę taśma NOUN 2 obj
                """)).isEqualTo("(S (VP (AP (ADJ Nową)) (VERB kup) (NP (NOUN taśmę))))");
    }

    @Property(tries = 300, seed = "10")
    void anyDependencyTreeGivesATreeOfItsWordsWithEachHeadInsideItsPhrase(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> tags = List.of("NOUN", "VERB", "ADJ", "ADP", "PUNCT", "");
        List<String> relations = List.of("nsubj", "obj", "case", "cc", "conj", "punct", "cop", "mark", "");
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, 1 + random.nextInt(15)).boxed().toList());
        Collections.shuffle(order, random);
        List<Token> tokens = new ArrayList<>();
        List<Dependency> arcs = new ArrayList<>();
        for (int word = 0; word < order.size(); word++) {
            int earlier = random.nextInt(order.indexOf(word) + 1) - 1;
            tokens.add(new Token(word, "w" + word, "", tags.get(random.nextInt(tags.size())), "", "", " "));
            arcs.add(new Dependency(
                    earlier < 0 ? Dependency.ROOT : order.get(earlier),
                    relations.get(random.nextInt(relations.size()))));
        }

        Tree tree = PhraseTrees.of(new Sentence(tokens, List.of(), arcs)).orElseThrow();

        assertThat(tree.wordCount()).isEqualTo(tokens.size());
        for (int node = 0; node < tree.size(); node++) {
            assertThat(tree.wordNodes()[tree.word(node)]).isBetween(node, tree.end(node) - 1);
        }
    }
}
