package mostek.language.polish.generation;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import mostek.language.generation.Construction;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;

/** Gives each clause's verb its tense, mood, voice and aspect, and adds the auxiliary that they need. */
final class VerbForms {
    private final GenerationState sentence;
    private final TargetTree tree;
    private final PolishClause clause;
    private final TargetNode verb;
    private final MorphFeatures features;
    private final Conjugation conjugation;

    private VerbForms(GenerationState sentence, PolishClause clause) {
        this.sentence = sentence;
        this.clause = clause;
        tree = sentence.tree;
        verb = clause.verb;
        features = clause.features;
        conjugation = new Conjugation(sentence, clause);
    }

    static void choose(GenerationState sentence) {
        sentence.clauses.forEach(clause -> new VerbForms(sentence, clause).choose());
    }

    private void choose() {
        if (!verb.isWord(word -> word.isVerbal() && word.inflects) || verb.has(RuleWord.VERBATIM)) {
            withoutVerb();
            return;
        }
        VerbalNouns nominal = new VerbalNouns(sentence, clause);
        TargetNode asked = Conjunctions.askedOf(sentence, clause);
        boolean purpose = clause.opensWith("aby|żeby|by|gdyby");
        if (asked != null && purpose) {
            tree.apply(
                    Construction.REQUEST,
                    verb,
                    () -> conjugation.finite(verb, Subject.of(sentence, asked), MorphFeatures.Mode.PAST));
        } else if (nominal.isWanted()) {
            tree.apply(
                    features.has(MorphFeatures.Flag.WITHOUT) ? Construction.WITHOUT : Construction.VERBAL_NOUN,
                    verb,
                    nominal::make);
        } else if (features.has(MorphFeatures.Flag.MEANS)
                && clause.conjunction() == null
                && features.role().isEmpty()) {
            tree.apply(Construction.MEANS, verb, () -> conjugation.nonFinite(verb, "converb", false));
        } else if (isExistential() && clause.negated && clause.modal() == null) {
            tree.apply(Construction.EXISTENCE, verb, this::absent);
        } else if (features.has(MorphFeatures.Flag.ELLIPTIC)) {
            tree.apply(Construction.REPORT, verb, new Passives(sentence, clause)::report);
        } else if (isImperative()) {
            tree.apply(clause.negated ? Construction.PROHIBITION : Construction.IMPERATIVE, verb, this::imperative);
        } else if (features.tense() == MorphFeatures.Mode.INFINITIVE
                || (purpose
                        && features.hasOpenSubject()
                        && !verb.is("ccomp")
                        && !features.has(MorphFeatures.Flag.CONDITIONAL))) {
            tree.apply(Construction.INFINITIVE, verb, this::infinitive);
        } else {
            finite(purpose ? MorphFeatures.Mode.PAST : features.tense());
        }
    }

    private void finite(MorphFeatures.Mode tense) {
        Passives passives = new Passives(sentence, clause);
        if (clause.modal() != null || (!features.role().isEmpty() && features.has(MorphFeatures.Flag.SHARED))) {
            tree.apply(Construction.MODAL, verb, () -> withModal(tense, passives));
        } else if (passives.statesRule()) {
            tree.apply(Construction.IMPERSONAL, verb, passives::reflexive);
        } else if (passives.isWanted()) {
            tree.apply(Construction.PASSIVE, verb, () -> passives.finite(tense));
        } else {
            tree.apply(Construction.TENSE, verb, () -> active(tense));
        }
    }

