package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import mostek.language.Dictionary;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.RuleOrigin;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.translate.model.EnginePart;
import mostek.translate.model.Frame;
import mostek.translate.model.ScoreFeature;

/**
 * Chooses the preposition and case of each filler in a sentence. The frames of its own head count most, then those of
 * the filler and of the target head, then those of the preposition alone, and last the dictionary. One thread uses it.
 */
final class FrameChoices {
    private static final int MOST_FRAMES = 40;
    private static final int MOST_OPTIONS = 5;
    /** The pseudo-count of the more general estimate, when a more specific one is smoothed. */
    private static final float BACKOFF = 1.5f;

    /** The pseudo-count of a frame from the built-in dictionary or grammar. */
    private static final float BUILT_IN = 3;
    /** The count that the pairs' frames must exceed to override an object's default case. */
    private static final float USUAL_CASE = 1.2f;
    /** The prior probability of a preposition that no dictionary lists. */
    private static final float UNLIKELY = 0.01f;

    /** The prior probability of the first preposition that a dictionary lists. */
    private static final float LIKELIEST_LISTED = 0.6f;

    private final SentenceContext context;
    private final List<SourceWord> sentence;

    /** One preposition with its case, and the weight of each kind of evidence for it. */
    private static final class Candidate {
        final Government government;
        final List<Word> words;
        final float[] counts = new float[Scope.ALL.size()];
        /** The rules that support this candidate, the most specific last. */
        final List<Supplier<SourcedRule>> rules = new ArrayList<>(2);

        final List<Integer> pairs = new ArrayList<>();
        float listed;
        boolean isGoverned;

        Candidate(Government government, List<Word> words) {
            this.government = government;
            this.words = words;
        }
    }

    /** What the counted frames share with the filler: only its role, or also its noun, its target head or its source head. */
    private enum Scope {
        ROLE,
        FILLER,
        TARGET_HEAD,
        HEAD;

        static final List<Scope> ALL = List.of(values());

        @SuppressWarnings("EnumOrdinal") // It indexes a plain array.
        final int slot = ordinal();
    }

    FrameChoices(SentenceContext context) {
        this.context = context;
        sentence = context.sentence;
    }

    /** Whether the word is the preposition of a filler, which frames translate. */
    boolean decides(int word) {
        SourceWord own = sentence.get(word);
        return own.is("case") && own.head() >= 0 && SourceWord.dependent(sentence, own.head(), "case") == word;
    }

    private List<Frame> frames(String key) {
        return context.model.frames(key, context.exhaustive ? Integer.MAX_VALUE : MOST_FRAMES);
    }

    private Optional<SourcedRule> ruleOfHead(Frame frame) {
        return frame.ofHead(context.model.synthesis(), context.grammar);
    }

    private boolean isAllowed(Frame frame, Scope kind) {
        if (!frame.example().mayBeBarredBy(context.reviews)) {
            return true;
        }
        Optional<SourcedRule> own = ruleOfHead(frame);
        boolean general = kind != Scope.HEAD || own.isEmpty();
        return own.map(rule -> context.allows(() -> rule)).orElse(true)
                && (!general
                        || frame.ofPreposition()
                                .map(rule -> context.allows(() -> rule))
                                .orElse(true));
    }

    /**
     * The options for a source preposition. {@code head} is the likely translation of the word that governs the phrase.
     * If that word is an object, {@code verb} is the translation of its verb, to which the phrase may belong instead.
     */
    List<TranslationOption> optionsFor(int preposition, List<Word> head, List<Word> verb) {
        int filler = sentence.get(preposition).head();
        String role = Frame.roleOf(sentence, filler);
        Map<Government, Candidate> all = new LinkedHashMap<>();
        float[] totals = new float[Scope.ALL.size()];
        addListed(preposition, all);
        count(Scope.ROLE, Frame.byRole(sentence, filler, role), all, totals);
        addBuiltIn(filler, role, head, verb, all, totals);
        if (context.uses(EnginePart.COMPOSED)) {
            count(Scope.FILLER, Frame.byFiller(sentence, filler, role), all, totals);
            count(Scope.TARGET_HEAD, head.isEmpty() ? "" : Frame.byTargetHead(head, role), all, totals);
            count(Scope.HEAD, sentence.get(filler).head() < 0 ? "" : Frame.byHead(sentence, filler, role), all, totals);
        }
        List<TranslationOption> options = new ArrayList<>();
        for (Candidate candidate : all.values()) {
            if (isPossible(filler, candidate, head)) {
                options.add(optionOf(preposition, candidate, totals));
            }
        }
        options.sort(Comparator.comparingDouble(option -> -likelihood(option.features())));
        return options.subList(0, context.exhaustive ? options.size() : Math.min(options.size(), MOST_OPTIONS));
    }

