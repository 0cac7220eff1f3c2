package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.corpus.Token;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Reading;
import mostek.language.synthesis.MorphFeatures;
import org.jspecify.annotations.Nullable;

/** The verbs of one clause as a whole: the main verb with its auxiliaries and modal, and the tense and voice that they give. */
final class VerbComplex {
    private static final Map<String, String> MODALS = Map.of(
            "können", "can", "dürfen", "may", "müssen", "must", "sollen", "should", "wollen", "want", "mögen", "want");
    private static final Set<String> AUXILIARIES = Set.of("sein", "haben", "werden");

    final Set<MorphFeatures.Flag> flags = EnumSet.noneOf(MorphFeatures.Flag.class);
    /** The auxiliaries and modals, the finite one first. */
    final List<ClauseWord> auxiliaries = new ArrayList<>();
    /** The infinitives and participles that the main verb takes. */
    final List<ClauseWord> complements = new ArrayList<>();

    ClauseWord main;

    @Nullable
    ClauseWord finite;

    @Nullable
    ClauseWord modal;

    String modality = "";
    MorphFeatures.Mode tense = MorphFeatures.Mode.INFINITIVE;

    final Lexicon lexicon;

    private VerbComplex(ClauseWord first, Lexicon lexicon) {
        main = first;
        this.lexicon = lexicon;
    }

    private static String lemmaOf(ClauseWord verb) {
        return verb.reading("fin", "inf", "participle", "imper")
                .map(Reading::lemma)
                .orElse("");
    }

    static boolean canBeAuxiliary(ClauseWord verb) {
        return AUXILIARIES.contains(lemmaOf(verb)) || MODALS.containsKey(lemmaOf(verb));
    }

    /** Whether the clause has no verbs so far but auxiliaries and modals. */
    static boolean awaitsVerb(GermanClause clause) {
        return clause.all(Chunk.Kind.VERB).allMatch(chunk -> canBeAuxiliary(chunk.head));
    }

    static Optional<VerbComplex> of(GermanClause clause, Lexicon lexicon) {
        dropFalseVerbs(clause);
        endLabelInFront(clause);
        findParticiple(clause);
        List<ClauseWord> verbs = new ArrayList<>(
                clause.all(Chunk.Kind.VERB).map(chunk -> chunk.head).toList());
        if (verbs.isEmpty()) {
            return Optional.empty();
        }
        boolean second = clause.kind == GermanClause.Kind.MAIN && FiniteVerbDetector.isFiniteInFront(clause, verbs);
        // The right verb bracket has its governing verb last, as in "gelesen haben muss", so it is reversed.
        int from = second ? 1 : 0;
        int extraposed = IntStream.range(from + 1, verbs.size())
                .filter(at -> clause.kind != GermanClause.Kind.INFINITIVE
                        && hasZu(verbs.get(at), clause)
                        && (second
                                ? verbs.get(at - 1).can("participle", "inf")
                                : verbs.get(at - 1).can("fin"))
                        && at + 1 == verbs.size())
                .findFirst()
                .orElse(verbs.size());
        Collections.reverse(verbs.subList(from, extraposed));
        VerbComplex whole = new VerbComplex(verbs.get(0), lexicon);
        if (FiniteVerbDetector.isReport(clause, verbs)) {
            whole.readAsReport();
            return Optional.of(whole);
        }
        if (second
                || (clause.kind != GermanClause.Kind.MAIN
                        && clause.kind != GermanClause.Kind.INFINITIVE
                        && verbs.get(0).can("fin"))) {
            whole.readFinite(verbs.get(0));
        } else {
            verbs.get(0).readAs("VERB", "zuinf", "inf", "participle");
        }
        verbs.subList(1, verbs.size()).forEach(next -> whole.add(next, clause));
        return Optional.of(whole);
    }

    private void readAsReport() {
        main.readAs("VERB", "participle");
        flags.add(MorphFeatures.Flag.ELLIPTIC);
        tense = takesSein(main.lemma()) ? MorphFeatures.Mode.PAST : MorphFeatures.Mode.PRESENT;
        flags.addAll(
                tense == MorphFeatures.Mode.PAST
                        ? Set.of()
                        : Set.of(MorphFeatures.Flag.PASSIVE, MorphFeatures.Flag.STATE));
    }

