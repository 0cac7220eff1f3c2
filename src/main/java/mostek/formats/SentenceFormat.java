package mostek.formats;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats that hold sentences, told apart by content. */
public enum SentenceFormat {
    TEXT,
    PENN,
    CONLLU,
    TIGER,
    /** Tokenised lines as {@code <s snum=1> … </s>}. */
    NAACL;

    static final Pattern NAACL_LINE = Pattern.compile("\\s*<s snum=\"?(\\d{1,9})\"?>(.*)</s>\\s*");

    private static final int LINES_TO_LOOK_AT = 200;
    private static final int ROWS_TO_COMPARE = 12;
    private static final Pattern CONLLU_WORD =
            Pattern.compile("1(-\\d+)?\\t[^\\t ]+(\\t[^\\t ]+){4}\\t(\\d+|_)(\\t[^\\t]+){3}");
    private static final Pattern CONLLU_START = Pattern.compile(
            "#\\s*(sent_id|text|global\\.columns)\\s*=.*|# new(doc|par).*|\\d[-.\\d]*(\\t[^\\t]*){5,}|1( \\S+){7,8} _");
    // Text may begin with a bracket too, as in "(a) Wählen Sie", but not with a label and a second bracket.
    private static final Pattern PENN_START =
            Pattern.compile("\\( ?[^ ()]* ?\\(.*|\\( ?([A-Z][^ ()]*)?|\\([A-Z][-A-Z\\d$]* [^ ()]+\\)"
                    // A tree that has lost its first bracket is still no text.
                    + "|.*\\([A-Z]+ [^ ()]+\\)\\)+");

    static SentenceFormat detect(TextLines lines) {
        Optional<String> root = XmlInput.rootOf(lines);
        if (root.isPresent() && !root.get().matches("corpus|subcorpus|s")) {
            throw new InputException(
                    lines.name(),
                    1,
                    tr("this XML is not TIGER-XML"),
                    tr("Import a TMX or XLIFF file on its own (without --source and --target)"));
        }
        if (root.isPresent()) {
            return TIGER;
        }
        for (int i = 0; i < LINES_TO_LOOK_AT && lines.peek(i).isPresent(); i++) {
            String line = String.join(" ", TokenizedText.split(lines.peek(i).orElseThrow()));
            if (CONLLU_START.matcher(lines.peek(i).orElseThrow().strip()).matches()) {
                return CONLLU;
            }
            if (NAACL_LINE.matcher(line).matches()) {
                return NAACL;
            }
            if (!line.isEmpty() && !line.startsWith("#")) {
                return PENN_START.matcher(line).matches() && !goesOnAsText(lines, i) ? PENN : TEXT;
            }
        }
        return TEXT;
    }

    /**
     * Whether the following lines look like plain text. A first line such as "(EU 2016/679)" could be text or a tree.
     */
    private static boolean goesOnAsText(TextLines lines, int first) {
        List<String> rows = lines.peekLines(first + ROWS_TO_COMPARE)
                .skip(first)
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        long text = rows.stream()
                .filter(line -> !PENN_START.matcher(line.strip()).matches()
                        && line.matches("\\S.*\\p{L}{2} \\p{L}.*|[^()]+")
                        && !line.contains("))"))
                .count();
        return 2 * text >= rows.size() && !rows.get(0).contains("))");
    }

    /** Refuses a file of trees where sentences with their translations are wanted. */
    public static void refuseTrees(TextLines lines) {
        String first = lines.peekLines(LINES_TO_LOOK_AT)
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        boolean conllu =
                CONLLU_WORD.matcher(first).matches() || lines.peek(0).orElse("").startsWith("# global.columns");
        if (conllu || (!first.contains("\t") && first.matches("\\( ?[A-Z]* ?\\([A-Z].*") && detect(lines) == PENN)) {
            throw new InputException(
                    lines.name(),
                    1,
                    tr("this is {0}, with the trees of one language", conllu ? "CoNLL-U" : "Penn"),
                    tr(
                            "Give one file for each language (--source and --target; --treebank gives CoNLL-U to the parser)"));
        }
    }
}