    private static float likelihood(float[] features) {
        return features[ScoreFeature.FRAME.index]
                + features[ScoreFeature.FRAME_LISTED.index]
                + 0.7f
                        * (features[ScoreFeature.FRAME_HEAD.index]
                                + features[ScoreFeature.FRAME_FILLER.index]
                                + features[ScoreFeature.FRAME_TARGET.index]);
    }

    /** Whether the candidate is allowed here. For example, a phrase cannot become an object if the verb already has one. */
    private boolean isPossible(int filler, Candidate candidate, List<Word> head) {
        Government government = candidate.government;
        int above = sentence.get(filler).head();
        boolean asObject = government.isBare() && government.grammaticalCase().equals("acc");
        boolean asAttribute =
                government.isBare() && government.grammaticalCase().equals("gen");
        boolean ofHead = candidate.counts[Scope.HEAD.slot] + candidate.counts[Scope.TARGET_HEAD.slot] > 0;
        return !context.rejectedFrames.has(filler, government)
                && !(asObject && (above < 0 || !ofHead || SourceWord.dependent(sentence, above, "obj") >= 0))
                && !(asAttribute
                        && (above < 0
                                || above > filler
                                || !(ofHead || head.stream().anyMatch(Word::isNoun))))
                && !(government.grammaticalCase().equals(Government.INFINITIVE)
                        && (!sentence.get(filler).token().tag().equals("NOUN")
                                || SourceWord.dependent(sentence, filler, "nummod") >= 0));
    }

    private Candidate candidate(Map<Government, Candidate> all, Government government) {
        return all.computeIfAbsent(
                government,
                unseen -> new Candidate(
                        government, ListedWords.read(government.words(), "ADP", context.model.synthesis())));
    }

    private void addListed(int preposition, Map<Government, Candidate> all) {
        SourceWord word = sentence.get(preposition);
        List<Dictionary.Entry> entries =
                context.uses(EnginePart.DICTIONARY) ? context.model.dictionary.startingWith(word.key()) : List.of();
        float share = LIKELIEST_LISTED;
        for (Dictionary.Entry entry : entries) {
            List<Word> words = entry.source().size() == 1
                            && entry.origin() == entries.get(0).origin()
                            && entry.origin() != Dictionary.Origin.BUILT_IN
                    ? ListedWords.read(entry.target(), "ADP", context.model.synthesis())
                    : List.of();
            String grammaticalCase = words.isEmpty()
                    ? ""
                    : context.grammar.caseAfter(words, word.morph().role());
            if (!grammaticalCase.isEmpty() && context.allows(() -> DictionaryRules.ruleOf(entry))) {
                Candidate candidate = candidate(all, new Government(Frame.textOf(words), grammaticalCase));
                candidate.listed += share;
                candidate.rules.add(() -> DictionaryRules.ruleOf(entry));
                share /= 2.5f;
            }
        }
    }

    private void count(Scope kind, String key, Map<Government, Candidate> all, float[] totals) {
        Set<Candidate> named = new HashSet<>();
        for (Frame frame : frames(key)) {
            if (!isAllowed(frame, kind)) {
                continue;
            }
            Candidate candidate = candidate(all, frame.government());
            candidate.counts[kind.slot] += frame.example().weight;
            totals[kind.slot] += frame.example().weight;
            if (named.add(candidate) && (kind == Scope.HEAD || candidate.pairs.isEmpty())) {
                candidate.pairs.clear();
                candidate.rules.add(() -> (kind == Scope.HEAD || kind == Scope.TARGET_HEAD
                                ? ruleOfHead(frame)
                                : Optional.<SourcedRule>empty())
                        .or(frame::ofPreposition)
                        .orElseThrow());
            }
            if ((kind == Scope.HEAD || kind == Scope.ROLE || candidate.pairs.isEmpty())
                    && candidate.pairs.size() < PairScores.MOST_PAIRS
                    && !candidate.pairs.contains(frame.example().pair)) {
                candidate.pairs.add(frame.example().pair);
            }
        }
    }

