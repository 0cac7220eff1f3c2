package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import java.util.Optional;
import mostek.corpus.Directive;
import mostek.language.generation.Construction;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** Gives each noun its number and gender, which the verbs and adjectives then agree with. */
final class Nouns {
    private Nouns() {}

    static void chooseNumberAndGender(GenerationState sentence) {
        for (TargetNode node : sentence.tree.nodes) {
            if (node.isSilent() || node.is(TargetNode.FIXED) || node.is("case") || node.is("mark")) {
                continue;
            }
            Word word = node.word();
            if (word.isNoun() && word.inflects && sentence.headedBy(node) == null) {
                choose(sentence, node, word);
                if (node.has(MorphFeatures.Flag.VERBAL)
                        && !node.has(RuleWord.PRESCRIBED)
                        && node.overtDependent("case") != null) {
                    sentence.synthesis
                            .asGerund(word)
                            .ifPresent(gerund -> sentence.tree.apply(Construction.VERBAL_NOUN, node, () -> {
                                node.replace(gerund);
                                fitAspect(sentence, node);
                                asVerbalNoun(sentence, node);
                            }));
                }
            } else if (word.isVerb()
                    && word.inflects
                    && isNominal(node)
                    && !node.requiredCase.equals(Government.INFINITIVE)) {
                sentence.tree.apply(Construction.VERBAL_NOUN, node, () -> {
                    fitAspect(sentence, node);
                    asVerbalNoun(sentence, node);
                });
            }
        }
    }

    private static boolean isNominal(TargetNode node) {
        return node.sourceTag.equals("NOUN")
                && !node.has(MorphFeatures.Flag.LABEL)
                && (node.head != null || (node.dependent("nmod") != null && !node.has(RuleWord.SAME_USE)));
    }

    /** Chooses a verbal noun's aspect by its preposition: "podczas otwierania", but "po otwarciu". A heading is imperfective. */
    private static void fitAspect(GenerationState sentence, TargetNode verb) {
        TargetNode preposition = verb.overtDependent("case");
        if (preposition == null ? verb.is("root") : sentence.isListed("take-imperfective", preposition)) {
            sentence.setAspect(verb, false, "gerund");
        } else if (sentence.isListed("take-perfective", preposition)) {
            sentence.setAspect(verb, true, "gerund");
        }
    }

    static void asVerbalNoun(GenerationState sentence, TargetNode verb) {
        if (sentence.synthesis.hasForms(verb.lemma, "gerund")) {
            new Subject("sing", "neut", "").agree(verb, "gerund");
            verb.grammaticalCase = "nom";
        }
    }

    private static void choose(GenerationState sentence, TargetNode node, Word word) {
        String kind = word.reading.kind();
        String own = word.inflection().meets(Inflection.of("sing")) ? "sing" : "plur";
        Optional<String> directed = node.directive(Directive.Topic.NUMBER).map(Directive::feature);
        String wanted = directed.orElse(node.features.number());
        boolean follows = !wanted.isEmpty()
                && !kind.equals("gerund")
                && (directed.isPresent() || !node.has(RuleWord.OWN_NUMBER))
                && !node.has(RuleWord.VERBATIM);
        node.gender = genderOf(sentence, node, word);
        node.number = follows && has(sentence, word, wanted, node.gender) ? wanted : own;
        node.mark = Synthesis.markOf(word);
        node.grammaticalCase = "nom";
        if (node.number.equals("plur") && !node.has(RuleWord.VERBATIM)) {
            sentence.tree.apply(Construction.PLURAL, node, () -> node.kind = kind);
            node.number = node.kind.isEmpty() ? own : node.number;
        }
    }

    private static boolean has(GenerationState sentence, Word noun, String number, String gender) {
        return !sentence.synthesis
                .forms(noun.lemma(), noun.reading.kind(), Inflection.of("nom", number, gender), "", "")
                .isEmpty();
    }

