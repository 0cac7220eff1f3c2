package mostek.language.synthesis;

import static mostek.support.Regex.matches;

import java.util.Locale;
import mostek.corpus.Literals;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import org.jspecify.annotations.Nullable;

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

    public final Role role;
    /** Its digits. */
    public final String figures;

    private final boolean literal;
    private final boolean noun;
    private final boolean meaningful;

    private final Paradigms paradigms;
    private @Nullable String lexeme;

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
        this.paradigms = paradigms;
        figures = Literals.figuresIn(form);
        literal = Literals.is(form) || Literals.isSign(form);
        noun = matches(tag(), "NOUN|PROPN");
        meaningful = noun || tag().isEmpty() || matches(tag(), "VERB|ADJ|ADV|NUM|X");
        role = paradigms.roleOf(form, reading.lemma());
    }

    /** Its part of speech, or the word itself if it is a function word. It says nothing of its case. */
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

    /** Its class with its case, or with its kind of verb form. */
    public String shape() {
        return !inflects
                ? (isPreposition() ? lexeme() : wordClass())
                : wordClass() + " "
                        + (isVerb() ? reading.kind() : inflection().cases().get(0));
    }

    /** Its lemma in lower case, and the same for both aspects of a verb. */
    public String lexeme() {
        String known = lexeme;
        if (known == null) {
            known = (isVerbal() ? paradigms.partnerOf(lemma(), false).orElse(lemma()) : lemma())
                    .toLowerCase(Locale.ROOT);
            lexeme = known;
        }
        return known;
    }

    /** Spares the look into the dictionary, for a word from a cache. */
    public Word withKnownLexeme(String known) {
        lexeme = known;
        return this;
    }

    /** A verb in any form, also as a participle or a verbal noun. */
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
