package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/** Adjectives and adverbs: their degree, and their form as a predicate or beside a verb. */
final class Adjectives {
    private Adjectives() {}

    /** Gives it the form for its place, unless that is beside a noun. */
    static void place(Row row, int word) {
        SourceWord source = row.source.get(word);
        SourceWord first = source.is("conj") && source.head() >= 0 ? row.source.get(source.head()) : source;
        int verb = first.head();
        if (verb < 0 || !row.cue(verb).headsClause()) {
            return;
        }
        int object = row.dependent(verb, "obj");
        if (first.is("pred")) {
            row.apply(Construction.PREDICATE, word, () -> asPredicate(row, word, verb));
        } else if (source.cue().mode() == Cue.Mode.ADVERB
                && object >= 0
                && matches(row.source.get(verb).key(), "lassen|halten")) {
            Inflection wanted = Inflection.of("acc").filledFrom(Subject.agreementOf(row, object));
            row.apply(
                    Construction.PREDICATE,
                    word,
                    () -> row.from(word).stream()
                            .filter(cell -> cell.word.isModifier())
                            .forEach(cell -> cell.set(NounGroup.agreeing(row, cell.word, wanted))));
        } else if (source.cue().mode() == Cue.Mode.ADVERB
                && !row.source.get(verb).key().equals("finden")) {
            row.apply(Construction.ADVERB, word, () -> asAdverb(row, word));
        }
    }

    /** "der zu ändernde Text" is "tekst do zmienienia". */
    static void asTask(Row row, int word) {
        row.from(word).stream()
                .filter(cell -> VerbWords.isVerbal(row, cell) && !VerbWords.isModal(row, cell))
                .findFirst()
                .ifPresent(cell -> row.form(
                                row.synthesis.inAspect(cell.lemma(), true), "gerund", Inflection.of("sing", "gen"))
                        .ifPresent(noun -> {
                            row.cells.stream()
                                    .filter(other -> !other.equals(cell)
                                            && other.origin >= 0
                                            && row.isUnder(other.origin, word)
                                            && (other.origin == word
                                                    || row.source
                                                            .get(other.origin)
                                                            .light()))
                                    .toList()
                                    .forEach(row::remove);
                            cell.set(noun);
                            if (row.before(cell)
                                    .filter(before -> before.is("do"))
                                    .isEmpty()) {
                                row.insertBefore(cell, row.word("do", "ADP"), word);
                            }
                        }));
    }

    static void grade(Row row, int word) {
        Cue cue = row.cue(word);
        String mark = cue.has(Cue.Sign.COMPARATIVE) ? "Degree=Cmp" : cue.has(Cue.Sign.SUPERLATIVE) ? "Degree=Sup" : "";
        List<Cell> own = row.from(word);
        boolean inherent = matches(
                row.source.get(word).form(),
                "(weiter|näher|nächst|früher|später|letzt|ober|unter|äußer|inner|vorig|vorher|mehr|lieber|erst).*");
        if (inherent || own.stream().anyMatch(cell -> matches(cell.word.form, "(naj)?(bardziej|mniej)"))) {
            return;
        }
        own.stream()
                .filter(cell -> cell.kind().equals("adj") || cell.word.tag().equals("ADV"))
                .findFirst()
                .ifPresent(cell -> {
                    boolean adverb = !cell.kind().equals("adj");
                    Optional<Word> form =
                            row.synthesis.form(cell.lemma(), adverb ? "adv" : "adj", cell.word.inflection(), "", mark);
                    boolean graded = matches(cell.word.form, ".*(sz[yaeą]|sz(ego|ej|ym|ych)|ej)");
                    if (form.isPresent()
                            && (!mark.isEmpty()
                                    || (graded
                                            && !cell.is(cell.lemma())
                                            && (adverb
                                                    || cell.word.reading.fixed().contains("Degree="))))) {
                        cell.set(form);
                    } else if (form.isEmpty() && !mark.isEmpty() && !graded) {
                        row.insertBefore(
                                cell, row.word(mark.endsWith("Cmp") ? "bardziej" : "najbardziej", "ADV"), word);
                    }
                });
    }

