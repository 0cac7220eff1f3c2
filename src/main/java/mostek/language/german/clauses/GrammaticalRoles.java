package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Reading;
import mostek.language.synthesis.MorphFeatures;
import org.jspecify.annotations.Nullable;

/** Finds the subject, objects and predicate of one clause, and attaches each remaining chunk to its head. */
final class GrammaticalRoles {
    private static final Set<String> SUBJECTS = Set.of("ich", "du", "er", "wir", "man", "wer");
    private static final Map<String, String> OWN_OBJECTS =
            Map.of("mich", "ich", "mir", "ich", "dich", "du", "dir", "du", "uns", "wir", "euch", "ihr");

    private final GermanClause clause;
    private final Lexicon lexicon;
    private final List<Chunk> free;

    GrammaticalRoles(GermanClause clause, Lexicon lexicon) {
        this.clause = clause;
        this.lexicon = lexicon;
        free = new Attachments(clause, lexicon).join();
    }

    private void attach(Chunk chunk, ClauseWord above, String relation) {
        chunk.head.attach(above, relation);
        free.remove(chunk);
    }

    private boolean isReflexive(Chunk chunk) {
        return chunk.is(Chunk.Kind.PRONOUN) && chunk.head.form.equals("sich");
    }

    private List<Chunk> nominals() {
        return free.stream()
                .filter(chunk -> chunk.isNominal() && !isReflexive(chunk) && !chunk.equals(clause.subject))
                .toList();
    }

    /** Chooses the subject: of the phrases that agree with the verb, the most certain nominative, and in a tie the first. */
    Optional<Chunk> subjectOf(ClauseWord finite, boolean existential) {
        String persons = finite.reading("fin").map(Reading::persons).orElse("");
        Inflection verb = finite.numberInThirdPerson();
        List<Chunk> fitting = nominals().stream()
                .filter(chunk -> chunk.canBe("nom") && (persons.isEmpty() || persons.contains(chunk.person())))
                .filter(chunk ->
                        chunk.inflection.narrowedBy(Inflection.of("nom")).meets(verb)
                                || !chunk.person().equals("3")
                                || isJoined(chunk)
                                || matches(chunk.head.form, "das|dies|es")
                                || (chunk.determiner == null
                                        && chunk.is(Chunk.Kind.NOMINAL)
                                        && chunk.head.inflection("noun").meets(verb)))
                .filter(chunk -> !existential || !chunk.head.form.equals("es"))
                .toList();
        return fitting.stream().min(Comparator.comparingInt(chunk -> subjectPenalty(chunk, verb)));
    }

    private boolean isJoined(Chunk chunk) {
        return clause.chunks.stream()
                .anyMatch(other -> chunk.head.equals(other.head.head) && other.head.relation.equals("conj"));
    }

    /** Ranks a candidate for the subject: 0 for a certain nominative such as "ich", and more for a less likely one. */
    private int subjectPenalty(Chunk chunk, Inflection verb) {
        if (chunk.head.form.equals("wer")
                && isCopular()
                && clause.all(Chunk.Kind.ADJECTIVE).findAny().isEmpty()
                && nominals().stream().anyMatch(other -> !other.equals(chunk) && other.canBe("nom"))) {
            return 6;
        }
        if (chunk.is(Chunk.Kind.PRONOUN) && chunk.head.is(SUBJECTS)) {
            return 0;
        }
        if (!chunk.inflection.meets(verb)
                && chunk.is(Chunk.Kind.PRONOUN)
                && chunk.person().equals("3")) {
            return isCopular() ? 3 : 9;
        }
        if (chunk.head.form.equals("sie") || (chunk.relative == null && chunk.head.form.equals("ihr"))) {
            boolean afterRelative = clause.chunks.get(0).relative != null
                    && !clause.chunks.get(0).canBe("acc", "dat");
            return chunk.head.capital
                    ? 1
                    : afterRelative
                                    || nominals().stream()
                                            .anyMatch(other -> other.start < chunk.start
                                                    && other.is(Chunk.Kind.NOMINAL)
                                                    && other.canBe("nom"))
                            ? 5
                            : 2;
        }
        boolean time = chunk.isTime(lexicon) && chunk.canBe("acc") && nominals().size() > 1;
        boolean askedFor = chunk.asks
                && chunk.canBe("acc")
                && nominals().stream()
                        .anyMatch(other -> !other.equals(chunk)
                                && (chunk.head.form.equals("was")
                                        || (other.determiner != null && !matches(other.determiner.form, "k?ein.*"))));
        return time || askedFor ? 6 : (!chunk.canBe("acc") && !isCopular()) ? 2 : 4;
    }

