package mostek.language.german;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.language.NumberWords;

/** German number words below a hundred. */
final class GermanNumerals implements NumberWords {
    private static final List<String> UNITS = List.of(
            "null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn"
                    .split(" "));
    private static final List<String> TENS =
            List.of("zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig".split(" "));
    private static final List<String> CARDINALS = IntStream.range(0, 100)
            .mapToObj(value -> value < 20
                    ? UNITS.get(value)
                    : (value % 10 == 0 ? "" : (value % 10 == 1 ? "ein" : UNITS.get(value % 10)) + "und")
                            + TENS.get(value / 10 - 2))
            .toList();
    private static final Map<Integer, String> IRREGULAR = Map.of(1, "erst", 3, "dritt", 7, "siebt", 8, "acht");
    private static final List<String> ORDINAL_STEMS = IntStream.range(0, 100)
            .mapToObj(value -> IRREGULAR.getOrDefault(value, CARDINALS.get(value) + (value < 20 ? "t" : "st")))
            .toList();
    private static final Pattern ORDINAL = Pattern.compile("(.*t)e[mnrs]?");
    private static final Set<String> MONTHS = Set.of(
            "januar jänner februar märz april mai juni juli august september oktober november dezember".split(" "));

    @Override
    public int valueOfCardinal(String word) {
        return CARDINALS.indexOf(word);
    }

    @Override
    public List<String> cardinal(int value) {
        return value >= 0 && value < CARDINALS.size() ? List.of(CARDINALS.get(value)) : List.of();
    }

    @Override
    public int valueOfOrdinal(String word) {
        Matcher parts = ORDINAL.matcher(word);
        return parts.matches() ? ORDINAL_STEMS.indexOf(parts.group(1)) : -1;
    }

    @Override
    public boolean isMonth(String word) {
        return MONTHS.contains(word);
    }
}
