package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Word;

/** Chooses a clause's modal. That of the rules stays if it says what the source says, and suits the subject. */
final class Modals {
    private Modals() {}

    static boolean isImpersonal(String lemma) {
        return matches(lemma, "można|trzeba|należeć|wolno|warto");
    }

    /** The Polish modals for a meaning: the usual impersonal one if there is any, then the usual personal one, then others. */
    private static List<String> choices(String meaning, boolean negated) {
        return switch (meaning) {
            case "can" -> List.of("można", "móc", "umieć", "potrafić");
            case "may" ->
                negated ? List.of("wolno", "móc", "można", "należeć", "powinien") : List.of("można", "móc", "wolno");
            case "must" -> negated ? List.of("trzeba", "musieć") : List.of("należeć", "musieć", "trzeba");
            case "should" -> List.of("należeć", "powinien", "mieć", "trzeba", "warto");
            default -> List.of("chcieć", "woleć", "zamierzać", "pragnąć");
        };
    }

    static Cell fitted(Row row, int verb, VerbWords words, Cell main, boolean anybody) {
        Cue clause = row.cue(verb);
        Cell given = words.modal;
        if (given != null && clause.role().isEmpty() && (anybody || !isImpersonal(given.lemma()))) {
            return given;
        }
        boolean passive = clause.has(Cue.Sign.PASSIVE) && !clause.has(Cue.Sign.STATE);
        boolean unowned = clause.has(Cue.Sign.GENERIC)
                || (clause.has(Cue.Sign.POLITE) && !clause.has(Cue.Sign.PASSIVE))
                || passive;
        List<String> choices = choices(
                        clause.role().isEmpty()
                                ? given != null && given.hasLemma("można") ? "can" : "must"
                                : clause.role(),
                        clause.has(Cue.Sign.NEGATED))
                .stream()
                .filter(lemma -> isImpersonal(lemma)
                        ? unowned
                        : !clause.has(Cue.Sign.GENERIC) || clause.role().equals("want"))
                .toList();
        boolean wished = given != null
                && given.hasLemma("chcieć")
                && passive
                && clause.role().equals("should");
        if (given != null && choices.contains(given.lemma()) && !wished) {
            return given;
        }
        // A modal that must be replaced still shows whether the pairs speak impersonally.
        boolean impersonal = given == null ? !passive || !main.kind().equals("passive") : isImpersonal(given.lemma());
        String lemma = wished
                ? "mieć"
                : choices.stream()
                        .filter(each -> impersonal || !isImpersonal(each))
                        .findFirst()
                        .orElse(choices.get(0));
        Word word = row.word(lemma, "VERB");
        Cell cell = given != null
                ? given
                : row.insertBefore(
                        words.auxiliary().filter(row.cells::contains).orElse(main),
                        word,
                        row.dependent(verb, "aux:modal"));
        cell.set(word);
        return cell;
    }

    /** Gives the first word of the result. */
    static Cell conjugated(Row row, Cell modal, Conjugation conjugation, Subject subject, Cue.Mode tense) {
        if (!isImpersonal(modal.lemma()) || modal.hasLemma("należeć")) {
            return conjugation.finite(modal, modal.hasLemma("należeć") ? Subject.NOBODY : subject, tense, false);
        }
        if (tense == Cue.Mode.PAST || tense == Cue.Mode.FUTURE) {
            row.insert(
                    row.cells.indexOf(modal) + 1,
                    row.word(tense == Cue.Mode.PAST ? "było" : "będzie", "AUX"),
                    modal.origin);
        }
        return modal;
    }
}
