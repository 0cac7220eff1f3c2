package mostek.language;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.language.morphology.WordList;
import mostek.language.text.Capitals;
import org.junit.jupiter.api.Test;

/** The code of one language names no word of the other. What ties the two together is data. */
class SeparationTest {
    private static final WordList GERMAN = WordList.of("/org/languagetool/resource/de/german.dict");
    private static final WordList POLISH = WordList.of("/morfologik/stemming/polish/polish.dict");
    private static final Pattern STRING = Pattern.compile("\"\"\"(?s:.*?)\"\"\"|\"(?:\\\\.|[^\"\\\\\\n])*\"");
    private static final Pattern COMMENT = Pattern.compile("(?s:/\\*.*?\\*/)|(?m:^\\s*//.*)|\\btr\\(\\s*\"[^\"]*\"");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");

    /** Names of tags, features and relations that happen to be words of one language. */
    private static final Set<String> TERMS =
            Set.of(("acc adv adverbial art dat dep det end fin german inf ins modal model nom not num obj passive pers"
                            + " person plur pos poss reflexive root sing verbal want")
                    .split(" "));

    /** German endings and prefixes that happen to be Polish words. */
    private static final Set<String> AFFIXES = Set.of("chen", "dar", "lich", "ser", "sten");

    private static boolean isGerman(String word) {
        return !GERMAN.lookup(word).isEmpty();
    }

    private static boolean isPolish(String word) {
        return !POLISH.lookup(word).isEmpty();
    }

    private static Set<String> wordsIn(String code) {
        return STRING.matcher(COMMENT.matcher(code).replaceAll(""))
                .results()
                .flatMap(literal -> WORD.matcher(literal.group()).results())
                .map(MatchResult::group)
                .filter(word ->
                        Character.isLowerCase(word.charAt(0)) && !TERMS.contains(word) && !AFFIXES.contains(word))
                .collect(toSet());
    }

    private static Set<String> wordsOfPackage(String name) throws IOException {
        Set<String> words = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/mostek/language", name))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                words.addAll(wordsIn(Files.readString(file)));
            }
        }
        return words;
    }

    @Test
    void polishNamesNoGermanWord() throws IOException {
        assertThat(wordsOfPackage("polish"))
                .contains("być")
                .filteredOn(word -> isGerman(word) && !isPolish(word))
                .isEmpty();
    }

    @Test
    void germanNamesNoPolishWord() throws IOException {
        assertThat(wordsOfPackage("german"))
                .contains("werden")
                .filteredOn(word -> isPolish(word) && !isGerman(word) && !isGerman(Capitals.upperFirst(word)))
                .isEmpty();
    }

    @Test
    void aWordOfTheOtherLanguageWouldBeFound() {
        assertThat(wordsIn("matches(key, \"müssen|nicht\") || is(\"się|który\")"))
                .filteredOn(word -> isGerman(word) != isPolish(word))
                .containsExactlyInAnyOrder("müssen", "nicht", "się", "który");
    }
}
