package mostek.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The user's options for reading files. Whatever is left empty is detected.
 *
 * @param columns the source column and the target column, each as a number from 1, a title or a language
 * @param skipBad whether a faulty row, tree or line of links is skipped with a warning, instead of stopping the import
 */
public record ReadOptions(
        Optional<Charset> encoding,
        Optional<String> separator,
        List<String> columns,
        Optional<String> sheet,
        LinkOptions links,
        boolean skipBad) {
    public static final ReadOptions DETECT =
            new ReadOptions(Optional.empty(), Optional.empty(), List.of(), Optional.empty(), LinkOptions.DETECT, false);

    /**
     * How a file of links numbers the words.
     *
     * @param base the number of the first word
     * @param targetFirst whether each link names the target word first
     * @param byTokens whether a multiword token such as "im" counts as one position, and not as "in" and "dem"
     */
    public record LinkOptions(Optional<Integer> base, Optional<Boolean> targetFirst, Optional<Boolean> byTokens) {
        public static final LinkOptions DETECT = new LinkOptions(Optional.empty(), Optional.empty(), Optional.empty());
    }

    public TextLines open(Path file, Consumer<String> warnings) {
        return TextLines.open(file, warnings).withEncoding(encoding);
    }
}