    /** Rereads a mistagged verb as an adjective, adverb or possessive, where the clause's other verbs leave it no role. */
    private static void dropFalseVerbs(GermanClause clause) {
        List<Chunk> verbs = clause.all(Chunk.Kind.VERB).toList();
        boolean copula = verbs.stream()
                .anyMatch(chunk -> chunk.head.can("fin") && lemmaOf(chunk.head).equals("sein"));
        boolean hasAuxiliary = verbs.stream().anyMatch(chunk -> chunk.head.can("fin") && canBeAuxiliary(chunk.head));
        boolean keeps =
                verbs.stream().anyMatch(chunk -> matches(lemmaOf(chunk.head), "halten|lassen|lagern|aufbewahren"))
                        && verbs.stream().noneMatch(chunk -> AUXILIARIES.contains(lemmaOf(chunk.head)));
        for (Chunk chunk : verbs.size() > 1 ? verbs : List.<Chunk>of()) {
            ClauseWord word = chunk.head;
            // In "geschlossen halten", the participle is the state that is kept.
            boolean misplaced = word.can("participle")
                    ? keeps && !word.can("inf")
                    : !canBeAuxiliary(word)
                            && !hasZu(word, clause)
                            && (word.can("inf") ? copula : hasAuxiliary || !chunk.equals(verbs.get(0)));
            if (misplaced && word.can("bare")) {
                chunk.kind = Chunk.Kind.ADJECTIVE;
                word.readAs("ADJ", "bare");
            } else if (misplaced && word.can("adv", "poss", "prefix")) {
                chunk.kind = word.can("poss") ? Chunk.Kind.PRONOUN : Chunk.Kind.ADVERB;
                word.readAs(word.can("poss") ? "DET" : "ADV", "poss", "adv");
            }
        }
    }

    /** Whether "werden" forms a future, and no passive, with a form such as "vergessen" that may be infinitive or participle. */
    private boolean isActive(GermanClause clause) {
        List<Chunk> phrases = clause.all(Chunk.Kind.NOMINAL, Chunk.Kind.PRONOUN)
                .filter(chunk -> chunk.canBe("nom", "acc") && !chunk.isLabel())
                .toList();
        return matches(main.form, "werde|wirst|werdet|würde.*")
                || (phrases.size() > 1
                        && phrases.get(0).end <= main.at + 2
                        && phrases.stream()
                                .anyMatch(chunk ->
                                        chunk.start > main.at && chunk.canBe("acc") && !chunk.equals(phrases.get(0)))
                        && clause.all(Chunk.Kind.JOINER, Chunk.Kind.COMMA)
                                .findAny()
                                .isEmpty());
    }

    /** Adds the first verb to the name before it, as in "Der Dialog Text einfügen wird geöffnet". */
    private static void endLabelInFront(GermanClause clause) {
        List<Chunk> verbs = clause.all(Chunk.Kind.VERB).toList();
        if (clause.kind == GermanClause.Kind.MAIN
                && clause.joinedTo == null
                && verbs.size() > 1
                && verbs.get(0).head.can("inf")
                && !canBeAuxiliary(verbs.get(0).head)
                && verbs.get(1).start == verbs.get(0).end
                && verbs.get(1).head.can("fin")
                && !verbs.get(1).equals(clause.chunks.get(clause.chunks.size() - 1))
                && endingAt(verbs.get(0).start, clause)
                        .filter(name -> name.last.flags.contains(MorphFeatures.Flag.LABEL))
                        .isPresent()
                && endsLabel(verbs.get(0).head, clause)) {
            clause.chunks.remove(verbs.get(0));
        }
    }

    /** Reads a clause-final adjective as a participle if it can be one, and the clause has no verb or only auxiliaries. */
    private static void findParticiple(GermanClause clause) {
        List<Chunk> chunks = clause.chunks;
        boolean hasAuxiliary =
                clause.hasVerb() ? awaitsVerb(clause) : clause.kind == GermanClause.Kind.MAIN && chunks.size() > 1;
        for (int at = chunks.size() - 1; hasAuxiliary && at >= 0; at--) {
            Chunk chunk = chunks.get(at);
            if (chunk.is(Chunk.Kind.ADJECTIVE) && chunk.head.can("participle")) {
                chunk.kind = Chunk.Kind.VERB;
                return;
            }
            hasAuxiliary = chunk.is(Chunk.Kind.VERB, Chunk.Kind.ZU, Chunk.Kind.OTHER);
        }
    }

