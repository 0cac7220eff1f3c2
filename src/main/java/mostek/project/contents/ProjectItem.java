package mostek.project.contents;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.RuleSense;
import mostek.rules.Symbol;

/**
 * A piece of work that belongs to no pair: a term or a decision on a rule, a pin, an import, or a corrected row. A project
 * has one item for each {@link #key}, and copies are merged key by key.
 */
public sealed interface ProjectItem {
    /** Identifies what the item is about. It begins with the record's {@code KIND}, so that items of one kind sort together. */
    String key();

    /** The item's value. Two versions conflict only if this differs. Its hash is stored, so its format must never change. */
    String content();

    /** A decision on a rule, a comment on one, or a rule that a person wrote, such as a term. */
    record Decision(Review review) implements ProjectItem {
        static final String KIND = "rule\t";

        @Override
        public String key() {
            RuleSense sense = RuleSense.of(review.rule());
            StringBuilder key = new StringBuilder(KIND);
            for (List<Symbol> side : List.of(sense.input(), sense.output())) {
                for (Symbol symbol : side) {
                    key.append(symbol.text()).append(symbol.slot() ? '\n' : ' ');
                }
                key.append('\t');
            }
            return key.toString();
        }

        /** The key has only lemmas, so the content includes the word forms of a written rule. */
        @Override
        public String content() {
            return review.state().label() + "\t" + review.comment() + "\t"
                    + (review.written()
                            ? review.rule().words().stream()
                                    .map(Body.Terminal::form)
                                    .collect(joining(" ", "[", "]"))
                            : "");
        }
    }

    /** A sentence with its right translation, against which changes to the rules are checked. */
    record Pin(String source, String target) implements ProjectItem {
        static final String KIND = "pin\t";

        @Override
        public String key() {
            return KIND + source;
        }

        @Override
        public String content() {
            return target;
        }
    }

    /**
     * An imported dictionary, thesaurus, text or treebank.
     *
     * @param file its path in the project, with slashes
     * @param origin the name of the file that it was imported from
     */
    record Import(String file, String origin) implements ProjectItem {
        static final String KIND = "import\t";

        @Override
        public String key() {
            return KIND + file;
        }

        @Override
        public String content() {
            return file;
        }
    }

    /**
     * What a person typed in a row of a document.
     *
     * @param document the document's file name, which is the same on every computer
     * @param pair the {@link PairIdentity} of the pair that confirming the row added, or empty
     * @param confirmed whether that pair has exactly this target text
     */
    record Correction(String document, String source, String target, String pair, boolean confirmed)
            implements ProjectItem {
        static final String KIND = "row\t";

        public static String keyOf(String document, String source) {
            return KIND + document + "\t" + source;
        }

        @Override
        public String key() {
            return keyOf(document, source);
        }

        @Override
        public String content() {
            return target;
        }
    }
}
