package mostek.documents.messages;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.NativeCode;
import mostek.documents.inline.SpanKind;
import mostek.formats.tables.Accelerators;

/**
 * Parses the syntax inside a message: its line breaks, its accelerator mark, and the choices of Java's and ICU's
 * message formats, as in {@code {n, plural, one {# Etikett} other {# Etiketten}}}. Each branch of a choice is
 * translated separately.
 */
final class MessageSyntax {
    private static final String SELECTOR = "\\s*+(=?[\\w.]++)\\s*+\\{";
    private static final String LIMIT = "\\s*+(-?[\\d.∞]++\\s*+[#<≤])";
    private static final Pattern OPENING =
            Pattern.compile("\\{\\s*+\\w++\\s*+,\\s*+(?:(plural|select|selectordinal)\\s*+,(?:\\s*+offset:\\d++)?"
                    + SELECTOR + "|choice\\s*+," + LIMIT + ")");
    private static final Pattern NEXT_BRANCH = Pattern.compile("}" + SELECTOR);
    private static final Pattern NEXT_CHOICE = Pattern.compile("\\|" + LIMIT);
    private static final Pattern CLOSING = Pattern.compile("}\\s*+}");
    private static final Pattern CHOICE_CLOSING = Pattern.compile("}");
    private static final int MOST_DEPTH = 10;

    private final String key;
    private final Languages languages;
    private final DocumentWarnings warnings;
    private final Deque<Choice> open = new ArrayDeque<>();
    private InlineBuilder inlines = new InlineBuilder();

    /** How many braces of plain placeholders, such as "{0}", are open in the innermost branch. */
    private int braces;

    /**
     * A choice that is being parsed. {@code around} builds the enclosing text, {@code parts} alternates between syntax
     * and branches, and {@code selectors} has each branch's keyword, such as "one".
     */
    private record Choice(String type, InlineBuilder around, List<Inline> parts, List<String> selectors) {}

    private MessageSyntax(String key, Languages languages, DocumentWarnings warnings) {
        this.key = key;
        this.languages = languages;
        this.warnings = warnings;
    }

    /** A message as inline content. Line breaks and tabs become codes, so that the translation keeps them. */
    static List<Inline> withLineBreakCodes(String text, UnaryOperator<String> escape) {
        InlineBuilder inlines = new InlineBuilder();
        for (String part : text.split("(?<=\\p{Cc})|(?=\\p{Cc})", -1)) {
            if (part.length() == 1 && Character.isISOControl(part.charAt(0))) {
                inlines.code(
                        part.equals("\n") ? CodeKind.LINE_BREAK : CodeKind.BOUNDARY,
                        NativeCode.of(escape.apply(part), ""));
            } else {
                inlines.text(part);
            }
        }
        return inlines.build();
    }

    /**
     * The message with its choices as spans, or unchanged if its braces do not match. {@code key} names it in warnings.
     */
    static List<Inline> parsed(List<Inline> message, String key, Languages languages, DocumentWarnings warnings) {
        MessageSyntax syntax = new MessageSyntax(key, languages, warnings);
        for (Inline inline : syntax.withAcceleratorFirst(message)) {
            if (inline instanceof Inline.Text text) {
                syntax.read(text.text());
            } else {
                syntax.inlines.add(inline);
            }
        }
        return syntax.open.isEmpty() ? syntax.inlines.build() : message;
    }

    /**
     * Moves an accelerator mark to the front, since the translation may lack the marked letter, such as the t of
     * "Da_tei".
     */
    private List<Inline> withAcceleratorFirst(List<Inline> message) {
        if (message.size() != 1 || !(message.get(0) instanceof Inline.Text label)) {
            return message;
        }
        int mark = Accelerators.markIn(label.text());
        if (mark < 0) {
            return message;
        }
        warnings.addChange(tr("The key of each menu item is now its first letter, so two may clash"), label.text());
        return List.of(
                new Inline.Span(
                        SpanKind.OPAQUE, List.of(new Inline.Text(label.text().substring(mark, mark + 1)))),
                new Inline.Code(CodeKind.BOUNDARY, NativeCode.NONE, ""),
                new Inline.Text(label.text().substring(0, mark) + label.text().substring(mark + 1)));
    }

