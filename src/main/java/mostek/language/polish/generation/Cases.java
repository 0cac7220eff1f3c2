package mostek.language.polish.generation;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.corpus.Directive;
import mostek.language.generation.Construction;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;
import org.jspecify.annotations.Nullable;

/** Gives each noun and pronoun the case that its frame, its preposition or its grammatical role requires. */
final class Cases {
    static final Government ACCUSATIVE = new Government("", "acc");

    private final GenerationState sentence;
    private final TargetTree tree;
    private final Map<TargetNode, String> chosen = new HashMap<>();

    private record Choice(Construction construction, Government government) {
        Choice(Construction construction, String grammaticalCase) {
            this(construction, new Government("", grammaticalCase));
        }
    }

    private Cases(GenerationState sentence) {
        this.sentence = sentence;
        tree = sentence.tree;
    }

    static void assign(GenerationState sentence) {
        Cases cases = new Cases(sentence);
        for (TargetNode node : sentence.tree.nodes) {
            boolean nominal = matches(node.sourceTag, "NOUN|PROPN|PRON|X")
                    || (node.sourceTag.equals("ADJ") && node.referent != null)
                    || (node.sourceTag.isEmpty() && node.is("obj"))
                    || (node.overtDependent("case") != null && !node.has(MorphFeatures.Flag.TASK))
                    || (node.sourceTag.equals("NUM") && !node.is("nummod"));
            if (nominal && sentence.headedBy(node) == null && !node.relation.startsWith("expl")) {
                cases.assign(node);
            }
        }
        for (TargetNode node : List.copyOf(sentence.tree.wordOrder)) {
            TargetNode next = sentence.tree.after(node);
            // A unit such as "zgodny z" loses its final preposition if the next phrase has one of its own.
            if (node.is(TargetNode.FIXED)
                    && node.isWord(Word::isPreposition)
                    && next != null
                    && next.isWord(Word::isPreposition)
                    && (next.origin != node.origin || next.is("case"))
                    && node.head != null
                    && !node.head.is("case")) {
                sentence.tree.apply(Construction.ONE_PREPOSITION, next, () -> sentence.tree.silence(node));
            }
        }
    }

    /** Moves an object before a prepositional phrase that ends its verb's unit: "trzymaj akumulator z dala". */
    private void placeObject(TargetNode object) {
        TargetNode verb = object.head;
        TargetNode phrase = object.overtDependent("nmod");
        TargetNode next = verb == null ? null : tree.after(verb);
        if (verb != null
                && next != null
                && next.is(TargetNode.FIXED)
                && next.isWord(Word::isPreposition)
                && verb.equals(sentence.governorIn(verb))
                && object.index > verb.index
                && object.dependent("acl:relcl") == null) {
            tree.apply(
                    Construction.OBJECT,
                    object,
                    () -> tree.move(
                            each -> each.isUnder(object)
                                    && (phrase == null
                                            || phrase.overtDependent("case") == null
                                            || !each.isUnder(phrase)),
                            verb,
                            true));
        }
    }

    private void assign(TargetNode node) {
        if (node.is("obj") && !node.isSilent() && node.head != null && node.origin != node.head.origin) {
            placeObject(node);
        }
        TargetNode own = ownPreposition(node);
        TargetNode preposition = node.overtDependent("case");
        if (own != null && preposition != null && !preposition.hasLemma("jak|jako|niż")) {
            tree.apply(Construction.ONE_PREPOSITION, node, () -> tree.silence(own));
        }
        Choice choice = own != null && !own.isSilent() ? null : choose(node);
        if (choice == null) {
            return;
        }
        // "około" turns a nominative or accusative into the genitive.
        boolean isRough = matches(choice.government.grammaticalCase(), "nom|acc")
                && node.dependents.stream().anyMatch(part -> part.hasLemma("około") && part.is("advmod"));
        String grammaticalCase = isRough ? "gen" : choice.government.grammaticalCase();
        chosen.put(node, grammaticalCase);
        Numerals count = Numerals.of(sentence, node);
        boolean pronoun = node.has(MorphFeatures.Flag.PERSONAL) || node.has(MorphFeatures.Flag.RELATIVE);
        if (count != null) {
            tree.apply(Construction.NUMERAL, node, () -> {
                addPreposition(node, choice.government);
                decline(node, count.govern(grammaticalCase));
            });
        } else {
            tree.apply(
                    !pronoun
                            ? choice.construction
                            : node.has(MorphFeatures.Flag.RELATIVE) ? Construction.RELATIVE : Construction.PRONOUN,
                    node,
                    () -> {
                        addPreposition(node, choice.government);
                        decline(node, grammaticalCase);
                    });
        }
    }

