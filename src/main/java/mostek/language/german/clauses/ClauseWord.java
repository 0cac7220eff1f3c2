package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Dependency;
import mostek.corpus.Literals;
import mostek.corpus.Token;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.text.Capitals;
import org.jspecify.annotations.Nullable;

/** The mutable state of one word while its sentence is being analysed. */
final class ClauseWord {
    static final MorphFeatures COMMAND = new MorphFeatures(MorphFeatures.Mode.IMPERATIVE, "sing", "2", "", "");

    private static final Pattern TASK = Pattern.compile("()(.+n)de[mnrs]?");
    private static final Pattern TASK_WITH_PREFIX =
            Pattern.compile("(ab|an|auf|aus|dar|durch|ein|fest|her|hinzu|mit|um|vor|zu|zurück)zu(.{3,}n)de[mnrs]?");

    final int at;
    final Token given;
    final String form;
    /** The position of the head that the statistical parser chose. */
    final int parsedHead;

    final String parsedRelation;
    /** Whether it looks like a noun or name: it has a capital inside a sentence, or is a noun that opens one before the verb. */
    final boolean capital;

    /** Whether it starts a sentence, so that a capital says nothing. */
    final boolean opens;

    final Set<MorphFeatures.Flag> flags = EnumSet.noneOf(MorphFeatures.Flag.class);
    private List<Reading> readings;

    Token token;

    @Nullable
    ClauseWord head;

    @Nullable
    ClauseWord refersTo;

    String relation = "root";
    /** Overrides the usual rule key unless it is empty. A final "+", as in "sein+", marks a use that needs no translation. */
    String key = "";

    boolean light;
    /** For a prefix that stands for a whole verb, as "ein" does in "schalten Sie es aus und ein", the verb that it shares. */
    @Nullable
    ClauseWord sharedVerb;

    /** Whether it is a verb with its separable prefix attached, which cannot be the finite verb of a main clause. */
    boolean hasPrefix;

    MorphFeatures morph = MorphFeatures.NONE;

    ClauseWord(
            int at,
            Token given,
            Dependency arc,
            boolean opens,
            boolean beforeVerb,
            boolean inCapitals,
            List<Reading> readings) {
        this.at = at;
        this.given = given;
        this.opens = opens;
        this.readings = readings;
        token = given;
        form = given.form().toLowerCase(Locale.ROOT);
        parsedHead = arc.head();
        parsedRelation = arc.relation();
        capital = (can("label") && (Literals.is(given.form()) || isNamingSign()))
                || (Capitals.startsUpper(given.form())
                        && !(inCapitals && can("prep", "art", "conj", "not"))
                        && (!opens
                                || (beforeVerb
                                        && can("noun")
                                        && !can(
                                                "adv", "wh", "pers", "pron", "rel", "det", "art", "poss", "conj",
                                                "comp", "prep", "not", "num"))));
    }

    boolean is(Set<String> forms) {
        return forms.contains(form);
    }

    boolean parsedAs(String... tags) {
        return List.of(tags).contains(given.tag());
    }

    /** Whether it has a reading of one of these kinds, as in {@link Reading#kind}. */
    boolean can(String... kinds) {
        return reading(kinds).isPresent();
    }

