package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.corpus.Directive;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.Word;

/** Gives verbs the aspect and the mood that people's rules ask for. */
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

    /** An infinitive after a modal or a conjunction cannot be an order. */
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

    /** The other aspect of a present would be a future, and a future with "będzie" has no perfective. */
    private static void setAspect(GenerationState sentence, TargetNode verb, Directive aspect) {
        String partner = sentence.synthesis.inAspect(verb.lemma, aspect == Directive.PERFECTIVE);
        boolean isFuture = verb.dependents.stream().anyMatch(part -> part.kind.equals("future"));
        if (!verb.kind.equals("fin") && !isFuture && sentence.synthesis.hasForms(partner, verb.kind)) {
            verb.lemma = partner;
        }
    }
}
