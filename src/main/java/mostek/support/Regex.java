package mostek.support;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Matches against the fixed patterns that the grammars are full of. {@link String#matches} would compile each anew at
 * every call.
 */
public final class Regex {
    private static final Pattern PLAIN_WORDS = Pattern.compile("[\\p{L}:|]+");
    private static final Map<String, Predicate<String>> COMPILED = new ConcurrentHashMap<>();

    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private Regex() {}

    /** Whether the whole text matches. The compiled pattern is cached for ever, so {@code pattern} must be a constant. */
    public static boolean matches(String text, String pattern) {
        Predicate<String> known = COMPILED.get(pattern);
        return (known == null ? COMPILED.computeIfAbsent(pattern, Regex::compile) : known).test(text);
    }

    private static Predicate<String> compile(String pattern) {
        return PLAIN_WORDS.matcher(pattern).matches()
                ? new HashSet<>(List.of(pattern.split("\\|", -1)))::contains
                : Pattern.compile(pattern).asMatchPredicate();
    }

    /** Replaces each match. The compiled pattern is cached for ever, so {@code pattern} must be a constant. */
    public static String replaceAll(String text, String pattern, String replacement) {
        return PATTERNS.computeIfAbsent(pattern, Pattern::compile).matcher(text).replaceAll(replacement);
    }
}