    /** After a comparative, "als" is "niż". */
    static void compare(Row row, int word) {
        int verb = row.clauseOf(word);
        boolean compares = IntStream.range(0, word)
                .anyMatch(other -> row.clauseOf(other) == verb
                        && (row.cue(other).has(Cue.Sign.COMPARATIVE)
                                || matches(row.source.get(other).form(), "mehr|weniger|ander.*|lieber")));
        int noun = row.source.get(word).head();
        if (compares && row.from(word).stream().noneMatch(cell -> matches(cell.lemma(), "od|ponad|powyżej|poniżej"))) {
            // Nothing else stands between "niż" and what it compares with.
            int start = row.startOf(noun);
            List<Cell> others = row.cells.stream()
                    .skip(start)
                    .takeWhile(cell -> cell.origin < 0
                            || cell.origin == word
                            || row.source.get(cell.origin).light())
                    .filter(cell -> !cell.isMark()
                            && !cell.word.isModifier()
                            && !cell.word.tag().equals("PRON"))
                    .toList();
            if (!others.isEmpty() && others.stream().noneMatch(cell -> cell.hasLemma("od"))) {
                others.forEach(row::remove);
                row.insert(start, row.word("niż", "SCONJ"), word);
            }
        }
        row.from(word).stream()
                .filter(cell -> cell.word.form.matches(compares ? "jako|jak|gdy|kiedy" : "niż"))
                .forEach(cell -> cell.set(row.word(compares ? "niż" : "jako", "SCONJ")));
    }

    private static void asAdverb(Row row, int word) {
        List<Cell> own = row.from(word);
        if (own.size() == 1
                && own.get(0).word.isModifier()
                && row.before(own.get(0))
                        .filter(cell -> cell.word.isPreposition())
                        .isEmpty()) {
            own.get(0).set(row.synthesis.adverbOf(own.get(0).word));
        }
    }

    /** With no subject to agree with, an adverb may stay. */
    private static void asPredicate(Row row, int word, int verb) {
        List<Cell> own = row.from(word);
        int subject = row.subjectOf(verb);
        boolean owned = subject >= 0 && !matches(row.source.get(subject).form(), "es|das|dies|alles");
        Inflection wanted =
                Inflection.of("nom").filledFrom(Subject.of(row, verb).inflection());
        own.stream()
                .filter(cell -> own.size() == 1
                        && !cell.word.tag().equals("ADV")
                        && NounGroup.agreeing(row, cell.word, wanted)
                                .filter(Word::isModifier)
                                .isEmpty()
                        && row.word(cell.word.form, "ADJ").isModifier())
                .forEach(cell -> cell.set(row.word(cell.word.form, "ADJ")));
        if (own.stream().anyMatch(cell -> cell.word.isPreposition() || cell.word.isNoun())) {
            return;
        }
        // "Es ist schwer, … zu" is "trudno jest".
        boolean ofInfinitive = !owned && row.dependent(verb, "xcomp") >= 0;
        for (Cell cell : own) {
            if (ofInfinitive && row.lists("adverb-predicates", cell.lemma())) {
                cell.set(row.synthesis.adverbOf(cell.word));
            } else if (owned && own.size() == 1 && cell.word.tag().equals("ADV")) {
                cell.set(Stream.of("y", "i")
                        .map(ending -> cell.lemma().replaceFirst("(ie|o|e)$", ending))
                        .flatMap(lemma -> row.form(lemma, "adj", wanted).stream())
                        .findFirst());
            } else if (cell.word.isModifier()) {
                cell.set(NounGroup.agreeing(row, cell.word, wanted));
            }
        }
    }

    static void agreeWithSubject(Row row, int word, int verb) {
        Inflection wanted =
                Inflection.of("nom").filledFrom(Subject.of(row, verb).inflection());
        row.from(word).stream()
                .filter(cell -> cell.hasLemma("sam") && row.subjectOf(verb) >= 0)
                .forEach(cell -> cell.set(row.form("sam", "adj", wanted)));
    }

    /** An adjective that has become a noun follows its own noun, in the genitive. */
    static void postposeNouns(Row row, int noun) {
        NounGroup.headOf(row, noun)
                .ifPresent(head -> row.before(head)
                        .filter(cell -> cell.origin >= 0
                                && cell.word.isNoun()
                                && cell.word.inflects
                                && cell.word.possible.meets(Inflection.of("gen"))
                                && !row.word(cell.word.form, "ADJ").isModifier()
                                && row.source.get(cell.origin).is("amod")
                                && row.source.get(cell.origin).head() == noun
                                && row.from(cell.origin).size() == 1)
                        .ifPresent(cell -> {
                            List<Cell> own = row.from(noun);
                            row.moveAfter(cell, own.isEmpty() ? head : own.get(own.size() - 1));
                        }));
    }

    /** "nie" and an attribute are one word. */
    static void joinNegation(Row row, int word) {
        row.from(word).stream()
                .filter(cell -> cell.is("nie"))
                .findFirst()
                .ifPresent(not -> row.after(not)
                        .filter(next -> next.origin == row.source.get(word).head()
                                && next.word.isModifier()
                                && !next.settled
                                && !next.word.form.startsWith("nie"))
                        .ifPresent(next -> {
                            next.set(row.synthesis.fixed("nie" + next.word.form, "ADJ"));
                            row.remove(not);
                        }));
    }
}
