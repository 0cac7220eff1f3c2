package mostek.translate.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mostek.corpus.Literals;
import mostek.corpus.Span;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Cut;
import mostek.rules.RuleDecomposition;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.EnginePart;
import mostek.translate.model.Example;
import mostek.translate.model.Frame;
import org.jspecify.annotations.Nullable;

/**
 * The translation that one occurrence in a pair gives for an anchor: its target words and slots, mapped to the input
 * sentence.
 */
final class PairExcerpt {
    final Example example;
    final Cut cut;
    final TargetSide output = new TargetSide();
    /** A hash that is equal for excerpts with the same lexemes, slots and case requirements. */
    long hash;
    /** A finer hash, which also covers what the generator depends on, such as aspect and fixed forms. */
    long variantHash;

    private final SentenceContext context;
    private final int[] positions;
    private final Map<Integer, Frame> frames;
    private final SettledWords settled;
    /** The filler whose target preposition comes from a case requirement and so is no word of the rule, or -1. */
    private int fillerOfRequirement = -1;

    private PairExcerpt(Example example, Cut cut, int[] positions, SentenceContext context) {
        this.example = example;
        this.cut = cut;
        this.positions = positions;
        this.context = context;
        settled = new SettledWords(example, cut, positions, context);
        frames = positions.length == 1 ? Map.of() : example.frames(context.grammar);
    }

    /** For each source word of the occurrence, the position in the sentence that it matches; -1 inside a slot. */
    static int[] positions(AnchorMatch match, AnchorMatch.Occurrence place) {
        int[] positions = new int[place.end() - place.start()];
        Arrays.fill(positions, -1);
        int at = 0;
        int slot = 0;
        for (int symbol = 0; symbol < match.symbols.size(); symbol++) {
            if (match.symbols.get(symbol).slot()) {
                at = place.run().slots().get(slot++).end() - place.start();
            } else {
                positions[at++] = match.spans.get(symbol).start();
            }
        }
        return positions;
    }

    /** The cut's excerpt, or null if it would bring in something that does not hold in the sentence. */
    static @Nullable PairExcerpt of(
            AnchorMatch match, Example example, Cut cut, int[] positions, SentenceContext context) {
        PairExcerpt excerpt = new PairExcerpt(example, cut, positions, context);
        return excerpt.mayAttach()
                        && excerpt.readSource()
                        && excerpt.readSlots(match)
                        && excerpt.readTarget()
                        && new ExcerptValidator(excerpt, positions, context).isValid()
                ? excerpt
                : null;
    }

    private int positionOf(int own) {
        return settled.positionOf(own);
    }

    /**
     * Whether an unlinked word at the edge may be included. It must belong to a noun, as "program" does before
     * "LibreOffice".
     */
    private boolean mayAttach() {
        if (cut.attached() == 0) {
            return true;
        }
        boolean left = !example.isTargetLinked(cut.targetStart()) && cut.slotOfTarget(cut.targetStart()) < 0;
        int at = left ? cut.targetStart() : cut.targetEnd() - 1;
        int neighbour = left ? at + 1 : at - 1;
        Word word = example.target[at];
        return context.uses(EnginePart.ATTACHED)
                && (word.isNoun() || (word.isModifier() && !word.tag().equals("DET")))
                && example.isTargetLinked(neighbour)
                && cut.slotOfTarget(neighbour) < 0
                && example.source[mainSource(neighbour)].morph().mode() == MorphFeatures.Mode.NOUN;
    }

