package mostek.language;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Literals;
import mostek.corpus.Sentence;
import mostek.corpus.Tags;
import mostek.corpus.Token;
import mostek.language.morphology.Lexicon;
import mostek.language.text.Capitals;

/** Splits raw text into words and sentences. Each word keeps the space after it, so the text can be put together again. */
public final class Tokenizer {
    private static final String LETTER = "[\\p{L}\\p{M}\\p{N}]";

    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            Literals.WITH_SIGNS,
            "\\*{2,3}|_{2,3}|~~|!\\[",
            Literals.NUMBER + "(?=" + Literals.UNIT + "|(?![-‑/_]?" + LETTER + "))",
            "°[CF](?!" + LETTER + ")",
            // A word may contain hyphens, slashes and dots, and end in "(en)", in "++" or in a hyphen, as "Ein-" does.
            "(?:" + Literals.STARTS_RUN + "[-.$#])?" + LETTER + "++(?:(?:[-‑/+_.:@'’]|&(?!#?\\w++;)|\\\\(?![nrt])|-/(?="
                    + LETTER + "++-" + LETTER + ")|(?<=\\d),(?=\\d))" + LETTER + "++)*+"
                    + "(?:\\(\\p{L}{0,3}\\)|\\+\\+|-(?=[ ,]))?",
            "\\.{2,}|-{2,}|[-=]>",
            "\\X"));
    private static final int LONGEST_RUN = 60;
    private static final Pattern DOTTED_LETTERS = Pattern.compile("\\p{L}(\\.\\p{L})+");

    private final Lexicon lexicon;

    public Tokenizer(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    public Sentence tokenize(String text) {
        return tokenize(text, word -> false);
    }

    /** Tokenises the text. A string that passes {@code isWord} stays one token even if it contains punctuation. */
    public Sentence tokenize(String text, Predicate<String> isWord) {
        List<Token> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(text).useTransparentBounds(true);
        int at = endOfSpace(text, 0);
        while (at < text.length()) {
            // Most tokens are letters followed by a space, which need no regular expression.
            int letters = at;
            while (letters < text.length() && Character.isLetter(text.charAt(letters))) {
                letters++;
            }
            boolean plain = letters > at && text.startsWith(" ", letters);
            if (!plain && !token.region(at, text.length()).lookingAt()) {
                break;
            }
            String form = plain ? text.substring(at, letters) : token.group();
            int end = form.endsWith(" ") ? at + 1 : at + form.length();
            String previous =
                    tokens.isEmpty() ? "" : tokens.get(tokens.size() - 1).form();
            if (text.startsWith(".", end)
                    && !text.startsWith("..", end)
                    && ownsFullStop(previous, form, text, end + 1)) {
                end++;
            }
            end = longestKnown(text, at, end, isWord);
            int next = endOfSpace(text, end);
            String space = next == text.length() || (next == end + 1 && text.charAt(end) == ' ')
                    ? " "
                    : text.substring(end, next).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\\t]]", " ");
            tokens.add(Token.plain(tokens.size(), text.substring(at, end), space));
            at = next;
        }
        return Sentence.of(tokens);
    }

    private static boolean isSpace(char character) {
        return Character.isSpaceChar(character) || Character.isISOControl(character);
    }

    private static int endOfSpace(String text, int start) {
        int end = start;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int endOfRun(String text, int start) {
        int end = start;
        for (int left = LONGEST_RUN; left > 0 && end < text.length() && !isSpace(text.charAt(end)); left--) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    /**
     * Returns the end of the longest known word here, or else {@code least}. Only punctuation may follow it before the
     * next space.
     */
    private static int longestKnown(String text, int start, int least, Predicate<String> isWord) {
        for (int end = endOfRun(text, start); end > least; end--) {
            if (isWord.test(text.substring(start, end))) {
                return end;
            }
            if (Character.isLetterOrDigit(text.charAt(end - 1))) {
                break;
            }
        }
        return least;
    }

    /** Whether the word is an abbreviation, an initial or an ordinal; {@code after} is the index after its full stop. */
    private boolean ownsFullStop(String previous, String word, String text, int after) {
        int nextStart = endOfSpace(text, after);
        String next = text.substring(nextStart, endOfRun(text, nextStart)).replaceAll("\\p{P}", "");
        if (DOTTED_LETTERS.matcher(word).matches()) {
            return true;
        }
        if (matches(word, "[VAW]") && Literals.isNumber(previous)) {
            return false;
        }
        if (next.isEmpty() && !text.startsWith(",", nextStart)) {
            return isListed("final-abbreviations", word);
        }
        if (matches(word, "\\d{1,3}")) {
            return (!next.isEmpty() && Character.isLowerCase(next.charAt(0)))
                    || followsOrdinal(next)
                    || isListed("before-ordinal", previous);
        }
        return isListed("abbreviations", word) || matches(word, "\\p{Lu}");
    }

    private boolean isListed(String list, String word) {
        return lexicon.list(list).contains(Capitals.lowerFirst(word));
    }

    /** Splits a paragraph into sentences, each with its original spacing. */
    public List<String> sentences(String paragraph) {
        return sentences(tokenize(paragraph)).stream().map(Sentence::text).toList();
    }

    /** Splits a tokenised line into sentences. The line must have no multiword tokens. */
    public List<Sentence> sentences(Sentence line) {
        List<Token> tokens = line.tokens();
        List<Sentence> sentences = new ArrayList<>();
        int start = 0;
        boolean ended = false;
        for (int i = 0; i < tokens.size(); i++) {
            String form = tokens.get(i).form();
            ended = matches(form, "[.!?]")
                    || (form.endsWith(".") && isListed("final-abbreviations", form.substring(0, form.length() - 1)))
                    || (ended
                            && (matches(form, "[\"“”«»')\\]]")
                                    || (Tags.isFormatting(form)
                                            && !tokens.get(i - 1).spaceAfter())));
            if (i == tokens.size() - 1
                    || (ended
                            && (tokens.get(i).spaceAfter() || Tags.isSeparator(form))
                            && opensSentence(tokens, i + 1))) {
                sentences.add(Sentence.of(tokens.subList(start, i + 1)));
                start = i + 1;
                ended = false;
            }
        }
        return sentences;
    }

    /** Whether a number with a full stop before this word is an ordinal, as before a month. */
    public boolean followsOrdinal(String word) {
        return isListed("after-ordinal", word);
    }

    private static boolean opensSentence(List<Token> tokens, int at) {
        return tokens.subList(at, tokens.size()).stream()
                .map(Token::form)
                .filter(form -> !Tags.isFormatting(form) || Tags.closes(form))
                .limit(1)
                .anyMatch(form -> matches(form, "[\\p{Lu}\\d„\"»(].*"));
    }
}