    /** Returns the preposition inside the noun's own unit, as in "z tyłu". Such a unit already has the right case. */
    private @Nullable TargetNode ownPreposition(TargetNode node) {
        for (TargetNode part : node.dependents) {
            if (part.origin == node.origin
                    && part.index < node.index
                    && part.is(TargetNode.FIXED)
                    && part.isWord(Word::isPreposition)) {
                return part;
            }
        }
        return null;
    }

    private void addPreposition(TargetNode node, Government government) {
        if (!node.isSilent() && node.overtDependent("case") == null) {
            int place = tree.startOf(node);
            for (String form : government.words()) {
                tree.insert(place++, sentence.word(form, "ADP"), node, "case");
            }
        }
    }

    private void decline(TargetNode node, String grammaticalCase) {
        if (node.isSilent()) {
            node.grammaticalCase = grammaticalCase;
        } else if (grammaticalCase.equals(Government.INFINITIVE)) {
            asInfinitive(node);
            return;
        } else if (node.word().tag().equals("PRON") || node.word().isModifier() || node.hasLemma("jeden")) {
            Pronouns.decline(sentence, node, grammaticalCase);
        } else if (node.word().isNoun() || node.kind.equals("gerund") || !node.word().inflects) {
            Nouns.decline(sentence, node, grammaticalCase);
        }
        node.requiredCase = grammaticalCase;
    }

    private void asInfinitive(TargetNode node) {
        TargetNode conjunction = node.overtDependent("case");
        if (node.word().isVerbal()) {
            sentence.setAspect(node, true, "inf");
            new Subject("", "", "").agree(node, "inf");
            node.grammaticalCase = "";
            node.requiredCase = Government.INFINITIVE;
        } else if (conjunction == null) {
            tree.faults++;
        } else {
            // "aby" needs a verb, so a plain noun of purpose stands after "w celu".

            tree.faults++;
            conjunction.replace(sentence.word("celu", "NOUN"));
            sentence.addBefore(conjunction, "w", "ADP", conjunction, TargetNode.FIXED);
            decline(node, "gen");
            chosen.put(node, "gen");
        }
    }

    private @Nullable Choice choose(TargetNode node) {
        TargetNode preposition = node.overtDependent("case");
        if (node.directive(Directive.Topic.CASE).isPresent()) {
            return new Choice(Construction.DEMANDED_CASE, node.requiredCase);
        }
        if (InterfaceLabels.isName(node)) {
            return new Choice(Construction.LABEL, node.overtDependent("flat:verb") == null ? "nom" : "acc");
        }
        if (preposition != null && preposition.word().isModifier()) {
            // A participle may stand for a preposition, as in "plik zawierający dane".
            return new Choice(Construction.OBJECT, "acc");
        }
        if (preposition != null) {
            String usual = Governments.canTake(preposition.word(), node.requiredCase) && !node.requiredCase.isEmpty()
                    ? node.requiredCase
                    : Governments.usualCase(preposition.word(), "");
            return usual.isEmpty() ? null : new Choice(Construction.PREPOSITION, usual);
        }
        TargetNode determiner = node.overtDependent("det");
        if (determiner != null && determiner.hasLemma("brak")) {
            // A noun may stand for a determiner, as in "brak filamentu".
            return new Choice(Construction.ATTRIBUTE, "gen");
        }
        TargetNode head = node.head;
        if (head == null || node.is("parataxis")) {
            return new Choice(Construction.SUBJECT, "nom");
        }
        if (node.requiredCase.equals("acc")
                || (node.requiredCase.equals("gen") && head.requiredCase.equals(Government.INFINITIVE))) {
            return asObject(head, node.requiredCase.equals("acc"));
        }
        if (!node.requiredCase.isEmpty()) {
            return new Choice(Construction.DEMANDED_CASE, node.requiredCase);
        }
        // If the rule has absorbed the source preposition and names no case, the noun keeps its form from the training
        // pair.
        return node.dependent("case") != null && node.isWord(word -> word.inflects) && node.has(RuleWord.SAME_USE)
                ? null
                : byRelation(node, head);
    }

