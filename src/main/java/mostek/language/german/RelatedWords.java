package mostek.language.german;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.language.text.SuffixRules;

/** Guesses words from the same root as a German word, whose translations can help where no rule knows the word itself. */
public final class RelatedWords {
    /** Each row is an ending and its replacement. {@link #INFIX} removes the "ge" or "zu" inside a verb form. */
    private static final List<String> DERIVATIONS = List.of(
            "ung:en", "ung:n", "end:en", "nd:n", "et:en", "t:en", "t:n", "bar:en", "er:en", "en:ung", "n:ung", "en:",
            "en:e", "n:", "e:", "s:", "e:en", ":en", "in:", "chen:", "heit:", "keit:", "lich:", "ig:", "isch:",
            "weise:");

    private static final Pattern INFIX = Pattern.compile(
            "^(ab|an|auf|aus|ein|mit|vor|zu|zurück|hinzu|fest|um|nach|weg|her|hin|dar|durch)?(?:ge|zu)(?=....)");
    private static final Pattern PREFIX = Pattern.compile(
            "^(zurück|zusammen|hinzu|heraus|herunter|weiter|ab|an|auf|aus|ein|mit|vor|zu|fest|um|nach|weg|her|hin|be|ver|er|durch|über)(?=.....)");

    private RelatedWords() {}

    /** Lemmas of the same family, closest first: "gruppieren" for "gruppierung", "stellen" for "einstellen". */
    public static List<String> family(String lemma) {
        Set<String> found = new LinkedHashSet<>();
        for (String stem :
                new LinkedHashSet<>(List.of(lemma, INFIX.matcher(lemma).replaceFirst("$1")))) {
            found.add(stem);
            found.addAll(SuffixRules.replaced(stem, DERIVATIONS, ":"));
        }
        found.add(PREFIX.matcher(lemma).replaceFirst(""));
        found.remove(lemma);
        return found.stream().filter(word -> word.length() > 3).toList();
    }

    /** Returns a rough stem: a verb prefix with the next four letters, or else the first five letters. */
    static String stemOf(String lemma) {
        Matcher prefix = PREFIX.matcher(lemma);
        return lemma.substring(0, Math.min(lemma.length(), prefix.find() ? prefix.end() + 4 : 5));
    }
}