    /** Adds the frames of the built-in dictionary and grammar, and the target verb's prepositions that are listed candidates. */
    private void addBuiltIn(
            int filler, String role, List<Word> head, List<Word> verb, Map<Government, Candidate> all, float[] totals) {
        Optional<SenseSelector.ListedFrame> governed = context.listedFrames.ofDictionary(filler, head, verb);
        governed.ifPresent(frame -> {
            Candidate candidate = candidate(all, frame.government());
            float weight = frame.certain() ? BUILT_IN : BUILT_IN / 3;
            candidate.isGoverned = frame.certain();
            for (Scope kind : List.of(Scope.HEAD, Scope.TARGET_HEAD)) {
                candidate.counts[kind.slot] += weight;
                totals[kind.slot] += weight;
            }
            candidate.listed = Math.max(candidate.listed, LIKELIEST_LISTED);
            candidate.rules.add(() -> DictionaryRules.frameOf(frame.entry(), frame.role()));
        });
        if (governed.filter(SenseSelector.ListedFrame::certain).isPresent()) {
            return;
        }
        Optional<BuiltInFrame> builtIn = context.listedFrames
                .ofGrammar(filler, role, head)
                .or(() -> verb.isEmpty() ? Optional.empty() : context.listedFrames.ofGrammar(filler, role, verb));
        builtIn.ifPresent(frame -> {
            Candidate candidate = candidate(all, frame.government());
            for (Scope scope :
                    frame.isByNoun() ? List.of(Scope.TARGET_HEAD, Scope.FILLER) : List.of(Scope.TARGET_HEAD)) {
                candidate.counts[scope.slot] += BUILT_IN;
                totals[scope.slot] += BUILT_IN;
            }
            candidate.listed = Math.max(candidate.listed, LIKELIEST_LISTED);
            candidate.isGoverned = true;
            candidate.rules.add(() -> ClauseRules.ruleOf(frame.construction()));
        });
        for (Government known : head.isEmpty()
                ? List.<Government>of()
                : context.grammar.governmentOf(head.get(0).lemma())) {
            Optional<Candidate> listed = all.values().stream()
                    .filter(each ->
                            each.listed > 0 && each.government.preposition().equals(known.preposition()))
                    .findFirst();
            if (listed.isPresent()
                    && (!known.grammaticalCase().equals("acc") || role.endsWith("+acc") || listed.get().listed > 0.5)) {
                Candidate candidate = candidate(all, known);
                candidate.counts[Scope.TARGET_HEAD.slot] += BUILT_IN;
                totals[Scope.TARGET_HEAD.slot] += BUILT_IN;
                candidate.rules.add(0, listed.get().rules.get(0));
            }
        }
    }

    private TranslationOption optionOf(int preposition, Candidate candidate, float[] totals) {
        float[] features = new float[ScoreFeature.COUNT];
        float general = (candidate.counts[Scope.ROLE.slot] + BACKOFF * Math.max(UNLIKELY, candidate.listed))
                / (totals[Scope.ROLE.slot] + BACKOFF);
        ToDoubleFunction<Scope> gain =
                kind -> Math.log((candidate.counts[kind.slot] / general + BACKOFF) / (totals[kind.slot] + BACKOFF));
        features[ScoreFeature.FRAMES.index] = 1;
        features[ScoreFeature.FRAME_LISTED.index] = candidate.isGoverned ? 1 : 0;
        features[ScoreFeature.FRAME.index] = PairScores.log(general);
        features[ScoreFeature.FRAME_HEAD.index] = (float) gain.applyAsDouble(Scope.HEAD);
        features[ScoreFeature.FRAME_FILLER.index] = (float) gain.applyAsDouble(Scope.FILLER);
        features[ScoreFeature.FRAME_TARGET.index] = (float) gain.applyAsDouble(Scope.TARGET_HEAD);
        features[ScoreFeature.BARE_CASES.index] = candidate.words.isEmpty() ? 1 : 0;
        TargetSide output = new TargetSide();
        candidate.words.forEach(word -> output.add(new RuleWord(word, preposition, 0)));
        output.requirements.add(new CaseRequirement(sentence.get(preposition).head(), candidate.government));
        Supplier<SourcedRule> rule = candidate.rules.get(candidate.rules.size() - 1);
        return new TranslationOption(
                context.symbols(preposition, preposition + 1),
                candidate.words.isEmpty() ? "" : "ADP",
                output,
                features,
                new RuleEvidence(
                        candidate.pairs.isEmpty() ? Basis.FUNCTION_WORD : Basis.FRAME,
                        candidate.pairs,
                        "",
                        () -> List.of(rule.get())));
    }

