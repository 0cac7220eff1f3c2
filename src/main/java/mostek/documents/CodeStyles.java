package mostek.documents;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.formats.Archive;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;

/** The styles in which a word processor's document has its program code. */
final class CodeStyles {
    private static final Pattern TYPEWRITER =
            Pattern.compile("(?i)courier|consolas|mono(?!type)|menlo|monaco|lucida ?console|cmtt|code ?pro|typewriter");
    private static final Pattern CODE_NAME = Pattern.compile(
            "(?i)preformatted|vorformatiert|source.{0,4}(code|text)|quell(code|text)|verbatim|teletype|(?<![a-z])code(?![a-z])|listing");

    private CodeStyles() {}

    static boolean isTypewriter(String font) {
        return TYPEWRITER.matcher(font).find();
    }

    /** The ids of its paragraph styles for code. */
    static Set<String> ofDocx(Path file) {
        return stylesIn(file, "word/styles.xml").stream()
                .filter(style -> style.attribute("type").equals("paragraph")
                        && style.children("name")
                                .anyMatch(name ->
                                        CODE_NAME.matcher(name.attribute("val")).find()))
                .map(style -> style.attribute("styleId"))
                .collect(toSet());
    }

    /** The names of its styles for code, with those that are made from them. */
    static Set<String> ofOdt(Path file) {
        return Stream.of("styles.xml", "content.xml")
                .flatMap(part -> stylesIn(file, part).stream())
                .filter(style -> CODE_NAME
                                .matcher((style.attribute("name") + " " + style.attribute("parent-style-name"))
                                        .replace("_20_", " "))
                                .find()
                        || (style.attribute("family").equals("text")
                                && style.children("text-properties")
                                        .anyMatch(text -> isTypewriter(text.attribute("font-name")))))
                .map(style -> style.attribute("name"))
                .collect(toSet());
    }

    private static List<XmlInput.Element> stylesIn(Path file, String part) {
        try (Archive archive = Archive.open(file)) {
            if (!archive.has(part)) {
                return List.of();
            }
            try (TextLines lines = archive.lines(part, warning -> {})) {
                return new XmlInput(lines).all(Set.of("style"), passed -> {}).toList();
            }
        }
    }
}
