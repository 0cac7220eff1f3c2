package mostek.language.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.corpus.Dependency;
import mostek.corpus.Multiword;
import mostek.corpus.Sentence;
import org.junit.jupiter.api.Test;

class DependencyEditsTest {
    private static final Dependency ROOT = new Dependency(Dependency.ROOT, "root");

    /** "Wczoraj kupiłem chleb", with the verb's ending as a word of its own. */
    private static final Sentence BOUGHT = new Sentence(
            Sentence.ofForms(List.of("Wczoraj", "kupił", "em", "chleb")).tokens(),
            List.of(new Multiword(1, 3, "kupiłem")),
            List.of(new Dependency(1, "advmod"), ROOT, new Dependency(1, "aux"), new Dependency(1, "obj")));

    @Test
    void aMultiwordTokenMovesWithItsWords() {
        assertThat(DependencyEdits.without(BOUGHT, 0).multiwords()).containsExactly(new Multiword(0, 2, "kupiłem"));
        assertThat(DependencyEdits.slice(BOUGHT, 1, 4).multiwords()).containsExactly(new Multiword(0, 2, "kupiłem"));
        assertThat(DependencyEdits.joined(BOUGHT, BOUGHT).multiwords())
                .containsExactly(new Multiword(1, 3, "kupiłem"), new Multiword(5, 7, "kupiłem"));
    }

    @Test
    void aMultiwordTokenGoesWhenItLosesAWord() {
        assertThat(DependencyEdits.without(BOUGHT, 2).multiwords()).isEmpty();
        assertThat(DependencyEdits.slice(BOUGHT, 0, 2).multiwords()).isEmpty();
    }

    @Test
    void theSecondOfTwoJoinedSentencesDependsOnTheFirst() {
        assertThat(DependencyEdits.joined(BOUGHT, BOUGHT).dependencies())
                .extracting(Dependency::head)
                .containsExactly(1, Dependency.ROOT, 1, 1, 5, 1, 5, 5);
    }

    @Test
    void aContentWordTakesThePlaceOfARemovedHead() {
        assertThat(DependencyEdits.without(BOUGHT, 1).dependencies())
                .containsExactly(new Dependency(2, "advmod"), new Dependency(2, "aux"), ROOT);
    }
}
