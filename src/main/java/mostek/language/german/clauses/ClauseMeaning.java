package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.Objects;
import java.util.Set;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;

/** Works out what one clause says of its verb: who the subject is, and whether it orders, asks, denies or supposes. */
final class ClauseMeaning {
    private static final Set<String> NEGATIVE = Set.of(
            "nie",
            "niemals",
            "nichts",
            "niemand",
            "niemanden",
            "niemandem",
            "nirgends",
            "nirgendwo",
            "keinesfalls",
            "keineswegs",
            "weder");

    private final Clause clause;
    private final WholeVerb verb;
    private final boolean asked;

    /** {@code asked} says that the sentence ends with a question mark. */
    ClauseMeaning(Clause clause, WholeVerb verb, boolean asked) {
        this.clause = clause;
        this.verb = verb;
        this.asked = asked;
    }

    private boolean isVerbFirst() {
        return clause.kind == Clause.Kind.MAIN
                && clause.chunks.stream()
                        .filter(chunk -> !matches(chunk.head.form, "bitte|also|nun|jetzt")
                                && !chunk.is(Chunk.Kind.OTHER, Chunk.Kind.COMMA))
                        .findFirst()
                        .filter(chunk -> chunk.head.equals(verb.finite))
                        .isPresent();
    }

    /** {@code followed} says that another main clause follows with its verb first, as after a condition. */
    void findSubject(Roles roles, boolean followed, boolean exclaimed) {
        Lexeme finite = verb.finite;
        if (finite == null || verb.signs.contains(Cue.Sign.JOINTLY)) {
            verb.tense = finite == null ? verb.tense : Cue.Mode.IMPERATIVE;
            verb.signs.addAll(
                    finite == null && asked && clause.kind == Clause.Kind.MAIN ? Set.of(Cue.Sign.QUESTION) : Set.of());
            return;
        }
        if (isExistential(finite)) {
            verb.signs.add(Cue.Sign.EXISTS);
            verb.main.key = "sein";
            clause.subject = clause.all(Chunk.Kind.NOMINAL, Chunk.Kind.PRONOUN)
                    .filter(chunk -> !chunk.head.form.equals("es") && chunk.head.head == null)
                    .findFirst()
                    .orElse(null);
        } else if (finite.can("fin")) {
            clause.subject = roles.subjectOf(finite, opensWithDummy()).orElse(null);
            readAbsence();
        }
        Chunk subject = clause.subject;
        boolean polite = subject != null
                && subject.head.form.equals("sie")
                && subject.head.isPolite()
                && !finite.inflection("fin").meets(Inflection.of("sing"));
        boolean pronoun = subject != null
                && subject.is(Chunk.Kind.PRONOUN)
                && subject.start == finite.at + 1
                && !matches(subject.head.form, "das|dies|alles?|etwas|nichts");
        // "Erkläre es" is an order, though it could be a subjunctive.
        pronoun &= asked
                || !finite.can("imper")
                || finite.form.endsWith("t")
                || matches(Objects.requireNonNullElse(subject, clause.chunks.get(0)).head.form, "ich|du");
        clause.joinedTo = goesOnWithSubject() ? clause.host : clause.joinedTo;
        boolean shares = clause.joinedTo != null
                && isVerbFirst()
                && !pronoun
                && clause.joinedTo.verb != null
                && clause.joinedTo.verb.finite != null;
        if (shares) {
            share(requireNonNull(clause.joinedTo));
        } else if (polite) {
            readPolite(finite, requireNonNull(subject));
        } else if (isVerbFirst() && !asked && !clause.hasClauseInFront && !pronoun && !(followed && subject != null)) {
            clause.subject = null;

            readWithoutSubject(finite, exclaimed);
        } else if (subject == null && finite.can("imper") && !finite.form.endsWith("t") && !asked) {
            verb.tense = Cue.Mode.IMPERATIVE;
        }
        if ((subject != null && subject.head.form.equals("man")) || (!shares && bindsAnybody())) {
            verb.signs.add(Cue.Sign.GENERIC);
        }
        if (isVerbFirst() && !shares && verb.tense != Cue.Mode.IMPERATIVE && clause.subject != null) {
            verb.signs.addAll(
                    followed && !asked && !clause.hasClauseInFront
                            ? Set.of(Cue.Sign.IF)
                            : asked && clause.joinedTo == null ? Set.of(Cue.Sign.QUESTION) : Set.of());
        }
    }

