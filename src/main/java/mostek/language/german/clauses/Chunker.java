package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.text.Capitals;

/** Cuts a span of words into chunks. It follows the parser's parts of speech, unless a word's position contradicts them. */
final class Chunker {
    private static final Set<String> BEFORE_INFINITIVE = Set.of("um", "ohne", "anstatt", "statt");
    private static final Set<String> LEADING_JOINERS = Set.of("aber", "denn");
    private static final int LONGEST_LABEL = 7;

    private final WordWindow words;
    private final Lexicon lexicon;
    private final int end;
    private final NounPhrases nouns;
    private final Lookahead ahead;
    final BiFunction<Integer, Integer, ClauseWord> reader;
    private final List<Chunk> chunks = new ArrayList<>();

    /** Makes a chunker. {@code reader} analyses a span in brackets or quotation marks, and returns its head. */
    Chunker(List<ClauseWord> words, Lexicon lexicon, int end, BiFunction<Integer, Integer, ClauseWord> reader) {
        this.words = new WordWindow(words, end);
        this.lexicon = lexicon;
        this.end = end;
        this.reader = reader;
        nouns = new NounPhrases(this.words, lexicon);
        ahead = new Lookahead(this.words, nouns);
    }

    List<Chunk> from(int start) {
        int at = start;
        while (at < end) {
            Chunk next = chunkAt(at);
            boolean enclosed = words.get(at).isPunctuation() && next.end > at + 1;
            Chunk last = chunks.isEmpty() ? null : chunks.get(chunks.size() - 1);
            if (enclosed
                    && last != null
                    && (next.is(Chunk.Kind.OTHER)
                            ? !last.is(Chunk.Kind.COMMA, Chunk.Kind.STOP, Chunk.Kind.VERB, Chunk.Kind.JOINER)
                            : last.is(Chunk.Kind.NOMINAL, Chunk.Kind.PREPOSITIONAL) && NounPhrases.isNoun(last.head))) {
                next.head.attach(last.head, "appos");
                last.end = next.end;
            } else {
                chunks.add(next);
            }
            at = next.end;
        }
        return chunks;
    }

    private boolean opensSegment() {
        return chunks.isEmpty()
                || chunks.get(chunks.size() - 1).is(Chunk.Kind.COMMA, Chunk.Kind.STOP, Chunk.Kind.JOINER);
    }

    private Chunk chunkAt(int at) {
        ClauseWord word = words.get(at);
        if (word.form.equals("/")
                && !chunks.isEmpty()
                && chunks.get(chunks.size() - 1).is(Chunk.Kind.VERB)
                && words.holds(at + 1, ClauseWord::canBeVerb)) {
            return new Chunk(Chunk.Kind.JOINER, word);
        }
        if (word.isPunctuation()) {
            return enclosedAt(at)
                    .orElseGet(() -> new Chunk(
                            word.form.equals(",")
                                    ? Chunk.Kind.COMMA
                                    : Lookahead.endsSegment(word) ? Chunk.Kind.STOP : Chunk.Kind.OTHER,
                            word));
        }
        if (word.opens
                && word.can("noun")
                && !word.can("inf")
                && !words.holds(at + 1, next -> !next.form.equals("&"))) {
            // A heading of one word, such as "Taste", is a noun and no imperative.
            return headingOf(word);
        }
        if (word.opens
                && word.can("noun")
                && word.can("inf")
                && words.holds(at + 1, next -> matches(next.form, "des|eines"))) {
            // Before a genitive, as in "Einrichten des Druckers", an infinitive is a noun.
            return headingOf(word);
        }
        if (word.opens && opensWithVerb(word)) {
            return new Chunk(Chunk.Kind.VERB, word);
        }
        return (word.capital
                        ? Optional.<Chunk>empty()
                        : new MultiwordChunker(this, words, nouns, lexicon)
                                .at(at)
                                .or(() -> !word.opens
                                        ? Optional.empty()
                                        : word.can("not") && words.holds(at + 1, NounPhrases::isParticiple)
                                                ? nouns.at(at, false)
                                                : nouns.withLeadingPhrase(at))
                                .or(() -> functionWordAt(at)))
                .or(() -> relativeAt(at))
                .or(() -> nominalAt(at, false))
                .orElseGet(() -> single(word));
    }

    private static Chunk headingOf(ClauseWord noun) {
        Chunk heading = new Chunk(Chunk.Kind.NOMINAL, noun.readAs("NOUN", "noun"));
        heading.inflection = noun.inflection("noun");
        return heading;
    }

