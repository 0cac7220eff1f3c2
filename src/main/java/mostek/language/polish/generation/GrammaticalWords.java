package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** Finds the words of a Polish sentence that the generator adds itself, so that rules can leave them out. */
final class GrammaticalWords {
    /** An auxiliary or "się" must be fewer than this many words away from its verb. */
    private static final int REACH = 4;

    private GrammaticalWords() {}

    /** Implements {@link TargetGrammar#hostPositions}. */
    static int[] hostPositions(Word[] words, Lexicon lexicon) {
        int[] served = new int[words.length];
        for (int at = words.length - 1; at >= 0; at--) {
            Word word = words[at];
            if (word.clitic || (word.tag().equals("AUX") && word.lemma().equals("by"))) {
                served[at] = Math.max(0, at - 1);
            } else if (word.role == Word.Role.NEGATION) {
                boolean beforeVerb = at + 1 < words.length && words[at + 1].isVerb();
                served[at] = !beforeVerb ? -1 : served[at + 1] < 0 ? at + 1 : served[at + 1];
            } else if (word.role == Word.Role.REFLEXIVE) {
                served[at] = ownerOfReflexive(words, at, lexicon);
            } else if (word.isVerb() && matches(word.lemma(), "być|zostać|zostawać")) {
                served[at] = mainVerbOf(words, at);
            } else {
                boolean subject =
                        word.role == Word.Role.PERSONAL && matches(word.form, "ja|ty|on|ona|ono|my|wy|oni|one");
                boolean asks = at == 0 && word.form.equals("czy") && words[words.length - 1].form.equals("?");
                boolean addresses = matches(word.form, "pan|pani")
                        && (at + 1 == words.length || !Capitals.startsUpper(words[at + 1].form));
                served[at] = subject || asks || addresses ? at : -1;
            }
        }
        return served;
    }

    static int traitOf(Word grammatical) {
        return switch (grammatical.lemma()) {
            case "nie" -> RuleWord.OPPOSITE;
            case "się" -> RuleWord.REFLEXIVE;
            case "być" -> grammatical.clitic ? 0 : RuleWord.WITH_BE;
            case "zostać", "zostawać" -> RuleWord.WITH_BECOME;
            default -> 0;
        };
    }

    /** Returns the position of an auxiliary's main verb, which is a passive participle or part of a future, or else -1. */
    private static int mainVerbOf(Word[] words, int auxiliary) {
        boolean future = words[auxiliary].reading.kind().equals("future");
        for (int at = auxiliary + 1; at < Math.min(words.length, auxiliary + REACH); at++) {
            Word next = words[at];
            if (next.reading.kind().equals("passive") || (future && next.isVerb())) {
                return at;
            }
            if (!matches(next.tag(), "ADV|PART|PRON|AUX")) {
                break;
            }
        }
        return -1;
    }

    private static int ownerOfReflexive(Word[] words, int reflexive, Lexicon lexicon) {
        for (int distance = 1; distance < REACH; distance++) {
            for (int at : new int[] {reflexive - distance, reflexive + distance}) {
                if (at >= 0
                        && at < words.length
                        && words[at].isVerbal()
                        && !words[at].clitic
                        && words[at].role != Word.Role.COPULA
                        && !lexicon.list("modals").contains(words[at].lemma())) {
                    return at;
                }
            }
        }
        return reflexive;
    }
}
