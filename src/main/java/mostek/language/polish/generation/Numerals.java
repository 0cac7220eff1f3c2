package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import mostek.corpus.Literals;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.Word;
import org.jspecify.annotations.Nullable;

/** A number or a word of quantity before a noun: "2 pliki", "5 plików", "dwoje dzieci". */
final class Numerals {
    private static final String FEW = "dwa|trzy|cztery|oba|obydwa|([<>≤≥]=? ?|\\d+ ?[-–+] ?)?(\\d*[02-9])?[234]";

    private final GenerationState sentence;
    private final TargetNode number;
    private final TargetNode noun;

    private Numerals(GenerationState sentence, TargetNode number, TargetNode noun) {
        this.sentence = sentence;
        this.number = number;
        this.noun = noun;
    }

    static @Nullable Numerals of(GenerationState sentence, TargetNode noun) {
        Numerals found = null;
        for (TargetNode node : noun.gender.isEmpty() ? List.<TargetNode>of() : noun.dependents) {
            if (!node.isSilent()
                    && node.index < noun.index
                    && matches(node.relation, "nummod|det|amod")
                    && !sentence.isListed("months", noun)
                    && counts(sentence, node)) {
                found = new Numerals(sentence, node, noun);
            }
        }
        return found;
    }

    private static boolean counts(GenerationState sentence, TargetNode node) {
        Word word = node.word();
        if (word.isModifier() || word.form.equals("1") || node.hasLemma("jeden")) {
            return false;
        }
        return word.isLiteral()
                ? matches(word.form, "([<>≤≥]=? ?)?\\d+( ?[-–+] ?\\d+)?") || Literals.isPlaceholder(word.form)
                : isQuantity(sentence, node) || word.tag().equals("NUM");
    }

    private static boolean isQuantity(GenerationState sentence, TargetNode node) {
        return sentence.isListed("quantities", node)
                || sentence.lexicon.list("quantities").contains(node.word().form);
    }

    /** Returns the collective numeral, such as "dwoje", if the noun needs one, as "dzieci" and "drzwi" do. */
    private Optional<String> collective() {
        return sentence.isListed("counted-collectively", noun)
                ? sentence.lexicon.list("collectives").stream()
                        .filter(pair -> pair.startsWith(number.lemma + "/"))
                        .map(pair -> pair.substring(number.lemma.length() + 1))
                        .findFirst()
                : Optional.empty();
    }

    /** Whether the noun is genitive in a nominative or accusative phrase. A masculine personal noun is so after any numeral. */
    boolean takesGenitive() {
        return !matches(number.lemma, FEW)
                || noun.gender.equals("men")
                || collective().isPresent();
    }

    /** Inflects the numeral, sets the noun's number, and returns the case that the noun must have. */
    String govern(String grammaticalCase) {
        boolean direct = grammaticalCase.equals("nom") || grammaticalCase.equals("acc");
        boolean mass = noun.number.equals("sing") && isQuantity(sentence, number);
        boolean genitive = direct && takesGenitive();
        Optional<String> collective = collective().filter(any -> direct);
        if (collective.isPresent()) {
            number.replace(sentence.word(collective.get(), "NUM"));
        } else if (!number.word().isLiteral()) {
            if (!direct && !mass && matches(number.word().form, "więcej|dużo")) {
                number.replace(sentence.word("wiele", "NUM"));
            }
            boolean men = direct && noun.gender.equals("men");
            if (!matches(number.word().form, "więcej|mniej|dużo|mało|trochę")) {
                number.kind = "num";
                number.grammaticalCase = men ? "gen" : grammaticalCase;
                number.gender = noun.gender;
            }
        }
        noun.number = mass ? "sing" : "plur";
        return genitive ? "gen" : grammaticalCase;
    }
}
