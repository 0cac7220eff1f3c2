package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Span;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.Headwords;
import mostek.translate.model.TranslationModel;

/**
 * The rules for one sentence, from every source and through the review filter. Every engine takes its rules here. One
 * thread uses it.
 */
public final class SentenceRules {
    /** All rule sources. Other code relies on the pairs being the first. */
    static final List<RuleSource> SOURCES =
            List.of(new PairRules(), new DictionaryRules(), new GuessedRules(), new GrammarRules(), new WrittenRules());

    private static final FeatureWeights USUAL_WEIGHTS = FeatureWeights.shipped();

    private final SentenceContext context;
    private final List<SourceWord> sentence;
    /** The words that a matched user rule or idiom covers. */
    private final BitSet prescribed = new BitSet();

    /**
     * The prescribed words that no other rule may cover, even with the same translation. These are all but single-word
     * terms.
     */
    private final BitSet closed = new BitSet();

    private final TermConstraints terms;

    private final Map<Integer, List<OptionGroup>> ofWords = new HashMap<>();
    private final Map<String, Optional<TranslationOption>> joins = new HashMap<>();
    private final List<Refusal> refusals = new ArrayList<>();

    /** An option that the target grammar does not allow in this context, with the reason. */
    public record Refusal(TranslationOption option, Supplier<String> reason) {}

    /** With {@code exhaustive}, the rare translations that are normally pruned are kept. */
    public SentenceRules(
            TranslationModel model,
            List<SourceWord> sentence,
            Set<EnginePart> without,
            Reviews reviews,
            boolean exhaustive) {
        this.sentence = sentence;
        context = new SentenceContext(model, sentence, without, reviews, exhaustive);
        for (RuleFit fit : fits()) {
            BitSet taken = new BitSet();
            taken.set(fit.span().start(), fit.span().end());
            fit.slots().forEach(taken::andNot);
            taken.stream()
                    .filter(at -> sentence.get(at).isFeature() || fit.own().get(at))
                    .forEach(prescribed::set);
        }
        terms = new TermConstraints(context);
        prescribed.stream().filter(at -> !terms.has(at)).forEach(closed::set);
    }

    /** The matches of users' rules and idioms that the translation must obey. */
    public List<RuleFit> fits() {
        return context.userRules.fits;
    }

    public List<DirectiveFit> directives() {
        return context.userRules.directives;
    }

    /** The users' rules that match the sentence and are not overruled by another. */
    public List<Rule> obeyedRules() {
        return Stream.concat(
                        fits().stream().filter(fit -> !fit.builtIn()).map(RuleFit::listed),
                        directives().stream().map(DirectiveFit::rule))
                .distinct()
                .toList();
    }

    public List<UnusedRule> unusedRules() {
        return context.userRules.unused();
    }

    /**
     * The options for a match. If other rules agree with a term, their options are used, so that it gains their traits
     * and scores.
     */
    public OptionGroup optionsOf(RuleFit fit) {
        OptionGroup own = WrittenRules.optionsOf(context, fit);
        int word = fit.span().start();
        List<TranslationOption> agreeing = !terms.has(word) || !fit.isTerm()
                ? List.of()
                : ofWord(word).stream()
                        .flatMap(group -> group.options().stream())
                        .sorted(Comparator.comparingDouble(option -> -USUAL_WEIGHTS.score(option.features())))
                        .map(option -> option.withEvidence(own.options().get(0).evidence()))
                        .toList();
        return agreeing.isEmpty() ? own : OptionGroup.of(agreeing);
    }

    public boolean isPrescribed(int word) {
        return prescribed.get(word);
    }

    public Optional<NearMatch> nearMatch() {
        return context.similarity.nearMatch;
    }

    /**
     * The options for a span, except those of users' rules and idioms. An option may cover a prescribed word only if it
     * has several words and agrees with the term for that word.
     */
    public List<OptionGroup> at(ChartSpan span) {
        if (span.isWord()) {
            return prescribed.get(span.start())
                    ? List.of()
                    : span.anchors().isEmpty() ? ofWord(span) : ofWord(span.start());
        }
        int taken = closed.nextSetBit(span.start());
        if (taken < 0 || taken >= span.end()) {
            return groups(span);
        }
        List<AnchorMatch> around = span.anchors().stream()
                .filter(anchor -> IntStream.range(0, anchor.symbols.size())
                        .noneMatch(at -> !anchor.symbols.get(at).slot()
                                && closed.get(anchor.spans.get(at).start())))
                .toList();
        return reviewed(
                SOURCES.get(0).groups(context, new ChartSpan(span.start(), span.end(), around, span.isPhrase())), span);
    }

    private List<OptionGroup> ofWord(int word) {
        List<OptionGroup> known = ofWords.get(word);
        if (known == null) {
            known = ofWord(new ChartSpan(
                    word, word + 1, List.of(AnchorMatch.ofWord(context.model, sentence.get(word), word)), true));
            ofWords.put(word, known);
        }
        return known;
    }

    private List<OptionGroup> ofWord(ChartSpan span) {
        int position = span.start();
        SourceWord word = sentence.get(position);
        List<TranslationOption> special = List.of();
        if (word.isFeature() && !UsageComparison.mayBeNamed(word, sentence)) {
            special = List.of(DiscardScores.ofFeature(context, position));
        } else if (UsageComparison.isGenerated(word)) {
            special = GrammarRules.pronoun(context, position).stream().toList();
        } else if (context.frames.decides(position)) {
            int head = sentence.get(word.head()).head();
            int verb = Headwords.verbOfObject(sentence, head);
            special = context.frames.optionsFor(position, likelyUnit(head), likelyUnit(verb));
        }
        List<OptionGroup> groups = reviewed(List.of(OptionGroup.of(special)), span);
        return groups.isEmpty() ? groups(span) : groups;
    }

