package mostek.language.german;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.language.text.Capitals;

/** Truecases German text in all capitals, which mainly means telling the nouns from the other words. */
final class GermanCapitals {
    private final GermanMorphology morphology;
    private final List<String> forms;

    GermanCapitals(GermanMorphology morphology, List<String> forms) {
        this.morphology = morphology;
        this.forms = forms;
    }

    Optional<String> usual(int position, Predicate<String> isKnown) {
        String lower = spelling(position);
        String noun = Capitals.upperFirst(lower);
        boolean small = !morphology.spelledSo(lower).isEmpty();
        boolean large = isNoun(position);
        // In "Drücken Sie WEITER", the word names a button.
        boolean isButton = position > 0
                && matches(forms.get(position - 1), "Sie|auf")
                && (can(position, "inf") || morphology.lexicon().list("buttons").contains(lower));
        if (isButton || matches(lower, "sie|ihnen|ihr(e[mnrs]?)?")) {
            return Optional.of(noun);
        }
        if (!small || !large) {
            return small
                    ? Optional.of(lower)
                    : large
                            ? Optional.of(noun)
                            : Stream.of(noun, lower).filter(isKnown).findFirst();
        }
        if (morphology.lexicon().isListed(lower) && !can(position - 1, "art")) {
            return Optional.of(lower);
        }
        boolean attribute = can(position, "adj") && isNoun(position + 1);
        boolean governed = can(position - 1, "art", "det", "poss", "adj", "prep")
                && !can(position + 1, "pers")
                && !(spelling(position - 1).equals("zu") && can(position, "inf"));
        boolean verbal =
                can(position, "inf", "participle", "adv", "bare") || (can(position, "fin") && lower.endsWith("t"));
        return Optional.of(
                attribute
                                || (!governed
                                        && verbal
                                        && (position == 0
                                                || isKnown.test(lower)
                                                || !isKnown.test(noun)
                                                || !isNoun(position + 1)))
                        ? lower
                        : noun);
    }

    /** Returns the word in lower case, with "ß" restored if only that spelling is a word. */
    private String spelling(int position) {
        String lower = forms.get(position).toLowerCase(Locale.GERMAN);
        String sharp = lower.replace("ss", "ß");
        return !morphology.hasWord(lower) && morphology.hasWord(sharp) ? sharp : lower;
    }

    private boolean isNoun(int position) {
        if (position >= forms.size()) {
            return false;
        }
        String lower = spelling(position);
        String noun = Capitals.upperFirst(lower);
        return (morphology.hasWord(lower) ? morphology.spelledSo(noun) : morphology.guess(noun))
                .stream().anyMatch(reading -> matches(reading.tag(), "NOUN|PROPN"));
    }

    private boolean can(int position, String... kinds) {
        return position >= 0
                && position < forms.size()
                && morphology.spelledSo(spelling(position)).stream()
                        .anyMatch(reading -> List.of(kinds).contains(reading.kind()));
    }
}
