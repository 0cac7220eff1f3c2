package mostek.project.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mostek.Fixtures;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.exchange.Sample;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model that follows changed links by their own size must be the one that all the pairs would give. */
class RelinkingTest {
    private static List<String> scored(FullTranslator translator, List<String> sentences) {
        return sentences.stream()
                .flatMap(sentence -> translator.translate(sentence, 3).stream())
                .map(each -> each.text() + " " + Math.round(each.score() * 100))
                .toList();
    }

    @Test
    void randomLinkChangesTranslateAsAFreshModelDoes(@TempDir Path temp) {
        try (Project project = Project.open(Sample.DEVICE_MANUAL.copyIn(temp))) {
            Translators translators = Fixtures.learning(project).translators();
            Random random = new Random(5);
            List<AnnotatedPair> linked =
                    project.pairs().stream().filter(AnnotatedPair::hasLinks).toList();

            for (int round = 0; round < 2; round++) {
                List<String> sentences = new ArrayList<>();
                for (int edit = 0; edit < 15; edit++) {
                    AnnotatedPair pair = project.pair(
                                    linked.get(random.nextInt(linked.size())).id())
                            .orElseThrow();
                    Alignment links = pair.usedLinks();
                    Link dropped =
                            links.links().get(random.nextInt(links.links().size()));
                    Fixtures.setLinks(
                            project,
                            pair.id(),
                            "main",
                            links.toggled(dropped.source(), dropped.target())
                                    .toggled(
                                            random.nextInt(pair.pair().source().size()),
                                            random.nextInt(pair.pair().target().size())),
                            "link");
                    sentences.add(pair.pair().source().text());
                    sentences.add("Bitte " + pair.pair().source().text());
                    translators.full();
                }
                try (Project fresh = Project.read(project.folder())) {
                    FullTranslator expected = new Learning(fresh).translators().full();
                    assertThat(scored(translators.full(), sentences)).isEqualTo(scored(expected, sentences));
                }
            }
        }
    }
}
