package mostek.translate.line;

import static mostek.support.Regex.matches;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.corpus.Literals;
import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.text.Capitals;

/** Gives the words that are typed in capitals their usual spelling. An abbreviation or the name of a function keeps them. */
final class Truecaser {
    private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}[\\p{Lu}ß-]*");
    private static final int SHORTEST_ALONE = 4;

    private Truecaser() {}

    /** Truecases the words in place, and returns the positions that it changed. */
    static Set<Integer> truecase(List<Token> words, Language language, Predicate<String> isKnown) {
        List<String> forms = words.stream().map(Token::form).toList();
        List<Integer> inCapitals = IntStream.range(0, forms.size())
                .filter(at -> CAPITALS.matcher(forms.get(at)).matches())
                .boxed()
                .toList();
        boolean wholeLine = forms.stream()
                .filter(form -> !Literals.is(form))
                .allMatch(form -> form.chars().noneMatch(letter -> letter != 'ß' && Character.isLowerCase(letter)));
        Set<Integer> changed = new HashSet<>();
        for (int at : inCapitals) {
            String form = forms.get(at);
            boolean inRun = inCapitals.contains(at - 1) || inCapitals.contains(at + 1);
            boolean isName = isKnown.test(form)
                    || form.length() < (inRun ? 2 : SHORTEST_ALONE)
                    || (!inRun
                            && isNamed(
                                    forms,
                                    at,
                                    language.truecased(forms, at, isKnown).orElse(form)));
            if ((wholeLine && inCapitals.size() > 1) || !isName) {
                language.truecased(forms, at, isKnown)
                        .filter(usual -> form.length() > 1)
                        .ifPresent(usual -> {
                            boolean opens = at == 0 || matches(forms.get(at - 1), "[.!?:]");
                            words.set(
                                    at,
                                    Token.plain(
                                            at,
                                            opens ? Capitals.upperFirst(usual) : usual,
                                            words.get(at).space()));
                            changed.add(at);
                        });
            }
        }
        return changed;
    }

    /**
     * Whether a word in capitals is a name: it is quoted, precedes a bracket, or is a noun after a noun, as in "die
     * Taste MODE".
     */
    private static boolean isNamed(List<String> forms, int at, String usual) {
        String before = at == 0 ? "" : forms.get(at - 1);
        String after = at + 1 == forms.size() ? "." : forms.get(at + 1);
        return MarkMatcher.isDoubleQuote(before)
                || after.equals("(")
                || (at > 1
                        && Capitals.startsUpper(before)
                        && before.length() > SHORTEST_ALONE
                        && Capitals.startsUpper(usual));
    }
}
