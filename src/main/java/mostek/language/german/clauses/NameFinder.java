package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.stream.IntStream;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.text.Capitals;

/** Finds the names of buttons, menus and people, which only a capital marks. A "label" is a name from a user interface. */
final class NameFinder {
    /** The most letters in the symbol of a unit, such as "mg" in "200 mg Wirkstoff". */
    private static final int LONGEST_UNIT = 2;

    private final WordWindow words;
    private final Lexicon lexicon;

    NameFinder(WordWindow words, Lexicon lexicon) {
        this.words = words;
        this.lexicon = lexicon;
    }

    /** Whether a capitalised phrase with no determiner is a label: it begins with no ordinary noun, or starts a menu path. */
    boolean isLabel(Chunk chunk, boolean governed) {
        ClauseWord first = words.get(chunk.start);
        if (chunk.determiner != null || !Capitals.startsUpper(first.given.form())) {
            return false;
        }
        boolean contracted = governed && isContraction(chunk.start - 1);
        boolean path = words.holds(pastName(chunk.end) - 1, word -> matches(word.form, "…|\\.\\.\\."))
                || IntStream.range(chunk.end, pastName(chunk.end))
                        .anyMatch(at -> words.get(at).isDash());
        return !contracted
                && (path
                        || (first.capital
                                && ((!first.equals(chunk.head) && !first.opens)
                                        || lexicon.list("buttons").contains(first.form)
                                        || (first.can("noun")
                                                && first.inflection("noun")
                                                        .genders()
                                                        .equals(List.of("neut"))
                                                && matches(first.form, ".{3,}[e][lr]?n")
                                                && words.holds(chunk.start - 1, word -> matches(word.form, "auf|sie"))
                                                && first.lemma().equals(first.form)))));
    }

    int pastName(int from) {
        int at = from;
        while (true) {
            if (words.holds(at, word -> (word.capital && !word.isPolite()) || matches(word.form, "…|\\.\\.\\.|\\+"))
                    || (words.holds(at, ClauseWord::isDash)
                            && words.holds(
                                    at + 1,
                                    word -> Capitals.startsUpper(word.given.form())
                                            && !word.can("art", "pers", "comp")
                                            && !matches(word.form, "dies(e[mnrs]?)?")))
                    || (words.holds(at, NounPhrases::isAttribute)
                            && words.holds(at - 1, NameFinder::isCapitalisedAdjective))) {
                at++;
            } else if (words.holds(at, word -> word.form.equals(":"))
                    && words.holds(at - 2, ClauseWord::isDash)
                    && words.holds(at + 1, word -> word.parsedAs("NOUN", "PROPN"))) {
                at += 2;
            } else if (words.holds(at, word -> word.can("inf") && !word.can("adj"))
                    && words.holds(at - 1, word -> word.capital)
                    && words.holds(at + 1, word -> word.isDash() || word.form.equals("…"))) {
                at++;
            } else {
                return at;
            }
        }
    }

    void label(Chunk chunk, int start, int end) {
        for (int at = start; at < end; at++) {
            ClauseWord word = words.get(at);
            boolean opensPart = at == start
                    || words.get(at - 1).isDash()
                    || words.get(at - 1).form.equals(":");
            ClauseWord main = word;
            if (at + 1 < end && (at < chunk.start || at >= chunk.end) && opensWithAdjective(at)) {
                main = words.get(at + 1);
                main.dropVerbalNoun(true);
                word.readAs("ADJ", "adj").attach(main.readAs("NOUN", "noun"), "amod");
            } else if (at >= chunk.end) {
                word.attach(chunk.head, word.isPunctuation() ? "punct" : "flat");
                if (!word.capital && word.can("inf") && !word.can("adj")) {
                    word.endLabel(words.get(at - 1));
                }
            }
            chunk.last = opensPart && at > start ? main : chunk.last;
            if (opensPart || word.equals(chunk.head)) {
                word.flags.add(MorphFeatures.Flag.LABEL);
                main.flags.add(MorphFeatures.Flag.LABEL);
            }
        }
        chunk.end = end;
        chunk.inflection = Inflection.of("nom", "acc", "dat");
    }

    /** Whether an adjective and its noun begin here, as in "Format – Optimale Höhe". */
    private boolean opensWithAdjective(int at) {
        return words.holds(at, NameFinder::isCapitalisedAdjective)
                && words.holds(at + 1, word -> word.capital && word.can("noun"));
    }

    private static boolean isCapitalisedAdjective(ClauseWord word) {
        return word.capital && word.can("adj") && !word.can("noun");
    }

