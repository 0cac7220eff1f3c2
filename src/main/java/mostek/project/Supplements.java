package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.corpus.SynonymGroup;
import mostek.formats.InputException;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.formats.dictionaries.SynonymFile;
import mostek.language.Dictionary;
import mostek.project.store.Dictionaries;
import mostek.project.store.KeptFiles;
import mostek.project.store.Stamp;
import mostek.project.store.Treebanks;
import mostek.translate.model.FeatureWeights;

/** What a project keeps beside its pairs. Each import is a file of its own, and deleting that file takes it back. */
public final class Supplements {
    private static final String WEIGHTS = "weights.txt";
    private static final String WITHOUT_BUILT_IN = "dictionaries/without-built-in";
    private static final String ORIGIN = ".origin";
    private static final String TEXTS = "texts";
    private static final String SYNONYMS = "synonyms";

    private final Path folder;
    private final Languages languages;
    private final Consumer<Map<String, byte[]>> keep;
    private final Consumer<String> faults;

    Supplements(Path folder, Languages languages, Consumer<Map<String, byte[]>> keep, Consumer<String> faults) {
        this.folder = folder;
        this.languages = languages;
        this.keep = keep;
        this.faults = faults;
    }

    /** What a kept file is for. */
    public enum Kind {
        DICTIONARY,
        SYNONYMS,
        TEXT,
        TREEBANK
    }

    /** {@code size} counts its entries or sentences. */
    public record Kept(Kind kind, Path file, Stamp stamp, long size) {}

    /** Beside each file is a note of when it came, and from where. */
    private void keep(Map<String, byte[]> file, String origin) {
        Map<String, byte[]> files = new TreeMap<>(file);
        file.keySet().forEach(name -> files.put(name + ORIGIN, (Stamp.now(origin) + "\n").getBytes(UTF_8)));
        keep.accept(files);
    }

    public List<Kept> kept() {
        List<Kept> all = new ArrayList<>();
        KeptFiles.in(folder.resolve("dictionaries"), ".tsv").forEach(file -> all.add(describe(Kind.DICTIONARY, file)));
        KeptFiles.in(folder.resolve(SYNONYMS), ".txt").forEach(file -> all.add(describe(Kind.SYNONYMS, file)));
        textFiles().forEach(file -> all.add(describe(Kind.TEXT, file)));
        Stream.of(languages.source(), languages.target())
                .distinct()
                .flatMap(code -> Treebanks.filesOf(folder, code).stream())
                .forEach(file -> all.add(describe(Kind.TREEBANK, file)));
        return all;
    }

    /** A file with no note goes by its own name and time. */
    private static Kept describe(Kind kind, Path file) {
        try {
            Path note = file.resolveSibling(file.getFileName() + ORIGIN);
            Stamp stamp = Files.exists(note)
                    ? Stamp.parse(new String(Files.readAllBytes(note), UTF_8))
                    : new Stamp(
                            Optional.of(Files.getLastModifiedTime(file).toInstant()),
                            String.valueOf(file.getFileName()));
            boolean sentences = kind == Kind.TEXT || kind == Kind.TREEBANK;
            return new Kept(
                    kind,
                    file,
                    stamp,
                    new String(Files.readAllBytes(file), UTF_8)
                            .lines()
                            .filter(line -> sentences ? line.startsWith("1\t") : !line.isBlank())
                            .count());
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    public void takeBack(Kept kept) {
        String name = folder.relativize(kept.file).toString().replace(File.separatorChar, '/');
        keep.accept(Map.of(name, new byte[0], name + ORIGIN, new byte[0]));
    }

    public void addTreebank(String language, List<Sentence> trees, String origin) {
        keep(Treebanks.file(language, trees), origin);
    }

    public void addDictionary(List<DictionaryEntry> entries, String origin) {
        keep(Dictionaries.file(entries), origin);
    }

    /** The built-in dictionary, unless it is switched off, with the imported ones. */
    public Dictionary dictionary() {
        return new Dictionary(languages, dictionaryEntries(), usesBuiltInDictionary());
    }

    public boolean usesBuiltInDictionary() {
        return !Files.exists(folder.resolve(WITHOUT_BUILT_IN));
    }

    public void useBuiltInDictionary(boolean used) {
        keep.accept(Map.of(
                WITHOUT_BUILT_IN, used ? new byte[0] : "The built-in dictionary is switched off.\n".getBytes(UTF_8)));
    }

    public List<DictionaryEntry> dictionaryEntries() {
        return Dictionaries.read(folder, faults);
    }

    /** Debian's FreeDict packages, if the project has no dictionary yet. Beside the built-in one, they add too little. */
    public List<Path> dictionariesToOffer() {
        return languages.equals(Languages.GERMAN_POLISH) && usesBuiltInDictionary()
                ? List.of()
                : Dictionaries.toOffer(folder, languages, Dictionaries.DEBIAN);
    }

    public void addSynonyms(List<SynonymGroup> groups, String origin) {
        byte[] content =
                groups.stream().map(group -> group + "\n").collect(joining()).getBytes(UTF_8);
        keep(Map.of(SYNONYMS + "/" + KeptFiles.nameFor(content) + ".txt", content), origin);
    }

    public List<SynonymGroup> synonyms() {
        return KeptFiles.in(folder.resolve(SYNONYMS), ".txt").stream()
                .flatMap(file -> SynonymFile.read(file, faults).stream())
                .toList();
    }

    /** Parsed target text for the language model. */
    public void addText(List<Sentence> sentences, String origin) {
        byte[] content = Treebanks.text(sentences);
        keep(Map.of(TEXTS + "/" + KeptFiles.nameFor(content) + ".conllu", content), origin);
    }

    public List<Path> textFiles() {
        return KeptFiles.in(folder.resolve(TEXTS), ".conllu");
    }

    public List<Sentence> text() {
        return textFiles().stream()
                .flatMap(file -> {
                    try (TextLines lines = TextLines.open(file, warning -> {})) {
                        return SentenceReader.of(lines, TokenizedText::parse).skippingFaults(faults).stream()
                                .map(SentenceReader.Entry::sentence)
                                .filter(sentence -> sentence.size() > 0)
                                .toList()
                                .stream();
                    }
                })
                .toList();
    }

    public void keepWeights(FeatureWeights weights) {
        keep.accept(Map.of(WEIGHTS, weights.toString().getBytes(UTF_8)));
    }

    public FeatureWeights weights() {
        Path file = folder.resolve(WEIGHTS);
        if (!Files.exists(file)) {
            return FeatureWeights.shipped();
        }
        try (TextLines lines = TextLines.open(file, warning -> {})) {
            return FeatureWeights.shipped().changedBy(lines);
        }
    }

    /** Reads every file, so that its faults are named. */
    public void check() {
        dictionaryEntries();
        synonyms();
        text();
        try {
            weights();
        } catch (InputException fault) {
            faults.accept(String.valueOf(fault.getMessage()));
        }
    }
}
