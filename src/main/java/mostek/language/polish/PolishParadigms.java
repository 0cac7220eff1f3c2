package mostek.language.polish;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Reading;
import mostek.language.morphology.WordList;
import mostek.language.synthesis.Paradigms;
import mostek.language.synthesis.Word;
import mostek.language.text.SuffixRules;

/** Polish inflection, from Morfologik's dictionary for synthesis. */
public final class PolishParadigms implements Paradigms {
    /** How the dictionary's tags begin, for each kind of reading. */
    private static final Map<String, List<String>> TAGS = Map.ofEntries(
            Map.entry("noun", List.of("subst")),
            Map.entry("gerund", List.of("ger")),
            Map.entry("adj", List.of("adj:")),
            Map.entry("passive", List.of("ppas")),
            Map.entry("active", List.of("pact")),
            Map.entry("adv", List.of("adv")),
            Map.entry("num", List.of("num")),
            Map.entry("pron", List.of("ppron")),
            Map.entry("inf", List.of("verb:inf")),
            Map.entry("fin", List.of("verb:fin", "verb:winien")),
            Map.entry("future", List.of("verb:bedzie")),
            Map.entry("past", List.of("verb:praet", "verb:pot")),
            Map.entry("imper", List.of("verb:impt")),
            Map.entry("impersonal", List.of("verb:imps")),
            Map.entry("converb", List.of("pcon")));

    private final WordList dictionary = WordList.of("/org/languagetool/resource/pl/polish_synth.dict");
    private final PolishMorphology morphology;
    private final Map<String, List<Form>> known = new ConcurrentHashMap<>();
    private final Declensions declensions;
    private final Aspects aspects;
    private final Set<String> adverbsInO;
    private final Set<String> rareForms;
    private final Set<String> rareFeminines;
    private final Set<String> adverbEndings;
    private final Map<List<Object>, Optional<String>> partners = new ConcurrentHashMap<>();

    public PolishParadigms(Lexicon lexicon) {
        morphology = new PolishMorphology(lexicon);
        aspects = new Aspects(lexicon);
        declensions = new Declensions(lexicon, this::formsOf);
        adverbEndings = lexicon.list("adverb-endings");
        rareFeminines = lexicon.list("never-fem");
        rareForms = lexicon.list("uncommon-forms");
        adverbsInO = lexicon.list("adverbs-in-o");
    }

    @Override
    public List<Form> formsOf(String lemma, String kind) {
        String key = kind + ":" + lemma;
        List<Form> forms = known.get(key);
        if (forms == null) {
            forms = dictionary.hasLemma(lemma)
                    ? listedForms(lemma, kind)
                    : !isListed(lemma)
                            ? declensions.formsOf(lemma, kind)
                            : kind.equals("adj") ? negatedParticiple(lemma) : List.of();
            known.put(key, forms);
        }
        return forms;
    }

    @Override
    public boolean isListed(String lemma) {
        return dictionary.hasLemma(lemma)
                || adjectiveOf(lemma).filter(lemma::equals).isPresent();
    }

    @Override
    public List<String> lemmasStartingWith(String letters, int most) {
        return dictionary.lemmasStartingWith(letters, most);
    }

    @Override
    public Map<String, String> lemmasOfUnlisted(Set<String> forms) {
        return declensions.lemmasOf(forms);
    }

    /**
     * The dictionary analyses "nieużywane" as a form of "używać", but cannot generate it. As an adjective it keeps its
     * "nie".
     */
    @Override
    public Optional<String> adjectiveOf(String form) {
        return participleIn(form)
                .flatMap(reading -> formsOf(reading.lemma(), reading.kind()).stream()
                        .filter(own -> own.reading().inflection().meets(Inflection.of("nom", "sing", "masc")))
                        .findFirst())
                .map(own -> "nie" + own.text());
    }

    private Optional<Reading> participleIn(String negated) {
        return !negated.startsWith("nie")
                ? Optional.empty()
                : readingsOf(negated).stream()
                        .filter(reading -> matches(reading.kind(), "passive|active")
                                && !reading.lemma().startsWith("nie"))
                        .findFirst();
    }

    private List<Form> negatedParticiple(String lemma) {
        return participleIn(lemma).stream()
                .flatMap(reading -> formsOf(reading.lemma(), reading.kind()).stream())
                .map(form -> new Form(
                        "nie" + form.text(),
                        new Reading(lemma, "ADJ", "adj", form.reading().inflection(), "", "")))
                .toList();
    }

