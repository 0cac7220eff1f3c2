package mostek.language.synthesis;

import java.util.Optional;
import mostek.language.morphology.Inflection;

/** Finds and inflects a noun with the words that agree with it, in a row of target words. */
public final class NounGroups {

    private final Synthesis synthesis;

    /**
     * The words from {@code start} up to {@code end}.
     *
     * @param noun the position of the noun; -1 for modifiers whose noun has not come yet
     */
    public record Group(int start, int end, int noun) {
        /** The word whose case is the group's. */
        public int head() {
            return noun < 0 ? end - 1 : noun;
        }
    }

    public NounGroups(Synthesis synthesis) {
        this.synthesis = synthesis;
    }

    /** The group that begins at a word; empty where no word that inflects begins one. */
    public static Optional<Group> startingAt(Word[] words, int start) {
        int at = start;
        int lastModifier = -1;
        while (at < words.length
                && (words[at].isModifier()
                        || words[at].tag().equals("ADV")
                        || (words[at].tag().equals("CCONJ") && lastModifier == at - 1 && at > start))) {
            lastModifier = words[at].isModifier() ? at : lastModifier;
            at++;
        }
        boolean joined = lastModifier == at - 1 || at == start;
        if (at == words.length
                || !words[at].isNoun()
                || !words[at].inflects
                || !joined
                || (lastModifier >= 0 && !agree(words[lastModifier], words[at]))) {
            return lastModifier < 0 ? Optional.empty() : Optional.of(new Group(start, lastModifier + 1, -1));
        }
        return Optional.of(new Group(start, endAfter(words, at), at));
    }

    /** The group of a noun. */
    public static Group around(Word[] words, int noun) {
        int start = noun;
        while (start > 0
                && words[start - 1].isModifier()
                && agree(words[start - 1], words[noun])
                && words[start - 1].role != Word.Role.RELATIVE) {
            start--;
        }
        return new Group(start, endAfter(words, noun), noun);
    }

    private static int endAfter(Word[] words, int noun) {
        int end = noun + 1;
        while (end < words.length
                && words[end].isModifier()
                && agree(words[end], words[noun])
                && !(end + 1 < words.length
                        && words[end + 1].isNoun()
                        && words[end + 1].inflects
                        && words[end].inflection().meets(words[end + 1].inflection())
                        && !words[end].inflection().meets(words[noun].inflection()))) {
            end++;
        }
        return end;
    }

    /** By their forms: the noun may be read in any case that its form allows. */
    public static boolean agree(Word modifier, Word noun) {
        return modifier.possible.meets(noun.possible) || modifier.possible.meets(noun.demand);
    }

    /** The row with the group in another case or number; empty if a word lacks that form. Gender stays. */
    public Optional<Word[]> inflect(Word[] words, Group group, Inflection wanted) {
        Word head = words[group.head()];
        Inflection target = wanted.filledFrom(head.inflection());
        Optional<Word> newHead = synthesis.inflect(head, target);
        if (newHead.isEmpty()) {
            return Optional.empty();
        }
        Word[] changed = words.clone();
        changed[group.head()] = newHead.get();
        for (int i = group.start(); i < group.end(); i++) {
            if (i != group.head() && words[i].isModifier()) {
                changed[i] = synthesis.inflect(words[i], newHead.get().demand).orElse(words[i]);
            }
        }
        return Optional.of(changed);
    }

    /** The same for a group and those joined to it by "and" or "or". */
    public Optional<Word[]> inCase(Word[] words, Group group, Inflection grammaticalCase) {
        Optional<Word[]> changed = inflect(words, group, grammaticalCase);
        if (group.noun() >= 0
                && group.end() + 1 < words.length
                && words[group.end()].tag().equals("CCONJ")) {
            return changed.map(row -> startingAt(row, group.end() + 1)
                    .filter(next -> next.noun() >= 0)
                    .flatMap(next -> inCase(row, next, grammaticalCase))
                    .orElse(row));
        }
        return changed;
    }
}
