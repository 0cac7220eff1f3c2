package mostek.rules;

import java.util.Locale;

/** The paper's three kinds of rule, which their inputs tell apart, and discard rules. */
public enum RuleKind {
    /** Only source words. */
    DICTIONARY,
    /** Only slots. */
    PARSING,
    /** Source words and slots. */
    MIXED,
    /** One source word that is left out. */
    DISCARD;

    private final String label = name().toLowerCase(Locale.ROOT);

    public String label() {
        return label;
    }
}
