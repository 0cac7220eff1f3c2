package mostek.language.polish;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import mostek.language.morphology.WordList;
import mostek.language.text.Capitals;

/** Turns Morfologik's tags, such as {@code subst:sg:nom.acc:m3}, into readings. */
final class PolishTags {
    private static final Map<String, String> VALUES = Map.ofEntries(
            Map.entry("sg", "sing"),
            Map.entry("pl", "plur"),
            Map.entry("inst", "ins"),
            Map.entry("m1", "men"),
            Map.entry("p1", "men"),
            Map.entry("m2", "masc"),
            Map.entry("m3", "masc"),
            Map.entry("f", "fem"),
            Map.entry("n1", "neut"),
            Map.entry("n2", "neut"),
            Map.entry("p2", "neut"),
            Map.entry("p3", "neut"));
    private static final Map<String, String> PERSONS = Map.of("pri", "1", "sec", "2", "ter", "3");
    private static final Map<String, String> FEATURES = Map.of(
            "perf",
            "Aspect=Perf",
            "imperf",
            "Aspect=Imp",
            "com",
            "Degree=Cmp",
            "sup",
            "Degree=Sup",
            "neg",
            "Polarity=Neg");
    /** Each line has a Morfologik class, then the universal tag, the kind and any features. */
    private static final Map<String, List<String>> CLASSES = """
            subst NOUN noun
            ger NOUN gerund VerbForm=Vnoun
            brev NOUN abbr Abbr=Yes
            adj ADJ adj
            adjc ADJ adj
            adja ADJ stem
            adjp ADJ adverbial
            ppas ADJ passive VerbForm=Part Voice=Pass
            pact ADJ active VerbForm=Part Voice=Act
            adv ADV adv
            num NUM num
            ppron12 PRON pron
            ppron3 PRON pron
            siebie PRON pron Reflex=Yes
            fin VERB fin Mood=Ind VerbForm=Fin
            bedzie VERB future Mood=Ind Tense=Fut VerbForm=Fin
            praet VERB past Mood=Ind Tense=Past VerbForm=Fin
            pot VERB past Mood=Cnd VerbForm=Fin
            winien VERB fin VerbForm=Fin
            impt VERB imper Mood=Imp VerbForm=Fin
            imps VERB impersonal Tense=Past VerbForm=Fin
            inf VERB inf VerbForm=Inf
            pcon VERB converb VerbForm=Conv
            pant VERB converb VerbForm=Conv
            pred VERB pred
            prep ADP prep
            conj CCONJ conj
            comp SCONJ comp
            qub PART part
            interj INTJ intj
            burk X foreign
            """.lines()
            .map(line -> List.of(line.split(" ")))
            .collect(Collectors.toMap(fields -> fields.get(0), fields -> fields.subList(1, fields.size())));

    private static final Map<String, List<Reading>> BY_TAG = new ConcurrentHashMap<>();

    private PolishTags() {}

    static List<Reading> readings(WordList.Entry entry) {
        List<Reading> readings = readings(entry.tag(), entry.lemma());
        return Capitals.startsUpper(entry.lemma())
                ? readings.stream()
                        .map(reading -> reading.kind().equals("noun") ? reading.as("PROPN", "name") : reading)
                        .toList()
                : readings;
    }

    /** Returns the readings for a dictionary tag. Unlike the overload above, it never turns a capitalised noun into a name. */
    static List<Reading> readings(String tags, String lemma) {
        return Reading.withLemma(
                BY_TAG.computeIfAbsent(
                        tags,
                        unseen -> Arrays.stream(tags.split("\\+"))
                                .flatMap(tag -> reading(tag).stream())
                                .toList()),
                lemma);
    }

    private static Optional<Reading> reading(String tag) {
        List<String> fields = List.of(tag.replaceFirst("^verb:", "").split("[:.]"));
        List<String> known = CLASSES.get(fields.get(0));
        if (known == null) {
            return Optional.empty();
        }
        Inflection inflection = Inflection.of(
                fields.stream().map(field -> VALUES.getOrDefault(field, field)).toList());
        String persons =
                fields.stream().filter(PERSONS::containsKey).map(PERSONS::get).collect(joining());
        boolean bothAspects = fields.contains("perf") && fields.contains("imperf");
        String fixed = Stream.concat(
                        known.stream().skip(2),
                        fields.stream()
                                .filter(field -> FEATURES.containsKey(field) && !bothAspects)
                                .map(FEATURES::get))
                .collect(joining("|"));
        return Optional.of(new Reading("", known.get(0), known.get(1), inflection, persons, fixed));
    }
}
