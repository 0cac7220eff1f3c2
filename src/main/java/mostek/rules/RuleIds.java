package mostek.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Computes rule ids. An id depends only on the rule, and users' scripts rely on it, so the algorithm must never change.
 * An id is "r", three hexadecimal digits hashed from the rule's first word, and sixteen from the whole rule. The three
 * digits let a rule be found by id without extracting all other rules.
 */
public final class RuleIds {
    /** The number of groups into which rules are hashed by their first word. */
    public static final int GROUPS = 1 << 12;

    private static final Pattern ID = Pattern.compile("r[0-9a-f]{19}");
    private static final HexFormat HEX = HexFormat.of();

    private static final int OF_NO_WORD = groupOfWord("");

    private RuleIds() {}

    static String of(Rule rule) {
        byte[] id = new byte[20];
        id[0] = 'r';
        writeDigits(groupOf(rule), id, 1, 4);
        RuleKeys.KeyBuffer key = RuleKeys.bufferOf(rule);
        writeDigits(hash(key.letters, key.length), id, 4, id.length);
        return new String(id, ISO_8859_1);
    }

    private static void writeDigits(long number, byte[] into, int start, int end) {
        for (int at = start; at < end; at++) {
            into[at] = (byte) HEX.toLowHexDigit((int) (number >>> (4 * (end - 1 - at))));
        }
    }

    public static int groupOf(Rule rule) {
        for (Symbol symbol : rule.input()) {
            if (!symbol.slot()) {
                return groupOfWord(symbol.text());
            }
        }
        return OF_NO_WORD;
    }

    public static int groupOfWord(String firstWord) {
        char[] letters = firstWord.toLowerCase(Locale.ROOT).toCharArray();
        return (int) (hash(letters, letters.length) & (GROUPS - 1));
    }

    /** The group that an id names, or empty if the text is not an id. */
    public static OptionalInt groupOfId(String id) {
        return ID.matcher(id).matches() ? OptionalInt.of(Integer.parseInt(id, 1, 4, 16)) : OptionalInt.empty();
    }

    private static long hash(char[] letters, int length) {
        long hash = length;
        for (int i = 0; i < length; i++) {
            hash = (hash + letters[i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }
}
