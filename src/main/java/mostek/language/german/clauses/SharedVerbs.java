package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;

/** Handles verbs, auxiliaries and modals that span more than one clause. */
final class SharedVerbs {
    private static final Set<MorphFeatures.Flag> SHARED = EnumSet.of(
            MorphFeatures.Flag.PASSIVE,
            MorphFeatures.Flag.STATE,
            MorphFeatures.Flag.CONDITIONAL,
            MorphFeatures.Flag.POLITE,
            MorphFeatures.Flag.GENERIC);

    private SharedVerbs() {}

    /** Reads "es ist möglich, … zu" and the like as one clause with a modal, and "würde gern" as "möchte". */
    static void joinModalPhrases(List<GermanClause> clauses, Lexicon lexicon) {
        for (GermanClause clause : List.copyOf(clauses)) {
            GermanClause host = clause.host;
            VerbComplex verb = clause.verb;
            if (verb != null
                    && verb.modal == null
                    && verb.flags.contains(MorphFeatures.Flag.CONDITIONAL)
                    && !verb.auxiliaries.isEmpty()
                    && verb.auxiliaries.get(0).lemma().equals("werden")) {
                clause.all(Chunk.Kind.ADVERB, Chunk.Kind.ADJECTIVE)
                        .filter(chunk -> matches(chunk.head.form, "gerne?"))
                        .findFirst()
                        .ifPresent(gladly -> {
                            ClauseWord would = verb.auxiliaries.remove(0);
                            verb.becomeModal(would, "want");
                            would.key = "wollen";
                            would.light = false;
                            gladly.head.light = true;
                            gladly.head.key = "gern+";
                        });
            } else if (verb != null
                    && host != null
                    && host.verb != null
                    && clause.kind == GermanClause.Kind.INFINITIVE
                    && clause.opener().isEmpty()
                    && clause.joinedTo == null
                    && host.verb.main.lemma().equals("sein")
                    && host.verb.auxiliaries.isEmpty()
                    && host.chunks.stream().anyMatch(chunk -> chunk.head.form.equals("es"))) {
                host.all(Chunk.Kind.ADJECTIVE)
                        .filter(chunk -> lexicon.groupOf(chunk.head.form).startsWith("modal-"))
                        .findFirst()
                        .ifPresent(adjective -> merge(
                                clauses,
                                clause,
                                adjective,
                                lexicon.groupOf(adjective.head.form).substring("modal-".length())));
            }
        }
    }

    private static void merge(List<GermanClause> clauses, GermanClause infinitive, Chunk adjective, String modality) {
        GermanClause host = requireNonNull(infinitive.host);
        VerbComplex verb = requireNonNull(host.verb);
        VerbComplex inner = requireNonNull(infinitive.verb);
        Chunk expletive = host.chunks.stream()
                .filter(chunk -> chunk.head.form.equals("es"))
                .findFirst()
                .orElseThrow();
        Stream.concat(
                        Stream.of(verb.main, expletive.head),
                        infinitive.edges.stream().limit(1).map(edge -> edge.head))
                .forEach(word -> {
                    word.relation = word.isPunctuation() ? "expl:comma" : word.equals(expletive.head) ? "expl" : "aux";
                    word.light = true;
                    verb.auxiliaries.add(word);
                });
        verb.main.key = "sein+";
        verb.becomeModal(adjective.head, modality);
        adjective.head.key = modality.equals("can") ? "können" : modality.equals("may") ? "dürfen" : "müssen";
        adjective.kind = Chunk.Kind.VERB;
        expletive.kind = Chunk.Kind.VERB;
        verb.main = inner.main;
        verb.auxiliaries.addAll(inner.auxiliaries);
        verb.complements.addAll(inner.complements);
        verb.flags.addAll(inner.flags);
        verb.flags.add(MorphFeatures.Flag.GENERIC);
        verb.finite = null;
        host.chunks.addAll(infinitive.chunks);
        infinitive.edges.stream().skip(1).forEach(host.edges::add);
        clauses.remove(infinitive);
        for (GermanClause other : clauses) {
            other.host = infinitive.equals(other.host) ? host : other.host;
            other.joinedTo = infinitive.equals(other.joinedTo) ? host : other.joinedTo;
        }
    }

