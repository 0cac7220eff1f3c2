package mostek.translate.comparison;

import static mostek.support.Regex.matches;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.PhraseLabels;
import mostek.corpus.Sentence;
import mostek.language.Language;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.metrics.Difference;

/** Aligns a translation that a user has typed to the source words. The engine's own translation guides it. */
public final class ReferenceAligner {
    private static final int UNKNOWN = -2;

    private final AlignedTranslation given;
    private final List<SourceWord> source;
    private final Sentence parsed;
    private final Word[] words;
    private final int[] served;

    /** For each word, the source word that it translates, which may be a preposition. */
    private final int[] origins;

    /** The indexes of the engine's pieces that have been matched with a typed word. */
    private final BitSet kept = new BitSet();

    private ReferenceAligner(AlignedTranslation given, Sentence expected, Language target) {
        this.given = given;
        source = given.source();
        parsed = target.withTree(expected);
        words = target.synthesis().wordsOf(parsed);
        served = target.targetGrammar().hostPositions(words);
        origins = new int[words.length];
        Arrays.fill(origins, UNKNOWN);
    }

    /**
     * Aligns {@code expected}, given the engine's translation. {@code hints} are suggested links to the source, and may
     * be empty.
     */
    public static AlignedTranslation of(AlignedTranslation given, Sentence expected, Alignment hints, Language target) {
        ReferenceAligner aligner = new ReferenceAligner(given, expected, target);
        aligner.matchSameWords();
        aligner.follow(hints);
        aligner.matchByPlace();
        aligner.joinNeighbours();
        return new AlignedTranslation(
                given.source(),
                IntStream.range(0, aligner.words.length)
                        .mapToObj(aligner::pieceAt)
                        .toList());
    }

    private boolean isOpen(int at) {
        return origins[at] == UNKNOWN
                && served[at] < 0
                && !words[at].isPreposition()
                && (Capitals.isWordLike(words[at].form) || words[at].isLiteral());
    }

    private int headOf(int at) {
        return parsed.dependencies().isEmpty()
                ? -1
                : parsed.dependencies().get(at).head();
    }

    static boolean isSameLexeme(Word one, Word other) {
        return one.lexeme().equals(other.lexeme()) || one.form.equalsIgnoreCase(other.form);
    }

    /**
     * Matches typed words with the engine's words of the same lexeme. Those in the same order go first, which settles
     * repeated words.
     */
    private void matchSameWords() {
        List<AlignedTranslation.Piece> pieces = given.pieces();
        Map<Integer, Integer> inOrder = Difference.matchingPositions(
                Stream.of(words).map(Word::lexeme).toList(),
                pieces.stream().map(piece -> piece.word().lexeme()).toList());
        inOrder.forEach(this::matchIfSame);
        for (int at = 0; at < words.length; at++) {
            for (int place = 0; place < pieces.size(); place++) {
                if (!hasAnothersObject(at, pieces.get(place).owner())) {
                    matchIfSame(at, place);
                }
            }
        }
    }

    private void matchIfSame(int at, int place) {
        AlignedTranslation.Piece piece = given.pieces().get(place);
        if (isOpen(at)
                && !kept.get(place)
                && piece.owner() >= 0
                && piece.role() != AlignedTranslation.Role.GRAMMAR
                && isSameLexeme(words[at], piece.word())) {
            int preposition = SourceWord.dependent(source, piece.owner(), "case");
            origins[at] = piece.role() == AlignedTranslation.Role.PREPOSITION && preposition >= 0
                    ? preposition
                    : piece.owner();
            kept.set(place);
        }
    }

    /**
     * Whether the typed verb governs the object of a source verb other than {@code origin}, and so must translate that
     * verb. Without this check, two wrong verbs would look like a wrong order.
     */
    private boolean hasAnothersObject(int at, int origin) {
        return words[at].isVerb()
                && origin >= 0
                && SourceWord.dependent(source, origin, "obj") >= 0
                && IntStream.range(0, words.length)
                        .anyMatch(other -> headOf(other) == at
                                && origins[other] >= 0
                                && source.get(origins[other]).is("obj")
                                && source.get(origins[other]).head() != origin);
    }

    private boolean isTaken(int origin) {
        return IntStream.of(origins).anyMatch(own -> own == origin);
    }

    private boolean isBeside(int at, int origin) {
        return IntStream.of(at - 1, at + 1, at > 1 && words[at - 1].isPreposition() ? at - 2 : -1)
                .anyMatch(next -> next >= 0 && next < origins.length && origins[next] == origin);
    }