    /**
     * Returns the noun's gender. One that may mean a man or a thing is personal if the dictionary or the source ending
     * says so.
     */
    private static String genderOf(GenerationState sentence, TargetNode node, Word noun) {
        String own = noun.inflection().genders().get(0);
        boolean either = (own.equals("men") || own.equals("masc"))
                && has(sentence, noun, "sing", "men")
                && has(sentence, noun, "sing", "masc");
        return !either
                ? own
                : (node.has(MorphFeatures.Flag.ANIMATE) && !node.has(RuleWord.THING)) || node.has(RuleWord.PERSON)
                        ? "men"
                        : "masc";
    }

    /** Puts a noun, or the name of a person or a place that the dictionary has, into a case. */
    static void decline(GenerationState sentence, TargetNode node, String grammaticalCase) {
        Word word = node.word();
        node.grammaticalCase = grammaticalCase;
        if (!node.kind.isEmpty() || word.inflects) {
            node.kind = node.kind.isEmpty() ? word.reading.kind() : node.kind;
            node.grammaticalCase = grammaticalCase.equals("acc") && isThing(sentence, node) ? "nom" : grammaticalCase;
        } else if (isCapitalisedNoun(sentence, node) && matches(grammaticalCase, "gen|dat|ins|loc")) {
            Word common = sentence.synthesis.listed(Capitals.lowerFirst(word.form), "NOUN");
            sentence.synthesis
                    .inflect(
                            common,
                            common.reading.kind(),
                            Inflection.of(grammaticalCase).filledFrom(common.inflection()),
                            "")
                    .ifPresent(form -> node.replace(sentence.synthesis.fixed(Capitals.upperFirst(form.form), "NOUN")));
        } else if (node.sourceTag.equals("PROPN")
                && !node.has(MorphFeatures.Flag.LABEL)
                && !node.has(RuleWord.PRESCRIBED)
                && !grammaticalCase.equals("nom")
                && node.dependent("flat") == null
                && !word.isLiteral()
                && sentence.synthesis.knows(word.form)) {
            node.lemma = word.form;
            node.kind = "noun";
            node.number = "sing";
        }
    }

    /** Whether the word is a common noun such as "Internet", which has a capital and yet is no label. */
    private static boolean isCapitalisedNoun(GenerationState sentence, TargetNode node) {
        String form = node.word().form;
        return node.sourceTag.equals("NOUN")
                && !node.has(MorphFeatures.Flag.LABEL)
                && !node.has(RuleWord.PRESCRIBED | RuleWord.UNKNOWN)
                && node.dependents.stream().noneMatch(part -> part.origin == node.origin)
                && sentence.synthesis.knows(Capitals.lowerFirst(form))
                && sentence.synthesis.listed(Capitals.lowerFirst(form), "NOUN").isNoun();
    }

    /** Whether a masculine noun can be inanimate, with an accusative like its nominative. That reading is preferred. */
    static boolean isThing(GenerationState sentence, TargetNode noun) {
        return noun.gender.equals("masc")
                && sentence.synthesis
                        .form(noun.lemma, "noun", Inflection.of("nom", noun.number, "masc"), "", "")
                        .filter(form -> form.possible.meets(Inflection.of("acc", noun.number, "masc")))
                        .isPresent();
    }

    /** Drops a noun that two conjuncts both begin with, which gives "ryzyko pożaru i wybuchu". */
    static void dropRepeated(GenerationState sentence) {
        for (TargetNode node : sentence.tree.nodes) {
            TargetNode first = node.head;
            if (node.is("conj")
                    && first != null
                    && node.sourceTag.equals("NOUN")
                    && !node.has(RuleWord.PRESCRIBED)
                    && leadsOwnUnit(sentence, node)
                    && leadsOwnUnit(sentence, first)
                    && node.lemma.equals(first.lemma)
                    && node.overtDependent("case") == null
                    && node.overtDependent("amod") == null
                    && first.overtDependent("amod") == null) {
                sentence.tree.apply(Construction.SHARED_NOUN, node, () -> sentence.tree.silence(node));
            }
        }
    }

    private static boolean leadsOwnUnit(GenerationState sentence, TargetNode noun) {
        TargetNode next = noun.isSilent() ? null : sentence.tree.after(noun);
        return next != null && next.origin == noun.origin && noun.isWord(Word::isNoun);
    }
}