    /** Handles a clause whose head cannot be conjugated. An adjective for a passive gets "być", and any modal is conjugated. */
    private void withoutVerb() {
        TargetNode modal = clause.modal();
        clause.form = verb.isWord(Word::isVerb) ? PolishClause.Form.ACTIVE : PolishClause.Form.VERBLESS;
        boolean isParticiple = verb.isWord(Word::isModifier)
                || (verb.has(RuleWord.UNKNOWN) && features.has(MorphFeatures.Flag.PASSIVE));
        if (isParticiple
                && !verb.has(RuleWord.VERBATIM)
                && features.tense() != MorphFeatures.Mode.INFINITIVE
                && clause.subject() != null) {
            tree.apply(Construction.PREDICATE, verb, () -> new Passives(sentence, clause).adjectival(modal != null));
        } else if (clause.form == PolishClause.Form.VERBLESS
                && features.tense() != MorphFeatures.Mode.INFINITIVE
                && verb.dependent("pred") == null) {
            tree.faults++;
        }
        if (modal != null) {
            tree.apply(Construction.MODAL, verb, () -> conjugation.modal(modal, features.tense()));
        }
    }

    /** Whether the clause is existential. A rule may give the "mieć" of "nie ma" for any verb of location, with no object. */
    private boolean isExistential() {
        TargetNode subject = verb.dependent("nsubj");
        boolean isBare = subject != null
                && subject.features.mode() == MorphFeatures.Mode.NOUN
                && verb.dependents.stream().noneMatch(part -> matches(part.relation, "obj|pred|xcomp|ccomp|fixed"));
        return verb.hasLemma("być|mieć")
                && (features.has(MorphFeatures.Flag.EXISTS)
                        || (isBare
                                && (verb.hasLemma("mieć")
                                        ? clause.negated
                                        : requireNonNull(subject).has(MorphFeatures.Flag.NEGATED))));
    }

    private boolean isImperative() {
        if (features.tense() == MorphFeatures.Mode.IMPERATIVE) {
            return true;
        }
        if (features.has(MorphFeatures.Flag.DESCRIBES)) {
            return clause.negated || !sentence.style.describesWithoutSubject();
        }
        if (HouseStyle.isInfinitiveInstruction(features)
                && !verb.is("xcomp")
                && !features.has(MorphFeatures.Flag.PASSIVE)) {
            boolean asInPair =
                    verb.has(RuleWord.SAME_USE) && !verb.has(RuleWord.PRESCRIBED) && matches(kindInPair(), "imper|inf");
            return asInPair ? kindInPair().equals("imper") : sentence.style.prefersImperatives();
        }
        PolishClause first = features.has(MorphFeatures.Flag.SHARED) && clause.above != null ? clause.above : clause;
        return ClauseConstraints.canBeImperative(features) && first.modal() == null;
    }

    private String kindInPair() {
        return verb.word().reading.kind();
    }

    private void absent() {
        clause.form = PolishClause.Form.ABSENT;
        verb.replace(sentence.word(features.tense() == MorphFeatures.Mode.PRESENT ? "mieć" : "być", "VERB"));
        conjugation.finite(verb, Subject.IMPERSONAL, features.tense());
        // "Nie ma" has no subject, so the adjective of a rule such as "jest dostępny" has nothing to agree with.
        TargetNode next = tree.after(verb);
        if (next != null
                && next.isWord(word -> word.tag().equals("ADJ"))
                && (next.head == null || !next.head.isWord(Word::isNoun) || next.head.index < next.index)) {
            tree.faults++;
        }
    }

    private void infinitive() {
        TargetNode modal = clause.modal();
        if (modal != null && modal.hasLemma("móc|musieć") && features.tense() == MorphFeatures.Mode.INFINITIVE) {
            modal.kind = "inf";
            clause.first = modal;
        } else if (modal != null) {
            tree.silence(modal);
        }
        Passives passives = new Passives(sentence, clause);
        if (features.has(MorphFeatures.Flag.PASSIVE) && passives.isWanted()) {
            passives.infinitive();
            clause.first = modal == null || modal.isSilent() ? clause.first : modal;
            return;
        }
        boolean phase = verb.is("xcomp") && sentence.isListed("phases", verb.head);
        boolean isAim = clause.opensWith("aby|żeby|by");
        if (isAim && sentence.isListed("perfective-in-purpose", verb)) {
            verb.lemma = sentence.synthesis.inAspect(verb.lemma, true);
            verb.kind = "inf";
        } else if (phase
                || (!isAim
                        && ((clause.negated && clause.first.equals(verb) && !verb.has(RuleWord.OPPOSITE))
                                || clause.sharesNegation()))) {
            conjugation.nonFinite(verb, "inf", false);
        } else {
            conjugation.inDefaultAspect(verb, "inf");
        }
    }

