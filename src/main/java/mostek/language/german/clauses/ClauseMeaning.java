package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.Objects;
import java.util.Set;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;

/** Finds the subject of one clause, and whether the clause is an imperative, a question or a condition, or is negated. */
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

    private final GermanClause clause;
    private final VerbComplex verb;
    private final boolean asked;

    /** Starts on one clause. {@code asked} says that the sentence ends with a question mark. */
    ClauseMeaning(GermanClause clause, VerbComplex verb, boolean asked) {
        this.clause = clause;
        this.verb = verb;
        this.asked = asked;
    }

    private boolean isVerbFirst() {
        return clause.kind == GermanClause.Kind.MAIN
                && clause.chunks.stream()
                        .filter(chunk -> !matches(chunk.head.form, "bitte|also|nun|jetzt")
                                && !chunk.is(Chunk.Kind.OTHER, Chunk.Kind.COMMA))
                        .findFirst()
                        .filter(chunk -> chunk.head.equals(verb.finite))
                        .isPresent();
    }

    /** Finds subject and mood. {@code followed} says that a verb-first main clause follows, as it does after a condition. */
    void findSubject(GrammaticalRoles roles, boolean followed, boolean exclaimed) {
        ClauseWord finite = verb.finite;
        if (finite == null || verb.flags.contains(MorphFeatures.Flag.JOINTLY)) {
            verb.tense = finite == null ? verb.tense : MorphFeatures.Mode.IMPERATIVE;
            if (finite == null && asked && clause.kind == GermanClause.Kind.MAIN) {
                verb.flags.add(MorphFeatures.Flag.QUESTION);
            }
            return;
        }
        if (isExistential(finite)) {
            verb.flags.add(MorphFeatures.Flag.EXISTS);
            verb.main.key = "sein";
            clause.subject = clause.all(Chunk.Kind.NOMINAL, Chunk.Kind.PRONOUN)
                    .filter(chunk -> !chunk.head.form.equals("es") && chunk.head.head == null)
                    .findFirst()
                    .orElse(null);
        } else if (finite.can("fin")) {
            clause.subject = roles.subjectOf(finite, opensWithExpletive()).orElse(null);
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
        // "Erkläre es" is an imperative, though it could be a subjunctive.
        pronoun &= asked
                || !finite.can("imper")
                || finite.form.endsWith("t")
                || matches(Objects.requireNonNullElse(subject, clause.chunks.get(0)).head.form, "ich|du");
        clause.joinedTo = continuesSubject() ? clause.host : clause.joinedTo;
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
            verb.tense = MorphFeatures.Mode.IMPERATIVE;
        }
        if ((subject != null && subject.head.form.equals("man")) || (!shares && isGenericObligation())) {
            verb.flags.add(MorphFeatures.Flag.GENERIC);
        }
        if (isVerbFirst() && !shares && verb.tense != MorphFeatures.Mode.IMPERATIVE && clause.subject != null) {
            verb.flags.addAll(
                    followed && !asked && !clause.hasClauseInFront
                            ? Set.of(MorphFeatures.Flag.IF)
                            : asked && clause.joinedTo == null ? Set.of(MorphFeatures.Flag.QUESTION) : Set.of());
        }
    }

    /** Reads "Es ist kein Papier vorhanden" as an existential clause, like "Es gibt kein Papier". */
    private void readAbsence() {
        Chunk subject = clause.subject;
        if (subject != null
                && subject.is(Chunk.Kind.NOMINAL)
                && verb.main.lemma().equals("sein")
                && (subject.isNegated()
                        || (subject.determiner == null
                                && clause.all(Chunk.Kind.NOT).anyMatch(not -> not.end == subject.start)))) {
            clause.all(Chunk.Kind.ADJECTIVE)
                    .filter(chunk -> chunk.head.form.equals("vorhanden"))
                    .findFirst()
                    .ifPresent(chunk -> {
                        chunk.kind = Chunk.Kind.VERB;
                        chunk.head.attach(verb.main, "expl");
                        chunk.head.key = "vorhanden+";
                        verb.flags.add(MorphFeatures.Flag.EXISTS);
                    });
        }
    }

    /** Whether the clause is an obligation with no agent, and so generic: "Der Filter muss gereinigt werden". */
    private boolean isGenericObligation() {
        return clause.kind == GermanClause.Kind.MAIN
                && matches(verb.modality, "must|should|may")
                && verb.flags.contains(MorphFeatures.Flag.PASSIVE)
                && !verb.flags.contains(MorphFeatures.Flag.STATE)
                && !isVerbFirst()
                && clause.chunks.stream().noneMatch(Chunk::mayNameAgent);
    }

    private boolean isExistential(ClauseWord finite) {
        return verb.main.lemma().equals("geben")
                && !verb.flags.contains(MorphFeatures.Flag.PASSIVE)
                && !finite.has("Mood=Imp")
                && clause.chunks.stream().anyMatch(chunk -> chunk.head.form.equals("es"))
                && clause.all(Chunk.Kind.PREFIX).findAny().isEmpty()
                && clause.all(Chunk.Kind.PRONOUN)
                        .noneMatch(chunk -> matches(chunk.head.form, "ich|du|er|sie|wir|man|mir|dir|ihm|uns"));
    }

    /** Reads a verb-first clause with no subject as an imperative, or as a possible description: "Fügt eine Zeile ein". */
    private void readWithoutSubject(ClauseWord finite, boolean exclaimed) {
        boolean describes = finite.form.endsWith("t")
                && !exclaimed
                && finite.reading("fin")
                        .filter(reading -> reading.persons().contains("3"))
                        .isPresent();
        if (finite.can("imper") && describes) {
            verb.flags.add(MorphFeatures.Flag.DESCRIBES);
        } else if (finite.can("imper")) {
            verb.tense = MorphFeatures.Mode.IMPERATIVE;
        }
    }

    private void share(GermanClause before) {
        VerbComplex other = requireNonNull(before.verb);
        clause.subject = before.subject;
        verb.flags.add(MorphFeatures.Flag.SAME_SUBJECT);
        verb.tense = other.tense == MorphFeatures.Mode.IMPERATIVE ? other.tense : verb.tense;
        other.flags.stream()
                .filter(flag -> flag == MorphFeatures.Flag.POLITE
                        || flag == MorphFeatures.Flag.GENERIC
                        || flag == MorphFeatures.Flag.THEY)
                .forEach(verb.flags::add);
    }

    private void readPolite(ClauseWord finite, Chunk subject) {
        verb.flags.add(MorphFeatures.Flag.POLITE);
        subject.head.key = "Sie";
        if (subject.head.opens) {
            verb.flags.add(MorphFeatures.Flag.THEY);
        }
        boolean stative = verb.lexicon.list("no-orders").contains(finite.form) && !finite.opens;
        if (clause.kind == GermanClause.Kind.MAIN
                && subject.start == finite.at + 1
                && !asked
                && verb.auxiliaries.isEmpty()
                && verb.tense == MorphFeatures.Mode.PRESENT
                && !stative
                && !verb.flags.contains(MorphFeatures.Flag.CONDITIONAL)
                && !matches(finite.form, "sind|möchten|wollen|können|müssen")) {
            verb.tense = MorphFeatures.Mode.IMPERATIVE;
        }
    }

    /** Marks the clause as negated if it has "nicht", "kein" or a negative word such as "niemand". */
    void findNegation() {
        for (Chunk chunk : clause.chunks) {
            ClauseWord word = chunk.head;
            boolean direct = verb.main.equals(word.head) || verb.complements.contains(word.head);
            boolean none = (chunk.is(Chunk.Kind.PRONOUN) || (word.relation.equals("dep") && !word.capital))
                    && word.form.startsWith("kein");
            if (direct && chunk.is(Chunk.Kind.NOT)) {
                word.attach(verb.main, "advmod:neg");
            } else if (direct && chunk.isNegated()) {
                negateBy(chunk, requireNonNull(chunk.determiner));
            } else if (direct
                    && word.form.equals("weder")
                    && clause.chunks.stream().noneMatch(other -> other.head.key.equals("weder"))) {
                // The matching "noch" opens another clause, so "weder" simply negates this verb.
                word.readAs("PART").attach(verb.main, "advmod:neg");
                word.key = "nicht";
            } else if (direct && (word.is(NEGATIVE) || none)) {
                word.flags.add(MorphFeatures.Flag.NEGATIVE);
            } else {
                continue;
            }
            verb.flags.add(MorphFeatures.Flag.NEGATED);
        }
        // A clause after "noch" that has its own finite verb is negated like the one before it.
        if (clause.edges.stream().anyMatch(edge -> edge.head.key.equals("weder"))
                && clause.all(Chunk.Kind.VERB).anyMatch(chunk -> chunk.head.equals(verb.finite))) {
            verb.flags.add(MorphFeatures.Flag.NEGATED);
        }
        // In a negated clause "mehr" means "any more", which is translated like "schon".
        clause.all(Chunk.Kind.ADVERB, Chunk.Kind.PRONOUN)
                .filter(chunk -> chunk.head.form.equals("mehr")
                        && verb.flags.contains(MorphFeatures.Flag.NEGATED)
                        && clause.chunks.stream()
                                .noneMatch(other -> other.preposition != null && other.preposition.form.equals("als")))
                .forEach(chunk -> chunk.head.key = "schon");
    }

    /** Turns "kein" into the verb's "nicht", except after a preposition or at the start of a clause, where it stays a word. */
    private void negateBy(Chunk chunk, ClauseWord none) {
        if (chunk.is(Chunk.Kind.PREPOSITIONAL)
                || (chunk.equals(clause.chunks.get(0))
                        && verb.finite != null
                        && !verb.flags.contains(MorphFeatures.Flag.EXISTS))) {
            none.flags.add(MorphFeatures.Flag.NEGATIVE);
            return;
        }
        none.readAs("PART").attach(verb.main, "advmod:neg");
        none.key = "nicht";
        chunk.head.flags.add(MorphFeatures.Flag.NEGATED);
    }

    /** Gives the verbs their {@link MorphFeatures}, once the clause's subject and negation are known. */
    void assignFeatures() {
        Chunk subject = clause.subject;
        clause.opener()
                .map(opener -> opener.form)
                .ifPresent(form -> verb.flags.addAll(
                        matches(form, "um|damit")
                                ? Set.of(MorphFeatures.Flag.PURPOSE)
                                : form.equals("ohne")
                                        ? Set.of(MorphFeatures.Flag.WITHOUT)
                                        : form.equals("indem") ? Set.of(MorphFeatures.Flag.MEANS) : Set.of()));
        if (clause.joinedTo != null
                && clause.joinedTo.verb != null
                && clause.joinedTo.verb.flags.contains(MorphFeatures.Flag.MEANS)
                && clause.opener().isEmpty()) {
            verb.flags.add(MorphFeatures.Flag.MEANS);
        }
        if (clause.kind != GermanClause.Kind.MAIN) {
            verb.flags.add(MorphFeatures.Flag.SUBORDINATE);
        }
        readSupposition();
        // A clause with a passive, a negation or a modal cannot become a participle, so "indem" needs a conjunction.
        clause.opener()
                .filter(opener -> opener.form.equals("indem")
                        && (verb.flags.contains(MorphFeatures.Flag.PASSIVE)
                                || verb.flags.contains(MorphFeatures.Flag.NEGATED)
                                || verb.modal != null))
                .ifPresent(opener -> opener.key = "indem-satz");
        boolean polite = verb.flags.contains(MorphFeatures.Flag.POLITE);
        boolean imperative = verb.tense == MorphFeatures.Mode.IMPERATIVE;
        boolean plural = verb.flags.contains(MorphFeatures.Flag.JOINTLY) || (!polite && isPlural(imperative));
        String number = verb.tense == MorphFeatures.Mode.INFINITIVE ? "" : plural ? "plur" : "sing";
        String person = number.isEmpty()
                ? ""
                : verb.flags.contains(MorphFeatures.Flag.JOINTLY)
                        ? "1"
                        : polite || imperative ? "2" : subject == null ? "3" : subject.person();
        String pronoun = subject == null || !subject.is(Chunk.Kind.PRONOUN) ? "" : subject.head.form;
        String gender = verb.tense != MorphFeatures.Mode.PAST
                ? ""
                : pronoun.equals("sie") && !plural && !polite ? "fem" : matches(pronoun, "es|das") ? "neut" : "";
        MorphFeatures.Mode mode = verb.mode();
        boolean bare = mode == MorphFeatures.Mode.INFINITIVE || mode == MorphFeatures.Mode.PASSIVE;
        verb.main.morph = new MorphFeatures(
                mode,
                mode == MorphFeatures.Mode.INFINITIVE ? "" : number,
                bare ? "" : person,
                bare ? "" : gender,
                verb.modality,
                verb.tense,
                Set.of());
        verb.main.flags.addAll(verb.flags);
        verb.auxiliaries.forEach(auxiliary -> auxiliary.morph = new MorphFeatures(
                auxiliary.equals(verb.modal) || verb.modal == null ? verb.tense : MorphFeatures.Mode.INFINITIVE,
                number,
                person,
                gender,
                ""));
        for (ClauseWord complement : verb.complements) {
            complement.morph = complement.has("VerbForm=Part")
                    ? MorphFeatures.of(MorphFeatures.Mode.PASSIVE)
                    : new MorphFeatures(
                            MorphFeatures.Mode.INFINITIVE, "", "", "", "", MorphFeatures.Mode.INFINITIVE, Set.of());
        }
    }

    /** Makes the "sollte" of a condition an auxiliary, since it expresses no obligation there. */
    private void readSupposition() {
        ClauseWord modal = verb.finite;
        if (modal != null
                && verb.auxiliaries.contains(modal)
                && modal.form.startsWith("sollte")
                && (verb.flags.contains(MorphFeatures.Flag.IF)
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
            verb.flags.remove(MorphFeatures.Flag.CONDITIONAL);
            verb.tense = matches(verb.main.lemma(), "sein|haben") || verb.flags.contains(MorphFeatures.Flag.STATE)
                    ? MorphFeatures.Mode.PRESENT
                    : MorphFeatures.Mode.FUTURE;
        }
    }

    /** Whether the clause opens with an expletive "es", and has its real subject later. */
    private boolean opensWithExpletive() {
        if (!clause.chunks.get(0).head.form.equals("es") || verb.flags.contains(MorphFeatures.Flag.PASSIVE)) {
            return clause.chunks.get(0).head.form.equals("es");
        }
        if (verb.isCopula()) {
            return clause.all(Chunk.Kind.ADJECTIVE).findAny().isPresent()
                    && clause.all(Chunk.Kind.NOMINAL).findAny().isPresent();
        }
        return verb.auxiliaries.isEmpty()
                && !matches(verb.main.lemma(), "haben|enthalten|machen|brauchen|zeigen")
                && clause.all(Chunk.Kind.NOMINAL)
                        .anyMatch(chunk -> chunk.canBe("nom")
                                && (chunk.determiner == null || matches(chunk.determiner.form, "k?eine?")));
    }

    private boolean isPlural(boolean imperative) {
        Chunk subject = clause.subject;
        ClauseWord finite = verb.finite;
        if (verb.flags.contains(MorphFeatures.Flag.EXISTS) && subject != null) {
            return !subject.canBe("sing");
        }
        if (finite == null || imperative) {
            return finite != null && matches(finite.form, ".*t|seid");
        }
        return (subject != null && matches(subject.head.form, "ihr|wir"))
                || !finite.inflection("fin").meets(Inflection.of("sing"));
    }

    /** Whether a verb-first clause after a comma has no subject of its own, and agrees with that of the clause before. */
    private boolean continuesSubject() {
        GermanClause before = clause.host;
        Chunk subject = clause.subject;
        if (before == null
                || before.verb == null
                || before.verb.finite == null
                || before.subject == null
                || verb.finite == null
                || clause.hasClauseInFront
                || !isVerbFirst()
                || before.verb.flags.contains(MorphFeatures.Flag.IF)) {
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
                                && verb.auxiliaries.isEmpty()
                                && !verb.isCopula()));
    }
}
