package mostek.language.polish.clauses;

import java.util.List;
import java.util.Optional;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Word;

/** Gives one clause its Polish verb: the right modal, auxiliary, tense and aspect, with "nie" and "się" in their places. */
final class VerbGroup {
    private final Row row;
    private final int verb;
    private final Cue clause;
    private final VerbWords words;
    private final Conjugation conjugation;
    private final Subject subject;
    private final Frame shared;
    private final Cell main;
    private Cell first;
    private Frame.Kind kind = Frame.Kind.PERSONAL;

    private VerbGroup(Row row, int verb, VerbWords words, Cell main, Frame shared) {
        this.row = row;
        this.verb = verb;
        this.words = words;
        this.main = main;
        this.shared = shared;
        first = main;
        clause = row.cue(verb);
        conjugation = new Conjugation(row, clause);
        subject = Subject.of(row, verb);
    }

    /** {@code above} is the frame of the verb that this one is joined to, or depends on. */
    static Frame build(Row row, int verb, Frame above) {
        VerbWords words = new VerbWords(row, verb);
        Cell main = words.main;
        boolean negated = row.cue(verb).has(Cue.Sign.NEGATED);
        if (main == null || main.settled) {
            row.faults += main == null
                            && row.cue(verb).tense() != Cue.Mode.INFINITIVE
                            && !row.source.get(verb).key().equals("sein")
                    ? 1
                    : 0;
            Optional<Cell> first = Optional.ofNullable(words.modal)
                    .or(words::auxiliary)
                    .or(() -> row.from(verb).stream().findFirst());
            row.apply(Construction.NEGATION, verb, () -> Negation.place(row, verb, first));
            return new Frame(main == null ? Frame.Kind.NONE : Frame.Kind.PERSONAL, Optional.ofNullable(main), negated);
        }
        VerbGroup group = new VerbGroup(row, verb, words, main, above);
        group.choose();
        row.apply(Construction.REFLEXIVE, verb, group::placeReflexive);
        row.apply(Construction.NEGATION, verb, () -> Negation.place(row, verb, Optional.of(group.first)));
        boolean inherits = above.negated()
                && (row.source.get(verb).is("xcomp") || group.clause.has(Cue.Sign.SHARED))
                && Openers.cellOf(row, verb).isEmpty();
        return new Frame(group.kind, Optional.of(main), negated || inherits);
    }

    private boolean hasObject() {
        return row.dependent(verb, "obj") >= 0;
    }

    private boolean hasNoOwnSubject() {
        return clause.tense() == Cue.Mode.INFINITIVE || clause.has(Cue.Sign.POLITE) || clause.has(Cue.Sign.GENERIC);
    }

    private void choose() {
        Optional<Cell> opener = Openers.cellOf(row, verb);
        boolean purpose =
                opener.filter(cell -> cell.word.form.matches("(a|że)?by")).isPresent();
        if (clause.has(Cue.Sign.WITHOUT)) {
            row.apply(Construction.WITHOUT, verb, this::without);
        } else if (isMeans(clause)) {
            row.apply(Construction.MEANS, verb, this::means);
        } else if (staysNominal(opener)) {
            row.apply(Construction.INFINITIVE, verb, () -> nominal(opener));
        } else if (clause.has(Cue.Sign.EXISTS)
                && clause.has(Cue.Sign.NEGATED)
                && main.hasLemma("być", "mieć")
                && clause.role().isEmpty()) {
            row.apply(Construction.EXISTENCE, verb, this::absent);
        } else if ((clause.tense() == Cue.Mode.INFINITIVE || (purpose && hasNoOwnSubject()))
                && !(clause.tense() == Cue.Mode.INFINITIVE && isOrderInDisguise())) {
            row.apply(Construction.INFINITIVE, verb, this::infinitive);
        } else if (clause.tense() == Cue.Mode.IMPERATIVE
                || clause.tense() == Cue.Mode.INFINITIVE
                || (isOrderInDisguise() && clause.role().matches("must|should|"))) {
            row.apply(clause.has(Cue.Sign.NEGATED) ? Construction.PROHIBITION : Construction.ORDER, verb, this::order);
        } else if (!clause.role().isEmpty() || words.modal != null) {
            row.apply(Construction.MODAL, verb, () -> modal(purpose));
        } else if (isPassive()) {
            row.apply(Construction.PASSIVE, verb, () -> passive(purpose));
        } else {
            row.apply(Construction.TENSE, verb, () -> active(purpose));
        }
    }

