package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.text.Capitals;

/** Finds the noun phrase that begins at a word: determiners, numbers and attributes that agree with a noun, and its name. */
final class NounPhrases {
    private static final String[] DETERMINERS = {"art", "poss", "det"};
    private static final String[] NOUNS = {"noun", "name", "unknown", "label"};
    private static final Set<String> JOINERS = Set.of(",", "und", "oder", "bzw.", "/");

    private static final String PARTICIPLE =
            "(.*ge.{2,}(t|en)|.{3,}iert|(be|[vz]?er|ent|emp|über|unter).{3,}(t|en)|.{3,}nd)e[mnrs]?";

    private final WordWindow words;
    private final Lexicon lexicon;

    private final NameFinder names;

    NounPhrases(WordWindow words, Lexicon lexicon) {
        this.words = words;
        this.lexicon = lexicon;

        names = new NameFinder(words, lexicon);
    }

    static boolean isNoun(ClauseWord word) {
        if (word.isPunctuation() || word.isPolite() || (!word.capital && word.endsLikeAdverb())) {
            return false;
        }
        return word.capital
                || (word.form.startsWith("-") && word.can("noun"))
                || (word.opens
                        ? (word.parsedAs("NOUN", "PROPN", "X")
                                        || (word.can("noun", "name")
                                                && word.reading("adv", "adj", "bare", "fin", "imper", "num")
                                                        .filter(other -> !Capitals.startsUpper(other.lemma()))
                                                        .isEmpty()
                                                && !word.can("pron", "det", "conj")))
                                && !word.can("prep", "art", "comp", "wh", "pers")
                        : word.parsedAs("X", "PROPN", "NOUN")
                                && !word.canBeVerb()
                                && !word.can("adj", "adv", "bare", "prep"));
    }

    static boolean isParticiple(ClauseWord attribute) {
        return matches(attribute.form, PARTICIPLE);
    }

    private static boolean isNumber(ClauseWord word) {
        return (word.can("digits", "num") || matches(word.form, "genug|genügend|paar")) && !word.capital;
    }

    static boolean isAttribute(ClauseWord word) {
        return (word.can("adj") || matches(word.form, "beiden?|ander(e[mnrs]?)|solche[mnrs]?"))
                && !matches(word.form, "bitte|gerade|heute|gerne");
    }

    /** Whether the word is an attribute. A capitalised one counts only before a noun or another adjective, as in a label. */
    private boolean isAttributeAt(int at) {
        return words.holds(
                at,
                word -> isAttribute(word)
                        && (!isNoun(word)
                                || (!word.can("noun") && words.holds(at + 1, next -> next.can("noun", "adj")))));
    }

