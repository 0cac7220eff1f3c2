package mostek.language.polish;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses the imperfective partner of a Polish verb, as only that has a present tense. */
final class Aspects {
    /** A perfective ending, and an imperfective one. */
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

    private Aspects() {}

    /** Likeliest first; most of these are no words. */
    static List<String> imperfectives(String verb) {
        Stream<String> byEnding = ENDINGS.stream()
                .map(row -> row.split(":", 2))
                .filter(row -> verb.endsWith(row[0]))
                .map(row -> verb.substring(0, verb.length() - row[0].length()) + row[1]);
        Stream<String> byPrefix = Stream.of(PREFIX.matcher(verb).replaceFirst(""));
        // "skopiować" and "zrobić" have only gained a prefix, while "wybrać" is a verb of its own.
        return (verb.matches("[sz](?!a).*ować|zrobić")
                        ? Stream.concat(byPrefix, byEnding)
                        : Stream.concat(byEnding, byPrefix))
                .toList();
    }
}
