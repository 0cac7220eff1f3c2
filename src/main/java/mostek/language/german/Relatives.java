package mostek.language.german;

import static mostek.support.Regex.matches;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.language.Language;

/** Words that are likely to be translated like a German word that no rule knows. */
public final class Relatives {
    /** An ending, and what may stand in its place; "ge" and "zu" inside a verb form are dealt with apart. */
    private static final List<String> DERIVATIONS = List.of(
            "ung:en", "ung:n", "end:en", "nd:n", "et:en", "t:en", "t:n", "bar:en", "er:en", "en:ung", "n:ung", "en:",
            "en:e", "n:", "e:", "s:", "e:en", ":en", "in:", "chen:", "heit:", "keit:", "lich:", "ig:", "isch:",
            "weise:");

    private static final Pattern INFIX = Pattern.compile(
            "^(ab|an|auf|aus|ein|mit|vor|zu|zurück|hinzu|fest|um|nach|weg|her|hin|dar|durch)?(?:ge|zu)(?=....)");
    private static final Pattern PREFIX = Pattern.compile(
            "^(zurück|zusammen|hinzu|heraus|herunter|weiter|ab|an|auf|aus|ein|mit|vor|zu|fest|um|nach|weg|her|hin|be|ver|er|durch|über)(?=.....)");

    /** Endings of loan words, with their Polish forms. */
    private static final List<String> ENDINGS = List.of(
            "tion:cja",
            "ssion:sja",
            "sion:zja",
            "sion:sja",
            "ieren:ować",
            "ieren:iować",
            "isieren:izować",
            "isieren:yzować",
            "fizieren:fikować",
            "ierung:owanie",
            "ierung:acja",
            "isierung:izacja",
            "fizierung:fikacja",
            "ierung:sja",
            "ität:ość",
            "ität:ność",
            "bel:bilny",
            "ent:entny",
            "ant:antny",
            "ell:owy",
            "ös:yjny",
            "ität:ytet",
            "ismus:yzm",
            "ismus:izm",
            "isch:yczny",
            "isch:iczny",
            "isch:ski",
            "isch:owy",
            "ell:alny",
            "al:alny",
            "iv:ywny",
            "är:arny",
            "ik:yka",
            "ik:ika",
            "ie:ia",
            "ie:ja",
            "ist:ysta",
            "ist:ista",
            "ur:ura",
            "enz:encja",
            "anz:ancja",
            "ien:ia",
            "um:um",
            "e:a",
            "e:",
            ":",
            ":a",
            "er:r");

    private static final List<String> SOUNDS = List.of(
            "tion:cjon",
            "sion:sjon",
            "ph:f",
            "th:t",
            "qu:kw",
            "x:ks",
            "v:w",
            "ä:e",
            "ö:e",
            "ü:u",
            "sch:sz",
            "ck:k",
            "ß:s");
    /** These go either way. */
    private static final List<Map.Entry<Pattern, String>> DOUBTFUL_SOUNDS = Stream.of(
                    "z:c", "c(?![eih]):k", "(?<=[aeiouy])s(?=[aeiouy]):z", "(?<=[tdrscz])i:y", "y:i")
            .map(row -> row.split(":", 2))
            .map(row -> Map.entry(Pattern.compile(row[0]), row[1]))
            .toList();

    private static final Pattern DOUBLED = Pattern.compile("(.)\\1");

    private static final List<String> PREFIXES = List.of(
            "unter:pod",
            "un:nie",
            "nicht:nie",
            "über:nad",
            "mit:współ",
            "gegen:przeciw",
            "halb:pół",
            "zwischen:między",
            "mehr:wielo",
            "doppel:dwu",
            "zwei:dwu",
            "drei:trzy",
            "selbst:samo");

    private Relatives() {}

    /** The name of a woman in "-in", or a word with a prefix such as "un". */
    static Optional<Language.Derivation> polishDerivation(String lemma) {
        if (matches(lemma, ".{4,}[rt]in")) {
            return Optional.of(new Language.Derivation(
                    lemma.substring(0, lemma.length() - 2),
                    man -> man.replaceFirst("rz$", "r").replaceFirst("k$", "cz").replaceFirst("a$", "") + "ka"));
        }
        return PREFIXES.stream()
                .map(row -> row.split(":", 2))
                .filter(row -> lemma.startsWith(row[0]) && lemma.length() > row[0].length() + 2)
                .findFirst()
                .map(row -> new Language.Derivation(lemma.substring(row[0].length()), word -> row[1] + word));
    }

    /** Lemmas of the same family, closest first: "gruppieren" for "gruppierung", "stellen" for "einstellen". */
    public static List<String> family(String lemma) {
        Set<String> found = new LinkedHashSet<>();
        for (String stem :
                new LinkedHashSet<>(List.of(lemma, INFIX.matcher(lemma).replaceFirst("$1")))) {
            found.add(stem);
            found.addAll(replacingEndings(stem, DERIVATIONS));
        }
        found.add(PREFIX.matcher(lemma).replaceFirst(""));
        found.remove(lemma);
        return found.stream().filter(word -> word.length() > 3).toList();
    }

    private static List<String> replacingEndings(String word, List<String> table) {
        return table.stream()
                .map(row -> row.split(":", -1))
                .filter(row -> word.endsWith(row[0]))
                .map(row -> word.substring(0, word.length() - row[0].length()) + row[1])
                .toList();
    }

    /** How Polish might spell it if it is a loan word in both languages; most of these are no words. */
    public static List<String> polishSpellings(String lemma) {
        Set<String> found = new LinkedHashSet<>();
        for (String[] ending : ENDINGS.stream()
                .map(row -> row.split(":", -1))
                .filter(row -> lemma.endsWith(row[0]) && lemma.length() > 4)
                .toList()) {
            String stem = DOUBLED.matcher(lemma.substring(0, lemma.length() - ending[0].length()))
                    .replaceAll("$1");
            for (String sound : SOUNDS) {
                stem = stem.replace(sound.substring(0, sound.indexOf(':')), sound.substring(sound.indexOf(':') + 1));
            }
            Set<String> stems = new LinkedHashSet<>(List.of(stem));
            for (Map.Entry<Pattern, String> sound : DOUBTFUL_SOUNDS) {
                List.copyOf(stems)
                        .forEach(each -> stems.add(sound.getKey().matcher(each).replaceAll(sound.getValue())));
            }
            stems.forEach(each -> found.add(each + ending[1]));
        }
        return List.copyOf(found);
    }

    /** Any prefix, and the first letters after it. */
    static String stemOf(String lemma) {
        Matcher prefix = PREFIX.matcher(lemma);
        return lemma.substring(0, Math.min(lemma.length(), prefix.find() ? prefix.end() + 4 : 5));
    }
}
