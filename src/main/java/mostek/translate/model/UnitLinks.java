package mostek.translate.model;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/**
 * Adjusts a pair's links before extraction, so that each source word is linked to its whole translation (its unit) and
 * to no more. Source words that are only features of their head, such as articles, lose their links, and so do target
 * words that the generator produces. Unlinked words that belong to a unit, such as "się" or the "na" of "na przykład",
 * gain a link.
 */
final class UnitLinks {
    private final SourceWord[] source;
    private final Word[] target;
    private final List<Link> original;
    private final TargetGrammar grammar;
    /** For each target function word that the generator produces, the position of the word that it belongs to; else -1. */
    private final int[] served;
    /** By source word, the target words that it is linked to. */
    private final BitSet[] links;

    private final BitSet taken = new BitSet();

    /** For each target word, a bit set of the trait constants of {@link RuleWord}. */
    final int[] traits;

    /** The source words and the links must be in chart order. */
    UnitLinks(SourceWord[] source, Word[] target, Alignment original, TargetGrammar grammar) {
        this.source = source;
        this.target = target;
        this.original = original.links();
        this.grammar = grammar;
        served = grammar.hostPositions(target);
        links = new BitSet[source.length];
        Arrays.setAll(links, any -> new BitSet());
        traits = new int[target.length];
        keepContent();
        keepFromFeatures();
        for (int word = 0; word < source.length; word++) {
            trimPrepositions(word);
        }
        for (int word = 0; word < source.length; word++) {
            completePreposition(word);
            completeCompoundPreposition(word);
            completeVerb(word);
            readNegation(word);
        }
        for (int at = 0; at < target.length; at++) {
            readGrammatical(at);
        }
    }

    Alignment alignment() {
        List<Link> all = new ArrayList<>();
        for (int word = 0; word < source.length; word++) {
            for (int at = links[word].nextSetBit(0); at >= 0; at = links[word].nextSetBit(at + 1)) {
                all.add(Link.sure(word, at));
            }
        }
        return new Alignment(all);
    }

    private void link(int word, int at) {
        links[word].set(at);
        taken.set(at);
    }

    private void unlink(int word, int at) {
        links[word].clear(at);
        taken.set(at, ownerOf(at) >= 0);
    }

    private int ownerOf(int at) {
        for (int word = 0; word < source.length; word++) {
            if (links[word].get(at)) {
                return word;
            }
        }
        return -1;
    }

    private boolean isFree(int at) {
        return at >= 0 && at < target.length && !taken.get(at) && served[at] < 0;
    }

    /** Keeps the links between content words. A word such as "być" counts as one where it alone translates a main verb. */
    private void keepContent() {
        for (Link link : original) {
            boolean isStray = source[link.source()].negates() && target[link.target()].isVerb();
            if (!source[link.source()].isFeature() && served[link.target()] < 0 && !isStray) {
                link(link.source(), link.target());
            }
        }
        for (Link link : original) {
            SourceWord word = source[link.source()];
            Word other = target[link.target()];
            boolean alike = other.isVerb()
                    ? word.morph().headsClause() && !word.morph().has(MorphFeatures.Flag.PASSIVE) && !other.clitic
                    : word.is("mark")
                            || (other.isNoun() && word.token().tag().equals("NOUN"))
                            || (word.is("advmod") && word.negates());
            if (!word.isFeature() && alike && links[link.source()].isEmpty()) {
                link(link.source(), link.target());
                served[link.target()] = -1;
            }
        }
    }

    /**
     * Handles the links of feature words. A separable prefix or an auxiliary passes its link to a verb that has none. A
     * negation keeps its link to a word such as "brak", and the polite "Sie" to a noun such as "użytkownik".
     */
    private void keepFromFeatures() {
        for (Link link : original) {
            SourceWord word = source[link.source()];
            Word other = target[link.target()];
            if (!word.isFeature() || !isFree(link.target())) {
                continue;
            }
            if (word.is("advmod:neg")
                    ? other.role == Word.Role.DENIAL
                    : word.morph().has(MorphFeatures.Flag.POLITE) && other.isNoun()) {
                link(link.source(), link.target());
            } else if (word.is("case") && link.source() > 0 && links[link.source() - 1].isEmpty()) {
                link(link.source() - 1, link.target());
            } else if (word.head() >= 0
                    && other.isVerbal()
                    && links[word.head()].isEmpty()
                    && source[word.head()].morph().headsClause()) {
                link(word.head(), link.target());
            }
        }
    }

