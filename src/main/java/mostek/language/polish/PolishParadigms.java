package mostek.language.polish;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Comparator;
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

/** Polish inflection, from Morfologik's dictionary for synthesis. */
public final class PolishParadigms implements Paradigms {
    private static final Inflection ANIMAL = Inflection.of("acc", "sing", "masc");
    private static final Inflection MAN = Inflection.of("acc", "sing", "men");

    private final WordList dictionary = WordList.of("/org/languagetool/resource/pl/polish_synth.dict");
    private final PolishMorphology morphology;
    private final Map<String, List<Form>> known = new ConcurrentHashMap<>();
    private final Map<String, List<Form>> guessed = new ConcurrentHashMap<>();
    private final List<ModelWord> models;
    private final Aspects aspects;
    private final Set<String> adverbsInO;
    private final Map<List<Object>, Optional<String>> partners = new ConcurrentHashMap<>();

    public PolishParadigms(Lexicon lexicon) {
        morphology = new PolishMorphology(lexicon);
        aspects = new Aspects(lexicon);
        models = ModelWord.allOf(lexicon);
        adverbsInO = lexicon.list("adverbs-in-o");
    }

    @Override
    public List<Form> formsOf(String lemma) {
        List<Form> listed = listedForms(lemma);
        return listed.isEmpty() ? guessed.computeIfAbsent(lemma, this::byAnalogy) : listed;
    }

    @Override
    public boolean isListed(String lemma) {
        return !listedForms(lemma).isEmpty();
    }

    /** A noun or an adjective that the dictionary lacks, as many a technical term, inflects like a model word with its ending. */
    private List<Form> byAnalogy(String lemma) {
        for (ModelWord model : models) {
            String stem = model.stem();
            if (model.fits(lemma) && matches(lemma, "\\p{Ll}+")) {
                List<Form> forms = listedForms(model.word()).stream()
                        .filter(form -> matches(form.reading().kind(), "noun|adj")
                                && form.text().startsWith(stem))
                        .map(form -> new Form(
                                model.stemOf(lemma) + form.text().substring(stem.length()),
                                form.reading().withLemma(lemma)))
                        .toList();
                if (!forms.isEmpty()) {
                    return forms;
                }
            }
        }
        return List.of();
    }

    private List<Form> listedForms(String lemma) {
        return known.computeIfAbsent(lemma, key -> {
            List<Form> forms = new ArrayList<>();
            dictionary.forEachForm(
                    lemma,
                    "",
                    (tag, text) ->
                            PolishTags.readings(tag, lemma).forEach(reading -> forms.add(new Form(text, reading))));
            // The dictionary does not mark these old forms, and they are the shorter.
            forms.removeIf(form -> (lemma.equals("wszystek") && !form.text().startsWith("wszys"))
                    || ((lemma.endsWith("czeń") || lemma.endsWith("reń"))
                            && form.text().endsWith("ni")
                            && form.reading().inflection().genders().equals(List.of("men")))
                    || (lemma.endsWith("kraść") && form.text().contains("nięt"))
                    || (lemma.endsWith("worzyć") && matches(form.text(), ".*war[łl].*")));
            // The longer form is mostly the rarer, but "twego" and "mą" are poetry.
            int sign = matches(lemma, "mój|twój|swój") ? -1 : 1;
            forms.sort(Comparator.comparingInt(form -> sign * form.text().length()));
            return forms;
        });
    }

    @Override
    public Optional<String> partnerOf(String verb, boolean perfective) {
        return partners.computeIfAbsent(
                List.of(verb, perfective),
                key -> Stream.of(verb)
                        .filter(own -> hasAspect(own, !perfective))
                        .filter(own -> aspects.isListed(verb, perfective) || !hasAspect(verb, perfective))
                        .flatMap(own -> (perfective ? aspects.perfectives(verb) : aspects.imperfectives(verb)).stream())
                        .filter(partner -> hasAspect(partner, perfective))
                        .findFirst());
    }

    /** Only the infinitives are read, as a verb has over a hundred forms. */
    private boolean hasAspect(String verb, boolean perfective) {
        List<Reading> infinitives = new ArrayList<>();
        dictionary.forEachForm(verb, "verb:inf", (tag, text) -> infinitives.addAll(PolishTags.readings(tag, verb)));
        return infinitives.stream()
                .anyMatch(reading -> reading.kind().equals("inf")
                        && reading.fixed().contains(perfective ? "Aspect=Perf" : "Aspect=Imp"));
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

    /** An animal in the accusative is treated like a man. */
    @Override
    public Inflection demandOf(String form, Reading noun) {
        return noun.inflection().meets(ANIMAL)
                        && form.endsWith("a")
                        && !noun.lemma().endsWith("a")
                ? MAN
                : noun.inflection();
    }

    /** The dictionary's "masculine" accusative covers animals, whose form is that of men; things take the shorter one. */
    @Override
    public boolean isSpecial(Form modifier, Inflection wanted) {
        if (modifier.reading().kind().equals("imper")) {
            // Where a verb has both "napełnij" and "napełń", the short one is dated; "-że" is emphatic.
            return matches(modifier.text(), ".*([^aeiouyąęó]ń(cie|my)?|że)");
        }

        return modifier.text().endsWith("ego") && wanted.cases().equals(List.of("acc"));
    }

    @Override
    public List<String> adverbsOf(String adjective) {
        String stem = adjective.substring(0, adjective.length() - 1);
        return adverbsInO.contains(adjective) ? List.of(stem + "o") : List.of(stem + "ie", stem + "o", stem + "e");
    }

    @Override
    public List<String> usualCases(String preposition) {
        return List.of("loc", preposition.equals("z") ? "gen" : "ins", "gen", "dat", "acc");
    }
}
