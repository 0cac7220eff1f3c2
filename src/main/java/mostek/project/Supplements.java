package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.corpus.SynonymGroup;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.formats.dictionaries.SynonymFile;
import mostek.language.Dictionary;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;
import mostek.project.contents.Signature;
import mostek.project.store.AtomicFolder;
import mostek.project.store.Dictionaries;
import mostek.project.store.ImportStamp;
import mostek.project.store.ImportedFiles;
import mostek.project.store.StoredFileFault;
import mostek.project.store.Treebanks;
import mostek.translate.model.FeatureWeights;

/**
 * The data that a project keeps beside its pairs: dictionaries, synonyms, target text, treebanks and tuned weights. Each
 * import is a file of its own, with a {@link ProjectItem.Import} that records who imported it and from where.
 */
public final class Supplements {
    public static final String WEIGHTS = "weights.txt";

    private static final String TEXTS = "texts";
    private static final String SYNONYMS = "synonyms";
    private static final String TREEBANKS = "treebanks";

    private final Project project;
    private final Path folder;
    private final Languages languages;
    private final Consumer<StoredFileFault> faults;

    Supplements(Project project, Consumer<StoredFileFault> faults) {
        this.project = project;
        this.faults = faults;
        folder = project.folder();
        languages = project.info().languages();
    }

    /** What an imported file is for. */
    public enum Kind {
        DICTIONARY,
        SYNONYMS,
        TEXT,
        TREEBANK;

        private static Kind of(String file) {
            return switch (file.substring(0, file.indexOf('/'))) {
                case Dictionaries.FOLDER -> DICTIONARY;
                case Supplements.SYNONYMS -> SYNONYMS;
                case TEXTS -> TEXT;
                default -> TREEBANK;
            };
        }
    }

    /** An imported file. {@code size} counts its entries or sentences, and is 0 if the file is missing. */
    public record ImportedFile(Kind kind, ProjectItem.Import item, Signature signature, long size) {}

    /** Stores an import as one edit. {@code file} has one entry: the path in the project, with the content. */
    private void keep(Map<String, byte[]> file, String origin) {
        String name = ImportStamp.nameOf(origin);
        project.edit(project.items()
                .putting(
                        tr("the import {0}", Wording.quoted(name)),
                        file.keySet().stream()
                                .map(path -> ProjectItemVersion.of(new ProjectItem.Import(path, name)))
                                .toList(),
                        file,
                        Map.of()));
    }

    public List<ImportedFile> importedFiles() {
        ProjectItems items = project.items();
        return items.imports().stream()
                .filter(imported -> !imported.file().equals(Dictionaries.WITHOUT_BUILT_IN))
                .map(imported -> {
                    Kind kind = Kind.of(imported.file());
                    boolean sentences = kind == Kind.TEXT || kind == Kind.TREEBANK;
                    return new ImportedFile(
                            kind,
                            imported,
                            items.inUse(imported.key()).orElseThrow().signature(),
                            new String(contentOf(imported.file()), UTF_8)
                                    .lines()
                                    .filter(line -> sentences ? line.startsWith("1\t") : !line.isBlank())
                                    .count());
                })
                .toList();
    }

    /** Reads a file by its path in the project. A missing file is empty. */
    public byte[] contentOf(String file) {
        try {
            return new AtomicFolder(folder).read(file);
        } catch (IOException failure) {
            throw InputException.unreadable(folder.resolve(file), failure);
        }
    }

    /** The files to delete when an import is taken back, each with its content for an undo. */
    public Map<String, byte[]> filesOf(ProjectItem.Import imported) {
        return Stream.of(imported.file(), imported.file() + ImportedFiles.ORIGIN)
                .collect(toMap(file -> file, this::contentOf));
    }

    public void takeBack(ProjectItem.Import imported) {
        project.edit(project.items()
                .putting(
                        tr("taking back {0}", Wording.quoted(imported.origin())),
                        List.of(ProjectItemVersion.withdrawing(imported)),
                        Map.of(),
                        filesOf(imported)));
    }

    /** Whether the import is marked as deleted. A sync client may deliver that mark before it deletes the file. */
    private boolean isTakenBack(String file) {
        String key = new ProjectItem.Import(file, "").key();
        return !project.items().registerOf(key).entries().isEmpty()
                && project.items().inUse(key).isEmpty();
    }

    private List<Path> inUse(String subfolder, String ending) {
        return ImportedFiles.in(folder.resolve(subfolder), ending).stream()
                .filter(file -> !isTakenBack(subfolder + "/" + file.getFileName()))
                .toList();
    }

    public void addTreebank(String language, List<Sentence> trees, String origin) {
        keep(Treebanks.file(language, trees), origin);
    }

