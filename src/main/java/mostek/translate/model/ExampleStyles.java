package mostek.translate.model;

import java.util.Collection;
import mostek.language.Language;
import mostek.language.generation.TargetGrammar;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.StyleCounts;

/** Counts what the examples do where the target grammar leaves a choice, such as the form of address or of quotation marks. */
final class ExampleStyles {
    private ExampleStyles() {}

    static StyleCounts count(Language target, Collection<Example> examples) {
        StyleCounts seen = new StyleCounts();
        for (Example example : examples) {
            observeClauses(example, target.targetGrammar(), seen);
            target.orthography().observe(example.target, seen);
        }
        return seen;
    }

    /** Counts the style of each source clause, such as imperative or infinitive, by the first verb of its translation. */
    private static void observeClauses(Example example, TargetGrammar grammar, StyleCounts seen) {
        for (int verb = 0; verb < example.source.length; verb++) {
            if (example.source[verb].morph().headsClause()) {
                int modal = SourceWord.dependent(example.source, verb, "aux:modal");
                for (int at : example.unitOf(modal >= 0 && example.isLinked(modal) ? modal : verb)) {
                    if (example.target[at].isVerbal()) {
                        grammar.observe(example.source[verb].morph(), example.target, at, example.traits[at], seen);
                        break;
                    }
                }
            }
        }
    }
}
