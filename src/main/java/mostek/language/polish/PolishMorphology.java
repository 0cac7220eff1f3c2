package mostek.language.polish;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Morphology;
import mostek.language.morphology.NonWordReadings;
import mostek.language.morphology.Reading;
import mostek.language.morphology.WordList;
import mostek.language.text.Capitals;

/** Finds the readings of Polish words in Morfologik's dictionary, and guesses those of unknown words. */
public final class PolishMorphology implements Morphology {
    private static final int SHORTEST_KNOWN_ENDING = 5;
    private static final Pattern ROMAN = Pattern.compile("[IVX]{1,6}");
    private static final Inflection NOT_VOCATIVE = Inflection.of("nom", "gen", "dat", "acc", "ins", "loc");
    /** The order in which a word's readings are sorted. Before parsing, its neighbours see only the first. */
    private static final List<String> LIKELIEST_FIRST = List.of(
            "command", "prep", "comp", "conj", "self", "clitic", "mood", "part", "pron", "rel", "det", "num", "pred",
            "fin", "past", "future", "inf", "adv", "adj", "noun", "gerund", "passive", "active", "name");

    static final String DICTIONARY = "/morfologik/stemming/polish/polish.dict";

    private final WordList dictionary = WordList.of(DICTIONARY);
    private final Lexicon lexicon;
    private final List<ModelWord> models;
    private final Map<String, List<Reading>> atStart = new ConcurrentHashMap<>();
    private final Map<String, List<Reading>> inside = new ConcurrentHashMap<>();

    public PolishMorphology(Lexicon lexicon) {
        this.lexicon = lexicon;
        models = ModelWord.allOf(lexicon, "models");
    }

    @Override
    public Lexicon lexicon() {
        return lexicon;
    }

    @Override
    public List<Options> analyse(List<String> words) {
        List<Options> options = new ArrayList<>();
        boolean opening = true;
        for (String word : words) {
            boolean opens = opening;
            options.add(new Options(
                    (opens ? atStart : inside).computeIfAbsent(word, form -> readings(form, opens)), ""));
            opening = Capitals.precedesSentenceStart(word, opening);
        }
        return options;
    }

    private List<Reading> readings(String form, boolean opens) {
        List<Reading> readings = new ArrayList<>(NonWordReadings.readings(form));
        if (readings.isEmpty()) {
            readings.addAll(wordReadings(form, opens));
        } else if (readings.get(0).kind().equals("digits")) {
            readings.addAll(List.of(Reading.of(form, "ADJ", "ordinal"), Reading.of(form, "X", "figure")));
        }
        if (ROMAN.matcher(form).matches()) {
            readings.add(Reading.of(form, "ADJ", "ordinal"));
        }
        readings.sort(
                Comparator.<Reading>comparingInt(reading -> Math.floorMod(LIKELIEST_FIRST.indexOf(reading.kind()), 100))
                        .thenComparing(reading -> !lexicon.list("common").contains(reading.lemma())));
        return Reading.packed(readings);
    }

    private List<Reading> wordReadings(String form, boolean opens) {
        boolean dotted = form.endsWith(".");
        String word = dotted ? form.replace(".", "") : form;
        String lower = word.toLowerCase(Locale.ROOT);
        List<Reading> found = new ArrayList<>(lookup(lower));
        if (!word.equals(lower)) {
            Stream.of(word, Capitals.upperFirst(lower))
                    .distinct()
                    .map(this::lookup)
                    .forEach(found::addAll);
        }
        List<Reading> readings = new ArrayList<>(lexicon.revise(lower, found));
        if (dotted && readings.stream().anyMatch(reading -> reading.kind().equals("abbr"))) {
            readings.removeIf(reading -> !reading.kind().equals("abbr"));
        }
        boolean unknown = readings.isEmpty();
        if (unknown) {
            readings.addAll(guess(lower));
        }
        if (Capitals.startsUpper(word) && (unknown || !opens)) {
            readings.addAll(asNames(word, readings, unknown));
        } else if (unknown) {
            readings.addAll(List.of(Reading.of(word, "NOUN", "unknown"), Reading.of(word, "X", "foreign")));
        }
        return readings;
    }

    /** Adds readings for a capital inside a sentence: a noun may be a name, and any word the label of a button or menu. */
    private static List<Reading> asNames(String word, List<Reading> readings, boolean unknown) {
        if (!unknown
                && readings.stream().anyMatch(reading -> reading.kind().equals("imper"))
                && readings.stream()
                        .noneMatch(reading -> reading.kind().equals("name")
                                || (reading.kind().equals("noun")
                                        && reading.inflection().meets(Inflection.of("nom"))))) {
            return List.of(Reading.of(word, "PROPN", "command"));
        }
        if (readings.stream().anyMatch(reading -> reading.kind().equals("name"))) {
            return List.of(Reading.of(word, "PROPN", "label"));
        }
        return Stream.concat(
                        readings.stream()
                                .filter(reading -> reading.kind().equals("noun"))
                                .map(noun -> noun.as("PROPN", "title").withLemma(Capitals.upperFirst(noun.lemma()))),
                        Stream.of(Reading.of(word, "PROPN", unknown ? "unknown" : "label")))
                .toList();
    }

    /** Returns the lemmas of the common nouns that a form may be. A function word has none. */
    List<String> nounsFor(String form) {
        return lexicon.revise(form, lookup(form)).stream()
                .filter(reading ->
                        reading.tag().equals("NOUN") && reading.kind().equals("noun") && !lexicon.isListed(form))
                .map(Reading::lemma)
                .distinct()
                .toList();
    }

    private List<Reading> lookup(String form) {
        List<Reading> readings = Reading.merged(dictionary.lookup(form).stream()
                .flatMap(entry -> PolishTags.readings(entry).stream())
                .toList());
        // A vocative that is spelled like another case would only be one more reading to score, so it is dropped.
        return readings.stream()
                .map(reading -> reading.inflection().equals(Inflection.ANY)
                        ? reading
                        : reading.with(reading.inflection().narrowedBy(NOT_VOCATIVE)))
                .toList();
    }

    /** Inflects an unknown word like the longest known word that ends it, or else like a model word with its ending. */
    private List<Reading> guess(String word) {
        int lastPart = word.lastIndexOf('-') + 1;
        for (int start = Math.max(1, lastPart);
                start == lastPart || start <= word.length() - SHORTEST_KNOWN_ENDING;
                start++) {
            List<Reading> readings = like(word.substring(0, start), new ModelWord("", word.substring(start)));
            if (!readings.isEmpty()) {
                return readings;
            }
        }
        return models.stream()
                .filter(model -> model.fits(word))
                .findFirst()
                .map(model -> like(model.stemOf(word), model))
                .orElse(List.of());
    }

    private List<Reading> like(String stem, ModelWord model) {
        String modelStem = model.stem();
        return lookup(model.word()).stream()
                .filter(reading -> Set.of("NOUN", "ADJ", "VERB", "ADV").contains(reading.tag())
                        && !reading.kind().equals("abbr"))
                .filter(reading -> reading.lemma().startsWith(modelStem))
                .map(reading -> reading.withLemma(stem + reading.lemma().substring(modelStem.length())))
                .toList();
    }
}
