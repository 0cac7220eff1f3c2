package mostek.formats;

import java.io.IOException;
import java.io.Writer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.corpus.Tree;

/** Writes the target trees as TIGER-XML. A word with no space after it has {@code space="no"}. */
public final class TigerWriter {
    private TigerWriter() {}

    public static void write(Writer out, Iterable<Pair> pairs) throws IOException {
        XmlText.write(out, xml -> {
            XmlText.open(xml, "corpus", "id", "mostek");
            XmlText.open(xml, "body");
            for (Pair pair : pairs) {
                XmlText.open(xml, "s", "id", "s" + pair.id());
                XmlText.open(xml, "graph", "root", id(pair, Tree.ROOT));
                words(xml, pair);
                phrases(xml, pair);
                xml.writeEndElement();
                xml.writeEndElement();
            }
        });
    }

    /** A word and its part of speech are one terminal. */
    private static boolean isTerminal(Tree tree, int node) {
        return tree.end(node) <= node + 2;
    }

    private static String id(Pair pair, int node) {
        return "s" + pair.id()
                + (isTerminal(pair.tree(), node) ? "_" + (pair.tree().firstWord(node) + 1) : "_n" + node);
    }

    private static void words(XMLStreamWriter xml, Pair pair) throws XMLStreamException {
        Tree tree = pair.tree();
        XmlText.open(xml, "terminals");
        for (int node : tree.wordNodes()) {
            Token token = pair.target().tokens().get(tree.word(node));
            XmlText.open(
                    xml,
                    "t",
                    "id",
                    id(pair, node),
                    "word",
                    token.form(),
                    "lemma",
                    known(token.lemma()),
                    "pos",
                    isTerminal(tree, tree.parent(node)) ? tree.label(tree.parent(node)) : "--",
                    "morph",
                    known(token.features()));
            if (!token.spaceAfter()) {
                xml.writeAttribute("space", "no");
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static String known(String value) {
        return value.isEmpty() ? "--" : value;
    }

    private static void phrases(XMLStreamWriter xml, Pair pair) throws XMLStreamException {
        Tree tree = pair.tree();
        XmlText.open(xml, "nonterminals");
        for (int node = tree.size() - 1; node >= 0; node--) {
            if (!isTerminal(tree, node)) {
                XmlText.open(xml, "nt", "id", id(pair, node), "cat", tree.label(node));
                for (int child : tree.children(node)) {
                    XmlText.empty(
                            xml,
                            "edge",
                            "label",
                            tree.word(node) != Tree.NONE && tree.word(child) == tree.word(node) ? "HD" : "--",
                            "idref",
                            id(pair, child));
                }
                xml.writeEndElement();
            }
        }
        xml.writeEndElement();
    }
}
