package mostek.rules;

/** One item of a rule's input: a source word, or a slot that takes any phrase with the label {@code text}. */
public record Symbol(String text, boolean slot) {

    public static Symbol word(String form) {
        return new Symbol(form, false);
    }

    public static Symbol slot(String label) {
        return new Symbol(label, true);
    }
}
