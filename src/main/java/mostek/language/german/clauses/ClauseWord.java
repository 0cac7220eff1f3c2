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

/** A word while its sentence is being read. */
final class ClauseWord {
    static final MorphFeatures COMMAND = new MorphFeatures(MorphFeatures.Mode.IMPERATIVE, "sing", "2", "", "");

    private static final Pattern TASK = Pattern.compile("()(.+n)de[mnrs]?");
    private static final Pattern TASK_WITH_PREFIX =
            Pattern.compile("(ab|an|auf|aus|dar|durch|ein|fest|her|hinzu|mit|um|vor|zu|zurück)zu(.{3,}n)de[mnrs]?");

    final int at;
    final Token given;
    final String form;
    /** What the parser took for its head. */
    final int parsedHead;

    final String parsedRelation;
    /** It has a capital that does not merely open a sentence, or is a noun in the subject's place. */
    final boolean capital;

    final boolean opens;
    final Set<MorphFeatures.Flag> flags = EnumSet.noneOf(MorphFeatures.Flag.class);
    private List<Reading> readings;

    Token token;

    @Nullable
    ClauseWord head;

    @Nullable
    ClauseWord refersTo;

    String relation = "root";
    /** Empty while the key follows from the token. */
    String key = "";

    boolean light;
    /** For a prefix that stands for a whole verb, the verb whose stem and object it shares. */
    @Nullable
    ClauseWord sharedVerb;

    /** It is a verb with its separable prefix, which a main clause has only as an infinitive. */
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

    boolean can(String... kinds) {
        return reading(kinds).isPresent();
    }

    /** Of the first of these kinds that it can be; with the parser's lemma, if it has several. */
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

    /** The parser's lemma, but "Spalte" is far likelier itself than another noun's plural, and "schaltet" a present than a past. */
    private boolean isLikely(Reading reading) {
        if (reading.kind().equals("bare") && form.endsWith("er")) {
            // The dictionary also has "lauter" with no degree.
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

    /** With no article, "Spalten" and the dative "Tagen" are far likelier plurals than verbs as nouns. */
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

    /** All that it can be as a word of these kinds. */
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

    /** Settles its part of speech, and its lemma if it can be one of these kinds. */
    ClauseWord readAs(String tag, String... kinds) {
        Optional<Reading> found = reading(kinds);
        token = found.map(reading -> reading.as(tag, reading.kind()).applyTo(given))
                .orElseGet(() ->
                        new Token(given.id(), given.form(), given.lemma(), tag, "", given.features(), given.space()));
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

    /** A command such as "Punkte bearbeiten" ends with its verb, which is an order in Polish. */
    void endLabel(ClauseWord noun) {
        readAs("VERB", "inf").attach(noun, "flat:verb");
        morph = COMMAND;
        flags.add(MorphFeatures.Flag.LABEL);
    }

    boolean isMark() {
        return !Capitals.isWordLike(form) && !isNamingSign();
    }

    /** As the "+" of "die Taste +". */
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
        // An adjective has a reading as a verb wherever the tagger took it for one.
        boolean guessed = can("bare", "adv")
                && reading("fin")
                        .filter(verb -> verb.lemma().equals(form) && !form.endsWith("n"))
                        .isPresent();
        return !capital && !guessed && !can("art") && can("fin", "imper", "inf", "zuinf", "participle");
    }

    /** Its number with a subject in the third person. */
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

    /** A prefix takes the readings of the verb that it shares with another. */
    void readAsPrefixed(ClauseWord verb) {
        sharedVerb = verb;
        String lemma = form + verb.reading("fin", "imper").map(Reading::lemma).orElse(verb.form);
        readings = List.of(Reading.of(lemma, "VERB", "fin"), Reading.of(lemma, "VERB", "inf"));
    }

    boolean endsLikeAdverb() {
        return matches(form, ".{4,}(mäßig|weise|falls)");
    }

    /** "der zu ändernde Text" and "der einzufügende Text" have the rules of their verbs. */
    void readAsTask(boolean afterZu) {
        Matcher task = (afterZu ? TASK : TASK_WITH_PREFIX).matcher(form);
        if (task.matches()) {
            key = task.group(1) + task.group(2);
            flags.add(MorphFeatures.Flag.TASK);
        }
    }
}
