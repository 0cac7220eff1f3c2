package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.language.Dictionary;
import mostek.language.Language;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Basis;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.SourcedRule;
import mostek.translate.model.TranslationModel;

/** Finds the built-in idioms and the dictionary's multiword expressions that match one sentence. */
final class BuiltInExpressions {
    private final TranslationModel model;
    private final Language source;
    private final Reviews reviews;
    private final List<SourceWord> sentence;
    private final Function<Review, List<RuleFit>> fitsOf;
    private final Map<Review, Dictionary.Entry> expressions = new HashMap<>();

    BuiltInExpressions(
            TranslationModel model,
            Reviews reviews,
            List<SourceWord> sentence,
            Function<Review, List<RuleFit>> fitsOf) {
        this.model = model;
        this.reviews = reviews;
        this.sentence = sentence;
        this.fitsOf = fitsOf;
        source = model.languages().source();
    }

    List<RuleFit> fits() {
        List<RuleFit> all = new ArrayList<>(0);
        for (Review idiom : Idioms.of(model.languages()).index().candidates(sentence)) {
            fitsOf.apply(idiom).stream()
                    .filter(fit -> !reviews.rejects(SourcedRule.of(idiom.rule(), Basis.IDIOM)) && !isOutweighed(fit))
                    .forEach(all::add);
        }
        for (SourceWord word : sentence) {
            addExpressions(word.form(), all);
            addExpressions(
                    word.form().equals(word.token().key()) ? "" : word.token().key(), all);
        }
        return all;
    }

    private void addExpressions(String word, List<RuleFit> all) {
        for (Dictionary.Entry entry : model.dictionary.expressionsWith(word)) {
            if (entry.source().stream().allMatch(this::mayHave) && !SenseSelector.isCollocation(entry, model)) {
                SourcedRule rule = DictionaryRules.ruleOf(entry);
                Review review = Review.written(rule.rule());
                if (!reviews.rejects(rule) && expressions.putIfAbsent(review, entry) == null) {
                    fitsOf.apply(review).stream()
                            .filter(fit -> isWhole(fit, entry) && !isOutweighed(fit))
                            .forEach(all::add);
                }
            }
        }
    }

    /** A quick test of whether the sentence may have a form of the word, which saves the full search for most expressions. */
    private boolean mayHave(String word) {
        for (SourceWord own : sentence) {
            if (own.form().equals(word)
                    || own.token().key().equals(word)
                    || source.withoutEndings(own.form()).equals(source.withoutEndings(word))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the match really is the fixed expression: its words are not modified or, unless it has a verb, separated.
     * A noun after a preposition must have the entry's exact form, as in "in der Nähe".
     */
    private boolean isWhole(RuleFit fit, Dictionary.Entry entry) {
        BitSet own = fit.own();
        boolean isVerbal = own.stream()
                .anyMatch(at -> sentence.get(at).token().tag().equals("VERB")
                        || sentence.get(at).morph().has(MorphFeatures.Flag.VERBAL));
        for (int symbol = 0; symbol < fit.words().size(); symbol++) {
            int at = fit.words().get(symbol);
            SourceWord word = sentence.get(at);
            int preposition = SourceWord.dependent(sentence, at, "case");
            boolean isFixed = preposition >= 0 && own.get(preposition);
            boolean hasMore = IntStream.range(0, sentence.size())
                    .anyMatch(other -> !own.get(other)
                            && sentence.get(other).head() == at
                            && matches(sentence.get(other).relation(), "det|det:poss|amod|nummod|appos|conj"));
            boolean isModified = isVerbal
                    && !word.token().tag().equals("VERB")
                    && IntStream.range(0, sentence.size())
                            .anyMatch(other -> !own.get(other)
                                    && sentence.get(other).head() == at
                                    && matches(
                                            sentence.get(other).relation(),
                                            isFixed ? "amod|nummod|conj" : "amod|advmod|nummod|conj"));
            boolean isApart = !isVerbal
                    && symbol > 0
                    && word.place() - sentence.get(fit.words().get(symbol - 1)).place() != 1;
            if (isApart
                    || isModified
                    || (isFixed
                            && (hasMore || !word.form().equals(entry.source().get(symbol))))
                    || word.morph().has(MorphFeatures.Flag.LABEL)
                    || (word.is("case")
                            && !own.get(word.head())
                            && symbol + 1 < fit.words().size())) {
                return false;
            }
        }
        return true;
    }

    /** The dictionary entry behind a match, if the match is a built-in expression. */
    Optional<Dictionary.Entry> entryOf(RuleFit fit) {
        return Optional.ofNullable(fit.builtIn() ? expressions.get(fit.review()) : null);
    }

    private boolean isOutweighed(RuleFit fit) {
        return IdiomOverrideCheck.isOutweighed(
                model,
                fit.own().stream().mapToObj(word -> sentence.get(word).key()).toList(),
                fit.review().rule());
    }
}
