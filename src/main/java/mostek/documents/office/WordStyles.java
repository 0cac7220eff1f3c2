package mostek.documents.office;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.documents.inline.XmlElement;

/**
 * Tells from the styles and fonts of a docx whether a run is prose, program code or symbols, and which runs look alike.
 */
final class WordStyles {
    /** What a run holds. */
    enum Content {
        WORDS,
        CODE,
        SYMBOLS
    }

    /** Run properties that make no visible difference. They mostly vary with the document's editing history. */
    private static final Set<String> INVISIBLE = Set.of("lang", "noProof", "kern", "szCs", "bCs", "iCs");

    private static final Pattern INVISIBLE_DETAIL = Pattern.compile(
            "\\s(?:w:hint|lang|altLang|dirty|err|smtClean)=\"[^\"]*\"|<w:lang [^>]*>|<w:spacing w:val=\"-?1?\\d\"\\s*/>|<w:rFonts\\s+w:hint=\"\\w+\"\\s*/>");
    private static final int MOST_ANCESTORS = 20;

    private final Map<String, XmlElement> styles = new HashMap<>();
    private final Map<String, Content> contents = new HashMap<>();
    private boolean isMostlyMonospaced;

    void learnStyles(XmlElement root) {
        root.descendants("style").forEach(style -> styles.put(style.attribute("styleId"), style));
    }

    /** Notes whether most of the body is in a monospaced font. If so, that font is no sign of program code. */
    void learnBody(XmlElement root) {
        long balance = 0;
        for (XmlElement run : root.descendants("r")) {
            balance += (Typefaces.isMonospaced(fontOf(run)) ? 1L : -3L)
                    * run.text().length();
        }
        isMostlyMonospaced = balance > 0;
    }

    private static String fontOf(XmlElement runOrStyle) {
        return runOrStyle
                .child("rPr")
                .flatMap(format -> format.child("rFonts"))
                .map(fonts -> fonts.attribute("ascii"))
                .orElse("");
    }

    private static String valueOf(XmlElement element, String properties, String property) {
        return element.child(properties)
                .flatMap(own -> own.child(property))
                .map(own -> own.attribute("val"))
                .orElse("");
    }

    boolean isCode(XmlElement paragraph) {
        return contentOf(valueOf(paragraph, "pPr", "pStyle")) == Content.CODE;
    }

    Content contentOf(XmlElement run) {
        Content byFont = contentIn(fontOf(run));
        return byFont == Content.WORDS ? contentOf(valueOf(run, "rPr", "rStyle")) : byFont;
    }

    private Content contentIn(String font) {
        return font.isEmpty()
                ? Content.WORDS
                : Typefaces.isSymbols(font)
                        ? Content.SYMBOLS
                        : Typefaces.isMonospaced(font) && !isMostlyMonospaced ? Content.CODE : Content.WORDS;
    }

    private Content contentOf(String styleId) {
        return contents.computeIfAbsent(
                styleId,
                id -> Stream.iterate(
                                styles.get(id),
                                Objects::nonNull,
                                style -> styles.get(style.child("basedOn")
                                        .map(base -> base.attribute("val"))
                                        .orElse(" ")))
                        .limit(MOST_ANCESTORS)
                        .map(style -> Typefaces.isCodeStyle(style.child("name")
                                        .map(name -> name.attribute("val"))
                                        .orElse(""))
                                ? Content.CODE
                                : style.attribute("type").equals("character")
                                        ? contentIn(fontOf(style))
                                        : Content.WORDS)
                        .filter(content -> content != Content.WORDS)
                        .findFirst()
                        .orElse(Content.WORDS));
    }

    /** A key for a run's visible formatting, which is equal for runs that look the same. */
    static String formattingOf(XmlElement run) {
        return run.child("rPr")
                .map(format -> INVISIBLE_DETAIL
                        .matcher((format.prefix().equals("a:")
                                        ? format.file()
                                                .text()
                                                .substring(format.start(), format.contentStart())
                                                .replaceAll("<a:rPr|/?>", "")
                                        : "")
                                + format.children().stream()
                                        .filter(property -> !INVISIBLE.contains(property.name()))
                                        .map(XmlElement::markup)
                                        .collect(joining()))
                        .replaceAll("")
                        .strip())
                .orElse("");
    }
}
