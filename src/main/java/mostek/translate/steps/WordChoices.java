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
import mostek.translate.grammar.Option;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.grammar.Site;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;

/** The translations of each single word of a sentence: from people, the pairs' links, dictionaries, or its parts. */
public final class WordChoices {
    private static final int MOST = 5;
    private final Knowledge knowledge;
    private final List<SourceWord> sentence;
    final SentenceRules rules;
    private final OwnPhrases ownPhrases;

    public WordChoices(Knowledge knowledge, List<SourceWord> sentence) {
        this.knowledge = knowledge;
        this.sentence = sentence;
        rules = new SentenceRules(knowledge.model(), sentence, Set.of(), knowledge.reviews(), false);

        ownPhrases = new OwnPhrases(sentence, rules);
    }

    /** At least one, likeliest first. One of them may leave the word out. */
    public List<Piece> of(int word) {
        return ownPhrases.pieceFor(word).map(List::of).orElseGet(() -> best(word, options(word, true)));
    }

    /** The same with no look at the word's own links. */
    public List<Piece> unlinked(int word) {
        return ownPhrases.pieceFor(word).map(List::of).orElseGet(() -> best(word, options(word, false)));
    }

    /** What a person wrote or prefers for the word, which beats all that an engine has learned. */
    public Optional<Piece> own(int word) {
        return ownPhrases.pieceFor(word);
    }

    public boolean isListed(int word) {
        return options(word, false)
                .map(option -> option.grounds().basis())
                .anyMatch(basis -> basis.source() == Basis.Source.DICTIONARIES || basis == Basis.FUNCTION_WORD);
    }

    /** Empty where a person has rejected leaving it out. */
    public Optional<Piece> leftOut(int word) {
        return options(word, true)
                .filter(option -> option.output().size() == 0)
                .findFirst()
                .map(option -> piece(word, option));
    }

    /** The draft with the slots of people's rules put where those rules want them. */
    Draft arranged(Draft draft) {
        return ownPhrases.arranged(draft);
    }

    /** The word itself. */
    public Piece kept(int word) {
        return piece(word, rules.kept(word));
    }

    private Stream<Option> options(int word, boolean fromLinks) {
        List<Match> anchors =
                fromLinks ? List.of(Match.ofWord(knowledge.model(), sentence.get(word), word)) : List.of();
        return rules.at(new Site(word, word + 1, anchors, false)).stream().flatMap(offer -> offer.options().stream());
    }

    private List<Piece> best(int word, Stream<Option> options) {
        Set<List<Word>> seen = new HashSet<>();
        List<Piece> found = options.map(option -> piece(word, option))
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
        knowledge.model().text().scoreLexemes(piece.words(), false, false, features);
        return knowledge.weights().score(features);
    }

    private Piece piece(int word, Option option) {
        return Piece.of(
                option, knowledge.weights().score(option.features()), Step.using(option, sentence, List.of(word)));
    }

    /** How often the pairs link a word of the sentence to this target word, as a share. */
    public double chanceOf(int word, Word target) {
        return knowledge.model().table.forward(sentence.get(word).key(), target.lexeme());
    }
}
