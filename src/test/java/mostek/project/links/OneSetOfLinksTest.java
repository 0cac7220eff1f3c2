package mostek.project.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Progress;
import mostek.project.learning.SuggestionUpdater;
import mostek.rules.Basis;
import mostek.rules.LinkChoice;
import mostek.rules.SourcedRule;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OneSetOfLinksTest {
    private static final String NAME = Project.DEFAULT_ANNOTATOR;

    @TempDir
    Path temp;

    private Project project;
    private SuggestionUpdater updater;

    @BeforeEach
    void openUnlinkedPairs() {
        project =
                Project.openForWork(Fixtures.project(temp, Fixtures.corpus("""
                Die Lampe blinkt. | Lampa miga.
                Wechseln Sie die Lampe. | Wymień lampę.
                Die Lampe leuchtet. | Lampa świeci.
                Prüfen Sie die Lampe. | Sprawdź lampę.
                Prüfen Sie die Adresse. | Sprawdź adres komputera.
                """).toArray(AlignedPair[]::new)));
        updater = Fixtures.updater(project);
    }

    @AfterEach
    void close() {
        updater.end();
        project.close();
    }

    private String links(int pair) {
        return project.pair(pair).orElseThrow().usedLinks().toString();
    }

    private String translated(String german) {
        return Fixtures.learning(project).translators().full().bestText(german);
    }

    private List<LinkedOccurrence> otherPlacesOfLampe() {
        return Concordance.of(
                        Fixtures.learning(project),
                        project.pair(1).orElseThrow().pair(),
                        WordRef.inSource(1),
                        NAME)
                .groups()
                .get(0)
                .lines();
    }

    @Test
    void pairsWithNoLinksTeachAtOnceAndNothingIsWrittenUntilSomeoneEdits() throws IOException {
        Map<String, String> before = Fixtures.contents(temp);
        Fixtures.learning(project).minimalRules().index();

        updater.update();

        assertThat(translated("Prüfen Sie die Lampen.")).isEqualTo("Sprawdź lampy.");
        assertThat(project.history().nextUndo()).isEmpty();
        project.close();
        assertThat(Fixtures.contents(temp)).isEqualTo(before);
        project = Project.openForWork(temp);
        assertThat(Fixtures.learning(project).minimalRules().index().size()).isZero();
    }

    @Test
    void aRejectionReachesTheOtherPairsAndTheDiskAndSoDoesItsUndo() {
        updater.update();

        Fixtures.work(project, 1, NAME, work -> work.rejecting(List.of(Link.sure(1, 0))));
        updater.update();

        assertThat(links(2)).doesNotContain("3-1");
        assertThat(translated("Prüfen Sie die Lampen.")).doesNotContain("lampy");
        try (Project stored = Project.read(temp)) {
            assertThat(stored.pairs().stream().map(AnnotatedPair::usedLinks))
                    .containsExactlyElementsOf(project.pairs().stream()
                            .map(AnnotatedPair::usedLinks)
                            .toList());
        }
        project.undo();
        updater.update();
        assertThat(links(2)).contains("3-1");
        assertThat(project.history().nextUndo()).isEmpty();
    }

    @Test
    void manyLinksAreMovedAsOneStepOfUndo() {
        updater.update();
        List<LinkedOccurrence> places = otherPlacesOfLampe();
        assertThat(places).hasSize(3);
        assertThat(LinkDecisions.destinationsOf(places))
                .map(LinkDecisions.Destination::lemma)
                .containsExactlyInAnyOrder("wymienić", "świecić", "sprawdzić");

        project.edit(new LinkDecisions(project, NAME).moving(places, "sprawdzić"));

        assertThat(links(4)).contains("3-0").doesNotContain("3-1");
        assertThat(links(2)).contains("3-1");
        project.undo();
        project.edit(new LinkDecisions(project, NAME).rejecting(places));
        assertThat(List.of(links(2), links(4))).noneMatch(left -> left.contains("3-1"));
        project.undo();
        assertThat(List.of(links(2), links(4))).allMatch(left -> left.contains("3-1"));
    }

    @Test
    void theQueueGroupsAMissingLinkOverItsPairsAndDoesNotAskAgain() {
        updater.update();
        List<AnnotatedPair> some =
                Stream.of(2, 4).map(id -> project.pair(id).orElseThrow()).toList();
        project.suggest(
                some,
                some.stream()
                        .map(pair -> pair.suggested().without(link -> link.source() == 3))
                        .toList());
        LinkQueue queue = new LinkQueue(Fixtures.learning(project));

        LinkQueue.Question first =
                queue.questions(NAME, Optional.empty(), Progress.SILENT).get(0);

        assertThat(first.key()).containsExactly("Lampe", "lampa", true, Set.of());
        assertThat(first.occurrences()).hasSize(2);
        project.edit(new LinkDecisions(project, NAME).linkingTo(first.occurrences(), Set.of("lampa")));
        assertThat(links(2)).contains("3-1");
        assertThat(queue.questions(NAME, Optional.empty(), Progress.SILENT))
                .noneMatch(question -> question.key().equals(first.key()));
    }

    @Test
    void aWordWithNoCounterpartIsInNoRuleButStaysInItsOwnSentence() {
        Fixtures.setLinks(project, 5, NAME, Fixtures.links("0-0 3-1 4-3"), "link");
        Supplier<List<SourcedRule>> rules = () ->
                Fixtures.learning(project).translators().inventory(project.pairs()).rulesOfPairs(() -> false).stream()
                        .filter(rule ->
                                rule.basis() != Basis.MEMORY && rule.toString().contains("komputera"))
                        .toList();
        assertThat(rules.get()).isNotEmpty();

        Fixtures.work(project, 5, NAME, work -> work.withAlone(WordRef.inTarget(2), true));

        AnnotatedPair pair = project.pair(5).orElseThrow();
        assertThat(rules.get()).isEmpty();
        assertThat(pair.rules(LinkChoice.HARMLESS))
                .noneMatch(each -> each.rule().toString().contains("komputera"))
                .filteredOn(each -> !each.rule().isDiscard())
                .allMatch(each ->
                        pair.pair().tree().label(each.node()).equals(each.rule().root()));
        assertThat(translated("Prüfen Sie die Adresse nicht.")).isEqualTo("Nie sprawdzaj adresu.");
        assertThat(translated("Prüfen Sie die Adresse.")).isEqualTo("Sprawdź adres komputera.");
    }
}
