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
 * A project's parsers. Each starts from the shipped grammar, learns from the project's treebanks, and then from the trees that
 * people corrected. Both stages are kept in the cache, so a new correction does not repeat a treebank. The target's parser also
 * learns groups of words from the pairs.
 */
public final class Parsers {
    /** More sentences would show no more groups of words. */
    private static final int MOST_SENTENCES = 4000;

    private final Path folder;
    private final Languages codes;
    private final LanguagePair languages;
    private final Collection<AnnotatedPair> pairs;
    private final Function<String, List<Path>> treebanks;
    private final Map<String, Taught> inMemory = new HashMap<>();

    private volatile @Nullable PairParser latest;

    private record Taught(String lesson, Parser parser) {}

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
        Function<String, Language> taught = code -> KnownLanguages.of(code)
                .parsingWith(
                        new Derived<>(revision, () -> of(code, Progress.SILENT).orElseThrow()));
        languages = new LanguagePair(taught.apply(codes.source()), taught.apply(codes.target()));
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

    /** {@code incoming} are pairs that the project does not have yet. */
    public PairParser both(List<Pair> incoming, Progress progress) {
        List.of(codes.source(), codes.target()).parallelStream()
                .forEach(code -> KnownLanguages.of(code).parser());
        PairParser made = new PairParser(of(codes.source(), progress), of(codes.target(), incoming, progress));
        latest = made;
        return made;
    }

    /** The same as they last were, for a single pair: finding the groups of words again would take longer than parsing it. */
    public PairParser latest() {
        PairParser known = latest;
        return known == null ? both(List.of(), Progress.SILENT) : known;
    }

    /** Learns first, if there is anything new to learn. */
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

    private Taught learnTreebanks(String language, Parser shipped, Progress progress) {
        List<Path> files = treebanks.apply(language);
        String lesson = shipped.grammarHash() + " " + Cache.stampOf(files);
        if (files.isEmpty()) {
            return new Taught(lesson, shipped);
        }
        return recall(
                language + "-treebanks",
                lesson,
                shipped,
                () -> files.stream()
                        .flatMap(file -> Treebanks.readFor(language, file, warning -> {}).stream())
                        .toList(),
                progress);
    }

    private Parser learnCorrections(Taught base, Progress progress) {
        List<Sentence> trees = pairs.stream()
                .map(AnnotatedPair::pair)
                .filter(pair -> pair.treeBy() == TreeAuthor.PERSON)
                .map(Pair::target)
                .toList();
        if (trees.isEmpty()) {
            return base.parser();
        }
        String lesson = base.lesson() + " " + UUID.nameUUIDFromBytes(Treebanks.text(trees));
        return recall(codes.target() + "-corrections", lesson, base.parser(), () -> trees, progress)
                .parser();
    }

    private Taught recall(String name, String lesson, Parser base, Supplier<List<Sentence>> read, Progress progress) {
        Taught known = inMemory.get(name);
        if (known == null || !known.lesson().equals(lesson)) {
            Cache cache = new Cache(folder);
            String entry = "parser-" + name + ".weights";
            known = new Taught(
                    lesson,
                    base.withWeights(cache.read(entry, lesson)
                            .map(Weights::fromBytes)
                            .orElseGet(() -> {
                                List<Sentence> trees = read.get();
                                Weights learned = base.learn(
                                        trees,
                                        share -> progress.report(
                                                tr("Learning from {0} {0|tree|trees}", trees.size()), share));
                                cache.write(entry, lesson, learned.toBytes());
                                return learned;
                            })));
            inMemory.put(name, known);
        }
        return known;
    }
}
