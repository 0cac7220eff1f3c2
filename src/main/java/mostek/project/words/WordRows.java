package mostek.project.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.support.Counts;
import mostek.translate.doubt.Authority;
import mostek.translate.doubt.WordUse;
import mostek.translate.model.CitationForm;
import mostek.translate.model.Headwords;
import mostek.translate.model.LinkedTranslations;

/** Gathers the words of translated sentences into one row for each. */
public final class WordRows {
    /** A word in a set phrase counts for less, since an answer for the word alone seldom corrects the phrase. */
    private static final double WEIGHT_IN_SET_PHRASE = 0.2;

    /** A noun counts for more: one answer corrects all its occurrences more often than for a verb, whose sense varies. */
    private static final double WEIGHT_OF_NOUN = 2;

    /** The orders of the list. An answered word comes last in both. */
    public enum Order {
        /** By what an answer would gain. */
        GAIN(Comparator.comparingDouble(row -> -row.gain())),

        /** By how many pairs translate the word otherwise than most do. */
        INCONSISTENCY(Comparator.comparingInt(row -> -row.dissent()));

        @SuppressWarnings("ImmutableEnumChecker") // A comparator has no state.
        private final Comparator<WordRow> first;

        Order(Comparator<WordRow> first) {
            this.first = first;
        }

        public List<WordRow> sort(List<WordRow> rows) {
            return rows.stream()
                    .sorted(Comparator.comparing(WordRow::isAnswered)
                            .thenComparing(first)
                            .thenComparing(row -> -row.count())
                            .thenComparing(WordRow::word))
                    .toList();
        }
    }

    private record Occurrence(WordUse use, TranslatedSentence sentence) {}

    private WordRows() {}

    static List<WordRow> of(List<TranslatedSentence> sentences, Answers answers, TextSample sample) {
        Map<String, List<Occurrence>> places = new HashMap<>();
        sentences.forEach(sentence -> sentence.words()
                .forEach(use -> places.computeIfAbsent(use.word(), unseen -> new ArrayList<>())
                        .add(new Occurrence(use, sentence))));
        return Order.GAIN.sort(places.entrySet().stream()
                .map(each -> rowOf(
                        each.getValue(),
                        sample.countOf(
                                each.getValue().stream().map(Occurrence::use).toList()),
                        answers.isAnswered(each.getKey())))
                .toList());
    }

    private static WordRow rowOf(List<Occurrence> places, int count, boolean answered) {
        List<WordUse> uses = places.stream().map(Occurrence::use).toList();
        // The row describes the occurrences that no limited answer and no set phrase has settled.
        List<WordUse> open = firstOf(
                uses,
                use -> !use.inSetPhrase() && (answered || use.authority() != Authority.PERSON),
                use -> !use.inSetPhrase());
        Map<String, CitationForm> bySense = new HashMap<>();
        List<CitationForm> inUse = Counts.commonestFirst(open.stream()
                .map(WordUse::translation)
                .filter(form -> !form.isEmpty())
                .map(form -> bySense.computeIfAbsent(form.sense(), unseen -> form))
                .toList());
        WordUse usual = Collections.min(
                open,
                Comparator.comparing((WordUse use) -> !inUse.isEmpty()
                                && !use.translation()
                                        .sense()
                                        .equals(inUse.get(0).sense()))
                        .thenComparing(use -> use.authority() != Authority.NOBODY)
                        .thenComparing(WordUse::authority));
        double expected = places.stream()
                .filter(place -> !place.sentence.settled())
                .mapToDouble(place -> gainAt(place.use))
                .sum();
        return new WordRow(
                usual.word(),
                usual.tag(),
                count,
                inUse,
                answered ? Authority.PERSON : usual.authority(),
                answered
                        ? 0
                        : open.stream().mapToDouble(WordUse::doubt).average().orElseThrow(),
                answered ? 0 : expected * count / places.size(),
                choicesOf(uses, inUse),
                Counts.commonestFirst(
                        uses.stream().flatMap(use -> use.neighbours().stream()).toList()),
                places.stream().map(Occurrence::sentence).distinct().toList());
    }

    /**
     * The expected gain of an answer at one occurrence. A long word counts for more, as it has more letters to correct. The
     * doubt is cubed, since an answer for a word that is mostly right also overrides the right occurrences.
     */
    private static double gainAt(WordUse use) {
        return Math.pow(use.doubt(), 3)
                * use.word().length()
                * (Headwords.isNounTag(use.tag()) ? WEIGHT_OF_NOUN : 1)
                * (use.inSetPhrase() ? WEIGHT_IN_SET_PHRASE : 1);
    }

    /** Returns the uses that meet the first condition, or if there are none the second, or else all. */
    private static List<WordUse> firstOf(List<WordUse> uses, Predicate<WordUse> best, Predicate<WordUse> next) {
        return Stream.of(best, next)
                .map(test -> uses.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(uses);
    }

    /** Collects the possible translations from all uses, since a verb and its participle share a row but not their pairs. */
    private static List<WordRow.Choice> choicesOf(List<WordUse> uses, List<CitationForm> inUse) {
        Map<String, CitationForm> forms = new LinkedHashMap<>();
        Map<String, Set<Integer>> pairs = new HashMap<>();
        Set<String> listed = new HashSet<>();
        Set<LinkedTranslations> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        inUse.forEach(form -> forms.put(form.sense(), form));
        for (WordUse use : uses) {
            for (LinkedTranslations.Choice choice :
                    seen.add(use.linked()) ? use.linked().choices() : List.<LinkedTranslations.Choice>of()) {
                forms.putIfAbsent(choice.form().sense(), choice.form());
                pairs.computeIfAbsent(choice.form().sense(), unseen -> new TreeSet<>())
                        .addAll(choice.pairs());
            }
        }
        uses.stream().flatMap(use -> use.listed().stream()).forEach(form -> {
            forms.putIfAbsent(form.sense(), form);
            listed.add(form.sense());
        });
        Set<String> texts = new HashSet<>();
        return forms.values().stream()
                .map(form -> new WordRow.Choice(
                        form, List.copyOf(pairs.getOrDefault(form.sense(), Set.of())), listed.contains(form.sense())))
                .sorted(Comparator.comparing((WordRow.Choice choice) ->
                                inUse.isEmpty() || !choice.form().equals(inUse.get(0)))
                        .thenComparing(choice -> -choice.pairs().size()))
                .filter(choice -> texts.add(choice.form().text()))
                .toList();
    }
}