    /** "Es ist kein Papier vorhanden" says what "es gibt kein Papier" does. */
    private void readAbsence() {
        Chunk subject = clause.subject;
        if (subject != null
                && subject.is(Chunk.Kind.NOMINAL)
                && verb.main.lemma().equals("sein")
                && (subject.isDenied()
                        || (subject.determiner == null
                                && clause.all(Chunk.Kind.NOT).anyMatch(not -> not.end == subject.start)))) {
            clause.all(Chunk.Kind.ADJECTIVE)
                    .filter(chunk -> chunk.head.form.equals("vorhanden"))
                    .findFirst()
                    .ifPresent(chunk -> {
                        chunk.kind = Chunk.Kind.VERB;
                        chunk.head.attach(verb.main, "expl");
                        chunk.head.key = "vorhanden+";
                        verb.signs.add(Cue.Sign.EXISTS);
                    });
        }
    }

    /** "Der Filter muss gereinigt werden" names nobody, and says what one must do. */
    private boolean bindsAnybody() {
        return clause.kind == Clause.Kind.MAIN
                && matches(verb.modality, "must|should|may")
                && verb.signs.contains(Cue.Sign.PASSIVE)
                && !verb.signs.contains(Cue.Sign.STATE)
                && !isVerbFirst()
                && clause.chunks.stream().noneMatch(Chunk::mayNameAgent);
    }

    private boolean isExistential(Lexeme finite) {
        return verb.main.lemma().equals("geben")
                && !verb.signs.contains(Cue.Sign.PASSIVE)
                && !finite.has("Mood=Imp")
                && clause.chunks.stream().anyMatch(chunk -> chunk.head.form.equals("es"))
                && clause.all(Chunk.Kind.PREFIX).findAny().isEmpty()
                && clause.all(Chunk.Kind.PRONOUN)
                        .noneMatch(chunk -> matches(chunk.head.form, "ich|du|er|sie|wir|man|mir|dir|ihm|uns"));
    }

    /** "Fügt eine Zeile ein" describes a command, unless it is called out or can only be an order. */
    private void readWithoutSubject(Lexeme finite, boolean exclaimed) {
        boolean describes = finite.form.endsWith("t")
                && !exclaimed
                && finite.reading("fin")
                        .filter(reading -> reading.persons().contains("3"))
                        .isPresent();
        if (finite.can("imper") && describes) {
            verb.signs.add(Cue.Sign.DESCRIBES);
        } else if (finite.can("imper")) {
            verb.tense = Cue.Mode.IMPERATIVE;
        }
    }

    private void share(Clause before) {
        WholeVerb other = requireNonNull(before.verb);
        clause.subject = before.subject;
        verb.signs.add(Cue.Sign.SAME_SUBJECT);
        verb.tense = other.tense == Cue.Mode.IMPERATIVE ? other.tense : verb.tense;
        other.signs.stream()
                .filter(sign -> sign == Cue.Sign.POLITE || sign == Cue.Sign.GENERIC || sign == Cue.Sign.THEY)
                .forEach(verb.signs::add);
    }

    private void readPolite(Lexeme finite, Chunk subject) {
        verb.signs.add(Cue.Sign.POLITE);
        subject.head.key = "Sie";
        if (subject.head.opens) {
            verb.signs.add(Cue.Sign.THEY);
        }
        boolean stative = verb.lexicon.list("no-orders").contains(finite.form) && !finite.opens;
        if (clause.kind == Clause.Kind.MAIN
                && subject.start == finite.at + 1
                && !asked
                && verb.helpers.isEmpty()
                && verb.tense == Cue.Mode.PRESENT
                && !stative
                && !verb.signs.contains(Cue.Sign.CONDITIONAL)
                && !matches(finite.form, "sind|möchten|wollen|können|müssen")) {
            verb.tense = Cue.Mode.IMPERATIVE;
        }
    }