    private boolean opensWithVerb(ClauseWord word) {
        boolean onlyVerb = word.can("imper")
                && !word.can("noun", "name", "adj", "bare", "adv", "prep", "art", "poss", "det", "pron", "conj");
        return word.canBeFinite()
                && words.holds(
                        word.at + 1,
                        next -> next.isPolite()
                                || (matches(next.form, "mich|dich") && word.can("imper"))
                                || (matches(next.form, "ich|du|er|es|wir|man") && !word.can("noun"))
                                || (next.is(Lookahead.JOINERS)
                                        && words.holds(next.at + 1, ClauseWord::canBeFinite)
                                        && words.holds(next.at + 2, ClauseWord::isPolite))
                                || (onlyVerb && !next.canBeFinite() && !next.isPunctuation()));
    }

    private Optional<Chunk> enclosedAt(int at) {
        String open = words.get(at).form;
        boolean bracket = matches(open, "[(\\[]")
                || (open.equals("<") && !words.get(at).given.spaceAfter());
        if (!bracket && !matches(open, "[\"„»«“]|``")) {
            return Optional.empty();
        }
        return IntStream.range(at + 2, end)
                .filter(i -> matches(words.get(i).form, open.equals("<") ? ">" : bracket ? "[)\\]]" : "[\"“”«»]|''"))
                .boxed()
                .findFirst()
                .map(close -> {
                    ClauseWord head = reader.apply(at + 1, close);
                    words.get(at).attach(head, "punct");
                    words.get(close).attach(head, "punct");
                    Chunk chunk = new Chunk(bracket ? Chunk.Kind.OTHER : Chunk.Kind.NOMINAL, head);
                    chunk.start = at;
                    chunk.end = close + 1;
                    if (!bracket
                            && close - at <= LONGEST_LABEL
                            && !matches(words.get(close - 1).form, "[.!?]")
                            && Capitals.startsUpper(words.get(at + 1).given.form())) {
                        boolean command = head.morph.tense() == MorphFeatures.Mode.INFINITIVE;
                        head.morph = command ? ClauseWord.COMMAND : head.morph;
                        Stream.of(head, command ? head : words.get(at + 1))
                                .forEach(word -> word.flags.add(MorphFeatures.Flag.LABEL));
                    }
                    return chunk;
                });
    }

    private Optional<Chunk> functionWordAt(int at) {
        ClauseWord word = words.get(at);
        if (word.is(Lookahead.JOINERS) && (!word.is(LEADING_JOINERS) || opensSegment())) {
            return Optional.of(new Chunk(Chunk.Kind.JOINER, word.readAs("CCONJ", "conj")));
        }
        if (word.can("not")) {
            return Optional.of(new Chunk(Chunk.Kind.NOT, word.readAs("PART", "not")));
        }
        if (ahead.isZu(at)) {
            return Optional.of(new Chunk(Chunk.Kind.ZU, word.readAs("PART", "zu")));
        }
        if (words.holds(at + 1, next -> lexicon.list("double-conjunctions").contains(word.form + "-" + next.form))) {
            Chunk opener = new Chunk(Chunk.Kind.OPENER, word.readAs("SCONJ"));
            word.key = word.form + "-" + words.get(at + 1).form;
            words.get(opener.end++).attach(word, "expl");
            return Optional.of(opener);
        }
        boolean opens = word.is(BEFORE_INFINITIVE)
                ? (opensSegment() || word.form.equals("um"))
                        && ahead.hasInfinitiveAhead(at + 1)
                        && !words.holds(at + 1, next -> next.can("digits") && !opensSegment())
                : word.can("comp")
                        && !word.can("wh")
                        && (!word.can("prep", "adv", "as")
                                || (opensSegment()
                                        && !(words.holds(at - 1, before -> before.is(Lookahead.JOINERS))
                                                && words.holds(at + 1, next -> !next.can("pers")))
                                        && ahead.isVerbFinal(at + 1)
                                        && !words.holds(
                                                at + 1,
                                                next -> next.canBeFinite()
                                                        && !next.can("art", "poss", "det", "adj", "adv"))));
        if (opens) {
            return Optional.of(new Chunk(Chunk.Kind.OPENER, word.readAs("SCONJ", "comp")));
        }
        if (word.can("wh") && opensSegment() && (!word.can("as") || word.opens || ahead.isVerbFinal(at + 1))) {
            Chunk chunk = new Chunk(Chunk.Kind.ADVERB, word.readAs("ADV", "wh"));
            chunk.asks = true;
            return Optional.of(word.form.equals("wie") ? withDegree(chunk) : chunk);
        }
        boolean closes = !words.holds(
                at + 1, next -> !Lookahead.endsSegment(next) && !next.is(Lookahead.JOINERS) && !next.form.equals("("));
        int last = chunks.size() - 1;
        // In "ein oder aus", two separable prefixes are coordinated.
        boolean isSecond = last > 0
                && chunks.get(last).is(Chunk.Kind.JOINER)
                && chunks.get(last - 1).is(Chunk.Kind.PREFIX);
        if (word.can("prefix")
                && closes
                && last >= 0
                && (isSecond || !chunks.get(last).is(Chunk.Kind.STOP, Chunk.Kind.JOINER))) {
            return Optional.of(new Chunk(Chunk.Kind.PREFIX, word));
        }
        return word.can("prep", "as") && !closes && !(word.can("bare", "noun") && !word.parsedAs("ADP"))
                ? prepositionalAt(at)
                : Optional.empty();
    }