    /** The pairs may answer an infinitive or "Sie müssen" with an imperative. */
    private boolean isOrderInDisguise() {
        return main.kind().equals("imper")
                && words.modal == null
                && !clause.has(Cue.Sign.SUBORDINATE)
                && !row.source.get(verb).is("xcomp")
                && hasNoOwnSubject()
                && !clause.has(Cue.Sign.QUESTION)
                && !clause.has(Cue.Sign.IF)
                && !clause.has(Cue.Sign.THEY)
                && clause.tense() != Cue.Mode.PAST;
    }

    private void dropAuxiliaries() {
        words.auxiliaries.forEach(row::remove);
    }

    private void dropModal() {
        Optional.ofNullable(words.modal).ifPresent(row::remove);
    }

    private boolean staysNominal(Optional<Cell> opener) {
        if (clause.has(Cue.Sign.NEGATED)
                || !clause.role().isEmpty()
                || row.form(main.lemma(), "gerund", Inflection.ANY).isEmpty()
                || main.hasLemma("być", "mieć")) {
            return false;
        }
        if (clause.has(Cue.Sign.SHARED)) {
            return shared.kind() == Frame.Kind.NOMINAL;
        }
        boolean takesNoun = row.source.get(verb).is("xcomp")
                && shared.verb()
                        .filter(cell -> row.lists("take-verbal-noun", cell.lemma()))
                        .isPresent();
        return takesNoun
                || opener.map(cell -> cell.word.isPreposition() && !cell.is("zamiast") && hasNoOwnSubject())
                        .orElseGet(() -> main.kind().equals("gerund")
                                && !clause.has(Cue.Sign.PURPOSE)
                                && row.subjectOf(verb) < 0
                                && clause.tense() != Cue.Mode.IMPERATIVE
                                && !row.source.get(verb).is("xcomp"));
    }

    private void nominal(Optional<Cell> opener) {
        kind = Frame.Kind.NOMINAL;
        dropAuxiliaries();
        dropModal();
        String grammaticalCase = opener.filter(cell -> cell.word.isPreposition())
                .map(cell -> Government.afterPreposition(row, cell, main.word))
                .or(() -> shared.verb()
                        .filter(any -> clause.has(Cue.Sign.SHARED))
                        .map(cell -> cell.word.inflection().cases().get(0)))
                .or(() -> shared.verb()
                        .filter(any -> row.source.get(verb).is("xcomp"))
                        .map(cell -> Government.ofObject(row, cell.lemma()).grammaticalCase()))
                .orElse("nom");
        String lemma = opener.filter(cell -> cell.word.form.matches("przed|po")).isPresent()
                ? row.synthesis.inAspect(main.lemma(), true)
                : main.lemma();
        main.set(row.form(lemma, "gerund", Inflection.of("sing", grammaticalCase)));
    }

    private void without() {
        row.dependents(verb, "mark")
                .boxed()
                .flatMap(mark -> row.from(mark).stream())
                .toList()
                .forEach(row::remove);
        Optional<Word> noun =
                row.form(row.synthesis.inAspect(main.lemma(), false), "gerund", Inflection.of("sing", "gen"));
        dropAuxiliaries();
        main.set(noun);
        kind = Frame.Kind.NOMINAL;
        if (!clause.has(Cue.Sign.SHARED)) {
            row.insertBefore(main, row.word("bez", "ADP"), row.dependent(verb, "mark"));
        }
    }

    static boolean isMeans(Cue clause) {
        return clause.has(Cue.Sign.MEANS) && clause.role().isEmpty() && !clause.has(Cue.Sign.PASSIVE);
    }

    private void means() {
        row.dependents(verb, "mark")
                .boxed()
                .flatMap(mark -> row.from(mark).stream())
                .filter(cell -> !cell.isMark() && !cell.equals(main))
                .toList()
                .forEach(row::remove);
        dropAuxiliaries();
        dropModal();
        main.set(row.form(row.synthesis.inAspect(main.lemma(), false), "converb", Inflection.ANY));
    }

    private void absent() {
        kind = Frame.Kind.ABSENT;
        dropAuxiliaries();
        main.set(row.form(clause.tense() == Cue.Mode.PRESENT ? "mieć" : "być", "inf", Inflection.ANY));
        conjugation.finite(main, Subject.NOBODY, clause.tense(), false);
    }

    private void infinitive() {
        Cell modal = words.modal;
        if (modal != null && !clause.role().isEmpty() && modal.hasLemma("móc", "musieć")) {
            conjugation.infinitive(modal);
            row.moveBefore(modal, main);
            first = modal;
        } else {
            dropModal();
        }
        if (clause.has(Cue.Sign.PASSIVE) && main.kind().equals("passive")) {
            Cell auxiliary = auxiliary();
            conjugation.infinitive(auxiliary);
            first = first.equals(main) ? auxiliary : first;
        } else {
            dropAuxiliaries();
            conjugation.infinitive(main);
        }
        if (clause.has(Cue.Sign.NEGATED) && first.equals(main)) {
            conjugation.imperfective(main);
        }
    }

