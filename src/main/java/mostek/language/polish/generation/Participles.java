package mostek.language.polish.generation;

import mostek.language.generation.Construction;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.MorphFeatures;

/** Makes a participle of a verb that a rule gave as the translation of an adjective. */
final class Participles {
    private Participles() {}

    static void makeFromVerbs(GenerationState sentence) {
        for (TargetNode node : sentence.tree.nodes) {
            if (!node.sourceTag.equals("ADJ")
                    || node.head == null
                    || !node.isWord(word -> word.isVerbal() && word.inflects)) {
                continue;
            }
            if (node.has(MorphFeatures.Flag.TASK)) {
                sentence.tree.apply(Construction.TASK, node, () -> asTask(sentence, node));
            } else if (node.word().isVerb() && !node.has(RuleWord.SAME_USE)) {
                sentence.tree.apply(Construction.PARTICIPLE, node, () -> asParticiple(sentence, node));
            }
        }
    }

    /** Turns a gerundive into "do" with a verbal noun: "tekst do zmienienia". */
    private static void asTask(GenerationState sentence, TargetNode task) {
        sentence.setAspect(task, true, "gerund");
        new Subject("sing", "neut", "").agree(task, "gerund");
        task.grammaticalCase = "gen";
        TargetNode before = sentence.tree.before(task);
        if (before == null || !before.hasLemma("do")) {
            sentence.addBefore(task, "do", "ADP", task, "case");
        }
    }

    private static void asParticiple(GenerationState sentence, TargetNode verb) {
        boolean ongoing = verb.has(MorphFeatures.Flag.ONGOING);
        String kind = ongoing ? "active" : "passive";
        sentence.setAspect(verb, !ongoing, kind);
        TargetNode noun = verb.head;
        if (sentence.synthesis.hasForms(verb.lemma, kind) && (ongoing || !verb.has(RuleWord.REFLEXIVE))) {
            new Subject("sing", "masc", "").agree(verb, kind);
            verb.grammaticalCase = "nom";
            verb.prefix = verb.has(RuleWord.OPPOSITE) ? "nie" : "";
            if (verb.has(RuleWord.REFLEXIVE)) {
                sentence.addAfter(verb, "się", "PRON", verb, "expl:pv");
            }
        } else if (noun != null && !noun.isSilent() && verb.is("amod")) {
            // A missing passive participle suggests a wrong choice of verb, unless the verb is reflexive.
            sentence.tree.faults += ongoing || verb.has(RuleWord.REFLEXIVE) ? 0 : 1;
            asRelativeClause(sentence, verb, noun, ongoing);
        }
    }

    /** Turns a verb with no participle, such as "nie powieść się", into a relative clause with "który". */
    private static void asRelativeClause(GenerationState sentence, TargetNode verb, TargetNode noun, boolean ongoing) {
        TargetTree tree = sentence.tree;
        Subject subject = Subject.ofWord(sentence, noun);
        TargetNode last = noun;
        for (TargetNode node : tree.wordOrder) {
            last = node.isUnder(noun) && !node.isUnder(verb) && !node.is("punct") ? node : last;
        }
        tree.move(node -> node.isUnder(verb), last, true);
        verb.relation = "acl:relcl";
        subject.agree(verb, ongoing ? "fin" : "past");
        verb.person = "3";
        int start = tree.startOf(verb);
        TargetNode relative = tree.insert(start, sentence.word("który", "DET"), verb, "nsubj");
        subject.agree(relative, "adj");
        relative.grammaticalCase = "nom";
        tree.insert(start, sentence.word(",", "PUNCT"), verb, "punct");
        if (verb.has(RuleWord.REFLEXIVE)) {
            sentence.addAfter(relative, "się", "PRON", verb, "expl:pv");
        }
        if (verb.has(RuleWord.OPPOSITE)) {
            sentence.addBefore(verb, "nie", "PART", verb, "advmod");
        }
        Commas.close(sentence, verb);
    }
}
