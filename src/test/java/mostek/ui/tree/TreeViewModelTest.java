package mostek.ui.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mostek.Fixtures;
import mostek.corpus.Tree;
import mostek.formats.PennWriter;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.PairParser;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.ui.common.Dialogs;
import mostek.ui.common.EditContext;
import mostek.ui.common.ViewModelTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TreeViewModelTest extends ViewModelTestBase {
    private static final String TREE = "(S (VP (V odłączam) (NP (AP (A czerwony)) (N kabel) (A zasilający))))";

    private final List<String> questions = new ArrayList<>();
    private boolean agrees = true;
    private Function<Tree, Selection> nextSelection = tree -> Selection.EMPTY;

    private final EditContext context = new EditContext() {
        @Override
        public Learning learning() {
            return learning;
        }

        @Override
        public Dialogs dialogs() {
            return (Dialogs) Proxy.newProxyInstance(
                    Dialogs.class.getClassLoader(), new Class<?>[] {Dialogs.class}, (self, method, arguments) -> {
                        questions.add(arguments[0] + " " + arguments[1]);
                        return method.getName().equals("confirm") ? agrees : Optional.of("jetzt");
                    });
        }

        @Override
        public void edit(Edit edit) {
            project.edit(edit);
        }

        @Override
        public void editWithParsers(Function<PairParser, Edit> makeEdit) {
            edit(makeEdit.apply(learning.parsers().both(List.of(), Progress.SILENT)));
        }
    };

    @BeforeEach
    void openOnePair() {
        open(List.of(Fixtures.CABLE));
    }

    private AnnotatedPair pair() {
        return project.pair(1).orElseThrow();
    }

    private Tree tree() {
        return pair().pair().tree();
    }

    private Selection word(int position) {
        return Selection.at(tree(), position, position, false);
    }

    private TreeViewModel selecting(Selection selection) {
        return new TreeViewModel(context, pair(), selection, next -> nextSelection = next);
    }

    @Test
    void noCommandAppliesToAnEmptySelectionOrMovesTheRoot() {
        TreeViewModel none = selecting(Selection.EMPTY);
        TreeViewModel root = selecting(Selection.ofNode(Tree.ROOT));

        assertThat(List.of(
                        none.moveOut(),
                        none.group(),
                        none.ungroup(),
                        none.join(),
                        none.addWord(),
                        none.deleteWord(),
                        none.split(),
                        root.moveOut(),
                        root.moveIntoNeighbour(1),
                        root.ungroup(),
                        selecting(word(3)).join(),
                        selecting(word(0)).split()))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void aNewGroupIsSelectedSoThatUngroupingTakesItBack() {
        selecting(word(2).plusNode(word(3).node())).group().orElseThrow().run();
        Selection group = nextSelection.apply(tree());

        assertThat(selecting(group).wordsOf(group.node())).isEqualTo("“kabel zasilający”");

        selecting(group).ungroup().orElseThrow().run();

        assertThat(PennWriter.format(tree(), pair().pair().target())).isEqualTo(TREE);
    }

    @Test
    void linksFollowTheirWordsWhenOneIsAddedOrDeleted() {
        selecting(Selection.ofSource(2)).addWord().orElseThrow().run();

        assertThat(pair().pair().source().text()).isEqualTo("ich ziehe jetzt das rote Stromkabel ab");
        assertThat(pair().linksOf("main")).hasToString("0-0 1-0 3-2 4-1 5-2 5-3 6-0");

        selecting(Selection.ofSource(0)).deleteWord().orElseThrow().run();

        assertThat(pair().linksOf("main")).hasToString("0-0 2-2 3-1 4-2 4-3 5-0");
    }

    @Test
    void aSplitNamesTheLinksThatItWouldLoseAndWaitsForConsent() {
        Selection cuts = word(1).plusSource(2);
        agrees = false;
        selecting(cuts).split().orElseThrow().run();

        assertThat(questions).singleElement().asString().contains("These links cross the cut", "ab – odłączam");
        assertThat(project.pairs()).hasSize(1);

        agrees = true;
        selecting(cuts).split().orElseThrow().run();

        assertThat(project.pairs())
                .map(each -> each.pair().target().text())
                .containsExactly("odłączam", "czerwony kabel zasilający");
    }
}
