package mostek.project.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.ProjectItem;
import mostek.rules.LinkChoice;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.RuleIndex;
import mostek.rules.RuleOccurrence;
import mostek.rules.RuleOrigin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCatalogueTest {
    @TempDir
    Path temp;

    private static List<String> described(RuleCatalogue catalogue) {
        return catalogue.listing().entries().stream()
                .flatMap(entry -> entry.sourced().origins().stream().map(origin -> entry.rule() + " " + origin))
                .sorted()
                .toList();
    }

    private static List<String> extracted(Project project) {
        return project.pairs().stream()
                .flatMap(pair -> pair.rules(LinkChoice.HARMLESS).stream()
                        .map(each -> each.rule() + " " + new RuleOrigin(pair.id(), each.location())))
                .sorted()
                .toList();
    }

    @Test
    void aRuleIsListedWithItsLinksAndFoundByItsSourceLemma() {
        try (Project project = Project.open(Fixtures.project(temp, Fixtures.CABLE, Fixtures.BUTTON))) {
            List<RuleEntry> entries = new RuleCatalogue(
                            Fixtures.learning(project).minimalRules())
                    .listing()
                    .entries();

            assertThat(entries)
                    .map(entry -> List.of(entry.rule(), entry.links()))
                    .hasSameElementsAs(Stream.of(Fixtures.CABLE, Fixtures.BUTTON)
                            .flatMap(pair -> Fixtures.rules(pair).stream())
                            .map(each -> List.of(each.rule(), each.links()))
                            .toList());
        }
        Sentence source = Sentence.of(List.of(new Token(0, "las", "lesen", "VERB", "", "", " ")));
        Pair pair = Pair.of(1, source, Sentence.ofForms(List.of("czytał")), Optional.empty());
        RuleIndex index = Fixtures.index(List.of(new AlignedPair(pair, Alignment.EMPTY.toggled(0, 0))));

        assertThat(index.entries().map(entry -> entry.first().sourceLemmas())).contains("lesen");
    }

    @Test
    void aCatalogueKeptThroughEditsHasWhatThePairsGive() {
        RandomPairs random = new RandomPairs(11, 5);
        try (Project project = Project.open(Fixtures.project(
                temp,
                IntStream.range(0, 12).mapToObj(id -> random.next(id + 1, 6)).toArray(AlignedPair[]::new)))) {
            RuleCatalogue kept = new RuleCatalogue(Fixtures.learning(project).minimalRules());
            for (AnnotatedPair pair : List.copyOf(project.pairs())) {
                Fixtures.setLinks(
                        project, pair.id(), pair.id() % 2 == 0 ? "main" : "other", random.links(pair.pair()), "link");

                assertThat(described(kept)).isEqualTo(extracted(project));
            }
        }
    }

    @Test
    void decisionsAndPinsAreSavedSurviveExtractionActOnBothEnginesAndCanBeUndone() {
        Rule rule = Fixtures.rules(Fixtures.BUTTON).stream()
                .map(RuleOccurrence::rule)
                .filter(each -> each.toString().startsWith("grüne"))
                .findFirst()
                .orElseThrow();
        try (Project project = Project.open(Fixtures.project(temp, Fixtures.CABLE, Fixtures.BUTTON))) {
            project.edit(project.items()
                    .reviewing(
                            "no",
                            List.of(rule),
                            review -> review.with(Review.State.REJECTED).commented("“Wrong”\\")));
            project.edit(project.items().pinning("a", "b"));
            Fixtures.setLinks(project, 2, "main", Alignment.EMPTY, "clear");
            project.undo();
            try (Project reread = Project.read(temp)) {
                assertThat(reread.items().reviews().all())
                        .containsExactly(new Review(rule, Review.State.REJECTED, "“Wrong”\\", false));
                assertThat(reread.items().pins()).containsExactly(new ProjectItem.Pin("a", "b"));
                assertThat(List.of(
                                Fixtures.learning(reread).translators().full(),
                                Fixtures.learning(reread).translators().plainWithout(Set.of())))
                        .noneMatch(each -> each.bestText(Fixtures.UNSEEN).contains("zielon"));
            }
            project.undo();
            project.undo();
            assertThat(Fixtures.learning(project).translators().full().bestText(Fixtures.UNSEEN))
                    .isEqualTo(Fixtures.UNSEEN_IN_POLISH);
            try (Project reread = Project.read(temp)) {
                assertThat(reread.items().reviews().all()).isEmpty();
            }
        }
    }
}
