package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.exchange.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifiedBlocksTest {
    private static final int PAIRS = VerifiedBlocks.FEWEST_PAIRS + 50;

    private Path folder;

    @BeforeEach
    void create(@TempDir Path temp) {
        try (Project sample = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            folder = Fixtures.repeated(
                    temp.resolve("large"),
                    sample.pairs().stream()
                            .map(pair -> new AlignedPair(pair.pair(), pair.usedLinks()))
                            .toList(),
                    PAIRS);
        }
    }

    private void assertOpensAsItReads() {
        try (Project lazy = Project.openForWork(folder);
                Project eager = Project.read(folder)) {
            assertThat(List.copyOf(lazy.pairs())).isEqualTo(List.copyOf(eager.pairs()));
        }
    }

    @Test
    void fullBlocksAreRememberedAndOpenAsIfParsed() throws IOException {
        assertThat(UTF_8.decode(new Cache(folder).read("verified-blocks", "").orElseThrow())
                        .toString()
                        .lines())
                .filteredOn(line -> line.contains("pairs/"))
                .hasSize(10);
        assertOpensAsItReads();
    }

    @Test
    void linksFollowWordsWhoseIdsAreNotTheirPositions() {
        try (Project project = Project.openForWork(folder)) {
            AnnotatedPair before = project.pair(7).orElseThrow();
            Sentence source = before.pair().source();
            Sentence renumbered = Sentence.of(source.tokens().stream()
                    .map(word -> Token.plain(source.size() - 1 - word.id(), word.form(), word.space()))
                    .toList());
            project.edit(new Edit(
                    "", List.of(before), List.of(before.moved(before.pair().withSource(renumbered), List::of))));
        }
        assertOpensAsItReads();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairs/0003.jsonl", "links/main/0003.jsonl"})
    void aFileDamagedSinceIsCheckedOnEveryOpening(String file) throws IOException {
        Files.writeString(folder.resolve(file), "{\"pair\":301,\"links\":\"99-0\"}\n", StandardOpenOption.APPEND);
        List<String> faults = new ArrayList<>();
        for (int opening = 0; opening < 2; opening++) {
            try (Project project = Project.openForWork(folder)) {
                project.onDamage(faults::add);
                assertThat(project.pairs()).hasSize(PAIRS);
            }
        }
        assertThat(faults).hasSize(2).allMatch(fault -> fault.contains("0003.jsonl, line "));
    }
}
