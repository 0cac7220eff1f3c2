package mostek.documents.messages;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.NativeCode;
import mostek.formats.InputException;

/**
 * Finds the values of a Java properties file. It obeys the comments that localisation tools use: {@code #_skip} keeps
 * the next value, {@code #_bskip} and {@code #_eskip} keep all between them, and {@code #_text} makes an exception.
 */
public final class PropertiesFile {
    private static final String CONTINUED = "\\\\\\n[ \\t\\f]*+";
    private static final Pattern LINE = Pattern.compile("[ \\t\\f]*+(?:([#!][^\\n]*+)|((?:[^\\\\=:\\s]++|" + CONTINUED
            + "|\\\\.)*+)(?:[ \\t\\f]|" + CONTINUED + ")*+[=:]?(?:[ \\t\\f]|" + CONTINUED + ")*+"
            + "((?:[^\\\\\\r\\n]++|" + CONTINUED + "|\\\\[^\\r\\n])*+))[^\\n]*+\\n?");
    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d");
    private static final Pattern QUOTED = Pattern.compile("''|'[{}][^']*+'");

    private PropertiesFile() {}

    public static void read(EditedText file, Languages languages, DocumentWarnings warnings) {
        boolean skipsAll = false;
        String directive = "";
        for (Matcher line = LINE.matcher(file.text()); line.find(); ) {
            if (line.group(1) != null) {
                directive = matches(line.group(1), ".\\s*_[be]?(skip|text)\\s*")
                        ? line.group(1).replaceAll("[^a-z]", "")
                        : directive;
                skipsAll = directive.equals("bskip") || (skipsAll && !directive.equals("eskip"));
            } else if (!line.group(3).isEmpty()) {
                String value = unescaped(file, line);
                if (directive.equals("skip") || (skipsAll && !directive.endsWith("text"))) {
                    warnings.addUntranslated(
                            tr(
                                    "Text that is marked as not to be translated, or as being in another language, stays as it is"),
                            value);
                } else {
                    file.add(line.start(3), line.end(3), blockOf(line.group(2), value, languages, warnings));
                }
                directive = directive.startsWith("b") ? directive : "";
            }
        }
    }

    private static String unescaped(EditedText file, Matcher line) {
        Properties one = new Properties();
        try {
            one.load(new StringReader("key=" + line.group(3)));
        } catch (IOException | IllegalArgumentException malformed) {
            throw new InputException(
                    file.name(),
                    (int) file.text().substring(0, line.start(3)).lines().count(),
                    tr("a backslash and a u must have four hexadecimal digits after them"),
                    tr("Write two backslashes for one"));
        }
        return one.getProperty("key", "");
    }

    /**
     * The block for one value. {@code MessageFormat} needs each apostrophe doubled, so the translation doubles them if
     * the value already does, or if it has an argument such as "{0}" and no apostrophe at all.
     */
    private static Block blockOf(String key, String value, Languages languages, DocumentWarnings warnings) {
        boolean doublesApostrophes =
                value.contains("''") || (ARGUMENT.matcher(value).find() && !value.contains("'"));
        InlineBuilder message = new InlineBuilder();
        int done = 0;
        for (MatchResult quoted :
                QUOTED.matcher(doublesApostrophes ? value : "").results().toList()) {
            lines(value.substring(done, quoted.start())).forEach(message::add);
            message.add(
                    quoted.group().equals("''")
                            ? new Inline.Text("'")
                            : new Inline.Code(
                                    CodeKind.PROGRAM, NativeCode.of(escaped(quoted.group())), quoted.group()));
            done = quoted.end();
        }
        lines(value.substring(done)).forEach(message::add);
        List<Inline> present = message.build();
        Block block = new Block(
                Block.Place.BODY,
                present,
                content -> Inline.written(content, text -> escaped(doublesApostrophes ? text.replace("'", "''") : text))
                        .replaceFirst("^[ =:]", "\\\\$0"));
        return block.passages().isEmpty()
                ? block
                : block.translating(MessageSyntax.parsed(present, key, languages, warnings), 0);
    }

    private static List<Inline> lines(String text) {
        return MessageSyntax.withLineBreakCodes(text, PropertiesFile::escaped);
    }

    /** Escapes a value to pure ASCII, which every version of Java reads alike. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        text.chars().forEach(sign -> {
            int named = "\\\n\t\r".indexOf(sign);
            out.append(
                    named >= 0
                            ? "\\" + "\\ntr".charAt(named)
                            : sign < ' ' || sign > '~'
                                    ? String.format(Locale.ROOT, "\\u%04x", sign)
                                    : Character.toString(sign));
        });
        return out.toString();
    }
}
