package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.Optional;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Word;

/** Gives one clause its Polish verb: the right modal, auxiliary, tense and aspect, with "nie" and "się" in their places. */
final class VerbGroup {
    private static final int FEW_PASSIVES = 10;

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
        boolean negated = Negation.isDue(row, verb);
        if (main == null || main.settled) {
            row.faults += main == null
                            && row.cue(verb).tense() != Cue.Mode.INFINITIVE
                            && !row.source.get(verb).key().equals("sein")
                    ? 1
                    : 0;
            Optional<Cell> first = Optional.ofNullable(words.modal)
                    .or(words::auxiliary)
                    .or(() -> row.from(verb).stream().findFirst());
            row.apply(Construction.NEGATION, verb, () -> Negation.place(row, verb, negated, first));
            return new Frame(main == null ? Frame.Kind.NONE : Frame.Kind.PERSONAL, Optional.ofNullable(main), negated);
        }
        VerbGroup group = new VerbGroup(row, verb, words, main, above);
        group.choose();
        row.apply(Construction.REFLEXIVE, verb, () -> Reflexive.place(row, verb, group.kind, group.first, main));
        row.apply(Construction.NEGATION, verb, () -> Negation.place(row, verb, negated, Optional.of(group.first)));
        boolean inherits = above.negated()
                && (row.source.get(verb).is("xcomp") || group.clause.has(Cue.Sign.SHARED))
                && Openers.cellOf(row, verb).isEmpty();
        return new Frame(group.kind, Optional.of(main), negated || inherits);
    }

    private boolean hasObject() {
        return row.dependent(verb, "obj") >= 0;
    }

    private void choose() {
        Optional<Cell> opener = Openers.cellOf(row, verb);
        boolean purpose =
                opener.filter(cell -> matches(cell.word.form, "(a|że|gdy)?by")).isPresent();
        VerbalForms forms = new VerbalForms(row, verb, words, main, shared);
        int asked = Openers.askedOf(row, verb, shared);
        if (asked >= 0 && purpose) {
            row.apply(
                    Construction.REQUEST,
                    verb,
                    () -> conjugation.finite(main, Subject.named(row, asked), Cue.Mode.PAST, true));
        } else if (row.source.get(verb).is("xcomp") && Openers.followsThat(row, verb)) {
            row.apply(
                    Construction.TENSE,
                    verb,
                    () -> conjugation.finite(
                            main, Subject.of(row, row.source.get(verb).head()), Cue.Mode.FUTURE, true));
        } else if (clause.has(Cue.Sign.WITHOUT)) {
            row.apply(Construction.WITHOUT, verb, () -> asNoun(forms::without));
        } else if (VerbalForms.isMeans(clause)) {
            row.apply(Construction.MEANS, verb, forms::means);
        } else if (forms.isWanted(opener)) {
            row.apply(Construction.INFINITIVE, verb, () -> asNoun(() -> forms.nominal(opener)));
        } else if (clause.has(Cue.Sign.EXISTS)
                && clause.has(Cue.Sign.NEGATED)
                && main.hasLemma("być", "mieć")
                && clause.role().isEmpty()) {
            row.apply(Construction.EXISTENCE, verb, this::absent);
        } else if ((clause.tense() == Cue.Mode.INFINITIVE
                        || (purpose
                                && Subject.isOpen(clause)
                                && !row.source.get(verb).is("ccomp")
                                && !clause.has(Cue.Sign.CONDITIONAL)))
                && !(clause.tense() == Cue.Mode.INFINITIVE && isOrderInDisguise())) {
            row.apply(Construction.INFINITIVE, verb, this::infinitive);
        } else if (clause.tense() == Cue.Mode.IMPERATIVE
                || Address.takesForOrder(row, clause)
                || clause.tense() == Cue.Mode.INFINITIVE
                || (isOrderInDisguise() && matches(clause.role(), "must|should|"))) {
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
                && Subject.isOpen(clause)
                && !clause.has(Cue.Sign.QUESTION)
                && !clause.has(Cue.Sign.IF)
                && !clause.has(Cue.Sign.THEY)
                && clause.tense() != Cue.Mode.PAST;
    }

    private void asNoun(Runnable work) {
        kind = Frame.Kind.NOMINAL;
        work.run();
    }

    private void absent() {
        kind = Frame.Kind.ABSENT;
        words.dropAuxiliaries();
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
            words.dropModal();
        }
        if (clause.has(Cue.Sign.PASSIVE) && main.kind().equals("passive")) {
            Cell auxiliary = auxiliary();
            conjugation.infinitive(auxiliary);
            first = first.equals(main) ? auxiliary : first;
        } else {
            words.dropAuxiliaries();
            conjugation.infinitive(main);
        }
        boolean phase = shared.verb()
                .filter(cell -> row.source.get(verb).is("xcomp")
                        && row.lists("phases", row.synthesis.inAspect(cell.lemma(), false)))
                .isPresent();
        if ((clause.has(Cue.Sign.NEGATED) || phase) && first.equals(main)) {
            conjugation.imperfective(main);
        }
    }

    private void order() {
        words.dropAuxiliaries();
        words.dropModal();
        // A rule from a pair that was worded otherwise may bring it along.
        row.before(main)
                .filter(cell -> cell.is("aby")
                        && (cell.origin < 0 || !row.source.get(cell.origin).is("mark")))
                .ifPresent(row::remove);
        String style = clause.has(Cue.Sign.POLITE)
                ? Address.ofOrders(row)
                : clause.number().equals("plur") || clause.has(Cue.Sign.DESCRIBES) ? "wy" : "ty";
        Optional<Cell> please = row.cells.stream()
                .filter(cell -> cell.is("proszę") && row.cells.indexOf(cell) < row.cells.indexOf(main))
                .findFirst();
        String perfective = row.synthesis.inAspect(main.lemma(), true);
        boolean forbids = clause.has(Cue.Sign.NEGATED) && !row.lists("warnings", perfective);
        String lemma = forbids
                ? row.synthesis.inAspect(main.lemma(), false)
                : clause.has(Cue.Sign.NEGATED) ? perfective : conjugation.lemmaFor(main, "imper");
        if (matches(style, "ty|wy")
                && !(please.isPresent() && main.kind().equals("inf") && clause.has(Cue.Sign.POLITE))) {
            Inflection number = Inflection.of(style.equals("wy") ? "plur" : "sing");
            String person = clause.has(Cue.Sign.JOINTLY) ? "1" : "2";
            please.filter(cell -> row.after(cell).filter(next -> !next.isMark()).isPresent())
                    .ifPresent(cell -> row.insert(row.cells.indexOf(cell) + 1, row.word(",", "PUNCT"), -1));
            main.set(row.synthesis
                    .form(lemma, "imper", number, person, "")
                    .or(() -> row.synthesis.form(row.synthesis.inAspect(lemma, true), "imper", number, person, "")));
            return;
        }
        main.set(row.form(lemma, "inf", Inflection.ANY));
        if (matches(style, "proszę|należy")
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
                : Optional.of(Modals.fitted(row, verb, words, main, Subject.isOpen(clause)));
        boolean impersonal =
                modal.map(cell -> Modals.isImpersonal(cell.lemma())).orElse(shared.kind() == Frame.Kind.IMPERSONAL);
        boolean participle = (passive || (main.kind().equals("passive") && !hasObject()))
                && !impersonal
                && !hasReflexive()
                && row.form(main.lemma(), "passive", Inflection.ANY).isPresent();
        if (participle) {
            kind = Frame.Kind.PASSIVE;
            boolean fails = clause.has(Cue.Sign.NEGATED) && clause.role().equals("can");
            main.set(row.form(
                    fails ? row.synthesis.inAspect(main.lemma(), true) : main.lemma(),
                    "passive",
                    Inflection.of("nom").filledFrom(subject.inflection())));
            if (modal.isPresent()) {
                first = auxiliary();
                conjugation.infinitive(first);
            } else {
                words.dropAuxiliaries();
            }
        } else {
            words.dropAuxiliaries();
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
                    if (!participle
                            && (cell.hasLemma("lubić")
                                    || (clause.has(Cue.Sign.NEGATED)
                                            && (clause.role().equals("may")
                                                    || cell.hasLemma(
                                                            "trzeba", "wolno", "należeć", "musieć", "powinien"))))) {
                        conjugation.imperfective(main);
                    }
                },
                words::dropModal);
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
                                && !Subject.isOpen(clause));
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
        if (clause.tense() == Cue.Mode.PAST && matches(main.word.form, ".*[nt]o") && !main.word.inflects) {
            kind = Frame.Kind.IMPERSONAL;
            words.dropAuxiliaries();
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
                                .filter(any -> row.context.habits().count(PolishClauses.PRESENT_PASSIVE) > FEW_PASSIVES)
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
            words.dropAuxiliaries();
        } else {
            Cell auxiliary = auxiliary();
            first = conjugation.finite(auxiliary, subject, purpose ? Cue.Mode.PAST : clause.tense(), true);
        }
    }

    private void active(boolean purpose) {
        words.dropAuxiliaries();
        if (Modals.isImpersonal(main.lemma()) && !main.hasLemma("należeć")) {
            main.set(Subject.isOpen(clause) ? main.word : row.word(main.hasLemma("trzeba") ? "musieć" : "móc", "VERB"));
        }
        if (clause.has(Cue.Sign.EXISTS) && main.hasLemma("mieć")) {
            main.set(row.word("być", "VERB"));
        }
        if (main.hasLemma("być")
                && row.source.stream()
                        .anyMatch(word -> word.head() == verb && word.key().equals("jahr"))
                && row.source.stream()
                        .anyMatch(word -> word.head() == verb && word.form().equals("alt"))) {
            main.set(row.word("mieć", "VERB"));
            row.cells.stream()
                    .filter(cell -> cell.origin >= 0
                            && row.source.get(cell.origin).form().equals("alt"))
                    .toList()
                    .forEach(row::remove);
        }
        int predicate = row.dependent(verb, "pred");
        if (predicate >= 0
                && row.cue(predicate).mode() != Cue.Mode.NOUN
                && row.source.get(verb).key().equals("werden")
                && main.hasLemma("zostać", "zostawać", "być")
                && clause.tense() != Cue.Mode.FUTURE) {
            main.set(row.word(clause.tense() == Cue.Mode.PRESENT ? "stawać" : "stać", "VERB"));
            row.insert(row.cells.indexOf(main) + 1, row.word("się", "PRON"), verb);
        }
        boolean points = predicate >= 0
                && row.subjectOf(verb) >= 0
                && matches(row.source.get(row.subjectOf(verb)).form(), "das|dies|es")
                && row.cue(predicate).mode() == Cue.Mode.NOUN;
        boolean foreseen = clause.has(Cue.Sign.POLITE)
                && !clause.has(Cue.Sign.NEGATED)
                && !clause.has(Cue.Sign.QUESTION)
                && (matches(row.source.get(verb).key(), "finden|erhalten|bekommen")
                        || (row.source.get(verb).is("advcl")
                                && !main.hasLemma("chcieć", "mieć", "być", "używać", "pracować")));
        boolean awaited = (clause.tense() == Cue.Mode.PRESENT
                        && (foreseen
                                || Openers.cellOf(row, verb)
                                        .filter(cell -> matches(cell.word.form, "zanim|aż"))
                                        .isPresent()))
                || row.dependents(verb, "mark")
                        .anyMatch(mark -> matches(row.source.get(mark).form(), "nachdem|sobald"));
        main.set(awaited ? row.synthesis.inAspect(main.word, true) : main.word);
        boolean keepsAspect = awaited
                || (matches(main.kind(), "fin|future")
                        && row.subjectOf(verb) >= 0
                        && !clause.has(Cue.Sign.NEGATED)
                        && !clause.has(Cue.Sign.GENERIC));
        first = conjugation.finite(
                main,
                points ? new Subject(Subject.agreementOf(row, predicate), "3") : subject,
                purpose ? Cue.Mode.PAST : clause.tense(),
                keepsAspect);
        if (clause.has(Cue.Sign.GENERIC) && row.cells.stream().noneMatch(cell -> cell.is("się"))) {
            row.insert(row.cells.indexOf(main) + 1, row.word("się", "PRON"), verb);
        }
    }
}