    private void order() {
        dropAuxiliaries();
        dropModal();
        String style = clause.has(Cue.Sign.POLITE)
                ? Address.ofOrders(row)
                : clause.number().equals("plur") ? "wy" : "ty";
        Optional<Cell> please = row.cells.stream()
                .filter(cell -> cell.is("proszę") && row.cells.indexOf(cell) < row.cells.indexOf(main))
                .findFirst();
        boolean forbids = clause.has(Cue.Sign.NEGATED) && !row.lists("warnings", main.lemma());
        String lemma = forbids ? row.synthesis.inAspect(main.lemma(), false) : conjugation.lemmaFor(main, "imper");
        if (style.matches("ty|wy")
                && !(please.isPresent() && main.kind().equals("inf") && clause.has(Cue.Sign.POLITE))) {
            Inflection number = Inflection.of(style.equals("wy") ? "plur" : "sing");
            main.set(row.synthesis
                    .form(lemma, "imper", number, "2", "")
                    .or(() -> row.synthesis.form(row.synthesis.inAspect(lemma, true), "imper", number, "2", "")));
            return;
        }
        main.set(row.form(lemma, "inf", Inflection.ANY));
        if (style.matches("proszę|należy")
                && please.isEmpty()
                && !row.source.get(verb).is("conj")) {
            Cell leader = row.insertBefore(main, row.word(style, "VERB"), verb);
            first = style.equals("należy") ? leader : main;
        }
    }

    private void modal(boolean purpose) {
        boolean passive = clause.has(Cue.Sign.PASSIVE);
        Optional<Cell> modal = clause.has(Cue.Sign.SHARED)
                ? Optional.empty()
                : Optional.of(Modals.fitted(row, verb, words, main, hasNoOwnSubject()));
        boolean impersonal =
                modal.map(cell -> Modals.isImpersonal(cell.lemma())).orElse(shared.kind() == Frame.Kind.IMPERSONAL);
        boolean participle = (passive || (main.kind().equals("passive") && !hasObject()))
                && !impersonal
                && !hasReflexive()
                && row.form(main.lemma(), "passive", Inflection.ANY).isPresent();
        if (participle) {
            kind = Frame.Kind.PASSIVE;
            main.set(row.form(main.lemma(), "passive", Inflection.of("nom").filledFrom(subject.inflection())));
            if (modal.isPresent()) {
                first = auxiliary();
                conjugation.infinitive(first);
            } else {
                dropAuxiliaries();
            }
        } else {
            dropAuxiliaries();
            conjugation.infinitive(main);
            kind = impersonal && passive ? Frame.Kind.IMPERSONAL : kind;
        }
        modal.ifPresentOrElse(
                cell -> {
                    if (row.cells.indexOf(cell) > row.cells.indexOf(first)) {
                        row.moveBefore(cell, first);
                    }
                    first = Modals.conjugated(
                            row, cell, conjugation, subject, purpose ? Cue.Mode.PAST : clause.tense());
                    if (clause.has(Cue.Sign.NEGATED)
                            && cell.hasLemma("trzeba", "wolno", "należeć", "musieć", "powinien")
                            && !participle) {
                        conjugation.imperfective(main);
                    }
                },
                this::dropModal);
    }

    private boolean hasReflexive() {
        return row.from(verb).stream().anyMatch(cell -> cell.is("się"));
    }

    /** The pairs may turn a passive into a reflexive or intransitive verb, and an intransitive verb into a passive. */
    private boolean isPassive() {
        boolean can = !main.hasLemma("być", "zostać")
                && row.form(main.lemma(), "passive", Inflection.ANY).isPresent();
        return can
                && (clause.has(Cue.Sign.PASSIVE)
                        ? !hasReflexive()
                        : main.kind().equals("passive")
                                && words.auxiliary().isPresent()
                                && !hasObject()
                                && !hasNoOwnSubject());
    }

    /** The one that the rules gave, if it suits the participle. */
    private Cell auxiliary() {
        boolean perfective = Conjugation.isPerfective(row, main.lemma());
        Optional<Cell> given = words.auxiliary();
        boolean be = clause.has(Cue.Sign.STATE)
                || !perfective
                || (!clause.role().isEmpty()
                        && given.filter(cell -> cell.hasLemma("być")).isPresent());
        Word word = row.word(be ? "być" : "zostać", "AUX");
        Cell auxiliary = given.orElseGet(() -> row.insertBefore(main, word, verb));
        words.auxiliaries.stream().filter(cell -> !cell.equals(auxiliary)).forEach(row::remove);
        if (!auxiliary.lemma().equals(word.lemma())) {
            auxiliary.set(word);
        }
        if (row.cells.indexOf(auxiliary) > row.cells.indexOf(main)) {
            row.moveBefore(auxiliary, main);
        }
        return auxiliary;
    }