    private boolean readSource() {
        for (int own = cut.start(); own < cut.end(); own++) {
            int position = positionOf(own);
            if (position < 0) {
                continue;
            }
            SourceWord pairWord = example.source[own];
            SourceWord inputWord = context.sentence.get(position);
            if (pairWord.isFeature() != inputWord.isFeature()
                    || pairWord.is("case") != inputWord.is("case")
                    || UsageComparison.isGenerated(inputWord)) {
                return false;
            }
            if (inputWord.is("case") && !inputWord.isFeature() && !readPreposition(pairWord.head(), inputWord.head())) {
                return false;
            }
            Frame frame = frames.get(own);
            if (frame != null
                    && frame.preposition() < 0
                    && inputWord.is(pairWord.relation())
                    && inputWord.head() >= 0
                    && positionOf(pairWord.head()) == inputWord.head()
                    && !addRequirement(position, frame)) {
                return false;
            }
        }
        return true;
    }

    /** Checks a preposition of the rule. One with no frame is part of a set phrase, so the rule must include its noun. */
    private boolean readPreposition(int ownFiller, int filler) {
        Frame frame = frames.get(ownFiller);
        List<Integer> unit = example.unitOf(SourceWord.dependent(example.source, ownFiller, "case"));
        boolean isOneRun = unit.isEmpty() || unit.get(unit.size() - 1) - unit.get(0) < unit.size();
        return frame == null ? isOneRun && positionOf(ownFiller) == filler : addRequirement(filler, frame);
    }

    private boolean addRequirement(int filler, Frame frame) {
        output.requirements.add(new CaseRequirement(filler, frame.government()));
        hash = mix(hash, frame.government().hashCode());
        fillerOfRequirement =
                frame.preposition() < 0 && !frame.words().isEmpty() ? frame.filler() : fillerOfRequirement;
        boolean hasHead = positionOf(example.source[frame.filler()].head()) >= 0;
        return !context.rejectedFrames.has(filler, frame.government())
                && (hasHead || !context.listedFrames.isOtherwiseListed(filler, frame.government()));
    }

    /** Checks that each slot's phrase depends on the same word of the rule in the sentence as in the pair. */
    private boolean readSlots(AnchorMatch match) {
        List<Span> stretches = cut.slots().isEmpty() ? List.of() : match.slotSpans();
        for (int slot = 0; slot < stretches.size(); slot++) {
            Cut.Slot own = cut.slots().get(slot);
            int ownHead = SourceWord.headOf(Arrays.asList(example.source), own.start(), own.end());
            int head = SourceWord.headOf(
                    context.sentence,
                    stretches.get(slot).start(),
                    stretches.get(slot).end());
            if (head < 0
                    || positionOf(example.source[ownHead].head())
                            != context.sentence.get(head).head()) {
                return false;
            }
            Frame frame = frames.get(ownHead);
            if (frame != null && frame.preposition() < 0 && !addRequirement(head, frame)) {
                return false;
            }
        }
        return true;
    }

    private int mainSource(int target) {
        int first = example.cuts.reach.firstSource(target);
        int last = example.cuts.reach.lastSource(target);
        return first == last
                        || example.source[first].isFeature()
                        || !example.source[first].carriesMeaning()
                        || example.source[first].head() == last
                ? last
                : first;
    }

    /**
     * The source word that an unlinked target word goes with: that of the noun before it, else of the next linked word;
     * or -1.
     */
    private int ownerOf(int target) {
        int next = target;
        while (next < cut.targetEnd() && !example.isTargetLinked(next)) {
            next++;
        }
        boolean forward = next < cut.targetEnd() && cut.slotOfTarget(next) < 0;
        int previous = target;
        while (previous >= cut.targetStart()
                && (!example.isTargetLinked(previous) || cut.slotOfTarget(previous) >= 0)) {
            previous--;
        }
        if (forward
                && (previous < cut.targetStart()
                        || !example.target[previous].isNoun()
                        || example.target[target].isPreposition())) {
            return mainSource(next);
        }
        return previous < cut.targetStart() || example.target[target].isPreposition() ? -1 : mainSource(previous);
    }

