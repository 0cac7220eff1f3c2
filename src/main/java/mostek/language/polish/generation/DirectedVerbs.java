package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.corpus.Directive;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.Word;

/** Gives verbs the aspect and the mood that users' rules prescribe. */
final class DirectedVerbs {
    private DirectedVerbs() {}

    static void obey(GenerationState sentence) {
        for (TargetNode verb : sentence.tree.nodes) {
            if (!verb.directives.isEmpty() && verb.isWord(Word::isVerbal)) {
                verb.directive(Directive.Topic.MOOD).ifPresent(mood -> setMood(verb, mood));
                verb.directive(Directive.Topic.ASPECT).ifPresent(aspect -> setAspect(sentence, verb, aspect));
            }
        }
    }

    /** Switches between imperative and infinitive. An infinitive after a modal or a conjunction stays one. */
    private static void setMood(TargetNode verb, Directive mood) {
        if (mood == Directive.INFINITIVE && verb.kind.equals("imper")) {
            new Subject("", "", "").agree(verb, "inf");
            verb.person = "";
        } else if (mood == Directive.IMPERATIVE
                && verb.kind.equals("inf")
                && verb.dependents.stream()
                        .noneMatch(part -> !part.isSilent() && matches(part.relation, "aux.*|mark"))) {
            new Subject("sing", "", "2").agree(verb, "imper");
            verb.person = "2";
        }
    }

    /**
     * Changes the aspect, but not in the present, which would become a future, nor after "będzie", which needs the
     * imperfective.
     */
    private static void setAspect(GenerationState sentence, TargetNode verb, Directive aspect) {
        String partner = sentence.synthesis.inAspect(verb.lemma, aspect == Directive.PERFECTIVE);
        boolean isFuture = verb.dependents.stream().anyMatch(part -> part.kind.equals("future"));
        if (!verb.kind.equals("fin") && !isFuture && sentence.synthesis.hasForms(partner, verb.kind)) {
            verb.lemma = partner;
        }
    }
}