    private List<Form> listedForms(String lemma, String kind) {
        List<Form> forms = new ArrayList<>();
        for (String start : TAGS.getOrDefault(kind, List.of())) {
            dictionary.forEachForm(lemma, start, (tag, text) -> {
                for (Reading reading : PolishTags.readings(tag, lemma)) {
                    // A numeral also has forms that only begin a compound, as "trój".
                    if (!isDated(lemma, text, reading)
                            && !(rareFeminines.contains(lemma)
                                    && reading.inflection().genders().equals(List.of("fem")))
                            && !tag.equals("num:comp")) {
                        forms.add(new Form(text, reading));
                    }
                }
            });
        }
        // The shorter variant is mostly the commoner, but the short possessives "twego" and "mą" are poetic.
        int sign = matches(lemma, "mój|twój|swój") ? -1 : 1;
        forms.sort((one, other) -> sign * (one.text().length() - other.text().length()));
        return forms;
    }

    /** Whether the form is archaic. The dictionary does not mark these, and being short they would be preferred. */
    private static boolean isDated(String lemma, String form, Reading reading) {
        return (lemma.equals("wszystek") && !form.startsWith("wszys"))
                || ((lemma.endsWith("czeń") || lemma.endsWith("reń"))
                        && form.endsWith("ni")
                        && reading.inflection().genders().equals(List.of("men")))
                || (lemma.endsWith("kraść") && form.contains("nięt"))
                || (lemma.endsWith("worzyć") && (form.contains("warł") || form.contains("warl")));
    }

    @Override
    public Optional<String> partnerOf(String verb, boolean perfective) {
        return partners.computeIfAbsent(
                List.of(verb, perfective),
                key -> Stream.of(verb)
                        .filter(own -> hasAspect(own, !perfective))
                        .filter(own -> aspects.isListed(verb, perfective) || !hasAspect(verb, perfective))
                        .flatMap(own -> (perfective ? aspects.perfectives(verb) : aspects.imperfectives(verb)).stream())
                        .filter(partner ->
                                hasAspect(partner, perfective) || (!perfective && aspects.isListed(verb, false)))
                        .findFirst());
    }

    private boolean hasAspect(String verb, boolean perfective) {
        return isListed(verb)
                && formsOf(verb, "inf").stream()
                        .anyMatch(form -> form.reading().fixed().contains(perfective ? "Aspect=Perf" : "Aspect=Imp"));
    }

    @Override
    public List<Reading> readingsOf(String form) {
        return morphology.analyse(List.of(form)).get(0).readings();
    }

    @Override
    public Word.Role roleOf(String form, String lemma) {
        return switch (lemma) {
            case "nie" -> Word.Role.NEGATION;
            case "który" -> Word.Role.RELATIVE;
            case "być" -> Word.Role.COPULA;
            case "ja", "ty", "on", "my", "wy" -> Word.Role.PERSONAL;
            case "bez", "brak", "brakować", "żaden", "ani", "nigdy", "nic", "nikt" -> Word.Role.DENIAL;
            default ->
                form.equals("się")
                        ? Word.Role.REFLEXIVE
                        : form.startsWith("nie") && lemma.length() > 6 ? Word.Role.DENIAL : Word.Role.NONE;
        };
    }

    @Override
    public boolean isSpecial(Form form, Inflection wanted) {
        return switch (form.reading().kind()) {
            // Where a verb has both "napełnij" and "napełń", the short one is dated; "-że" is emphatic.
            case "imper" -> matches(form.text(), ".*([^aeiouyąęó]ń(cie|my)?|że|cież|myż)");
            // The dictionary's "masculine" accusative also covers animate nouns, whose form in "-ego" is wrong for
            // things.
            case "adj", "passive", "active" ->
                form.text().endsWith("ego") && wanted.cases().equals(List.of("acc"));
            case "num" -> matches(form.text(), "dwu|dwóm|wiela|.*[^ł]o|.*(oj|or)(e|o|g.*)");
            case "noun" -> rareForms.contains(form.text());
            default -> false;
        };
    }

    @Override
    public List<String> adverbsOf(String adjective) {
        if (adverbsInO.contains(adjective)) {
            return List.of(adjective.substring(0, adjective.length() - 1) + "o");
        }
        return SuffixRules.replaced(adjective, adverbEndings, "/");
    }
}
