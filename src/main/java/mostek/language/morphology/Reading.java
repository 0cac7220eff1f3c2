package mostek.language.morphology;

import static java.util.stream.Collectors.joining;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mostek.corpus.Token;
import mostek.support.Recent;

/**
 * One morphological analysis of a word form.
 *
 * @param tag the universal part of speech
 * @param kind the finer word class that grammar files use, such as {@code noun}, {@code gerund} or {@code inf}
 * @param inflection the possible cases, numbers and genders; for a preposition, those that it governs
 * @param persons the possible persons of a verb or pronoun, as digits, such as "13"
 * @param fixed all other CoNLL-U features, such as "Mood=Imp|VerbForm=Fin"
 */
public record Reading(String lemma, String tag, String kind, Inflection inflection, String persons, String fixed) {

    /** A noun form with more possible cases than this is not split by case, as its ending says next to nothing. */
    private static final int MOST_CASES_APART = 3;

    private static final Recent<Grammar, String> FEATURES = new Recent<>(12, Grammar::spelled);

    public static Reading of(String lemma, String tag, String kind) {
        return new Reading(lemma, tag, kind, Inflection.ANY, "", "");
    }

    public Reading as(String newTag, String newKind) {
        return new Reading(lemma, newTag, newKind, inflection, persons, fixed);
    }

    public Reading withLemma(String newLemma) {
        return new Reading(newLemma, tag, kind, inflection, persons, fixed);
    }

    public static List<Reading> withLemma(List<Reading> readings, String lemma) {
        List<Reading> found = new ArrayList<>(readings.size());
        for (Reading reading : readings) {
            found.add(reading.withLemma(lemma));
        }
        return found;
    }

    public Reading with(Inflection newInflection) {
        return new Reading(lemma, tag, kind, newInflection, persons, fixed);
    }

    /** Returns the reading's features in CoNLL-U notation. */
    public String features() {
        return FEATURES.of(new Grammar(tag.equals("ADP") ? Inflection.ANY : inflection, persons, fixed));
    }

    private record Grammar(Inflection inflection, String persons, String fixed) {
        String spelled() {
            List<String> features = new ArrayList<>(inflection.features());
            if (persons.length() == 1) {
                features.add("Person=" + persons);
            }
            if (!fixed.isEmpty()) {
                features.addAll(List.of(fixed.split("\\|")));
            }
            return features.stream().sorted(String.CASE_INSENSITIVE_ORDER).collect(joining("|"));
        }
    }

    /** Whether the token has this tag and lemma, and no feature that contradicts this reading. */
    public boolean fits(Token token) {
        List<String> known = List.of(token.features().split("\\|"));
        return tag.equals(token.tag())
                && lemma.equals(token.lemma())
                && Stream.of(features().split("\\|"))
                        .filter(feature -> matches(feature, "(Case|Number|Mood|VerbForm|Person)=.*"))
                        .allMatch(feature -> known.contains(feature)
                                || !token.features().contains(feature.substring(0, feature.indexOf('='))));
    }

    public Token applyTo(Token token) {
        return token.analysedAs(lemma, tag, features());
    }

    /**
     * Merges readings that differ only in inflection, then splits those of nouns by case. The parser must then choose
     * one case for a noun, which its preposition, adjectives and verb all see, while each of those words keeps one
     * reading.
     */
    public static List<Reading> packed(List<Reading> readings) {
        return merged(readings).stream().flatMap(Reading::splitIfNoun).toList();
    }

    public static List<Reading> merged(List<Reading> readings) {
        Map<List<String>, Reading> merged = new LinkedHashMap<>();
        for (Reading reading : readings) {
            merged.merge(List.of(reading.lemma, reading.tag, reading.kind), reading, Reading::or);
        }
        return List.copyOf(merged.values());
    }

    private Reading or(Reading other) {
        String both = Stream.of("1", "2", "3")
                .filter((persons + other.persons)::contains)
                .collect(joining());
        // Of a verb form that can be in two moods, the indicative is the likelier.
        String features = other.fixed.contains("Mood=Ind") && !fixed.contains("Mood=Ind") ? other.fixed : fixed;
        return new Reading(lemma, tag, kind, inflection.or(other.inflection), both, features);
    }

    private Stream<Reading> splitIfNoun() {
        boolean noun = tag.equals("NOUN") || tag.equals("PROPN") || kind.equals("pers");
        List<String> cases = inflection.cases();
        return noun && cases.size() <= MOST_CASES_APART
                ? cases.stream().map(name -> with(inflection.narrowedBy(Inflection.of(name))))
                : Stream.of(this);
    }
}
