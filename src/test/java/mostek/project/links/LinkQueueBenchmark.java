package mostek.project.links;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Languages;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.formats.ReadOptions;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Progress;
import mostek.project.exchange.Importer;
import mostek.project.exchange.ParallelFiles;
import mostek.project.learning.Learning;
import mostek.project.learning.SuggestionUpdater;
import mostek.project.learning.TestSet;
import mostek.translate.SharedCorpora;
import mostek.translate.model.Headwords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A simulated annotator, who knows the printer's model-labelled links, answers the queue or finishes pairs in order. */
class LinkQueueBenchmark {
    private static final int DECISIONS = 100;
    private static final String NAME = Project.DEFAULT_ANNOTATOR;

    @TempDir
    Path temp;

    private List<Alignment> gold = List.of();

    private interface Annotator {
        void work(Learning learning, Runnable catchUp);
    }

    @Test
    void aHundredDecisions() throws IOException {
        gold = Files.readAllLines(Fixtures.shared("printer/gold.links")).stream()
                .map(Fixtures::links)
                .toList();
        long start = run("no work", (learning, catchUp) -> {});
        long left = run("the queue", this::answerQueue);
        run("pairs in order", this::finishInOrder);
        assertThat(left).isLessThanOrEqualTo(start * 3 / 5);
    }

    private long run(String name, Annotator annotator) {
        List<AlignedPair> pairs = new ArrayList<>();
        new ParallelFiles(
                        Fixtures.shared("printer/source.txt"),
                        Fixtures.shared("printer/target.txt"),
                        Optional.empty(),
                        true,
                        ReadOptions.DETECT)
                .read(Languages.GERMAN_POLISH, warning -> {}, pairs::add);
        try (Project project = Importer.openOrCreate(temp.resolve(name), Languages.GERMAN_POLISH)) {
            Learning learning = Fixtures.learning(project);
            new Importer(pairs, Importer.Options.DEFAULT)
                    .parsed(incoming -> learning.parsers().both(incoming, Progress.SILENT), Progress.SILENT)
                    .into(project);
            SuggestionUpdater updater = Fixtures.updater(project);
            updater.update();
            annotator.work(learning, updater::update);
            long errors = project.pairs().stream()
                    .flatMap(pair -> errorsIn(pair).filter(link -> joinsContent(pair.pair(), link)))
                    .count();
            TestSet set = TestSet.of(project, SharedCorpora.rows("printer/dev.tsv"));
            System.out.printf(
                    Locale.ROOT,
                    "FIGURE %s: %d errors between content words, %d in all; chrF %.1f%n",
                    name,
                    errors,
                    project.pairs().stream().flatMap(this::errorsIn).count(),
                    set.evaluate(learning.translators().without(set.inProject()), Progress.SILENT)
                            .scores()
                            .chrF());
            updater.end();
            return errors;
        }
    }

    /** A possible link is neither wrong nor missing. */
    private Stream<Link> errorsIn(AnnotatedPair pair) {
        Alignment links = pair.completedLinksOf(NAME);
        Alignment right = gold.get(pair.id() - 1);
        return Stream.concat(
                links.without(right::joins).links().stream(), right.sureOnly().without(links::joins).links().stream());
    }

    private static boolean joinsContent(Pair pair, Link link) {
        return Stream.of(
                        pair.source().tokens().get(link.source()),
                        pair.target().tokens().get(link.target()))
                .allMatch(word -> Headwords.isContentTag(word.tag()));
    }

    /** One decision settles the word of a question, in the places that agree with the first. The others come again. */
    private void answerQueue(Learning learning, Runnable catchUp) {
        Project project = learning.project();
        LinkQueue queue = new LinkQueue(learning);
        long clicks = 0;
        for (int count = 0; count < DECISIONS; count++) {
            LinkQueue.Question question =
                    queue.questions(NAME, Optional.empty(), Progress.SILENT).get(0);
            Set<String> right = rightFor(question.occurrences().get(0));
            List<LinkedOccurrence> alike = question.occurrences().stream()
                    .filter(place -> rightFor(place).equals(right))
                    .toList();
            clicks += question.occurrences().size()
                    - alike.size()
                    + Stream.concat(right.stream(), question.others().stream())
                            .filter(lemma -> !lemma.equals(question.target())
                                    && right.contains(lemma)
                                            != question.others().contains(lemma))
                            .count();
            project.edit(new LinkDecisions(project, NAME).linkingTo(alike, right));
            catchUp.run();
        }
        System.out.println("FIGURE beside one key for each decision, that takes " + clicks + " clicks");
    }

    private Set<String> rightFor(LinkedOccurrence place) {
        return gold.get(place.pair().id() - 1).linksOf(place.word()).stream()
                .map(link ->
                        place.word().across(link).token(place.pair().pair()).key())
                .collect(toSet());
    }

    /** Each link that is drawn or removed is one edit, and reading or finishing a pair counts for nothing. */
    private void finishInOrder(Learning learning, Runnable catchUp) {
        Project project = learning.project();
        int id = 1;
        for (long edits = 0; edits < DECISIONS; id++) {
            AnnotatedPair pair = project.pair(id).orElseThrow();
            Alignment right = gold.get(id - 1);
            edits += errorsIn(pair).count();
            Fixtures.work(
                    project,
                    id,
                    NAME,
                    work -> work.rejecting(pair.suggested().links())
                            .linking(right.links())
                            .marked(Annotation.Status.DONE));
            catchUp.run();
        }
        System.out.println("FIGURE that finishes " + (id - 1) + " pairs");
    }
}
