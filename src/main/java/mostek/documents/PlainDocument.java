package mostek.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.Passage;
import mostek.documents.layout.LineUnwrapper;
import org.apache.commons.text.WordUtils;

/** Plain text. Blank lines and indents stay, and a wrapped paragraph is wrapped again at the width of the file. */
final class PlainDocument implements Document {
    private static final Pattern MARKUP_NAME =
            Pattern.compile("(?i).*\\.(tex|rst|adoc|asciidoc|org|wiki|ya?ml|toml|ini|csv|srt|vtt|strings|xml|json)");

    private final Path path;
    private final TextFile file;
    private final List<String> lines;
    private final List<LineUnwrapper.Paragraph> paragraphs;

    PlainDocument(Path path, Consumer<String> onWarning) {
        this.path = path;
        file = TextFile.read(path, Optional.empty(), onWarning);
        if (MARKUP_NAME.matcher(String.valueOf(path.getFileName())).matches()) {
            onWarning.accept(tr("{0} was read as plain text, so check its markup in the translation.", path));
        }
        lines = List.of(file.text().split("\n", -1));
        paragraphs = LineUnwrapper.ofLines(lines);
    }

    @Override
    public List<Passage> passages() {
        return paragraphs.stream()
                .map(paragraph -> new Passage(paragraph.text(), Optional.empty(), 0))
                .toList();
    }

    @Override
    public DocumentWarnings warnings() {
        DocumentWarnings remarks = new DocumentWarnings();
        if (!file.charset().equals(UTF_8)) {
            remarks.addChange(tr(
                    "The document is now in UTF-8, and was in {0}",
                    file.charset().name()));
        }
        return remarks;
    }

    @Override
    public void writeTo(Path out, Function<Passage, String> translations) throws IOException {
        int width = lines.stream().mapToInt(String::length).max().orElse(0);
        Iterator<LineUnwrapper.Paragraph> next = paragraphs.iterator();
        List<String> written = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            if (lines.get(line).isBlank()) {
                written.add(lines.get(line));
                continue;
            }
            LineUnwrapper.Paragraph paragraph = next.next();
            String text = translations.apply(new Passage(paragraph.text(), Optional.empty(), 0));
            written.add(indentOf(line)
                    + (paragraph.lines() == 1
                            ? text
                            : WordUtils.wrap(
                                    text, width - indentOf(line + 1).length(), "\n" + indentOf(line + 1), false)));
            line += paragraph.lines() - 1;
        }
        String whole = String.join("\n", written);
        Files.write(out, file.encoded(whole, UTF_8));
        if (!TextFile.read(out, Optional.of(UTF_8), warning -> {}).text().equals(whole)) {
            throw Document.damagedBy(path, tr("its text would not be read as it was written"));
        }
    }

    private String indentOf(int line) {
        return lines.get(line)
                .substring(
                        0,
                        lines.get(line).length()
                                - lines.get(line).stripLeading().length());
    }
}
