package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.corpus.SynonymGroup;
import mostek.formats.InputException;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.formats.dictionaries.SynonymFile;
import mostek.project.store.Dictionaries;
import mostek.project.store.KeptFiles;
import mostek.project.store.Treebanks;
import mostek.translate.model.FeatureWeights;

/** What a project keeps beside its pairs. Each import is a file of its own, and deleting that file takes it back. */
public final class Supplements {
    private static final String WEIGHTS = "weights.txt";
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

    public void addTreebank(String language, List<Sentence> trees) {
        keep.accept(Treebanks.file(language, trees));
    }

    public void addDictionary(List<DictionaryEntry> entries) {
        keep.accept(Dictionaries.file(entries));
    }

    public List<DictionaryEntry> dictionaryEntries() {
        return Dictionaries.read(folder, faults);
    }

    /** Debian's FreeDict packages, if the project has no dictionary yet. */
    public List<Path> dictionariesToOffer() {
        return Dictionaries.toOffer(folder, languages, Dictionaries.DEBIAN);
    }

    public void addSynonyms(List<SynonymGroup> groups) {
        byte[] content =
                groups.stream().map(group -> group + "\n").collect(joining()).getBytes(UTF_8);
        keep.accept(Map.of(SYNONYMS + "/" + KeptFiles.nameFor(content) + ".txt", content));
    }

    public List<SynonymGroup> synonyms() {
        return KeptFiles.in(folder.resolve(SYNONYMS), ".txt").stream()
                .flatMap(file -> SynonymFile.read(file, faults).stream())
                .toList();
    }

    /** Parsed target text for the language model. */
    public void addText(List<Sentence> sentences) {
        byte[] content = Treebanks.text(sentences);
        keep.accept(Map.of(TEXTS + "/" + KeptFiles.nameFor(content) + ".conllu", content));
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