    /** Applies the suggested links. A source word that already has a translation takes another word only next to it. */
    private void follow(Alignment hints) {
        List<Link> links = hints.links().stream()
                .filter(link -> link.source() < source.size()
                        && link.target() < words.length
                        && !source.get(link.source()).isFeature())
                .sorted(Comparator.comparing(link -> !source.get(link.source()).carriesMeaning()))
                .toList();
        for (Link link : links) {
            if (isOpen(link.target())
                    && !hasAnothersObject(link.target(), link.source())
                    && !(words[link.target()].isVerb()
                            && source.get(link.source()).is("advmod")
                            && !isTaken(source.get(link.source()).head()))
                    && (!isTaken(link.source()) || isBeside(link.target(), link.source()))) {
                origins[link.target()] = link.source();
            }
        }
    }

    /** Matches the remaining words by how many of four clues agree: word class, head, a dependent, and a neighbour. */
    private void matchByPlace() {
        for (int least : new int[] {3, 2}) {
            for (int at = 0; at < words.length; at++) {
                int word = at;
                if (isOpen(word)) {
                    IntStream.range(0, source.size())
                            .filter(origin -> source.get(origin).isSalient()
                                    && !source.get(origin).isFeature()
                                    && !isTaken(origin)
                                    && agreeingClues(word, origin) >= least)
                            .boxed()
                            .max(Comparator.comparingInt(origin -> agreeingClues(word, origin)))
                            .ifPresent(origin -> origins[word] = origin);
                }
            }
        }
    }

    private int agreeingClues(int at, int origin) {
        SourceWord own = source.get(origin);
        int place = given.placeOf(origin);
        String tag =
                place < 0 ? own.token().tag() : given.pieces().get(place).word().tag();
        boolean sameClass = PhraseLabels.phraseOf(tag).equals(PhraseLabels.phraseOf(words[at].tag()));
        boolean sameHead = headOf(at) < 0 ? own.head() < 0 : origins[headOf(at)] == own.head();
        boolean sameDependent = IntStream.range(0, words.length)
                .anyMatch(other -> headOf(other) == at
                        && origins[other] >= 0
                        && source.get(origins[other]).head() == origin);
        boolean sameNeighbour = place >= 0
                && IntStream.of(-1, 1)
                        .anyMatch(side -> at + side >= 0
                                && at + side < words.length
                                && place + side >= 0
                                && place + side < given.pieces().size()
                                && isSameLexeme(
                                        words[at + side],
                                        given.pieces().get(place + side).word()));
        return (int) Stream.of(sameClass, sameHead, sameDependent, sameNeighbour)
                .filter(holds -> holds)
                .count();
    }

    /** Attaches a remaining word to its adjacent head or dependent, as a multiword term: "narzędzi" in "zmieniarka narzędzi". */
    private void joinNeighbours() {
        for (int at = 0; at < words.length; at++) {
            int word = at;
            if (isOpen(word) && matches(words[word].tag(), "NOUN|PROPN|ADJ|X|")) {
                IntStream.concat(
                                IntStream.of(headOf(word)),
                                IntStream.range(0, words.length).filter(other -> headOf(other) == word))
                        .filter(other -> other >= 0 && origins[other] >= 0 && isBeside(word, origins[other]))
                        .findFirst()
                        .ifPresent(other -> origins[word] = origins[other]);
            }
        }
    }

    private AlignedTranslation.Piece pieceAt(int at) {
        if (served[at] >= 0) {
            return new AlignedTranslation.Piece(
                    words[at], Math.max(-1, origins[served[at]]), AlignedTranslation.Role.GRAMMAR);
        }
        if (!words[at].isPreposition()) {
            return AlignedTranslation.translating(words[at], Math.max(-1, origins[at]), source);
        }
        int noun = headOf(at) > at ? headOf(at) : at + 1;
        if (noun == words.length) {
            return new AlignedTranslation.Piece(words[at], -1, AlignedTranslation.Role.PREPOSITION);
        }
        AlignedTranslation.Piece next = pieceAt(noun);
        boolean isInsideUnit = at > 0 && origins[at - 1] >= 0 && origins[at - 1] == origins[noun];
        boolean isAdverb = next.owner() >= 0
                && matches(source.get(next.owner()).token().tag(), "ADV|ADJ")
                && SourceWord.dependent(source, next.owner(), "case") < 0;
        return new AlignedTranslation.Piece(
                words[at],
                next.owner(),
                next.role() == AlignedTranslation.Role.TRANSLATION && (isInsideUnit || isAdverb)
                        ? next.role()
                        : AlignedTranslation.Role.PREPOSITION);
    }
}
