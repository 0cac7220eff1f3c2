package mostek.translate.steps;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.translate.grammar.ChartSpan;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.grammar.TranslationOption;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.ScoreFeature;

/** The translations of each single word of a sentence: from users' rules, the pairs' links, dictionaries or guesses. */
public final class WordChoices {
    private static final int MOST = 5;
    private final TrainingData data;
    private final List<SourceWord> sentence;
    final SentenceRules rules;
    private final UserRulePhrases userRules;

    public WordChoices(TrainingData data, List<SourceWord> sentence) {
        this.data = data;
        this.sentence = sentence;
        rules = new SentenceRules(data.model(), sentence, Set.of(), data.reviews(), false);

        userRules = new UserRulePhrases(sentence, rules);
    }

    /** The word's translations: at least one, likeliest first. One of them may be empty. */
    public List<TargetPiece> of(int word) {
        return userRules.pieceFor(word).map(List::of).orElseGet(() -> best(word, options(word, true)));
    }

    /** Like {@link #of}, but without the rules that come from the word's links. */
    public List<TargetPiece> unlinked(int word) {
        return userRules.pieceFor(word).map(List::of).orElseGet(() -> best(word, options(word, false)));
    }

    /** The piece from a rule that a user wrote or prefers, which overrides all that an engine has learned. */
    public Optional<TargetPiece> fromUserRule(int word) {
        return userRules.pieceFor(word);
    }

    public boolean isListed(int word) {
        return options(word, false)
                .map(option -> option.evidence().basis())
                .anyMatch(basis -> basis.source() == Basis.Source.DICTIONARIES || basis == Basis.FUNCTION_WORD);
    }

    /** The piece that leaves the word out. It is empty if no rule offers that, as when a user has rejected it. */
    public Optional<TargetPiece> leftOut(int word) {
        return options(word, true)
                .filter(option -> option.output().size() == 0)
                .findFirst()
                .map(option -> piece(word, option));
    }

    /** The sequence with the slot fillers of users' rules moved to where those rules have them. */
    PieceSequence arranged(PieceSequence sequence) {
        return userRules.arranged(sequence);
    }

    /** The piece that passes the source word through unchanged. */
    public TargetPiece kept(int word) {
        return piece(word, rules.passThrough(word));
    }

    private Stream<TranslationOption> options(int word, boolean fromLinks) {
        List<AnchorMatch> anchors =
                fromLinks ? List.of(AnchorMatch.ofWord(data.model(), sentence.get(word), word)) : List.of();
        return rules.at(new ChartSpan(word, word + 1, anchors, false)).stream()
                .flatMap(group -> group.options().stream());
    }

    private List<TargetPiece> best(int word, Stream<TranslationOption> options) {
        Set<List<Word>> seen = new HashSet<>();
        List<TargetPiece> found = options.map(option -> piece(word, option))
                .map(piece -> Map.entry(piece, piece.score() + fluency(piece)))
                .sorted(Map.Entry.<TargetPiece, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .filter(piece -> seen.add(piece.words()))
                .limit(MOST)
                .toList();
        return found.isEmpty() ? List.of(kept(word)) : found;
    }

    private double fluency(TargetPiece piece) {
        float[] features = new float[ScoreFeature.COUNT];
        data.model().languageModel().scoreLexemes(piece.words(), false, false, features);
        return data.weights().score(features);
    }

    private TargetPiece piece(int word, TranslationOption option) {
        return TargetPiece.of(
                option, data.weights().score(option.features()), Step.using(option, sentence, List.of(word)));
    }

    /** How often the pairs link a word of the sentence to this target word, as a share. */
    public double chanceOf(int word, Word target) {
        return data.model().table.forward(sentence.get(word).key(), target.lexeme());
    }
}
