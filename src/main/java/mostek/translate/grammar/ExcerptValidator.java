package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mostek.language.Dictionary;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Cut;
import mostek.translate.model.Example;
import mostek.translate.model.Frame;

/** Rejects the excerpts that would change the sentence's meaning, which mostly come from wrong links. */
final class ExcerptValidator {
    private final Example example;
    private final Cut cut;
    private final TargetSide output;
    private final int[] positions;
    private final SentenceContext context;

    ExcerptValidator(PairExcerpt excerpt, int[] positions, SentenceContext context) {
        example = excerpt.example;
        cut = excerpt.cut;
        output = excerpt.output;
        this.positions = positions;
        this.context = context;
    }

    boolean isValid() {
        return !losesVerb() && !losesCopula() && !hasStrayWord() && keepsNegations() && keepsSenses();
    }

    private boolean keepsSenses() {
        for (int own = cut.start(); own < cut.end(); own++) {
            int position = positions[own - cut.start()];
            if (position >= 0 && !mayFollow(position, example.source, own)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether no negation is lost. The generator negates only clauses, so any other "nicht" needs a negative word in
     * the target, or a set phrase such as "za mało".
     */
    private boolean keepsNegations() {
        for (int own = cut.start(); own < cut.end(); own++) {
            // If only the source of the pair is negated, some target word has absorbed the negation.
            if (positions[own - cut.start()] >= 0
                    && example.source[own].morph().has(MorphFeatures.Flag.NEGATED)
                    && example.source[own].morph().headsClause()
                    && Arrays.stream(example.target).noneMatch(Word::denies)
                    && output.words.stream().noneMatch(word -> word.has(RuleWord.OPPOSITE))) {
                return false;
            }
        }
        for (int at : positions) {
            if (at >= 0
                    && context.sentence.get(at).negates()
                    && !context.sentence.get(at).isFeature()) {
                boolean denies =
                        output.words.stream().anyMatch(word -> word.word().denies() && !word.has(RuleWord.GRAMMATICAL));
                boolean isSetPhrase = output.content().size() > 1
                        && positions.length > 1
                        && output.words.stream().noneMatch(word -> word.word().denies())
                        && !output.unitOf(at).isEmpty()
                        && output.unitOf(at).stream().noneMatch(Word::isVerb);
                if (!denies && !isSetPhrase) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a modal and its verb are translated by the modal alone, as in "kann sein → może". */
    private boolean losesVerb() {
        for (int modal : positions) {
            if (modal >= 0
                    && context.sentence.get(modal).is("aux:modal")
                    && output.content().size() == 1
                    && !output.unitOf(modal).isEmpty()
                    && Arrays.stream(positions)
                            .anyMatch(at -> at == context.sentence.get(modal).head())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a copula and its predicate are translated by an adjective alone, as in "ist lang → długi". */
    private boolean losesCopula() {
        for (int at : positions) {
            if (at >= 0
                    && context.sentence.get(at).is("pred")
                    && Arrays.stream(positions)
                            .anyMatch(verb -> verb == context.sentence.get(at).head())
                    && output.words.stream().noneMatch(word -> word.word().isVerb())
                    && !output.content().isEmpty()
                    && output.content().stream().allMatch(Word::isModifier)) {
                return true;
            }
        }
        return false;
    }

    /** Whether "sein" is translated by an adjective, or a determiner or attribute by a preposition with no noun. */
    private boolean hasStrayWord() {
        for (int at : positions) {
            SourceWord source = at < 0 ? null : context.sentence.get(at);
            if (source != null
                    && source.key().equals("sein")
                    && output.words.stream()
                            .anyMatch(word -> word.origin() == at
                                    && word.word().isModifier()
                                    && !word.word().isVerbal())) {
                return true;
            }
            if (source != null && matches(source.relation(), "det|det:poss|amod") && !source.light()) {
                List<Word> unit = output.unitOf(at);
                if (!unit.isEmpty()
                        && unit.get(0).isPreposition()
                        && unit.stream().noneMatch(Word::isNoun)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the word may be translated as in the pair. It may not if its usage differs here and the dictionary disagrees. */
    private boolean mayFollow(int position, SourceWord[] pair, int own) {
        SourceWord word = context.sentence.get(position);
        if (word.token().tag().equals("ADV")
                && !word.morph().has(MorphFeatures.Flag.NEGATIVE)
                && output.unitOf(position).stream().anyMatch(Word::denies)
                && Arrays.stream(positions)
                        .noneMatch(at -> at >= 0 && context.sentence.get(at).negates())) {
            // A negative question in a pair may have "nigdy nie" for "jemals", which is wrong elsewhere.
            return !context.senses.isUnlisted(position, output.content());
        }
        if (word.token().tag().equals("ADJ") && word.refersTo() >= 0) {
            return output.unitOf(position).stream().allMatch(Word::isModifier);
        }
        if (word.is("pred")
                && word.token().tag().equals("ADJ")
                && !pair[own].is("pred")
                && !context.senses.of(position).isEmpty()) {
            // A phrase such as "na czerwono" cannot translate a predicative adjective.
            return output.unitOf(position).stream()
                    .limit(1)
                    .noneMatch(first -> first.isNoun() || first.isPreposition());
        }
        if (word.token().tag().equals("ADJ")
                && output.unitOf(position).stream().anyMatch(Word::isVerb)
                && !word.morph().has(MorphFeatures.Flag.LABEL)
                && pair[own].head() >= 0
                && !pair[pair[own].head()].morph().headsClause()
                && Arrays.stream(positions).noneMatch(at -> at == word.head())
                && context.senses.isUnlisted(position, output.content())) {
            // The pair may be a verbless message that was translated freely, with a verb for the adjective.
            return false;
        }
        if (word.morph().has(MorphFeatures.Flag.LABEL)
                && !context.senses.of(position).isEmpty()
                && output.unitOf(position).stream().noneMatch(name -> Capitals.startsUpper(name.form))) {
            // A button's label may be linked only to the word "przycisk" before it.
            return !context.senses.isUnlisted(position, output.content());
        }
        return !isPickedOnlyHere(position, pair, own) || !context.senses.isUnlisted(position, output.content());
    }

    /**
     * Whether an object or a preposition selects the verb's sense in the sentence, while the verb in the pair has no
     * such thing.
     */
    private boolean isPickedOnlyHere(int position, SourceWord[] pair, int verb) {
        if (!context.sentence.get(position).morph().headsClause()
                || context.senses.of(position).isEmpty()) {
            return false;
        }
        Dictionary.Entry sense = context.senses.of(position).get(0);
        if (sense.kind() == Dictionary.Kind.EXPRESSION) {
            String noun = sense.source().get(0);
            return Stream.of(pair)
                    .noneMatch(word -> word.head() == verb && word.key().endsWith(noun));
        }
        if (context.senses.framesMet(sense, position) == 0) {
            return false;
        }
        Map<String, Government> frames = sense.frames();
        List<SourceWord> words = Arrays.asList(pair);
        for (int filler = 0; filler < pair.length; filler++) {
            if (pair[filler].head() == verb
                    && (pair[filler].is("iobj") || frames.containsKey(Frame.roleOf(words, filler)))) {
                return false;
            }
        }
        return true;
    }
}
