package mostek.project.learning;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.TreeAuthor;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.known.KnownLanguages;
import mostek.language.parser.Parser;
import mostek.language.parser.Weights;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.PairParser;
import mostek.project.contents.Progress;
import mostek.project.store.Cache;
import mostek.project.store.Treebanks;
import mostek.support.Derived;
import org.jspecify.annotations.Nullable;

/**
 * A project's parsers. Each starts from the shipped grammar, learns from the project's treebanks, and then from the trees
 * that people corrected. Both stages are cached, so a new correction does not repeat the training on a treebank. The
 * target's parser also learns recurring word groups from the pairs.
 */
public final class Parsers {
    /** Word groups are learned from at most this many sentences, since more would add none. */
    private static final int MOST_SENTENCES = 4000;

    private final Path folder;
    private final Languages codes;
    private final LanguagePair languages;
    private final Collection<AnnotatedPair> pairs;
    private final Function<String, List<Path>> treebanks;
    private final Map<String, TrainedParser> inMemory = new HashMap<>();

    private volatile @Nullable PairParser latest;

    private record TrainedParser(String stamp, Parser parser) {}

    /** {@code revision} changes with the sentences and the treebanks. */
    Parsers(
            Path folder,
            Languages codes,
            Collection<AnnotatedPair> pairs,
            Function<String, List<Path>> treebanks,
            Supplier<Object> revision) {
        this.treebanks = treebanks;
        this.folder = folder;
        this.codes = codes;
        this.pairs = pairs;
        Function<String, Language> withTrainedParser = code -> KnownLanguages.of(code)
                .parsingWith(
                        new Derived<>(revision, () -> of(code, Progress.SILENT).orElseThrow()));
        languages = new LanguagePair(withTrainedParser.apply(codes.source()), withTrainedParser.apply(codes.target()));
    }

    /** The parsers for pairs that are to join the project in a folder, which may not exist yet. */
    public static PairParser at(Path folder, Languages codes, List<Pair> incoming, Progress progress) {
        if (!Project.existsAt(folder)) {
            return new Parsers(folder, codes, List.of(), language -> List.of(), () -> true).both(incoming, progress);
        }
        try (Project project = Project.read(folder)) {
            return new Parsers(folder, codes, project.pairs(), project.supplements()::treebankFiles, () -> true)
                    .both(incoming, progress);
        }
    }

    LanguagePair languages() {
        return languages;
    }

    /** Returns both parsers, brought up to date. They also adapt to {@code incoming}, the pairs about to be imported. */
    public PairParser both(List<Pair> incoming, Progress progress) {
        List.of(codes.source(), codes.target()).parallelStream()
                .forEach(code -> KnownLanguages.of(code).parser());
        PairParser made = new PairParser(of(codes.source(), progress), of(codes.target(), incoming, progress));
        latest = made;
        return made;
    }

    /**
     * Returns the parsers as they were last made. For one pair, learning the word groups again would take longer than
     * parsing.
     */
    public PairParser latest() {
        PairParser known = latest;
        return known == null ? both(List.of(), Progress.SILENT) : known;
    }

    /** Returns a language's parser, and first trains it if there are new trees. */
    public Optional<Parser> of(String language, Progress progress) {
        return of(language, List.of(), progress);
    }

    private synchronized Optional<Parser> of(String code, List<Pair> incoming, Progress progress) {
        Language language = KnownLanguages.of(code);
        return language.parser()
                .map(shipped -> learnTreebanks(code, shipped, progress))
                .map(base -> !code.equals(codes.target())
                        ? base.parser()
                        : language.adaptedTo(
                                Stream.concat(incoming.stream(), pairs.stream().map(AnnotatedPair::pair))
                                        .limit(MOST_SENTENCES)
                                        .map(Pair::target)
                                        .toList(),
                                learnCorrections(base, progress)));
    }

    private TrainedParser learnTreebanks(String language, Parser shipped, Progress progress) {
        List<Path> files = treebanks.apply(language);
        String stamp = shipped.grammarHash() + " " + Cache.stampOf(files);
        if (files.isEmpty()) {
            return new TrainedParser(stamp, shipped);
        }
        return trainOrLoad(
                language + "-treebanks",
                stamp,
                shipped,
                () -> files.stream()
                        .flatMap(file -> Treebanks.readFor(language, file, warning -> {}).stream())
                        .toList(),
                progress);
    }

    private Parser learnCorrections(TrainedParser base, Progress progress) {
        List<Sentence> trees = pairs.stream()
                .map(AnnotatedPair::pair)
                .filter(pair -> pair.treeBy() == TreeAuthor.PERSON)
                .map(Pair::target)
                .toList();
        if (trees.isEmpty()) {
            return base.parser();
        }
        String stamp = base.stamp() + " " + UUID.nameUUIDFromBytes(Treebanks.text(trees));
        return trainOrLoad(codes.target() + "-corrections", stamp, base.parser(), () -> trees, progress)
                .parser();
    }

    private TrainedParser trainOrLoad(
            String name, String stamp, Parser base, Supplier<List<Sentence>> read, Progress progress) {
        TrainedParser known = inMemory.get(name);
        if (known == null || !known.stamp().equals(stamp)) {
            Cache cache = new Cache(folder);
            String entry = "parser-" + name + ".weights";
            known = new TrainedParser(
                    stamp,
                    base.withWeights(cache.read(entry, stamp)
                            .map(Weights::fromBytes)
                            .orElseGet(() -> {
                                List<Sentence> trees = read.get();
                                Weights learned = base.learn(
                                        trees,
                                        share -> progress.report(
                                                tr("Learning from {0} {0|tree|trees}", trees.size()), share));
                                cache.write(entry, stamp, learned.toBytes());
                                return learned;
                            })));
            inMemory.put(name, known);
        }
        return known;
    }
}
