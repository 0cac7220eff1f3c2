package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.stream.IntStream;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.morphology.Morphology;
import mostek.language.morphology.Reading;
import mostek.language.text.Capitals;

/** Completes a word that shares its end with a later one, as in "Vorder- und Rückseite" or "ein- und ausschalten". */
final class SuspendedCompounds {
    private static final int SHORTEST_PART = 3;

    private SuspendedCompounds() {}

    /** Returns the readings of the completed word, or none if the word is not truncated or nothing completes it. */
    static List<Reading> readingsOf(Sentence parsed, int at, Morphology morphology, ClauseReader.Readings readings) {
        if (matches(parsed.form(at), "-\\p{Ll}{3,}")
                && at > 1
                && matches(parsed.form(at - 1), ",|/|und/oder|und|oder|bzw\\.|sowie")) {
            // In "Kabelenden und -stecker", the second word is read as the plain noun "Stecker".
            return readings.of(Capitals.upperFirst(parsed.form(at).substring(1)), "NOUN", false).stream()
                    .filter(reading -> reading.kind().equals("noun"))
                    .toList();
        }
        if (!isTruncated(parsed.form(at))) {
            return List.of();
        }
        int next = at + 1;
        while (next < parsed.size()
                && (isTruncated(parsed.form(next))
                        || matches(
                                parsed.form(next),
                                ",|/|und/oder|und|oder|bzw\\.|sowie|als|auch|noch|de[mnrs]|die|das"))) {
            next++;
        }
        if (next == at + 1 || next == parsed.size()) {
            return List.of();
        }
        Token partner = parsed.tokens().get(next);
        String front = parsed.form(at).substring(0, parsed.form(at).length() - 1);
        String end = sharedEnd(front, partner, morphology, readings);
        String whole = (Capitals.startsUpper(partner.form()) ? front : Capitals.lowerFirst(front)) + end;
        return end.isEmpty() ? List.of() : readings.of(whole, partner.tag(), false);
    }

    private static boolean isTruncated(String form) {
        return form.length() > 2 && form.endsWith("-") && Character.isLetter(form.charAt(0));
    }

    /** Returns the end that the truncated word shares: what follows the full word's hyphen or prefix, or else its last part. */
    private static String sharedEnd(
            String front, Token partner, Morphology morphology, ClauseReader.Readings readings) {
        String form = partner.form();
        if (form.indexOf('-') > 0) {
            return form.substring(form.lastIndexOf('-'));
        }
        for (String prefix : morphology.lexicon().list("verb-prefixes")) {
            if (Capitals.lowerFirst(form).startsWith(prefix)
                    && !partner.tag().equals("ADJ")
                    && isWord(form.substring(prefix.length()), form, readings)) {
                return form.substring(prefix.length());
            }
        }
        String last = morphology.lastPartOf(form);
        // If the full word does not split, or only by chance as "Wass|erstand", take an end that also completes the
        // front.
        return !last.equals(form) && (!Capitals.startsUpper(form) || isWord(last, form, readings))
                ? last
                : IntStream.range(SHORTEST_PART, form.length())
                        .mapToObj(form::substring)
                        .filter(end -> isWord(end, form, readings) && isWord(front + end, form, readings))
                        .findFirst()
                        .orElse("");
    }

    private static boolean isWord(String end, String whole, ClauseReader.Readings readings) {
        boolean noun = Capitals.startsUpper(whole);
        return end.length() >= SHORTEST_PART
                && readings.of(noun ? Capitals.upperFirst(end) : end, "", false).stream()
                        .anyMatch(reading ->
                                noun ? reading.kind().equals("noun") : matches(reading.tag(), "VERB|ADJ|ADV"));
    }
}
