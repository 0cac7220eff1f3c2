package mostek.language.morphology;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import mostek.language.text.Capitals;

/**
 * A set of combinations of case, number and gender. Two words agree when their sets intersect.
 *
 * @param bits one bit for each combination: a byte for each case, and in it four genders for each number
 */
public record Inflection(long bits) {
    public static final Inflection ANY = new Inflection((1L << 56) - 1);
    public static final List<String> CASES = List.of("nom", "gen", "dat", "acc", "ins", "loc", "voc");
    private static final List<String> NUMBERS = List.of("sing", "plur");
    /** "men" is the Polish masculine personal gender, and "masc" covers the other masculine nouns. */
    private static final List<String> GENDERS = List.of("men", "masc", "fem", "neut");

    private static final long[] CASE_BITS = {
        0xFFL, 0xFFL << 8, 0xFFL << 16, 0xFFL << 24, 0xFFL << 32, 0xFFL << 40, 0xFFL << 48
    };
    private static final long EACH_CASE = 0x01010101010101L;
    private static final long[] NUMBER_BITS = {0x0F * EACH_CASE, 0xF0 * EACH_CASE};
    private static final long[] GENDER_BITS = {0x11 * EACH_CASE, 0x22 * EACH_CASE, 0x44 * EACH_CASE, 0x88 * EACH_CASE};

    /**
     * Returns every combination of the named values. A category with no named value is left open, and unknown names are
     * ignored.
     */
    public static Inflection of(Collection<String> names) {
        return of(names.toArray(new String[0]));
    }

    public static Inflection of(String... names) {
        long cases = 0;
        long numbers = 0;
        long genders = 0;
        for (String name : names) {
            switch (name) {
                case "nom", "gen", "dat", "acc", "ins", "loc", "voc" -> cases |= CASE_BITS[CASES.indexOf(name)];
                case "sing", "plur" -> numbers |= NUMBER_BITS[NUMBERS.indexOf(name)];
                case "men", "masc", "fem", "neut" -> genders |= GENDER_BITS[GENDERS.indexOf(name)];
                default -> {}
            }
        }
        return new Inflection((cases == 0 ? ANY.bits : cases)
                & (numbers == 0 ? ANY.bits : numbers)
                & (genders == 0 ? ANY.bits : genders));
    }

    /** Reads the case, number and gender from CoNLL-U features such as "Case=Gen|Number=Sing". */
    public static Inflection ofFeatures(String features) {
        List<String> names =
                new ArrayList<>(List.of(features.toLowerCase(Locale.ROOT).split("[|=,]")));
        if (names.contains("masc") && (names.contains("hum") || !names.contains("animacy"))) {
            names.add("men");
        }
        if (names.contains("hum")) {
            names.remove("masc");
        }
        return of(names);
    }

    /** Takes each of case, number and gender from this set if it restricts that category, and else from the other set. */
    public Inflection filledFrom(Inflection other) {
        return new Inflection(settled(CASE_BITS, other) & settled(NUMBER_BITS, other) & settled(GENDER_BITS, other));
    }

    private long settled(long[] masks, Inflection other) {
        long own = 0;
        long theirs = 0;
        for (long mask : masks) {
            own |= (bits & mask) == 0 ? 0 : mask;
            theirs |= (other.bits & mask) == 0 ? 0 : mask;
        }
        return own == ANY.bits ? theirs : own;
    }

    public boolean meets(Inflection other) {
        return (bits & other.bits) != 0;
    }

    public Inflection or(Inflection other) {
        return new Inflection(bits | other.bits);
    }

    /** Returns the intersection of the two sets, or this set if they do not intersect. */
    public Inflection narrowedBy(Inflection other) {
        return meets(other) ? new Inflection(bits & other.bits) : this;
    }

    /** The same cases, in any number and gender. */
    public Inflection caseOnly() {
        long cases = 0;
        for (long mask : CASE_BITS) {
            cases |= (bits & mask) == 0 ? 0 : mask;
        }
        return new Inflection(cases);
    }

    /** The same numbers and genders, in any case. */
    public Inflection inAnyCase() {
        long merged = 0;
        for (int shift = 0; shift < 56; shift += 8) {
            merged |= bits >>> shift & 0xFF;
        }
        return new Inflection(merged * EACH_CASE);
    }

    /** Returns the first set that {@link #split} would give: the singular if possible, in the earliest case. */
    public Inflection first() {
        long inNumber = (bits & NUMBER_BITS[0]) == 0 ? bits : bits & NUMBER_BITS[0];
        return new Inflection(inNumber & (0xFFL << (Long.numberOfTrailingZeros(inNumber) & ~7)));
    }

    /** Splits the set into one set for each combination of case and number. */
    public List<Inflection> split() {
        List<Inflection> parts = new ArrayList<>();
        for (long number : NUMBER_BITS) {
            for (long grammaticalCase : CASE_BITS) {
                if ((bits & number & grammaticalCase) != 0) {
                    parts.add(new Inflection(bits & number & grammaticalCase));
                }
            }
        }
        return parts;
    }

    public List<String> cases() {
        return present(CASES, CASE_BITS);
    }

    public List<String> numbers() {
        return present(NUMBERS, NUMBER_BITS);
    }

    public List<String> genders() {
        return present(GENDERS, GENDER_BITS);
    }

    private List<String> present(List<String> values, long[] masks) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < masks.length; i++) {
            if ((bits & masks[i]) != 0) {
                names.add(values.get(i));
            }
        }
        return names;
    }

    /** Returns CoNLL-U features for the categories that have only one possible value. */
    List<String> features() {
        List<String> features = new ArrayList<>();
        if (cases().size() == 1) {
            features.add("Case=" + Capitals.upperFirst(cases().get(0)));
        }
        if (numbers().size() == 1) {
            features.add("Number=" + Capitals.upperFirst(numbers().get(0)));
        }
        List<String> genders = genders().stream()
                .map(gender -> gender.equals("men") ? "masc" : gender)
                .distinct()
                .toList();
        if (genders.size() == 1) {
            features.add("Gender=" + Capitals.upperFirst(genders.get(0)));
        }
        if (genders().equals(List.of("men"))) {
            features.add("Animacy=Hum");
        }
        return features;
    }
}