    private boolean readTarget() {
        int literals = 0;
        boolean opposite = false;
        int at = cut.targetStart();
        int end = cut.targetEnd();
        while (settled.ownerOf(at - 1) >= 0) {
            at--;
        }
        while (settled.ownerOf(end) >= 0) {
            end++;
        }
        settled.keepWithin(at, end);
        while (at < end) {
            int slot = cut.slotOfTarget(at);
            if (slot >= 0) {
                output.addSlot(slot);
                hash = mix(hash, slot);
                at = cut.slots().get(slot).targetEnd();
                continue;
            }
            Word word = example.target[at];
            boolean linked = example.isTargetLinked(at);
            int owner = settled.ownerOf(at);
            if (owner >= 0
                    || (settled.all
                            && settled.first() >= 0
                            && !linked
                            && (word.isPreposition() || word.form.equals(","))
                            && fillerOfRequirement < 0)) {
                opposite |= linked && word.role == Word.Role.NEGATION;
                add(new RuleWord(
                        word,
                        positionOf(owner < 0 ? settled.first() : word.denies() ? negationOf(owner) : owner),
                        RuleWord.VERBATIM | RuleWord.SAME_USE | RuleWord.BOUND));
            } else if (example.isGrammatical(at) || (fillerOfRequirement >= 0 && !linked && word.isPreposition())) {
                opposite |= linked && word.role == Word.Role.NEGATION;
                output.add(new RuleWord(word, -1, RuleWord.GRAMMATICAL));
            } else {
                RuleWord made = wordAt(at, linked ? mainSource(at) : ownerOf(at), opposite);
                if (made == null) {
                    return false;
                }
                opposite &= !made.has(RuleWord.OPPOSITE);
                literals += made.word().isLiteral()
                                && context.sentence.get(made.origin()).isLiteral()
                        ? 1
                        : 0;
                add(made);
            }
            at++;
        }
        for (int position : positions) {
            literals -= position >= 0 && context.sentence.get(position).isLiteral() ? 1 : 0;
        }
        variantHash = mix(variantHash, (int) (hash ^ (hash >>> Integer.SIZE)));
        return literals == 0 && !opposite && !output.content().isEmpty();
    }

    private @Nullable RuleWord wordAt(int at, int own, boolean negated) {
        int position = positionOf(own);
        if (position < 0) {
            return null;
        }
        Word word = example.target[at];
        SourceWord pairWord = example.source[own];
        SourceWord inputWord = context.sentence.get(position);
        boolean linked = example.isTargetLinked(at);
        if (PairCapitals.isAllCapsOnlyInPair(word, pairWord, inputWord, example.isInCapitals)) {
            word = ListedWords.inLowerCase(word, context.model.synthesis());
        }
        if (pairWord.isLiteral() && linked && word.form.equals(pairWord.token().form())) {
            word = context.model.synthesis().fixed(inputWord.token().form(), word.tag());
        } else if (!isAccountedFor(word, inputWord)
                || (linked && !UsageComparison.mayTranslate(inputWord, word))
                || (UsageComparison.isStrayVerb(word, example.traits[at], inputWord, context.grammar) && !hasVerb())) {
            return null;
        } else if (linked
                && inputWord.token().tag().equals("PROPN")
                && word.form.equals(inputWord.token().form())
                && !word.inflection().meets(Inflection.of("sing"))) {
            // A foreign name may look like a plural.
            word = context.model.synthesis().fixed(word.form, "PROPN");
        } else if (linked
                && inputWord.token().tag().equals("ADJ")
                && word.isNoun()
                && context.model.synthesis().hasForms(word.lemma(), "adj")) {
            // The parser has taken "pierwszego" for a noun.
            word = context.model.synthesis().listed(word.lemma(), "ADJ");
        } else if (linked && inputWord.token().tag().equals("NOUN") && isMisreadNoun(at)) {
            word = context.model.synthesis().listed(word.form, "NOUN");
        } else if (PairCapitals.isLabelOnlyInPair(pairWord, inputWord) && !settled.has(own)) {
            word = ListedWords.decapitalised(word, inputWord.token().tag(), context.model.synthesis());
        }
        Word common = PairCapitals.asCommonNoun(word, pairWord, inputWord, context);
        int capital =
                common.equals(word) ? 0 : PairCapitals.isAllCaps(word.form) ? RuleWord.CAPITALS : RuleWord.CAPITAL;
        word = common;
        boolean absorbs = linked
                && (example.source[example.cuts.reach.firstSource(at)].is("advmod:neg")
                        || example.source[example.cuts.reach.lastSource(at)].is("advmod:neg"));
        return new RuleWord(
                word,
                position,
                traitsOf(word, at, pairWord, position)
                        | capital
                        | (linked ? 0 : RuleWord.ADDED)
                        | (settled.has(own) ? RuleWord.VERBATIM : 0)
                        | (absorbs || (negated && word.isVerbal()) ? RuleWord.OPPOSITE : 0));
    }

