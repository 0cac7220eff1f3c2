package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import mostek.rules.RuleKind;

/** The names and explanations of the kinds of rule, as the window shows them. */
public final class RuleKindNames {
    private RuleKindNames() {}

    /** The name that the paper gives to the kind. */
    public static String kind(RuleKind kind) {
        return switch (kind) {
            case DICTIONARY -> tr("Dictionary");
            case PARSING -> tr("Parsing");
            case MIXED -> tr("Mixed");
            case DISCARD -> tr("Discard");
        };
    }

    public static String plainKind(RuleKind kind) {
        return switch (kind) {
            case DICTIONARY -> tr("Words");
            case PARSING -> tr("Order");
            case MIXED -> tr("Words with a gap");
            case DISCARD -> tr("Left out");
        };
    }

    public static String explain(RuleKind kind) {
        return switch (kind) {
            case DICTIONARY -> tr("A dictionary rule: it translates these words.");
            case PARSING -> tr("A parsing rule: it puts translated parts in order.");
            case MIXED -> tr("A mixed rule: it translates these words, with a slot for any part of the right kind.");
            case DISCARD -> tr("A discard rule: this word may be left out in translation.");
        };
    }
}
