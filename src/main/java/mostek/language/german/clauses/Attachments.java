package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;

/** Attaches the chunks of a clause that depend on each other and not on its verb: genitives, conjuncts and degree words. */
final class Attachments {
    private final GermanClause clause;
    private final Lexicon lexicon;
    private final List<Chunk> free;

    Attachments(GermanClause clause, Lexicon lexicon) {
        this.clause = clause;
        this.lexicon = lexicon;
        free = new ArrayList<>(clause.chunks);
    }

    /** Makes the attachments, and returns the chunks that still have no head. */
    List<Chunk> join() {
        Optional<Chunk> bracket =
                clause.all(Chunk.Kind.VERB).findFirst().filter(any -> clause.kind == GermanClause.Kind.MAIN);
        for (int at = 1; at < clause.chunks.size(); at++) {
            int position = at;
            joinToNoun(
                    at,
                    bracket.filter(verb -> verb.start > clause.chunks.get(position).start
                                    && (verb.head.canBeFinite()
                                            && !verb.equals(clause.chunks.get(clause.chunks.size() - 1))))
                            .isPresent());
        }
        for (int at = 0; at + 1 < clause.chunks.size(); at++) {
            joinToNext(clause.chunks.get(at), clause.chunks.get(at + 1), at);
        }
        int last = clause.chunks.size() - 1;
        if (last > 1
                && clause.verb != null
                && clause.chunks.get(last).is(Chunk.Kind.NOT)
                && clause.chunks.get(last - 1).is(Chunk.Kind.JOINER)) {
            // In "ob es läuft oder nicht", "nicht" is a second conjunct, and does not negate the verb.
            attach(clause.chunks.get(last - 1), clause.chunks.get(last).head, "cc");
            attach(clause.chunks.get(last), clause.verb.main, "conj");
            clause.chunks.get(last).kind = Chunk.Kind.OTHER;
        }
        return free;
    }

    private void attach(Chunk chunk, ClauseWord above, String relation) {
        chunk.head.attach(above, relation);
        free.remove(chunk);
    }

    private static boolean hasNoun(Chunk chunk) {
        return chunk.is(Chunk.Kind.NOMINAL, Chunk.Kind.PREPOSITIONAL)
                && (NounPhrases.isNoun(chunk.head) || chunk.head.token.tag().equals("NOUN"));
    }

    /**
     * Attaches a chunk to the noun or conjunct before it. Chunks {@code inFront} of a main clause's finite verb form
     * one phrase.
     */
    private void joinToNoun(int at, boolean inFront) {
        Chunk chunk = clause.chunks.get(at);
        Chunk before = clause.chunks.get(at - 1);
        boolean afterNoun = hasNoun(before)
                || (before.is(Chunk.Kind.PRONOUN, Chunk.Kind.PREPOSITIONAL)
                        && matches(before.head.form, "ein(e[mnrs]?|s)|einige|viele|jede[mnrs]?|alle|kein(e[mnrs]?|s)"));
        if (chunk.is(Chunk.Kind.PRONOUN)
                && matches(chunk.head.form, "alles?|beide")
                && before.head.form.matches(chunk.head.form.equals("alles") ? "das|dies" : "wir|ihr|sie|uns|euch")) {
            attach(chunk, before.head, "det");
        } else if (chunk.is(Chunk.Kind.NOMINAL)
                && afterNoun
                && chunk.canBe("gen")
                && !chunk.isLabel()
                && (chunk.determiner != null
                        ? inFront || !chunk.canBe("nom") || hasNominativeBefore(at)
                        : chunk.end - chunk.start > 1 && !chunk.canBe("acc"))) {
            chunk.narrow("gen");
            attach(chunk, before.head, "nmod");
        } else if (chunk.preposition != null && afterNoun && (inFront || belongsToNoun(chunk, before, at))) {
            attach(chunk, before.head, "nmod");
        } else if (at > 1 && !chunk.is(Chunk.Kind.VERB) && !precedesConjunct(at)) {
            int joiner = precedesConjunct(at - 1) ? at - 2 : at - 1;
            Chunk between = clause.chunks.get(joiner);
            if (between.is(Chunk.Kind.JOINER, Chunk.Kind.COMMA) || (between.head.form.equals("/") && hasNoun(chunk))) {
                coordinate(at, joiner);
            }
        }
    }

    private boolean belongsToNoun(Chunk phrase, Chunk noun, int at) {
        ClauseWord preposition = requireNonNull(phrase.preposition);
        VerbComplex verb = clause.verb;
        boolean isReport = verb != null && verb.flags.contains(MorphFeatures.Flag.ELLIPTIC);
        // In "vom Fachmann prüfen lassen" and "vom Benutzer abgebrochen", the phrase is the agent.
        boolean mayBeAgent = matches(preposition.form, "vo[nm]")
                && (phrase.determiner != null || preposition.form.equals("vom"))
                && verb != null
                && (verb.main.lemma().equals("lassen")
                        || (isReport && lexicon.list("person-endings").stream().anyMatch(phrase.head.form::endsWith)));
        boolean afterDuration = noun.start < noun.head.at - 1
                && noun.preposition != null
                && !noun.canBe("sing")
                && noun.isTime(lexicon);
        boolean isDuration =
                preposition.form.equals("für") && !phrase.canBe("sing") && phrase.isTime(lexicon) && verb != null;
        return !mayBeAgent
                && !afterDuration
                && !isDuration
                && ((at == 1 && isReport && !lexicon.list("causes").contains(preposition.form))
                        || preposition.form.equals("von")
                        || phrase.head.parsedHead == noun.head.at);
    }

