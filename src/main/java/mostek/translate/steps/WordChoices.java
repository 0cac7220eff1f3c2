package mostek.translate.steps;

import static mostek.corpus.Texts.tr;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.model.Basis;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;
import mostek.translate.model.Option;
import mostek.translate.model.PairRules;
import mostek.translate.model.ReviewedRules;
import mostek.translate.model.TargetModel;
import mostek.translate.model.WordRules;

/** The translations of each single word of a sentence: from people, the pairs' links, dictionaries, or its parts. */
public final class WordChoices {
    private static final int MOST = 5;
    private final Knowledge knowledge;
    private final List<SourceWord> sentence;
    private final PairRules pairRules;
    private final WordRules wordRules;
    private final ReviewedRules reviewed;
    private final TargetModel.Scorer languageModel;

    public WordChoices(Knowledge knowledge, List<SourceWord> sentence) {
        this.knowledge = knowledge;
        this.sentence = sentence;
        pairRules = new PairRules(knowledge.model(), sentence, Set.of(), knowledge.reviews(), false);
        wordRules = new WordRules(knowledge.model(), sentence, Set.of());
        reviewed = new ReviewedRules(knowledge.model(), knowledge.reviews(), sentence, wordRules);
        languageModel = knowledge.model().text().scorer();
    }

    /** At least one, likeliest first. One of them may leave the word out. */
    public List<Piece> of(int word) {
        Match match = Match.ofWord(knowledge.model(), sentence.get(word), word);
        return best(
                word,
                Stream.of(pairRules.optionsFor(match).stream(), Stream.of(pairRules.discard(match)), outside(word))
                        .flatMap(options -> options));
    }

    /** The same with no look at the word's own links. */
    public List<Piece> unlinked(int word) {
        return best(word, outside(word));
    }

    /** What a person wrote or prefers for the word, which beats all that an engine has learned. */
    public Optional<Piece> own(int word) {
        return reviewed.fitting(word, word + 1, false).stream().findFirst().map(fit -> piece(word, fit.option()));
    }

    public boolean isListed(int word) {
        return !wordRules.listed(word, word + 1).isEmpty();
    }

    public Piece leftOut(int word) {
        return piece(word, pairRules.discard(Match.ofWord(knowledge.model(), sentence.get(word), word)));
    }

    /** The word itself. */
    public Piece kept(int word) {
        return piece(word, wordRules.kept(word));
    }

    private Stream<Option> outside(int word) {
        return Stream.of(
                        wordRules.listed(word, word + 1),
                        wordRules.guessed(word),
                        List.of(wordRules.kept(word)),
                        reviewed.fitting(word, word + 1, false).stream()
                                .map(ReviewedRules.Fit::option)
                                .toList())
                .flatMap(List::stream);
    }

    private List<Piece> best(int word, Stream<Option> options) {
        Set<List<Word>> seen = new HashSet<>();
        List<Piece> found = options.filter(
                        option -> reviewed.rejectedPartOf(option).isEmpty())
                .map(option ->
                        piece(word, option.basis().kind() == Basis.Kind.OWN ? option : reviewed.credited(option)))
                .map(piece -> Map.entry(piece, piece.score() + fluency(piece)))
                .sorted(Map.Entry.<Piece, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .filter(piece -> seen.add(piece.words()))
                .limit(MOST)
                .toList();
        return found.isEmpty() ? List.of(kept(word)) : found;
    }

    private double fluency(Piece piece) {
        float[] features = new float[Feature.COUNT];
        languageModel.score(piece.words().toArray(Word[]::new), false, false, features);
        return knowledge.weights().score(features);
    }

    private Piece piece(int word, Option option) {
        List<Word> words = Stream.of(option.words()).filter(Objects::nonNull).toList();
        Basis basis = option.basis();
        String source = Step.quoted(sentence, List.of(word));
        Step step = new Step(
                "word",
                List.of(word),
                () -> words.isEmpty()
                        ? tr("{0} is left out", source) + "."
                        : tr("{0} becomes {1}", source, Step.quoted(words)) + ". " + basis.describe(),
                () -> new Learned(
                        option.rule(),
                        IntStream.range(0, words.size())
                                .mapToObj(j -> Link.sure(0, j))
                                .toList(),
                        basis.pairs()));
        return new Piece(
                words,
                Collections.nCopies(words.size(), word),
                knowledge.weights().score(option.features()),
                basis.kind() == Basis.Kind.UNKNOWN,
                step);
    }
}
