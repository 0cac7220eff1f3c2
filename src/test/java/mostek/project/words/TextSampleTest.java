package mostek.project.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.project.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextSampleTest {
    @Test
    void aSampleThatIsCutKeepsTheSentenceWithTheCommonestWordAndSaysSo(@TempDir Path temp) {
        List<AlignedPair> pairs = Fixtures.corpus("""
                Der Hebel klemmt. | Dźwignia się zacina.
                Die Lampe blinkt. | Lampa miga.
                Die Lampe leuchtet. | Lampa świeci.""");
        try (Project project =
                Project.open(Fixtures.project(temp.resolve("project"), pairs.toArray(AlignedPair[]::new)))) {
            TextSample whole = TextSample.of(project);

            assertThat(whole.atMost(3).sentences()).hasSize(3);
            assertThat(whole.atMost(3).isCut()).isFalse();
            assertThat(whole.atMost(1).sentences()).containsExactly("Die Lampe blinkt.");
            assertThat(whole.atMost(1).isCut()).isTrue();
        }
    }
}