    public List<Path> treebankFiles(String language) {
        return inUse(TREEBANKS + "/" + language, ".conllu");
    }

    public void addDictionary(List<DictionaryEntry> entries, String origin) {
        keep(Dictionaries.file(entries), origin);
    }

    /** The built-in dictionary, unless it is switched off, with the imported ones. */
    public Dictionary dictionary() {
        return new Dictionary(languages, dictionaryEntries(), usesBuiltInDictionary());
    }

    public boolean usesBuiltInDictionary() {
        return !Files.exists(folder.resolve(Dictionaries.WITHOUT_BUILT_IN))
                || isTakenBack(Dictionaries.WITHOUT_BUILT_IN);
    }

    public void useBuiltInDictionary(boolean used) {
        ProjectItem.Import without = new ProjectItem.Import(
                Dictionaries.WITHOUT_BUILT_IN, ImportStamp.nameOf(Dictionaries.WITHOUT_BUILT_IN));
        Map<String, byte[]> file = Map.of(without.file(), "The built-in dictionary is switched off.\n".getBytes(UTF_8));
        project.edit(project.items()
                .putting(
                        tr("switching the built-in dictionary"),
                        List.of(used ? ProjectItemVersion.withdrawing(without) : ProjectItemVersion.of(without)),
                        used ? Map.of() : file,
                        used ? file : Map.of()));
    }

    public List<DictionaryEntry> dictionaryEntries() {
        return Dictionaries.read(inUse(Dictionaries.FOLDER, ".tsv"), faults);
    }

    /**
     * The installed FreeDict dictionaries to suggest, if the project has imported none. There are none while the built-in
     * dictionary is in use, as they add too little to it.
     */
    public List<Path> dictionariesToOffer() {
        return languages.equals(Languages.GERMAN_POLISH) && usesBuiltInDictionary()
                ? List.of()
                : Dictionaries.toOffer(folder, languages, Dictionaries.DEBIAN);
    }

    public void addSynonyms(List<SynonymGroup> groups, String origin) {
        byte[] content =
                groups.stream().map(group -> group + "\n").collect(joining()).getBytes(UTF_8);
        keep(Map.of(SYNONYMS + "/" + ImportedFiles.nameFor(content) + ".txt", content), origin);
    }

    public List<SynonymGroup> synonyms() {
        List<SynonymGroup> groups = new ArrayList<>();
        for (Path file : inUse(SYNONYMS, ".txt")) {
            // This reader gives only messages. One about a line begins with the file, a comma and the line's number.
            groups.addAll(SynonymFile.read(
                    file, text -> faults.accept(new StoredFileFault(text, text.startsWith(file + ",")))));
        }
        return groups;
    }

    /** Imports parsed target text for the language model. */
    public void addText(List<Sentence> sentences, String origin) {
        byte[] content = Treebanks.text(sentences);
        keep(Map.of(TEXTS + "/" + ImportedFiles.nameFor(content) + ".conllu", content), origin);
    }

    public List<Path> textFiles() {
        return inUse(TEXTS, ".conllu");
    }

    public List<Sentence> text() {
        return textFiles().stream()
                .flatMap(file -> {
                    try (TextLines lines = TextLines.open(file, warning -> {})) {
                        return SentenceReader.of(lines, TokenizedText::parse)
                                .skippingFaults(fault -> faults.accept(new StoredFileFault(fault, true)))
                                .stream()
                                .map(SentenceReader.Entry::sentence)
                                .filter(sentence -> sentence.size() > 0)
                                .toList()
                                .stream();
                    }
                })
                .toList();
    }

    public void saveWeights(FeatureWeights weights) {
        project.saveFiles(Map.of(WEIGHTS, weights.toString().getBytes(UTF_8)));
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
            faults.accept(StoredFileFault.ofWholeFile(fault));
        }
    }

    /** Describes each import whose file is missing, or is still there although the import was taken back. */
    public List<String> mismatches() {
        return project.items().registers().values().stream()
                .map(register -> register.values().get(0).item())
                .flatMap(item -> item instanceof ProjectItem.Import imported ? Stream.of(imported) : Stream.empty())
                .filter(imported -> Files.exists(folder.resolve(imported.file())) == isTakenBack(imported.file()))
                .map(imported -> isTakenBack(imported.file())
                        ? tr(
                                "{0} was taken back, so it is not used. Delete it, or import it again.",
                                folder.resolve(imported.file()))
                        : tr(
                                "{0} is missing, so {1} is not used. Import that again, or take it back on the project's page.",
                                folder.resolve(imported.file()), Wording.quoted(imported.origin())))
                .toList();
    }
}
