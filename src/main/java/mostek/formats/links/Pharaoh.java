package mostek.formats.links;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;

/** Pharaoh links, a line for each pair: {@code i-j} sure, {@code i?j} or {@code ipj} possible. */
public final class Pharaoh implements LinkReader {
    private static final String KINDS = "-\u2010\u2011\u2012\u2013?p";
    private static final int MOST_DIGITS = 9;

    private final TextLines lines;

    Pharaoh(TextLines lines) {
        this.lines = lines;
    }

    /** Parses one line of links. {@code file} and {@code lineNumber} are only for the error message. */
    public static Alignment parse(String line, Object file, int lineNumber) {
        List<Link> links = new ArrayList<>();
        for (String field : TokenizedText.split(line)) {
            int mark = digitsFrom(field, 0);
            int after = field.length() - mark - 1;
            if (mark == 0
                    || mark > MOST_DIGITS
                    || after < 1
                    || after > MOST_DIGITS
                    || KINDS.indexOf(field.charAt(mark)) < 0
                    || digitsFrom(field, mark + 1) != field.length()) {
                throw new InputException(
                        file,
                        lineNumber,
                        tr("{0} is not a link", Wording.quoted(field)),
                        tr("Write links as 0-0 1-2, or 1?2 for a possible one, with one line for each pair"));
            }
            int source = Integer.parseInt(field, 0, mark, 10);
            int target = Integer.parseInt(field, mark + 1, field.length(), 10);
            links.add(
                    field.charAt(mark) == '?' || field.charAt(mark) == 'p'
                            ? new Link(source, target, false)
                            : Link.sure(source, target));
        }
        return new Alignment(links);
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    @Override
    public Optional<PairLinks> next(int number, SentenceReader.Entry source, SentenceReader.Entry target) {
        return lines.next().map(line -> new PairLinks(parse(line, lines.name(), lines.number()), lines.number()));
    }

    @Override
    public OptionalInt leftOver() {
        return lines.remaining().anyMatch(line -> !TokenizedText.isBlank(line))
                ? OptionalInt.of(lines.number())
                : OptionalInt.empty();
    }

    @Override
    public ReadOptions.LinkOptions fixedNumbering() {
        return ReadOptions.LinkOptions.DETECT;
    }
}