    /** The case that the translated head requires of a filler with no preposition. If empty, the target lexicon decides. */
    Optional<CaseRequirement> ofBareFiller(int filler, List<Word> head) {
        String role = sentence.get(filler).relation();
        Map<Government, Candidate> all = new LinkedHashMap<>();
        float[] totals = new float[Scope.ALL.size()];
        count(
                Scope.HEAD,
                context.uses(EnginePart.COMPOSED) && head.get(0).role != Word.Role.COPULA
                        ? Frame.byTargetHead(head, role)
                        : "",
                all,
                totals);
        int above = sentence.get(filler).head();
        boolean isKnown = !context.senses.of(above).isEmpty() && !context.senses.isUnlisted(above, head);
        Government best = null;
        float most = USUAL_CASE;
        for (Candidate candidate : all.values()) {
            // One pair may have a genitive or a preposition for a reason of its own.
            boolean isTelling = !isKnown
                    && candidate.government.isBare()
                    && !candidate.government.grammaticalCase().equals("gen");
            float count = candidate.counts[Scope.HEAD.slot] * (isTelling ? 1.5f : 1);
            if (count > most
                    && count > totals[Scope.HEAD.slot] / 2
                    && !context.rejectedFrames.has(filler, candidate.government)) {
                best = candidate.government;
                most = count;
            }
        }
        return Optional.ofNullable(best)
                .or(() -> context.listedFrames
                        .ofDictionary(filler, head, List.of())
                        .filter(SenseSelector.ListedFrame::certain)
                        .map(SenseSelector.ListedFrame::government))
                .or(() -> context.listedFrames.ofGrammar(filler, role, head).map(BuiltInFrame::government))
                .map(government -> new CaseRequirement(filler, government));
    }

    /**
     * The frame rule behind a requirement: one from the pairs for this head, else a built-in one, else that of the
     * preposition.
     */
    Optional<SourcedRule> ruleOf(CaseRequirement requirement, List<Word> head) {
        int filler = requirement.filler();
        String role = Frame.roleOf(sentence, filler);
        int above = sentence.get(filler).head();
        Function<String, List<Frame>> agreeing = key -> context.model.frames(key, Integer.MAX_VALUE).stream()
                .filter(frame -> frame.government().equals(requirement.government()) && isAllowed(frame, Scope.HEAD))
                .toList();
        List<Frame> ofTarget = context.uses(EnginePart.COMPOSED) && above >= 0
                ? agreeing.apply(Frame.byTargetHead(head, role))
                : List.of();
        List<Frame> own = ofTarget.stream()
                .filter(frame -> frame.example()
                        .source[frame.example().source[frame.filler()].head()]
                        .key()
                        .equals(sentence.get(above).key()))
                .toList();
        return ruleWithOrigins(own.isEmpty() ? ofTarget : own, this::ruleOfHead)
                .or(() -> context.listedFrames
                        .ofDictionary(filler, head, List.of())
                        .filter(frame -> frame.government().equals(requirement.government()))
                        .map(frame -> DictionaryRules.frameOf(frame.entry(), frame.role())))
                .or(() -> context.listedFrames
                        .ofGrammar(filler, role, head)
                        .filter(frame -> frame.government().equals(requirement.government()))
                        .map(frame -> ClauseRules.ruleOf(frame.construction())))
                .or(() -> ruleWithOrigins(agreeing.apply(Frame.byRole(sentence, filler, role)), Frame::ofPreposition));
    }

    private static Optional<SourcedRule> ruleWithOrigins(
            List<Frame> frames, Function<Frame, Optional<SourcedRule>> rule) {
        return frames.stream()
                .findFirst()
                .flatMap(rule)
                .map(first -> first.withOrigins(RuleOrigin.ofPairs(frames.stream()
                        .limit(PairScores.MOST_PAIRS)
                        .filter(frame -> rule.apply(frame)
                                .filter(same -> RuleSense.of(same.rule()).equals(RuleSense.of(first.rule())))
                                .isPresent())
                        .map(frame -> frame.example().pair)
                        .distinct()
                        .toList())));
    }
}
