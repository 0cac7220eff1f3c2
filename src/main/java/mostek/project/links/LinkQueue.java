package mostek.project.links;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.align.LinkFault;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Token;
import mostek.corpus.WordRef;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Progress;
import mostek.project.drafts.SourceDocument;
import mostek.project.learning.Learning;
import mostek.project.learning.SuggestionUpdater;
import mostek.project.learning.Suggestions;

/**
 * Ranks the links to check in the unfinished pairs, including missing links. All links between the same two words are one
 * question. After an edit, only the changed pairs are examined again. One thread at a time uses it.
 */
public final class LinkQueue {
    /** At most this many pairs are examined, for speed. Later ones follow as these are finished. */
    private static final int MOST_PAIRS = 5000;

    private static final int MOST_OCCURRENCES = 40;

    /** A link to a function word counts for less, since it changes a preposition at most. */
    private static final double WEIGHT_OF_FUNCTION_WORD = 0.25;

    private final Learning learning;
    private final Map<Integer, Examined> examined = new ConcurrentHashMap<>();

    /**
     * The question whether two words translate each other, for the occurrences in which the source word has the same other
     * links. Each occurrence has all links of the source word, including the one in question.
     *
     * @param target the lemma in question, in lower case
     * @param missing whether the two words have no link there yet
     * @param others the lemmas that the source word is linked to besides
     * @param chance the probability that an occurrence has this fault
     * @param effect how much an answer is expected to change translations
     */
    public record Question(
            String source,
            String target,
            boolean missing,
            Set<String> others,
            List<LinkedOccurrence> occurrences,
            double chance,
            double effect) {
        /** Identifies the question, even when its occurrences change. */
        public List<Object> key() {
            return List.of(source, target, missing, others);
        }
    }

    private record Examined(AnnotatedPair pair, List<Suspect> words) {}

    /** A source word with its links, its most probable fault, and its expected number of faults. */
    private record Suspect(LinkedOccurrence place, LinkFault likeliest, double faults) {
        Token word() {
            return place.word().token(place.pair().pair());
        }

        String lemmaAt(Link link) {
            return place.word().across(link).token(place.pair().pair()).key();
        }

        Set<String> others() {
            return place.links().stream()
                    .filter(link -> !link.joins(
                            likeliest.link().source(), likeliest.link().target()))
                    .map(this::lemmaAt)
                    .collect(toSet());
        }
    }

    public LinkQueue(Learning learning) {
        this.learning = learning;
    }

    /**
     * Returns the questions, those with most effect first. A word counts for more if it is frequent in the document and rare
     * in the pairs.
     */
    public List<Question> questions(String annotator, Optional<SourceDocument> document, Progress progress) {
        List<AnnotatedPair> open = learning.project().pairs().stream()
                .filter(pair -> SuggestionUpdater.isOpen(pair)
                        && !pair.suggested().isEmpty()
                        && pair.hasNoWorkByOthers(annotator))
                .limit(MOST_PAIRS)
                .toList();
        Map<String, Long> inPairs = stems(open.stream().flatMap(pair -> pair.pair().source().forms().stream()));
        Map<String, Long> inDocument = stems(document.stream()
                .flatMap(own -> own.rows().stream())
                .flatMap(row -> Stream.of(row.source().split("[^\\p{L}-]+"))));
        Suggestions.Current suggester = learning.suggestions().current(progress);
        return progress.map(tr("Checking the links"), open, pair -> examine(pair, annotator, suggester)).stream()
                .flatMap(each -> each.words.stream())
                .collect(groupingBy(
                        each -> List.of(
                                each.word().key(),
                                each.lemmaAt(each.likeliest.link()),
                                each.likeliest.missing(),
                                each.others()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(group -> {
                    String stem = stemOf(group.get(0).word().form());
                    return questionOf(
                            group, 1 + inDocument.getOrDefault(stem, 0L) / (double) inPairs.getOrDefault(stem, 1L));
                })
                .sorted(Comparator.comparingDouble(question -> -question.effect))
                .toList();
    }

    private Map<String, Long> stems(Stream<String> forms) {
        return forms.collect(groupingBy(this::stemOf, Collectors.counting()));
    }

    private String stemOf(String form) {
        return learning.languages().source().withoutEndings(form.toLowerCase(Locale.ROOT));
    }

    @SuppressWarnings("ReferenceEquality") // An edit replaces a pair.
    private Examined examine(AnnotatedPair pair, String annotator, Suggestions.Current suggester) {
        Examined known = examined.get(pair.id());
        if (known == null || known.pair != pair) {
            known = new Examined(pair, suspectsIn(pair, annotator, suggester));
            examined.put(pair.id(), known);
        }
        return known;
    }

    /** Finds the source words with doubtful links. A word that the annotator has linked is not asked about again. */
    private static List<Suspect> suspectsIn(AnnotatedPair pair, String annotator, Suggestions.Current suggester) {
        Annotation work = pair.workOf(annotator);
        Alignment links = pair.completedLinksOf(annotator);
        ToDoubleFunction<LinkFault> weight =
                fault -> fault.chance() * (fault.joinsContent() ? 1 : WEIGHT_OF_FUNCTION_WORD);
        return suggester.faultsIn(pair.pair(), work, links).stream()
                .collect(groupingBy(
                        fault -> WordRef.inSource(fault.link().source()), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(word -> !work.links().touches(word.getKey()))
                .map(word -> {
                    LinkFault likeliest = Collections.max(word.getValue(), Comparator.comparingDouble(weight));
                    List<Link> own = links.with(List.of(likeliest.link())).linksOf(word.getKey());
                    return new Suspect(
                            new LinkedOccurrence(pair, word.getKey(), own, false, pair.suggested()),
                            likeliest,
                            word.getValue().stream().mapToDouble(weight).sum());
                })
                .toList();
    }

    /**
     * Makes one question of similar occurrences. They are mostly right or wrong together, so many faint doubts count for
     * less than their sum.
     */
    private static Question questionOf(List<Suspect> group, double weight) {
        Suspect first = group.get(0);
        List<Suspect> shown = group.stream()
                .sorted(Comparator.comparingDouble(each -> -each.faults))
                .limit(MOST_OCCURRENCES)
                .toList();
        return new Question(
                first.word().lemma().isEmpty()
                        ? first.word().form()
                        : first.word().lemma(),
                first.lemmaAt(first.likeliest.link()),
                first.likeliest.missing(),
                first.others(),
                shown.stream().map(Suspect::place).toList(),
                shown.stream()
                        .mapToDouble(each -> each.likeliest.chance())
                        .average()
                        .orElseThrow(),
                weight
                        * shown.stream()
                                .mapToDouble(each -> each.faults * Math.sqrt(each.likeliest.chance()))
                                .sum());
    }
}
