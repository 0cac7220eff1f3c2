package mostek.formats.links;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;

/** The Stockholm TreeAligner's links between two TIGER-XML treebanks. Links between phrases are left out. */
final class TreeAlignerLinks implements LinkReader {
    private final String name;
    private final Consumer<String> warnings;

    /** By treebank and node, the links that have an end there. */
    private final Map<List<String>, List<End>> byNode = new HashMap<>();

    private final List<String> treebanks = new ArrayList<>();
    private final Map<String, String> files = new HashMap<>();
    private final Set<End> unplaced = new HashSet<>();
    private final Set<List<String>> targetWords = new HashSet<>();
    private String sourceBank = "";

    /** The other end of a link. */
    private record End(List<String> node, boolean sure, int line) {}

    TreeAlignerLinks(TextLines lines, Consumer<String> warnings) {
        name = lines.name();
        this.warnings = warnings;
        new XmlInput(lines).all(Set.of("align"), this::declare).forEach(link -> {
            List<List<String>> ends = link.children("node")
                    .map(node -> List.of(node.attribute("treebank_id"), node.attribute("node_id")))
                    .toList();
            for (List<String> end : ends) {
                ends.stream()
                        .filter(other -> !other.get(0).equals(end.get(0)))
                        .forEach(other -> byNode.computeIfAbsent(end, node -> new ArrayList<>())
                                .add(new End(other, link.attribute("type").matches("good|exact|"), link.line())));
            }
        });
        if (treebanks.size() != 2) {
            throw new InputException(
                    name,
                    1,
                    tr("this XML does not link two treebanks, as TreeAligner's does"),
                    tr("Give links as Pharaoh, NAACL, GIZA A3 or TreeAligner XML"));
        }
    }

    private void declare(XmlInput.Element element) {
        if (element.name().equals("treebank")) {
            treebanks.add(element.attribute("id"));
            files.put(element.attribute("filename").replaceFirst(".*[/\\\\]", ""), element.attribute("id"));
        }
    }

    /** Finds the source treebank by its file name, which the XML lists for each treebank. */
    @Override
    public void forSource(Path file) {
        sourceBank = files.getOrDefault(String.valueOf(file.getFileName()), "");
    }

    @Override
    public Optional<PairLinks> next(int number, SentenceReader.Entry source, SentenceReader.Entry target) {
        if (source.ids().size() != source.sentence().size()
                || target.ids().size() != target.sentence().size()) {
            throw new InputException(
                    name,
                    1,
                    tr("these links name the nodes of TIGER-XML files"),
                    tr("Give those two files as the source and the target"));
        }
        if (sourceBank.isEmpty()
                && treebanks.stream()
                        .anyMatch(bank -> !within(bank, source, target).isEmpty())) {
            sourceBank = Collections.max(
                    treebanks,
                    Comparator.comparingInt(bank -> within(bank, source, target).size()));
        }
        for (String word : source.ids()) {
            byNode.getOrDefault(List.of(sourceBank, word), List.of()).stream()
                    .filter(end -> !target.ids().contains(end.node().get(1)))
                    .forEach(unplaced::add);
        }
        treebanks.stream()
                .filter(bank -> !bank.equals(sourceBank))
                .forEach(bank -> target.ids().forEach(word -> targetWords.add(List.of(bank, word))));
        return Optional.of(new PairLinks(new Alignment(within(sourceBank, source, target)), 1));
    }

    private List<Link> within(String bank, SentenceReader.Entry source, SentenceReader.Entry target) {
        return IntStream.range(0, source.ids().size())
                .boxed()
                .flatMap(word -> byNode.getOrDefault(List.of(bank, source.ids().get(word)), List.of()).stream()
                        .map(end ->
                                new Link(word, target.ids().indexOf(end.node().get(1)), end.sure())))
                .filter(link -> link.target() >= 0)
                .toList();
    }

    @Override
    public OptionalInt leftOver() {
        unplaced.stream()
                .filter(end -> targetWords.contains(end.node()))
                .map(End::line)
                .sorted()
                .forEach(line -> warnings.accept(tr(
                        "{0}, line {1}: the link joins words of two different pairs, so it was skipped.",
                        name, String.valueOf(line))));
        return OptionalInt.empty();
    }

    @Override
    public ReadOptions.LinkOptions fixedNumbering() {
        return new ReadOptions.LinkOptions(Optional.of(0), Optional.of(false), Optional.of(false));
    }
}
