package mostek.project.learning;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import mostek.align.Suggestion;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.corpus.WordRef;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;

/** A word's occurrences in other pairs, grouped by what it is linked to there, or what is suggested for it. */
public record Concordance(List<Group> groups, int occurrences) {
    public static final int MOST_LINES = 300;

    /**
     * One occurrence.
     *
     * @param confirmed a person drew the links; otherwise they are suggested
     * @param suggested all suggestions for the pair
     */
    public record Line(AnnotatedPair pair, WordRef word, List<Link> links, boolean confirmed, Alignment suggested) {
        public List<WordRef> counterparts() {
            return links.stream().map(word::across).toList();
        }
    }

    /** The lemmas of the counterparts are empty for the occurrences with no link. */
    public record Group(String lemmas, List<Line> lines) {}

    /** Commonest first, from the first {@link #MOST_LINES} occurrences. */
    public static Concordance of(Learning learning, Pair here, WordRef word, String annotator) {
        String key = word.token(here).key();
        Map<String, List<Line>> groups = new LinkedHashMap<>();
        int found = 0;
        for (AnnotatedPair pair : learning.project().pairs()) {
            List<Token> tokens = word.sentence(pair.pair()).tokens();
            for (int position = 0; position < tokens.size(); position++) {
                if (pair.id() != here.id()
                        && tokens.get(position).key().equals(key)
                        && !pair.isBad()
                        && ++found <= MOST_LINES) {
                    Line line = line(learning.suggestions(), pair, new WordRef(word.source(), position), annotator);
                    groups.computeIfAbsent(
                                    line.counterparts().stream()
                                            .map(other ->
                                                    other.token(pair.pair()).key())
                                            .collect(joining(" ")),
                                    lemmas -> new ArrayList<>())
                            .add(line);
                }
            }
        }
        return new Concordance(
                groups.entrySet().stream()
                        .map(entry -> new Group(entry.getKey(), entry.getValue()))
                        .sorted(Comparator.<Group, Boolean>comparing(
                                        group -> group.lemmas().isEmpty())
                                .thenComparingInt(group -> -group.lines().size()))
                        .toList(),
                found);
    }

    private static Line line(Suggestions suggestions, AnnotatedPair pair, WordRef word, String annotator) {
        Annotation own = pair.workOf(annotator);
        Optional<Alignment> drawn = Stream.concat(
                        Stream.of(own.links()).filter(links -> links.touches(word) || !own.isUnfinished()),
                        pair.finishedLinks().values().stream())
                .findFirst();
        if (drawn.isPresent()) {
            return new Line(pair, word, drawn.get().linksOf(word), true, Alignment.EMPTY);
        }
        Alignment suggested = Suggestion.links(suggestions.forPair(pair, annotator, Progress.SILENT));
        return new Line(pair, word, own.pending(suggested).linksOf(word), false, suggested);
    }

    /** Each pair also keeps its other suggestions, so that one confirmed link does not become all that it teaches. */
    public static Edit confirming(Project project, List<Line> lines, String annotator) {
        Map<Integer, AnnotatedPair> before = new TreeMap<>();
        Map<Integer, AnnotatedPair> after = new TreeMap<>();
        for (Line line : lines) {
            project.pair(line.pair().id())
                    .filter(now -> now.pair().equals(line.pair().pair()))
                    .ifPresent(now -> {
                        before.put(now.id(), now);
                        AnnotatedPair last = after.getOrDefault(now.id(), now);
                        after.put(
                                now.id(),
                                last.withSuggested(line.suggested())
                                        .withWork(
                                                annotator,
                                                last.workOf(annotator).linking(line.links())));
                    });
        }
        return new Edit(
                tr("confirming a word in {0} {0|pair|pairs}", after.size()),
                List.copyOf(before.values()),
                List.copyOf(after.values()));
    }
}
