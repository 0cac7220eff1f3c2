package mostek.project.words;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.IntSummaryStatistics;
import java.util.List;
import mostek.translate.doubt.Authority;
import mostek.translate.doubt.WordUse;
import mostek.translate.model.CitationForm;

/**
 * One source word, with all that a reviewer needs to answer it.
 *
 * @param count how often the text has it
 * @param inUse its translations in the sentences that were looked at, commonest first
 * @param doubt the chance that one of its translations is wrong
 * @param gain how much an answer is expected to improve the text, in no unit but comparable between rows
 * @param choices the possible translations: those in use, those of the pairs, and those of the dictionaries
 * @param neighbours the words that an answer can be limited by, commonest first
 */
public record WordRow(
        String word,
        String tag,
        int count,
        List<CitationForm> inUse,
        Authority authority,
        double doubt,
        double gain,
        List<Choice> choices,
        List<String> neighbours,
        List<TranslatedSentence> sentences) {

    /** A translation, and the numbers of the pairs that have it. */
    public record Choice(CitationForm form, List<Integer> pairs, boolean listed) {}

    /** The commonest translation in use; empty if the word has none. */
    public String translation() {
        return inUse.isEmpty() ? "" : inUse.get(0).text();
    }

    /** Describes all translations in use for the user. */
    public String describeInUse() {
        return !inUse.isEmpty()
                ? inUse.stream().map(CitationForm::text).collect(joining(", "))
                : isUnknown() ? "?" : "(" + tr("left out") + ")";
    }

    public boolean isUnknown() {
        return authority == Authority.NOBODY;
    }

    public boolean isDoubtful() {
        return doubt >= WordUse.DOUBTFUL;
    }

    public boolean isAnswered() {
        return authority == Authority.PERSON;
    }

    /** How many pairs translate it otherwise than most do. */
    public int dissent() {
        IntSummaryStatistics pairs =
                choices.stream().mapToInt(choice -> choice.pairs.size()).summaryStatistics();
        return choices.isEmpty() ? 0 : (int) pairs.getSum() - pairs.getMax();
    }
}