    private void read(String text) {
        Matcher found = OPENING.matcher(text);
        int at = 0;
        while (at < text.length()) {
            char sign = text.charAt(at);
            boolean isJava = !open.isEmpty() && open.getFirst().type.equals("choice");
            boolean mayEnd = !open.isEmpty() && braces == 0;
            if (sign == '{' && braces == 0 && open.size() < MOST_DEPTH && looksAt(found, OPENING, at)) {
                open.push(new Choice(
                        Objects.requireNonNullElse(found.group(1), "choice"),
                        inlines,
                        new ArrayList<>(),
                        new ArrayList<>()));
                startBranch(found.group(), found.group(found.group(1) == null ? 3 : 2));
            } else if (mayEnd
                    && sign == (isJava ? '|' : '}')
                    && looksAt(found, isJava ? NEXT_CHOICE : NEXT_BRANCH, at)) {
                endBranch();
                startBranch(found.group(), found.group(1));
            } else if (mayEnd && sign == '}' && looksAt(found, isJava ? CHOICE_CLOSING : CLOSING, at)) {
                endChoice(found.group());
            } else {
                braces = open.isEmpty() ? 0 : Math.max(0, braces + (sign == '{' ? 1 : sign == '}' ? -1 : 0));
                inlines.text(text.substring(at, ++at));
                continue;
            }
            at = found.end();
        }
    }

    private static boolean looksAt(Matcher matcher, Pattern pattern, int at) {
        return matcher.reset()
                .usePattern(pattern)
                .region(at, matcher.regionEnd())
                .lookingAt();
    }

    private void startBranch(String syntax, String selector) {
        open.getFirst().parts.add(new Inline.Text(syntax));
        open.getFirst().selectors.add(selector.replaceAll("\\s", ""));
        inlines = new InlineBuilder();
    }

    private void endBranch() {
        Choice choice = open.getFirst();
        String selector = choice.selectors.get(choice.selectors.size() - 1);
        int form = matches(selector, "one|=1|1#") ? 0 : selector.equals("few") ? 1 : 2;
        choice.parts.add(
                branch(inlines.build(), choice.type.startsWith("select") ? 0 : PluralForms.sampleNumberFor(form)));
    }

    private static Inline.Span branch(List<Inline> content, int count) {
        return new Inline.Span(SpanKind.SEPARATE, NativeCode.NONE, NativeCode.NONE, content, count);
    }

    private void endChoice(String syntax) {
        endBranch();
        Choice choice = open.pop();
        if (PluralForms.formCountIn(languages.target()) > 2
                && matches(choice.type, "plural|choice")
                && !choice.selectors.contains("few")) {
            addFormForFew(choice);
        }
        choice.parts.add(new Inline.Text(syntax));
        inlines = choice.around.add(new Inline.Span(SpanKind.OPAQUE, List.copyOf(choice.parts)));
    }

    /**
     * Adds the branch "few" as a second translation of the branch "other". If that branch has an inline code, which
     * must not be duplicated, there is only a warning.
     */
    private void addFormForFew(Choice choice) {
        int other = choice.selectors.indexOf("other");
        List<Inline> text = other < 0 ? List.of() : ((Inline.Span) choice.parts.get(2 * other + 1)).content();
        if (other >= 0 && text.stream().allMatch(Inline.Text.class::isInstance)) {
            choice.parts.addAll(
                    2 * Math.max(1, other),
                    List.of(new Inline.Text("} few {"), branch(text, PluralForms.sampleNumberFor(1))));
            warnings.addChange(tr("These messages have gained the plural form for 2 to 4 things"), key);
        } else {
            warnings.addUntranslated(tr("These messages lack the plural form for 2 to 4 things"), key);
        }
    }
}
