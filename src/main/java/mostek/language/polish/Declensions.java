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

/** Inflects the words that the dictionary lacks, as many a technical term, like listed words with the same ending. */
final class Declensions {
    private final List<ModelWord> models;
    private final BiFunction<String, String, List<Paradigms.Form>> listedForms;

    /** {@code listedForms} gives the forms of a lemma that are of one kind. */
    Declensions(Lexicon lexicon, BiFunction<String, String, List<Paradigms.Form>> listedForms) {
        models = ModelWord.allOf(lexicon, "declensions");
        this.listedForms = listedForms;
    }

    /** Those of all models with the first ending that fits, since "-a" or "-u" in the genitive cannot be told. */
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

    /** Each form gets the lemma that explains most of the forms; of equals, that of the earlier model. */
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
            // A lone form that is no lemma is more likely a foreign word than the locative of one.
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
