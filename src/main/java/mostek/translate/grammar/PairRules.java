package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Span;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Cuts;
import mostek.rules.Extractor;
import mostek.rules.SourcedRule;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.EnginePart;
import mostek.translate.model.Example;
import mostek.translate.model.Frame;
import mostek.translate.model.TrainingPair;
import mostek.translate.model.TranslationMemory;

/** The rule source for the pairs. There is no rule table: translating and listing both extract rules through {@link Cuts}. */
final class PairRules implements RuleSource {

    @Override
    public void list(RuleInventory inventory, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        for (TrainingPair trainingPair : inventory.trainingPairs()) {
            if (trainingPair.standing() != TrainingPair.Standing.BAD
                    && (firstWord.test("") || hasWord(inventory, trainingPair.pair(), firstWord))) {
                Set<List<Object>> seen = new HashSet<>();
                list(inventory, trainingPair, firstWord, rule -> {
                    if (seen.add(
                            List.of(rule.occurrenceKey(), inventory.reviews().rejects(rule)))) {
                        each.accept(rule);
                    }
                });
            }
        }
    }

    /** Whether the pair has a wanted word. Lemmas count too, since a frame rule begins with a lemma. */
    private static boolean hasWord(RuleInventory inventory, Pair pair, Predicate<String> wanted) {
        return pair.source().forms().stream().anyMatch(wanted)
                || inventory.languages().source().sourceWords(pair.source()).stream()
                        .anyMatch(word -> wanted.test(word.token().lemma()));
    }

    private static void list(
            RuleInventory inventory,
            TrainingPair trainingPair,
            Predicate<String> firstWord,
            Consumer<SourcedRule> each) {
        Pair pair = trainingPair.pair();
        for (Alignment links : trainingPair.alignments()) {
            if (!links.isEmpty()) {
                Cuts written = Cuts.of(pair, links);
                written.decomposition().minimal().forEach(each);
                written.forEachPhrase(firstWord, each);
                Example example = Example.of(pair, links, inventory.languages());
                example.cuts.forEachRule(firstWord, each);
                Frame.rulesOf(example, inventory.languages().target()).forEach(each);
            }
            if (links.hasPossibleLinks()) {
                // The paper's algorithm takes the sure links alone.
                Extractor.extract(pair, links.sureOnly()).forEach(rule -> each.accept(rule.asSourcedRule(pair.id())));
            }
        }
        each.accept(TranslationMemory.Entry.of(trainingPair).rule());
        if (trainingPair.whole().isPresent()) {
            // A near match rests on the trimmed pair, so that is listed too.
            each.accept(TranslationMemory.Entry.of(
                            new TrainingPair(pair, trainingPair.alignments(), trainingPair.standing()))
                    .rule());
        }
    }

    @Override
    public List<OptionGroup> groups(SentenceContext context, ChartSpan span) {
        if (span.anchors().isEmpty()
                || (span.isWord() && context.sentence.get(span.start()).isLiteral())) {
            return List.of();
        }
        PairScores scores = new PairScores(context);
        List<OptionGroup> groups = new ArrayList<>();
        for (AnchorMatch anchor : span.anchors()) {
            boolean isPhrase = span.isWord() || span.isPhrase();
            if (isWorthExtracting(context, anchor) && (isPhrase || context.uses(EnginePart.WORD_GROUPS))) {
                groups.add(new OptionGroup(scores.optionsFor(anchor, isPhrase), anchor, anchor.slotSpans()));
            }
            if (span.isWord()) {
                groups.add(OptionGroup.of(List.of(DiscardScores.of(context, anchor))));
            }
        }
        return groups;
    }

    /** Whether to extract rules for an anchor. It needs a content word, and each slot must depend on one of its own words. */
    private static boolean isWorthExtracting(SentenceContext context, AnchorMatch run) {
        BitSet own = new BitSet();
        boolean content = run.symbols.size() == 1;
        if (!content && (dangles(context, run, 0) || dangles(context, run, run.symbols.size() - 1))) {
            return false;
        }
        for (int at = 0; at < run.symbols.size(); at++) {
            int word = run.spans.get(at).start();
            if (!run.symbols.get(at).slot()) {
                if (UsageComparison.isGenerated(context.sentence.get(word))) {
                    return false;
                }
                own.set(word);
                content |= !context.sentence.get(word).isFeature()
                        && !context.sentence.get(word).is("case")
                        && !context.sentence.get(word).is("punct");
            }
        }
        for (Span slot : run.slotSpans()) {
            int head = SourceWord.headOf(context.sentence, slot.start(), slot.end());
            content &= head >= 0
                    && context.sentence.get(head).head() >= 0
                    && own.get(context.sentence.get(head).head());
        }
        return content;
    }

    /** Whether the symbol is an article, a prefix or the like whose head is outside the anchor. */
    private static boolean dangles(SentenceContext context, AnchorMatch run, int symbol) {
        SourceWord word = context.sentence.get(run.spans.get(symbol).start());
        return !run.symbols.get(symbol).slot()
                && word.isFeature()
                && word.head() >= 0
                && (word.head() < run.start || word.head() >= run.end);
    }
}
