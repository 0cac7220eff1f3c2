package mostek.language.generation;

import java.util.ArrayList;
import java.util.List;
import mostek.corpus.Texts;
import mostek.language.text.Resources;
import org.jspecify.annotations.Nullable;

/**
 * A built-in rule of grammar. Users see it listed and can reject it, and the debugger shows each use that changes a
 * word. The file {@code de-pl.constructions} defines them all; the constants are those that Java code applies by name.
 *
 * @param input a sketch of the source side, which with {@code output} also gives the rule its id
 * @param sentence the explanation that the debugger shows
 * @param example a source sentence that needs the rule; {@code result} is its translation
 * @param frame for a frame, the unparsed line with its roles, conditions and government; else empty
 */
public record Construction(
        String name, String input, String output, String sentence, String example, String result, String frame) {
    public static final List<Construction> ALL = read(Resources.text("/mostek/language/de-pl.constructions"));

    public static final Construction WHOLE_VERB = named("whole-verb");
    public static final Construction SUBJECT_FIRST = named("subject-first");
    public static final Construction TENSE = named("tense");
    public static final Construction IMPERATIVE = named("imperative");
    public static final Construction PROHIBITION = named("prohibition");
    public static final Construction MODAL = named("modal");
    public static final Construction PASSIVE = named("passive");
    public static final Construction IMPERSONAL = named("impersonal");
    public static final Construction SHARED_NOUN = named("shared-noun");
    public static final Construction REPORT = named("report");
    public static final Construction INFINITIVE = named("infinitive");
    public static final Construction WITHOUT = named("without");
    public static final Construction VERBAL_NOUN = named("verbal-noun");
    public static final Construction MEANS = named("means");
    public static final Construction NEGATION = named("negation");
    public static final Construction NEGATED_ATTRIBUTE = named("negated-attribute");
    public static final Construction NEITHER = named("neither");
    public static final Construction OR_NOT = named("or-not");
    public static final Construction EXISTENCE = named("existence");
    public static final Construction QUESTION = named("question");
    public static final Construction CONDITION = named("condition");
    public static final Construction CONJUNCTION = named("conjunction");
    public static final Construction COMMA = named("comma");
    public static final Construction REFLEXIVE = named("reflexive");
    public static final Construction SUBJECT_PRONOUN = named("subject-pronoun");
    public static final Construction PLURAL = named("plural");
    public static final Construction SUBJECT = named("subject");
    public static final Construction OBJECT = named("object");
    public static final Construction NEGATED_OBJECT = named("negated-object");
    public static final Construction PREPOSITION = named("preposition");
    public static final Construction ONE_PREPOSITION = named("one-preposition");
    public static final Construction DEMANDED_CASE = named("demanded-case");
    public static final Construction ATTRIBUTE = named("attribute");
    public static final Construction CONJUNCT = named("conjunct");
    public static final Construction AGREEMENT = named("agreement");
    public static final Construction PARTICIPLE = named("participle");
    public static final Construction PREDICATE = named("predicate");
    public static final Construction NUMERAL = named("numeral");
    public static final Construction CLOCK = named("clock");
    public static final Construction DATE = named("date");
    public static final Construction REQUEST = named("request");
    public static final Construction RELATIVE = named("relative");
    public static final Construction PRONOUN = named("pronoun");
    public static final Construction SHORT_PRONOUN = named("short-pronoun");
    public static final Construction POSSESSIVE = named("possessive");
    public static final Construction COMPARISON = named("comparison");
    public static final Construction TASK = named("task");
    public static final Construction ADVERB = named("adverb");
    public static final Construction LABEL = named("label");
    public static final Construction AS_IN_PAIR = named("as-in-pair");

    /** Parses the file. A block is a name with its sketch, and then, indented, the explanation, the example and any frame. */
    private static List<Construction> read(String text) {
        List<Construction> all = new ArrayList<>();
        for (List<String> block : Resources.blocks(text)) {
            String[] header = block.get(0).split(": ", 2);
            String[] sketch = header[1].split(" → ", 2);
            String[] example = block.get(2).split(" → ", 2);
            all.add(new Construction(
                    header[0],
                    sketch[0],
                    sketch[1],
                    block.get(1),
                    example[0],
                    example[1],
                    block.size() > 3 ? block.get(3) : ""));
        }
        return List.copyOf(all);
    }

    private static Construction named(String name) {
        for (Construction each : ALL) {
            if (each.name.equals(name)) {
                return each;
            }
        }
        throw new IllegalStateException("no construction is named " + name);
    }

    /** Returns the explanation in the language of the user interface. */
    public String describe() {
        return Texts.tr(sentence);
    }

    /** Whether it makes one word agree with another, or gives a noun its case. */
    public boolean isAgreement() {
        return List.of(
                        AGREEMENT,
                        SUBJECT,
                        OBJECT,
                        NEGATED_OBJECT,
                        PREPOSITION,
                        DEMANDED_CASE,
                        ATTRIBUTE,
                        CONJUNCT,
                        PREDICATE,
                        NUMERAL)
                .contains(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Construction construction && name.equals(construction.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
