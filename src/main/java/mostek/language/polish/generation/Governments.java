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

/** The cases that prepositions take, and what the lexicon says that verbs, nouns and adjectives demand. */
final class Governments {
    /** Before the entries for a verb's object, as against those for its phrases with a preposition. */
    static final String OBJECT = "object-";

    private static final List<String> LIKELIEST_FIRST = List.of("loc", "ins", "gen", "dat", "acc");

    private Governments() {}

    /** The entries that begin so, such as "na-acc" or "object-gen". */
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

    /** A preposition of several words ends with a noun, as "za pomocą" does, or with a simple preposition. */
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

    /** Empty for a word that governs nothing. */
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
