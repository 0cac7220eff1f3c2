package mostek.translate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mostek.corpus.Multiword;
import mostek.corpus.Sentence;
import mostek.language.text.Spacing;

/**
 * A translated line.
 *
 * @param score higher is better
 * @param partial true when something is missing: a word passed through, or the line came out in fragments
 * @param features the parts of the score, by name, before weighting
 */
public record Translation(
        List<Written> words,
        double score,
        boolean partial,
        Map<String, Float> features,
        List<AdequacyWarning> warnings) {
    public Translation(List<Written> words, double score, boolean partial, Map<String, Float> features) {
        this(words, score, partial, features, List.of());
    }

    /**
     * An output word; an unknown one is a source word that passed through untranslated.
     *
     * @param index its position among the engine's words, of which the writer may drop some; a restored mark has the
     *     index of its neighbour, or -1 if there is none
     * @param guessed it translates an unseen word as a compound, by a related word, or as a loan word
     */
    public record Written(String text, boolean spaceBefore, boolean unknown, int index, boolean guessed) {
        public Written(String text, boolean spaceBefore, boolean unknown, int index) {
            this(text, spaceBefore, unknown, index, false);
        }

        Written spelled(String other) {
            return new Written(other, spaceBefore, unknown, index, guessed);
        }

        public Written asGuess() {
            return new Written(text, spaceBefore, unknown, index, true);
        }

        /** A word after the given space. Any space but an ordinary one becomes part of the word's text. */
        static Written after(String space, String text, boolean unknown, int index) {
            return new Written(space.equals(" ") ? text : space + text, space.equals(" "), unknown, index);
        }
    }

    /** The score of a translation that comes from memory, far above any that rules earn. */
    public static final double RECALLED = 1000;

    public Translation {
        words = List.copyOf(words);
    }

    /** The words of a pair's target sentence, spaced as they were written. A pre-tokenised sentence gets the usual spacing. */
    static List<Written> asWritten(Sentence target) {
        boolean tokenised = target.tokens().stream()
                .limit(target.size() - 1L)
                .allMatch(token -> token.space().equals(" "));
        boolean[] usual = Spacing.spacesBefore(target.forms());
        List<Written> words = new ArrayList<>();
        int at = 0;
        while (at < target.size()) {
            Multiword word = target.multiwordStartingAt(at).orElse(new Multiword(at, at + 1, target.form(at)));
            String space = at == 0 || (tokenised && !usual[at])
                    ? ""
                    : target.tokens().get(at - 1).space();
            words.add(Written.after(space, word.form(), false, at));
            at = word.end();
        }
        return words;
    }

    /** Concatenates the translations of a long line's segments. The result is marked as partial. */
    public static Translation joined(List<Translation> parts) {
        List<Written> words = new ArrayList<>();
        Map<String, Float> features = new LinkedHashMap<>();
        List<AdequacyWarning> warnings = new ArrayList<>();
        for (Translation part : parts) {
            int first = words.size();
            part.warnings.forEach(
                    each -> warnings.add(new AdequacyWarning(each.kind(), each.word(), first + part.positionOf(each))));
            part.words.forEach(word -> words.add(new Written(
                    word.text,
                    words.size() == first ? first > 0 : word.spaceBefore,
                    word.unknown,
                    words.size(),
                    word.guessed)));
            part.features.forEach((name, value) -> features.merge(name, value, Float::sum));
        }
        return new Translation(
                words, parts.stream().mapToDouble(Translation::score).sum(), true, features, warnings);
    }

    public String text() {
        return text(UnaryOperator.identity());
    }

    public String text(UnaryOperator<String> markUnknown) {
        return words.stream()
                .map(word -> (word.spaceBefore() ? " " : "")
                        + (word.unknown() ? markUnknown.apply(word.text()) : word.text()))
                .collect(joining());
    }

    /** The warnings to show at a word. */
    public List<AdequacyWarning> warningsAt(Written word) {
        return warnings.stream()
                .filter(warning -> words.get(positionOf(warning)).equals(word))
                .toList();
    }

    /** Where in {@code words} a warning is shown. If the writer has dropped its word, it goes to the next. */
    private int positionOf(AdequacyWarning warning) {
        return IntStream.range(0, words.size())
                .filter(at -> words.get(at).index >= warning.index())
                .findFirst()
                .orElse(words.size() - 1);
    }

    public List<String> unknownWords() {
        return words.stream().filter(Written::unknown).map(Written::text).toList();
    }
}
