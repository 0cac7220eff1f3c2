package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.Optional;
import java.util.stream.IntStream;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;

/** Chunks fixed combinations of function words, such as "als auch", "weder … noch" and "je höher". */
final class MultiwordChunker {
    private final Chunker chunker;
    private final WordWindow words;
    private final NounPhrases nouns;
    private final Lexicon lexicon;

    MultiwordChunker(Chunker chunker, WordWindow words, NounPhrases nouns, Lexicon lexicon) {
        this.chunker = chunker;
        this.words = words;
        this.nouns = nouns;
        this.lexicon = lexicon;
    }

    Optional<Chunk> at(int at) {
        ClauseWord word = words.get(at);
        if (word.form.equals("am")
                && words.holds(at + 1, next -> next.form.endsWith("sten") && next.can("adj", "bare"))
                && nouns.at(at + 1, true).isEmpty()) {
            Chunk most = new Chunk(Chunk.Kind.ADJECTIVE, words.get(at + 1).readAs("ADJ", "adj", "bare"));
            word.attach(most.head, "expl");
            word.key = "am+";
            most.start = at;
            most.head.flags.add(MorphFeatures.Flag.SUPERLATIVE);
            return Optional.of(most);
        }
        if (matches(word.form, "je|desto|umso")
                && words.holds(
                        at + 1,
                        next -> matches(next.form, "mehr|weniger")
                                || next.reading("bare")
                                        .filter(bare -> bare.fixed().contains("Degree=Cmp"))
                                        .isPresent())) {
            return Optional.of(proportion(word));
        }
        Optional<Chunk> excess = Optional.of(at + 1)
                .filter(next ->
                        word.form.equals("zu") && words.holds(next, amount -> matches(amount.form, "viele?|wenige?")))
                .flatMap(next -> nouns.at(next, true));
        if (excess.isPresent()) {
            word.readAs("PART").attach(words.get(at + 1), "expl");
            words.get(at + 1).key = "zu-" + words.get(at + 1).form;
            words.get(at + 1).flags.add(MorphFeatures.Flag.LIMITING);
            excess.get().start = at;
            return excess;
        }
        Optional<Chunk> counted = matches(word.form, "mehr|weniger|alle") ? countedAt(at) : Optional.empty();
        if (counted.isPresent()) {
            return counted;
        }
        if (word.form.equals("wie")
                && words.holds(
                        at + 1, next -> next.can("prep") || matches(next.form, "oben|unten|zuvor|nachfolgend"))) {
            Optional<Chunk> reference = referenceAt(at);
            if (reference.isPresent()) {
                return reference;
            }
        }
        if (word.form.equals("ausschließlich")
                && words.holds(at + 1, next -> matches(next.form, "de[rs]|seine[rs]|ihre[rs]"))
                && words.holds(at - 1, before -> before.capital || before.form.equals(","))
                && !words.get(at - 1).isPolite()) {
            word.key = "ausschließlich-ohne";
            return chunker.prepositionalAt(at);
        }
        if (word.form.equals("als") && words.holds(at + 1, next -> next.form.equals("auch"))) {
            Chunk both = new Chunk(Chunk.Kind.JOINER, word.readAs("CCONJ", "conj"));
            words.get(both.end++).readAs("ADV").attach(word, "fixed");
            return Optional.of(both);
        }
        if (word.form.equals("noch")
                && IntStream.range(0, at)
                        .anyMatch(before -> words.get(before).form.equals("weder"))) {
            word.key = "weder";
            return Optional.of(new Chunk(Chunk.Kind.JOINER, word.readAs("CCONJ", "conj")));
        }
        if (matches(word.form, "heute|gestern|morgen")
                && words.holds(at + 1, next -> matches(next.form, "abend|morgen|nacht|(vor|nach)?mittag|früh"))) {
            Chunk day = new Chunk(Chunk.Kind.ADVERB, word.readAs("ADV", "adv"));
            words.get(day.end++).readAs("ADV").attach(word, "fixed");
            return Optional.of(day);
        }
        return Optional.empty();
    }

    /** Reads "mehr als zwei Filter" as one noun phrase, and "alle drei Monate" as a prepositional phrase. */
    private Optional<Chunk> countedAt(int at) {
        ClauseWord word = words.get(at);
        boolean compares = words.holds(at + 1, next -> next.form.equals("als"));
        int number = compares ? at + 2 : at + 1;
        Optional<Chunk> phrase = Optional.of(number)
                .filter(any ->
                        compares != word.form.equals("alle") && words.holds(number, next -> next.can("digits", "num")))
                .flatMap(any -> nouns.at(number, true))
                .filter(chunk -> compares || chunk.isTime(lexicon));
        phrase.ifPresent(chunk -> {
            chunk.start = at;
            word.key = word.form + (compares ? "-als" : "-zeit");
            word.readAs(compares ? "ADV" : "ADP").attach(chunk.head, compares ? "advmod" : "case");
            if (compares) {
                words.get(at + 1).attach(word, "expl");
            } else {
                chunk.kind = Chunk.Kind.PREPOSITIONAL;
                chunk.preposition = word;
            }
        });
        return phrase;
    }

    /** Reads "je höher" or "desto lauter". The former opens a subordinate clause, as a question word does. */
    private Chunk proportion(ClauseWord word) {
        ClauseWord degree = words.get(word.at + 1);
        Chunk chunk = chunker.nominalAt(degree.at, false)
                .orElseGet(() -> new Chunk(
                        degree.can("bare") ? Chunk.Kind.ADJECTIVE : Chunk.Kind.ADVERB,
                        degree.readAs(degree.can("bare") ? "ADJ" : "ADV", "bare", "adv")));
        word.readAs("ADV").attach(chunk.head, "advmod");
        word.key = word.form.equals("je") ? "je-desto" : word.key;
        word.flags.add(MorphFeatures.Flag.LIMITING);
        chunk.start = word.at;
        chunk.asks = word.form.equals("je");
        return chunk;
    }

    /** Reads "wie in Abbildung 3 gezeigt" as a clause of its own, though it has neither commas nor a finite verb. */
    private Optional<Chunk> referenceAt(int at) {
        return IntStream.range(at + 2, words.end())
                .takeWhile(i -> !Lookahead.endsSegment(words.get(i - 1))
                        && !words.get(i - 1).parsedAs("VERB", "AUX"))
                .filter(i -> lexicon.list("references").contains(words.get(i).form))
                .boxed()
                .findFirst()
                .map(participle -> {
                    ClauseWord head = chunker.reader.apply(at + 1, participle + 1);
                    words.get(at).readAs("SCONJ").attach(head, "mark");
                    head.flags.add(MorphFeatures.Flag.SUBORDINATE);
                    Chunk chunk = new Chunk(Chunk.Kind.CLAUSE, head);
                    chunk.start = at;
                    chunk.end = participle + 1;
                    return chunk;
                });
    }
}
