package mostek.formats.dictionaries;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.SynonymGroup;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;

/**
 * Reads OpenThesaurus's text format, with a group of synonyms on each line. A line may also give a broader term after a
 * tab or ">".
 */
public final class SynonymFile {
    private static final Pattern REMARK = Pattern.compile("\\([^()]*\\)");
    private static final Pattern BROADER = Pattern.compile("[\t>]");

    private static String remedy() {
        return tr("Write synonyms with semicolons between them, or a word, a tab and its broader term");
    }

    private SynonymFile() {}

    public static List<SynonymGroup> read(Path file, Consumer<String> warnings) {
        List<SynonymGroup> groups = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        try (TextLines lines = TextLines.open(file, warnings)) {
            for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                String text = TokenizedText.trim(line.get());
                String[] sides = BROADER.split(REMARK.matcher(text).replaceAll(" "), -1);
                if (text.isEmpty() || text.startsWith("#")) {
                    continue;
                }
                if (sides.length > 2 || (sides.length == 1 && !text.contains(";"))) {
                    faults.add(lines.error(
                            tr("this is neither a group of synonyms nor a word with its broader term"), remedy()));
                } else {
                    add(sides, groups);
                }
            }
        }
        if (groups.isEmpty()) {
            throw faults.isEmpty()
                    ? new InputException(file, 1, tr("there is no synonym to import"), remedy())
                    : faults.get(0);
        }
        faults.forEach(fault -> warnings.accept(tr("{0} The line was skipped.", fault.getMessage())));
        return groups;
    }

    private static void add(String[] sides, List<SynonymGroup> groups) {
        List<String> expressions = expressions(sides[0]);
        if (sides.length == 2 && !expressions.isEmpty()) {
            expressions(sides[1]).forEach(term -> groups.add(new SynonymGroup(expressions, Optional.of(term))));
        } else if (expressions.size() > 1) {
            groups.add(new SynonymGroup(expressions, Optional.empty()));
        }
    }

    /** The expressions between semicolons. One with "..." is only a prefix or a suffix, and is dropped. */
    private static List<String> expressions(String text) {
        return Stream.of(text.split(";"))
                .map(each -> String.join(" ", TokenizedText.split(each.replace("\"", ""))))
                .filter(each -> !each.isEmpty() && !each.contains("..."))
                .distinct()
                .toList();
    }
}
