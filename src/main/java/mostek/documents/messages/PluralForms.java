package mostek.documents.messages;

import static mostek.support.Regex.matches;

/** The forms that a counted noun has in a language, as gettext numbers them. */
final class PluralForms {
    private static final String POLISH =
            "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);";

    /** For each form, a number that takes it. */
    private static final int[] COUNTS = {1, 22, 25};

    private PluralForms() {}

    static String formulaIn(String language) {
        return language.equals("pl") ? POLISH : "nplurals=2; plural=(n != 1);";
    }

    static int countIn(String language) {
        return countBy(formulaIn(language));
    }

    /** 0 where the formula does not say. */
    static int countBy(String formula) {
        return matches(formula, "nplurals ?= ?[1-9].*")
                ? Integer.parseInt(formula.replaceFirst("\\D*(\\d).*", "$1"))
                : 0;
    }

    static int countFor(int form) {
        return COUNTS[Math.min(form, COUNTS.length - 1)];
    }
}
