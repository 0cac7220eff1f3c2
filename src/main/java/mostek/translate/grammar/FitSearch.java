package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import mostek.corpus.PhraseLabels;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.SenseLimit;
import mostek.rules.Symbol;
import mostek.translate.model.SourceTree;

/**
 * Finds where a user's rule or an idiom matches a sentence. Its words must be in the rule's order, ignoring articles
 * and the like, or else be connected in the dependency tree. So a rule for a main clause also matches a subordinate
 * clause.
 */
final class FitSearch {
    /** The relations of the dependents that may fill a slot, most likely first. */
    private static final List<String> FILLERS =
            List.of("obj", "nsubj", "iobj", "pred", "nmod", "xcomp", "ccomp", "obl", "dep", "appos", "amod", "nummod");

    private final List<SourceWord> sentence;
    private final Review review;
    private final Rule listed;
    private final boolean builtIn;
    private final List<Symbol> input;
    private final BiPredicate<String, Integer> isFormOf;
    private final int[] words;
    private final List<RuleFit> found = new ArrayList<>(0);

    /** {@code isFormOf} tests whether a word of the rule matches the sentence's word at a position. */
    FitSearch(List<SourceWord> sentence, Review review, boolean builtIn, BiPredicate<String, Integer> isFormOf) {
        this.sentence = sentence;
        listed = review.rule();
        this.review = new Review(SenseLimit.removedFrom(listed), review.state(), review.comment(), review.written());
        this.builtIn = builtIn;
        this.isFormOf = isFormOf;
        input = this.review.rule().input();
        words = new int[input.size()];
    }

    List<RuleFit> all() {
        matchFrom(0);
        return found;
    }

    private void matchFrom(int symbol) {
        if (symbol == words.length) {
            complete().ifPresent(found::add);
        } else if (input.get(symbol).slot()) {
            words[symbol] = -1;
            matchFrom(symbol + 1);
        } else {
            for (int at = 0; at < sentence.size(); at++) {
                if (isNear(at, symbol) && isFormOf.test(input.get(symbol).text(), at)) {
                    words[symbol] = at;
                    matchFrom(symbol + 1);
                }
            }
        }
    }

    /** Prunes the search: the next word must follow the previous one, or be close to an earlier one in the tree. */
    private boolean isNear(int at, int symbol) {
        boolean near = true;
        for (int before = 0; before < symbol; before++) {
            if (words[before] == at) {
                return false;
            }
            near &= words[before] < 0;
        }
        for (int before = 0; before < symbol && !near; before++) {
            near = words[before] >= 0
                    && (isRelated(words[before], at)
                            || (before == symbol - 1
                                    ? follows(words[before], at)
                                    : words[symbol - 1] < 0
                                            && sentence.get(at).place()
                                                    > sentence.get(words[before])
                                                            .place()));
        }
        return near;
    }

    private int headOf(int word) {
        return word < 0 ? -1 : sentence.get(word).head();
    }

    /** The word's head. For a preposition whose noun is not in the rule, it is the head of that noun. */
    private int governorOf(int word) {
        int preposition = SourceWord.dependent(sentence, word, "case");
        if (builtIn && sentence.get(word).is("nmod") && isOwn(preposition) && !isOwn(headOf(word))) {
            // In "das Gerät in Betrieb nehmen", the parser may attach "in Betrieb" to the noun instead of the verb.
            int noun = headOf(word);
            while (sentence.get(noun).is("nmod") && !isOwn(headOf(noun))) {
                noun = headOf(noun);
            }
            return headOf(noun);
        }
        return sentence.get(word).is("case") && !isOwn(headOf(word)) ? headOf(headOf(word)) : headOf(word);
    }

    private boolean isRelated(int one, int other) {
        for (int above :
                new int[] {one, headOf(one), headOf(headOf(one)), builtIn ? headOf(headOf(headOf(one))) : -1}) {
            if (above >= 0 && (above == other || above == headOf(other) || above == headOf(headOf(other)))) {
                return true;
            }
        }
        return false;
    }

    /** The words between two words in the written sentence. Empty if {@code other} was written first. */
    private BitSet between(int one, int other) {
        BitSet found = new BitSet();
        for (int at = 0; at < sentence.size(); at++) {
            found.set(
                    at,
                    sentence.get(at).place() > sentence.get(one).place()
                            && sentence.get(at).place() < sentence.get(other).place());
        }
        return found;
    }

    private boolean follows(int one, int other) {
        return sentence.get(other).place() > sentence.get(one).place()
                && between(one, other).stream().allMatch(at -> sentence.get(at).light());
    }

    private boolean isOwn(int word) {
        for (int own : words) {
            if (own == word && word >= 0) {
                return true;
            }
        }
        return false;
    }

