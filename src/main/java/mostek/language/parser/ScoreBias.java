package mostek.language.parser;

/** Adds to the grammar's scores during training, to steer a parse towards a known tree or away from it. */
interface ScoreBias {
    ScoreBias NONE = new ScoreBias() {};

    default float reading(WordCandidate word) {
        return 0;
    }

    default float arc(WordCandidate head, WordCandidate dependent, int relation) {
        return 0;
    }
}