    /** Adds a following name or number to a noun, as in "die Taste Start", unless it seems to be a phrase of its own. */
    void addName(Chunk chunk, boolean governed) {
        boolean contracted = governed && isContraction(chunk.start - 1);
        int at = chunk.end;
        ClauseWord head = chunk.head;
        if (words.holds(at, word -> word.can("digits"))
                && !words.holds(
                        at + 1,
                        word -> NounPhrases.isNoun(word)
                                || (NounPhrases.isAttribute(word)
                                        && !(governed && takesName(head) && NounPhrases.isParticiple(word))))
                && NounPhrases.isNoun(head)) {
            words.get(at).attach(head, "appos");
            chunk.end++;
        }
        // In "wenn der Druck 3 bar übersteigt", the measure is the object.
        boolean isObject = !governed
                && chunk.determiner != null
                && words.holds(at, word -> matches(word.form, "\\d.*\\h.*"))
                && words.holds(
                        at + 1,
                        word -> word.can("fin")
                                && word.canBeVerb()
                                && !words.holds(word.at + 1, next -> !Lookahead.endsSegment(next)))
                && words.holds(chunk.start - 1, word -> word.can("comp"));
        if (isObject || !words.holds(at, word -> word.capital && !word.isPolite()) || !NounPhrases.isNoun(head)) {
            return;
        }
        ClauseWord first = words.get(at);
        // Only one phrase can open a sentence, and a clause has only one object, so in those positions the word is a
        // name.
        boolean inFront = words.holds(chunk.start, word -> word.opens)
                || (governed && words.holds(chunk.start - 1, word -> word.opens) && !endsInstruction(pastName(at)));
        boolean beforeObject = governed && words.holds(pastName(at), word -> matches(word.form, "den|die|das|eine?n?"));
        boolean apart =
                !inFront && !beforeObject && (first.parsedHead < chunk.start || first.parsedHead >= pastName(at));
        boolean person = head.token.tag().equals("PROPN")
                || lexicon.groupOf(head.token.lemma()).equals("person");
        boolean leadsGenitive = governed && takesBareNoun(chunk, at);
        if (apart
                && !leadsGenitive
                && (first.can("name")
                        || (first.can("noun")
                                && (person
                                        || (chunk.determiner == null && !contracted)
                                        || first.inflection("noun").meets(Inflection.of("plur")))))
                && matches(first.parsedRelation, "obj|nsubj.*|root|xcomp")) {
            return;
        }
        boolean counted = words.holds(chunk.start, word -> word.can("digits")) && head.form.length() <= LONGEST_UNIT;
        if (leadsGenitive || lexicon.list("measures").contains(head.lemma()) || (counted && first.can("noun"))) {
            first.readAs("NOUN", "noun").attach(head, "nmod");
            first.morph = new MorphFeatures(MorphFeatures.Mode.NOUN, "", "", "", "gen");
            chunk.end++;
            return;
        }
        if (!person
                && !takesName(head)
                && first.can("noun")
                && !first.can("name")
                && pastName(at) == at + 1
                && !inFront) {
            // In "im Alltag Strom sparen", the second noun is a phrase of its own.
            return;
        }
        Chunk name = nameOf(head, first, person);
        chunk.end = name.end;
        chunk.last = name.last;
    }

    /** Whether the phrase is a lone noun that takes the single word at {@code at} as a genitive: "in Richtung Tür". */
    private boolean takesBareNoun(Chunk chunk, int at) {
        return chunk.start == chunk.head.at
                && pastName(at) == at + 1
                && lexicon.list("take-bare-noun").contains(chunk.head.lemma());
    }

    private Chunk nameOf(ClauseWord head, ClauseWord first, boolean person) {
        ClauseWord main = !person && opensWithAdjective(first.at) ? words.get(first.at + 1) : first;
        Chunk name = new Chunk(Chunk.Kind.NOMINAL, main);
        label(name, first.at, pastName(first.at));
        main.attach(head, "appos");
        if (person) {
            main.flags.remove(MorphFeatures.Flag.LABEL);
            main.relation = "flat";
        }
        return name;
    }

    /** Whether an infinitive closes the clause here, as in "Vor Gebrauch Etikett lesen". */
    private boolean endsInstruction(int at) {
        return words.holds(at, word -> word.can("inf"))
                && !words.holds(at + 1, next -> !Lookahead.endsSegment(next) && !next.is(Lookahead.JOINERS));
    }

    /** Whether the word is a preposition contracted with an article, as "im" is. */
    boolean isContraction(int at) {
        return words.holds(at, word -> word.inflection("prep").numbers().size() == 1);
    }

    private boolean takesName(ClauseWord noun) {
        return !noun.can("noun") || lexicon.list("take-names").stream().anyMatch(noun.lemma()::endsWith);
    }

    /** Whether the word at {@code at} is the first part of a compound that is written apart, as in "die Acme App". */
    boolean opensCompound(int start, int from, int at) {
        if (!words.holds(at, NounPhrases::isNoun)
                || !words.holds(
                        at + 1, next -> next.capital && next.can("noun") && !next.can("name") && !next.isPolite())
                || pastName(at + 2) > at + 2) {
            return false;
        }
        ClauseWord first = words.get(at);
        ClauseWord second = words.get(at + 1);
        boolean isName = !first.can("noun", "name") && first.capital && !first.can("adj", "inf", "adv");
        boolean agrees = from > start
                && words.get(from - 1).inflection("art", "poss", "det").meets(second.inflection("noun"));
        boolean onlySecond =
                agrees && !words.get(from - 1).inflection("art", "poss", "det").meets(first.inflection("noun"));
        return onlySecond || (isName && (agrees || from == start) && !words.holds(at - 1, NounPhrases::isNoun));
    }
}
