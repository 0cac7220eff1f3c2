package mostek.formats.tables;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.formats.XmlInput;
import mostek.formats.XmlText;

/** Reads the inline elements of a TMX or XLIFF segment. */
public final class InlineCodes {
    private static final Set<String> PAIRED = Set.of("bpt", "ept", "it", "bx", "ex", "sc", "ec");
    private static final Set<String> SINGLE = Set.of("ph", "x", "ut");
    private static final Pattern SPACE_TYPE = Pattern.compile("(?i)(xlf:|x-)?(lb|pb|br|tab|nbsp|space|line-?break|cr)");
    /** OmegaT writes its codes as text, such as {@code <f0>}. */
    private static final Predicate<String> NUMBERED_TAG =
            Pattern.compile("(?!h[1-6])[a-z]+\\d+").asMatchPredicate();

    private final PlainText text = new PlainText();
    private final String whole;
    private final Map<String, String> data;

    private InlineCodes(String whole, Map<String, String> data) {
        this.whole = whole;
        this.data = data;
    }

    /**
     * The plain text of a segment. {@code data} has XLIFF 2's {@code originalData}: the native markup of codes, by id.
     */
    static String textOf(XmlInput.Element segment, Map<String, String> data) {
        InlineCodes reader = new InlineCodes(segment.text(), data);
        reader.readContent(segment);
        return reader.text.toString();
    }

    private void readContent(XmlInput.Element element) {
        for (Object part : element.content()) {
            if (part instanceof XmlInput.Element inner) {
                read(inner);
            } else {
                text.tagged(part.toString(), whole, NUMBERED_TAG);
            }
        }
    }

    private void read(XmlInput.Element code) {
        if (code.name().equals("cp") && code.attribute("hex").matches("\\p{XDigit}{1,5}")) {
            text.text(XmlText.legal(Character.toString(Integer.parseInt(code.attribute("hex"), 16))));
        } else if (Stream.of("type", "ctype", "subType").map(code::attribute).anyMatch(SPACE_TYPE.asMatchPredicate())) {
            text.text(" ");
            if (code.name().matches("g|pc|hi")) {
                readContent(code);
            }
        } else if (SINGLE.contains(code.name())) {
            text.standaloneCode(contentOf(code), code.attribute("id") + code.attribute("x"));
        } else if (PAIRED.contains(code.name())) {
            text.pairedCode(contentOf(code));
        } else if (!marksDeletion(code::attribute)) {
            text.pairedCode(data.getOrDefault(code.attribute("dataRefStart"), ""));
            readContent(code);
            text.pairedCode(data.getOrDefault(code.attribute("dataRefEnd"), ""));
        }
    }

    /** Whether an element's attributes mark a tracked deletion, as Trados and memoQ write it. */
    public static boolean marksDeletion(UnaryOperator<String> attributes) {
        return attributes.apply("mtype").matches("x-sdl-(feedback-)?deleted|x-deleted")
                || attributes.apply("tctype").equals("del");
    }

    private String contentOf(XmlInput.Element code) {
        return Stream.of(
                        code.attribute("equiv-text"),
                        code.attribute("equiv"),
                        code.content().stream()
                                .filter(String.class::isInstance)
                                .map(String.class::cast)
                                .collect(joining()),
                        data.getOrDefault(code.attribute("dataRef"), ""),
                        code.attribute("disp"))
                .filter(content -> !content.isEmpty())
                .findFirst()
                .orElse("");
    }
}
