package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Paradigms;
import mostek.language.synthesis.SourceWord;

/** Pronouns, which agree with what they stand for, and which Polish leaves out where the verb shows the subject. */
final class Pronouns {
    private Pronouns() {}

    /** A relative clause with a verb needs its "który", whatever the rules made of the source's pronoun. */
    static void ensureRelative(Row row, int word, Frame frame) {
        SourceWord source = row.source.get(word);
        if (!source.key().equals("welch") || source.refersTo() < 0 || frame.kind() == Frame.Kind.NOMINAL) {
            return;
        }
        List<Cell> own = row.from(word);
        if (own.stream().noneMatch(cell -> cell.hasLemma("który", "jaki", "gdzie") || cell.settled)) {
            row.apply(Construction.RELATIVE, word, () -> {
                own.stream()
                        .filter(cell -> !cell.isMark() && !cell.word.isPreposition() && !cell.word.isVerb())
                        .forEach(row::remove);
                Optional<Cell> given = row.cells.stream()
                        .filter(cell -> cell.hasLemma("który")
                                && (cell.origin < 0
                                        || !row.source.get(cell.origin).key().equals("welch")))
                        .findFirst();
                given.ifPresent(row::remove);
                int preposition = row.dependent(source.is("det:poss") ? source.head() : word, "case");
                int at = row.from(preposition).stream()
                        .mapToInt(cell -> row.cells.indexOf(cell) + 1)
                        .max()
                        .orElseGet(() -> row.startOf(row.clauseOf(word)));
                row.insert(at, row.word("który", "DET"), word);
            });
        }
    }

    static void inflect(Row row, int word, Cell cell, String grammaticalCase) {
        SourceWord source = row.source.get(word);
        row.from(word).stream()
                .filter(other ->
                        !other.equals(cell) && (other.word.tag().equals("PRON") || other.isMark()) && !other.is("się"))
                .forEach(row::remove);
        boolean afterPreposition =
                row.before(cell).filter(before -> before.word.isPreposition()).isPresent();
        Inflection wanted = Inflection.of(grammaticalCase).filledFrom(Subject.agreementOf(row, word));
        if (Address.isReader(row, word)
                && !source.is("nsubj")
                && Address.of(row, row.clauseOf(word)).equals("pan")) {
            cell.set(row.synthesis.form("pan", "noun", Inflection.of(grammaticalCase, "sing", "men"), "", ""));
            return;
        }
        if (afterPreposition && isSubjectAgain(row, word)) {
            cell.set(row.synthesis.fixed(
                    grammaticalCase.equals("ins") ? "sobą" : matches(grammaticalCase, "dat|loc") ? "sobie" : "siebie",
                    "PRON"));
            return;
        }
        Optional<String> neutral = row.from(source.refersTo()).stream()
                .filter(any -> source.key().equals("welch"))
                .map(Cell::lemma)
                .filter(lemma -> matches(lemma, "ktoś|nikt|coś|nic|wszystko|to"))
                .map(lemma -> lemma.contains("kt") ? "kto" : "co")
                .findFirst();
        neutral.ifPresent(lemma ->
                cell.set(row.synthesis.make(lemma, Reading.of(lemma, "PRON", ""), Inflection.ANY, false, false)));
        if (cell.hasLemma("jeden")) {
            cell.set(row.form("jeden", "adj", wanted));
            return;
        }
        if (cell.word.isModifier()) {
            boolean agrees = source.refersTo() >= 0 || !source.cue().number().isEmpty();
            cell.set(NounGroup.agreeing(
                    row,
                    cell.word,
                    agrees ? wanted : Inflection.of(grammaticalCase).filledFrom(cell.word.inflection())));
            return;
        }
        String lemma = matches(source.form(), "ich|mich|mir")
                ? "ja"
                : matches(source.form(), "du|dich|dir") || (Address.isReader(row, word) && !source.is("nsubj"))
                        ? "ty"
                        : matches(source.form(), "wir|uns")
                                ? "my"
                                : matches(source.form(), "er|ihn|ihm")
                                                || (source.refersTo() >= 0
                                                        && matches(source.form(), "sie|es|ihr|ihnen"))
                                        ? "on"
                                        : cell.lemma();
        boolean personal = matches(lemma, "ja|ty|on|my|wy");
        Inflection cellWanted = lemma.equals("on") ? wanted : Inflection.of(grammaticalCase);
        List<Paradigms.Form> forms = row.synthesis.formsOf(lemma).stream()
                .filter(form -> form.reading().kind().equals(personal ? "pron" : "noun")
                        && form.reading().inflection().meets(cellWanted)
                        && isUsable(form.text(), lemma, grammaticalCase, afterPreposition))
                .toList();
        if (!forms.isEmpty()
                && !matches(cell.word.form, "się|siebie|sobie")
                && forms.stream().noneMatch(form -> cell.is(form.text()))) {
            cell.set(row.synthesis.make(
                    forms.get(0).text(), Reading.of(lemma, "PRON", ""), Inflection.ANY, false, false));
        }
    }

