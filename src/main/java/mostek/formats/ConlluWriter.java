package mostek.formats;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import mostek.corpus.Multiword;
import mostek.corpus.Sentence;
import mostek.corpus.Token;

/** Writes a sentence as CoNLL-U. What is not known, heads included, is written as an underscore. */
public final class ConlluWriter {
    private ConlluWriter() {}

    /** The lines of the sentence, with the empty line that ends it. */
    public static String format(int id, Sentence sentence) {
        StringBuilder block = new StringBuilder("# sent_id = " + id + "\n# text = " + sentence.text() + "\n");
        int multiwordEnd = 0;
        for (int position = 0; position < sentence.size(); position++) {
            Optional<Multiword> multiword = sentence.multiwordStartingAt(position);
            if (multiword.isPresent()) {
                multiwordEnd = multiword.get().end();
                String spacing = ConlluSpacing.write(sentence.tokens().get(multiwordEnd - 1));
                block.append(row(
                        (position + 1) + "-" + multiwordEnd,
                        multiword.get().form(),
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        spacing));
            }
            Token token = sentence.tokens().get(position);
            boolean parsed = !sentence.dependencies().isEmpty();
            block.append(row(
                    String.valueOf(position + 1),
                    token.form(),
                    token.lemma(),
                    token.tag(),
                    token.fineTag(),
                    token.features(),
                    parsed
                            ? String.valueOf(
                                    sentence.dependencies().get(position).head() + 1)
                            : "",
                    parsed ? sentence.dependencies().get(position).relation() : "",
                    "",
                    position < multiwordEnd ? "" : ConlluSpacing.write(token)));
        }
        return block.append('\n').toString();
    }

    private static String row(String... columns) {
        return Arrays.stream(columns)
                .map(column -> column.isEmpty() ? "_" : column)
                .collect(joining("\t", "", "\n"));
    }
}