    private @Nullable Choice byRelation(TargetNode node, TargetNode head) {
        return switch (node.relation) {
            case "nsubj" -> asSubject(head);
            case "obj" ->
                sentence.isListed("durations", node) && node.dependent("nummod") != null
                        ? new Choice(Construction.OBJECT, "acc")
                        : node.origin == head.origin
                                        || head.equals(sentence.governorIn(head))
                                        || !sentence.governorIn(head).isWord(Word::isPreposition)
                                ? asObject(node.origin == head.origin ? head : sentence.governorIn(head), head, false)
                                : new Choice(
                                        Construction.PREPOSITION,
                                        Governments.usualCase(
                                                sentence.governorIn(head).word(), "acc"));
            case "iobj" ->
                head.dependent("obj") == null && sentence.isListed("take-no-dative", head)
                        ? asObject(head, false)
                        : new Choice(Construction.DEMANDED_CASE, "dat");
            case "pred" -> asPredicate(head);
            case "conj" ->
                chosen.containsKey(head) ? new Choice(Construction.CONJUNCT, requireNonNull(chosen.get(head))) : null;
            case "nmod", "nmod:poss", "det:poss" -> asAttribute(node, head);
            case "obl" ->
                node.has(MorphFeatures.Flag.WHEN)
                        ? new Choice(Construction.DATE, "gen")
                        : node.dependent("case") == null && sentence.isListed("durations", node)
                                ? new Choice(Construction.OBJECT, "acc")
                                : null;
            case "appos", "dep" -> new Choice(Construction.LABEL, "nom");
            default -> null;
        };
    }

    private Choice asSubject(TargetNode verb) {
        PolishClause clause = sentence.headedBy(verb);
        return switch (clause == null ? PolishClause.Form.ACTIVE : clause.form) {
            case IMPERSONAL, NOMINAL -> asObject(verb, false);
            case ABSENT -> new Choice(Construction.EXISTENCE, "gen");
            default ->
                verb.hasLemma("brakować|brak")
                        ? new Choice(Construction.EXISTENCE, "gen")
                        : new Choice(Construction.SUBJECT, "nom");
        };
    }

    private Choice asObject(TargetNode verb, boolean demanded) {
        return asObject(sentence.governorIn(verb), verb, demanded);
    }

    /** Chooses an object's case. With {@code demanded}, a frame has asked for the accusative, which overrides the lexicon. */
    private Choice asObject(TargetNode governor, TargetNode verb, boolean demanded) {
        PolishClause clause = sentence.headedBy(verb);
        boolean negated = clause != null && clause.isUnderNegation();
        if (governor.hasLemma("być")) {
            return negated ? new Choice(Construction.EXISTENCE, "gen") : new Choice(Construction.SUBJECT, "nom");
        }
        Government asked = demanded ? ACCUSATIVE : ofObject(sentence, governor);
        boolean nominal = governor.kind.isEmpty()
                ? governor.isWord(Word::isNoun) && !governor.has(RuleWord.UNKNOWN)
                : matches(governor.kind, "noun|gerund");
        if (!asked.equals(ACCUSATIVE)) {
            return new Choice(Construction.DEMANDED_CASE, asked);
        }
        return nominal
                ? new Choice(Construction.ATTRIBUTE, "gen")
                : negated ? new Choice(Construction.NEGATED_OBJECT, "gen") : new Choice(Construction.OBJECT, "acc");
    }

    /** Returns the preposition and case of the verb's object according to the lexicon, and by default the accusative. */
    static Government ofObject(GenerationState sentence, TargetNode verb) {
        List<Government> listed =
                verb.isSilent() || (sentence.isListed("govern-with-się", verb) && !verb.has(RuleWord.REFLEXIVE))
                        ? List.of()
                        : Governments.listed(sentence.lexicon, sentence.synthesis, verb.lemma, Governments.OBJECT);
        return listed.isEmpty() ? ACCUSATIVE : listed.get(0);
    }

    private Choice asPredicate(TargetNode verb) {
        if (verb.hasLemma("mieć")) {
            return asObject(verb, false);
        }
        PolishClause clause = sentence.headedBy(verb);
        boolean points = clause == null || clause.subject() == null || clause.has(MorphFeatures.Flag.POINTING);
        return new Choice(Construction.PREDICATE, sentence.isListed("copulas", verb) && !points ? "ins" : "nom");
    }

    private @Nullable Choice asAttribute(TargetNode node, TargetNode head) {
        if (node.isWord(Word::isModifier) && node.sourceTag.equals("NOUN") && head.isWord(Word::isNoun)) {
            // A source noun that was translated by an adjective agrees with its head.
            node.relation = "amod";
            return null;
        }
        if (head.kind.isEmpty() ? head.isWord(Word::isVerb) : matches(head.kind, "inf|gerund")) {
            return asObject(head, false);
        }
        String inherited = head.isSilent() ? chosen.get(head) : null;
        boolean picksFrom = head.hasLemma("jeden|niektóry|każdy|żaden|który");
        node.number = picksFrom && node.features.number().equals("plur") ? "plur" : node.number;
        return inherited != null
                ? new Choice(Construction.ATTRIBUTE, inherited)
                : new Choice(Construction.ATTRIBUTE, new Government(picksFrom ? "z" : "", "gen"));
    }
}
