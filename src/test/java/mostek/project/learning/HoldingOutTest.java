package mostek.project.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick view without a sentence's pair, against a model that is built without it. */
class HoldingOutTest {
    @TempDir
    Path temp;

    @Test
    void aSentenceComesOutAsIfItsPairWereNotThere() {
        try (Project project = Project.open(Sample.DEVICE_MANUAL.copyIn(temp))) {
            Translators translators = Fixtures.learning(project).translators();
            FullTranslator whole = translators.full();
            int changed = 0;
            for (int id = 1; id <= 120; id += 4) {
                String line = project.pair(id).orElseThrow().pair().source().text();
                String quick = TestTranslators.translate(whole.holdingOut(whole.read(line)), line);
                assertThat(quick).isEqualTo(TestTranslators.translate(translators.buildSeparately(Set.of(id)), line));
                changed += quick.equals(TestTranslators.translate(whole, line)) ? 0 : 1;
            }
            assertThat(changed).isGreaterThan(3);
        }
    }
}