    private void passive(boolean purpose) {
        if (clause.tense() == Cue.Mode.PAST && main.word.form.matches(".*[nt]o") && !main.word.inflects) {
            kind = Frame.Kind.IMPERSONAL;
            dropAuxiliaries();
            return;
        }
        kind = Frame.Kind.PASSIVE;
        boolean habit = clause.tense() == Cue.Mode.PRESENT
                && !clause.has(Cue.Sign.STATE)
                && (clause.has(Cue.Sign.SHARED)
                        ? shared.verb()
                                .filter(cell -> !Conjugation.isPerfective(row, cell.lemma()))
                                .isPresent()
                        : words.auxiliary()
                                .map(cell -> cell.hasLemma("być"))
                                .orElseGet(() -> row.context
                                        .habits()
                                        .usual(PolishClauses.PRESENT_PASSIVE, 2)
                                        .orElse("być")
                                        .equals("być")));
        main.set(row.form(
                row.synthesis.inAspect(main.lemma(), !habit),
                "passive",
                Inflection.of("nom").filledFrom(subject.inflection())));
        if (clause.has(Cue.Sign.SHARED)) {
            dropAuxiliaries();
        } else {
            Cell auxiliary = auxiliary();
            first = conjugation.finite(auxiliary, subject, purpose ? Cue.Mode.PAST : clause.tense(), true);
        }
    }

    private void active(boolean purpose) {
        dropAuxiliaries();
        if (Modals.isImpersonal(main.lemma()) && !main.hasLemma("należeć")) {
            main.set(hasNoOwnSubject() ? main.word : row.word(main.hasLemma("trzeba") ? "musieć" : "móc", "VERB"));
        }
        if (clause.has(Cue.Sign.EXISTS) && main.hasLemma("mieć")) {
            main.set(row.word("być", "VERB"));
        }
        int predicate = row.dependent(verb, "pred");
        boolean points = predicate >= 0
                && row.subjectOf(verb) >= 0
                && row.source.get(row.subjectOf(verb)).form().matches("das|dies|es")
                && row.cue(predicate).mode() == Cue.Mode.NOUN;
        boolean keepsAspect =
                main.kind().matches("fin|future") && !clause.has(Cue.Sign.NEGATED) && !clause.has(Cue.Sign.GENERIC);
        first = conjugation.finite(
                main,
                points ? new Subject(Subject.agreementOf(row, predicate), "3") : subject,
                purpose ? Cue.Mode.PAST : clause.tense(),
                keepsAspect);
        if (clause.has(Cue.Sign.GENERIC) && row.cells.stream().noneMatch(cell -> cell.is("się"))) {
            row.insert(row.cells.indexOf(main) + 1, row.word("się", "PRON"), verb);
        }
    }

    private void placeReflexive() {
        int own = row.dependent(verb, "expl:pv");
        row.from(own).stream()
                .filter(cell -> cell.word.tag().equals("PRON") && !cell.word.form.matches("się|siebie|sobie"))
                .forEach(cell -> cell.set(row.word(hasObject() ? "sobie" : "się", "PRON")));
        List<Cell> found = row.cells.stream()
                .filter(cell -> cell.is("się")
                        && (cell.origin < 0
                                ? Math.abs(row.cells.indexOf(cell) - row.cells.indexOf(main)) == 1
                                : cell.origin == verb
                                        || (row.clauseOf(cell.origin) == verb
                                                && !row.cue(cell.origin).headsClause())))
                .toList();
        boolean needs = row.lists("reflexive", main.lemma());
        boolean barred = kind == Frame.Kind.PASSIVE
                || main.hasLemma("być", "mieć")
                || (!needs
                        && hasObject()
                        && !clause.has(Cue.Sign.GENERIC)
                        && Government.ofObject(row, main.lemma()).isPlain());
        found.stream().skip(barred ? 0 : 1).forEach(row::remove);
        if (!barred && !found.isEmpty()) {
            int at = row.cells.indexOf(found.get(0));
            if (at == 0
                    || row.cells.get(at - 1).isMark()
                    || (at != row.cells.indexOf(first) - 1 && at != row.cells.indexOf(main) - 1)
                    || clause.tense() == Cue.Mode.IMPERATIVE) {
                row.moveAfter(found.get(0), main);
            }
        } else if (!barred && needs) {
            row.insert(row.cells.indexOf(main) + 1, row.word("się", "PRON"), verb);
        }
    }
}
