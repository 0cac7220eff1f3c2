package mostek.language.polish;

import static mostek.support.Regex.matches;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.language.morphology.Lexicon;
import mostek.language.text.SuffixRules;

/** Guesses the partner of a Polish verb in the other aspect. The lexicon lists the pairs that no ending predicts. */
final class Aspects {
    /** Each row is a perfective ending and its imperfective counterpart. */
    private static final List<String> ENDINGS = List.of(
            "ować:owywać",
            "brać:bierać",
            "słać:syłać",
            "zwać:zywać",
            "łożyć:kładać",
            "móc:magać",
            "nieść:nosić",
            "wieźć:wozić",
            "jść:chodzić",
            "jechać:jeżdżać",
            "naleźć:najdować",
            "stać:stawać",
            "dać:dawać",
            "znać:znawać",
            "yć:ywać",
            "ić:ijać",
            "mknąć:mykać",
            "sunąć:suwać",
            "ciąć:cinać",
            "cząć:czynać",
            "jąć:jmować",
            "cisnąć:ciskać",
            "gnąć:gać",
            "knąć:kać",
            "nąć:ać",
            "worzyć:wierać",
            "ócić:acać",
            "cić:cać",
            "ścić:szczać",
            "ślić:ślać",
            "olić:alać",
            "odzić:adzać",
            "dzić:dzać",
            "ównić:ównywać",
            "nić:niać",
            "wić:wiać",
            "pić:pować",
            "pić:piać",
            "omić:amiać",
            "lić:lać",
            "sić:szać",
            "zić:żać",
            "yć:ać",
            "ać:ywać",
            "ać:iwać",
            "eć:ać");

    private static final Pattern PREFIX = Pattern.compile("^(za|na|po|prze|wy|roz|u|s|z)(?=.....)");

    private final Map<String, String> listedImperfectives = new HashMap<>();
    private final Map<String, String> listedPerfectives = new HashMap<>();
    private final Set<String> states;

    Aspects(Lexicon lexicon) {
        states = lexicon.list("states");
        for (String pair : lexicon.list("aspects")) {
            String[] sides = pair.split("/", 2);
            String perfective = sides[1].endsWith("-") ? sides[1].replace("-", sides[0]) : sides[1];
            listedPerfectives.putIfAbsent(sides[0], perfective);
            listedImperfectives.put(perfective, sides[0]);
        }
    }

    /** Guesses a verb's perfective, likeliest first. Most guesses are no words, and a stative verb gets none. */
    List<String> perfectives(String verb) {
        Stream<String> byEnding = ENDINGS.stream()
                .map(row -> row.split(":", 2))
                .filter(row -> verb.endsWith(row[1]) && verb.length() > 5)
                .map(row -> verb.substring(0, verb.length() - row[1].length()) + row[0]);
        Stream<String> byPrefix = Stream.of("z", "s", "za")
                .filter(prefix -> matches(verb, ".*(izować|yzować|fikować|urować|ktować|tywować|atować)"))
                .map(prefix -> prefix + verb);
        return states.contains(verb)
                ? List.of()
                : Stream.of(Stream.ofNullable(listedPerfectives.get(verb)), byEnding, byPrefix)
                        .flatMap(each -> each)
                        .toList();
    }

    /** Guesses a verb's imperfective, likeliest first. Most guesses are no words. */
    List<String> imperfectives(String verb) {
        if (listedImperfectives.containsKey(verb)) {
            return List.of(listedImperfectives.get(verb));
        }
        Stream<String> byEnding = SuffixRules.replaced(verb, ENDINGS, ":").stream();
        Stream<String> byPrefix = Stream.of(PREFIX.matcher(verb).replaceFirst(""));
        // "skopiować" and "zrobić" only add a prefix to their imperfective, while "wybrać" is a verb of its own.
        return (matches(verb, "[sz](?!a).*ować|zrobić")
                        ? Stream.concat(byPrefix, byEnding)
                        : Stream.concat(byEnding, byPrefix))
                .toList();
    }

    /** Whether the lexicon lists a partner in that aspect, which is used even if the dictionary calls the verb biaspectual. */
    boolean isListed(String verb, boolean perfective) {
        return (perfective ? listedPerfectives : listedImperfectives).containsKey(verb);
    }
}
