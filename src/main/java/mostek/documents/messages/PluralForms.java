package mostek.documents.messages;

import static mostek.support.Regex.matches;

/** The plural forms of a language, numbered as in gettext. Polish has three: for 1, for 2 to 4, and for 5 and more. */
final class PluralForms {
    private static final String POLISH =
            "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);";

    /** A sample number for each Polish plural form. */
    private static final int[] COUNTS = {1, 22, 25};

    private PluralForms() {}

    static String formulaIn(String language) {
        return language.equals("pl") ? POLISH : "nplurals=2; plural=(n != 1);";
    }

    static int formCountIn(String language) {
        return formCountOf(formulaIn(language));
    }

    /** The number of forms that a Plural-Forms header declares; 0 if it declares none. */
    static int formCountOf(String formula) {
        return matches(formula, "nplurals ?= ?[1-9].*")
                ? Integer.parseInt(formula.replaceFirst("\\D*(\\d).*", "$1"))
                : 0;
    }

    static int sampleNumberFor(int form) {
        return COUNTS[Math.min(form, COUNTS.length - 1)];
    }
}
