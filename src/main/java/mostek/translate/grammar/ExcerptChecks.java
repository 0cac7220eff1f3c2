package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.Arrays;
import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Cut;
import mostek.translate.model.Example;

/** Finds the excerpts that would change what the sentence says, as wrong links make them do. */
final class ExcerptChecks {
    private final Example example;
    private final Cut cut;
    private final Output output;
    private final int[] positions;
    private final Setting setting;

    ExcerptChecks(Excerpt excerpt, int[] positions, Setting setting) {
        example = excerpt.example;
        cut = excerpt.cut;
        output = excerpt.output;
        this.positions = positions;
        this.setting = setting;
    }

    boolean pass() {
        return !losesVerb() && !hasStrayWord() && keepsNegations() && keepsSenses();
    }

    private boolean keepsSenses() {
        for (int own = cut.start(); own < cut.end(); own++) {
            int position = positions[own - cut.start()];
            if (position >= 0 && !setting.senses.mayFollow(position, example.source, own, output)) {
                return false;
            }
        }
        return true;
    }

    /** The generator negates only a clause. Any other "nicht" needs a word that denies, or a set phrase: "za mało". */
    private boolean keepsNegations() {
        for (int own = cut.start(); own < cut.end(); own++) {
            // Where its pair denies only in the source, some word has taken the negation in.
            if (positions[own - cut.start()] >= 0
                    && example.source[own].cue().has(Cue.Sign.NEGATED)
                    && example.source[own].cue().headsClause()
                    && Arrays.stream(example.target).noneMatch(Word::denies)
                    && output.words.stream().noneMatch(word -> word.has(RuleWord.OPPOSITE))) {
                return false;
            }
        }
        for (int at : positions) {
            if (at >= 0
                    && setting.sentence.get(at).negates()
                    && !setting.sentence.get(at).isFeature()) {
                boolean denies =
                        output.words.stream().anyMatch(word -> word.word().denies() && !word.has(RuleWord.GRAMMATICAL));
                boolean isSetPhrase = output.content().size() > 1
                        && positions.length > 1
                        && output.words.stream().noneMatch(word -> word.word().denies())
                        && !output.unitOf(at).isEmpty()
                        && output.unitOf(at).stream().noneMatch(Word::isVerb);
                if (!denies && !isSetPhrase) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A modal alone does not translate a modal with its verb, as "może" would "kann sein". */
    private boolean losesVerb() {
        for (int modal : positions) {
            if (modal >= 0
                    && setting.sentence.get(modal).is("aux:modal")
                    && output.content().size() == 1
                    && !output.unitOf(modal).isEmpty()
                    && Arrays.stream(positions)
                            .anyMatch(at -> at == setting.sentence.get(modal).head())) {
                return true;
            }
        }
        return false;
    }

    /** A copula gives no adjective, and a determiner or an attribute no preposition that lacks its noun. */
    private boolean hasStrayWord() {
        for (int at : positions) {
            SourceWord source = at < 0 ? null : setting.sentence.get(at);
            if (source != null
                    && source.key().equals("sein")
                    && output.words.stream()
                            .anyMatch(word -> word.origin() == at
                                    && word.word().isModifier()
                                    && !word.word().isVerbal())) {
                return true;
            }
            if (source != null && matches(source.relation(), "det|det:poss|amod") && !source.light()) {
                List<Word> unit = output.unitOf(at);
                if (!unit.isEmpty()
                        && unit.get(0).isPreposition()
                        && unit.stream().noneMatch(Word::isNoun)) {
                    return true;
                }
            }
        }
        return false;
    }
}