    private boolean isCopular() {
        return clause.verb != null && clause.verb.isCopula();
    }

    /** Builds the tree of a verbless fragment and returns its head, which is the first noun phrase or adjective. */
    ClauseWord headOfFragment() {
        // With no verb to belong to, "bereit" and "frei" are adjectives.
        for (Chunk chunk : free) {
            if (chunk.is(Chunk.Kind.PREFIX) && chunk.head.can("bare")) {
                chunk.kind = Chunk.Kind.ADJECTIVE;
                chunk.head.readAs("ADJ", "bare");
            }
        }
        if (free.size() > 1
                && free.get(0).asks
                && free.get(0).is(Chunk.Kind.ADJECTIVE)
                && free.get(1).isNominal()) {
            // In "je höher die Drehzahl", the adjective agrees with the noun after it.
            attach(free.get(0), free.get(1).head, "amod");
        }
        Chunk head = free.stream()
                .filter(chunk -> chunk.isNominal() || chunk.is(Chunk.Kind.ADJECTIVE))
                .findFirst()
                .orElse(free.get(0));
        if (head.isNominal()) {
            head.narrow("nom");
        }
        // With no verb to negate, "kein" needs a translation of its own.
        free.stream()
                .filter(Chunk::isNegated)
                .forEach(chunk -> requireNonNull(chunk.determiner).flags.add(MorphFeatures.Flag.LIMITING));
        free.remove(head);
        // In "Akku fast leer", the adjective is predicated of the noun, and the adverbs before it modify the adjective.
        int state = free.size() - 1;
        while (state >= 0
                && !(free.get(state).is(Chunk.Kind.ADJECTIVE)
                        && free.get(state).start > head.start
                        && head.is(Chunk.Kind.NOMINAL))) {
            state--;
        }
        if (state >= 0) {
            Chunk adjective = free.get(state);
            for (int at = state - 1;
                    at >= 0
                            && free.get(at).start > head.start
                            && free.get(at).is(Chunk.Kind.ADVERB, Chunk.Kind.ADJECTIVE, Chunk.Kind.NOT);
                    at--) {
                attach(free.get(at), adjective.head, "advmod");
            }
            attach(adjective, head.head, "acl");
        }
        List.copyOf(free).forEach(chunk -> attach(chunk, head.head, looseRelation(chunk)));
        return head.head;
    }

    static String looseRelation(Chunk chunk) {
        return switch (chunk.kind) {
            case PREPOSITIONAL -> "obl";
            case NOMINAL, PRONOUN -> "dep";
            case JOINER -> "cc";
            case CLAUSE -> "advcl";
            case OPENER, ZU -> "mark";
            case COMMA, STOP -> "punct";
            case OTHER -> chunk.head.isPunctuation() ? "punct" : "dep";
            default -> "advmod";
        };
    }