    /** Reads the noun phrase that begins here, if any. {@code governed} says that a preposition stands before it. */
    Optional<Chunk> at(int start, boolean governed) {
        Optional<Chunk> owned = isOwner(start) ? afterDeterminers(start + 1, start + 1, true) : Optional.empty();
        if (owned.isPresent()) {
            words.get(start).readAsOwner(owned.get().head);
            owned.get().start = start;
            owned.get().determiner = words.get(start);
            return owned;
        }
        Optional<Chunk> several = words.holds(start, word -> matches(word.form, "eine?[mnrs]?"))
                        && words.holds(start + 1, word -> word.form.equals("oder"))
                        && words.holds(start + 2, word -> matches(word.form, "mehr(ere[nr]?)?"))
                ? at(start + 2, true)
                : Optional.empty();
        if (several.isPresent()) {
            // In "eine oder mehrere Dateien", the first word is a number.
            words.get(start).readAs("DET", "art").attach(several.get().head, "advmod");
            words.get(start).key = "eins";
            words.get(start + 1).readAs("CCONJ", "conj").attach(words.get(start + 2), "cc");
            several.get().start = start;
            return several;
        }
        int at = start;
        while (at < start + 2
                && words.holds(
                        at,
                        word -> word.can(DETERMINERS)
                                && (!word.capital || word.isPolite())
                                && !word.form.startsWith("ander")
                                && (word.at == start || words.holds(start, first -> first.form.startsWith("all"))))) {
            at++;
        }
        for (int determiners = at - start; determiners >= Math.min(1, at - start); determiners--) {
            Optional<Chunk> found = afterDeterminers(start, start + determiners, governed);
            if (found.isPresent() || determiners == 0) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Chunk> afterDeterminers(int start, int from, boolean governed) {
        boolean led = governed || from > start;
        if (!led && words.holds(start, word -> word.parsedAs("VERB", "AUX") && word.canBeVerb())) {
            return Optional.empty();
        }
        List<Chunk> inner = new ArrayList<>();
        int at = from;
        int lastAttribute = -1;
        while (at < words.end()) {
            int next = at;
            if (isAttributeAt(at)
                    || (words.holds(at, NounPhrases::isNumber)
                            && words.holds(at + 1, word -> isNoun(word) || isAttribute(word)))) {
                lastAttribute = at;
                next++;
            } else if (!words.holds(at, NounPhrases::isNoun)) {
                next = pastModifier(at, led || lastAttribute >= 0, lastAttribute == at - 1, inner);
            }
            if (next == at) {
                break;
            }
            at = next;
        }
        if (at > from && lastAttribute != at - 1) {
            return Optional.empty();
        }
        if (names.opensCompound(start, from, at)) {
            return built(start, from, at + 1, inner, governed);
        }
        if (words.holds(
                        at,
                        word -> word.form.length() > 2
                                && word.form.endsWith("-")
                                && !word.canBeVerb()
                                && !word.can("bare"))
                || words.holds(at, NounPhrases::isNoun)
                || (at == from && words.holds(at, NounPhrases::isNumber))) {
            return built(start, from, at, inner, governed);
        }
        return at == from + 1 && from > start ? withoutNoun(start, from) : Optional.empty();
    }

    /** Reads a phrase whose noun is left out, as in "durch eine neue". The adjective refers to the last noun that agrees. */
    private Optional<Chunk> withoutNoun(int start, int at) {
        ClauseWord adjective = words.get(at);
        Inflection own = words.get(start).inflection(DETERMINERS).narrowedBy(adjective.inflection("adj"));
        if (!words.get(start).can("art")
                || !adjective.can("adj")
                || adjective.parsedAs("VERB", "AUX")
                || words.holds(start - 1, before -> before.form.equals(","))
                || words.holds(at + 1, next -> next.isPunctuation() && !Lookahead.endsSegment(next))) {
            return Optional.empty();
        }
        return IntStream.iterate(start - 1, before -> before >= 0, before -> before - 1)
                .mapToObj(words::get)
                .filter(noun -> noun.capital
                        && noun.can("noun")
                        && noun.inflection("noun").inAnyCase().meets(own.inAnyCase()))
                .findFirst()
                .map(noun -> {
                    Chunk chunk = new Chunk(Chunk.Kind.NOMINAL, adjective.readAs("ADJ", "adj"));
                    words.get(start).readAs("DET", DETERMINERS).attach(adjective, "det");
                    adjective.refersTo = noun;
                    chunk.start = start;
                    chunk.determiner = words.get(start);
                    chunk.inflection = own;
                    return chunk;
                });
    }

    /**
     * Skips one modifier of an attribute: an adverb, "zu", a conjunction or a prepositional phrase. Returns the next
     * position.
     */
    private int pastModifier(int at, boolean led, boolean afterAttribute, List<Chunk> inner) {
        ClauseWord word = words.get(at);
        if (word.is(JOINERS)) {
            // In "die linke und die rechte Schraube", the article comes again.
            int next = words.holds(at + 1, article -> article.can("art") && !word.isPunctuation()) ? at + 2 : at + 1;
            return afterAttribute && at > 0 && isAttributeAt(at - 1) && isAttributeAt(next) ? next : at;
        }
        if (word.can("prep") && led && !word.form.equals("zu")) {
            boolean afterArticle = words.holds(at - 1, before -> before.can("art"));
            Optional<Chunk> phrase = innerPhraseAt(at).filter(found -> leadsToNoun(found.end, afterArticle));
            phrase.ifPresent(found -> {
                word.readAs("ADP", "prep").attach(found.head, "case");
                found.start = at;
                inner.add(found);
            });
            return phrase.map(found -> found.end).orElse(at);
        }
        if (word.form.equals("zu") && words.holds(at + 1, NounPhrases::isNumber)) {
            return at;
        }
        // In "leicht entzündliche Stoffe", "leicht" modifies the adjective.
        boolean degree = lexicon.groupOf(word.form).equals("degree")
                || (lexicon.list("judge-actions").contains(word.form)
                        && words.holds(at + 1, next -> matches(next.form, ".*(bar|lich)e[mnrs]?")));
        return (led || degree || (word.can("not") && word.opens))
                        && word.can("adv", "bare", "zu", "not", "self")
                        && !word.can("art")
                ? at + 1
                : at;
    }

    private Optional<Chunk> innerPhraseAt(int preposition) {
        return words.holds(preposition + 1, word -> word.isPolite() && word.form.equals("ihnen"))
                ? pronounAt(preposition + 1)
                : at(preposition + 1, true).or(() -> pronounAt(preposition + 1));
    }

    /**
     * Whether a participle and its noun follow, perhaps after adverbs and further phrases. After an article, any
     * adjective will do.
     */
    private boolean leadsToNoun(int from, boolean anyAdjective) {
        int at = from;
        while (!isAttributeAt(at)
                && words.holds(at, word -> word.can("adv", "bare", "not", "zu") && !word.can("art", "prep"))) {
            at++;
        }
        if (words.holds(at, word -> word.can("prep") && !word.form.equals("zu"))) {
            return innerPhraseAt(at)
                    .filter(next -> leadsToNoun(next.end, false))
                    .isPresent();
        }
        int first = at;
        while (isAttributeAt(at)) {
            at++;
        }
        return at > first && words.holds(at, NounPhrases::isNoun) && (anyAdjective || isParticiple(words.get(first)));
    }

    /** Reads a noun phrase with no article that opens with its participle's own phrase: "Von Ihnen erstellte Daten". */
    Optional<Chunk> withLeadingPhrase(int start) {
        return words.holds(start, word -> word.can("prep") && !word.form.equals("zu"))
                        && innerPhraseAt(start)
                                .filter(found -> leadsToNoun(found.end, false))
                                .isPresent()
                ? afterDeterminers(start, start, true)
                : Optional.empty();
    }

    private Optional<Chunk> built(int start, int from, int noun, List<Chunk> inner, boolean governed) {
        ClauseWord head = words.get(noun);
        // After an adjective in "-em" or "-es", as in "erneutem Tragen", the noun cannot be a plural.
        if (from == start
                && !names.isContraction(start - 1)
                && !(noun > start && matches(words.get(noun - 1).form, ".*e[ms]"))) {
            head.dropVerbalNoun(
                    noun > start || (governed && !matches(words.get(start - 1).form, "auf|durch|bei|unter|nach|vor")));
        }
        Inflection inflection = head.inflection("noun");
        for (int at = start; at < from; at++) {
            // In "alle der folgenden Punkte", the article is a genitive that does not give the case of the whole
            // phrase.
            Inflection own = at > start && words.get(at).form.equals("der")
                    ? Inflection.ANY
                    : words.get(at).inflection(DETERMINERS);
            if (!own.meets(inflection) && !governed && !words.get(at).parsedAs("DET")) {
                return Optional.empty();
            }
            inflection = own.meets(inflection) ? inflection.narrowedBy(own) : own;
        }
        Chunk chunk = new Chunk(Chunk.Kind.NOMINAL, head);
        chunk.start = start;
        if (isNoun(head)) {
            head.readAs(
                    head.can("noun") && !(head.can("name") && from == start && head.parsedAs("PROPN"))
                            ? "NOUN"
                            : head.parsedAs("NOUN", "X") ? head.given.tag() : "PROPN",
                    head.parsedAs("PROPN") && from == start ? new String[] {"name", "noun"} : NOUNS);
        } else {
            head.readAs(isNumber(head) ? "NUM" : "NOUN");
        }
        for (int at = start; at < from; at++) {
            words.get(at).readAs("DET", DETERMINERS).attach(head, words.get(at).can("poss") ? "det:poss" : "det");
            chunk.determiner = words.get(at);
            if (matches(words.get(at).form, "eine?[mnrs]?")
                    && words.holds(at - 1, word -> matches(word.form, "nur|genau|mindestens|höchstens"))) {
                words.get(at).key = "eins";
            }
            chunk.asks |= matches(words.get(at).form, "welch.*|wessen");
        }
        chunk.attribute = noun > from ? words.get(noun - 1).form : "";
        chunk.inflection = attributes(from, noun, inner, inflection);
        if (noun == start && !governed && head.can("noun") && !head.can("name")) {
            chunk.narrow("nom", "acc");
        }
        if (names.isLabel(chunk, governed)) {
            names.label(chunk, start, names.pastName(noun + 1));
        } else {
            names.addName(chunk, governed);
        }
        return Optional.of(chunk);
    }

    private Inflection attributes(int from, int noun, List<Chunk> inner, Inflection given) {
        ClauseWord head = words.get(noun);
        Inflection inflection = given;
        ClauseWord next = head;
        for (int at = noun - 1; at >= from; at--) {
            ClauseWord word = words.get(at);
            int position = at;
            Optional<Chunk> phrase = inner.stream()
                    .filter(each -> each.start <= position && position < each.end)
                    .findFirst();
            if (phrase.isPresent()) {
                phrase.get().head.attach(next, "obl");
            } else if (isNumber(word) && !word.can("adj")) {
                word.readAs("NUM", "digits", "num").attach(head, "nummod");
                inflection = word.form.equals("1") ? inflection : inflection.narrowedBy(Inflection.of("plur"));
                next = word;
            } else if (isAttribute(word) && !(at == noun - 1 && isNoun(word) && !isAttributeAt(at))) {
                word.readAs("ADJ", "adj").attach(head, "amod");
                word.readAsTask(words.holds(at - 1, before -> before.form.equals("zu")));
                inflection = inflection.narrowedBy(word.inflection("adj"));
                next = word;
            } else if (at == noun - 1 && isNoun(word)) {
                word.readAs(word.can("noun") ? "NOUN" : "PROPN", "noun", "name").attach(head, "nmod:poss");
            } else if (word.can("art")) {
                word.readAs("DET", "art").attach(head, "det");
            } else if (word.can("self")) {
                word.readAs("PRON", "self").attach(next, "expl:pv");
                next.flags.add(MorphFeatures.Flag.REFLEXIVE);
            } else if (word.is(JOINERS)) {
                word.attach(next, word.isPunctuation() ? "punct" : "cc");
            } else {
                word.readAs(
                                word.can("not") || (word.can("zu") && next.flags.contains(MorphFeatures.Flag.TASK))
                                        ? "PART"
                                        : word.can("bare") ? "ADJ" : "ADV",
                                "not",
                                "bare",
                                "adv")
                        .attach(next, "advmod");
            }
        }
        return inflection;
    }

    /** Whether the word is a name in the genitive before its noun, as in "Annas Bruder". */
    private boolean isOwner(int at) {
        return words.holds(
                        at,
                        word -> matches(word.form, "\\p{L}{3,}s")
                                && Capitals.startsUpper(word.given.form())
                                && !word.can("noun")
                                && word.reading("name")
                                        .filter(name -> word.given.form().equals(name.lemma() + "s"))
                                        .isPresent())
                && words.holds(at + 1, next -> isAttribute(next) || (next.capital && next.can("noun")));
    }

    private Optional<Chunk> pronounAt(int at) {
        return Optional.of(at)
                .filter(any -> words.holds(at, word -> word.can("pers") && !word.can("poss")))
                .map(words::get)
                .map(word -> new Chunk(Chunk.Kind.PRONOUN, word.readAs("PRON", "pers")));
    }
}
