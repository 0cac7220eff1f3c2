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
 * A translation whose words each hang on the source word that they go with. So the source's tree is its tree too, and two
 * translations can be compared word by word, whatever their order.
 *
 * @param source as it was written
 */
public record AlignedTranslation(List<SourceWord> source, List<Piece> pieces) {
    /** What a target word is to its source word. */
    public enum Role {
        TRANSLATION,
        /** It stands before the phrase that the source word heads. */
        PREPOSITION,
        /** The generator makes such words itself, as a helping verb or "nie". */
        GRAMMAR,
        PUNCTUATION
    }

    /** A target word. {@code owner} is the position of its source word, or -1. */
    public record Piece(Word word, int owner, Role role) {}

    /** {@code ordered} has the source words in the order of the chart, which the origins of the words count in. */
    public static AlignedTranslation of(List<SourceWord> ordered, List<OutputWord> made, TargetGrammar grammar) {
        List<SourceWord> source = SourceWord.asWritten(ordered);
        int[] served = grammar.servedWords(made.stream().map(OutputWord::word).toArray(Word[]::new));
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

    /** The translation of a preposition goes with its noun, and that of a prefix with its verb. */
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

    /** The word that heads its translation, which must not be empty. */
    public Word headOf(int owner, TargetGrammar grammar) {
        List<Word> unit = unitOf(owner);
        return unit.get(grammar.headOf(unit, source.get(owner).token().tag()));
    }

    /** The place of the first word that translates it, or -1. */
    public int placeOf(int owner) {
        return IntStream.range(0, pieces.size())
                .filter(at -> pieces.get(at).owner == owner && pieces.get(at).role == Role.TRANSLATION)
                .findFirst()
                .orElse(-1);
    }

    /** Whether a source word is the other one, or below it. */
    public boolean isUnder(int word, int head) {
        return IntStream.iterate(word, at -> at >= 0, this::orderHeadOf)
                .limit(source.size())
                .anyMatch(at -> at == head);
    }

    /** The word that a phrase takes its place by. One with a preposition after an object goes by the verb, wherever the parser has hung it. */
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

    /** With another word at one place. */
    public AlignedTranslation withWord(int place, Word other) {
        List<Piece> changed = new ArrayList<>(pieces);
        changed.set(place, new Piece(other, pieces.get(place).owner, pieces.get(place).role));
        return new AlignedTranslation(source, changed);
    }

    /** With other words, or none, as the preposition of a source word's phrase. */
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

    /** With a source word's phrase moved to just before a place, which may be the end. */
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
