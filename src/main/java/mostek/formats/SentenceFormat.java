package mostek.formats;

import static mostek.corpus.Texts.tr;

import java.util.Optional;
import java.util.regex.Pattern;

/** The formats that hold sentences, told apart by content. */
enum SentenceFormat {
    TEXT,
    PENN,
    CONLLU,
    TIGER,
    /** Tokenised lines as {@code <s snum=1> … </s>}. */
    NAACL;

    static final Pattern NAACL_LINE = Pattern.compile("\\s*<s snum=\"?(\\d{1,9})\"?>(.*)</s>\\s*");

    private static final int LINES_TO_LOOK_AT = 200;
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
                    tr("Import TMX and XLIFF as plain files, without --source and --target"));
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
                return PENN_START.matcher(line).matches() ? PENN : TEXT;
            }
        }
        return TEXT;
    }
}
