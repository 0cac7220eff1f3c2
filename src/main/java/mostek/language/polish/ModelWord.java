package mostek.language.polish;

import java.util.List;
import mostek.language.morphology.Lexicon;

/** A listed word whose inflection is copied for unlisted words with the same ending. */
record ModelWord(String stem, String ending) {
    /** Reads a list of the lexicon, in which a bar separates stem and ending: "komput|er". */
    static List<ModelWord> allOf(Lexicon lexicon, String list) {
        return lexicon.list(list).stream()
                .map(model -> model.split("[|]", 2))
                .map(parts -> new ModelWord(parts[0], parts[1]))
                .toList();
    }

    String word() {
        return stem + ending;
    }

    boolean fits(String other) {
        return other.endsWith(ending) && other.length() > ending.length() + 2;
    }

    String stemOf(String other) {
        return other.substring(0, other.length() - ending.length());
    }
}