    /** After a preposition stand the long forms, and those of "on" that begin with n. */
    private static boolean isUsable(String form, String lemma, String grammaticalCase, boolean afterPreposition) {
        if (lemma.equals("on")) {
            return !form.equals("ń")
                    && (matches(grammaticalCase, "nom|ins|loc") || form.startsWith("n") == afterPreposition);
        }
        return !form.equals("mię") && !(afterPreposition && matches(form, "mi|ci|cię"));
    }

    private static boolean isSubjectAgain(Row row, int word) {
        int verb = row.clauseOf(word);
        int subject = verb < 0 ? -1 : row.subjectOf(verb);
        String form = row.source.get(word).form();
        return form.equals("sich")
                || (subject >= 0
                        && matches(
                                (row.source.get(subject).form() + " " + form),
                                "ich mi(ch|r)|du di(ch|r)|wir uns|ihr euch"));
    }

    static void silence(Row row, int word) {
        SourceWord source = row.source.get(word);
        Cue clause = row.cue(source.head());
        boolean polite = clause.has(Cue.Sign.POLITE);
        boolean stressed = row.dependent(word, "conj") >= 0
                || row.from(source.head()).stream().noneMatch(cell -> VerbWords.isVerbal(row, cell));
        boolean shown = matches(source.form(), "ich|du|wir|ihr|man")
                || polite
                || source.refersTo() >= 0
                || (matches(source.form(), "er|sie") && source.place() > 0);
        boolean dummy = source.is("expl")
                || (source.form().equals("es")
                        && row.from(source.head()).stream().anyMatch(cell -> row.lists("subjectless", cell.lemma())))
                || (source.form().equals("es")
                        && row.dependent(source.head(), "ccomp") + row.dependent(source.head(), "xcomp") > -2);
        if ((shown || dummy) && (!stressed || dummy)) {
            row.from(word).stream()
                    .filter(cell -> cell.hasLemma("ja", "ty", "my", "wy", "on", "to")
                            || (polite && clause.tense() == Cue.Mode.IMPERATIVE && cell.hasLemma("pan", "pani")))
                    .forEach(row::remove);
        }
        Optional<Cell> verb = new VerbWords(row, source.head()).main == null
                ? Optional.empty()
                : row.cells.stream()
                        .filter(cell -> cell.word.reading.persons().equals("3")
                                && cell.origin >= 0
                                && (cell.origin == source.head()
                                        || row.source.get(cell.origin).head() == source.head())
                                && !Modals.isImpersonal(cell.lemma()))
                        .findFirst();
        if (polite && row.from(word).isEmpty() && Address.of(row, source.head()).equals("pan") && source.is("nsubj")) {
            verb.ifPresent(cell -> row.insert(row.cells.indexOf(cell) + 1, row.word("pan", "NOUN"), word));
        }
    }

