package mostek.project.contents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.formats.InputException;
import mostek.formats.PennWriter;
import mostek.language.editing.DependencyEdits;
import mostek.language.editing.TreeEdits;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairEditsTest {
    private static final PairParser NO_PARSERS = new PairParser(Optional.empty(), Optional.empty());

    private static AnnotatedPair byTwo(long seed) {
        RandomPairs random = new RandomPairs(seed, 0);
        AlignedPair pair = random.next(1, 9);
        return AnnotatedPair.unlinked(pair.pair())
                .withLinks("a", pair.alignment())
                .withLinks("b", random.links(pair.pair()));
    }

    /** Every word is different, so these tell links apart whatever their positions. */
    private static List<String> described(List<AnnotatedPair> pairs) {
        return pairs.stream()
                .flatMap(pair -> pair.links().entrySet().stream()
                        .flatMap(entry -> entry.getValue().links().stream()
                                .map(link -> entry.getKey() + " " + pair.pair().describe(link) + " ")))
                .toList();
    }

    private static String penn(Tree tree) {
        return PennWriter.format(tree, Fixtures.CABLE.pair().target());
    }

    @Property(tries = 300, seed = "3")
    void linksOnUntouchedWordsSurviveForEveryAnnotator(
            @ForAll long seed, @ForAll boolean source, @ForAll boolean join) {
        AnnotatedPair pair = byTwo(seed);
        Sentence side = source ? pair.pair().source() : pair.pair().target();
        int position = new Random(seed).nextInt(side.size());
        boolean joins = join && position + 1 < side.size();
        List<String> touched = side.forms().subList(position, position + (joins ? 2 : 1));
        PairEdits edits = new PairEdits(pair);

        Edit edit =
                joins ? edits.join(source, position, NO_PARSERS) : edits.retype(source, position, "x y", NO_PARSERS);

        assertThat(described(edit.after()))
                .containsAll(described(edit.before()).stream()
                        .filter(link -> touched.stream().noneMatch(word -> link.contains(" " + word + " ")))
                        .toList());
        Pair after = edit.after().get(0).pair();
        assertThat((source ? after.source() : after.target()).tokens())
                .extracting(Token::id)
                .doesNotHaveDuplicates()
                .hasSize(side.size() + (joins ? -1 : 1));
    }

    @Property(tries = 200, seed = "4")
    void aSplitPairLosesOnlyTheLinksAcrossTheCut(@ForAll long seed) {
        AnnotatedPair pair = byTwo(seed);
        PairEdits edits = new PairEdits(pair);
        int sourceCut = pair.pair().source().size() / 2;
        int targetCut = pair.pair().target().size() / 2;
        net.jqwik.api.Assume.that(sourceCut > 0 && targetCut > 0);
        List<String> across = edits.linksAcross(sourceCut, targetCut).stream()
                .map(link -> " " + pair.pair().describe(link) + " ")
                .toList();

        assertThat(described(edits.split(sourceCut, targetCut, 2, NO_PARSERS).after()))
                .containsExactlyInAnyOrderElementsOf(described(List.of(pair)).stream()
                        .filter(link -> across.stream().noneMatch(link::endsWith))
                        .toList());
    }

    @Property(tries = 400, seed = "5")
    void anyTreeEditKeepsTheWordsAndGivesADependencyTree(@ForAll long seed) {
        AnnotatedPair pair = byTwo(seed);
        Random random = new Random(seed);
        for (int step = 0; step < 5; step++) {
            Tree tree = pair.pair().tree();
            int node = TreeEdits.unit(tree, 1 + random.nextInt(tree.size() - 1));
            int other = TreeEdits.unit(tree, random.nextInt(tree.size()));
            Tree edited = TreeEdits.canMove(tree, node, other)
                    ? TreeEdits.move(tree, node, other)
                    : other != Tree.ROOT && random.nextBoolean()
                            ? TreeEdits.group(tree, node, other)
                            : TreeEdits.isPhrase(tree, node)
                                    ? TreeEdits.ungroup(tree, node)
                                    : TreeEdits.relabel(tree, Tree.ROOT, "S");
            AnnotatedPair after =
                    new PairEdits(pair).correctTree("edit", edited).after().get(0);

            assertThat(after.links()).isEqualTo(pair.links());
            assertThat(after.pair().target().forms())
                    .isEqualTo(pair.pair().target().forms());
            assertThat(DependencyEdits.isTree(after.pair().target().dependencies()))
                    .isTrue();
            pair = after;
        }
    }

    @Test
    void phrasesAreMovedGroupedAndUngrouped() {
        Tree tree = Fixtures.CABLE.pair().tree();
        int noun = tree.parent(tree.wordNodes()[2]);
        int last = tree.parent(tree.wordNodes()[3]);

        assertThat(penn(TreeEdits.move(tree, last, 1)))
                .isEqualTo("(S (VP (V odłączam) (NP (AP (A czerwony)) (N kabel)) (A zasilający)))");
        assertThat(penn(TreeEdits.group(tree, noun, last)))
                .isEqualTo("(S (VP (V odłączam) (NP (AP (A czerwony)) (NP (N kabel) (A zasilający)))))");
        assertThat(penn(TreeEdits.ungroup(tree, 1)))
                .isEqualTo("(S (V odłączam) (NP (AP (A czerwony)) (N kabel) (A zasilający)))");
    }

    private static PairEdits editsOf(AlignedPair pair) {
        return new PairEdits(AnnotatedPair.unlinked(pair.pair()).withLinks("a", pair.alignment()));
    }

    @Test
    void bothPartsOfASplitWordKeepItsLinksAndTheTextItsSpelling() {
        Edit edit = editsOf(Fixtures.pair(1, "10mm breit", "(NP (NUM 10) (N mm) (A szerokości))", "0-1 1-2"))
                .retype(true, 0, "10 mm", NO_PARSERS);

        assertThat(edit.after().get(0).pair().source().text()).isEqualTo("10mm breit");
        assertThat(described(edit.after())).containsExactly("a 10 – mm ", "a mm – mm ", "a breit – szerokości ");
    }

    @Test
    void aWordCannotBeRetypedAsNothing() {
        assertThatThrownBy(() -> editsOf(Fixtures.BUTTON).retype(true, 4, " ", NO_PARSERS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Taste");
    }

    @Test
    void aCorrectedWordKeepsItsLabelInATreeFromAFile() {
        Pair pair = editsOf(Fixtures.BUTTON)
                .retype(false, 2, "guzik", NO_PARSERS)
                .after()
                .get(0)
                .pair();

        assertThat(PennWriter.format(pair.tree(), pair.target()))
                .isEqualTo("(S (VP (V naciskam) (NP (AP (A zielony)) (N guzik))))");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0-0 3-1 4-2 6-3 7-4 8-5", ""})
    void theMatchingCutFollowsTheLinksOrElseThePunctuation(String links) {
        PairEdits edits = editsOf(
                Fixtures.linked(1, "Öffnen Sie die Klappe. Die Lampe blinkt.", "Otwórz klapę. Lampa miga.", links));

        assertThat(edits.matchingCut(true, 5)).isEqualTo(3);
        assertThat(edits.matchingCut(false, 3)).isEqualTo(5);
    }
}
