package mostek.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.corpus.SynonymGroup;
import mostek.corpus.Wording;
import mostek.formats.dictionaries.DictionaryFile;
import mostek.formats.dictionaries.SynonymFile;
import mostek.language.known.KnownLanguages;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.exchange.TargetText;
import mostek.project.glossary.Glossary;
import mostek.project.glossary.GlossaryFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that an import brings beside pairs: dictionaries, glossaries, text and synonyms. */
final class SupplementOptions {
    @Option(
            names = "--dictionary",
            paramLabel = "F",
            description = "FreeDict in dictd form, or two columns; either direction.")
    private List<Path> dictionaries = new ArrayList<>();

    @Option(
            names = "--glossary",
            paramLabel = "F",
            description = "Terms that translations must use: two columns, or TBX.")
    private List<Path> glossaries = new ArrayList<>();

    @Option(names = "--target-text", paramLabel = "F", description = "More target text, for the language model.")
    private List<Path> texts = new ArrayList<>();

    @Option(
            names = "--synonyms",
            paramLabel = "F",
            description = "OpenThesaurus, or words with their broader terms, for the example engine.")
    private List<Path> synonymFiles = new ArrayList<>();

    @Option(
            names = "--built-in-dictionary",
            paramLabel = "on|off",
            description = "Whether the project uses the model-written dictionary that Mostek brings (default: on).")
    private @Nullable Switch builtIn;

    enum Switch {
        ON,
        OFF
    }

    /** A file that has been read, and can be added to a project. */
    interface Supplement {
        /** Returns what to tell the user. */
        String addTo(Project project);
    }

    List<Supplement> read(Languages languages, ReadingOptions reading, Streams streams, Progress progress) {
        List<Supplement> read = new ArrayList<>();
        List<Sentence> text = texts.stream()
                .flatMap(file -> TargetText.read(file, languages.target(), streams::warn, progress).stream())
                .toList();
        if (!text.isEmpty()) {
            read.add(project -> {
                project.supplements().addText(text, texts.get(0).toString());
                return "Added " + Wording.count(text.size(), "sentence") + " for the language model.";
            });
        }
        if (builtIn != null) {
            read.add(project -> {
                project.supplements().useBuiltInDictionary(builtIn == Switch.ON);
                return "The built-in dictionary is " + (builtIn == Switch.ON ? "on." : "off.");
            });
        }
        for (Path file : dictionaries) {
            List<DictionaryEntry> entries = DictionaryFile.read(file, languages, streams::warn);
            read.add(project -> {
                project.supplements().addDictionary(entries, file.toString());
                return "Added a dictionary of " + Wording.count(entries.size(), "translation") + ".";
            });
        }
        for (Path file : synonymFiles) {
            List<SynonymGroup> groups = SynonymFile.read(file, streams::warn);
            read.add(project -> {
                project.supplements().addSynonyms(groups, file.toString());
                return "Added " + Wording.count(groups.size(), "group") + " of synonyms or broader terms.";
            });
        }
        List<Glossary.Term> terms = glossaries.stream()
                .flatMap(file -> GlossaryFile.read(file, languages, reading.get(), streams::warn).stream())
                .toList();
        if (!terms.isEmpty()) {
            read.add(project -> {
                project.edit(Glossary.adding(project.items(), terms, KnownLanguages.of(languages)));
                return "Added " + Wording.count(terms.size(), "term") + " to the glossary.";
            });
        }
        return read;
    }

    /** Reads the entries of the dictionaries. It gives no warnings, since {@link #read} has given them. */
    Stream<DictionaryEntry> dictionaryEntries(Languages languages) {
        return dictionaries.stream().flatMap(file -> DictionaryFile.read(file, languages, warning -> {}).stream());
    }
}