    void assign(VerbComplex verb) {
        ClauseWord main = verb.main;
        free.removeIf(chunk -> chunk.is(Chunk.Kind.VERB));
        verb.auxiliaries.forEach(auxiliary -> auxiliary.head = main);
        ClauseWord last = main;
        for (ClauseWord complement : verb.complements) {
            complement.attach(last, "xcomp");
            last = complement;
        }
        if (clause.subject == null
                && (verb.flags.contains(MorphFeatures.Flag.ELLIPTIC)
                        || (verb.finite != null && verb.flags.contains(MorphFeatures.Flag.PASSIVE)))) {
            // A passive has no object, so its noun is the subject even where the number was misread.
            clause.subject = nominals().stream()
                    .filter(chunk -> chunk.canBe("nom", "acc"))
                    .findFirst()
                    .orElse(null);
        }
        Chunk subject = clause.subject;
        if (subject != null && free.contains(subject)) {
            subject.narrow("nom");
            if (verb.finite != null
                    && subject.person().equals("3")
                    && !isJoined(subject)
                    && !verb.flags.contains(MorphFeatures.Flag.EXISTS)) {
                Inflection number = verb.finite.numberInThirdPerson();
                subject.inflection = subject.inflection.meets(number) || subject.determiner != null
                        ? subject.inflection.narrowedBy(number)
                        : subject.head.inflection("noun").narrowedBy(number);
            }
            attach(subject, main, "nsubj");
        }
        boolean lets = main.lemma().equals("lassen") && !last.equals(main) && !commissions(main, last);
        ClauseWord taker = verb.isCopula() || last.has("VerbForm=Part") || lets ? main : last;
        assignParticles(verb, subject);
        assignObjects(verb, taker);
        List.copyOf(free)
                .forEach(chunk -> attach(
                        chunk,
                        lets && chunk.is(Chunk.Kind.PREPOSITIONAL, Chunk.Kind.ADJECTIVE)
                                ? verb.complements.get(verb.complements.size() - 1)
                                : chunk.is(Chunk.Kind.PREPOSITIONAL)
                                                && chunk.start > main.at
                                                && !(main.key.equals("lassen-auftrag") && chunk.mayNameAgent())
                                        ? taker
                                        : main,
                        looseRelation(chunk)));
    }

    /** Attaches a reflexive pronoun, an expletive "es" and "zu" to the verb. */
    private void assignParticles(VerbComplex verb, @Nullable Chunk subject) {
        ClauseWord main = verb.main;
        for (Chunk chunk : List.copyOf(free)) {
            boolean own = subject != null
                    && chunk.is(Chunk.Kind.PRONOUN)
                    && subject.head.form.equals(OWN_OBJECTS.get(chunk.head.form));
            boolean ofImperative = subject == null
                    && verb.tense == MorphFeatures.Mode.IMPERATIVE
                    && chunk.is(Chunk.Kind.PRONOUN)
                    && matches(chunk.head.form, "dich|euch");
            if (isReflexive(chunk) || own || ofImperative) {
                attach(chunk, main, "expl:pv");
                verb.flags.addAll(
                        verb.modal != null && verb.modal.lemma().equals("lassen")
                                ? Set.of()
                                : Set.of(MorphFeatures.Flag.REFLEXIVE));
            } else if (chunk.head.form.equals("es")
                    && (verb.flags.contains(MorphFeatures.Flag.EXISTS)
                            || (subject != null
                                    && lexicon.list("announce-clause").contains(main.lemma()))
                            || (subject != null
                                    && subject.start > chunk.start
                                    && chunk.equals(clause.chunks.get(0))))) {
                attach(chunk, main, "expl");
            } else if (chunk.is(Chunk.Kind.ZU)) {
                attach(
                        chunk,
                        Stream.concat(verb.complements.stream(), Stream.of(main))
                                .filter(each -> each.at == chunk.end)
                                .findFirst()
                                .orElse(main),
                        "mark");
            }
        }
    }

    /** Sets the key of "lassen", and returns true if it means having work done ("reparieren lassen", not "abkühlen lassen"). */
    private boolean commissions(ClauseWord lets, ClauseWord verb) {
        boolean holds = lexicon.list("commissioned").contains(verb.lemma());
        lets.key = holds ? "lassen-auftrag" : "lassen-erlaubnis";
        return holds;
    }

