package mostek.language.polish;

import static java.util.stream.Collectors.toSet;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.Paradigms;

/** Inflects words that the dictionary lacks, such as technical terms, like listed words with the same ending. */
final class Declensions {
    private final List<ModelWord> models;
    private final BiFunction<String, String, List<Paradigms.Form>> listedForms;

    /** Makes a guesser. {@code listedForms} gives the dictionary's forms for a lemma and a kind. */
    Declensions(Lexicon lexicon, BiFunction<String, String, List<Paradigms.Form>> listedForms) {
        models = ModelWord.allOf(lexicon, "declensions");
        this.listedForms = listedForms;
    }

    /** Returns the forms by all models that have the first matching ending, since the genitive may end in "-a" or in "-u". */
    List<Paradigms.Form> formsOf(String lemma, String kind) {
        List<Paradigms.Form> forms = new ArrayList<>();
        String ending = null;
        for (ModelWord model : matches(lemma, "([\\p{L}\\d]+-)?\\p{Ll}+") ? models : List.<ModelWord>of()) {
            if (model.fits(lemma) && (ending == null || ending.equals(model.ending()))) {
                ending = model.ending();
                for (Paradigms.Form form : listedForms.apply(model.word(), kind)) {
                    if (form.text().startsWith(model.stem()) && isOfThing(form)) {
                        forms.add(new Paradigms.Form(
                                model.stemOf(lemma)
                                        + form.text().substring(model.stem().length()),
                                form.reading().withLemma(lemma)));
                    }
                }
            }
        }
        return forms;
    }

    private static boolean isOfThing(Paradigms.Form form) {
        return !form.reading().kind().equals("noun")
                || form.reading().inflection().meets(Inflection.of("masc", "fem", "neut"));
    }

    /** Maps each form to the lemma whose paradigm covers most of the forms. In a tie, the earlier model wins. */
    Map<String, String> lemmasOf(Set<String> forms) {
        Map<String, String> lemmas = new HashMap<>();
        for (String form : forms) {
            long most = 0;
            for (String lemma : candidates(form)) {
                Set<String> paradigm = formsOf(lemma, "noun").stream()
                        .map(Paradigms.Form::text)
                        .collect(toSet());
                long explained = paradigm.stream().filter(forms::contains).count();
                if (paradigm.contains(form) && explained > most) {
                    most = explained;
                    lemmas.put(form, lemma);
                }
            }
            // A lone form in "-e" is more likely a foreign word than the locative of an unknown noun.
            if (most == 1 && form.endsWith("e")) {
                lemmas.remove(form);
            }
        }
        return lemmas;
    }

    private Set<String> candidates(String form) {
        Set<String> lemmas = new LinkedHashSet<>();
        for (ModelWord model : models) {
            for (Paradigms.Form cell : listedForms.apply(model.word(), "noun")) {
                if (cell.text().startsWith(model.stem())) {
                    ModelWord inflected = new ModelWord(
                            model.stem(), cell.text().substring(model.stem().length()));
                    if (inflected.fits(form)) {
                        lemmas.add(inflected.stemOf(form) + model.ending());
                    }
                }
            }
        }
        return lemmas;
    }
}