    /** "kein" and "nicht" deny the clause, and so does a word such as "niemand", which Polish doubles. */
    void findNegation() {
        for (Chunk chunk : clause.chunks) {
            Lexeme word = chunk.head;
            boolean direct = verb.main.equals(word.head) || verb.complements.contains(word.head);
            boolean none = (chunk.is(Chunk.Kind.PRONOUN) || (word.relation.equals("dep") && !word.capital))
                    && word.form.startsWith("kein");
            if (direct && chunk.is(Chunk.Kind.NOT)) {
                word.attach(verb.main, "advmod:neg");
            } else if (direct && chunk.isDenied()) {
                denyBy(chunk, requireNonNull(chunk.determiner));
            } else if (direct
                    && word.form.equals("weder")
                    && clause.chunks.stream().noneMatch(other -> other.head.key.equals("weder"))) {
                // Its "noch" opens another clause, so the verb's own negation says it.
                word.readAs("PART").attach(verb.main, "advmod:neg");
                word.key = "nicht";
            } else if (direct && (word.is(NEGATIVE) || none)) {
                word.signs.add(Cue.Sign.NEGATIVE);
            } else {
                continue;
            }
            verb.signs.add(Cue.Sign.NEGATED);
        }
        // A clause after "noch" that has its own finite verb is denied like the one before it.
        if (clause.edges.stream().anyMatch(edge -> edge.head.key.equals("weder"))
                && clause.all(Chunk.Kind.VERB).anyMatch(chunk -> chunk.head.equals(verb.finite))) {
            verb.signs.add(Cue.Sign.NEGATED);
        }
        // After a denial, "mehr" is "już".
        clause.all(Chunk.Kind.ADVERB, Chunk.Kind.PRONOUN)
                .filter(chunk -> chunk.head.form.equals("mehr")
                        && verb.signs.contains(Cue.Sign.NEGATED)
                        && clause.chunks.stream()
                                .noneMatch(other -> other.preposition != null && other.preposition.form.equals("als")))
                .forEach(chunk -> chunk.head.key = "schon");
    }

    /** The "kein" of an object is the verb's "nicht", while a subject or a phrase with a preposition keeps its own. */
    private void denyBy(Chunk chunk, Lexeme none) {
        if (chunk.is(Chunk.Kind.PREPOSITIONAL)
                || (chunk.equals(clause.chunks.get(0))
                        && verb.finite != null
                        && !verb.signs.contains(Cue.Sign.EXISTS))) {
            none.signs.add(Cue.Sign.NEGATIVE);
            return;
        }
        none.readAs("PART").attach(verb.main, "advmod:neg");
        none.key = "nicht";
        chunk.head.signs.add(Cue.Sign.NEGATED);
    }

    /** Gives the verbs their cues, once the clause's signs are known. */
    void settle() {
        Chunk subject = clause.subject;
        clause.opener()
                .map(opener -> opener.form)
                .ifPresent(form -> verb.signs.addAll(
                        matches(form, "um|damit")
                                ? Set.of(Cue.Sign.PURPOSE)
                                : form.equals("ohne")
                                        ? Set.of(Cue.Sign.WITHOUT)
                                        : form.equals("indem") ? Set.of(Cue.Sign.MEANS) : Set.of()));
        if (clause.joinedTo != null
                && clause.joinedTo.verb != null
                && clause.joinedTo.verb.signs.contains(Cue.Sign.MEANS)
                && clause.opener().isEmpty()) {
            verb.signs.add(Cue.Sign.MEANS);
        }
        if (clause.kind != Clause.Kind.MAIN) {
            verb.signs.add(Cue.Sign.SUBORDINATE);
        }
        readSupposition();
        // A passive, a denial or a modal cannot become a participle, so its "indem" needs a conjunction.
        clause.opener()
                .filter(opener -> opener.form.equals("indem")
                        && (verb.signs.contains(Cue.Sign.PASSIVE)
                                || verb.signs.contains(Cue.Sign.NEGATED)
                                || verb.modal != null))
                .ifPresent(opener -> opener.key = "indem-satz");
        boolean polite = verb.signs.contains(Cue.Sign.POLITE);
        boolean ordered = verb.tense == Cue.Mode.IMPERATIVE;
        boolean plural = verb.signs.contains(Cue.Sign.JOINTLY) || (!polite && isPlural(ordered));
        String number = verb.tense == Cue.Mode.INFINITIVE ? "" : plural ? "plur" : "sing";
        String person = number.isEmpty()
                ? ""
                : verb.signs.contains(Cue.Sign.JOINTLY)
                        ? "1"
                        : polite || ordered ? "2" : subject == null ? "3" : subject.person();
        String pronoun = subject == null || !subject.is(Chunk.Kind.PRONOUN) ? "" : subject.head.form;
        String gender = verb.tense != Cue.Mode.PAST
                ? ""
                : pronoun.equals("sie") && !plural && !polite ? "fem" : matches(pronoun, "es|das") ? "neut" : "";
        Cue.Mode mode = verb.mode();
        boolean bare = mode == Cue.Mode.INFINITIVE || mode == Cue.Mode.PASSIVE;
        verb.main.cue = new Cue(
                mode,
                mode == Cue.Mode.INFINITIVE ? "" : number,
                bare ? "" : person,
                bare ? "" : gender,
                verb.modality,
                verb.tense,
                Set.of());
        verb.main.signs.addAll(verb.signs);
        verb.helpers.forEach(helper -> helper.cue = new Cue(
                helper.equals(verb.modal) || verb.modal == null ? verb.tense : Cue.Mode.INFINITIVE,
                number,
                person,
                gender,
                ""));
        for (Lexeme complement : verb.complements) {
            complement.cue = complement.has("VerbForm=Part")
                    ? Cue.of(Cue.Mode.PASSIVE)
                    : new Cue(Cue.Mode.INFINITIVE, "", "", "", "", Cue.Mode.INFINITIVE, Set.of());
        }
    }

