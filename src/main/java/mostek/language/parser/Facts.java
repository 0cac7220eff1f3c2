package mostek.language.parser;

/** The answers for one arc or one reading. The parser fills it in place, as traits become known. */
final class Facts {
    static final int HEAD = 0;
    static final int DEPENDENT = 1;
    static final int ARC = 2;

    final String[][] values = {new String[Trait.COUNT], new String[Trait.COUNT], new String[Trait.COUNT]};

    /** A trait of the head, the dependent or the arc. */
    record Question(int about, Trait trait) {}

    String answer(Question question) {
        return values[question.about()][question.trait().slot];
    }

    void set(Trait trait, String value) {
        values[ARC][trait.slot] = value;
    }
}
