package mostek.language.parser;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.morphology.Reading;
import mostek.support.RecentByNumber;

/** A grammar file compiled for parsing, with its rules grouped by {@link Stage}. */
final class Grammar {
    final List<String> relations;
    final Relations allRelations;
    final List<RuleSet> stages;
    final WordConditions wordConditions;

    /** The artificial head of a tree's root, which grammar files call {@code top}. */
    final WordCandidate top;

    final long markers;
    final long conjunctions;
    final long auxiliaries;
    final long subjects;
    final long objects;
    final long determiners;
    final long numerals;
    final long punctuation;
    private final RecentByNumber<Relations> sets = new RecentByNumber<>(12, Relations::new);

    /** Compiles the file. Rules by lemma or form have no weights before training, and are left out unless {@code lexical}. */
    Grammar(GrammarFile file, boolean lexical) {
        relations = List.copyOf(file.relations);
        allRelations = new Relations((1L << relations.size()) - 1);
        List<GrammarRule> rules =
                file.rules.stream().filter(rule -> lexical || !rule.isLexical()).toList();
        stages = Arrays.stream(Stage.values())
                .map(stage -> new RuleSet(
                        rules.stream().filter(rule -> Stage.of(rule) == stage).toList(), this))
                .toList();
        wordConditions = new WordConditions(stages);
        String[] traits = new String[Trait.COUNT];
        Arrays.fill(traits, "top");
        traits[Trait.MARKER.slot] = "none";
        traits[Trait.MARKED.slot] = "no";
        top = new WordCandidate(0, -1, Reading.of("", "", "top"), traits, Set.of(), this);
        markers = bits("case", "mark");
        conjunctions = bits("cc");
        auxiliaries = bits("cop", "aux", "aux:pass");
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

    /** Lists the possible values of an arc's trait, in the order of their numbers. */
    List<String> answersTo(Trait trait) {
        return trait == Trait.PREVIOUS
                ? Stream.concat(Stream.of("none"), relations.stream()).toList()
                : trait.answers;
    }

    Relations relationsOf(long bits) {
        return sets.of(bits);
    }
}
