package mostek.language.synthesis;

import static mostek.support.Regex.matches;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Dependency;
import mostek.corpus.Literals;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.text.Capitals;

/**
 * An analysed word of a source sentence, against which rules are matched.
 *
 * @param form the token in lower case
 * @param key the string under which its rules are looked up, which is mostly its lemma
 * @param head the position of its head; {@link Dependency#ROOT} for a root, and where there is no tree
 * @param light whether it mostly shows only in the form of another word, as an article, auxiliary or separable prefix does
 * @param place its position before any reordering
 * @param refersTo for a pronoun, the position of its antecedent, or else {@link Dependency#ROOT}
 */
public record SourceWord(
        Token token,
        String form,
        String key,
        String relation,
        int head,
        MorphFeatures morph,
        boolean light,
        int place,
        int refersTo) {
    private static final String NUMBER = "‹number›";
    private static final String OTHER_LITERAL = "‹literal›";

    public SourceWord(
            Token token,
            String form,
            String key,
            String relation,
            int head,
            MorphFeatures morph,
            boolean light,
            int place) {
        this(token, form, key, relation, head, morph, light, place, Dependency.ROOT);
    }

    /** Makes words with no tree and no features, for a language whose grammar Mostek does not know. */
    public static List<SourceWord> plain(Sentence sentence) {
        return IntStream.range(0, sentence.size())
                .mapToObj(place -> {
                    Token token = sentence.tokens().get(place);
                    String form = token.form().toLowerCase(Locale.ROOT);
                    return new SourceWord(
                            token,
                            form,
                            keyOfLiteral(token).orElse(form),
                            "",
                            Dependency.ROOT,
                            MorphFeatures.NONE,
                            false,
                            place);
                })
                .toList();
    }

    /**
     * Returns a literal's key. All numbers share one, and all other {@link Literals} another, so that their rules
     * generalise.
     */
    public static Optional<String> keyOfLiteral(Token token) {
        return Optional.of(token.form())
                .filter(Literals::is)
                .map(form -> Literals.isNumber(form)
                                || token.tag().equals("NUM")
                                || matches(form, "[-+−]?\\d[\\d.,]*(\\h.*|%|°.?)")
                        ? NUMBER
                        : OTHER_LITERAL);
    }

    public boolean isLiteral() {
        return key.equals(NUMBER) || key.equals(OTHER_LITERAL) || Literals.isSign(form);
    }

    /** Whether the analysis has turned it into a feature of its head, so that no rule need translate it. */
    public boolean isFeature() {
        return light || relation.equals("aux:pass") || relation.equals("advmod:neg");
    }

    /**
     * Whether this ordinary word explains a literal in the translation: it contains the literal, or may be a number in
     * words.
     */
    public boolean accountsFor(String literal) {
        return !isLiteral()
                && (form.contains(literal.toLowerCase(Locale.ROOT))
                        || (Literals.isNumber(literal)
                                && (matches(token.tag(), "NUM|ADJ")
                                        || form.chars().anyMatch(Character::isDigit))));
    }

    public boolean carriesMeaning() {
        return !light
                && Capitals.isWordLike(form)
                && switch (token.tag()) {
                    case "NOUN", "PROPN", "VERB", "ADJ", "NUM", "X" -> true;
                    case "" -> form.length() > 3;
                    default -> morph.mode() == MorphFeatures.Mode.NEGATION || morph.has(MorphFeatures.Flag.NEGATIVE);
                };
    }

    /** Whether a reader would notice its loss. That holds for content words, pronouns, determiners and longer adverbs. */
    public boolean isSalient() {
        return carriesMeaning()
                || (!light && (matches(token.tag(), "PRON|DET") || (token.tag().equals("ADV") && form.length() > 4)));
    }

    /** Whether it is the particle that negates its head. */
    public boolean negates() {
        return morph.mode() == MorphFeatures.Mode.NEGATION && token.tag().equals("PART");
    }

    public boolean is(String wanted) {
        return relation.equals(wanted);
    }

    /** Returns the position of the head's first dependent with this relation, or -1. */
    public static int dependent(List<SourceWord> sentence, int head, String relation) {
        for (int word = 0; word < sentence.size(); word++) {
            if (sentence.get(word).head == head && sentence.get(word).relation.equals(relation)) {
                return word;
            }
        }
        return -1;
    }

    public static int dependent(SourceWord[] sentence, int head, String relation) {
        return dependent(Arrays.asList(sentence), head, relation);
    }

    /** Returns the position of the span's head, ignoring words that are features, or -1 if the span has no single head. */
    public static int headOf(List<SourceWord> sentence, int start, int end) {
        int found = -1;
        for (int at = start; at < end; at++) {
            SourceWord word = sentence.get(at);
            if ((word.head < start || word.head >= end) && (!word.isFeature() || end - start == 1)) {
                if (found >= 0) {
                    return -1;
                }
                found = at;
            }
        }
        return found;
    }

    public SourceWord placed(int newHead, int newPlace, int newReferent) {
        return newHead == head && newPlace == place && newReferent == refersTo
                ? this
                : new SourceWord(token, form, key, relation, newHead, morph, light, newPlace, newReferent);
    }

    /** Returns the words in the given order of positions, with their heads and antecedents renumbered. */
    public static List<SourceWord> reordered(List<SourceWord> words, List<Integer> order) {
        int[] now = new int[words.size()];
        IntStream.range(0, now.length).forEach(i -> now[order.get(i)] = i);
        return order.stream()
                .map(words::get)
                .map(word -> word.placed(
                        word.head < 0 ? word.head : now[word.head],
                        word.place,
                        word.refersTo < 0 ? word.refersTo : now[word.refersTo]))
                .toList();
    }

    /** Undoes {@link #reordered}. */
    public static List<SourceWord> asWritten(List<SourceWord> words) {
        return reordered(
                words,
                IntStream.range(0, words.size())
                        .boxed()
                        .sorted(Comparator.comparingInt(at -> words.get(at).place))
                        .toList());
    }
}
