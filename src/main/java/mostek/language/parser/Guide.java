package mostek.language.parser;

/** Adds to the grammar's scores: to steer a parse towards a known tree, or away from it. */
interface Guide {
    Guide NONE = new Guide() {};

    default float reading(Candidate word) {
        return 0;
    }

    default float arc(Candidate head, Candidate dependent, int relation) {
        return 0;
    }
}
