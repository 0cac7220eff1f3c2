package mostek.language.german.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;
import org.jspecify.annotations.Nullable;

/** A run of words that move as one, such as a noun phrase. Its inner arcs are drawn, but its head is not yet attached. */
final class Chunk {
    enum Kind {
        NOMINAL,
        PRONOUN,
        PREPOSITIONAL,
        ADVERB,
        ADJECTIVE,
        VERB,
        /** The "zu" of an infinitive. */
        ZU,
        NOT,
        /** A detached verb prefix. */
        PREFIX,
        /** A coordinating conjunction. */
        JOINER,
        /** A subordinating conjunction. */
        OPENER,
        COMMA,
        /** Punctuation other than a comma that ends a segment, such as a full stop, a colon or a dash. */
        STOP,
        /** A clause that stands inside another with no commas. */
        CLAUSE,
        OTHER
    }

    final ClauseWord head;
    /** The head of the name that ends the chunk, as in "die Taste Start", or else the chunk's own head. */
    ClauseWord last;

    Kind kind;
    int start;
    int end;
    /** The cases, numbers and genders that it can have. */
    Inflection inflection = Inflection.ANY;

    @Nullable
    ClauseWord determiner;

    @Nullable
    ClauseWord preposition;
    /** The relative pronoun in it. */
    @Nullable
    ClauseWord relative;
    /** The form of the word just before its noun. */
    String attribute = "";

    /** Whether the chunk is or contains a question word. */
    boolean asks;

    Chunk(Kind kind, ClauseWord head) {
        this.kind = kind;
        this.head = head;
        last = head;
        start = head.at;
        end = head.at + 1;
    }

    boolean is(Kind... kinds) {
        return List.of(kinds).contains(kind);
    }

    boolean mayNameAgent() {
        return preposition != null && matches(preposition.form, "vo[nm]|durch");
    }

    boolean isNominal() {
        return is(Kind.NOMINAL, Kind.PRONOUN);
    }

    boolean canBe(String... grammar) {
        return inflection.meets(Inflection.of(grammar));
    }

    void narrow(String... grammar) {
        inflection = inflection.narrowedBy(Inflection.of(grammar));
    }

    boolean isNegated() {
        return determiner != null && determiner.form.startsWith("kein");
    }

    boolean isTime(Lexicon lexicon) {
        return lexicon.groupOf(head.token.lemma()).equals("time");
    }

    boolean isLabel() {
        return head.flags.contains(MorphFeatures.Flag.LABEL);
    }

    String person() {
        return matches(head.form, "ich|wir") ? "1" : matches(head.form, "du|ihr") && kind == Kind.PRONOUN ? "2" : "3";
    }
}
