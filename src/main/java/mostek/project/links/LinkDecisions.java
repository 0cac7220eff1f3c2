package mostek.project.links;

import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.corpus.WordRef;
import mostek.language.text.Capitals;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;

/** Makes the edits that apply one person's decision on a word's links to many occurrences, each as one step of undo. */
public record LinkDecisions(Project project, String annotator) {
    private static final int MOST_DESTINATIONS = 10;

    /** A lemma that the word could be linked to instead, and the number of occurrences whose pair has it. */
    public record Destination(String lemma, int occurrences) {}

    public Edit confirming(List<LinkedOccurrence> places) {
        return editing(places, (work, place) -> work.linking(place.links()))
                .named(tr("confirming a word in {0} {0|place|places}", places.size()));
    }

    public Edit rejecting(List<LinkedOccurrence> places) {
        return editing(places, (work, place) -> work.rejecting(place.links()))
                .named(tr("rejecting a link in {0} {0|place|places}", places.size()));
    }

    /** Links the word to this lemma instead. An occurrence whose other sentence lacks the lemma is left alone. */
    public Edit moving(List<LinkedOccurrence> places, String lemma) {
        return linkingTo(
                places.stream()
                        .filter(place -> place.wordWith(lemma).isPresent())
                        .toList(),
                Set.of(lemma));
    }

    /** Links the word to these lemmas, and to no other. With none, it has no counterpart. */
    public Edit linkingTo(List<LinkedOccurrence> places, Set<String> lemmas) {
        return editing(
                        places,
                        (work, place) -> work.rejecting(place.links())
                                .linking(lemmas.stream()
                                        .flatMap(lemma -> place.wordWith(lemma).stream())
                                        .map(place.word()::linkTo)
                                        .toList())
                                .withAlone(place.word(), lemmas.isEmpty()))
                .named(tr("linking a word in {0} {0|place|places}", places.size()));
    }

    /**
     * Links the word to these lemmas, and gives its old counterparts to the words that had them, since wrong links are
     * mostly swapped in pairs.
     */
    public Edit exchanging(List<LinkedOccurrence> places, Set<String> lemmas) {
        return editing(places, (work, place) -> {
                    List<WordRef> wanted = lemmas.stream()
                            .flatMap(lemma -> place.wordWith(lemma).stream())
                            .toList();
                    List<Link> others = wanted.stream()
                            .flatMap(word -> place.pair().usedLinks().linksOf(word).stream())
                            .filter(link -> !wanted.stream()
                                    .map(place.word()::linkTo)
                                    .toList()
                                    .contains(link))
                            .toList();
                    Stream<Link> freed = others.stream()
                            .map(link -> wanted.get(0).across(link))
                            .flatMap(loser -> place.counterparts().stream().map(loser::linkTo));
                    return work.rejecting(place.links())
                            .rejecting(others)
                            .linking(Stream.concat(wanted.stream().map(place.word()::linkTo), freed)
                                    .toList());
                })
                .named(tr("linking a word in {0} {0|place|places}", places.size()));
    }

    /** The lemmas that the word could be linked to instead: first those in most of the pairs, then those with no other link. */
    public static List<Destination> destinationsOf(List<LinkedOccurrence> places) {
        Map<String, Integer> counts = new TreeMap<>();
        Map<String, Integer> taken = new HashMap<>();
        for (LinkedOccurrence place : places) {
            Pair pair = place.pair().pair();
            (place.word().source() ? pair.target() : pair.source())
                    .tokens().stream()
                            .map(Token::key)
                            .distinct()
                            .filter(Capitals::isWordLike)
                            .forEach(lemma -> place.wordWith(lemma)
                                    .filter(other -> !place.counterparts().contains(other))
                                    .ifPresent(other -> {
                                        counts.merge(lemma, 1, Integer::sum);
                                        taken.merge(lemma, place.suggested().touches(other) ? 1 : 0, Integer::sum);
                                    }));
        }
        return counts.entrySet().stream()
                .map(each -> new Destination(each.getKey(), each.getValue()))
                .sorted(Comparator.comparingInt((Destination each) -> -each.occurrences)
                        .thenComparingInt(each -> taken.getOrDefault(each.lemma, 0)))
                .limit(MOST_DESTINATIONS)
                .toList();
    }

    /**
     * Applies a change to each occurrence. A pair keeps its other suggestions, or the one decided link would be its whole
     * alignment.
     */
    private Edit editing(List<LinkedOccurrence> places, BiFunction<Annotation, LinkedOccurrence, Annotation> change) {
        Map<Integer, AnnotatedPair> before = new TreeMap<>();
        Map<Integer, AnnotatedPair> after = new TreeMap<>();
        for (LinkedOccurrence place : places) {
            project.pair(place.pair().id())
                    .filter(now -> now.pair().equals(place.pair().pair()))
                    .ifPresent(now -> {
                        before.put(now.id(), now);
                        AnnotatedPair last = after.getOrDefault(
                                now.id(), now.suggested().isEmpty() ? now.withSuggested(place.suggested()) : now);
                        after.put(now.id(), last.withWork(annotator, change.apply(last.workOf(annotator), place)));
                    });
        }
        return new Edit("", List.copyOf(before.values()), List.copyOf(after.values()));
    }
}
