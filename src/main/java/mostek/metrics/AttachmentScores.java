package mostek.metrics;

import java.util.List;
import java.util.Locale;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;

/** How many words, punctuation included, got the right head, the right head and base relation, and the right tag. */
public record AttachmentScores(int words, int heads, int labelled, int tags) {

    /** Scores a parser's output. Both lists must hold the same sentences with the same words. */
    public static AttachmentScores of(List<Sentence> gold, List<Sentence> parsed) {
        int words = 0;
        int heads = 0;
        int labelled = 0;
        int tags = 0;
        for (int i = 0; i < gold.size(); i++) {
            for (int word = 0; word < gold.get(i).size(); word++) {
                Dependency right = gold.get(i).dependencies().get(word);
                Dependency found = parsed.get(i).dependencies().get(word);
                words++;
                heads += right.head() == found.head() ? 1 : 0;
                labelled += right.head() == found.head() && right.baseRelation().equals(found.baseRelation()) ? 1 : 0;
                tags += gold.get(i)
                                .tokens()
                                .get(word)
                                .tag()
                                .equals(parsed.get(i).tokens().get(word).tag())
                        ? 1
                        : 0;
            }
        }
        return new AttachmentScores(words, heads, labelled, tags);
    }

    @Override
    public String toString() {
        double percent = 100.0 / Math.max(1, words);
        return String.format(
                Locale.ROOT,
                "UAS %.1f LAS %.1f UPOS %.1f words %d",
                heads * percent,
                labelled * percent,
                tags * percent,
                words);
    }
}