    private void readFinite(ClauseWord verb) {
        finite = verb.readAs("VERB", "fin", "imper");
        tense = verb.has("Mood=Imp")
                ? MorphFeatures.Mode.IMPERATIVE
                : verb.has("Tense=Past") && !verb.lemma().equals("sollen")
                        ? MorphFeatures.Mode.PAST
                        : MorphFeatures.Mode.PRESENT;
        boolean umlaut = matches(verb.form, ".*[äöü].*");
        if (verb.has("Mood=Sub")
                && umlaut
                && !verb.lemma().equals("mögen")
                && (matches(verb.form, ".*te(n|st|t)?") || !matches(verb.lemma(), ".*[äöü].*"))) {
            flags.add(MorphFeatures.Flag.CONDITIONAL);
        }
    }

    private void add(ClauseWord next, GermanClause clause) {
        boolean zu = hasZu(next, clause);
        boolean participle = next.can("participle") && !zu;
        String lemma = complements.isEmpty() && !zu ? main.lemma() : "";
        Optional<Chunk> us = clause.all(Chunk.Kind.PRONOUN)
                .filter(chunk -> chunk.head.form.equals("uns"))
                .findFirst();
        if (lemma.equals("lassen") && main.opens && matches(main.form, "lasst?") && us.isPresent()) {
            us.get().kind = Chunk.Kind.VERB;
            us.get().head.relation = "expl";
            becomeAuxiliary("aux", true);
            auxiliaries.add(us.get().head);
            flags.add(MorphFeatures.Flag.JOINTLY);
            main = next.readAs("VERB", "inf");
        } else if (zu && main.lemma().equals("brauchen") && complements.isEmpty()) {
            becomeModal(main, "must");
            requireNonNull(modal).key = "müssen";
            main = next.readAs("VERB", "zuinf", "inf");
        } else if (zu
                && main.lemma().equals("sein")
                && complements.isEmpty()
                && clause.all(Chunk.Kind.ADJECTIVE)
                        .noneMatch(chunk -> lexicon.list("judge-actions").contains(chunk.head.form))
                && !lexicon.list("perceptions").contains(lemmaOf(next))) {
            // "Der Filter ist zu wechseln" says what must be done.
            becomeModal(main, "should");
            requireNonNull(modal).key = "sein-zu";
            flags.add(MorphFeatures.Flag.PASSIVE);
            main = next.readAs("VERB", "zuinf", "inf");
        } else if (MODALS.containsKey(lemma)
                || (lemma.equals("lassen")
                        && clause.chunks.stream().anyMatch(chunk -> chunk.head.form.equals("sich"))
                        && next.can("inf"))) {
            becomeModal(main, MODALS.getOrDefault(lemma, "can"));
            flags.addAll(
                    lemma.equals("lassen") ? Set.of(MorphFeatures.Flag.PASSIVE, MorphFeatures.Flag.GENERIC) : Set.of());
            main = next.readAs("VERB", "inf", "participle");
        } else if (lemma.equals("werden")
                && next.can("inf")
                && (!participle || (auxiliaries.isEmpty() && !main.form.startsWith("wurde") && isActive(clause)))) {
            tense = flags.contains(MorphFeatures.Flag.CONDITIONAL) ? tense : MorphFeatures.Mode.FUTURE;
            becomeAuxiliary("aux", true);
            main = next.readAs("VERB", "inf");
        } else if ((AUXILIARIES.contains(lemma) || (lemma.equals("bleiben") && !next.can("inf")))
                && (participle || (lemma.equals("haben") && next.can("inf")))) {
            addParticiple(next, lemma);
        } else if (!zu
                && next.can("inf")
                && !lexicon.list("take-infinitive").contains(lemma)
                && endsLabel(next, clause)) {
            clause.chunks.removeIf(chunk -> chunk.head.equals(next));
        } else {
            boolean seems = zu && main.lemma().equals("scheinen");
            main.key = seems ? "scheinen-zu" : main.key;
            next.readAs("VERB", "zuinf", "inf", "participle");
            if (seems && next.form.equals("sein")) {
                next.relation = "aux";
                next.light = true;
                next.key = "sein+";
            }
            (next.light ? auxiliaries : complements).add(next);
        }
    }

