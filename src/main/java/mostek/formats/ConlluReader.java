package mostek.formats;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Dependency;
import mostek.corpus.Multiword;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.corpus.Wording;

/**
 * Reads CoNLL-U. It refuses only what would make words or heads uncertain; the treebanks' rules of style, such as the
 * order of features, are not enforced. Empty nodes are skipped, since they are not words of the sentence.
 */
final class ConlluReader implements SentenceReader {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,6})-(\\d{1,6})");
    private static final Pattern EMPTY_NODE = Pattern.compile("\\d+\\.\\d+");
    private static final int UNKNOWN_HEAD = -2;
    private static final Pattern DECLARATION = Pattern.compile("\\s*#\\s*global\\.columns\\s*=");
    private static final List<String> STANDARD_COLUMNS =
            List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");

    private final TextLines lines;
    private final boolean wordsOnly;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Integer> tokenLines = new ArrayList<>();
    private final List<Dependency> dependencies = new ArrayList<>();
    private final List<Multiword> multiwords = new ArrayList<>();
    private String spaceAfterMultiword = " ";
    private int multiwordLine;
    /** Whether a word's line is being read, so that a fault belongs to the current sentence. */
    private boolean inRow;
    /** Whether all lines of the current sentence have been read. */
    private boolean sentenceEnded;

    /** The columns of a CoNLL-U Plus file. */
    private List<String> declared = STANDARD_COLUMNS;

    /** With {@code wordsOnly}, whatever stands in the other columns is ignored. */
    ConlluReader(TextLines lines, boolean wordsOnly) {
        this.lines = lines;
        this.wordsOnly = wordsOnly;
    }

    @Override
    public Optional<Entry> next() {
        tokens.clear();
        tokenLines.clear();
        dependencies.clear();
        multiwords.clear();
        sentenceEnded = false;
        for (Optional<String> next = lines.next(); next.isPresent(); next = lines.next()) {
            String line = next.get();
            if (TokenizedText.isBlank(line)) {
                if (!tokens.isEmpty()) {
                    break;
                }
            } else if (DECLARATION.matcher(line).lookingAt()) {
                declare(line.substring(line.indexOf('=') + 1));
            } else if (!line.strip().startsWith("#")) {
                inRow = true;
                readRow(line);
                inRow = false;
            }
        }
        sentenceEnded = true;
        if (multiwordEnd() > tokens.size()) {
            throw new InputException(
                    lines.name(),
                    multiwordLine,
                    tr("the multiword token reaches past the last word"),
                    tr("Correct its range of word numbers"));
        }
        if (tokens.isEmpty()) {
            return Optional.empty();
        }
        boolean parsed = dependencies.stream().anyMatch(arc -> arc.head() != UNKNOWN_HEAD);
        if (parsed) {
            requireTree();
        }
        Sentence sentence = new Sentence(tokens, multiwords, parsed ? dependencies : List.of());
        return Optional.of(new Entry(sentence, Optional.empty(), tokenLines.get(0)));
    }

    private void declare(String names) {
        declared = TokenizedText.split(names.toUpperCase(Locale.ROOT));
        if (!declared.contains("FORM")) {
            throw lines.error(tr("global.columns has no FORM"), tr("Name the column that holds the words"));
        }
    }

    private String[] inStandardOrder(String[] cells) {
        if (declared.equals(STANDARD_COLUMNS)) {
            return cells;
        }
        if (cells.length != declared.size()) {
            throw lines.error(
                    tr(
                            "the line has {0} {0|column|columns}, and global.columns names {1}",
                            cells.length, declared.size()),
                    tr("Separate the columns with tabs, and write _ for an empty one"));
        }
        return STANDARD_COLUMNS.stream()
                .map(name -> declared.contains(name)
                        ? cells[declared.indexOf(name)]
                        : name.equals("ID") ? String.valueOf(tokens.size() + 1) : "_")
                .toArray(String[]::new);
    }

    private void readRow(String line) {
        String[] columns = inStandardOrder(line.strip().split("\t", -1));
        if (columns.length < 8 || columns.length > 10) {
            throw lines.error(
                    tr("the line has {0} {0|column|columns}, and CoNLL-U has 10", columns.length),
                    tr("Separate the columns with tabs, and write _ for an empty one"));
        }
        Arrays.setAll(columns, i -> TokenizedText.trim(columns[i]));
        if (wordsOnly) {
            Arrays.fill(columns, 2, 8, "_");
        }
        if (EMPTY_NODE.matcher(columns[0]).matches()) {
            return;
        }
        if (columns[1].isEmpty()) {
            throw lines.error(tr("the word is missing"), tr("Write it in the second column"));
        }
        String spaceAfter = ConlluSpacing.read(columns.length < 10 ? "" : columns[9]);
        Matcher range = RANGE.matcher(columns[0]);
        if (range.matches()) {
            readMultiword(Integer.parseInt(range.group(1)) - 1, Integer.parseInt(range.group(2)), columns[1]);
            spaceAfterMultiword = spaceAfter;
        } else {
            readWord(columns, tokens.size() + 1 == multiwordEnd() ? spaceAfterMultiword : spaceAfter);
        }
    }

    private void readMultiword(int start, int end, String form) {
        if (start != tokens.size() || end <= start || start < multiwordEnd()) {
            throw lines.error(
                    tr("the range of the multiword token does not fit here"),
                    tr("Put it just before its first word, and let no two ranges overlap"));
        }
        multiwords.add(new Multiword(start, end, form));
        multiwordLine = lines.number();
    }

    private int multiwordEnd() {
        return multiwords.isEmpty() ? 0 : multiwords.get(multiwords.size() - 1).end();
    }

    private void readWord(String[] columns, String spaceAfter) {
        int position = tokens.size();
        if (!NUMBER.matcher(columns[0]).matches() || Integer.parseInt(columns[0]) != position + 1) {
            throw lines.error(
                    tr(
                            "word number {0} is due, but the line has {1}",
                            String.valueOf(position + 1), Wording.quoted(columns[0])),
                    tr("Number the words from 1, and put an empty line between sentences"));
        }
        String head = value(columns[6]);
        if (!head.isEmpty() && !NUMBER.matcher(head).matches()) {
            throw lines.error(
                    tr("the head {0} is not a word number", Wording.quoted(head)),
                    tr("Write the number of the head word, or 0 for the root"));
        }
        String lemma = columns[1].equals("_") ? columns[2] : value(columns[2]);
        tokens.add(new Token(
                position, columns[1], lemma, value(columns[3]), value(columns[4]), value(columns[5]), spaceAfter));
        dependencies.add(new Dependency(head.isEmpty() ? UNKNOWN_HEAD : Integer.parseInt(head) - 1, value(columns[7])));
        tokenLines.add(lines.number());
    }

    private static String value(String column) {
        return column.equals("_") ? "" : column.intern();
    }

    private void requireTree() {
        for (int word = 0; word < tokens.size(); word++) {
            int head = dependencies.get(word).head();
            if (head == UNKNOWN_HEAD || head >= tokens.size()) {
                throw headError(word, tr("is not a word of this sentence"));
            }
        }
        for (int word = 0; word < tokens.size(); word++) {
            int depth = 0;
            for (int at = word; at != Dependency.ROOT; at = dependencies.get(at).head()) {
                if (++depth > tokens.size()) {
                    throw headError(at, tr("leads round in a circle"));
                }
            }
            // One dependency level gives at most four phrase levels.
            if (depth > Tree.MAX_DEPTH / 4) {
                throw headError(word, tr("is over {0} levels deep", Tree.MAX_DEPTH / 4));
            }
        }
    }

    private InputException headError(int word, String fault) {
        return new InputException(
                lines.name(),
                tokenLines.get(word),
                tr("the head of {0} {1}", Wording.quoted(tokens.get(word).form()), fault),
                tr("Correct the seventh column, so that every word leads up to the root, 0"));
    }

    /** A fault in the encoding or in global.columns is not one sentence's, and skipping it would shift all later pairs. */
    @Override
    public boolean recover() {
        if (!inRow) {
            return sentenceEnded;
        }
        inRow = false;
        lines.remaining().takeWhile(line -> !TokenizedText.isBlank(line)).forEach(skipped -> {});
        return true;
    }
}
