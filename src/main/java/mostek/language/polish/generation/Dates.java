package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import java.util.List;
import mostek.language.NumberWords;
import mostek.language.generation.Construction;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.MorphFeatures;

/** Dates, years and the time of day: "3 maja", "w 1998 roku", "o ósmej". */
final class Dates {
    private static final int LAST_HOUR = 24;

    private Dates() {}

    static void inflect(GenerationState sentence, NumberWords numbers) {
        for (TargetNode node : sentence.tree.nodes) {
            if (node.has(MorphFeatures.Flag.HOUR)) {
                sentence.tree.apply(Construction.CLOCK, node, () -> hour(sentence, node, numbers));
            } else if (node.has(MorphFeatures.Flag.YEAR) && !node.isSilent()) {
                sentence.tree.apply(Construction.DATE, node, () -> {
                    sentence.addBefore(node, "w", "ADP", node, "case");
                    sentence.addAfter(node, "roku", "X", node, TargetNode.FIXED);
                });
            } else if (sentence.isListed("months", node)) {
                TargetNode day = node.overtDependent("amod");
                if (day != null && matches(day.word().form, "\\d{1,2}\\.?")) {
                    sentence.tree.apply(Construction.DATE, node, () -> date(sentence, node, day));
                }
            }
        }
    }

    /** Turns the number of an hour into a feminine ordinal. The word for "o'clock" stays silent. */
    private static void hour(GenerationState sentence, TargetNode clock, NumberWords numbers) {
        TargetNode number = clock.overtDependent("nummod");
        for (int value = 1; number != null && value <= LAST_HOUR; value++) {
            if (numbers.cardinal(value).equals(List.of(number.lemma))
                    || numbers.ordinal(value).equals(List.of(number.lemma))) {
                number.replace(sentence.synthesis.listed(numbers.ordinal(value).get(0), "ADJ"));
                new Subject("sing", "fem", "").agree(number, "adj");
                number.grammaticalCase = clock.grammaticalCase.isEmpty() ? "nom" : clock.grammaticalCase;
                number.relation = "flat";
                return;
            }
        }
    }

    private static void date(GenerationState sentence, TargetNode month, TargetNode day) {
        TargetNode preposition = month.overtDependent("case");
        if (preposition != null && preposition.hasLemma("na|w|przy|do") && !month.requiredCase.equals("gen")) {
            sentence.tree.silence(preposition);
        }
        day.replace(sentence.word(day.word().form.replace(".", ""), "NUM"));
        sentence.tree.move(day::equals, month, false);
        month.kind = "noun";
        month.number = "sing";
        month.grammaticalCase = "gen";
    }
}
