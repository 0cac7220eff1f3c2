package mostek.project.learning;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import mostek.Fixtures;
import mostek.language.known.KnownLanguages;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.exchange.Sample;
import mostek.rules.CountedRule;
import mostek.rules.LinkChoice;
import mostek.rules.Review;
import mostek.rules.RuleOccurrence;
import mostek.support.Background;
import mostek.translate.Translation;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCacheTest {

    private Path folder;
    private List<String> unseen;

    @BeforeEach
    void copySample(@TempDir Path temp) {
        folder = Sample.DEVICE_MANUAL.copyIn(temp);
        unseen = UnseenSentences.of(folder).stream()
                .map(UnseenSentences.Unseen::source)
                .toList();
    }

    private List<List<Translation>> translations(FullTranslator translator) {
        return unseen.stream().map(line -> translator.translate(line, 3)).toList();
    }

    private List<List<Translation>> fromPairs() {
        try (Project project = Project.read(folder)) {
            return translations(Fixtures.learning(project).translators().full());
        }
    }

    private void edit(Function<Project, Edit> edit) {
        try (Project project = Project.open(folder)) {
            project.edit(edit.apply(project));
        }
    }

    @Test
    void theStoredModelTranslatesAsThePairsDoAndFollowsLaterDecisions() {
        assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage))
                .isEmpty();
        List<List<Translation>> first = translations(
                ModelCache.translator(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage, Runnable::run));
        assertThat(translations(ModelCache.stored(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage)
                        .orElseThrow()))
                .isEqualTo(first);
        edit(project -> project.items()
                .deciding(
                        Fixtures.learning(project)
                                .minimalRules()
                                .index()
                                .all()
                                .map(CountedRule::rule)
                                .filter(rule -> rule.hashCode() % 5 == 0)
                                .toList(),
                        Review.State.REJECTED));
        assertThat(translations(ModelCache.stored(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage)
                        .orElseThrow()))
                .isEqualTo(fromPairs())
                .isNotEqualTo(first);
    }

    @Test
    void aChangedLinkOrMoreTextMakesItStale() {
        ModelCache.translator(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage, Runnable::run);
        edit(project -> {
            AnnotatedPair pair = project.pair(1).orElseThrow();
            return new Edit(
                    "", List.of(pair), List.of(pair.withLinks(Project.DEFAULT_ANNOTATOR, Fixtures.links("0-0"))));
        });
        assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage))
                .isEmpty();
        ModelCache.translator(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage, Runnable::run);
        try (Project project = Project.open(folder)) {
            project.supplements()
                    .addText(List.of(KnownLanguages.of("pl").withTree(Fixtures.words("Otwórz okno ."))), "file");
        }
        assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage))
                .isEmpty();
    }

    @Test
    void aDamagedCacheIsMadeAgain() throws IOException {
        ModelCache.translator(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage, Runnable::run);
        Path file = folder.resolve("cache/model.bin");
        byte[] sound = Files.readAllBytes(file);
        byte[] flipped = sound.clone();
        flipped[sound.length / 2] ^= 1;
        for (byte[] damaged : List.of(flipped, new byte[0], Arrays.copyOf(sound, 100))) {
            Files.write(file, damaged);
            assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage))
                    .isEmpty();
        }
        ModelCache.translator(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage, Runnable::run);
        assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage))
                .isPresent();
    }

    @Test
    void aDamagedLineIsNamedOnEveryRun() throws IOException {
        Files.writeString(folder.resolve("pairs/0001.jsonl"), "{\n", StandardOpenOption.APPEND);
        List<String> faults = new ArrayList<>();
        ModelCache.translator(folder, damage -> faults.add(damage.message()), faults::add, Runnable::run);
        ModelCache.translator(folder, damage -> faults.add(damage.message()), faults::add, Runnable::run);
        assertThat(faults).hasSize(2).allMatch(fault -> fault.contains("0001.jsonl, line 27"));
    }

    @Test
    void editsMadeWhileTheRuleIndexOpensAreInIt() {
        try (Project project = Project.open(folder)) {
            CompletableFuture<?> opening =
                    Background.start(Fixtures.learning(project).minimalRules()::index);
            List<AnnotatedPair> all = List.copyOf(project.pairs());
            project.edit(new Edit("", all.subList(1, all.size()), List.of()));
            opening.join();
            assertThat(Fixtures.learning(project)
                            .minimalRules()
                            .index()
                            .all()
                            .map(CountedRule::rule)
                            .collect(toSet()))
                    .isEqualTo(all.get(0).rules(LinkChoice.HARMLESS).stream()
                            .map(RuleOccurrence::rule)
                            .collect(toSet()));
        }
    }

    private static void noDamage(Object fault) {
        throw new AssertionError(fault);
    }

    @Test
    void anOpenProjectCachesItsModelAndBeginsWithItTheNextTime() throws InterruptedException {
        try (Project project = Project.openForWork(folder)) {
            Translators translators = new Learning(project).translators();
            translators.useCache(Duration.ZERO);
            translators.full();
            for (int tries = 0;
                    tries < 500
                            && ModelCache.stored(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage)
                                    .isEmpty();
                    tries++) {
                Thread.sleep(20);
            }
            assertThat(ModelCache.stored(folder, ModelCacheTest::noDamage, ModelCacheTest::noDamage))
                    .isPresent();
        }
        try (Project project = Project.openForWork(folder)) {
            Translators translators = new Learning(project).translators();
            translators.useCache(Duration.ofHours(1));
            FullTranslator first = translators.full();
            assertThat(translations(first)).isEqualTo(fromPairs());
            assertThat(translators.full().setup().model())
                    .isSameAs(first.setup().model());

            project.edit(project.removing(List.copyOf(project.pairs()).subList(0, 60)));

            assertThat(translations(translators.full())).isEqualTo(fromPairs()).isNotEqualTo(translations(first));
        }
    }
}
