package mostek.project.contents;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.RuleSense;
import mostek.rules.Symbol;

/** One piece of work that belongs to no pair. A project has one note for each {@link #key}, and copies merge key by key. */
public sealed interface ProjectItem {
    /** What the note is about. It begins with the {@code KIND} of its record, so that the notes of a kind sort together. */
    String key();

    /** What it says of that. Two notes conflict only if this differs. Its hash is stored, so its wording must never change. */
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

        /** The key has only lemmas, so the forms that a person typed are told apart here. */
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

    /** A sentence with its right translation. */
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
     * @param confirmed that pair has this very text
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
