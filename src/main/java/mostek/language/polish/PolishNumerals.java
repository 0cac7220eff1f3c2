package mostek.language.polish;

import static mostek.support.Regex.matches;

import java.util.List;
import mostek.language.NumberWords;
import mostek.language.morphology.Inflection;

/** Polish number words below a hundred, and the form of a counted noun. */
final class PolishNumerals implements NumberWords {
    private static final List<String> CARDINALS = List.of(
            "zero jeden dwa trzy cztery pięć sześć siedem osiem dziewięć dziesięć jedenaście dwanaście trzynaście czternaście piętnaście szesnaście siedemnaście osiemnaście dziewiętnaście"
                    .split(" "));
    private static final List<String> TENS = List.of(
            "dwadzieścia trzydzieści czterdzieści pięćdziesiąt sześćdziesiąt siedemdziesiąt osiemdziesiąt dziewięćdziesiąt"
                    .split(" "));
    private static final List<String> ORDINALS = List.of(
            "zerowy pierwszy drugi trzeci czwarty piąty szósty siódmy ósmy dziewiąty dziesiąty jedenasty dwunasty trzynasty czternasty piętnasty szesnasty siedemnasty osiemnasty dziewiętnasty"
                    .split(" "));
    private static final List<String> ORDINAL_TENS = List.of(
            "dwudziesty trzydziesty czterdziesty pięćdziesiąty sześćdziesiąty siedemdziesiąty osiemdziesiąty dziewięćdziesiąty"
                    .split(" "));

    /** Returns the cardinal in the masculine nominative, or nothing from a hundred on. */
    @Override
    public List<String> cardinal(int value) {
        return words(value, CARDINALS, TENS);
    }

    @Override
    public List<String> ordinal(int value) {
        return words(value, ORDINALS, ORDINAL_TENS);
    }

    private static List<String> words(int value, List<String> units, List<String> tens) {
        if (value < 0 || value >= 100) {
            return List.of();
        }
        return value < 20
                ? List.of(units.get(value))
                : value % 10 == 0
                        ? List.of(tens.get(value / 10 - 2))
                        : List.of(tens.get(value / 10 - 2), units.get(value % 10));
    }

    /** Gives "1 plik", "2 pliki" and "5 plików". The genitive replaces only a nominative or accusative {@code role}. */
    @Override
    public Inflection ofCounted(int value, String role) {
        boolean few = value % 10 >= 2 && value % 10 <= 4 && value / 10 % 10 != 1;
        return Inflection.of(
                value == 1 ? "sing" : "plur", value != 1 && !few && matches(role, "nom|acc") ? "gen" : role);
    }
}
