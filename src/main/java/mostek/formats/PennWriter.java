package mostek.formats;

import java.util.StringJoiner;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;

/** Writes a tree as Penn brackets on one line. */
public final class PennWriter {
    private PennWriter() {}

    public static String format(Tree tree, Sentence sentence) {
        return format(tree, sentence, Tree.ROOT);
    }

    private static String format(Tree tree, Sentence sentence, int node) {
        if (tree.isWord(node)) {
            return escape(sentence.form(tree.word(node)));
        }
        StringJoiner bracket = new StringJoiner(" ", "(", ")").add(escape(tree.label(node)));
        for (int child : tree.children(node)) {
            bracket.add(format(tree, sentence, child));
        }
        return bracket.toString();
    }

    private static String escape(String text) {
        return TokenizedText.asOneWord(text).replace("(", "-LRB-").replace(")", "-RRB-");
    }
}