    /** Joins "wie" to the word that it asks about, as in "wie viele Seiten" or "wie lange". */
    private Chunk withDegree(Chunk how) {
        if (!words.holds(
                how.end,
                next -> matches(next.form, "viele?[nmr]?|oft|lange?|weit")
                        || (next.can("bare") && !next.canBeFinite()))) {
            return how;
        }
        Chunk measured = nominalAt(how.end, false).orElseGet(() -> single(words.get(how.end)));
        how.head.attach(words.get(how.end), "advmod");
        measured.start = how.start;
        measured.asks = true;
        return measured;
    }

    Optional<Chunk> prepositionalAt(int at) {
        ClauseWord word = words.get(at);
        boolean leads = opensSegment();
        Optional<Chunk> object = enclosedAt(at + 1)
                .filter(Chunk::isNominal)
                .or(() -> leads && !continuesInstruction(at) ? relativeAt(at + 1) : Optional.empty())
                .or(() -> nominalAt(at + 1, true))
                .or(() -> focusedAt(at + 1))
                .or(() -> words.holds(
                                        at + 1,
                                        next -> next.can("prep")
                                                && (matches(word.form, "bis|als|wie|außer")
                                                        || (matches(next.form, "vo[nm]")
                                                                && matches(
                                                                        word.form,
                                                                        ".*halb|mithilfe|anstelle|anhand|aufgrund"))))
                                && at + 2 < end
                        ? prepositionalAt(at + 1)
                        : Optional.empty())
                .or(() -> Optional.of(words.get(at + 1))
                        .filter(next -> next.can("adv", "bare", "adj")
                                && !word.form.equals("zu")
                                && !next.parsedAs("VERB", "AUX"))
                        .map(this::single));
        object.ifPresent(chunk -> {
            word.readAs("ADP", "prep", "as").attach(chunk.head, "case");
            chunk.inflection = chunk.inflection.narrowedBy(word.inflection("prep"));
            chunk.kind = Chunk.Kind.PREPOSITIONAL;
            chunk.preposition = word;
            chunk.start = at;
        });
        return object;
    }

    /**
     * Whether the comma only separates phrases of one instruction: "Nicht in die Augen, auf die Haut oder in den Mund
     * bringen".
     */
    private boolean continuesInstruction(int at) {
        return chunks.size() > 1
                && chunks.get(chunks.size() - 2).is(Chunk.Kind.PREPOSITIONAL)
                && chunks.stream().noneMatch(chunk -> chunk.is(Chunk.Kind.VERB))
                && words.holds(at + 2, NounPhrases::isNoun)
                && ahead.endsWithInfinitive(at);
    }

    /** Reads a noun phrase with a focus particle before it, as in "für nur eine Sprache". */
    private Optional<Chunk> focusedAt(int at) {
        Optional<Chunk> phrase =
                words.holds(at, word -> matches(word.form, "nur|etwa|fast|mindestens|höchstens|genau|ungefähr|jeweils"))
                        ? nouns.at(at + 1, true)
                        : Optional.empty();
        phrase.ifPresent(chunk -> words.get(at).readAs("ADV", "adv").attach(chunk.head, "advmod"));
        return phrase;
    }

