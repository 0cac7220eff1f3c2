package mostek.translate.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mostek.corpus.Literals;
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

/** What one place in the pairs makes of a match: its target words and slots, each tied to the sentence being translated. */
final class PairExcerpt {
    final Example example;
    final Cut cut;
    final TargetSide output = new TargetSide();
    /** The same for excerpts with the same lexemes, slots and demands. */
    long sense;
    /** The same for those that the generator also treats alike. */
    long variant;

    private final SentenceContext context;
    private final int[] positions;
    private final Map<Integer, Frame> frames;
    private final SettledWords settled;
    /** The target words that only repeat the preposition of a demand. */
    private int demandedFrom = -1;

    private PairExcerpt(Example example, Cut cut, int[] positions, SentenceContext context) {
        this.example = example;
        this.cut = cut;
        this.positions = positions;
        this.context = context;
        settled = new SettledWords(example, cut, positions, context);
        frames = positions.length == 1 ? Map.of() : example.frames(context.grammar);
    }

    /** For each source word of the place, the word of the sentence that it matches; -1 inside a slot. */
    static int[] positions(AnchorMatch match, AnchorMatch.Place place) {
        int[] positions = new int[place.end() - place.start()];
        Arrays.fill(positions, -1);
        int at = 0;
        int slot = 0;
        for (int symbol = 0; symbol < match.symbols.size(); symbol++) {
            if (match.symbols.get(symbol).slot()) {
                at = place.run().slots().get(slot++).end() - place.start();
            } else {
                positions[at++] = match.stretches.get(symbol).start();
            }
        }
        return positions;
    }

    /** Null where the cut would bring something that does not hold in the sentence. */
    static @Nullable PairExcerpt of(
            AnchorMatch match, Example example, Cut cut, int[] positions, SentenceContext context) {
        PairExcerpt excerpt = new PairExcerpt(example, cut, positions, context);
        return excerpt.mayAttach()
                        && excerpt.readSource()
                        && excerpt.readSlots(match)
                        && excerpt.readTarget()
                        && new ExcerptValidator(excerpt, positions, context).pass()
                ? excerpt
                : null;
    }

    private int positionOf(int own) {
        return settled.positionOf(own);
    }

