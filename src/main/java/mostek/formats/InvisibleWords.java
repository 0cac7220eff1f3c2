package mostek.formats;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.TreeAuthor;

/**
 * Keeps imported links on their words when a line has an invisible word, such as a zero-width space. An aligner counts
 * such a word and Mostek drops it, so a placeholder takes its position until the links have been read.
 */
public final class InvisibleWords {
    /** The placeholder, which is U+2063 (invisible separator) because {@link TextLines#clean} does not remove it. */
    private static final String PLACEHOLDER = "\u2063";

    private InvisibleWords() {}

    /**
     * The line with a placeholder for each invisible word. Warns of those, and of unusual spaces, which may shift links
     * too.
     */
    static String withPlaceholders(String line, String file, int number, Consumer<String> warnings) {
        if (isPlain(line)) {
            return line;
        }
        String[] words = (line.startsWith("\uFEFF") ? line.substring(1) : line).split(" ", -1);
        for (int at = 0; at < words.length; at++) {
            String visible = TextLines.clean(words[at]);
            if (visible.isEmpty() && !words[at].isEmpty()) {
                warnings.accept(tr(
                        "{0}, line {1}: a word that nobody can see was dropped, and the links after it were moved up.",
                        file, String.valueOf(number)));
                words[at] = PLACEHOLDER;
            } else if (!visible.isBlank()
                    && !visible.contains("\t")
                    && TokenizedText.split(visible).size() != 1) {
                warnings.accept(tr(
                        "{0}, line {1}: an unusual space was taken to part two words. If the aligner counted otherwise, the links after it are off by one.",
                        file, String.valueOf(number)));
            }
        }
        return String.join(" ", words);
    }

    private static boolean isPlain(String line) {
        for (int at = 0; at < line.length(); at++) {
            char letter = line.charAt(at);
            if (letter < ' ' || letter >= 0x1680 || (letter >= 0x7F && letter <= 0xAD)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The pair without its placeholders, and with its links renumbered. A side that came with a tree keeps them, as its
     * tree has them.
     */
    public static AlignedPair withoutPlaceholders(AlignedPair given) {
        Pair pair = given.pair();
        if (!hasPlaceholder(pair.source()) && !hasPlaceholder(pair.target())) {
            return given;
        }
        List<Integer> source =
                visibleIn(pair.source(), !pair.source().dependencies().isEmpty());
        List<Integer> target = visibleIn(pair.target(), pair.treeBy() != TreeAuthor.NOBODY);
        if (source.isEmpty() || target.isEmpty()) {
            return given;
        }
        Sentence words = only(pair.source(), source);
        return new AlignedPair(
                Pair.of(
                        pair.id(),
                        words,
                        only(pair.target(), target),
                        Optional.of(pair.tree()).filter(tree -> pair.treeBy() != TreeAuthor.NOBODY)),
                new Alignment(given.alignment().links().stream()
                        .filter(link -> source.contains(link.source()) && target.contains(link.target()))
                        .map(link ->
                                new Link(source.indexOf(link.source()), target.indexOf(link.target()), link.sure()))
                        .toList()));
    }

    private static boolean hasPlaceholder(Sentence sentence) {
        for (Token token : sentence.tokens()) {
            if (token.form().equals(PLACEHOLDER)) {
                return true;
            }
        }
        return false;
    }

    private static List<Integer> visibleIn(Sentence sentence, boolean all) {
        return IntStream.range(0, sentence.size())
                .filter(at -> all || !sentence.form(at).equals(PLACEHOLDER))
                .boxed()
                .toList();
    }

    private static Sentence only(Sentence sentence, List<Integer> positions) {
        return positions.size() == sentence.size()
                ? sentence
                : Sentence.ofForms(positions.stream().map(sentence::form).toList());
    }
}
