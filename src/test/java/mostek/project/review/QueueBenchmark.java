package mostek.project.review;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.exchange.Sample;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plants wrong links in the device manual, and looks for the resulting rules in the queue. */
class QueueBenchmark {
    private static final int TRIALS = 30;
    private static final int PLANTED = 8;

    @TempDir
    Path temp;

    @Test
    void badRulesInTheTopTenth() {
        try (Project project = Project.open(Sample.DEVICE_MANUAL.copyIn(temp))) {
            RuleCatalogue catalogue = new RuleCatalogue(project);
            Set<Rule> good = catalogue.listing().entries().stream()
                    .filter(RuleEntry::isMinimal)
                    .map(RuleEntry::rule)
                    .collect(toSet());
            int bad = 0;
            int found = 0;
            int linksFound = 0;
            for (int trial = 0; trial < TRIALS; trial++) {
                plant(project, new Random(trial));
                List<RuleEntry> entries = catalogue.listing().entries();
                List<RuleEntry> queue =
                        RuleFilter.of(RuleFilter.Scope.NEEDS_A_LOOK).apply(entries, Reviews.NONE);
                List<RuleEntry> caught = queue.stream()
                        .limit(queue.size() / 10)
                        .filter(entry -> !good.contains(entry.rule()))
                        .toList();
                bad += (int) entries.stream()
                        .filter(entry -> entry.isMinimal() && !good.contains(entry.rule()))
                        .count();
                found += caught.size();
                linksFound += (int)
                        caught.stream().flatMap(RuleEntry::pairs).distinct().count();
                IntStream.range(0, PLANTED).forEach(edit -> project.undo());
            }
            assertThat(bad).isPositive();
            System.out.printf(
                    Locale.ROOT,
                    "FIGURE top tenth of the queue: %.1f%% of %d bad rules, and a bad rule for %.1f%% of the wrong links%n",
                    100.0 * found / bad,
                    bad,
                    100.0 * linksFound / TRIALS / PLANTED);
        }
    }

    /** In each of some pairs, one link is moved to another target word. */
    private static void plant(Project project, Random random) {
        List<AnnotatedPair> pairs = new ArrayList<>(project.pairs().stream()
                .filter(pair -> pair.usedLinks().links().size() > 2
                        && pair.pair().target().size() > 2)
                .toList());
        Collections.shuffle(pairs, random);
        for (AnnotatedPair pair : pairs.subList(0, PLANTED)) {
            Alignment links = pair.usedLinks();
            Link moved = links.links().get(random.nextInt(links.links().size()));
            int wrong = random.ints(100, 0, pair.pair().target().size())
                    .filter(word -> !links.joins(moved.source(), word))
                    .findFirst()
                    .orElseThrow();
            Fixtures.setLinks(
                    project,
                    pair.id(),
                    Project.DEFAULT_ANNOTATOR,
                    links.toggled(moved.source(), moved.target()).toggled(moved.source(), wrong),
                    "plant");
        }
    }
}