    /** Only a noun's own words go along unlinked, as "program" does before "LibreOffice". */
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
            SourceWord then = example.source[own];
            SourceWord now = context.sentence.get(position);
            if (then.isFeature() != now.isFeature()
                    || then.is("case") != now.is("case")
                    || UsageComparison.isGenerated(now)) {
                return false;
            }
            if (now.is("case") && !now.isFeature() && !readPreposition(then.head(), now.head())) {
                return false;
            }
            Frame frame = frames.get(own);
            if (frame != null
                    && frame.preposition() < 0
                    && now.is(then.relation())
                    && now.head() >= 0
                    && positionOf(then.head()) == now.head()
                    && !demand(position, frame)) {
                return false;
            }
        }
        return true;
    }

    /** A preposition that shows no frame is a part of a set phrase, and needs its noun. */
    private boolean readPreposition(int ownFiller, int filler) {
        Frame frame = frames.get(ownFiller);
        List<Integer> unit = example.unitOf(SourceWord.dependent(example.source, ownFiller, "case"));
        boolean isOneRun = unit.isEmpty() || unit.get(unit.size() - 1) - unit.get(0) < unit.size();
        return frame == null ? isOneRun && positionOf(ownFiller) == filler : demand(filler, frame);
    }

    private boolean demand(int filler, Frame frame) {
        output.requirements.add(new CaseRequirement(filler, frame.government()));
        sense = mix(sense, frame.government().hashCode());
        demandedFrom = frame.preposition() < 0 && !frame.words().isEmpty() ? frame.filler() : demandedFrom;
        boolean hasHead = positionOf(example.source[frame.filler()].head()) >= 0;
        return !context.rejectedFrames.has(filler, frame.government())
                && (hasHead || !context.listedFrames.isOtherwiseListed(filler, frame.government()));
    }

    /** A slot is for a phrase that depends on one of the rule's own words. */
    private boolean readSlots(AnchorMatch match) {
        List<AnchorMatch.Stretch> stretches = cut.slots().isEmpty() ? List.of() : match.slotStretches();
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
            if (frame != null && frame.preposition() < 0 && !demand(head, frame)) {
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

    /** An unlinked word goes with the noun that it stands before, and else with the word before it. */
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
                sense = mix(sense, slot);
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
                            && demandedFrom < 0)) {
                opposite |= linked && word.role == Word.Role.NEGATION;
                add(new RuleWord(
                        word,
                        positionOf(owner < 0 ? settled.first() : word.denies() ? negationOf(owner) : owner),
                        RuleWord.VERBATIM | RuleWord.SAME_USE | RuleWord.BOUND));
            } else if (example.isGrammatical(at) || (demandedFrom >= 0 && !linked && word.isPreposition())) {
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
        variant = mix(variant, (int) (sense ^ (sense >>> Integer.SIZE)));
        return literals == 0 && !opposite && !output.content().isEmpty();
    }

    private @Nullable RuleWord wordAt(int at, int own, boolean negated) {
        int position = positionOf(own);
        if (position < 0) {
            return null;
        }
        Word word = example.target[at];
        SourceWord then = example.source[own];
        SourceWord now = context.sentence.get(position);
        boolean linked = example.isTargetLinked(at);
        if (PairCapitals.areOfPair(word, then, now, example.isInCapitals)) {
            word = ListedWords.inLowerCase(word, context.model.synthesis());
        }
        if (then.isLiteral() && linked && word.form.equals(then.token().form())) {
            word = context.model.synthesis().fixed(now.token().form(), word.tag());
        } else if (!isAccountedFor(word, now)
                || (linked && !UsageComparison.mayTranslate(now, word))
                || (UsageComparison.isStrayVerb(word, example.traits[at], now, context.grammar) && !hasVerb())) {
            return null;
        } else if (linked
                && now.token().tag().equals("PROPN")
                && word.form.equals(now.token().form())
                && !word.inflection().meets(Inflection.of("sing"))) {
            // A foreign name may look like a plural.
            word = context.model.synthesis().fixed(word.form, "PROPN");
        } else if (linked
                && now.token().tag().equals("ADJ")
                && word.isNoun()
                && context.model.synthesis().hasForms(word.lemma(), "adj")) {
            // The parser has taken "pierwszego" for a noun.
            word = context.model.synthesis().listed(word.lemma(), "ADJ");
        } else if (linked && now.token().tag().equals("NOUN") && isMisreadNoun(at)) {
            word = context.model.synthesis().listed(word.form, "NOUN");
        } else if (PairCapitals.isNamedOnlyThere(then, now) && !settled.has(own)) {
            word = ListedWords.unlabelled(word, now.token().tag(), context.model.synthesis());
        }
        Word common = PairCapitals.asCommonNoun(word, then, now, context);
        int capital =
                common.equals(word) ? 0 : PairCapitals.isShouted(word.form) ? RuleWord.CAPITALS : RuleWord.CAPITAL;
        word = common;
        boolean absorbs = linked
                && (example.source[example.cuts.reach.firstSource(at)].is("advmod:neg")
                        || example.source[example.cuts.reach.lastSource(at)].is("advmod:neg"));
        return new RuleWord(
                word,
                position,
                traitsOf(word, at, then, position)
                        | capital
                        | (linked ? 0 : RuleWord.ADDED)
                        | (settled.has(own) ? RuleWord.VERBATIM : 0)
                        | (absorbs || (negated && word.isVerbal()) ? RuleWord.OPPOSITE : 0));
    }

    /** One pair may have another number by chance, so a longer rule goes by what all pairs do with the single word. */
    private int traitsOf(Word word, int at, SourceWord then, int position) {
        int traits = UsageComparison.traitsFor(word, example.traits[at], then, context.sentence.get(position))
                | context.senses.traitsFor(position, word);
        boolean byChance = positions.length > 1
                && (traits & RuleWord.OWN_NUMBER) != 0
                && !context.keepNumber.getOrDefault(position + word.lexeme(), true);
        return byChance ? traits & ~RuleWord.OWN_NUMBER : traits;
    }

    /** The "nicht" of a source word, if the rule has it; else that word. */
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

    /** A word with a digit, or a sign, needs a source word that has it. */
    private static boolean isAccountedFor(Word word, SourceWord source) {
        if (word.isLiteral()) {
            return (source.accountsFor(word.form) && !Literals.isNumber(word.form))
                    || source.form().contains(word.form.toLowerCase(Locale.ROOT));
        }
        return word.figures.equals(Literals.figuresIn(source.form()))
                || (word.figures.isEmpty() && !source.isLiteral());
    }

    private void add(RuleWord made) {
        Word word = made.word();
        output.add(made);
        sense = made.has(RuleWord.BOUND)
                ? sense
                : mix(mix(sense, word.lexeme().hashCode()), made.origin() + (made.traits() & RuleWord.OPPOSITE) * 64);
        boolean model = made.has(RuleWord.SAME_USE) && word.isVerbal();
        variant = mix(
                mix(variant, made.traits() & ~RuleWord.ADDED & (word.isNoun() ? ~RuleWord.SAME_USE : -1)),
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
