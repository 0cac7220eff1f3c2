package mostek.language.german;

import static java.util.stream.Collectors.joining;
import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import mostek.language.morphology.WordList;

/** Turns the POS dictionary's tags, such as {@code SUB:DAT:SIN:MAS}, into readings. */
final class GermanTags {
    private static final Map<String, List<String>> VALUES = Map.of(
            "NOM", List.of("nom"),
            "GEN", List.of("gen"),
            "DAT", List.of("dat"),
            "AKK", List.of("acc"),
            "SIN", List.of("sing"),
            "PLU", List.of("plur"),
            "MAS", List.of("masc"),
            "FEM", List.of("fem"),
            "NEU", List.of("neut"));
    private static final Map<String, String> FEATURES = Map.of(
            "PRÄ",
            "Mood=Ind|Tense=Pres",
            "PRT",
            "Mood=Ind|Tense=Past",
            "KJ1",
            "Mood=Sub",
            "KJ2",
            "Mood=Sub",
            "KOM",
            "Degree=Cmp",
            "SUP",
            "Degree=Sup");
    private static final Inflection FOUR_CASES = Inflection.of("nom", "gen", "dat", "acc");

    private static final Map<String, List<Reading>> BY_TAG = new ConcurrentHashMap<>();

    private GermanTags() {}

    static List<Reading> readings(WordList.Entry entry) {
        return entry.lemma().equals("der")
                ? decoded(entry)
                : Reading.withLemma(
                        BY_TAG.computeIfAbsent(entry.tag(), tag -> decoded(new WordList.Entry("", tag))),
                        entry.lemma());
    }

    private static List<Reading> decoded(WordList.Entry entry) {
        List<String> fields = List.of(entry.tag().split("[:+]"));
        Inflection inflection = Inflection.of(fields.stream()
                .flatMap(field -> VALUES.getOrDefault(field, List.of()).stream())
                .toList());
        String fixed =
                fields.stream().filter(FEATURES::containsKey).map(FEATURES::get).collect(joining("|"));
        Reading base = new Reading(entry.lemma(), "", "", inflection.narrowedBy(FOUR_CASES), "", fixed);
        return switch (fields.get(0)) {
            case "SUB" -> List.of(base.as("NOUN", "noun"));
            case "EIG" -> List.of(base.as("PROPN", "name"));
            case "ADJ", "PA1", "PA2" -> List.of(base.as("ADJ", fields.contains("PRD") ? "bare" : "adj"));
            case "VER" -> verb(base, fields);
            case "ART" -> List.of(base.as("DET", "art"));
            case "PRO" -> pronoun(base, fields);
            case "ADV" -> List.of(base.as("ADV", "adv"));
            case "PRP" -> List.of(base.as("ADP", "prep"));
            case "KON" -> List.of(fields.contains("UNT") ? base.as("SCONJ", "comp") : base.as("ADV", "adv"));
            case "ZAL" -> List.of(base.as("NUM", "num"));
            case "INJ" -> List.of(base.as("INTJ", "intj"));
            default -> List.of();
        };
    }

    private static List<Reading> verb(Reading base, List<String> fields) {
        String person = fields.stream().filter(field -> matches(field, "[123]")).collect(joining());
        if (!person.isEmpty()) {
            return List.of(
                    verb(base, "fin", person, (base.fixed().isEmpty() ? "" : base.fixed() + "|") + "VerbForm=Fin"));
        }
        if (fields.contains("IMP")) {
            return List.of(verb(base, "imper", "2", "Mood=Imp|VerbForm=Fin"));
        }
        if (fields.contains("PA2")) {
            return List.of(verb(base, "participle", "", "VerbForm=Part"));
        }
        return fields.contains("PA1")
                ? List.of()
                : List.of(verb(base, fields.contains("EIZ") ? "zuinf" : "inf", "", "VerbForm=Inf"));
    }

    private static Reading verb(Reading base, String kind, String person, String fixed) {
        return new Reading(base.lemma(), "VERB", kind, base.inflection(), person, fixed);
    }

    /** Reads a pronoun as a determiner, as a pronoun proper, or as both. Personal pronouns come from the lexicon instead. */
    private static List<Reading> pronoun(Reading base, List<String> fields) {
        if (fields.contains("BEG")) {
            return List.of(base.as("DET", fields.contains("POS") ? "poss" : "det"));
        }
        if (fields.contains("B/S") || (fields.contains("DEM") && base.lemma().equals("der"))) {
            return base.lemma().equals("der")
                    ? List.of(base.as("PRON", "rel"), base.as("PRON", "pron"))
                    : List.of(base.as("DET", "det"), base.as("PRON", "pron"));
        }
        return fields.contains("POS") ? List.of() : List.of(base.as("PRON", "pron"));
    }
}
