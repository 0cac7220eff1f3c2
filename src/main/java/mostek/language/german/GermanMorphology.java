package mostek.language.german;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Morphology;
import mostek.language.morphology.NonWordReadings;
import mostek.language.morphology.Reading;
import mostek.language.morphology.WordList;
import mostek.language.text.Capitals;
import mostek.support.Derived;
import mostek.support.Recent;

/** Finds the readings of German words. The tagger's choice is a hint to the parser, and adds a reading if none has its tag. */
public final class GermanMorphology implements Morphology {
    private static final Map<String, String> KIND_OF_TAG = Map.of(
            "NOUN", "unknown", "PROPN", "label", "ADJ", "adj", "ADV", "adv", "VERB", "fin", "NUM", "num", "X",
            "foreign");

    private static final Pattern PREFIXED_PARTICIPLE =
            Pattern.compile("(ab|an|auf|aus|ein|mit|nach|um|vor|weg|zu)(ge.{3,})");
    static final String DICTIONARY = "/org/languagetool/resource/de/german.dict";

    private final WordList dictionary = WordList.of(DICTIONARY);
    private final Lexicon lexicon;
    private final Compounds compounds;
    private final UnlistedWords unlisted;
    private final Recent<Query, List<Reading>> known =
            new Recent<>(16, query -> readings(query.word, query.hint, query.opens));
    private final Recent<String, List<Reading>> listed = new Recent<>(15, this::listed);
    private final Recent<String, Optional<String>> verbs = new Recent<>(12, this::findVerbOf);
    private final Recent<String, Boolean> nominalised = new Recent<>(12, this::isListedOnlyAsNominalised);
    private final Map<String, Boolean> infinitives = new ConcurrentHashMap<>();
    private final Supplier<GermanTagger> tagger = Derived.once(GermanTagger::new);

    private record Query(String word, String hint, boolean opens) {}

    public GermanMorphology(Lexicon lexicon) {
        this.lexicon = lexicon;
        compounds = new Compounds(lexicon);
        unlisted = new UnlistedWords(lexicon, this::lookup);
    }

    @Override
    public Lexicon lexicon() {
        return lexicon;
    }

    @Override
    public Optional<String> withPrefix(String prefix, String verb) {
        return Optional.of(prefix + verb)
                .filter(joined -> unlisted.isVerb(joined)
                        || infinitives.computeIfAbsent(
                                joined,
                                word -> dictionary.lookup(word).stream()
                                        .anyMatch(entry -> entry.tag().startsWith("VER:INF"))));
    }

    @Override
    public String lastPartOf(String word) {
        List<String> parts = compounds.split(word);
        return parts.get(parts.size() - 1);
    }

    @Override
    public boolean isNominalisedAdjective(String word) {
        return nominalised.of(word);
    }

    private boolean isListedOnlyAsNominalised(String word) {
        List<WordList.Entry> entries = dictionary.lookup(word);
        return !entries.isEmpty()
                && entries.stream()
                        .allMatch(entry -> entry.tag().endsWith(":ADJ")
                                && !lexicon.list("people-from-adjectives")
                                        .contains(Capitals.lowerFirst(entry.lemma())));
    }

