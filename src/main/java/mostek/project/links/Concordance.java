package mostek.project.links;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.align.Suggestion;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.corpus.WordRef;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.project.learning.Suggestions;

/** A word's occurrences in other pairs, grouped by what it is linked to there, or what is suggested for it. */
public record Concordance(List<Group> groups, int occurrences) {
    public static final int MOST_LINES = 300;

    /** The occurrences that are linked to the same lemmas. {@code lemmas} is empty for those with no link. */
    public record Group(String lemmas, List<LinkedOccurrence> lines) {}

    /** Groups the word's first {@link #MOST_LINES} occurrences, with the largest group first and the unlinked ones last. */
    public static Concordance of(Learning learning, Pair here, WordRef word, String annotator) {
        String key = word.token(here).key();
        Map<String, List<LinkedOccurrence>> groups = new LinkedHashMap<>();
        int found = 0;
        for (AnnotatedPair pair : learning.project().pairs()) {
            List<Token> tokens = word.sentence(pair.pair()).tokens();
            for (int position = 0; position < tokens.size(); position++) {
                if (pair.id() != here.id()
                        && tokens.get(position).key().equals(key)
                        && !pair.isBad()
                        && ++found <= MOST_LINES) {
                    LinkedOccurrence line =
                            line(learning.suggestions(), pair, new WordRef(word.source(), position), annotator);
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

    private static LinkedOccurrence line(Suggestions suggestions, AnnotatedPair pair, WordRef word, String annotator) {
        Annotation own = pair.workOf(annotator);
        Optional<Alignment> drawn = Stream.concat(
                        Stream.of(own.links()).filter(links -> links.touches(word) || !own.isUnfinished()),
                        pair.finishedLinks().values().stream())
                .findFirst();
        if (drawn.isPresent()) {
            return new LinkedOccurrence(pair, word, drawn.get().linksOf(word), true, Alignment.EMPTY);
        }
        Alignment suggested = pair.suggested().isEmpty() || !pair.hasNoWorkByOthers(annotator)
                ? Suggestion.links(suggestions.forPair(pair, annotator, Progress.SILENT))
                : pair.suggested();
        return new LinkedOccurrence(pair, word, own.pending(suggested).linksOf(word), false, suggested);
    }
}