    private void imperative() {
        String style = features.has(MorphFeatures.Flag.POLITE) || features.tense() == MorphFeatures.Mode.INFINITIVE
                ? sentence.style.instructionStyle()
                : features.number().equals("plur") || features.has(MorphFeatures.Flag.DESCRIBES) ? "wy" : "ty";
        boolean imperative = style.equals("ty") || style.equals("wy");
        String kind = imperative ? "imper" : "inf";
        if (clause.negated || clause.sharesNegation()) {
            // A negated imperative is imperfective, except as a warning with a few verbs: "nie zapomnij".
            conjugation.nonFinite(
                    verb,
                    kind,
                    sentence.lexicon.list("warnings").contains(sentence.synthesis.inAspect(verb.lemma, true)));
        } else if (sentence.isListed("goings", verb)) {
            conjugation.nonFinite(verb, kind, false);
        } else {
            conjugation.inDefaultAspect(verb, kind);
        }
        TargetNode please = null;
        for (TargetNode node : verb.dependents) {
            please = node.isWord(word -> word.form.equals("proszę")) && node.index < verb.index ? node : please;
        }
        if (imperative) {
            verb.number = style.equals("wy") ? "plur" : "sing";
            verb.person = features.has(MorphFeatures.Flag.JOINTLY) ? "1" : "2";
            TargetNode next = please == null ? null : tree.after(please);
            if (please != null && next != null && !next.hasLemma(",")) {
                sentence.addAfter(please, ",", "PUNCT", verb, "punct");
            }
        } else if (!style.isEmpty() && please == null && !verb.is("conj")) {
            TargetNode leader = sentence.addBefore(verb, style, "PART", verb, "aux");
            clause.first = style.equals("należy") ? leader : verb;
        }
    }

    private void withModal(MorphFeatures.Mode tense, Passives passives) {
        TargetNode modal = clause.modal();
        PolishClause owner = clause;
        while (owner.modal() == null && owner.above != null && owner.has(MorphFeatures.Flag.SHARED)) {
            owner = owner.above;
        }
        TargetNode said = owner.modal();
        boolean impersonal = sentence.isListed("impersonal-modals", said);
        if (!impersonal && passives.isWanted()) {
            passives.infinitive();
        } else {
            boolean needless = clause.negated
                    && !clause.isOppositeUnderModal
                    && said != null
                    && (features.role().equals("may") || said.hasLemma("trzeba|wolno|należeć|musieć|powinien"));
            if (needless || (said != null && said.hasLemma("lubić"))) {
                conjugation.nonFinite(verb, "inf", false);
            } else {
                conjugation.inDefaultAspect(verb, "inf");
            }
            clause.form =
                    impersonal && features.has(MorphFeatures.Flag.PASSIVE) ? PolishClause.Form.IMPERSONAL : clause.form;
        }
        if (modal != null) {
            conjugation.modal(modal, tense);
        }
    }

    private void active(MorphFeatures.Mode tense) {
        if (isExistential() && verb.hasLemma("mieć")) {
            verb.replace(sentence.word("być", "VERB"));
        }
        TargetNode predicate = verb.dependent("pred");
        boolean pointsAtNoun = features.has(MorphFeatures.Flag.POINTING)
                && predicate != null
                && predicate.features.mode() == MorphFeatures.Mode.NOUN;
        conjugation.finite(
                verb,
                pointsAtNoun ? Subject.ofWord(sentence, requireNonNull(predicate)) : Subject.of(sentence, clause),
                tense);
    }
}
