package mostek.translate.phrases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mostek.align.PhraseProjection;
import mostek.language.synthesis.SourceWord;
import mostek.translate.steps.TrainingData;

/** A source sentence cut into phrases. */
public record ChunkedSentence(int pair, List<SourceWord> words, List<PhraseProjection.Phrase> phrases) {
    /** The pairs that have links, as the phrase aligner cuts them. */
    public static List<ChunkedSentence> projected(TrainingData data) {
        PhraseProjection projection = new PhraseProjection(data.model().languages());
        return data.pairs().parallelStream()
                .map(pair -> new ChunkedSentence(pair.id(), pair.source(), projection.of(pair.pair(), pair.links())))
                .filter(each -> !each.phrases.isEmpty())
                .toList();
    }

    /** For each word, {@code B-NP} if it begins a noun phrase, {@code I-NP} inside one, and so on. */
    public List<String> labels() {
        return phrases.stream()
                .flatMap(phrase -> IntStream.range(phrase.start(), phrase.end())
                        .mapToObj(word -> phrase.label().equals(PhraseProjection.OUTSIDE)
                                ? phrase.label()
                                : (word == phrase.start() ? "B-" : "I-") + phrase.label()))
                .toList();
    }

    static ChunkedSentence labelled(List<SourceWord> words, List<String> labels) {
        List<PhraseProjection.Phrase> phrases = new ArrayList<>();
        int end;
        for (int start = 0; start < words.size(); start = end) {
            String label = labels.get(start).replaceFirst("^[BI]-", "");
            end = IntStream.range(start + 1, words.size())
                    .filter(word -> !labels.get(word).equals("I-" + label))
                    .findFirst()
                    .orElse(words.size());
            phrases.add(new PhraseProjection.Phrase(label, start, end, start));
        }
        return new ChunkedSentence(0, words, phrases);
    }

    /** The runs of phrases between punctuation marks, and each mark alone. */
    List<List<PhraseProjection.Phrase>> stretches() {
        List<List<PhraseProjection.Phrase>> stretches = new ArrayList<>();
        boolean open = false;
        for (PhraseProjection.Phrase phrase : phrases) {
            boolean inside = !phrase.label().equals(PhraseProjection.OUTSIDE);
            if (!open || !inside) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(phrase);
            open = inside;
        }
        return stretches;
    }
}
