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
 * Reads a pair's links as units, so that a rule takes from the pair only what belongs to it. A word that is a mere
 * feature loses its links, and so does a word that the generator makes. A word that belongs to a unit though nobody
 * linked it, as "się" or the "na" of "na przykład", gets a link.
 */
final class UnitLinks {
    private final SourceWord[] source;
    private final Word[] target;
    private final List<Link> drawn;
    private final TargetGrammar grammar;
    private final int[] served;
    /** By source word, the target words that it is linked to. */
    private final BitSet[] links;

    private final BitSet taken = new BitSet();

    /** For each target word, its traits of {@link RuleWord}. */
    final int[] traits;

    /** The source words and {@code drawn} are in the order of the chart. */
    UnitLinks(SourceWord[] source, Word[] target, Alignment drawn, TargetGrammar grammar) {
        this.source = source;
        this.target = target;
        this.drawn = drawn.links();
        this.grammar = grammar;
        served = grammar.servedWords(target);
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

    /** A word such as "być" is a word like any other where it alone translates a main verb. */
    private void keepContent() {
        for (Link link : drawn) {
            boolean isStray = source[link.source()].negates() && target[link.target()].isVerb();
            if (!source[link.source()].isFeature() && served[link.target()] < 0 && !isStray) {
                link(link.source(), link.target());
            }
        }
        for (Link link : drawn) {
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

    /** A prefix or a helper hands its own word to its verb. "kein" may be "brak", and the reader "użytkownik". */
    private void keepFromFeatures() {
        for (Link link : drawn) {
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

    /** A preposition before a noun's translation, or behind a verb's, belongs to a frame. */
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

    /** The first target word of a source phrase, without its preposition. */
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

    /** Where the pair has no "nie" for a negation, a word has taken it in, and that word must not be learned alone. */
    private void readNegation(int word) {
        SourceWord negation = source[word];
        if (!negation.negates() || negation.head() < 0 || !links[word].isEmpty() || isNegatedInTarget(negation)) {
            return;
        }
        int predicate = SourceWord.dependent(source, negation.head(), "pred");
        int owner = predicate >= 0 ? predicate : negation.head();
        for (int other = 0; other < source.length && predicate < 0; other++) {
            int first = links[other].nextSetBit(0);
            // "zur Verfügung" has taken it in where it is "niedostępne".
            owner = source[other].head() == negation.head()
                            && matches(source[other].relation(), "obl|advmod|parataxis")
                            && first >= 0
                            && target[first].denies()
                            && target[first].carriesMeaning()
                    ? other
                    : owner;
        }
        for (int at = links[owner].nextSetBit(0); at >= 0; at = links[owner].nextSetBit(at + 1)) {
            if (target[at].role == Word.Role.DENIAL || isDrawn(word, at)) {
                link(word, at);
            }
        }
        for (int at = links[owner].nextSetBit(0);
                at >= 0 && links[word].isEmpty();
                at = links[owner].nextSetBit(at + 1)) {
            unlink(owner, at);
        }
    }

    private boolean isDrawn(int word, int at) {
        return drawn.stream().anyMatch(link -> link.source() == word && link.target() == at);
    }

    private boolean isNegatedInTarget(SourceWord negation) {
        int verb = links[negation.head()].nextSetBit(0);
        int denials = 0;
        for (int at = 0; at < target.length; at++) {
            boolean denies =
                    target[at].role == Word.Role.NEGATION || (target[at].role == Word.Role.DENIAL && !taken.get(at));
            if (denies && verb > at && verb - at <= (negation.isFeature() ? 3 : 1)) {
                return true;
            }
            denials += denies ? 1 : 0;
        }
        return denials >= Stream.of(source).filter(SourceWord::negates).count();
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

    /** Whether the translation of a denying word's own clause denies too. */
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
     * The "nie" goes into the unit of the verb or its predicate, as in "fehlen → nie być obecny". Where it may as well be
     * another word's, the verb teaches nothing, since without the "nie" it would teach the opposite.
     */
    private void readOwnNegation(int verb, int at) {
        int predicate = SourceWord.dependent(source, verb, "pred");
        MorphFeatures clause = source[verb].morph();
        boolean drawnToOther = drawn.stream()
                .anyMatch(
                        link -> link.target() == at && link.source() != verb && source[link.source()].carriesMeaning());
        boolean saysMore = target[served[at]].role != Word.Role.COPULA || links[verb].cardinality() > 1;
        if (predicate >= 0) {
            link(links[predicate].isEmpty() ? verb : predicate, at);
        } else if (clause.headsClause()
                && !drawnToOther
                && (isDrawn(verb, at) || (saysMore && clause.role().isEmpty()))) {
            link(verb, at);
        } else {
            links[verb].stream().boxed().toList().forEach(own -> unlink(verb, own));
        }
    }
}
