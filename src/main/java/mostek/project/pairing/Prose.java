package mostek.project.pairing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mostek.align.sentences.Unit;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.Tokenizer;
import mostek.translate.line.Markup;

/** The sentences of one side that are in its language, without list markers, and a count of the rest. */
final class Prose {
    private static final Pattern WORD =
            Pattern.compile("(?<![\\p{L}\\d_./\\\\<-])\\p{L}{2,}+(?![\\d_/\\\\(>=-]|\\.\\p{L})");
    private static final Pattern CODE = Pattern.compile(".*([{};]|\\w\\(.*\\);)\\s*|.*\\w ?[=:]?= ?[\\w\"'].*");
    private static final int FEWEST_WORDS_TO_JUDGE = 3;
    private static final int SAMPLE = 3000;

    final List<Unit> units = new ArrayList<>();
    int foreign;

    private final Language language;
    private final Map<String, Boolean> known = new HashMap<>();

    Prose(Language language) {
        this.language = language;
    }

    /** With {@code sifts}, code and sentences in another language are left out. */
    void add(List<String> paragraphs, boolean sifts) {
        Tokenizer tokenizer = language.tokenizer();
        for (String paragraph : paragraphs) {
            List<Token> tokens =
                    tokenizer.tokenize(paragraph.replaceFirst("^\\p{Co}", "•")).tokens();
            boolean opens = true;
            for (Sentence sentence : tokenizer.sentences(
                    Sentence.of(tokens.subList(Markup.pastListMarker(tokens, 0, language), tokens.size())))) {
                String text = sentence.text();
                if (sifts && (sentence.size() > Sentence.MAX_WORDS || isForeign(text))) {
                    foreign++;
                } else {
                    units.add(new Unit(text, opens));
                    opens = false;
                }
            }
        }
    }

    /** Names, labels and compounds have capitals and may be anything, so the other words decide. */
    private boolean isForeign(String text) {
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        List<String> small = words.stream()
                .filter(word -> Character.isLowerCase(word.charAt(0)))
                .toList();
        long own = small.stream().filter(this::isKnown).count();
        return text.chars().noneMatch(Character::isLetter)
                || (own == 0 && CODE.matcher(text).matches())
                || (small.size() >= FEWEST_WORDS_TO_JUDGE && 5 * own < 2L * small.size())
                || (small.size() >= 2 * FEWEST_WORDS_TO_JUDGE && 5 * own < 3L * small.size());
    }

    private boolean isKnown(String word) {
        return known.computeIfAbsent(word, unseen -> language.hasWord(word.toLowerCase(Locale.ROOT)));
    }

    /** The share of a text's longer words that are of this language. */
    double shareOf(List<String> paragraphs) {
        return paragraphs.stream()
                .flatMap(text -> WORD.matcher(text).results())
                .map(MatchResult::group)
                .filter(word -> word.length() > 3)
                .limit(SAMPLE)
                .mapToInt(word -> isKnown(word) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
