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
 * A word of a source sentence, as rules are matched against it.
 *
 * @param key what it shares with the words whose rules it may use: mostly its lemma
 * @param head {@link Dependency#ROOT} also where there is no tree
 * @param light it mostly shows in the form of another word, as an article, a helping verb or a separable prefix does
 * @param place its position in the sentence as it was written
 * @param refersTo for a pronoun, the word that it stands for, or {@link Dependency#ROOT}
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

    /** For a language whose grammar Mostek does not know. */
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

    /** All numbers share one key, and so do all other {@link Literals}: a pair with one teaches a rule for any. */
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

    /** Whether a literal may translate it though it is none: it holds that literal, or it is a number in words. */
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

    /** Whether a reader would miss it: also a longer adverb, a pronoun or a determiner, unless it is light. */
    public boolean weighs() {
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

    /** The position of the first word that has this relation to a head, or -1. */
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

    /** The one word of a stretch whose head is outside it, features aside; -1 if there are several. */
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

    /** The words at these positions, one after another, with their arcs kept. */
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
