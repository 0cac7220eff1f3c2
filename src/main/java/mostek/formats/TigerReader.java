package mostek.formats;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.corpus.Wording;

/**
 * Reads TIGER-XML. A discontinuous phrase keeps the continuous part around its head, and its other parts move up to its
 * parent. Punctuation that hangs from the root is attached to the lowest phrase around it.
 */
final class TigerReader implements SentenceReader {
    private static final String TOP = "";
    private static final Set<String> WRAPPERS = Set.of("", "VROOT", "ROOT", "TOP");

    private final TextLines lines;
    private final XmlInput xml;
    private final Map<String, XmlInput.Element> nodes = new LinkedHashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Set<String> heads = new HashSet<>();
    private final List<String> wordIds = new ArrayList<>();

    /** A tree over the words from {@code first} up to {@code end}. */
    private record Piece(Tree.Draft tree, int first, int end, boolean isHead) {}

    TigerReader(TextLines lines) {
        this.lines = lines;
        xml = new XmlInput(lines);
    }

    @Override
    public Optional<Entry> next() {
        return xml.next(Set.of("s"), passed -> {}).map(this::read);
    }

    private Entry read(XmlInput.Element sentence) {
        List.of(nodes.keySet(), parents.keySet(), heads, wordIds).forEach(Collection::clear);
        List<Token> tokens = new ArrayList<>();
        sentence.descendants("t").forEach(word -> {
            declare(word);
            wordIds.add(word.attribute("id"));
            tokens.add(token(word, tokens.size()));
        });
        Entry words = new Entry(Sentence.of(tokens), Optional.empty(), sentence.line(), List.copyOf(wordIds));
        words.withinLimit(lines.name());
        sentence.descendants("nt").forEach(this::declare);
        sentence.descendants("nt").forEach(phrase -> phrase.children("edge").forEach(edge -> connect(phrase, edge)));
        nodes.keySet().forEach(this::ancestors);
        reattachPunctuation();
        Map<String, List<String>> children =
                nodes.keySet().stream().collect(groupingBy(id -> parents.getOrDefault(id, TOP)));
        return tokens.isEmpty()
                ? words
                : new Entry(
                        words.sentence(),
                        Optional.of(
                                new Tree(unwrapped(pieces(TOP, children).get(0).tree()))),
                        sentence.line(),
                        words.ids());
    }

    private void declare(XmlInput.Element node) {
        if (node.attribute("id").isEmpty() || nodes.put(node.attribute("id"), node) != null) {
            throw new InputException(
                    lines.name(),
                    node.line(),
                    tr("this node has no id of its own"),
                    tr("Give each node a different id"));
        }
    }

    private Token token(XmlInput.Element word, int position) {
        String form = TokenizedText.trim(word.attribute("word"));
        if (form.isEmpty()) {
            throw new InputException(
                    lines.name(), word.line(), tr("the word is missing"), tr("Give each terminal a word attribute"));
        }
        String tag = value(word, "pos");
        boolean universal =
                tag.matches("NOUN|PROPN|PRON|VERB|AUX|ADJ|DET|NUM|ADV|ADP|CCONJ|SCONJ|PART|INTJ|PUNCT|SYM|X");
        return new Token(
                position,
                form,
                value(word, "lemma"),
                universal ? tag : "",
                universal ? "" : tag,
                value(word, "morph").contains("=") ? value(word, "morph") : "",
                word.attribute("space").equals("no") ? "" : " ");
    }

    private static String value(XmlInput.Element node, String attribute) {
        return node.attribute(attribute).equals("--") ? "" : TokenizedText.trim(node.attribute(attribute));
    }

    private void connect(XmlInput.Element phrase, XmlInput.Element edge) {
        String child = edge.attribute("idref");
        if (!nodes.containsKey(child)) {
            throw new InputException(
                    lines.name(),
                    edge.line(),
                    tr("the edge leads to {0}, which is no node of this sentence", Wording.quoted(child)),
                    tr("Correct its idref"));
        }
        parents.putIfAbsent(child, phrase.attribute("id"));
        if (edge.attribute("label").equalsIgnoreCase("HD")) {
            heads.add(child);
        }
    }