    private Optional<Chunk> relativeAt(int at) {
        ClauseWord word = words.get(at);
        boolean afterComma = !chunks.isEmpty() && chunks.get(chunks.size() - 1).is(Chunk.Kind.COMMA);
        if (!afterComma
                || !matches(word.form, "der|die|das|de[mn]|denen|deren|dessen|welche[mnrs]?")
                || !(ahead.isVerbFinal(at) || matches(word.form, "denen|deren|dessen"))) {
            return Optional.empty();
        }
        boolean owns = matches(word.form, "deren|dessen");
        Inflection own = word.inflection("rel");
        Optional<Chunk> antecedent = antecedentOf(word, own);
        if (antecedent.isEmpty() || (word.form.startsWith("welch") && words.holds(at + 1, NounPhrases::isNoun))) {
            return Optional.empty();
        }
        word.readAs("PRON", "rel").refersTo = antecedent.get().head;
        Optional<Chunk> owned = owns ? nouns.at(at + 1, true) : Optional.empty();
        Chunk chunk = owned.orElseGet(() -> new Chunk(Chunk.Kind.PRONOUN, word));
        owned.ifPresentOrElse(
                noun -> word.attach(noun.head, "det:poss"),
                () -> chunk.inflection =
                        own.narrowedBy(antecedent.get().inflection.inAnyCase()));
        chunk.start = at;
        chunk.relative = word;
        return Optional.of(chunk);
    }

    /** Finds a relative pronoun's antecedent: the nearest noun that agrees, or else the nearest noun. */
    private Optional<Chunk> antecedentOf(ClauseWord pronoun, Inflection own) {
        List<Chunk> before = new ArrayList<>();
        for (int i = chunks.size() - 2; i >= 0 && !chunks.get(i).is(Chunk.Kind.STOP, Chunk.Kind.COMMA); i--) {
            Chunk chunk = chunks.get(i);
            if (chunk.is(Chunk.Kind.NOMINAL, Chunk.Kind.PREPOSITIONAL)
                    || (chunk.is(Chunk.Kind.PRONOUN) && !chunk.head.can("pers"))) {
                before.add(chunk);
            }
        }
        return before.stream()
                .filter(chunk -> chunk.inflection.inAnyCase().meets(own.inAnyCase()))
                .findFirst()
                .or(() -> before.stream().findFirst().filter(any -> !words.holds(pronoun.at + 1, NounPhrases::isNoun)));
    }

    Optional<Chunk> nominalAt(int at, boolean governed) {
        ClauseWord word = words.get(at);
        boolean personal = word.can("pers", "self") && (!word.capital || word.isPolite());
        boolean addressed = word.form.equals("ihr")
                && words.holds(
                        at - 1,
                        verb -> verb.reading("fin")
                                .filter(reading -> reading.persons().equals("2") && matches(verb.form, ".*[^s]t|seid"))
                                .isPresent());
        Optional<Chunk> phrase =
                personal && (addressed || !word.can("poss")) ? Optional.empty() : nouns.at(at, governed);
        if (phrase.isPresent()
                || !(personal || word.can("pron", "rel"))
                || (!personal && word.parsedAs("VERB", "AUX") && word.canBeVerb())) {
            return phrase;
        }
        Chunk chunk = new Chunk(Chunk.Kind.PRONOUN, word.readAs("PRON", "pers", "self", "pron", "rel"));
        chunk.inflection = personal ? word.inflection("pers", "self") : word.inflection("pron", "rel");
        chunk.asks = matches(word.form, "was|wer|wen|wem|wessen|welche[mnrs]?") && opensSegment();
        if (word.form.equals("sie") && word.capital) {
            chunk.narrow("plur");
        }
        return Optional.of(chunk);
    }

    private Chunk single(ClauseWord word) {
        boolean afterZu = !chunks.isEmpty() && chunks.get(chunks.size() - 1).is(Chunk.Kind.ZU);
        if (afterZu
                || (word.canBeVerb()
                        && !word.form.equals("bitte")
                        && (opensSegment() || !word.can("bare") || word.can("fin", "inf", "participle"))
                        && (word.parsedAs("VERB", "AUX")
                                || !word.can("adj", "bare", "adv", "prep", "prefix", "art")))) {
            return new Chunk(Chunk.Kind.VERB, word);
        }
        if (word.can("bare", "adj") && !(word.can("adv") && word.parsedAs("ADV"))) {
            return new Chunk(Chunk.Kind.ADJECTIVE, word.readAs("ADJ", "bare", "adj"));
        }
        return word.can("adv", "wh", "prefix") || word.endsLikeAdverb()
                ? new Chunk(Chunk.Kind.ADVERB, word.readAs("ADV", "adv", "wh"))
                : new Chunk(Chunk.Kind.OTHER, word);
    }
}
