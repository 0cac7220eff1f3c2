package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.TreeAuthor;
import mostek.formats.InputException;
import mostek.language.Language;
import mostek.language.parser.Parser;
import mostek.language.parser.Weights;

/**
 * A project's parsers. Each starts from the shipped grammar, learns from the project's treebanks, and then from the
 * trees that people corrected. Both stages are kept in the cache, so a new correction does not repeat a treebank.
 */
public final class Parsers {
    private final Path folder;
    private final Languages languages;
    private final Collection<AnnotatedPair> pairs;
    private final Map<String, Learned> inMemory = new HashMap<>();

    private record Learned(UUID lesson, Parser parser) {}

    Parsers(Path folder, Languages languages, Collection<AnnotatedPair> pairs) {
        this.folder = folder;
        this.languages = languages;
        this.pairs = pairs;
    }

    /** The parsers of the project in a folder, or the shipped ones if there is none yet. */
    public static PairParser at(Path folder, Languages languages, Progress progress) {
        if (!Project.existsAt(folder)) {
            return new Parsers(folder, languages, List.of()).both(progress);
        }
        try (Project project = Project.read(folder)) {
            return project.parsers().both(progress);
        }
    }

    public PairParser both(Progress progress) {
        List.of(languages.source(), languages.target()).parallelStream()
                .forEach(code -> Language.of(code).parser());
        return new PairParser(of(languages.source(), progress), of(languages.target(), progress));
    }

    /** Learns first, if there is anything new to learn. */
    public synchronized Optional<Parser> of(String language, Progress progress) {
        return Language.of(language).parser().map(shipped -> {
            try {
                return learnCorrections(language, learnTreebanks(language, shipped, progress), progress);
            } catch (IOException failure) {
                throw InputException.unreadable(folder.resolve("treebanks"), failure);
            }
        });
    }

    private Learned learnTreebanks(String language, Parser shipped, Progress progress) throws IOException {
        List<Path> files = Treebanks.filesOf(folder, language);
        UUID lesson = new UUID(0, shipped.grammarHash());
        for (Path file : files) {
            lesson = followedBy(lesson, Files.readAllBytes(file));
        }
        if (files.isEmpty()) {
            return new Learned(lesson, shipped);
        }
        return recall(language + "-treebanks", lesson, shipped, () -> {
            List<Sentence> trees = files.stream()
                    .flatMap(file -> Treebanks.readFor(language, file, warning -> {}).stream())
                    .toList();
            return shipped.learn(
                    trees, share -> progress.report(tr("Learning from {0} {0|tree|trees}", trees.size()), share));
        });
    }

    private Parser learnCorrections(String language, Learned base, Progress progress) {
        List<Sentence> trees = pairs.stream()
                .map(AnnotatedPair::pair)
                .filter(pair -> pair.treeBy() == TreeAuthor.PERSON && language.equals(languages.target()))
                .map(Pair::target)
                .toList();
        if (trees.isEmpty()) {
            return base.parser();
        }
        String task = tr("Learning from {0} {0|tree|trees}", trees.size());
        return recall(
                        language + "-corrections",
                        followedBy(base.lesson(), Treebanks.text(trees)),
                        base.parser(),
                        () -> base.parser().learn(trees, share -> progress.report(task, share)))
                .parser();
    }

    private static UUID followedBy(UUID lesson, byte[] more) {
        return UUID.nameUUIDFromBytes((lesson + " " + UUID.nameUUIDFromBytes(more)).getBytes(UTF_8));
    }

    private Learned recall(String name, UUID lesson, Parser base, Supplier<Weights> learn) {
        Learned known = inMemory.get(name);
        if (known == null || !known.lesson().equals(lesson)) {
            Path file = folder.resolve("cache").resolve("parser-" + name + ".weights");
            known = new Learned(
                    lesson, base.withWeights(read(file, lesson).orElseGet(() -> written(file, lesson, learn.get()))));
            inMemory.put(name, known);
        }
        return known;
    }

    /** The file begins with a stamp of its lesson and its weights, so a stale, damaged or half-written one is passed over. */
    private static Optional<Weights> read(Path file, UUID lesson) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            int stamp = Math.min(bytes.length, lesson.toString().length());
            byte[] weights = Arrays.copyOfRange(bytes, stamp, bytes.length);
            return new String(bytes, 0, stamp, UTF_8)
                            .equals(followedBy(lesson, weights).toString())
                    ? Optional.of(Weights.fromBytes(ByteBuffer.wrap(weights)))
                    : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private static Weights written(Path file, UUID lesson, Weights weights) {
        byte[] bytes = weights.toBytes();
        CacheFile.write(file, followedBy(lesson, bytes).toString().getBytes(UTF_8), bytes);
        return weights;
    }
}
