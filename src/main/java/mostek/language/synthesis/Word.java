package mostek.language.synthesis;

import static mostek.support.Regex.matches;

import java.util.Locale;
import mostek.corpus.Literals;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;

/** A target word in one reading. Each is made once by its {@link Synthesis}, so equal words are the same object. */
public final class Word {
    /** Tells it from the other words of its synthesis. */
    public final int id;

    public final String form;
    public final Reading reading;
    /** All that its form could be in this lemma; for a preposition, all that it can govern. */
    public final Inflection possible;
    /** Whether it may take another form. */
    public final boolean inflects;
    /** It is written as an ending of the word before it. */
    public final boolean clitic;
    /** Its part of speech and grammar, or its lemma if it is a function word. */
    public final String shape;

    public final Role role;

    private final boolean literal;
    private final boolean noun;
    private final boolean meaningful;

    /** What it asks of its adjectives, if it is a noun. */
    public final Inflection demand;

    /** The function words that engines treat apart. */
    public enum Role {
        NONE,
        NEGATION,
        /** Any other word that denies. */
        DENIAL,
        RELATIVE,
        REFLEXIVE,
        PERSONAL,
        COPULA
    }

    Word(
            int id,
            String form,
            Reading reading,
            Inflection possible,
            boolean inflects,
            boolean clitic,
            Paradigms paradigms) {
        this.id = id;
        this.form = form;
        this.reading = reading;
        this.possible = possible;
        this.inflects = inflects;
        this.clitic = clitic;
        literal = Literals.is(form);
        noun = matches(tag(), "NOUN|PROPN");
        meaningful = noun || tag().isEmpty() || matches(tag(), "VERB|ADJ|ADV|NUM|X");
        role = paradigms.roleOf(form, reading.lemma());
        demand = isNoun() ? paradigms.demandOf(form, reading) : reading.inflection();
        shape = shape();
    }

    private String shape() {
        Inflection inflection = reading.inflection();
        String grammar =
                inflection.equals(Inflection.ANY) ? "" : inflection.cases().get(0);
        return switch (reading.tag()) {
            case "NOUN", "PROPN" -> inflects ? (reading.kind().equals("gerund") ? "G " : "N ") + grammar : "name";
            case "ADJ" -> "A " + grammar + (reading.kind().equals("adj") ? "" : reading.kind());
            case "DET" -> (role == Role.RELATIVE ? "R " : "D ") + grammar;
            case "VERB" -> "V " + reading.kind();
            case "AUX" -> "H " + reading.kind();
            case "ADV", "NUM", "X", "SYM" -> reading.tag();
            case "ADP" -> "P " + grammar;
            default -> form.toLowerCase(Locale.ROOT);
        };
    }

    public String lemma() {
        return reading.lemma();
    }

    public String tag() {
        return reading.tag();
    }

    public Inflection inflection() {
        return reading.inflection();
    }

    public boolean isLiteral() {
        return literal;
    }

    public boolean isNoun() {
        return noun;
    }

    /** An adjective, a participle or a determiner that agrees with a noun. */
    public boolean isModifier() {
        return inflects && (tag().equals("ADJ") || tag().equals("DET"));
    }

    public boolean isVerb() {
        return tag().equals("VERB") || tag().equals("AUX");
    }

    public boolean isPreposition() {
        return tag().equals("ADP");
    }

    public boolean carriesMeaning() {
        return meaningful;
    }

    @Override
    public String toString() {
        return form;
    }
}
