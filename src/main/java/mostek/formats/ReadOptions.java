package mostek.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a person says about their files. Whatever they leave open is detected.
 *
 * @param columns the source's and the target's, by number from 1, by title or by language
 * @param skipBad a faulty tree or line of links is skipped with a warning, and does not stop the import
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
     * How a file of links counts.
     *
     * @param base the number of the first word
     * @param targetFirst each link names the target word first
     * @param byTokens a written token such as "im" counts as one, and not as its words
     */
    public record LinkOptions(Optional<Integer> base, Optional<Boolean> targetFirst, Optional<Boolean> byTokens) {
        public static final LinkOptions DETECT = new LinkOptions(Optional.empty(), Optional.empty(), Optional.empty());
    }

    public TextLines open(Path file, Consumer<String> warnings) {
        return TextLines.open(file, warnings).in(encoding);
    }
}