    private List<String> ancestors(String id) {
        List<String> above = new ArrayList<>();
        for (String at = parents.get(id); at != null; at = parents.get(at)) {
            above.add(at);
            if (above.size() >= Tree.MAX_DEPTH) {
                throw new InputException(
                        lines.name(),
                        requireNonNull(nodes.get(id)).line(),
                        tr("the edges lead round in a circle, or over {0} levels deep", String.valueOf(Tree.MAX_DEPTH)),
                        tr("Correct them"));
            }
        }
        return above;
    }

    private void reattachPunctuation() {
        int[] attached = IntStream.range(0, wordIds.size())
                .filter(word -> ancestors(wordIds.get(word)).size() > 1)
                .toArray();
        for (int i = 1; i < attached.length; i++) {
            List<String> right = ancestors(wordIds.get(attached[i]));
            List<String> loose = wordIds.subList(attached[i - 1] + 1, attached[i]).stream()
                    .filter(this::isPunctuation)
                    .toList();
            ancestors(wordIds.get(attached[i - 1])).stream()
                    .filter(right::contains)
                    .findFirst()
                    .ifPresent(around -> loose.forEach(word -> parents.put(word, around)));
        }
    }

    private boolean isPunctuation(String word) {
        return requireNonNull(nodes.get(word)).attribute("word").codePoints().noneMatch(Character::isLetterOrDigit);
    }

    /** The subtree of a node, followed by the parts that were split off it because they are not adjacent. */
    private List<Piece> pieces(String id, Map<String, List<String>> children) {
        int word = wordIds.indexOf(id);
        if (word >= 0) {
            String tag = value(requireNonNull(nodes.get(id)), "pos");
            return List.of(new Piece(
                    tag.isEmpty() ? Tree.Draft.word(word) : Tree.Draft.tagged(tag.intern(), word),
                    word,
                    word + 1,
                    heads.contains(id)));
        }
        List<Piece> parts = new ArrayList<>();
        for (String child : children.getOrDefault(id, List.of())) {
            parts.addAll(pieces(child, children));
        }
        parts.sort(Comparator.comparingInt(Piece::first));
        if (parts.isEmpty()) {
            return parts;
        }
        Optional<Piece> head = parts.stream().filter(Piece::isHead).findFirst();
        int from = parts.indexOf(head.orElseGet(
                () -> Collections.max(parts, Comparator.comparingInt(part -> part.end() - part.first()))));
        int to = from + 1;
        while (from > 0 && parts.get(from - 1).end() == parts.get(from).first()) {
            from--;
        }
        while (to < parts.size() && parts.get(to - 1).end() == parts.get(to).first()) {
            to++;
        }
        List<Piece> own = parts.subList(from, to);
        String label = id.equals(TOP) ? TOP : value(requireNonNull(nodes.get(id)), "cat");
        Piece phrase = new Piece(
                new Tree.Draft(
                        label.isEmpty() && !id.equals(TOP) ? "X" : label.intern(),
                        own.size() == 1
                                ? own.get(0).tree().head()
                                : head.map(found -> found.tree().head()).orElse(Tree.NONE),
                        own.stream().map(Piece::tree).toList()),
                own.get(0).first(),
                own.get(own.size() - 1).end(),
                heads.contains(id));
        own.clear();
        return Stream.concat(
                        Stream.of(phrase),
                        parts.stream().map(part -> new Piece(part.tree(), part.first(), part.end(), false)))
                .toList();
    }

    private static Tree.Draft unwrapped(Tree.Draft root) {
        if (!WRAPPERS.contains(root.label())) {
            return root;
        }
        return root.children().size() == 1 && !root.children().get(0).children().isEmpty()
                ? unwrapped(root.children().get(0))
                : new Tree.Draft("S", root.head(), root.children());
    }
}
