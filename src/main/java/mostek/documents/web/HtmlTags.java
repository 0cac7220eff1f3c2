package mostek.documents.web;

import static mostek.support.Regex.matches;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.documents.inline.SpanKind;
import mostek.formats.LanguageDetector;
import org.jsoup.nodes.Element;

/** What the elements and attributes of HTML mean for a translation. */
final class HtmlTags {
    /** The block-level elements. Every other element is inline, as an unknown one is in a browser. */
    private static final Set<String> BLOCKS = Set.of(
            ("address article aside base blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset figcaption"
                            + " figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li link main menu meta nav"
                            + " noframes noscript ol p pre script search section style summary table tbody td template tfoot th thead title tr ul")
                    .split(" "));

    private static final Set<String> CODE =
            Set.of("code", "kbd", "samp", "tt", "var", "pre", "xmp", "listing", "plaintext");

    /** Elements whose content is a script, a drawing or a form's value, and is never translated. */
    private static final Set<String> OPAQUE =
            Set.of("script", "style", "svg", "math", "textarea", "iframe", "noembed", "noframes", "datalist");

    private static final Set<String> SEPARATE =
            Set.of("button", "select", "option", "optgroup", "object", "video", "audio", "canvas", "rt");
    private static final Set<String> SHOWN_ATTRIBUTES = Set.of(
            "title",
            "alt",
            "placeholder",
            "aria-label",
            "aria-description",
            "aria-placeholder",
            "summary",
            "label",
            "abbr");
    private static final Pattern SHOWN_META = Pattern.compile("(?i)(og:|twitter:)?(description|keywords|title)");

    private HtmlTags() {}

    static boolean isBlock(String name) {
        return BLOCKS.contains(name);
    }

    static boolean isCode(String name) {
        return CODE.contains(name);
    }

    static boolean isOpaque(String name) {
        return OPAQUE.contains(name);
    }

    static SpanKind kindOf(String name) {
        return SEPARATE.contains(name)
                ? SpanKind.SEPARATE
                : name.equals("a") || name.equals("label") ? SpanKind.LINK : SpanKind.ELEMENT;
    }

    /**
     * Whether an attribute is text for people to read. The value of a field or of a named button is submitted, so it is
     * not.
     */
    static boolean isShown(Element element, String attribute) {
        return switch (attribute) {
            case "value" ->
                element.nameIs("input")
                        && matches(element.attr("type"), "(?i)submit|reset|button")
                        && !element.hasAttr("name");
            case "content" ->
                element.nameIs("meta")
                        && SHOWN_META
                                .matcher(element.attr("name") + element.attr("property"))
                                .matches();
            default -> SHOWN_ATTRIBUTES.contains(attribute);
        };
    }

    /**
     * Whether the element's own attributes ask for translation or forbid it; empty if they say neither. The language of
     * {@code html} or {@code body} is ignored, since it often comes from a template.
     */
    static Optional<Boolean> translateFlag(Element element, Languages languages) {
        String language = element.attr("lang").isEmpty() ? element.attr("xml:lang") : element.attr("lang");
        if (element.attr("translate").equalsIgnoreCase("no") || element.hasClass("notranslate")) {
            // On the root, this only keeps browsers from offering their own translation.
            return isRoot(element) ? Optional.empty() : Optional.of(false);
        }
        return element.attr("translate").equalsIgnoreCase("yes")
                ? Optional.of(true)
                : Optional.of(language)
                        .filter(code -> !code.isEmpty() && !isRoot(element))
                        .map(code -> LanguageDetector.primaryCode(code).equals(languages.source()));
    }

    static boolean isRoot(Element element) {
        return element.nameIs("html") || element.nameIs("body");
    }
}
