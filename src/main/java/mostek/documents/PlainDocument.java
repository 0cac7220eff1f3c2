package mostek.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.text.WordUtils;

/** Plain text. Blank lines and indents stay, and a wrapped paragraph is wrapped again at the width of the file. */
final class PlainDocument implements Document {
    private final TextFile file;
    private final List<String> lines;
    private final List<Wrapping.Paragraph> paragraphs;

    PlainDocument(TextFile file) {
        this.file = file;
        lines = List.of(file.text().split("\n", -1));
        paragraphs = Wrapping.ofLines(lines);
    }

    @Override
    public List<Passage> passages() {
        return paragraphs.stream()
                .map(paragraph -> new Passage(paragraph.text(), Optional.empty(), 0))
                .toList();
    }

    @Override
    public void writeTo(Path out, List<String> translations) throws IOException {
        int width = lines.stream().mapToInt(String::length).max().orElse(0);
        List<String> written = new ArrayList<>();
        for (int line = 0, paragraph = 0; line < lines.size(); line++) {
            if (lines.get(line).isBlank()) {
                written.add(lines.get(line));
                continue;
            }
            int more = paragraphs.get(paragraph).lines() - 1;
            String text = translations.get(paragraph++);
            written.add(indentOf(line)
                    + (more == 0
                            ? text
                            : WordUtils.wrap(
                                    text,
                                    width - indentOf(line + 1).length(),
                                    file.lineEnd() + indentOf(line + 1),
                                    false)));
            line += more;
        }
        Files.writeString(out, String.join(file.lineEnd(), written));
    }

    private String indentOf(int line) {
        return lines.get(line)
                .substring(
                        0,
                        lines.get(line).length()
                                - lines.get(line).stripLeading().length());
    }
}