    /** Lets coordinated verbs share the finite auxiliary of the first, and the auxiliaries that follow the last. */
    static void shareAuxiliaries(List<GermanClause> clauses) {
        for (int at = clauses.size() - 1; at >= 0; at--) {
            GermanClause clause = clauses.get(at);
            GermanClause before = clause.joinedTo;
            if (before != null
                    && before.verb != null
                    && clause.verb != null
                    && !clause.verb.auxiliaries.isEmpty()
                    && (clause.kind != GermanClause.Kind.MAIN || clause.verb.finite == null)) {
                shareBackwards(clause, before);
            }
        }
        for (GermanClause clause : clauses) {
            GermanClause before = clause.joinedTo;
            VerbComplex verb = clause.verb;
            if (before == null || before.verb == null || verb == null) {
                continue;
            }
            if (before.chunks.size() == 1
                    && verb.tense == MorphFeatures.Mode.IMPERATIVE
                    && verb.flags.contains(MorphFeatures.Flag.POLITE)) {
                // In "Öffnen oder schließen Sie", both verbs are polite imperatives.
                before.verb.tense = verb.tense;
                before.verb.flags.add(MorphFeatures.Flag.POLITE);
            } else if (verb.finite == null
                    && verb.auxiliaries.isEmpty()
                    && !verb.flags.contains(MorphFeatures.Flag.ELLIPTIC)) {
                verb.tense = before.verb.tense;
                verb.modality = before.verb.modality;
                verb.finite = before.verb.finite;
                verb.flags.add(MorphFeatures.Flag.SHARED);
                before.verb.flags.stream().filter(SHARED::contains).forEach(verb.flags::add);
                clause.subject = before.subject;
            } else if (clause.kind != GermanClause.Kind.MAIN
                    && (clause.subject == null
                            || (before.subject != null
                                    && before.subject.is(Chunk.Kind.PRONOUN)
                                    && !clause.subject.is(Chunk.Kind.PRONOUN)
                                    && !verb.flags.contains(MorphFeatures.Flag.PASSIVE)
                                    && !verb.isCopula()
                                    && clause.subject.canBe("acc")))) {
                clause.subject = before.subject;
                before.verb.flags.stream()
                        .filter(flag -> flag == MorphFeatures.Flag.POLITE)
                        .forEach(verb.flags::add);
            }
        }
    }

    private static void shareBackwards(GermanClause clause, GermanClause before) {
        VerbComplex verb = requireNonNull(clause.verb);
        VerbComplex first = requireNonNull(before.verb);
        boolean participle = verb.main.has("VerbForm=Part");
        boolean lacks = first.main.can(participle ? "participle" : "inf")
                && !first.flags.contains(MorphFeatures.Flag.PASSIVE)
                && (first.auxiliaries.isEmpty() || (participle && first.modal != null));
        if (!lacks
                || (clause.subject != null
                        && clause.subject.is(Chunk.Kind.PRONOUN)
                        && matches(clause.subject.head.form, "ich|du|er|wir|man"))) {
            return;
        }
        first.main.readAs("VERB", participle ? "participle" : "inf");
        first.auxiliaries.addAll(verb.auxiliaries);
        verb.flags.stream()
                .filter(flag -> flag != MorphFeatures.Flag.POLITE && SHARED.contains(flag))
                .forEach(first.flags::add);
        if (verb.finite != null) {
            first.finite = verb.finite;
            first.tense = verb.tense;
        }
        if (verb.modal != null) {
            first.modal = verb.modal;
            first.modality = verb.modality;
        }
        verb.auxiliaries.clear();
        verb.finite = null;
        verb.modal = null;
    }

    /** Reads a second prefix as a whole verb, as in "Schalten Sie es aus und wieder ein". */
    static void completePrefixes(List<Chunk> chunks) {
        ClauseWord verb = null;
        boolean joined = false;
        for (int at = 0; at < chunks.size(); at++) {
            Chunk chunk = chunks.get(at);
            if (verb != null && opensInsertion(chunks, at)) {
                while (at + 1 < chunks.size() && !chunks.get(at + 1).is(Chunk.Kind.COMMA, Chunk.Kind.STOP)) {
                    at++;
                }
                joined = false;
            } else if (chunk.is(Chunk.Kind.VERB, Chunk.Kind.STOP, Chunk.Kind.OPENER)) {
                verb = chunk.is(Chunk.Kind.VERB) && chunk.head.canBeFinite() ? chunk.head : null;
                joined = false;
            } else if (verb != null && joined && chunk.is(Chunk.Kind.PREFIX)) {
                chunk.head.readAsPrefixed(verb);
                chunk.kind = Chunk.Kind.VERB;
            }
            joined |=
                    at > 0 && chunk.is(Chunk.Kind.JOINER) && chunks.get(at - 1).is(Chunk.Kind.PREFIX);
        }
    }

    /** Whether a subordinate clause starts here. One may stand between a verb and its prefixes. */
    private static boolean opensInsertion(List<Chunk> chunks, int at) {
        return at > 0
                && chunks.get(at - 1).is(Chunk.Kind.COMMA)
                && (chunks.get(at).is(Chunk.Kind.OPENER) || chunks.get(at).relative != null);
    }
}
