package mostek.formats.dictionaries;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.formats.LanguageDetector;
import mostek.formats.TokenizedText;
import mostek.formats.tables.PairTable;

/** Reads a dictionary, in dictd form or as two columns, and turns it to run from source to target. */
public final class DictionaryFile {
    private static final Pattern FREEDICT_NAME = Pattern.compile("freedict-([a-z]{3})-([a-z]{3}).*");

    /** Grammar and remarks, as dict.cc writes them: "Haus {n}", "pies [zool.]". */
    private static final Pattern REMARK = Pattern.compile("(?<=\\S) (\\{[^{}]*}|\\[[^\\[\\]]*]|<[^<>]*>)");
    /** A dummy object such as "etw." or "kogoś", which only shows that a verb takes one. */
    private static final Pattern OBJECT =
            Pattern.compile("(?U)\\b((etw|jd[mns]?)\\.|(coś|kogoś|komuś|czegoś|czymś)(?=/|\\s*$))/?");

    private DictionaryFile() {}

    public static List<DictionaryEntry> read(Path file, Languages languages, Consumer<String> warnings) {
        List<DictionaryEntry> entries =
                Dictd.isNamedBy(file) ? Dictd.read(file, warnings) : columns(file, languages, warnings);
        if (entries.isEmpty()) {
            throw new InputException(
                    file,
                    1,
                    tr("there is no entry to import"),
                    tr("Put a word, a tab and its translation on each line"));
        }
        boolean backwards = runsBackwards(file, entries, languages);
        return entries.stream()
                .map(entry -> backwards ? entry.swapped() : entry)
                .distinct()
                .toList();
    }

    private static List<DictionaryEntry> columns(Path file, Languages languages, Consumer<String> warnings) {
        return PairTable.read(file, languages, warnings).stream()
                .flatMap(row -> alternatives(row.source())
                        .flatMap(source ->
                                alternatives(row.target()).map(target -> new DictionaryEntry(source, target))))
                .toList();
    }

    private static Stream<String> alternatives(String cell) {
        return Stream.of(REMARK.matcher(cell).replaceAll(" ").split("[,;] "))
                .map(text -> Optional.of(OBJECT.matcher(text).replaceAll(" "))
                        .filter(rest -> !rest.isBlank())
                        .orElse(text))
                .map(text -> String.join(" ", TokenizedText.split(text)))
                .filter(text -> !text.isEmpty());
    }

    /**
     * Whether the dictionary runs from target to source. A FreeDict file name decides, or else the spelling of the
     * entries.
     */
    private static boolean runsBackwards(Path file, List<DictionaryEntry> entries, Languages languages) {
        Matcher name = FREEDICT_NAME.matcher(String.valueOf(file.getFileName()));
        if (name.matches()) {
            List<String> own = List.of(
                    LanguageDetector.threeLetterCode(languages.source()),
                    LanguageDetector.threeLetterCode(languages.target()));
            if (!own.containsAll(List.of(name.group(1), name.group(2)))) {
                throw new InputException(
                        file,
                        tr("this dictionary is for {0} and {1}", name.group(1), name.group(2)),
                        tr("Choose one for {0} and {1}", languages.sourceName(), languages.targetName()));
            }
            return name.group(1).equals(own.get(1));
        }
        List<DictionaryEntry> sample = IntStream.range(0, Math.min(300, entries.size()))
                .mapToObj(i -> entries.get((int) ((long) i * entries.size() / Math.min(300, entries.size()))))
                .toList();
        return fit(sample.stream().map(DictionaryEntry::swapped).toList(), languages) > fit(sample, languages);
    }

    private static double fit(List<DictionaryEntry> entries, Languages languages) {
        return LanguageDetector.score(entries.stream().map(DictionaryEntry::source), languages.source())
                + LanguageDetector.score(entries.stream().map(DictionaryEntry::target), languages.target());
    }
}
