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

/** One person's decision on a word's links in many pairs, as one step of undo. */
public record LinkDecisions(Project project, String annotator) {
    private static final int MOST_DESTINATIONS = 10;

    /** A lemma that the word could be linked to instead, and the number of places that have it. */
    public record Destination(String lemma, int places) {}

    public Edit confirming(List<WordPlace> places) {
        return editing(places, (work, place) -> work.linking(place.links()))
                .named(tr("confirming a word in {0} {0|place|places}", places.size()));
    }

    public Edit rejecting(List<WordPlace> places) {
        return editing(places, (work, place) -> work.rejecting(place.links()))
                .named(tr("rejecting a link in {0} {0|place|places}", places.size()));
    }

    /** A place whose other sentence lacks the lemma is left alone. */
    public Edit moving(List<WordPlace> places, String lemma) {
        return linkingTo(
                places.stream()
                        .filter(place -> place.wordWith(lemma).isPresent())
                        .toList(),
                Set.of(lemma));
    }

    /** Links the word to these lemmas, and to no other. With none, it has no counterpart. */
    public Edit linkingTo(List<WordPlace> places, Set<String> lemmas) {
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

    /** The same, and a word that had one of these lemmas gets the freed word in exchange, as links mostly go wrong crosswise. */
    public Edit exchanging(List<WordPlace> places, Set<String> lemmas) {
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

    /** Those that most of the places have come first, and of those the ones that no other word is linked to. */
    public static List<Destination> destinationsOf(List<WordPlace> places) {
        Map<String, Integer> counts = new TreeMap<>();
        Map<String, Integer> taken = new HashMap<>();
        for (WordPlace place : places) {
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
                .sorted(Comparator.comparingInt((Destination each) -> -each.places)
                        .thenComparingInt(each -> taken.getOrDefault(each.lemma, 0)))
                .limit(MOST_DESTINATIONS)
                .toList();
    }

    /** Each pair also keeps its other suggestions, so that one decided link does not become all that it teaches. */
    private Edit editing(List<WordPlace> places, BiFunction<Annotation, WordPlace, Annotation> change) {
        Map<Integer, AnnotatedPair> before = new TreeMap<>();
        Map<Integer, AnnotatedPair> after = new TreeMap<>();
        for (WordPlace place : places) {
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
