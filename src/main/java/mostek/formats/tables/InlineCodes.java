package mostek.formats.tables;

import java.util.Set;
import java.util.stream.Stream;
import mostek.formats.XmlInput;
import mostek.formats.XmlText;

/** The text of a TMX or XLIFF segment, without the formatting codes of the document that it came from. */
final class InlineCodes {
    private static final Set<String> CODES = Set.of("bpt", "ept", "ph", "it", "ut");

    private InlineCodes() {}

    static String textOf(XmlInput.Element segment) {
        StringBuilder text = new StringBuilder();
        for (Object part : segment.content()) {
            if (!(part instanceof XmlInput.Element inner)) {
                text.append(part);
            } else if (inner.name().equals("cp") && inner.attribute("hex").matches("\\p{XDigit}{1,5}")) {
                text.append(XmlText.legal(Character.toString(Integer.parseInt(inner.attribute("hex"), 16))));
            } else {
                text.append(isBreak(inner) ? " " : CODES.contains(inner.name()) ? "" : textOf(inner));
            }
        }
        return text.toString();
    }

    private static boolean isBreak(XmlInput.Element code) {
        return Stream.of("type", "ctype", "subType")
                        .map(code::attribute)
                        .anyMatch(type -> type.matches("(xlf:)?(lb|pb)"))
                || (CODES.contains(code.name()) && textOf(code).matches("(?i)<br\\b[^>]*>"));
    }
}
