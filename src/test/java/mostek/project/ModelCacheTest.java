package mostek.project;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import mostek.Fixtures;
import mostek.language.Language;
import mostek.rules.CountedRule;
import mostek.rules.LinkChoice;
import mostek.rules.Occurrence;
import mostek.rules.Review;
import mostek.translate.Translation;
import mostek.translate.chart.FullTranslator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCacheTest {

    private Path folder;
    private List<String> unseen;

    @BeforeEach
    void copySample(@TempDir Path temp) {
        folder = Sample.DEVICE_MANUAL.copyIn(temp);
        unseen = Examples.of(folder).stream().map(Examples.Example::source).toList();
    }

    private List<List<Translation>> translations(FullTranslator translator) {
        return unseen.stream().map(line -> translator.translate(line, 3)).toList();
    }

    private List<List<Translation>> fromPairs() {
        try (Project project = Project.read(folder)) {
            return translations(project.translators().full());
        }
    }

    private void edit(Function<Project, Edit> edit) {
        try (Project project = Project.open(folder)) {
            project.edit(edit.apply(project));
        }
    }

    @Test
    void theStoredModelTranslatesAsThePairsDoAndFollowsLaterDecisions() {
        assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage)).isEmpty();
        List<List<Translation>> first = translations(ModelCache.translator(folder, ModelCacheTest::noDamage));
        assertThat(translations(
                        ModelCache.stored(folder, ModelCacheTest::noDamage).orElseThrow()))
                .isEqualTo(first);
        edit(project -> project.notes()
                .deciding(
                        project.rules()
                                .all()
                                .map(CountedRule::rule)
                                .filter(rule -> rule.hashCode() % 5 == 0)
                                .toList(),
                        Review.State.REJECTED));
        assertThat(translations(
                        ModelCache.stored(folder, ModelCacheTest::noDamage).orElseThrow()))
                .isEqualTo(fromPairs())
                .isNotEqualTo(first);
    }

    @Test
    void aChangedLinkOrMoreTextMakesItStale() {
        ModelCache.translator(folder, ModelCacheTest::noDamage);
        edit(project -> {
            AnnotatedPair pair = project.pair(1).orElseThrow();
            return new Edit(
                    "", List.of(pair), List.of(pair.withLinks(Project.DEFAULT_ANNOTATOR, Fixtures.links("0-0"))));
        });
        assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage)).isEmpty();
        ModelCache.translator(folder, ModelCacheTest::noDamage);
        try (Project project = Project.open(folder)) {
            project.translators().addText(List.of(Language.of("pl").withTree(Fixtures.words("Otwórz okno ."))));
        }
        assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage)).isEmpty();
    }

    @Test
    void aDamagedCacheIsMadeAgain() throws IOException {
        ModelCache.translator(folder, ModelCacheTest::noDamage);
        Path file = folder.resolve("cache/model.bin");
        byte[] sound = Files.readAllBytes(file);
        byte[] flipped = sound.clone();
        flipped[sound.length / 2] ^= 1;
        for (byte[] damaged : List.of(flipped, new byte[0], Arrays.copyOf(sound, 100))) {
            Files.write(file, damaged);
            assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage)).isEmpty();
        }
        ModelCache.translator(folder, ModelCacheTest::noDamage);
        assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage)).isPresent();
    }

    @Test
    void aDamagedLineIsNamedOnEveryRun() throws IOException {
        Files.writeString(folder.resolve("pairs/0001.jsonl"), "{\n", StandardOpenOption.APPEND);
        List<String> faults = new ArrayList<>();
        ModelCache.translator(folder, faults::add);
        ModelCache.translator(folder, faults::add);
        assertThat(faults).hasSize(2).allMatch(fault -> fault.contains("0001.jsonl, line 27"));
    }

    @Test
    void editsMadeWhileTheRuleIndexOpensAreInIt() {
        try (Project project = Project.open(folder)) {
            CompletableFuture<?> opening = project.prepareRules();
            List<AnnotatedPair> all = List.copyOf(project.pairs());
            project.edit(new Edit("", all.subList(1, all.size()), List.of()));
            opening.join();
            assertThat(project.rules().all().map(CountedRule::rule).collect(toSet()))
                    .isEqualTo(all.get(0).rules(LinkChoice.HARMLESS).stream()
                            .map(Occurrence::rule)
                            .collect(toSet()));
        }
    }

    private static void noDamage(String fault) {
        throw new AssertionError(fault);
    }
}