    /** The probable translation of a word, by which the frames of its dependents are chosen. */
    private List<Word> likelyUnit(int word) {
        if (word < 0 || sentence.get(word).is("case")) {
            return List.of();
        }
        for (RuleFit fit : fits()) {
            if (fit.own().get(word)) {
                return optionsOf(fit).options().get(0).output().unitOf(word);
            }
        }
        List<Word> best = List.of();
        float most = Float.NEGATIVE_INFINITY;
        for (OptionGroup group : ofWord(word)) {
            for (TranslationOption option : group.options()) {
                float likelihood = USUAL_WEIGHTS.score(option.features());
                best = likelihood > most ? option.output().content() : best;
                most = Math.max(most, likelihood);
            }
        }
        return best;
    }

    private List<OptionGroup> groups(ChartSpan span) {
        List<OptionGroup> groups = new ArrayList<>();
        for (RuleSource source : SOURCES) {
            groups.addAll(source.groups(context, span));
        }
        return groups.isEmpty() ? groups : reviewed(groups, span);
    }

    private List<OptionGroup> reviewed(List<OptionGroup> groups, ChartSpan span) {
        List<OptionGroup> passed = new ArrayList<>(groups.size());
        for (OptionGroup group : groups) {
            List<TranslationOption> options = new ArrayList<>(group.options().size());
            for (TranslationOption given : group.options()) {
                TranslationOption option = withoutRejectedUnaryRule(given);
                if (isGrammatical(option, group, span) && context.allows(option::sourced)) {
                    options.add(context.userRules.withReviewBonus(option, span.start(), span.end()));
                }
            }
            if (!options.isEmpty()) {
                passed.add(new OptionGroup(options, group.anchor(), group.slots()));
            }
        }
        return terms.obeying(passed, span);
    }

    private boolean isGrammatical(TranslationOption option, OptionGroup group, ChartSpan span) {
        for (int at = span.start(); at < span.end() && option.evidence().basis() != Basis.UNKNOWN; at++) {
            SourceWord word = sentence.get(at);
            boolean checked = word.head() >= 0
                    && !word.isFeature()
                    && (word.is("aux:modal") || word.is("mark") || word.morph().has(MorphFeatures.Flag.NEGATIVE));
            for (Span slot : group.slots()) {
                checked &= at < slot.start() || at >= slot.end();
            }
            Optional<Supplier<String>> objection = checked
                    ? context.grammar.violationOf(
                            option.output().unitOf(at),
                            word.relation(),
                            word.morph(),
                            sentence.get(word.head()).morph())
                    : Optional.empty();
            if (objection.isPresent()) {
                refusals.add(new Refusal(option, objection.get()));
                return false;
            }
        }
        return true;
    }

    /** If the unary rule that makes a word a phrase is rejected, the option is labelled with its part of speech instead. */
    private TranslationOption withoutRejectedUnaryRule(TranslationOption option) {
        return !context.reviews.rejectsAny() || option.output().size() != 1
                ? option
                : option.unaryRule()
                        .filter(lift -> !context.allows(() -> lift))
                        .map(lift -> option.withLabel(lift.rule().input().get(0).text()))
                        .orElse(option);
    }

    /** The glue rule for two phrases, unless it is rejected. A dropped word has the label "", and can always be joined. */
    public Optional<TranslationOption> join(String left, String right, boolean headOnLeft, boolean swapped) {
        return joins.computeIfAbsent(left + (headOnLeft ? '<' : '>') + right + swapped, unseen -> {
            TranslationOption option = GrammarRules.join(context.model.glueRules, left, right, headOnLeft, swapped);
            return left.isEmpty() || right.isEmpty()
                    ? Optional.of(option)
                    : Optional.of(option)
                            .filter(any -> context.allows(option::sourced))
                            .map(any -> context.userRules.withReviewBonus(option, 0, 0));
        });
    }

    /** The option that copies the source word. It is the last resort, so no rejection can remove it. */
    public TranslationOption passThrough(int position) {
        TranslationOption name = GuessedRules.passThrough(context, position, true);
        return context.allows(name::sourced) ? name : GuessedRules.passThrough(context, position, false);
    }

    /** The case that the translated head requires of a filler with no preposition, if a frame gives one. */
    public Optional<CaseRequirement> requirementOn(int filler, List<Word> head) {
        return context.frames.ofBareFiller(filler, head);
    }

    /** The frame rule behind a case requirement, if there is one. */
    public Optional<SourcedRule> frameOf(CaseRequirement requirement, List<Word> head) {
        return context.frames.ruleOf(requirement, head);
    }

    /** The rejected rules that have barred an option since the last call. */
    public List<Rule> takeRejections() {
        List<Rule> taken = List.copyOf(context.rejections);
        context.rejections.clear();
        return taken;
    }

    /** The options that the target grammar has refused since the last call. */
    public List<Refusal> takeRefusals() {
        List<Refusal> taken = List.copyOf(refusals);
        refusals.clear();
        return taken;
    }
}