    /** In a condition, "sollte" only says that it may come about. */
    private void readSupposition() {
        Lexeme modal = verb.finite;
        if (modal != null
                && verb.helpers.contains(modal)
                && modal.form.startsWith("sollte")
                && (verb.signs.contains(Cue.Sign.IF)
                        || clause.opener()
                                .filter(opener -> matches(opener.form, "wenn|falls"))
                                .isPresent())) {
            modal.relation = "aux";
            modal.light = true;
            modal.key = "sollen+";
            if (!modal.equals(verb.modal)) {
                return;
            }
            verb.modal = null;
            verb.modality = "";
            verb.signs.remove(Cue.Sign.CONDITIONAL);
            verb.tense = matches(verb.main.lemma(), "sein|haben") || verb.signs.contains(Cue.Sign.STATE)
                    ? Cue.Mode.PRESENT
                    : Cue.Mode.FUTURE;
        }
    }

    /** Whether an opening "es" only holds the place of a subject that follows. */
    private boolean opensWithDummy() {
        if (!clause.chunks.get(0).head.form.equals("es") || verb.signs.contains(Cue.Sign.PASSIVE)) {
            return clause.chunks.get(0).head.form.equals("es");
        }
        if (verb.isCopula()) {
            return clause.all(Chunk.Kind.ADJECTIVE).findAny().isPresent()
                    && clause.all(Chunk.Kind.NOMINAL).findAny().isPresent();
        }
        return verb.helpers.isEmpty()
                && !matches(verb.main.lemma(), "haben|enthalten|machen|brauchen|zeigen")
                && clause.all(Chunk.Kind.NOMINAL)
                        .anyMatch(chunk -> chunk.canBe("nom")
                                && (chunk.determiner == null || matches(chunk.determiner.form, "k?eine?")));
    }

    private boolean isPlural(boolean ordered) {
        Chunk subject = clause.subject;
        Lexeme finite = verb.finite;
        if (verb.signs.contains(Cue.Sign.EXISTS) && subject != null) {
            return !subject.canBe("sing");
        }
        if (finite == null || ordered) {
            return finite != null && matches(finite.form, ".*t|seid");
        }
        return (subject != null && matches(subject.head.form, "ihr|wir"))
                || !finite.inflection("fin").meets(Inflection.of("sing"));
    }

    /** After a comma, a verb in front that has the form of the verb before it, and no subject, has that one's. */
    private boolean goesOnWithSubject() {
        Clause before = clause.host;
        Chunk subject = clause.subject;
        if (before == null
                || before.verb == null
                || before.verb.finite == null
                || before.subject == null
                || verb.finite == null
                || clause.hasClauseInFront
                || !isVerbFirst()
                || before.verb.signs.contains(Cue.Sign.IF)) {
            return false;
        }
        return clause.edges.stream().anyMatch(edge -> edge.is(Chunk.Kind.COMMA))
                && verb.finite
                        .reading("fin")
                        .filter(reading -> reading.persons()
                                .contains(requireNonNull(before.subject).person()))
                        .isPresent()
                && verb.finite.inflection("fin").meets(before.verb.finite.inflection("fin"))
                && (subject == null
                        || (subject.is(Chunk.Kind.NOMINAL)
                                && subject.canBe("acc")
                                && verb.helpers.isEmpty()
                                && !verb.isCopula()));
    }
}
