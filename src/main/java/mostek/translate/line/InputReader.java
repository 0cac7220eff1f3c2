package mostek.translate.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.Literals;
import mostek.corpus.Sentence;
import mostek.corpus.Tags;
import mostek.corpus.Token;
import mostek.formats.TextLines;
import mostek.language.Language;
import mostek.language.Tokenizer;
import mostek.language.text.Capitals;
import org.jspecify.annotations.Nullable;

/** Cuts a line into the words that the rules know, so that raw and tokenised text both fit any corpus. */
public final class InputReader {
    private static final int MOST_PARTS_OF_A_WORD = 4;
    private static final Pattern INDENT = Pattern.compile("\\h+");

    /** Nouns with slashes between them, as in "Deckel/Walze/Akku". A path or a unit has small letters or other signs. */
    private static final Pattern SLASH_LIST = Pattern.compile("\\p{Lu}\\p{L}{2,}(/\\p{Lu}\\p{L}{2,})+");

    private static final Pattern SMALL_SLASH_LIST = Pattern.compile("\\p{Ll}{3,}([en])(/\\p{Ll}{3,}\\1)+");

    /** "Datei(en)" is read as its plural, which covers one thing too. */
    private static final Pattern OPTIONAL_ENDING =
            Pattern.compile("^(\\p{Lu}\\p{Ll}{3,}|\\p{Ll}{3,}e(?=\\([nr]))\\((e?[nrs]?)(?<!\\()\\)$");

    private final Predicate<String> isKnown;
    private final Tokenizer tokenizer;
    private final Map<String, List<String>> multiwords;

    public InputReader(Predicate<String> isKnown, Tokenizer tokenizer, Map<String, List<String>> multiwords) {
        this.isKnown = isKnown;
        this.tokenizer = tokenizer;
        this.multiwords = multiwords;
    }

    private InputLine read(String line, Language language) {
        String text = TextLines.clean(line);
        Sentence typed = tokenizer.tokenize(text, isKnown);
        Markup markup = new Markup(cut(withoutLooseHyphens(Literals.joined(typed.tokens())), language), language);
        List<Token> words = markup.words();
        if (words.isEmpty()) {
            return readTokens(line);
        }
        Set<Integer> shouted = Truecaser.truecase(words, language, isKnown);
        Matcher indent = INDENT.matcher(text);
        return new InputLine(
                typed,
                Sentence.of(words).withIds(at -> at),
                markup.marks(),
                indent.lookingAt() ? indent.group() : "",
                shouted);
    }

    /** Reads every token as a word, and removes no markup. */
    public InputLine readTokens(String line) {
        return InputLine.of(Sentence.of(
                cut(tokenizer.tokenize(TextLines.clean(line), isKnown).tokens(), null)));
    }

    /** Whether the form lists known lower-case words with one ending, as "biegen/drücken/werfen" does and a path seldom does. */
    private static boolean isListOfSmallWords(String form, Language language) {
        return SMALL_SLASH_LIST.matcher(form).matches()
                && Stream.of(form.split("/")).allMatch(language::hasWord);
    }

    /**
     * Regroups tokens into the corpus's words. With a {@code language}, it also splits slash lists and expands optional
     * endings.
     */
    private List<Token> cut(List<Token> typed, @Nullable Language language) {
        List<String> forms = typed.stream().map(Token::form).toList();
        List<Token> words = new ArrayList<>();
        int at = 0;
        while (at < forms.size()) {
            // A corpus word may contain spaces, as in "100 000".
            int end = Math.min(forms.size(), at + MOST_PARTS_OF_A_WORD);
            while (end > at + 1 && !isKnown.test(String.join(" ", forms.subList(at, end)))) {
                end--;
            }
            String joined = String.join(" ", forms.subList(at, end));
            // A word is looked up with plain hyphens, and a literal keeps those that it has.
            String typedForm = joined.contains("‑") && !Literals.is(joined) ? joined.replace('‑', '-') : joined;
            String form = language != null && !isKnown.test(typedForm)
                    ? OPTIONAL_ENDING.matcher(typedForm).replaceFirst("$1$2")
                    : typedForm;
            boolean isList = language != null
                    && !isKnown.test(form)
                    && (SLASH_LIST.matcher(form).matches() || isListOfSmallWords(form, language));
            List<String> parts = isList ? List.of(form.split("(?<=/)|(?=/)")) : parts(form);
            for (int i = 0; i < parts.size(); i++) {
                words.add(Token.plain(
                        words.size(),
                        parts.get(i),
                        i + 1 == parts.size() ? typed.get(end - 1).space() : isList ? "" : " "));
            }
            at = end;
        }
        return words;
    }

    /** The words of a contraction that the corpus splits, such as "in dem" for "im", or else the form itself. */
    private List<String> parts(String form) {
        if (isKnown.test(form)) {
            return List.of(form);
        }
        List<String> parts = new ArrayList<>(
                multiwords.getOrDefault(form, multiwords.getOrDefault(Capitals.lowerFirst(form), List.of(form))));
        parts.set(0, Capitals.startsUpper(form) ? Capitals.upperFirst(parts.get(0)) : parts.get(0));
        return parts;
    }

    /** The reader that all engines but the plain one use, which also handles markup and capitals. */
    public static Function<String, InputLine> of(
            Language language, Predicate<String> isKnown, Map<String, List<String>> multiwords) {
        InputReader reader = new InputReader(isKnown, language.tokenizer(), multiwords);
        return line -> reader.read(line, language);
    }

    /** The words of a text without its markup. */
    public static Sentence wordsOf(String text, Language language) {
        List<Token> tokens =
                language.tokenizer().tokenize(TextLines.clean(text)).tokens();
        return Sentence.of(new Markup(Literals.joined(tokens), language).words())
                .withIds(at -> at);
    }

    /**
     * Rewrites "%s-Datei" as "Datei %s", since Polish cannot make a compound of a placeholder, and "Kopf-/Fußzeile" as
     * "Kopf/Fußzeile".
     */
    private static List<Token> withoutLooseHyphens(List<Token> tokens) {
        for (int at = 0; at + 2 < tokens.size(); at++) {
            Token name = tokens.get(at);
            Token hyphen = tokens.get(at + 1);
            Token noun = tokens.get(at + 2);
            if (hyphen.form().equals("-")
                    && !name.spaceAfter()
                    && !hyphen.spaceAfter()
                    && Capitals.startsUpper(noun.form())
                    && Literals.is(name.form())
                    && !Tags.isFormatting(name.form())
                    && !Literals.is(noun.form())) {
                tokens.set(at, Token.plain(noun.id(), noun.form(), " "));
                tokens.set(at + 1, Token.plain(name.id(), name.form(), noun.space()));
                tokens.remove(at + 2);
            } else if (hyphen.form().equals("-")
                    && noun.form().equals("/")
                    && !name.spaceAfter()
                    && !hyphen.spaceAfter()) {
                tokens.remove(at + 1);
            }
        }
        return tokens;
    }
}