    /** Unlinks a preposition before a noun's translation or at the end of a content word's, since it belongs to a frame. */
    private void trimPrepositions(int word) {
        String tag = source[word].token().tag();
        BitSet own = links[word];
        if (own.cardinality() > 1 && matches(tag, "NOUN|PROPN|VERB|ADJ")) {
            if (target[own.length() - 1].isPreposition()) {
                unlink(word, own.length() - 1);
            } else if (source[word].morph().mode() == MorphFeatures.Mode.NOUN
                    && target[own.nextSetBit(0)].isPreposition()) {
                unlink(word, own.nextSetBit(0));
            }
        }
    }

    private void completePreposition(int word) {
        SourceWord own = source[word];
        int first = links[word].nextSetBit(0);
        if (first >= 0) {
            boolean adverbial =
                    matches(own.token().tag(), "ADV|ADP|SCONJ") || own.morph().mode() == MorphFeatures.Mode.ADVERB;
            boolean governed = target[first].isNoun()
                    || target[first].isModifier()
                    || target[first].tag().equals("DET");
            if (adverbial
                    && governed
                    && isFree(first - 1)
                    && target[first - 1].isPreposition()
                    && SourceWord.dependent(source, word, "case") < 0) {
                link(word, first - 1);
            }
        } else if (own.is("case") && own.head() >= 0) {
            int start = startOf(own.head());
            int at = start - 1;
            while (at >= start - 2 && isFree(at) && target[at].carriesMeaning()) {
                at--;
            }
            if (start < target.length && isFree(at) && target[at].isPreposition()) {
                link(word, at);
            }
        }
    }

    /** A link to either word of "za pomocą" is meant for both. */
    private void completeCompoundPreposition(int word) {
        int last = links[word].length() - 1;
        if (source[word].is("case")
                && last >= 0
                && isFree(last + 1)
                && grammar.isInGroup(target[last].lexeme() + "/" + target[last + 1].form, "compound-prepositions")) {
            link(word, last + 1);
        }
    }

    /** A verb that is linked only to the noun of "mieć nadzieję" also gets its verb. */
    private void completeVerb(int word) {
        int first = links[word].nextSetBit(0);
        boolean predicates = source[word].morph().headsClause()
                || (source[word].head() < 0 && source[word].token().tag().equals("ADJ"));
        if (predicates
                && isFree(first - 1)
                && target[first - 1].isVerb()
                && links[word].stream().noneMatch(at -> target[at].isVerbal())) {
            link(word, first - 1);
        }
    }

    /** The position of the first target word that translates a source phrase, not counting its preposition. */
    private int startOf(int head) {
        int start = target.length;
        for (int word = 0; word < source.length; word++) {
            if (!links[word].isEmpty()
                    && (word == head
                            || (source[word].head() == head && !matches(source[word].relation(), "case|punct|cc")))) {
                start = Math.min(start, links[word].nextSetBit(0));
            }
        }
        return start;
    }

    /**
     * Handles a source negation with no "nie" in the target. Some word has absorbed it, as in "nicht angeschlossen →
     * odłączony", so that word must not be learned without the negation.
     */
    private void readNegation(int word) {
        SourceWord negation = source[word];
        if (!negation.negates() || negation.head() < 0 || !links[word].isEmpty() || isNegatedInTarget(negation)) {
            return;
        }
        int predicate = SourceWord.dependent(source, negation.head(), "pred");
        int owner = predicate >= 0 ? predicate : negation.head();
        for (int other = 0; other < source.length && predicate < 0; other++) {
            int first = links[other].nextSetBit(0);
            // In "steht nicht zur Verfügung → jest niedostępne", the phrase "zur Verfügung" absorbs the negation.
            owner = source[other].head() == negation.head()
                            && matches(source[other].relation(), "obl|advmod|parataxis")
                            && first >= 0
                            && target[first].denies()
                            && target[first].carriesMeaning()
                    ? other
                    : owner;
        }
        for (int at = links[owner].nextSetBit(0); at >= 0; at = links[owner].nextSetBit(at + 1)) {
            if (target[at].role == Word.Role.DENIAL || hasOriginalLink(word, at)) {
                link(word, at);
            }
        }
        for (int at = links[owner].nextSetBit(0);
                at >= 0 && links[word].isEmpty();
                at = links[owner].nextSetBit(at + 1)) {
            unlink(owner, at);
        }
    }

    private boolean hasOriginalLink(int word, int at) {
        return original.stream().anyMatch(link -> link.source() == word && link.target() == at);
    }

