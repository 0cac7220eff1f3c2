package mostek.language.synthesis;

import static mostek.support.Regex.matches;

import java.util.Locale;
import mostek.corpus.Literals;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import org.jspecify.annotations.Nullable;

/** A target word in one reading. Its {@link Synthesis} interns it, so equal words are the same object. */
public final class Word {
    /** A number that is unique among the words of one {@link Synthesis}. */
    public final int id;

    public final String form;
    public final Reading reading;
    /** All cases, numbers and genders that this spelling has in its lemma; for a preposition, all that it can govern. */
    public final Inflection possible;
    /** Whether it may take another form. */
    public final boolean inflects;
    /** Whether it is written onto the word before it, as the "em" of "zrobiłem" is. */
    public final boolean clitic;

    public final Role role;
    /** The digits in its form, by which numbers are compared across languages. */
    public final String digits;

    private final boolean literal;
    private final boolean noun;
    private final boolean meaningful;

    private final Paradigms paradigms;
    private @Nullable String lexeme;

    /** The kinds of function word that the translation engines treat specially. */
    public enum Role {
        NONE,
        NEGATION,
        /** A negative word other than the negation particle, such as "bez" or "nigdy". */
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
        this.paradigms = paradigms;
        digits = Literals.digitsIn(form);
        literal = Literals.is(form) || Literals.isSign(form);
        noun = matches(tag(), "NOUN|PROPN");
        meaningful = noun || tag().isEmpty() || matches(tag(), "VERB|ADJ|ADV|NUM|X");
        role = paradigms.roleOf(form, reading.lemma());
    }

    /** Returns a coarse class with no case in it: a code for the part of speech, or the lemma of a particle or the like. */
    public String wordClass() {
        return switch (reading.tag()) {
            case "NOUN", "PROPN" -> inflects ? (reading.kind().equals("gerund") ? "G" : "N") : "name";
            case "ADJ" -> reading.kind().equals("passive") || reading.kind().equals("active") ? reading.kind() : "A";
            case "DET" -> role == Role.RELATIVE ? "R" : "D";
            case "VERB", "AUX" -> role == Role.COPULA ? "H" : "V";
            case "ADV", "NUM", "X", "SYM" -> reading.tag();
            case "ADP" -> "P";
            default -> lexeme();
        };
    }

    /** Returns the {@link #wordClass} with the case or the kind of verb form, such as "N gen". A preposition gives its lemma. */
    public String shape() {
        return !inflects
                ? (isPreposition() ? lexeme() : wordClass())
                : wordClass() + " "
                        + (isVerb() ? reading.kind() : inflection().cases().get(0));
    }

    /** Returns the lemma in lower case. Both aspects of a verb give the imperfective. */
    public String lexeme() {
        String known = lexeme;
        if (known == null) {
            known = (isVerbal() ? paradigms.partnerOf(lemma(), false).orElse(lemma()) : lemma())
                    .toLowerCase(Locale.ROOT);
            lexeme = known;
        }
        return known;
    }

    /** Sets the lexeme of a word that is read from a cache, which saves a dictionary look-up. */
    public Word withKnownLexeme(String known) {
        lexeme = known;
        return this;
    }

    /** Whether it is any form of a verb, including a participle or a verbal noun. */
    public boolean isVerbal() {
        String kind = reading.kind();
        return isVerb() || kind.equals("passive") || kind.equals("gerund") || kind.equals("active");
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

    /** Whether it is an adjective, participle or determiner that inflects to agree with a noun. */
    public boolean isModifier() {
        return inflects && (tag().equals("ADJ") || tag().equals("DET"));
    }

    public boolean isVerb() {
        return tag().equals("VERB") || tag().equals("AUX");
    }

    public boolean isPreposition() {
        return tag().equals("ADP");
    }

    public boolean denies() {
        return role == Role.NEGATION || role == Role.DENIAL;
    }

    public boolean carriesMeaning() {
        return meaningful;
    }

    @Override
    public String toString() {
        return form;
    }
}
