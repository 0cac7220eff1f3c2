package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.SenseLimit;
import mostek.rules.Symbol;
import mostek.translate.model.Frame;
import mostek.translate.model.FrameRules;
import mostek.translate.model.Headwords;
import mostek.translate.model.TranslationModel;

/**
 * Matches a user's frame with a preposition, such as "warten auf [1] → czekać na [1 accusative]". It is applied as two
 * one-word rules, for the head and for the preposition, so the phrase keeps its position and the head may have further
 * frames.
 */
final class WrittenFrames {
    private WrittenFrames() {}

    /** The frame's matches in the sentence, or empty if the rule is not such a frame. */
    static Optional<List<RuleFit>> fitsOf(
            Review review, List<SourceWord> sentence, TranslationModel model, UserRuleMatcher.WordTest isFormOf) {
        Rule rule = SenseLimit.removedFrom(review.rule());
        List<Symbol> input = rule.input();
        int slot = input.size() - 1;
        List<Body> leaves = rule.output();
        if (slot < 1
                || slot > 2
                || !Arrays.equals(rule.slotPositions(), new int[] {slot})
                || rule.requiredCase(0).isEmpty()
                || !(leaves.get(leaves.size() - 1) instanceof Body.Slot)
                || !model.languages().source().canBe(input.get(slot - 1).text(), "ADP")) {
            return Optional.empty();
        }
        List<Body> words = List.copyOf(rule.words());
        int cut = slot == 1 ? 0 : endOfHead(rule, model);
        Rule ofHead = new Rule(input.subList(0, 1), new Body.Phrase(rule.root(), words.subList(0, cut)));
        Rule ofPreposition =
                new Rule(input.subList(slot - 1, slot), new Body.Phrase("ADP", words.subList(cut, words.size())));
        List<RuleFit> fits = new ArrayList<>(0);
        for (int at = 0; at < sentence.size(); at++) {
            SourceWord word = sentence.get(at);
            boolean isOwn = word.is("case")
                    && word.head() >= 0
                    && Frame.prepositionOf(word)
                            .equalsIgnoreCase(input.get(slot - 1).text());
            int head = !isOwn || slot == 1
                    ? -1
                    : governorOf(
                            word.head(),
                            sentence,
                            each -> isFormOf.test(ofHead, input.get(0).text(), each));
            if (isOwn && (slot == 1 || head >= 0)) {
                fits.add(fitOf(review, ofPreposition, at));
                fits.addAll(head < 0 || cut == 0 ? List.of() : List.of(fitOf(review, ofHead, head)));
            }
        }
        return Optional.of(fits);
    }

    /** The sentence with each filler attached to the head that its frame names, so that this head governs its case. */
    static List<SourceWord> reattached(List<SourceWord> sentence, List<RuleFit> fits) {
        List<SourceWord> words = new ArrayList<>(sentence);
        for (RuleFit fit : fits) {
            SourceWord preposition = sentence.get(Math.max(0, fit.words().get(0)));
            int filler = preposition.is("case")
                            && fit.words().size() == 1
                            && fit.listed().slotPositions().length == 1
                    ? preposition.head()
                    : -1;
            int verb = filler < 0
                    ? -1
                    : Headwords.verbAbove(sentence, sentence.get(filler).head());
            if (verb >= 0
                    && fits.stream()
                            .anyMatch(other -> other.listed().equals(fit.listed())
                                    && other.own().get(verb))) {
                SourceWord noun = sentence.get(filler);
                words.set(filler, noun.placed(verb, noun.place(), noun.refersTo()));
            }
        }
        return words;
    }

    /**
     * The wanted governor of a filler: its head, or else the verb above that noun, as the parser may attach it wrongly;
     * else -1.
     */
    private static int governorOf(int filler, List<SourceWord> sentence, IntPredicate isWanted) {
        int head = sentence.get(filler).head();
        return IntStream.of(head, Headwords.verbAbove(sentence, head))
                .filter(at -> at >= 0 && isWanted.test(at))
                .findFirst()
                .orElse(-1);
    }

    /** The number of target words before the preposition. */
    private static int endOfHead(Rule rule, TranslationModel model) {
        List<Body.Terminal> words = rule.words();
        int stated = rule.root().equals("PP")
                ? 0
                : FrameRules.governmentOf(rule)
                        .map(found -> found.words().size())
                        .orElse(0);
        return stated > 0
                ? words.size() - stated
                : IntStream.range(1, words.size())
                        .filter(at -> model.synthesis()
                                .listed(words.get(at).form(), "ADP")
                                .isPreposition())
                        .findFirst()
                        .orElse(words.size());
    }

    private static RuleFit fitOf(Review whole, Rule part, int position) {
        return new RuleFit(
                new Review(part, whole.state(), "", whole.written()),
                whole.rule(),
                false,
                List.of(position),
                List.of(),
                false);
    }
}