    private boolean isNegatedInTarget(SourceWord negation) {
        int verb = links[negation.head()].nextSetBit(0);
        int negatives = 0;
        for (int at = 0; at < target.length; at++) {
            boolean denies =
                    target[at].role == Word.Role.NEGATION || (target[at].role == Word.Role.DENIAL && !taken.get(at));
            if (denies && verb > at && verb - at <= (negation.isFeature() ? 3 : 1)) {
                return true;
            }
            negatives += denies ? 1 : 0;
        }
        return negatives >= Stream.of(source).filter(SourceWord::negates).count();
    }

    private void readGrammatical(int at) {
        if (served[at] < 0) {
            traits[at] |= !taken.get(at) && (target[at].form.equals(",") || target[at].role == Word.Role.PERSONAL)
                    ? RuleWord.GRAMMATICAL
                    : 0;
            return;
        }
        traits[at] |= RuleWord.GRAMMATICAL;
        int trait = grammar.traitOf(target[at]);
        int owner = ownerOf(trait == RuleWord.OPPOSITE && taken.get(at + 1) ? at + 1 : served[at]);
        if (trait != RuleWord.OPPOSITE) {
            traits[served[at]] |= trait;
            if (trait == RuleWord.REFLEXIVE && owner >= 0 && isBeside(at, served[at])) {
                link(owner, at);
            }
        } else if (owner >= 0 && !isAccountedFor(owner, at)) {
            readOwnNegation(owner, at);
        }
    }

    private boolean isBeside(int one, int other) {
        for (int between = Math.min(one, other) + 1; between < Math.max(one, other); between++) {
            if (served[between] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether a negation in the source, or the target's own grammar, explains the "nie" before a verb's translation. */
    private boolean isAccountedFor(int verb, int at) {
        for (int step = -1; step <= 1; step += 2) {
            for (int near = at + step;
                    near >= 0 && near < target.length && !target[near].tag().equals("PUNCT");
                    near += step) {
                Word word = target[near];
                if ((word.role == Word.Role.DENIAL && !matches(word.tag(), "NOUN|ADJ"))
                        || grammar.isInGroup(word.lexeme(), "bring-negation")) {
                    return true;
                }
            }
        }
        for (int word = 0; word < source.length; word++) {
            MorphFeatures morph = source[word].morph();
            boolean denies = morph.mode() == MorphFeatures.Mode.NEGATION
                    || morph.has(MorphFeatures.Flag.NEGATED)
                    || morph.has(MorphFeatures.Flag.WITHOUT)
                    || morph.has(MorphFeatures.Flag.NEGATIVE);
            if (source[word].form().equals("?")
                    || (denies && (clauseOf(word) == clauseOf(verb) || !isTranslated(word)))) {
                return true;
            }
        }
        return false;
    }

    /** The word that heads the clause, or the fragment of a sentence, in which a word stands. */
    private int clauseOf(int word) {
        int at = word;
        while (source[at].head() >= 0 && !source[at].morph().headsClause() && !source[at].is("parataxis")) {
            at = source[at].head();
        }
        return at;
    }

    /** Whether the clause of a negative source word is also negative in the translation. */
    private boolean isTranslated(int denial) {
        for (int word = 0; word < source.length; word++) {
            for (int at = clauseOf(word) == clauseOf(denial) ? links[word].nextSetBit(0) : -1;
                    at >= 0;
                    at = links[word].nextSetBit(at + 1)) {
                if (target[at].denies() || (at > 0 && target[at - 1].denies())) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Handles a "nie" that no source negation explains. It joins the unit of the verb or its predicate, as in "fehlen →
     * nie być obecny". If it could belong to another word, the verb is unlinked, since without the "nie" it would be
     * learned as its opposite.
     */
    private void readOwnNegation(int verb, int at) {
        int predicate = SourceWord.dependent(source, verb, "pred");
        MorphFeatures clause = source[verb].morph();
        boolean linkedToOther = original.stream()
                .anyMatch(
                        link -> link.target() == at && link.source() != verb && source[link.source()].carriesMeaning());
        boolean saysMore = target[served[at]].role != Word.Role.COPULA || links[verb].cardinality() > 1;
        if (predicate >= 0) {
            link(links[predicate].isEmpty() ? verb : predicate, at);
        } else if (clause.headsClause()
                && !linkedToOther
                && (hasOriginalLink(verb, at) || (saysMore && clause.role().isEmpty()))) {
            link(verb, at);
        } else {
            links[verb].stream().boxed().toList().forEach(own -> unlink(verb, own));
        }
    }
}
