package mostek.documents.office;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.documents.inline.XmlElement;

/** What the styles and the fonts of a docx say of its text. */
final class WordStyles {
    /** What a run holds. */
    enum Content {
        WORDS,
        CODE,
        SYMBOLS
    }

    /** These differ between runs that look the same, mostly by the history of the document. */
    private static final Set<String> UNSEEN = Set.of("lang", "noProof", "kern", "szCs", "bCs", "iCs");

    private static final Pattern UNSEEN_DETAIL = Pattern.compile(
            "\\s(?:w:hint|lang|altLang|dirty|err|smtClean)=\"[^\"]*\"|<w:lang [^>]*>|<w:spacing w:val=\"-?1?\\d\"\\s*/>|<w:rFonts\\s+w:hint=\"\\w+\"\\s*/>");
    private static final int MOST_ANCESTORS = 20;

    private final Map<String, XmlElement> styles = new HashMap<>();
    private final Map<String, Content> contents = new HashMap<>();
    private boolean isTyped;

    void learnStyles(XmlElement root) {
        root.descendants("style").forEach(style -> styles.put(style.attribute("styleId"), style));
    }

    /** Where most of a document is in a typewriter face, that face is no sign of code. */
    void learnBody(XmlElement root) {
        long balance = 0;
        for (XmlElement run : root.descendants("r")) {
            balance += (Typefaces.isTypewriter(fontOf(run)) ? 1L : -3L)
                    * run.text().length();
        }
        isTyped = balance > 0;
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
                        : Typefaces.isTypewriter(font) && !isTyped ? Content.CODE : Content.WORDS;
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

    /** The same for runs that look the same. */
    static String lookOf(XmlElement run) {
        return run.child("rPr")
                .map(format -> UNSEEN_DETAIL
                        .matcher((format.prefix().equals("a:")
                                        ? format.file()
                                                .text()
                                                .substring(format.start(), format.contentStart())
                                                .replaceAll("<a:rPr|/?>", "")
                                        : "")
                                + format.children().stream()
                                        .filter(property -> !UNSEEN.contains(property.name()))
                                        .map(XmlElement::markup)
                                        .collect(joining()))
                        .replaceAll("")
                        .strip())
                .orElse("");
    }
}
