package mostek.language.german;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Reading;

/** Reads the verbs and adjectives that the morphological dictionary lacks, by analogy with listed words. */
final class UnlistedWords {
    private static final Pattern WEAK_VERB = Pattern.compile("(ge)?(.{3,}?)e?(n|t(?:e[mnrs]?)?|nd(?:e[mnrs]?)?|)");
    private static final Pattern ADJECTIVE = Pattern.compile("(.{3,}?)(e[mnrs]?)?");
    private static final String MODEL_VERB = "montier";
    private static final String MODEL_ADJECTIVE = "klein";
    private static final int SHORTEST_VERB = 3;

    private final Set<String> verbs;
    private final Set<String> adjectiveEndings;
    private final Function<String, List<Reading>> listed;

    /** Makes a guesser. {@code listed} gives the readings that the dictionary has for a form. */
    UnlistedWords(Lexicon lexicon, Function<String, List<Reading>> listed) {
        verbs = lexicon.list("more-verbs");
        adjectiveEndings = lexicon.list("adjective-endings");
        this.listed = listed;
    }

    boolean isVerb(String infinitive) {
        return verbs.contains(infinitive);
    }

    /** Returns the readings of a lower-cased form, or none if it is no such verb or adjective. */
    List<Reading> readingsOf(String form) {
        List<Reading> found = withPrefix(form);
        return !found.isEmpty() ? found : !weakVerb(form).isEmpty() ? weakVerb(form) : adjective(form);
    }

    /** "ferngehalten" is read like "gehalten", and "fernzuhalten" like "halten". */
    private List<Reading> withPrefix(String form) {
        List<Reading> found = new ArrayList<>(0);
        for (int cut = 2; cut <= form.length() - SHORTEST_VERB && found.isEmpty(); cut++) {
            String prefix = form.substring(0, cut);
            String rest = form.substring(cut);
            if (rest.startsWith("zu") && isVerb(prefix + rest.substring(2))) {
                return List.of(Reading.of(prefix + rest.substring(2), "VERB", "zuinf"));
            }
            for (Reading reading : listed.apply(rest)) {
                String whole = prefix + infinitiveOf(reading);
                if (isVerb(whole)
                        || (reading.tag().equals("ADJ")
                                && listed.apply(whole).stream()
                                        .anyMatch(verb -> verb.kind().equals("inf")))) {
                    found.add(reading.withLemma(prefix + reading.lemma()));
                }
            }
        }
        return found;
    }

    /** Returns the verb behind a reading. A participle that is read as an adjective has its uninflected form as its lemma. */
    private String infinitiveOf(Reading reading) {
        String lemma = reading.lemma();
        if (!reading.tag().equals("ADJ")) {
            return lemma;
        }
        return listed.apply(lemma).stream()
                .filter(own -> own.kind().equals("participle"))
                .map(Reading::lemma)
                .findFirst()
                .orElse(lemma.endsWith("nd") ? lemma.substring(0, lemma.length() - 1) : "");
    }

    private List<Reading> weakVerb(String form) {
        Matcher parts = WEAK_VERB.matcher(form);
        if (!parts.matches()) {
            return List.of();
        }
        String stem = parts.group(2);
        String infinitive = isVerb(stem + "en") ? stem + "en" : stem + "n";
        String ending = parts.group(3).startsWith("t") ? parts.group(3) : "e" + parts.group(3);
        String participle = form.replaceFirst("(?<=[td])e[mnrs]?$", "");
        return !isVerb(infinitive)
                ? List.of()
                : listed.apply(MODEL_VERB + ending).stream()
                        .map(reading -> reading.withLemma(reading.tag().equals("ADJ") ? participle : infinitive))
                        .toList();
    }

    private List<Reading> adjective(String form) {
        Matcher parts = ADJECTIVE.matcher(form);
        return parts.matches() && adjectiveEndings.stream().anyMatch(parts.group(1)::endsWith)
                ? Reading.withLemma(
                        listed.apply(MODEL_ADJECTIVE + form.substring(parts.end(1))).stream()
                                .filter(reading -> reading.tag().equals("ADJ")
                                        && !reading.fixed().contains("Degree"))
                                .toList(),
                        parts.group(1))
                : List.of();
    }
}