    /**
     * The word's traits in the sentence. One pair may change a noun's grammatical number by chance, so a longer rule
     * keeps such a change only if the rule for the single word has it too.
     */
    private int traitsOf(Word word, int at, SourceWord pairWord, int position) {
        int traits = UsageComparison.traitsFor(word, example.traits[at], pairWord, context.sentence.get(position))
                | context.senses.traitsFor(position, word);
        boolean byChance = positions.length > 1
                && (traits & RuleWord.OWN_NUMBER) != 0
                && !context.keepNumber.getOrDefault(position + word.lexeme(), true);
        return byChance ? traits & ~RuleWord.OWN_NUMBER : traits;
    }

    /** The position of a source word's "nicht" if the rule includes it, and otherwise that of the word. */
    private int negationOf(int own) {
        int negation = SourceWord.dependent(example.source, own, "advmod:neg");
        return positionOf(negation) >= 0 ? negation : own;
    }

    /** The parser may take the "drogi" of "drogi narażenia" for an adjective, though the two cannot agree. */
    private boolean isMisreadNoun(int at) {
        Word word = example.target[at];
        return word.tag().equals("ADJ")
                && at + 1 < cut.targetEnd()
                && example.target[at + 1].isNoun()
                && !word.possible.meets(example.target[at + 1].possible)
                && context.model.synthesis().listed(word.form, "NOUN").isNoun();
    }

    private boolean hasVerb() {
        return Arrays.stream(positions)
                .anyMatch(at -> at >= 0 && context.sentence.get(at).morph().headsClause());
    }

    /** Whether the source word justifies the digits or signs in a target word. */
    private static boolean isAccountedFor(Word word, SourceWord source) {
        if (word.isLiteral()) {
            return (source.accountsFor(word.form) && !Literals.isNumber(word.form))
                    || source.form().contains(word.form.toLowerCase(Locale.ROOT));
        }
        return word.digits.equals(Literals.digitsIn(source.form())) || (word.digits.isEmpty() && !source.isLiteral());
    }

    private void add(RuleWord made) {
        Word word = made.word();
        output.add(made);
        hash = made.has(RuleWord.BOUND)
                ? hash
                : mix(mix(hash, word.lexeme().hashCode()), made.origin() + (made.traits() & RuleWord.OPPOSITE) * 64);
        boolean model = made.has(RuleWord.SAME_USE) && word.isVerbal();
        variantHash = mix(
                mix(variantHash, made.traits() & ~RuleWord.ADDED & (word.isNoun() ? ~RuleWord.SAME_USE : -1)),
                !word.inflects || made.has(RuleWord.VERBATIM)
                        ? word.form.hashCode()
                        : model ? word.lemma().hashCode() + word.reading.kind().hashCode() : word.isNoun() ? 1 : 2);
    }

    private static long mix(long hash, int value) {
        long mixed = (hash + value + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    RuleDecomposition decomposition() {
        return example.cuts.decomposition();
    }
}
