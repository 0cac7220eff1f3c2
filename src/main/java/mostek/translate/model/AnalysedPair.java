package mostek.translate.model;

import java.util.List;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/** A pair with its analysed words and the union of all annotators' links, as the engines train on it. */
public record AnalysedPair(
        Pair pair, List<SourceWord> source, List<Word> target, Alignment links, List<Example> examples) {
    public int id() {
        return pair.id();
    }
}
