package mostek.language.parser;

import java.util.Arrays;
import java.util.List;

/** A grammar's rules, sorted by when the parser can ask them. */
final class Grammar {
    final List<String> relations;
    final List<RuleSet> stages;
    final long markers;
    final long conjunctions;
    final long helpers;
    final long subjects;
    final long objects;
    final long determiners;
    final long numerals;
    final long punctuation;

    /** Rules by lemma or form have no weights before learning, and are left out unless {@code lexical}. */
    Grammar(GrammarFile file, boolean lexical) {
        relations = List.copyOf(file.relations);
        List<GrammarRule> rules =
                file.rules.stream().filter(rule -> lexical || !rule.isLexical()).toList();
        stages = Arrays.stream(Stage.values())
                .map(stage -> new RuleSet(
                        rules.stream().filter(rule -> Stage.of(rule) == stage).toList()))
                .toList();
        markers = bits("case", "mark");
        conjunctions = bits("cc");
        helpers = bits("cop", "aux", "aux:pass");
        subjects = bits("nsubj", "csubj");
        objects = bits("obj");
        determiners = bits("det", "det:poss");
        numerals = bits("nummod:gov");
        punctuation = bits("punct");
    }

    private long bits(String... names) {
        return Arrays.stream(names)
                .filter(relations::contains)
                .mapToLong(name -> 1L << relations.indexOf(name))
                .sum();
    }
}
