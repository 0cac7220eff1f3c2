package mostek.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.formats.TokenizedText;
import mostek.rules.MosesRules;

/** Runs the peers whose executables are named by -Dghkm, -Dfast_align and -Deflomal, on their own forms of our input. */
final class Peers {
    private Peers() {}

    private static Optional<String> executable(String name) {
        return Optional.of(System.getProperty(name, ""))
                .filter(path -> !path.isEmpty())
                .map(path -> Path.of(path).toAbsolutePath().toString());
    }

    /** Moses's extract-ghkm on the PUD pairs, so many times over. */
    static Optional<Run> extract(Path folder, int times) throws IOException, InterruptedException {
        if (executable("ghkm").isEmpty()) {
            return Optional.empty();
        }
        List<Pair> pairs = Fixtures.pudPairs().stream().map(AlignedPair::pair).toList();
        Files.writeString(
                folder.resolve("trees.xml"),
                pairs.stream()
                        .map(pair -> xml(pair, Tree.ROOT) + "\n")
                        .collect(joining())
                        .repeat(times));
        Files.writeString(
                folder.resolve("escaped.txt"),
                pairs.stream()
                        .map(pair -> pair.source().forms().stream()
                                .map(MosesRules::escape)
                                .collect(joining(" ", "", "\n")))
                        .collect(joining())
                        .repeat(times));
        return Optional.of(Run.median(
                3,
                folder,
                executable("ghkm").orElseThrow(),
                "--Minimal",
                "--AllowUnary",
                "--MaxScope",
                1000,
                "trees.xml",
                "escaped.txt",
                "auto.links",
                "extract"));
    }

    private static String xml(Pair pair, int node) {
        Tree tree = pair.tree();
        return tree.isWord(node)
                ? MosesRules.escape(pair.target().form(tree.word(node)))
                : tree.children(node).stream()
                        .map(child -> xml(pair, child))
                        .collect(joining(" ", "<tree label=\"" + tree.label(node) + "\"> ", " </tree>"));
    }

    /** Both directions of each aligner, on lower-cased words, with its usual settings. */
    static void align(Path folder, List<String> sources, List<String> targets)
            throws IOException, InterruptedException {
        if (executable("fast_align").isPresent()) {
            Files.write(
                    folder.resolve("both.txt"),
                    IntStream.range(0, sources.size())
                            .mapToObj(i -> (sources.get(i) + " ||| " + targets.get(i)).toLowerCase(Locale.ROOT))
                            .toList());
            String program = executable("fast_align").orElseThrow();
            Run.median(3, folder, program, "-i", "both.txt", "-d", "-o", "-v")
                    .then(Run.median(3, folder, program, "-i", "both.txt", "-d", "-o", "-v", "-r"))
                    .print("fast_align");
        }
        if (executable("eflomal").isPresent()) {
            Files.write(folder.resolve("source.numbers"), numbered(sources));
            Files.write(folder.resolve("target.numbers"), numbered(targets));
            long rounds = Math.max(2, Math.round(5000 / Math.sqrt(sources.size())));
            Run.median(
                            3,
                            folder,
                            executable("eflomal").orElseThrow(),
                            "-q",
                            "-m",
                            3,
                            "-n",
                            3,
                            "-1",
                            rounds / 4,
                            "-2",
                            rounds / 4,
                            "-3",
                            rounds,
                            "-s",
                            "source.numbers",
                            "-t",
                            "target.numbers",
                            "-f",
                            "forward",
                            "-r",
                            "reverse")
                    .print("eflomal");
        }
    }

    /** eflomal reads the numbers of sentences and of words, and then each sentence's length and words. */
    private static List<String> numbered(List<String> lines) {
        Map<String, Integer> numbers = new HashMap<>();
        List<String> rows = lines.stream()
                .map(line -> TokenizedText.split(line.toLowerCase(Locale.ROOT)))
                .map(words -> words.size()
                        + words.stream()
                                .map(word -> " " + numbers.computeIfAbsent(word, unseen -> numbers.size()))
                                .collect(joining()))
                .toList();
        return Stream.concat(Stream.of(lines.size() + " " + numbers.size()), rows.stream())
                .toList();
    }
}
