package mostek.language.german.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;
import mostek.support.Regex;
import org.jspecify.annotations.Nullable;

/** Turns what German says with function words into {@link MorphFeatures} flags, so that a generator needs no German. */
final class FunctionWordFeatures {
    /** The person, number and gender of each personal pronoun, and of each possessive's owner. */
    private static final Map<String, List<String>> PERSONS = Stream.of(
                    "ich mich mir mein: 1 sing",
                    "du dich dir dein: 2 sing",
                    "wir uns unser: 1 plur",
                    "euch euer eur: 2 plur",
                    "er ihn ihm sein: 3 sing masc",
                    "es: 3 sing neut",
                    "ihr: 3 sing fem",
                    "ihnen: 3 plur",
                    "sie diese: 3",
                    "dieser diesen diesem dieses: 3 sing")
            .map(row -> row.split(": ", 2))
            .flatMap(row ->
                    Stream.of(row[0].split(" ")).map(form -> Map.entry(form, List.of((row[1] + "  ").split(" ", -1)))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final List<ClauseWord> words;
    private final Lexicon lexicon;
    private final Predicate<String> isInfinitive;

    FunctionWordFeatures(List<ClauseWord> words, Lexicon lexicon, Predicate<String> isInfinitive) {
        this.isInfinitive = isInfinitive;
        this.words = words;
        this.lexicon = lexicon;
    }

    private @Nullable ClauseWord dependent(ClauseWord head, String relation) {
        for (ClauseWord word : words) {
            if (head.equals(word.head) && word.relation.equals(relation)) {
                return word;
            }
        }
        return null;
    }

    private boolean hasDependent(ClauseWord head, String relation, String forms) {
        for (ClauseWord word : words) {
            if (head.equals(word.head) && word.relation.equals(relation) && matches(word.form, forms)) {
                return true;
            }
        }
        return false;
    }

    private static void flagIf(ClauseWord word, MorphFeatures.Flag flag, boolean holds) {
        if (holds) {
            word.flags.add(flag);
        }
    }

    void addFlags(ClauseWord word, @Nullable ClauseWord referent) {
        flagIf(
                word,
                MorphFeatures.Flag.ADDITIVE,
                word.relation.equals("conj") && hasDependent(word, "cc", "und|sowie"));
        flagIf(
                word,
                MorphFeatures.Flag.LIMITING,
                word.relation.equals("advmod")
                        && !word.key.equals("schon")
                        && !word.light
                        && (word.head == null || !word.head.flags.contains(MorphFeatures.Flag.TASK))
                        && (lexicon.list("limiting").contains(word.form)
                                || (word.form.equals("so")
                                        && words.subList(word.at, words.size()).stream()
                                                .anyMatch(later -> later.form.equals("dass")))
                                || (word.form.equals("noch")
                                        && word.at + 1 < words.size()
                                        && matches(words.get(word.at + 1).form, "nicht|kein.*"))));
        word.key =
                word.form.equals("noch") && word.flags.contains(MorphFeatures.Flag.LIMITING) ? "noch-nicht" : word.key;
        if (word.flags.contains(MorphFeatures.Flag.LABEL)
                && lexicon.list("buttons").contains(word.form)
                && words.stream().noneMatch(part -> word.equals(part.head) && matches(part.relation, "flat.*"))
                && !word.relation.equals("amod")) {
            word.key = word.form + "-taste";
            word.token = word.token.analysedAs(word.token.lemma(), "PROPN", "");
        }
        switch (word.token.tag()) {
            case "VERB", "AUX" -> markVerb(word);
            case "NOUN" -> markNoun(word);
            case "PRON", "DET" -> markPronoun(word, referent);
            case "ADJ" -> flagIf(word, MorphFeatures.Flag.RESULTING, isObjectState(word));
            case "NUM" ->
                flagIf(
                        word,
                        MorphFeatures.Flag.YEAR,
                        word.relation.equals("dep")
                                && word.head != null
                                && word.head.morph.headsClause()
                                && matches(word.form, "1[5-9]\\d\\d|20\\d\\d"));
            case "ADP" -> markPreposition(word);
            default -> {}
        }
    }

    /** Whether an adjective gives the state of the object, as in "Halten Sie die Öffnung frei und sauber". */
    private boolean isObjectState(ClauseWord word) {
        ClauseWord head = word.head;
        return head != null
                && (word.relation.equals("conj")
                        ? head.flags.contains(MorphFeatures.Flag.RESULTING)
                        : word.relation.equals("advmod")
                                && matches(head.lemma(), "lassen|halten|finden")
                                && dependent(head, "obj") != null
                                && dependent(head, "xcomp") == null);
    }

    private void markVerb(ClauseWord verb) {
        if (!verb.morph.headsClause()) {
            return;
        }
        ClauseWord subject = dependent(verb, "nsubj");
        flagIf(
                verb,
                MorphFeatures.Flag.TRANSITIVE,
                dependent(verb.sharedVerb == null ? verb : verb.sharedVerb, "obj") != null);
        flagIf(
                verb,
                MorphFeatures.Flag.GOVERNS_CLAUSE,
                dependent(verb, "ccomp") != null || dependent(verb, "xcomp") != null);
        flagIf(
                verb,
                MorphFeatures.Flag.HABITUAL,
                words.stream().anyMatch(word -> marksFrequency(word) && verb.equals(verbAbove(word))));
        if ((dependent(verb, "xcomp") != null && !verb.lemma().equals("lassen"))
                || (lexicon.list("pointed-verbs").contains(verb.lemma())
                        && verb.flags.contains(MorphFeatures.Flag.GOVERNS_CLAUSE))) {
            words.stream()
                    .filter(word -> verb.equals(word.head) && matches(word.form, "dar?(auf|für|an|zu|von)"))
                    .forEach(word -> word.relation = "expl");
        }
        // A message such as "Akku wird geladen" describes an action in progress.
        flagIf(
                verb,
                MorphFeatures.Flag.HABITUAL,
                subject != null
                        && subject.at == 0
                        && subject.token.tag().equals("NOUN")
                        && !subject.has("Number=Plur")
                        && hasDependent(verb, "aux:pass", "wird")
                        && words.stream()
                                        .filter(word -> verb.equals(word.head) && !word.isPunctuation())
                                        .count()
                                == 2);
        flagIf(verb, MorphFeatures.Flag.ANTERIOR, hasDependent(verb, "mark", "nachdem|sobald"));
        flagIf(
                verb,
                MorphFeatures.Flag.PERSONAL,
                subject != null && subject.at == 0 && matches(subject.form, "er|sie"));
        flagIf(
                verb,
                MorphFeatures.Flag.POINTING,
                subject != null && matches(subject.form, "das|dies|es|alles") && subject.refersTo == null);
        // "werden" with an adjective is a main verb ("to become"), and no auxiliary.
        ClauseWord predicate = dependent(verb, "pred");
        verb.key = verb.lemma().equals("werden")
                        && predicate != null
                        && predicate.token.tag().equals("ADJ")
                ? "werden-zustand"
                : verb.key;
    }

    private boolean marksFrequency(ClauseWord word) {
        return (lexicon.list("frequencies").contains(word.form) && !matches(word.relation, "amod|pred"))
                || (word.form.equals("weiter") && word.relation.equals("advmod"))
                || word.key.equals("alle-zeit")
                || (matches(word.form, "nur|ausschließlich")
                        && word.head != null
                        && (word.head.relation.equals("obl")
                                || Stream.ofNullable(verbAbove(word))
                                        .anyMatch(verb -> lexicon.list("usages").contains(verb.lemma()))))
                || (matches(word.form, "jede[mnrs]")
                        && word.head != null
                        && word.head.relation.equals("obl")
                        && !hasDependent(word.head, "case", "für|in|an|auf"));
    }

    private static @Nullable ClauseWord verbAbove(ClauseWord word) {
        ClauseWord verb = word.head;
        while (verb != null && !verb.morph.headsClause()) {
            verb = verb.head;
        }
        return verb;
    }

    private void markNoun(ClauseWord noun) {
        flagIf(
                noun,
                MorphFeatures.Flag.ANIMATE,
                !noun.has("Gender=Fem")
                        && !noun.has("Gender=Neut")
                        && lexicon.list("person-endings").stream().anyMatch(noun.lemma()::endsWith));
        flagIf(
                noun,
                MorphFeatures.Flag.VERBAL,
                noun.has("Gender=Neut") && noun.form.equals(noun.lemma()) && isInfinitive.test(noun.form));
        // A button such as "Speichern" is translated as an imperative.
        noun.morph = noun.flags.contains(MorphFeatures.Flag.VERBAL) && noun.flags.contains(MorphFeatures.Flag.LABEL)
                ? ClauseWord.COMMAND
                : noun.morph;
        flagIf(noun, MorphFeatures.Flag.HOUR, noun.form.equals("uhr") && dependent(noun, "nummod") != null);
        String pointers = "(jed|dies|letzt|vorig|nächst|vergangen|kommend).*";
        flagIf(
                noun,
                MorphFeatures.Flag.WHEN,
                noun.relation.equals("obl")
                        && dependent(noun, "case") == null
                        && (hasDependent(noun, "det", pointers) || hasDependent(noun, "amod", pointers)));
    }

    /** Handles double prepositions: in "bis zum Ende" the second adds nothing, and in "wie im Bild" the first only compares. */
    private void markPreposition(ClauseWord word) {
        word.key = word.form.equals("als") && followsComparative(word) ? "als-vergleich" : word.key;
        ClauseWord next = words.get(Math.min(word.at + 1, words.size() - 1));
        if (word.relation.equals("case")
                && !next.equals(word)
                && next.relation.equals("case")
                && Objects.equals(next.head, word.head)) {
            boolean compares = matches(word.form, "als|wie");
            word.relation = compares ? "advmod" : word.relation;
            next.light = !compares;
        }
    }

    private boolean followsComparative(ClauseWord word) {
        return words.subList(0, word.at).stream()
                .anyMatch(before -> before.has("Degree=Cmp") || matches(before.form, "mehr|weniger|ander.*|lieber"));
    }

    private static @Nullable List<String> personOf(ClauseWord word) {
        boolean owns = word.relation.equals("det:poss");
        if (!owns && !word.token.tag().equals("PRON")) {
            return null;
        }
        return PERSONS.get(owns ? Regex.replaceAll(word.form, "(?<=ein|ihr|ser|eur)e[mnrs]?$", "") : word.form);
    }

    private void markPronoun(ClauseWord word, @Nullable ClauseWord referent) {
        flagIf(
                word,
                MorphFeatures.Flag.RELATIVE,
                word.refersTo != null && word.token.tag().equals("PRON"));
        if (word.relation.startsWith("expl")
                || (personOf(word) == null && !word.form.equals("sich"))
                || (word.form.startsWith("dies") && (referent == null || word.relation.equals("nsubj")))) {
            return;
        }
        ClauseWord verb = verbAbove(word);
        boolean politeClause = verb != null && verb.flags.contains(MorphFeatures.Flag.POLITE);
        word.flags.add(MorphFeatures.Flag.PERSONAL);
        flagIf(
                word,
                MorphFeatures.Flag.POLITE,
                word.isPolite()
                        && (!word.opens
                                || (politeClause && word.relation.equals("nsubj"))
                                || word.relation.equals("det:poss")));
        flagIf(word, MorphFeatures.Flag.POINTING, word.form.equals("es") && referent == null);
        flagIf(
                word,
                MorphFeatures.Flag.OF_SUBJECT,
                word.form.equals("sich") || (verb != null && refersToSubject(word, referent, verb)));
    }

    /** Whether a possessive, or a pronoun after a preposition, refers to the subject of its clause. */
    private boolean refersToSubject(ClauseWord word, @Nullable ClauseWord referent, ClauseWord verb) {
        ClauseWord subject = dependent(verb, "nsubj");
        List<String> own = requireNonNull(personOf(word));
        boolean owns = word.relation.equals("det:poss");
        for (ClauseWord above = word; above != null && !above.equals(verb); above = above.head) {
            if (above.equals(subject) || above.relation.equals("pred") || (!owns && dependent(word, "case") == null)) {
                return false;
            }
        }
        if (word.flags.contains(MorphFeatures.Flag.POLITE) || own.get(0).equals("2")) {
            return verb.flags.contains(MorphFeatures.Flag.POLITE)
                    || verb.morph.person().equals("2");
        }
        if (subject == null || (!owns && own.get(0).equals("3"))) {
            return false;
        }
        List<String> subjects = personOf(subject);
        return subject.equals(referent)
                || own.equals(subjects)
                || (own.get(2).equals("fem")
                        && subject.form.equals("sie")
                        && !verb.flags.contains(MorphFeatures.Flag.POLITE))
                || (own.get(2).equals("masc")
                        && (matches(subject.form, "man|jeder|niemand")
                                || subject.token.tag().equals("PROPN")));
    }

    /** Returns the features with the person, number and gender that a pronoun expresses. */
    MorphFeatures ofPronoun(ClauseWord word, MorphFeatures morph) {
        List<String> named = word.flags.contains(MorphFeatures.Flag.PERSONAL) ? personOf(word) : null;
        if (named == null) {
            boolean neuter =
                    word.token.tag().equals("PRON") && matches(word.form, "das|dies|was|etwas|nichts|alles|irgendwas");
            return neuter && word.refersTo == null
                    ? new MorphFeatures(morph.mode(), "sing", "", "neut", morph.role())
                    : morph;
        }
        boolean addressed = word.flags.contains(MorphFeatures.Flag.POLITE)
                || (word.form.equals("ihr") && word.relation.equals("nsubj"));
        if (addressed) {
            return new MorphFeatures(morph.mode(), "plur", "2", "", morph.role());
        }
        String number = !named.get(1).isEmpty() ? named.get(1) : morph.number().isEmpty() ? "sing" : morph.number();
        return new MorphFeatures(
                morph.mode(),
                number,
                named.get(0),
                word.form.equals("sie") && number.equals("sing") ? "fem" : named.get(2),
                morph.role());
    }
}