    /** "swój" is for what the subject owns, and never stands in the subject. */
    static void possess(Row row, int word) {
        SourceWord source = row.source.get(word);
        int verb = row.clauseOf(word);
        int subject = verb < 0 ? -1 : row.subjectOf(verb);
        String owner = subject < 0 ? "" : row.source.get(subject).form();
        boolean free = verb >= 0
                && (subject < 0 || !row.isUnder(word, subject))
                && !row.source.get(source.head()).is("pred");
        boolean own = free
                && switch (source.key()) {
                    case "mein" -> owner.equals("ich");
                    case "dein" ->
                        owner.equals("du")
                                || row.cue(verb).has(Cue.Sign.POLITE)
                                || row.cue(verb).tense() == Cue.Mode.IMPERATIVE;
                    case "unser" -> owner.equals("wir");
                    case "euer" -> owner.equals("ihr");
                    default ->
                        source.key().equals("seine")
                                ? matches(owner, "er|man|jeder|niemand")
                                        || (subject >= 0
                                                && (source.refersTo() == subject
                                                        || row.source
                                                                .get(subject)
                                                                .token()
                                                                .tag()
                                                                .equals("PROPN")))
                                : (owner.equals("sie") && !row.cue(verb).has(Cue.Sign.POLITE))
                                        || (subject >= 0 && source.refersTo() == subject);
                };
        Inflection of = source.refersTo() >= 0
                ? Subject.agreementOf(row, source.refersTo())
                : Inflection.of("sing", source.key().equals("seine") ? "men" : "fem");
        String third = of.meets(Inflection.of("plur")) ? "ich" : of.meets(Inflection.of("fem")) ? "jej" : "jego";
        for (Cell cell : row.from(word)) {
            boolean thirdPerson = matches(source.key(), "seine|ihre");
            if (source.key().equals("ihre") && source.place() == 0 && Address.isUsuallyMeant(row)) {
                cell.set(row.word("twój", "DET"));
            } else if (!own
                    && Address.isReader(row, word)
                    && Address.of(row, verb).equals("pan")) {
                cell.set(row.synthesis.fixed("pana", "PRON"));
            } else if (cell.hasLemma("swój") && !own) {
                cell.set(
                        thirdPerson
                                ? row.synthesis.fixed(third, "PRON")
                                : row.word(
                                        row.context.functionWords().apply(source.key()).stream()
                                                .findFirst()
                                                .orElse(List.of("swój"))
                                                .get(0),
                                        "DET"));
            } else if (thirdPerson && matches(cell.word.form, "jego|jej|ich")) {
                cell.set(
                        own
                                ? row.word("swój", "DET")
                                : source.refersTo() >= 0 ? row.synthesis.fixed(third, "PRON") : cell.word);
            }
        }
    }

    /** A short pronoun never opens its clause, nor closes it where it can stand before the verb. */
    static void leanOn(Row row, int verb, Cell main) {
        if (!row.cells.contains(main)) {
            return;
        }
        row.at(row.startOf(verb))
                .filter(cell -> matches(cell.word.form, "go|mu|mi|ci|cię|ją|je|się")
                        && cell.word.tag().equals("PRON")
                        && row.before(cell).filter(before -> !before.isMark()).isEmpty())
                .ifPresent(cell -> row.moveAfter(cell, main));
        Cell next = row.before(main).filter(cell -> cell.is("nie")).orElse(main);
        boolean led = row.before(next)
                .filter(cell -> !cell.isMark() && !matches(cell.word.tag(), "CCONJ|AUX") && !cell.word.isPreposition())
                .isPresent();
        row.after(main)
                .filter(cell -> led
                        && matches(main.kind(), "fin|past|inf")
                        && matches(cell.word.form, "go|mu|mi|ci|cię|ją|je|mnie|nas|nam|jej|ich|im|to|tego")
                        && cell.word.tag().equals("PRON")
                        && row.after(cell)
                                .filter(after -> !matches(after.word.form, "[.?!]"))
                                .isEmpty())
                .ifPresent(cell -> row.moveBefore(cell, next));
    }

    /** An object, a "das" that points, and a word such as "nie" have a word in Polish, whatever the rules left out. */
    static void restore(Row row, int word, Frame frame) {
        SourceWord source = row.source.get(word);
        Optional<Cell> verb = frame.verb().filter(row.cells::contains);
        List<Cell> own = row.from(word);
        int predicate = row.dependent(source.head(), "pred");
        if (verb.isEmpty() || own.stream().anyMatch(cell -> cell.settled)) {
            return;
        }
        Cell first = row.before(verb.get()).filter(cell -> cell.is("nie")).orElse(verb.get());
        if (source.is("obj")
                && own.isEmpty()
                && !verb.get().hasLemma("być")
                && (matches(source.form(), "mich|dich|ihn|uns")
                        || (source.refersTo() >= 0 && matches(source.form(), "es|sie")))) {
            row.insert(row.cells.indexOf(verb.get()) + 1, row.word("on", "PRON"), word);
        } else if (source.is("nsubj")
                && matches(source.form(), "das|dies")
                && source.key().equals("das")
                && predicate >= 0
                && verb.get().hasLemma("być")
                && row.cells.stream().noneMatch(cell -> cell.hasLemma("to", "ten"))) {
            own.forEach(row::remove);
            row.insertBefore(first, row.word("to", "PRON"), word);
        } else if (source.is("advmod")
                && source.cue().has(Cue.Sign.NEGATIVE)
                && own.stream().allMatch(cell -> cell.is("nie"))
                && row.cells.stream().noneMatch(cell -> cell.is("nigdy"))) {
            row.context.functionWords().apply(source.key()).stream()
                    .findFirst()
                    .ifPresent(entry -> entry.forEach(form -> row.insertBefore(
                            row.cells.stream()
                                    .filter(cell -> cell.is("nie"))
                                    .findFirst()
                                    .orElse(first),
                            row.word(form, "ADV"),
                            word)));
        }
    }
}
