package mostek.language.morphology;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mostek.corpus.Wording;
import mostek.language.text.LabelNames;

/** Names CoNLL-U features in plain words, for the user interface. */
public final class FeatureNames {

    private FeatureNames() {}

    /** Describes a word in two lines, such as "noun “kabel”" and "genitive, singular, masculine". */
    public static String describe(String tag, String lemma, String features) {
        Set<String> present = new HashSet<>(List.of(features.split("\\|")));
        String grammar = names().stream()
                .filter(entry -> present.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .collect(joining(", "));
        return LabelNames.of(tag) + " " + Wording.quoted(lemma) + (grammar.isEmpty() ? "" : "\n" + grammar);
    }

    private static List<Map.Entry<String, String>> names() {
        return List.of(
                Map.entry("VerbForm=Inf", tr("infinitive")),
                Map.entry("VerbForm=Part", tr("participle")),
                Map.entry("VerbForm=Vnoun", tr("made from a verb")),
                Map.entry("VerbForm=Conv", tr("while doing")),
                Map.entry("Mood=Imp", tr("command")),
                Map.entry("Mood=Cnd", tr("conditional")),
                Map.entry("Tense=Past", tr("past")),
                Map.entry("Tense=Fut", tr("future")),
                Map.entry("Abbr=Yes", tr("abbreviation")),
                Map.entry("Person=1", tr("1st person")),
                Map.entry("Person=2", tr("2nd person")),
                Map.entry("Person=3", tr("3rd person")),
                Map.entry("Case=Nom", tr("nominative")),
                Map.entry("Case=Gen", tr("genitive")),
                Map.entry("Case=Dat", tr("dative")),
                Map.entry("Case=Acc", tr("accusative")),
                Map.entry("Case=Ins", tr("instrumental")),
                Map.entry("Case=Loc", tr("locative")),
                Map.entry("Case=Voc", tr("vocative")),
                Map.entry("Number=Sing", tr("singular")),
                Map.entry("Number=Plur", tr("plural")),
                Map.entry("Gender=Masc", tr("masculine")),
                Map.entry("Gender=Fem", tr("feminine")),
                Map.entry("Gender=Neut", tr("neuter")));
    }

    /** Names the possible cases, as in "genitive" or "accusative/locative". */
    public static String cases(Inflection inflection) {
        return names().stream()
                .filter(entry -> inflection.cases().stream()
                        .anyMatch(name -> entry.getKey().equalsIgnoreCase("Case=" + name)))
                .map(Map.Entry::getValue)
                .collect(joining("/"));
    }
}
