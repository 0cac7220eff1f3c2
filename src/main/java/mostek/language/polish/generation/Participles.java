package mostek.language.polish.generation;

import mostek.language.generation.Construction;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.MorphFeatures;

/** Makes an attribute or a predicate of a word whose rule gave a verb. */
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

    /** "tekst do zmienienia". */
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
            // A verb with no participle may be the wrong one, unless it is one that has no passive at all.
            sentence.tree.faults += ongoing || verb.has(RuleWord.REFLEXIVE) ? 0 : 1;
            asRelativeClause(sentence, verb, noun, ongoing);
        }
    }

    /** A verb such as "nie powieść się" has no participle, so it follows its noun after "który". */
    private static void asRelativeClause(GenerationState sentence, TargetNode verb, TargetNode noun, boolean ongoing) {
        TargetTree tree = sentence.tree;
        Subject subject = Subject.ofWord(sentence, noun);
        TargetNode last = noun;
        for (TargetNode node : tree.row) {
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
