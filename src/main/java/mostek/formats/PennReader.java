package mostek.formats;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;
import mostek.corpus.Wording;

/** Reads Penn brackets, on one line or several. Traces, and an unlabelled, ROOT or TOP wrapper, are dropped. */
final class PennReader implements SentenceReader {
    private static final Set<String> WRAPPERS = Set.of("", "ROOT", "TOP");

    /** A word such as "student(ka)" or "(un)klar". */
    private static final Pattern WITH_BRACKETS =
            Pattern.compile("(?:[^()\\s]++\\([^()\\s]*+\\)|\\([^()\\s]++\\)[^()\\s])(?:[^()\\s]++|\\([^()\\s]*+\\))*+");

    private static String balanceAdvice() {
        return tr("Balance the brackets; write a bracket that is a word as -LRB- or -RRB-");
    }

    private final TextLines lines;
    private final List<String> words = new ArrayList<>();
    private final Map<String, String> labels = new HashMap<>();
    private String line = "";
    private int column;
    private int startLine;
    private boolean oneLineEach;

    PennReader(TextLines lines) {
        this.lines = lines;
    }

    @Override
    public Optional<Entry> next() {
        while (skipSpace() && line.startsWith("#")) {
            column = line.length();
        }
        if (!skipSpace()) {
            return Optional.empty();
        }
        startLine = lines.number();
        requireTreeStart();
        words.clear();
        Optional<Tree.Draft> root = bracket(0).map(PennReader::unwrap);
        if (!TokenizedText.isBlank(line.substring(column)) && skipSpace()) {
            requireTreeStart();
        }
        oneLineEach = lines.number() == startLine && words.size() > 1;
        return Optional.of(new Entry(Sentence.ofForms(words), root.map(Tree::new), startLine));
    }

    private void requireTreeStart() {
        if (line.charAt(column) == ')') {
            throw lines.error(tr("unbalanced brackets: there is a “)” too many"), balanceAdvice());
        }
        // A second tree on the line of the first is what a stray ")" in the middle of a tree looks like.
        if (!TokenizedText.isBlank(line.substring(0, column))) {
            throw lines.error(tr("unbalanced brackets: the tree closes before its line ends"), balanceAdvice());
        }
        if (line.charAt(column) != '(') {
            throw lines.error(
                    tr("unbalanced brackets: {0} stands outside any tree", Wording.quoted(atom())), balanceAdvice());
        }
    }

    private static Tree.Draft unwrap(Tree.Draft root) {
        List<Tree.Draft> children = root.children();
        if (WRAPPERS.contains(root.label())
                && children.size() == 1
                && !children.get(0).children().isEmpty()) {
            return unwrap(children.get(0));
        }
        return root.label().isEmpty() ? new Tree.Draft("S", root.head(), children) : root;
    }

    /** Reads from "(" to its ")"; empty if no word is inside. */
    private Optional<Tree.Draft> bracket(int depth) {
        if (depth > Tree.MAX_DEPTH || words.size() > Sentence.MAX_WORDS) {
            throw new InputException(
                    lines.name(),
                    startLine,
                    tr(
                            "the tree that starts here is still open after {0} words or {1} levels",
                            String.valueOf(Sentence.MAX_WORDS), String.valueOf(Tree.MAX_DEPTH)),
                    tr("{0}. Split a sentence that is really so long", balanceAdvice()));
        }
        column++;
        requireMore();
        String label = atom();
        int firstWord = words.size();
        List<Tree.Draft> children = new ArrayList<>();
        if (!label.isEmpty() && (line.startsWith(" ()", column) || line.startsWith(" ))", column))) {
            children.add(word(line.substring(column + 1, column + 2)));
            column += 2;
        }
        boolean hasContent = !children.isEmpty();
        for (requireMore(); line.charAt(column) != ')'; requireMore()) {
            hasContent = true;
            Matcher whole = (line.charAt(column) != '(' || children.isEmpty()) && mayHaveBrackets()
                    ? WITH_BRACKETS.matcher(line).region(column, line.length())
                    : null;
            if (whole != null && whole.lookingAt()) {
                column = whole.end();
                children.add(word(unescape(whole.group())));
            } else if (line.charAt(column) == '(') {
                bracket(depth + 1).ifPresent(children::add);
            } else {
                children.add(word(unescape(atom())));
            }
        }
        column++;
        if (!hasContent && !label.isEmpty() && depth > 0) {
            // An unescaped word in brackets, as in (NNP (CNN)).
            return Optional.of(word("(" + label + ")"));
        }
        if (label.equals("-NONE-")) {
            lines.noteDroppedTrace();
        }
        if (label.equals("-NONE-") || children.isEmpty()) {
            words.subList(firstWord, words.size()).clear();
            return Optional.empty();
        }
        String name = label.isEmpty() && depth > 0 ? "X" : unescape(label);
        int head = children.size() == 1 ? children.get(0).head() : Tree.NONE;
        return Optional.of(new Tree.Draft(labels.computeIfAbsent(name, String::intern), head, children));
    }

    /** A quick test that rules out {@link #WITH_BRACKETS} for nearly every word, since that pattern is slow. */
    private boolean mayHaveBrackets() {
        int end = column + 1;
        while (end < line.length() && line.charAt(end) != '(' && line.charAt(end) != ')' && line.charAt(end) != ' ') {
            end++;
        }
        return end < line.length() && line.charAt(end) == (line.charAt(column) == '(' ? ')' : '(');
    }

    private Tree.Draft word(String form) {
        words.add(form);
        return Tree.Draft.word(words.size() - 1);
    }

    private static String unescape(String text) {
        return text.indexOf('-') < 0
                ? text
                : text.replace("-LRB-", "(")
                        .replace("-RRB-", ")")
                        .replace("-LSB-", "[")
                        .replace("-RSB-", "]")
                        .replace("-LCB-", "{")
                        .replace("-RCB-", "}");
    }

    private String atom() {
        int start = column;
        while (column < line.length()
                && line.charAt(column) != '('
                && line.charAt(column) != ')'
                && !TokenizedText.separatesAt(line, column)) {
            column++;
        }
        return line.substring(start, column);
    }

    private void requireMore() {
        if (!skipSpace() || startsNextTree()) {
            throw new InputException(
                    lines.name(),
                    startLine,
                    tr("unbalanced brackets: the tree that starts here lacks a “)”"),
                    balanceAdvice());
        }
    }

    /**
     * Whether the line starts a new tree while this one is open. That is assumed if the previous tree had one line, and
     * this line is balanced.
     */
    private boolean startsNextTree() {
        return oneLineEach
                && column == 0
                && lines.number() > startLine
                && line.startsWith("(")
                && line.chars().filter(each -> each == '(').count()
                        == line.chars().filter(each -> each == ')').count();
    }

    @Override
    public boolean recover() {
        if (lines.number() == startLine || column > 0) {
            column = line.length();
        }
        while (column == line.length()
                && lines.peek(0).filter(next -> !next.startsWith("(")).isPresent()) {
            lines.next();
        }
        return true;
    }

    /** Moves to the next character that is no space; false at the end of the file. */
    private boolean skipSpace() {
        while (true) {
            while (column < line.length() && TokenizedText.separatesAt(line, column)) {
                column++;
            }
            if (column < line.length()) {
                return true;
            }
            Optional<String> next = lines.next();
            if (next.isEmpty()) {
                return false;
            }
            line = next.get();
            column = 0;
        }
    }
}
