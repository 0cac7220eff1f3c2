package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import mostek.language.generation.Government;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;

/** The cases that prepositions take, and the government that the lexicon lists for verbs, nouns and adjectives. */
final class Governments {
    /** The prefix of the lexicon's {@code governs} entries that concern a verb's direct object, as in "object-gen". */
    static final String OBJECT = "object-";

    private static final List<String> LIKELIEST_FIRST = List.of("loc", "ins", "gen", "dat", "acc");

    private Governments() {}

    /** Returns the lemma's {@code governs} entries, such as "na-acc" or "object-gen", whose names begin with {@code start}. */
    static List<Government> listed(Lexicon lexicon, Synthesis synthesis, String lemma, String start) {
        List<Government> found = new ArrayList<>(0);
        Set<String> entries = new TreeSet<>(lexicon.governedBy(lemma));
        entries.addAll(lexicon.governedBy(lemma.endsWith("ć") ? synthesis.inAspect(lemma, false) : lemma));
        for (String entry : entries) {
            if (entry.startsWith(start) && entry.contains("-")) {
                found.add(Government.parse(entry.replace(OBJECT, "").replace('-', ' ')));
            }
        }
        return found;
    }

    /** Whether a preposition can take the case. Only its last word counts, which may be a noun, as in "za pomocą". */
    static boolean canTake(Word last, String grammaticalCase) {
        if (matches(last.form, "aby|by|żeby")) {
            return grammaticalCase.equals(Government.INFINITIVE);
        }
        if (matches(last.form, "jak|jako|niż")) {
            return grammaticalCase.equals("nom") || grammaticalCase.equals("acc");
        }
        boolean listsCases = last.isPreposition() && !last.possible.equals(Inflection.ANY);
        return listsCases
                ? !grammaticalCase.equals(Government.INFINITIVE) && last.possible.meets(Inflection.of(grammaticalCase))
                : (last.isNoun() || last.isPreposition()) && grammaticalCase.equals("gen");
    }

    /** Returns the case after a preposition's last word, preferring the source's. It is empty if the word governs none. */
    static String usualCase(Word last, String sourceCase) {
        if (!sourceCase.isEmpty() && canTake(last, sourceCase) && !matches(last.form, "z|ze|jak|jako|niż")) {
            return sourceCase;
        }
        if (matches(last.form, "z|ze")) {
            return sourceCase.equals("ins") ? "ins" : "gen";
        }
        for (String each : List.of("nom", Government.INFINITIVE)) {
            if (!last.isNoun() && matches(last.form, "jak|jako|niż|aby|by|żeby") && canTake(last, each)) {
                return each;
            }
        }
        return LIKELIEST_FIRST.stream()
                .filter(each -> canTake(last, each))
                .findFirst()
                .orElse("");
    }
}