    private void assignObjects(VerbComplex verb, ClauseWord taker) {
        List<Chunk> objects = new ArrayList<>(nominals());
        objects.stream()
                .filter(chunk -> chunk.isTime(lexicon)
                        && !chunk.isNegated()
                        && chunk.canBe("acc")
                        && (chunk.determiner == null
                                ? matches(chunk.attribute, "(letzt|vorig|nächst|vergangen|kommend).*")
                                        || (isCounted(chunk)
                                                && (objects.size() > 1
                                                        || verb.isCopula()
                                                        || verb.flags.contains(MorphFeatures.Flag.PASSIVE)))
                                : !matches(chunk.determiner.form, "d(ie|as|en)|eine?n?") && !verb.isCopula()))
                .toList()
                .forEach(chunk -> {
                    objects.remove(chunk);
                    attach(chunk, verb.main, "obl");
                });
        if (verb.isCopula()) {
            assignPredicate(verb, objects);
        }
        for (int at = objects.size() - 1; at > 0; at--) {
            Chunk before = objects.get(at - 1);
            Chunk chunk = objects.get(at);
            boolean receives = before.canBe("dat") && (before.determiner == null || !before.canBe("acc"));
            if (before.end == chunk.start
                    && before.is(Chunk.Kind.NOMINAL)
                    && chunk.is(Chunk.Kind.NOMINAL)
                    && chunk.determiner == null
                    && !receives) {
                chunk.head.flags.addAll(chunk.head.at == chunk.start ? Set.of(MorphFeatures.Flag.LABEL) : Set.of());
                attach(objects.remove(at), before.head, chunk.head.at == chunk.start ? "appos" : "nmod");
            }
        }
        boolean takesDative = lexicon.governedBy(taker.lemma()).contains("dat");
        boolean intransitive = verb.isCopula() || verb.flags.contains(MorphFeatures.Flag.PASSIVE);
        Optional<Chunk> direct = objects.stream()
                .filter(chunk -> chunk.canBe("acc") && !intransitive)
                .min(Comparator.<Chunk, Boolean>comparing(chunk -> chunk.canBe("dat"))
                        .thenComparing(chunk -> chunk.canBe("dat") ? -chunk.start : chunk.start))
                .filter(chunk ->
                        objects.size() > 1 || !takesDative || !chunk.canBe("dat") || chunk.is(Chunk.Kind.NOMINAL));
        for (Chunk chunk : objects) {
            boolean isDirect = direct.equals(Optional.of(chunk));
            if (isDirect
                    || (chunk.canBe("dat")
                            && !chunk.isLabel()
                            && (chunk.determiner != null || chunk.is(Chunk.Kind.PRONOUN) || chunk.head.can("name")))) {
                chunk.narrow(isDirect ? "acc" : "dat");
                attach(chunk, taker, isDirect ? "obj" : "iobj");
            }
        }
    }

    private void assignPredicate(VerbComplex verb, List<Chunk> objects) {
        Optional<Chunk> noun =
                objects.stream().filter(chunk -> chunk.canBe("nom")).reduce((first, second) -> second);
        noun.or(() -> free.stream()
                        .filter(chunk -> chunk.is(Chunk.Kind.ADJECTIVE)
                                || (chunk.is(Chunk.Kind.ADVERB)
                                        && chunk.head.can("bare")
                                        && !lexicon.list("early").contains(chunk.head.form)))
                        .reduce((first, second) -> second))
                .ifPresent(chunk -> {
                    if (chunk.is(Chunk.Kind.ADVERB)) {
                        chunk.head.readAs("ADJ", "bare");
                    }
                    chunk.narrow("nom");
                    objects.remove(chunk);
                    attach(chunk, verb.main, "pred");
                    // In "ist für Kinder geeignet", it is the adjective that governs the phrase.
                    List.copyOf(free).stream()
                            .filter(phrase -> phrase.is(Chunk.Kind.PREPOSITIONAL)
                                    && !chunk.isNominal()
                                    && !phrase.equals(clause.chunks.get(0))
                                    && (phrase.end == chunk.start
                                            || phrase.start == chunk.end
                                            || isOnlyModifiers(phrase.end, chunk)))
                            .forEach(phrase -> attach(phrase, chunk.head, "obl"));
                });
    }

    private static boolean isCounted(Chunk chunk) {
        return chunk.start < chunk.head.at && !chunk.canBe("sing");
    }

    /** Whether every chunk from a position up to this chunk modifies it, or is a negation. */
    private boolean isOnlyModifiers(int from, Chunk chunk) {
        return from <= chunk.start
                && clause.chunks.stream()
                        .filter(other -> other.start >= from && other.start < chunk.start)
                        .allMatch(other -> chunk.head.equals(other.head.head) || other.is(Chunk.Kind.NOT));
    }
}
