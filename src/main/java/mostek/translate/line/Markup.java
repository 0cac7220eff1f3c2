package mostek.translate.line;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.corpus.Sentence;
import mostek.corpus.Tags;
import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.text.Capitals;

/**
 * A sentence with its formatting taken off, so that it is read as the same sentence without any would be. Quotation marks tell
 * a name from a word, so they also stay among the words. Each word keeps the id of its first token.
 */
public final class Markup {
    private static final Pattern LIST_MARKER = Pattern.compile(
            "(?:[-–—*+•‣◦▪■●○►▶·>☐☑✓]|#{1,6}|\\[(?:[ x]|\\d{1,3})]|\\(?(?:\\d{1,3}|[a-zA-Z]|[ivx]{2,4})\\.?\\)"
                    + "|\\d{1,3}(?:\\.\\d{1,3})*\\.|(?:\\d{1,2}(?:\\.\\d{1,2}){2,}|[a-z]\\.|[IVX]{1,4}\\.)(?=\\h+\\p{Lu}\\p{L}))(?=\\h)|[•‣◦▪]");
    private static final int MOST_TOKENS_OF_A_MARKER = 4;

    private final List<Token> tokens;
    private final Language language;
    private final List<Token> words = new ArrayList<>();
    private final List<InlineMark> marks = new ArrayList<>();
    /** Whether a block has ended since the last word. The next two fields also start afresh at each word. */
    private boolean blockEnded = true;

    private int breaks;
    private boolean afterMark;

    public Markup(List<Token> tokens, Language language) {
        this.tokens = tokens;
        this.language = language;
        MarkMatcher matcher = new MarkMatcher(tokens);
        int at = 0;
        while (at < tokens.size()) {
            int pastMarker = blockEnded || breaks > 0 ? pastListMarker(tokens, at, language) : at;
            if (pastMarker > at) {
                addMark(at, pastMarker, InlineMark.Role.ALONE);
                blockEnded = true;
            } else {
                take(at, matcher.roleOf(at));
            }
            at = Math.max(at + 1, pastMarker);
        }
    }

    public List<Token> words() {
        return words;
    }

    public List<InlineMark> marks() {
        return marks;
    }

    private void take(int at, Optional<InlineMark.Role> role) {
        Token token = tokens.get(at);
        String form = token.form();
        if (role.isPresent() && (MarkMatcher.isDoubleQuote(form) || MarkMatcher.isSingleQuote(form))) {
            boolean opens = role.get() == InlineMark.Role.OPENS;
            boolean single = MarkMatcher.isSingleQuote(form);
            add(single ? Token.plain(token.id(), opens ? "„" : "“", token.space()) : token);
            marks.add(new InlineMark(
                    form,
                    single ? InlineMark.Kind.SINGLE_QUOTE : InlineMark.Kind.QUOTE,
                    role.get(),
                    words.size() - (opens ? 1 : 0),
                    "",
                    ""));
        } else if (role.isPresent() || Tags.isFormatting(form)) {
            addMark(at, at + 1, role.orElse(InlineMark.Role.ALONE));
            blockEnded |= Tags.isBlock(form);
            breaks += Tags.isSeparator(form) && !form.startsWith("&") ? 1 : 0;
        } else {
            add(token);
        }
    }

    private void addMark(int start, int end, InlineMark.Role role) {
        String text = Sentence.of(tokens.subList(start, end)).text();
        String after = end < tokens.size() ? tokens.get(end - 1).space() : "";
        marks.add(new InlineMark(
                text,
                InlineMark.Kind.CODE,
                role,
                words.size(),
                start == 0 ? "" : tokens.get(start - 1).space(),
                after));
        afterMark = true;
        if (!words.isEmpty()
                && !last().spaceAfter()
                && (!after.isEmpty() || Tags.isSeparator(text) || Tags.isBlock(text))) {
            words.set(words.size() - 1, Token.plain(last().id(), last().form(), " "));
        }
    }

    private Token last() {
        return words.get(words.size() - 1);
    }

    private void add(Token token) {
        if (!words.isEmpty()
                && (blockEnded || breaks > 1 || (breaks == 1 && opensSentence(token)))
                && !matches(last().form(), "[.!?:,;]")) {
            endSentence();
        }
        if (afterMark && !words.isEmpty() && !last().spaceAfter() && isLetters(last()) && isLetters(token)) {
            joinToLast(token);
        } else {
            words.add(token);
        }
        blockEnded = false;
        afterMark = false;
        breaks = 0;
    }

    private static boolean isLetters(Token token) {
        return token.form().chars().allMatch(Character::isLetter);
    }

    /** Rejoins a word that a tag has split, and moves the tag round the whole word, as for {@code <u>T</u>aste}. */
    private void joinToLast(Token rest) {
        words.set(words.size() - 1, Token.plain(last().id(), last().form() + rest.form(), rest.space()));
        int earliest = words.size() - 1;
        for (int i = 0; i < marks.size(); i++) {
            InlineMark mark = marks.get(i);
            boolean moves = mark.gap() == words.size() && mark.role() == InlineMark.Role.OPENS;
            marks.set(i, moves ? mark.at(earliest) : mark);
            earliest = Math.max(earliest, marks.get(i).gap());
        }
    }

    /**
     * Whether the word after a single line break starts a sentence. The break counts as a mere wrap unless capitals
     * suggest otherwise.
     */
    private boolean opensSentence(Token token) {
        return Capitals.startsUpper(token.form())
                && (Capitals.startsUpper(last().form())
                        || !Capitals.startsUpper(language.truecased(List.of(token.form()), 0, form -> false)
                                .orElse(token.form())));
    }

    private void endSentence() {
        int gap = words.size();
        words.add(Token.plain(-1, ".", " "));
        marks.replaceAll(mark -> mark.gap() == gap ? mark.at(gap + 1) : mark);
        marks.add(new InlineMark("", InlineMark.Kind.STOP, InlineMark.Role.ALONE, gap + 1, "", ""));
    }

    /** The position after a list marker such as "1." or "•" at {@code start}, or {@code start} if there is none. */
    public static int pastListMarker(List<Token> tokens, int start, Language language) {
        int limit = Math.min(tokens.size(), start + MOST_TOKENS_OF_A_MARKER + 1);
        Matcher marker =
                LIST_MARKER.matcher(Sentence.of(tokens.subList(start, limit)).text());
        if (!marker.lookingAt()) {
            return start;
        }
        return IntStream.range(start + 1, limit)
                .filter(end -> Sentence.of(tokens.subList(start, end)).text().equals(marker.group()))
                .filter(end -> !(matches(marker.group(), "\\d+\\.")
                        && language.tokenizer().followsOrdinal(tokens.get(end).form())))
                .findFirst()
                .orElse(start);
    }
}
