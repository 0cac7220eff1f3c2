package mostek.translate.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mostek.language.generation.TargetGrammar;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.translate.OutputWord;
import mostek.translate.model.Frame;

/**
 * A translation in which each word is attached to a source word, its owner. The source's dependency tree thus serves
 * for the translation too, and two translations can be compared word by word, whatever their order.
 *
 * @param source the source words in their written order
 */
public record AlignedTranslation(List<SourceWord> source, List<Piece> pieces) {
    /** The relation of a target word to its owner. */
    public enum Role {
        TRANSLATION,
        /** The word is the preposition of the phrase that its owner heads. */
        PREPOSITION,
        /** The word is a grammatical one that the generator adds, such as an auxiliary or "nie". */
        GRAMMAR,
        PUNCTUATION
    }

    /** A target word. {@code owner} is the position of its source word, or -1. */
    public record Piece(Word word, int owner, Role role) {}

    /**
     * Aligns an engine's output. {@code ordered} has the source words in chart order, which the origins in {@code made}
     * refer to.
     */
    public static AlignedTranslation of(List<SourceWord> ordered, List<OutputWord> made, TargetGrammar grammar) {
        List<SourceWord> source = SourceWord.asWritten(ordered);
        int[] served = grammar.hostPositions(made.stream().map(OutputWord::word).toArray(Word[]::new));
        List<Piece> pieces = new ArrayList<>();
        for (int at = 0; at < made.size(); at++) {
            Word word = made.get(at).word();
            int owner = ordered.get(made.get(served[at] < 0 ? at : served[at]).origin())
                    .place();
            boolean opensUnit =
                    pieces.stream().noneMatch(piece -> piece.owner == owner && piece.role == Role.TRANSLATION);
            pieces.add(
                    served[at] >= 0
                            ? new Piece(word, served[at] == at ? -1 : owner, Role.GRAMMAR)
                            : word.isPreposition()
                                            && opensUnit
                                            && !Frame.roleOf(source, owner).isEmpty()
                                    ? new Piece(word, owner, Role.PREPOSITION)
                                    : translating(word, owner, source));
        }
        return new AlignedTranslation(source, pieces);
    }

    /**
     * The piece for a word that translates {@code origin}. A preposition's translation is owned by its noun, and a
     * prefix's by its verb.
     */
    static Piece translating(Word word, int origin, List<SourceWord> source) {
        if (!Capitals.isWordLike(word.form) && !word.isLiteral()) {
            return new Piece(word, -1, Role.PUNCTUATION);
        }
        SourceWord own = origin < 0 ? null : source.get(origin);
        return own == null || own.head() < 0
                ? new Piece(word, origin, Role.TRANSLATION)
                : own.is("case")
                        ? new Piece(word, own.head(), Role.PREPOSITION)
                        : new Piece(word, own.is("compound:prt") ? own.head() : origin, Role.TRANSLATION);
    }

    public List<Word> wordsOf(int owner, Role role) {
        return pieces.stream()
                .filter(piece -> piece.owner == owner && piece.role == role)
                .map(Piece::word)
                .toList();
    }

    public List<Word> unitOf(int owner) {
        return wordsOf(owner, Role.TRANSLATION);
    }

    /** The head word of a source word's translation, which must not be empty. */
    public Word headOf(int owner, TargetGrammar grammar) {
        List<Word> unit = unitOf(owner);
        return unit.get(grammar.headOf(unit, source.get(owner).token().tag()));
    }

    /** The index of the first piece that translates the source word, or -1. */
    public int placeOf(int owner) {
        return IntStream.range(0, pieces.size())
                .filter(at -> pieces.get(at).owner == owner && pieces.get(at).role == Role.TRANSLATION)
                .findFirst()
                .orElse(-1);
    }

    /** Whether {@code word} is {@code head} or one of its descendants. */
    public boolean isUnder(int word, int head) {
        return IntStream.iterate(word, at -> at >= 0, this::orderHeadOf)
                .limit(source.size())
                .anyMatch(at -> at == head);
    }

    /**
     * The head that a phrase is ordered against. A prepositional phrase on an object counts as the verb's, as parsers
     * confuse the two.
     */
    public int orderHeadOf(int word) {
        int head = source.get(word).head();
        return head >= 0
                        && source.get(word).is("nmod")
                        && source.get(head).is("obj")
                        && !wordsOf(word, Role.PREPOSITION).isEmpty()
                ? source.get(head).head()
                : head;
    }

    /** The words of the phrase that a source word heads. */
    public List<Word> phraseOf(int head) {
        return pieces.stream()
                .filter(piece -> isUnder(piece.owner, head))
                .map(Piece::word)
                .toList();
    }

    public List<String> forms() {
        return pieces.stream().map(piece -> piece.word.form).toList();
    }

    /** A copy with another word at one index. */
    public AlignedTranslation withWord(int place, Word other) {
        List<Piece> changed = new ArrayList<>(pieces);
        changed.set(place, new Piece(other, pieces.get(place).owner, pieces.get(place).role));
        return new AlignedTranslation(source, changed);
    }

    /** A copy with other words, or none, as the preposition of a source word's phrase. */
    public AlignedTranslation withPreposition(int owner, List<Word> words) {
        List<Piece> changed = new ArrayList<>(pieces);
        changed.removeIf(piece -> piece.owner == owner && piece.role == Role.PREPOSITION);
        int start = IntStream.range(0, changed.size())
                .filter(at -> isUnder(changed.get(at).owner, owner))
                .findFirst()
                .orElse(0);
        changed.addAll(
                start,
                words.stream()
                        .map(word -> new Piece(word, owner, Role.PREPOSITION))
                        .toList());
        return new AlignedTranslation(source, changed);
    }

    /** A copy with a source word's phrase moved to just before an index, which may be the end. */
    public AlignedTranslation withPhraseAt(int head, int place) {
        List<Piece> changed = new ArrayList<>(pieces.subList(0, place));
        changed.removeIf(piece -> isUnder(piece.owner, head));
        pieces.stream().filter(piece -> isUnder(piece.owner, head)).forEach(changed::add);
        pieces.subList(place, pieces.size()).stream()
                .filter(piece -> !isUnder(piece.owner, head))
                .forEach(changed::add);
        return new AlignedTranslation(source, changed);
    }
}