    /** Returns a reading of the first of these kinds that the word has. Of several, it takes a likely one. */
    Optional<Reading> reading(String... kinds) {
        for (String kind : kinds) {
            Reading found = null;
            for (Reading reading : readings) {
                found = reading.kind().equals(kind) && (found == null || (!isLikely(found) && isLikely(reading)))
                        ? reading
                        : found;
            }
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    /** Prefers the parser's lemma, except that "Spalte" is read as a singular, and "schaltet" as a present. */
    private boolean isLikely(Reading reading) {
        if (reading.kind().equals("bare") && form.endsWith("er")) {
            // The dictionary also lists a comparative such as "lauter" with no degree.
            return reading.fixed().contains("Degree=Cmp");
        }
        if (reading.kind().equals("fin") && form.endsWith("tet")) {
            return reading.fixed().contains("Tense=Pres");
        }
        boolean itself = form.endsWith("e")
                && reading.kind().equals("noun")
                && readings.stream()
                        .anyMatch(other -> other.kind().equals("noun")
                                && other.lemma().equals(given.form())
                                && other.inflection().meets(Inflection.of("sing", "fem")));
        return itself ? reading.lemma().equals(given.form()) : given.lemma().endsWith(reading.lemma());
    }

    /** Drops the reading as a nominalised infinitive, since with no article "Spalten" and "Tagen" are far likelier plurals. */
    void dropVerbalNoun(boolean mayBeDative) {
        if (form.endsWith("n")
                && readings.stream()
                        .anyMatch(other -> other.kind().equals("noun")
                                && !other.lemma().equals(given.form())
                                && other.inflection().meets(Inflection.of("plur", mayBeDative ? "" : "fem")))) {
            readings = readings.stream()
                    .filter(other -> !(other.kind().equals("noun")
                            && other.lemma().equals(given.form())
                            && !other.inflection().meets(Inflection.of("plur"))))
                    .toList();
        }
    }

    /** Returns all cases, numbers and genders of its readings of these kinds. */
    Inflection inflection(String... kinds) {
        List<String> wanted = List.of(kinds);
        return readings.stream()
                .filter(reading -> wanted.contains(reading.kind())
                        && !(reading.kind().equals("noun")
                                && form.endsWith("e")
                                && reading("noun")
                                        .filter(chosen -> !chosen.lemma().equals(reading.lemma()))
                                        .isPresent()))
                .map(Reading::inflection)
                .reduce(Inflection::or)
                .orElse(Inflection.ANY);
    }

    /** Fixes its part of speech, and takes the lemma and features from a reading of these kinds if it has one. */
    ClauseWord readAs(String tag, String... kinds) {
        Optional<Reading> found = reading(kinds);
        token = found.map(reading -> reading.as(tag, reading.kind()).applyTo(given))
                .orElseGet(() -> given.analysedAs(given.lemma(), tag, given.features()));
        return this;
    }

    String lemma() {
        return token.key();
    }

    boolean has(String feature) {
        return token.features().contains(feature);
    }

    void attach(ClauseWord above, String as) {
        head = above;
        relation = as;
    }

    /** Reads the word as the verb that ends a command's name, as in "Punkte bearbeiten". Polish has an imperative there. */
    void endLabel(ClauseWord noun) {
        readAs("VERB", "inf").attach(noun, "flat:verb");
        morph = COMMAND;
        flags.add(MorphFeatures.Flag.LABEL);
    }

    boolean isPunctuation() {
        return !Capitals.isWordLike(form) && !isNamingSign();
    }

    /** Whether it is a symbol that is used as a name, like the "+" of "die Taste +". */
    private boolean isNamingSign() {
        return form.length() == 1 && !Character.isLetterOrDigit(form.charAt(0)) && can("label");
    }

    boolean isDash() {
        return form.length() == 1 && Character.getType(form.charAt(0)) == Character.DASH_PUNCTUATION && !isNamingSign();
    }

    boolean isPolite() {
        return Capitals.startsUpper(given.form()) && matches(form, "sie|ihnen|ihr(e[mnrs]?)?");
    }

    boolean canBeVerb() {
        // An adjective gets a spurious verb reading wherever the tagger took it for a verb.
        boolean guessed = can("bare", "adv")
                && reading("fin")
                        .filter(verb -> verb.lemma().equals(form) && !form.endsWith("n"))
                        .isPresent();
        return !capital && !guessed && !can("art") && can("fin", "imper", "inf", "zuinf", "participle");
    }

    /** Returns the number that this finite verb has if its subject is in the third person. */
    Inflection numberInThirdPerson() {
        return Inflection.of(inflection("fin").meets(Inflection.of("sing")) ? "sing" : "plur");
    }

    boolean canBeFinite() {
        return !capital && !can("art") && can("fin", "imper");
    }

    void readAsOwner(ClauseWord noun) {
        readAs("PROPN", "name").attach(noun, "nmod:poss");
        morph = new MorphFeatures(MorphFeatures.Mode.NOUN, "sing", "", "", "gen");
    }

    /** Reads a lone prefix as a whole verb, with the stem of the verb that it is coordinated with. */
    void readAsPrefixed(ClauseWord verb) {
        sharedVerb = verb;
        String lemma = form + verb.reading("fin", "imper").map(Reading::lemma).orElse(verb.form);
        readings = List.of(Reading.of(lemma, "VERB", "fin"), Reading.of(lemma, "VERB", "inf"));
    }

    boolean endsLikeAdverb() {
        return matches(form, ".{4,}(mäßig|weise|falls)");
    }

    /** Gives a gerundive, as in "der zu ändernde Text" or "der einzufügende Text", its infinitive as its key. */
    void readAsTask(boolean afterZu) {
        Matcher task = (afterZu ? TASK : TASK_WITH_PREFIX).matcher(form);
        if (task.matches()) {
            key = task.group(1) + task.group(2);
            flags.add(MorphFeatures.Flag.TASK);
        }
    }
}