    /** Makes a participle the main verb. {@code lemma} is that of its auxiliary, which decides between perfect and passive. */
    private void addParticiple(ClauseWord next, String lemma) {
        next.readAs("VERB", "participle", "inf");
        boolean perfect = lemma.equals("haben") || (lemma.equals("sein") && takesSein(next.lemma()));
        tense = perfect && modal == null && tense != MorphFeatures.Mode.INFINITIVE ? MorphFeatures.Mode.PAST : tense;
        flags.addAll(
                perfect
                        ? Set.of()
                        : !lemma.equals("werden")
                                ? Set.of(MorphFeatures.Flag.PASSIVE, MorphFeatures.Flag.STATE)
                                : Set.of(MorphFeatures.Flag.PASSIVE));
        becomeAuxiliary(perfect ? "aux" : "aux:pass", perfect);
        main = next;
    }

    private static boolean hasZu(ClauseWord verb, GermanClause clause) {
        return verb.can("zuinf") || clause.all(Chunk.Kind.ZU).anyMatch(chunk -> chunk.end == verb.at);
    }

    private boolean takesSein(String lemma) {
        return lexicon.list("perfect-with-sein").stream()
                .anyMatch(root -> root.startsWith("-") ? lemma.endsWith(root.substring(1)) : lemma.equals(root));
    }

    private void becomeAuxiliary(String relation, boolean onlyTense) {
        main.token = retagged(main.token);
        main.relation = relation;
        main.light = onlyTense;
        main.key = main.lemma() + (onlyTense ? "+" : "");
        auxiliaries.add(main);
    }

    void becomeModal(ClauseWord word, String meaning) {
        word.token = retagged(word.token);
        word.relation = "aux:modal";
        word.key = word.lemma().equals("mögen") ? "wollen" : word.lemma().equals("lassen") ? "können" : word.lemma();
        auxiliaries.add(word);
        modal = word;
        modality = meaning;
    }

    private static Token retagged(Token verb) {
        return verb.analysedAs(verb.lemma(), "AUX", verb.features());
    }

    /** Adds an ungoverned infinitive, and any phrase before it, to the preceding name. Returns false if no noun precedes. */
    private static boolean endsLabel(ClauseWord verb, GermanClause clause) {
        Optional<Chunk> before = endingAt(verb.at, clause);
        before.ifPresent(chunk -> {
            Optional<Chunk> name = endingAt(chunk.start, clause)
                    .filter(named -> chunk.is(Chunk.Kind.PREPOSITIONAL)
                            && !chunk.isLabel()
                            && chunk.last.equals(chunk.head)
                            && named.last.flags.contains(MorphFeatures.Flag.LABEL));
            name.ifPresent(named -> {
                chunk.head.attach(named.last, "nmod");
                clause.chunks.remove(chunk);
            });
            verb.endLabel(name.orElse(chunk).last);
        });
        return before.isPresent();
    }

    private static Optional<Chunk> endingAt(int end, GermanClause clause) {
        return clause.all(Chunk.Kind.NOMINAL, Chunk.Kind.PREPOSITIONAL)
                .filter(chunk -> chunk.end == end)
                .findFirst();
    }

    boolean isCopula() {
        return matches(main.lemma(), "sein|werden|bleiben|heißen")
                || (main.key.equals("scheinen-zu") && complements.isEmpty());
    }

    /**
     * Returns the form of the main verb itself: a passive participle, an infinitive after a modal, or else the clause's
     * tense.
     */
    MorphFeatures.Mode mode() {
        return flags.contains(MorphFeatures.Flag.PASSIVE)
                ? MorphFeatures.Mode.PASSIVE
                : modality.isEmpty() ? tense : MorphFeatures.Mode.INFINITIVE;
    }
}
