package mostek.project.pairing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.language.Language;

/** Decides by dictionary lookups whether a sentence is in one given language. */
final class LexiconLanguageCheck {
    private static final Pattern WORD =
            Pattern.compile("(?<![\\p{L}\\d_./\\\\<-])\\p{L}{2,}+(?![\\d_/\\\\(>=-]|\\.\\p{L})");
    private static final Pattern CODE = Pattern.compile(".*([{};]|\\w\\(.*\\);)\\s*|.*\\w ?[=:]?= ?[\\w\"'].*");
    private static final int FEWEST_WORDS_TO_JUDGE = 3;
    private static final int SHORTEST_TELLING_WORD = 4;
    private static final int SHORTEST_HEAD = 5;
    private static final int LONGEST_WORD = 60;
    private static final int SAMPLE = 3000;

    /** How sure it is that a sentence is in the language. An unclear sentence is decided by its neighbours. */
    enum Verdict {
        OWN,
        LIKELY_OWN,
        UNCLEAR,
        /** Most of the words are not in the dictionary, but they may be names or terms. */
        LIKELY_FOREIGN,
        FOREIGN,
        /** The text is program code, or has no words. */
        NO_PROSE
    }

    private final Language language;
    private final Map<String, Boolean> known = new HashMap<>();

    LexiconLanguageCheck(Language language) {
        this.language = language;
    }

    /**
     * Classifies a sentence. Capitalised words may be names, labels or compounds, so the lower-case words decide if there
     * are enough.
     */
    Verdict of(String text) {
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        List<String> lowerCase = words.stream()
                .filter(word -> Character.isLowerCase(word.charAt(0)))
                .toList();
        long own = lowerCase.stream().filter(this::isKnown).count();
        if (text.chars().noneMatch(Character::isLetter)
                || (own == 0 && CODE.matcher(text).matches())) {
            return Verdict.NO_PROSE;
        }
        if ((lowerCase.size() >= FEWEST_WORDS_TO_JUDGE && 5 * own < 2L * lowerCase.size())
                || (lowerCase.size() >= 2 * FEWEST_WORDS_TO_JUDGE && 5 * own < 3L * lowerCase.size())) {
            return Verdict.FOREIGN;
        }
        // Most sentences are settled here, with no look at their nouns.
        if (lowerCase.size() >= FEWEST_WORDS_TO_JUDGE
                && own == lowerCase.size()
                && lowerCase.stream().anyMatch(word -> word.length() >= SHORTEST_TELLING_WORD)) {
            return Verdict.OWN;
        }
        List<String> telling = words.stream()
                .filter(word -> word.length() >= SHORTEST_TELLING_WORD)
                .toList();
        long listed = telling.stream()
                .filter(word -> isKnown(word) || hasKnownHead(word))
                .count();
        if (telling.isEmpty()) {
            return Verdict.UNCLEAR;
        }
        if (listed == 0 && own == 0 && telling.size() > 1 && !lowerCase.isEmpty()) {
            return Verdict.FOREIGN;
        }
        if (2 * listed <= telling.size() && own < Math.max(1, lowerCase.size())) {
            return Verdict.LIKELY_FOREIGN;
        }
        // A heading such as "Using templates" has loan words that the dictionary lists, but no capitalised word that it
        // knows.
        boolean hasOnlyLoans = words.size() <= FEWEST_WORDS_TO_JUDGE
                && lowerCase.size() == words.size() - 1
                && words.get(0).length() >= SHORTEST_TELLING_WORD
                && !isKnown(words.get(0))
                && !hasKnownHead(words.get(0));
        if (hasOnlyLoans && Character.isLetter(text.charAt(text.length() - 1))) {
            return Verdict.LIKELY_FOREIGN;
        }
        if (words.size() >= FEWEST_WORDS_TO_JUDGE
                && !lowerCase.isEmpty()
                && 5 * own >= 4L * lowerCase.size()
                && listed > 1) {
            return Verdict.OWN;
        }
        return listed == telling.size() && own == lowerCase.size() ? Verdict.LIKELY_OWN : Verdict.UNCLEAR;
    }

    private boolean isKnown(String word) {
        return word.length() <= LONGEST_WORD
                && known.computeIfAbsent(word, unseen -> language.hasWord(word.toLowerCase(Locale.ROOT)));
    }

    /** Whether the word ends with a known word, as a compound that no dictionary lists does. */
    private boolean hasKnownHead(String word) {
        return word.length() <= LONGEST_WORD
                && IntStream.rangeClosed(3, word.length() - SHORTEST_HEAD)
                        .anyMatch(start -> isKnown(word.substring(start)));
    }

    /** The share of a text's longer words that are of this language. */
    double shareOf(List<String> paragraphs) {
        return paragraphs.stream()
                .flatMap(text -> WORD.matcher(text).results())
                .map(MatchResult::group)
                .filter(word -> word.length() >= SHORTEST_TELLING_WORD)
                .limit(SAMPLE)
                .mapToInt(word -> isKnown(word) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
