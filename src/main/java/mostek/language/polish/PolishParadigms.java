package mostek.language.polish;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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
    private final Map<String, Optional<Form>> presents = new ConcurrentHashMap<>();
    private final Map<String, List<Reading>> byTag = new ConcurrentHashMap<>();

    public PolishParadigms(Lexicon lexicon) {
        morphology = new PolishMorphology(lexicon);
    }

    @Override
    public List<Form> formsOf(String lemma) {
        return known.computeIfAbsent(lemma, key -> {
            List<Form> forms = new ArrayList<>();
            dictionary.forEachForm(
                    lemma,
                    (tag, text) -> byTag.computeIfAbsent(
                                    tag, unseen -> PolishTags.readings(new WordList.Entry("", tag)))
                            .forEach(reading -> forms.add(new Form(text, reading.withLemma(lemma)))));
            // The longer form is mostly the rarer, but "twego" and "mą" are poetry.
            int sign = lemma.matches("mój|twój|swój") ? -1 : 1;
            forms.sort(Comparator.comparingInt(form -> sign * form.text().length()));
            return forms;
        });
    }

    @Override
    public Optional<Form> presentOf(String verb) {
        return presents.computeIfAbsent(
                verb,
                key -> infinitive(verb, "Aspect=Perf").stream()
                        .flatMap(perfective -> Aspects.imperfectives(verb).stream())
                        .flatMap(partner -> infinitive(partner, "Aspect=Imp").stream())
                        .findFirst());
    }

    private Optional<Form> infinitive(String verb, String aspect) {
        return formsOf(verb).stream()
                .filter(form -> form.reading().kind().equals("inf")
                        && form.reading().fixed().contains(aspect))
                .findFirst();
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
            default -> form.equals("się") ? Word.Role.REFLEXIVE : Word.Role.NONE;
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
        return modifier.text().endsWith("ego") && wanted.cases().equals(List.of("acc"));
    }

    @Override
    public List<String> adverbsOf(String adjective) {
        String stem = adjective.substring(0, adjective.length() - 1);
        return List.of(stem + "ie", stem + "o", stem + "e");
    }

    @Override
    public List<String> usualCases(String preposition) {
        return List.of("loc", preposition.equals("z") ? "gen" : "ins", "gen", "dat", "acc");
    }
}