    private Optional<RuleFit> complete() {
        boolean inOrder = true;
        boolean sameForms = true;
        int tops = 0;
        int previous = -1;
        for (int symbol = 0; symbol < words.length; symbol++) {
            int word = words[symbol];
            if (word >= 0) {
                inOrder &= previous < 0
                        || (words[symbol - 1] >= 0
                                ? follows(previous, word)
                                : !between(previous, word).isEmpty());
                sameForms &= input.get(symbol)
                        .text()
                        .equalsIgnoreCase(sentence.get(word).form());
                tops += isOwn(governorOf(word)) ? 0 : 1;
                previous = word;
            }
        }
        List<BitSet> slots = new ArrayList<>();
        for (int symbol = 0; symbol < words.length && (inOrder || tops == 1); symbol++) {
            BitSet filler = words[symbol] < 0 ? fillerOf(symbol, inOrder, slots) : null;
            if (filler != null && filler.isEmpty()) {
                return Optional.empty();
            } else if (filler != null) {
                slots.add(filler);
            }
        }
        return inOrder || tops == 1
                ? Optional.of(new RuleFit(
                        review, listed, builtIn, IntStream.of(words).boxed().toList(), slots, inOrder && sameForms))
                : Optional.empty();
    }

    /**
     * The words that fill a slot: those between two of the rule's words, else the phrase of the word before the slot,
     * else an argument of one of the rule's words. Empty if nothing fits.
     */
    private BitSet fillerOf(int symbol, boolean inOrder, List<BitSet> taken) {
        int before = symbol > 0 ? words[symbol - 1] : -1;
        int after = symbol + 1 < words.length ? words[symbol + 1] : -1;
        if (inOrder && before >= 0 && after >= 0) {
            BitSet enclosed = between(before, after);
            enclosed.stream()
                    .filter(at -> sentence.get(at).isFeature() && !enclosed.get(Math.max(0, headOf(at))))
                    .boxed()
                    .toList()
                    .forEach(enclosed::clear);
            if (!enclosed.isEmpty()
                    && enclosed.stream()
                            .allMatch(at -> (headOf(at) >= 0 && (enclosed.get(headOf(at)) || isOwn(headOf(at))))
                                    || headOf(before) == at)
                    && hasLabel(symbol, enclosed)) {
                return enclosed;
            }
        }
        List<Integer> heads = new ArrayList<>();
        if (before >= 0 && headOf(before) > before && !isOwn(headOf(before))) {
            heads.add(headOf(before));
        }
        boolean isSubject = symbol == 0 && review.rule().slotPositions().length > 1;
        for (String relation : isSubject ? List.of("nsubj", "obj") : FILLERS) {
            for (int at = 0; at < sentence.size(); at++) {
                SourceWord word = sentence.get(at);
                int preposition = SourceWord.dependent(sentence, at, "case");
                boolean bare = preposition < 0
                        || isOwn(preposition)
                        || input.get(symbol).text().equals("PP");
                if (word.is(relation)
                        && isOwn(word.head())
                        && !isOwn(at)
                        && !word.isFeature()
                        && bare
                        && (symbol == 0 || !isActiveSubject(word))) {
                    heads.add(at);
                }
            }
        }
        return heads.stream()
                .filter(head -> taken.stream().noneMatch(slot -> slot.get(head)))
                .map(this::phraseOf)
                .filter(phrase -> hasLabel(symbol, phrase))
                .findFirst()
                .orElseGet(BitSet::new);
    }

    /** Whether the word is the subject of an active verb. It cannot fill a slot after the verb, as a passive's subject can. */
    private boolean isActiveSubject(SourceWord word) {
        MorphFeatures clause = sentence.get(word.head()).morph();
        return word.is("nsubj") && !clause.has(MorphFeatures.Flag.PASSIVE) && !clause.has(MorphFeatures.Flag.EXISTS);
    }

    /**
     * The subtree under {@code head}, without the rule's own words, anything before them, and the sentence's final
     * punctuation.
     */
    private BitSet phraseOf(int head) {
        BitSet phrase = new BitSet();
        for (int at = 0; at < sentence.size(); at++) {
            int above = at;
            while (above >= 0 && above != head && !isOwn(above)) {
                above = headOf(above);
            }
            if (above == head
                    && !(at == sentence.size() - 1 && matches(sentence.get(at).form(), "[.!?:]"))) {
                phrase.set(at);
            } else if (above >= 0 && headOf(above) == head && at < head) {
                phrase.clear();
            }
        }
        return phrase;
    }

    private boolean hasLabel(int symbol, BitSet phrase) {
        String wanted = PhraseLabels.labelOf(input.get(symbol).text());
        int head = RuleFit.headOf(sentence, phrase);
        if (head < 0 || phrase.cardinality() != phrase.length() - phrase.nextSetBit(0)) {
            return false;
        }
        String own = SourceTree.labelOf(sentence, phrase.nextSetBit(0), head);
        return wanted.equals(PhraseLabels.ANY)
                || own.equals(PhraseLabels.ANY)
                || wanted.equals(own)
                || (wanted.equals("S") && own.equals("VP"));
    }
}