    @Override
    public List<Options> analyse(List<String> words) {
        List<String> hints = tagger.get().tag(words);
        List<Options> options = new ArrayList<>();
        boolean opening = true;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String hint = hints.get(i);
            boolean opens = opening;
            List<Reading> readings = readingsOf(word, hint, opens);
            options.add(new Options(
                    words.subList(Math.max(0, i - 2), i).contains(",") || opens ? readings : withoutRelative(readings),
                    hint));
            opening = Capitals.precedesSentenceStart(word, opening) || word.equals("„") || word.equals("``");
        }
        return options;
    }

    /** Returns a word's readings. {@code hint} is its likely tag, and {@code opens} says that it starts a sentence. */
    List<Reading> readingsOf(String word, String hint, boolean opens) {
        return known.of(new Query(word, hint, opens));
    }

    /** Drops the relative readings of "der", "die" and "das", for a word that does not closely follow a comma. */
    private static List<Reading> withoutRelative(List<Reading> readings) {
        List<Reading> rest = readings.stream()
                .filter(reading ->
                        !(reading.kind().equals("rel") && reading.lemma().equals("der")))
                .toList();
        return rest.isEmpty() ? readings : rest;
    }

    private List<Reading> readings(String form, String hint, boolean opens) {
        List<Reading> readings = new ArrayList<>(NonWordReadings.readings(form));
        if (matches(form, "\\d{1,3}\\.")) {
            return List.of(Reading.of(form, "ADJ", "adj"));
        }
        if (!readings.isEmpty()) {
            return readings;
        }
        String lower = form.toLowerCase(Locale.ROOT);
        boolean capital = Capitals.startsUpper(form);
        List<Reading> found = new ArrayList<>(lookup(form));
        if (capital && (opens || found.isEmpty())) {
            found.addAll(lookup(lower));
        }
        if (opens || found.isEmpty()) {
            // The dictionary has many imperatives only with their "e".
            lookup(lower + "e").stream()
                    .filter(reading -> reading.kind().equals("imper"))
                    .forEach(found::add);
        }
        if (!capital) {
            addPrefixedVerbs(lower, found);
        }
        if ((!capital || opens)
                && found.stream().noneMatch(reading -> matches(reading.tag(), "VERB|ADJ|ADV"))
                && !lexicon.isListed(lower)
                && (!capital || (found.isEmpty() && !matches(hint, "NOUN|PROPN|X")))) {
            found.addAll(unlisted.readingsOf(lower));
        }
        if (found.isEmpty()) {
            found.addAll(guess(form));
        }
        readings.addAll(
                capital
                                && !opens
                                && !found.isEmpty()
                                && !lexicon.list("polite").contains(form)
                                && found.get(0).tag().equals("NOUN")
                        ? found
                        : lexicon.revise(lower, found));
        boolean content = readings.stream().noneMatch(reading -> lexicon.isListed(reading.lemma()));
        boolean isVerb = hint.equals("ADV")
                && readings.stream().anyMatch(reading -> reading.kind().equals("inf"));
        if (content
                && !isVerb
                && KIND_OF_TAG.containsKey(hint)
                && readings.stream().noneMatch(reading -> reading.tag().equals(hint))) {
            readings.add(Reading.of(form, hint, requireNonNull(KIND_OF_TAG.get(hint))));
        }
        boolean nominal = readings.stream()
                .anyMatch(
                        reading -> reading.tag().equals("NOUN") || reading.tag().equals("PROPN"));
        if (readings.isEmpty() || (capital && content && !nominal && !opens)) {
            readings.add(capital ? Reading.of(form, "PROPN", "label") : Reading.of(form, "X", "foreign"));
        }
        readings.sort(Comparator.comparing(reading -> !reading.tag().equals(hint)));
        return Reading.packed(readings);
    }

    /** The dictionary lacks many verbs with a prefix, so they are read as the verb without it. */
    private void addPrefixedVerbs(String lower, List<Reading> found) {
        Matcher prefixed = PREFIXED_PARTICIPLE.matcher(lower);
        if (found.stream().noneMatch(reading -> reading.tag().equals("VERB")) && prefixed.matches()) {
            lookup(prefixed.group(2)).stream()
                    .filter(reading -> reading.kind().equals("participle"))
                    .forEach(reading -> found.add(reading.withLemma(prefixed.group(1) + reading.lemma())));
        }
        for (String prefix : found.isEmpty() ? lexicon.list("free-prefixes") : Set.<String>of()) {
            if (lower.startsWith(prefix + "zu")
                    && withPrefix("", lower.substring(prefix.length() + 2)).isPresent()) {
                found.add(Reading.of(prefix + lower.substring(prefix.length() + 2), "VERB", "zuinf"));
                break;
            }
            (lower.startsWith(prefix) ? lookup(lower.substring(prefix.length())) : List.<Reading>of())
                    .stream()
                            .filter(reading -> reading.tag().equals("VERB"))
                            .forEach(reading -> found.add(reading.withLemma(prefix + reading.lemma())));
        }
    }

    /** Returns the readings of exactly this spelling, with no guessing. */
    List<Reading> spelledSo(String form) {
        return lexicon.revise(form, lookup(form));
    }

    boolean hasWord(String lowerCased) {
        return !spelledSo(lowerCased).isEmpty()
                || !spelledSo(Capitals.upperFirst(lowerCased)).isEmpty();
    }

    private List<Reading> lookup(String form) {
        return listed.of(form);
    }

    private List<Reading> listed(String form) {
        // The dictionary lists a comparative such as "höher" a second time with no degree, and that entry is dropped.
        return dictionary.lookup(form).stream()
                .filter(entry -> !entry.tag().equals("ADJ:PRD")
                        || !form.endsWith("er")
                        || entry.lemma().equals(form))
                .flatMap(entry -> GermanTags.readings(entry).stream())
                .distinct()
                .toList();
    }

    /** Guesses an unknown word: it tries ß for ss and the reverse, then ordinary case, then the last part of a compound. */
    List<Reading> guess(String form) {
        String ordinary = Capitals.upperFirst(form.toLowerCase(Locale.ROOT));
        for (String spelling :
                List.of(form.replace("ß", "ss"), form.replace("ss", "ß"), form.length() > 3 ? ordinary : form)) {
            if (!spelling.equals(form)
                    && !lookup(spelling).isEmpty()
                    && Capitals.startsUpper(spelling) == Capitals.startsUpper(form)) {
                return lookup(spelling);
            }
        }
        List<String> parts = compounds.split(form);
        if (parts.size() == 1) {
            return List.of();
        }
        String front = parts.get(0);
        String last = parts.get(1);
        List<Reading> heads = Capitals.startsUpper(form) ? lookup(Capitals.upperFirst(last)) : List.of();
        return (heads.isEmpty() ? lookup(Capitals.lowerFirst(last)) : heads)
                .stream()
                        .filter(head -> Set.of("NOUN", "ADJ", "VERB").contains(head.tag()))
                        .map(head -> head.withLemma(
                                front + (front.endsWith("-") ? head.lemma() : Capitals.lowerFirst(head.lemma()))))
                        .toList();
    }

    /** Returns the infinitive of a participle, or nothing for any other word. */
    Optional<String> verbOf(String word) {
        return verbs.of(word);
    }

    private Optional<String> findVerbOf(String word) {
        return dictionary.lookup(word).stream()
                .filter(entry -> entry.tag().startsWith("VER:PA"))
                .map(WordList.Entry::lemma)
                .findFirst()
                .or(() -> unlisted.readingsOf(word).stream()
                        .filter(reading -> reading.kind().equals("participle"))
                        .map(Reading::lemma)
                        .findFirst());
    }
}