    private boolean hasNominativeBefore(int at) {
        return (clause.chunks.subList(0, at).stream()
                                .anyMatch(chunk -> chunk.isNominal() && chunk.canBe("nom") && chunk.relative == null)
                        && clause.chunks
                                .get(0)
                                .is(Chunk.Kind.NOMINAL, Chunk.Kind.PRONOUN, Chunk.Kind.OPENER, Chunk.Kind.VERB))
                || clause.chunks.get(at).head.parsedHead == clause.chunks.get(at - 1).head.at;
    }

    /** Whether the chunk is an adverb between a conjunction and its conjunct, as in "sondern auch". */
    private boolean precedesConjunct(int at) {
        return at > 1
                && at + 1 < clause.chunks.size()
                && matches(clause.chunks.get(at).head.form, "auch|dann|sogar|danach")
                && clause.chunks.get(at - 1).is(Chunk.Kind.JOINER)
                && !clause.chunks.get(at + 1).is(Chunk.Kind.VERB);
    }

    private void coordinate(int at, int joinerAt) {
        Chunk chunk = clause.chunks.get(at);

        Chunk best = null;
        for (int i = joinerAt - 1;
                i >= 0 && best == null && !clause.chunks.get(i).is(Chunk.Kind.VERB);
                i--) {
            Chunk other = clause.chunks.get(i);
            boolean alike = chunk.kind == other.kind
                    || (chunk.isNominal() && (other.isNominal() || other.is(Chunk.Kind.PREPOSITIONAL)));
            best = alike
                            && other.inflection
                                    .caseOnly()
                                    .meets(chunk.determiner == null ? Inflection.ANY : chunk.inflection)
                            && !(other.is(Chunk.Kind.PRONOUN) && i < joinerAt - 1)
                    ? other
                    : null;
        }
        if (best != null) {
            chunk.inflection = chunk.inflection.narrowedBy(best.inflection.caseOnly());
            int from = clause.chunks.get(joinerAt - 1).is(Chunk.Kind.COMMA) ? joinerAt - 1 : joinerAt;
            clause.chunks
                    .subList(from, at)
                    .forEach(each -> attach(each, chunk.head, GrammaticalRoles.looseRelation(each)));
            if (chunk.preposition != null
                    && best.preposition != null
                    && chunk.preposition.form.equals(best.preposition.form)
                    && free.contains(best)
                    && clause.chunks.indexOf(best) > 0) {
                // With the preposition repeated, the verb governs each phrase by itself.
                return;
            }
            boolean named = chunk.is(Chunk.Kind.NOMINAL)
                    && chunk.determiner == null
                    && chunk.last.equals(chunk.head)
                    && best.last.flags.contains(MorphFeatures.Flag.LABEL);
            ClauseWord partner = named ? best.last : best.head;
            attach(chunk, partner.relation.equals("conj") ? requireNonNull(partner.head) : partner, "conj");
            if (named) {
                chunk.head.flags.add(MorphFeatures.Flag.LABEL);
            }
        }
    }

    private void joinToNext(Chunk chunk, Chunk next, int at) {
        if (chunk.is(Chunk.Kind.NOMINAL) && next.head.form.equals("lang") && chunk.isTime(lexicon)) {
            // In "fünf Sekunden lang", "lang" adds nothing to the accusative, so it needs no translation.
            attach(next, chunk.head, "expl");
            next.kind = Chunk.Kind.OTHER;
            next.head.key = "lang+";
        }
        if (chunk.is(Chunk.Kind.ADJECTIVE)
                && next.preposition != null
                && free.contains(next)
                && clause.verb != null
                && !clause.verb.isCopula()
                && lexicon.governedBy(chunk.head.form).contains(next.preposition.lemma())) {
            // In "abhängig vom Modell", the adjective governs the phrase.
            attach(next, chunk.head, "obl");
        }
        boolean degree = chunk.is(Chunk.Kind.ADVERB, Chunk.Kind.ADJECTIVE)
                && (lexicon.groupOf(chunk.head.form).equals("degree") || matches(chunk.head.form, "fast|nahezu"))
                && next.is(Chunk.Kind.ADJECTIVE, Chunk.Kind.ADVERB);
        if (chunk.head.form.equals("auch")
                && next.is(Chunk.Kind.NOT)
                && at > 0
                && at + 2 < clause.chunks.size()
                && clause.chunks.get(at - 1).is(Chunk.Kind.COMMA)
                && clause.chunks.get(at + 2).is(Chunk.Kind.PREPOSITIONAL)) {
            // In "nicht öffnen, auch nicht nach Gebrauch", the second "nicht" only repeats the first.
            attach(next, chunk.head, "expl");
            attach(chunk, clause.chunks.get(at + 2).head, "advmod");
            next.kind = Chunk.Kind.OTHER;
            next.head.key = "nicht+";
            chunk.head.key = "sogar";
        }
        boolean contrast = chunk.is(Chunk.Kind.NOT)
                && !next.is(Chunk.Kind.VERB)
                && (matches(next.head.form, "nur|immer|überall")
                        || (at == 0 && clause.verb != null && clause.verb.finite != null)
                        || (at > 0 && clause.chunks.get(at - 1).is(Chunk.Kind.COMMA, Chunk.Kind.JOINER)));
        boolean focus = chunk.is(Chunk.Kind.ADVERB, Chunk.Kind.OTHER)
                && matches(chunk.head.form, "nur|sogar|etwa|fast|mindestens|höchstens|sowohl|entweder")
                && (next.isNominal() || next.is(Chunk.Kind.PREPOSITIONAL));
        if (free.contains(chunk) && (degree || contrast || focus)) {
            attach(chunk, next.head, "advmod");
        }
    }
}
