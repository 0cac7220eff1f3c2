package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import mostek.corpus.PhraseLabels;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Cut;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.EnginePart;
import mostek.translate.model.Example;
import mostek.translate.model.ScoreFeature;
import mostek.translate.model.TranslationModel;

/** The input sentence, with the state and services that all rule sources share while it is translated. It is not thread-safe. */
final class SentenceContext {
    final TranslationModel model;
    final TargetGrammar grammar;
    final List<SourceWord> sentence;
    final Reviews reviews;
    final UserRuleMatcher userRules;
    final ContextSimilarity similarity;
    final FrameChoices frames;
    final ListedFrames listedFrames;
    final RejectedFrames rejectedFrames;
    final CompoundParts compounds;
    final SenseSelector senses;
    /** Whether to keep the rare translations that are normally pruned. */
    final boolean exhaustive;
    /** The rejected rules that have barred an option since this set was last cleared. */
    final Set<Rule> rejections = new LinkedHashSet<>();

    /** Keyed by source position plus noun lexeme: whether the pairs mostly give that noun a fixed grammatical number. */
    final Map<String, Boolean> keepNumber = new HashMap<>();

    /** The source words that the pairs mostly translate by the negation of their opposite. */
    final BitSet opposites = new BitSet();

    private final Set<EnginePart> without;

    SentenceContext(
            TranslationModel model,
            List<SourceWord> sentence,
            Set<EnginePart> without,
            Reviews reviews,
            boolean exhaustive) {
        this.model = model;
        this.sentence = sentence;
        this.without = without;
        this.reviews = reviews;
        this.exhaustive = exhaustive;
        grammar = model.grammar;
        userRules = new UserRuleMatcher(model, reviews, sentence, !without.contains(EnginePart.DICTIONARY));
        similarity = new ContextSimilarity(model, sentence, !without.contains(EnginePart.MEMORY));
        frames = new FrameChoices(this);
        listedFrames = new ListedFrames(this);
        rejectedFrames = new RejectedFrames(this);
        compounds = userRules.compounds;
        senses = new SenseSelector(this);
    }

    boolean uses(EnginePart part) {
        return !without.contains(part);
    }

    /** The review filter: whether the rule may be used. If not, the rejected rule that bars it is recorded. */
    boolean allows(Supplier<SourcedRule> rule) {
        if (!reviews.rejectsAny()) {
            return true;
        }
        Optional<Rule> rejected = reviews.rejectionOf(rule.get());
        rejected.ifPresent(rejections::add);
        return rejected.isEmpty();
    }

    boolean allows(Example example, Cut cut) {
        return !example.mayBeBarredBy(reviews)
                || allows(() -> example.cuts.decomposition().ruleOf(cut));
    }

    /** Turns target words in citation form into the translation of the source word at {@code origin}, with their traits. */
    List<RuleWord> ruleWordsOf(List<Word> words, int origin) {
        SourceWord source = sentence.get(origin);
        List<RuleWord> found = ListedWords.withTraits(words, origin, grammar);
        MorphFeatures morph = source.morph();
        int head = grammar.headOf(words, source.token().tag());
        Word main = words.get(head);
        boolean ungraded = source.token().tag().equals("ADJ")
                && !main.isVerb()
                && !morph.has(MorphFeatures.Flag.COMPARATIVE)
                && !morph.has(MorphFeatures.Flag.SUPERLATIVE);
        found.set(
                head,
                found.get(head)
                        .with((ungraded ? RuleWord.SAME_USE : 0)
                                | (main.isNoun()
                                                && !main.inflection().meets(Inflection.of("sing"))
                                                && !main.possible.meets(Inflection.of("nom", "sing"))
                                        ? RuleWord.OWN_NUMBER
                                        : 0)
                                | (morph.has(MorphFeatures.Flag.REFLEXIVE) && !morph.has(MorphFeatures.Flag.TRANSITIVE)
                                        ? RuleWord.REFLEXIVE
                                        : 0)));
        return found;
    }

    List<Symbol> symbols(int start, int end) {
        List<Symbol> input = new ArrayList<>(end - start);
        sentence.subList(start, end)
                .forEach(word -> input.add(Symbol.word(word.token().form())));
        return input;
    }

    /** The head of a span: its first content word whose own head is outside the span, or else its last word. */
    int mainWord(int start, int end) {
        for (int at = start; at < end; at++) {
            SourceWord word = sentence.get(at);
            if ((word.head() < start || word.head() >= end) && word.carriesMeaning()) {
                return at;
            }
        }
        return end - 1;
    }

    /** The phrase label of a target side, derived from the translation of the source word at {@code main}. */
    String labelOf(TargetSide output, int main) {
        List<Word> unit = output.unitOf(main);
        if (output.size() > 1 && output.slotAt(0) < 0 && output.wordAt(0).word().isPreposition()) {
            return "PP";
        }
        return unit.isEmpty()
                ? PhraseLabels.ANY
                : PhraseLabels.labelOf(
                        unit.get(grammar.headOf(unit, sentence.get(main).token().tag()))
                                .tag());
    }

    /** Builds the option for a dictionary entry or a guess. {@code chance} is its probability among the word's alternatives. */
    TranslationOption option(
            int start, int end, List<RuleWord> words, double chance, ScoreFeature kind, RuleEvidence evidence) {
        float[] features = new float[ScoreFeature.COUNT];
        features[kind.index] = 1;
        features[ScoreFeature.RULES.index] = 1;
        features[ScoreFeature.WORD_RULE.index] = (float) Math.log(chance);
        features[ScoreFeature.BYPASSED.index] = end - start > 1
                ? 0
                : (float) Math.log1p(model.occurrencesOf(sentence.get(start)).size());
        int main = mainWord(start, end);
        TargetSide output = TargetSide.of(words);
        if (kind != ScoreFeature.UNKNOWN && kind != ScoreFeature.NAMES) {
            UsageComparison.countLostVerb(sentence.get(main), output.content(), features);
            features[ScoreFeature.MISFIT.index] =
                    end - start == 1 && !UsageComparison.posMatches(sentence.get(start), output.content()) ? 1 : 0;
        }
        return new TranslationOption(symbols(start, end), labelOf(output, main), output, features, evidence);
    }
}
