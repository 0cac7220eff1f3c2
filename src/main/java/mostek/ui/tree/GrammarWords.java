package mostek.ui.tree;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mostek.corpus.Wording;
import mostek.language.LabelNames;

/** CoNLL-U features in plain words. */
final class GrammarWords {
    private static final List<String> IN_ORDER = List.of(
            "VerbForm=Inf infinitive",
            "VerbForm=Part participle",
            "VerbForm=Vnoun made from a verb",
            "VerbForm=Conv while doing",
            "Mood=Imp command",
            "Mood=Cnd conditional",
            "Tense=Past past",
            "Tense=Fut future",
            "Abbr=Yes abbreviation",
            "Person=1 1st person",
            "Person=2 2nd person",
            "Person=3 3rd person",
            "Case=Nom nominative",
            "Case=Gen genitive",
            "Case=Dat dative",
            "Case=Acc accusative",
            "Case=Ins instrumental",
            "Case=Loc locative",
            "Case=Voc vocative",
            "Number=Sing singular",
            "Number=Plur plural",
            "Gender=Masc masculine",
            "Gender=Fem feminine",
            "Gender=Neut neuter");

    private GrammarWords() {}

    /** "noun “kabel”", and on a second line "genitive, singular, masculine". */
    static String describe(String tag, String lemma, String features) {
        Set<String> present = new HashSet<>(List.of(features.split("\\|")));
        String grammar = IN_ORDER.stream()
                .map(entry -> entry.split(" ", 2))
                .filter(entry -> present.contains(entry[0]))
                .map(entry -> entry[1])
                .collect(joining(", "));
        return LabelNames.of(tag) + " " + Wording.quoted(lemma) + (grammar.isEmpty() ? "" : "\n" + grammar);
    }
}
