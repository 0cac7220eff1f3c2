package mostek.documents.web;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;

/** The syntax that site generators and pandoc add to Markdown, and that the parser would take for text. */
final class MarkdownDialects {
    /**
     * The start of YAML or TOML front matter. A key or a comment must follow, which tells it from a horizontal rule.
     */
    private static final Pattern FRONT_MATTER =
            Pattern.compile("\\A(---|\\+\\+\\+)[ \\t]*\\n(?=\\s*(?:#|\\[|[\\w\"' .-]+[:=]))");

    private static final Pattern LANGUAGE = Pattern.compile("(?m)^lang(?:uage)? *[:=] *[\"']?([\\w-]+)");

    /** A tab or an admonition of MkDocs, whose text is indented under it. */
    private static final Pattern INDENTED_CONTAINER =
            Pattern.compile("(?m)^[ \\t]*+(?:!!!|\\?\\?\\?|===)[ +!](?=[ \\t]*[\\w\"])");

    private static final Pattern CONTAINER_TITLE =
            Pattern.compile(INDENTED_CONTAINER.pattern() + "(?:([^\"\\n]*\")[^\\n]*(\")[ \\t]*$|([^\\n]*))");
    private static final String LINE = "(?m)^[ \\t>]*+";
    private static final Pattern BOUNDARIES = Pattern.compile(String.join(
            "|",
            LINE + "(\\[![A-Za-z]+][+-]?)",
            LINE + "(?:[-*+]|\\d+[.)])[ \\t]+(\\[[ xX]])(?= )",
            LINE + "(:{3,}[ \\t]*(?:\\{[^}\\n]*}|[\\w-]+)?:*)",
            LINE + "([:~](?=[ \\t]))",
            LINE + "(\\[\\[?_?TOC_?]]?|\\*\\[[^]\\n]+]:|import .+ from ['\"].+|--8<--.*|\\\\[a-z]+(?:\\{[^}\\n]*})*+$)",
            "(?<!\\\\)(\\{:?[ \\t]*[#.][\\w-][^{}\\n]*}|\\{:[^{}\\n]*}|\\{(?:-|[a-z-]+=[^{}\\n]*)})",
            "(?<!\\\\)(\\{%(?:(?!\\{%)[^`\\n]){0,1000}?%})"));

    /**
     * Syntax that counts as one word of its sentence: maths, a template variable or shortcode, a wiki link, a citation
     * or a key.
     */
    static final Pattern WORDS = Pattern.compile("(?<!\\\\)(?:"
            + String.join(
                    "|",
                    "\\$\\$(?:[^$`\\n]|\\n(?!\\n)){1,1000}+\\$\\$",
                    "\\$(?=[^\\s$])[^$`\\n]{1,300}+(?<![\\s\\\\])\\$(?!\\d)",
                    "\\{\\{(?:(?!\\{\\{)[^`\\n]){0,1000}?}}",
                    "\\[\\[[^\\[\\]`\\n]{1,300}+]](?![(\\[])",
                    "\\[-?@[^\\[\\]`\\n]{1,300}+](?![(\\[])",
                    "\\+\\+[a-z\\d-]++(?:\\+[a-z\\d-]++){0,4}\\+\\+")
            + ")");

    private static final Pattern ESCAPES = Pattern.compile("\\\\.");

    static final Pattern EMOJI = Pattern.compile("(?<![\\w:\\\\]):(?:[a-z][a-z\\d_+-]{0,40}+|[+-]1):(?![\\w:])");

    private MarkdownDialects() {}

    static MaskedText masked(EditedText file, Languages languages, DocumentWarnings warnings) {
        MaskedText masked = new MaskedText(file);
        String text = file.text();
        Matcher opening = FRONT_MATTER.matcher(text);
        if (opening.lookingAt()) {
            Matcher closing = Pattern.compile("(?m)^(" + Pattern.quote(opening.group(1)) + "|\\.\\.\\.)[ \\t]*$")
                    .matcher(text);
            if (closing.find(opening.end())) {
                masked.overwrite(0, text.substring(0, closing.end()).replaceAll("[^\n]", " "));
                warnings.addUntranslated(
                        tr("The front matter stays as it is"), text.substring(opening.end(), closing.start()));
                LANGUAGE.matcher(text)
                        .region(0, closing.start())
                        .results()
                        .forEach(code -> file.replace(code.start(1), code.end(1), languages.target()));
            }
        }
        List<MatchResult> containers =
                INDENTED_CONTAINER.matcher(masked.text()).results().toList();
        masked.hide(CONTAINER_TITLE, CodeKind.BOUNDARY);
        // The parser is shown a list item in place of the container, since its text is indented in the same way.
        containers.forEach(marker -> masked.overwrite(marker.end() - 4, "-   "));
        masked.hide(BOUNDARIES, CodeKind.BOUNDARY);
        masked.hide(WORDS, CodeKind.PROGRAM);
        masked.hide(EMOJI, CodeKind.MARK);
        ESCAPES.matcher(masked.text())
                .results()
                .filter(escape -> escape.group().endsWith("|"))
                .forEach(bar -> masked.overwrite(bar.start(), MaskedText.ESCAPED_BAR));
        return masked;
    }
}
