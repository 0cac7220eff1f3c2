package mostek.align.sentences;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One side of a text, with each sentence as the numbers of its stems. A stem is the start of a word, a number or a mark. */
final class StemmedText {
    /** Only this many stems of a sentence count, so that they fit the bits of a {@code long}. */
    static final int MOST_STEMS = 64;

    private static final int STEM = 4;
    private static final int SHORTEST_PART = 5;
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{N}]*+|\\p{N}++|[?!(:%=+/]");

    final List<DocumentSentence> sentences;
    final int[][] stems;
    final List<String> spellings = new ArrayList<>();
    /** For each stem, the sentences that have it. */
    final int[][] postings;

    final int stemCount;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int[] lettersBefore;
    private final int[] stemsBefore;

    StemmedText(List<DocumentSentence> units) {
        this.sentences = units;
        List<List<String>> words =
                units.stream().map(unit -> wordsOf(unit.text())).toList();
        Set<String> vocabulary = words.stream().flatMap(List::stream).collect(toSet());
        Map<String, int[]> known = new HashMap<>();
        stems = new int[units.size()][];
        lettersBefore = new int[units.size() + 1];
        stemsBefore = new int[units.size() + 1];
        for (int at = 0; at < stems.length; at++) {
            Set<Integer> own = new LinkedHashSet<>();
            for (String word : words.get(at)) {
                for (int stem : known.computeIfAbsent(word, unseen -> stemsOf(word, vocabulary))) {
                    own.add(stem);
                }
            }
            stems[at] = own.stream().limit(MOST_STEMS).mapToInt(stem -> stem).toArray();
            lettersBefore[at + 1] = lettersBefore[at] + units.get(at).text().length();
            stemsBefore[at + 1] = stemsBefore[at] + stems[at].length;
        }
        stemCount = stemsBefore[stems.length];
        postings = inverted(stems, spellings.size());
    }

    /** For each number below {@code size}, the rows that have it. */
    static int[][] inverted(int[][] rows, int size) {
        int[] counts = new int[size];
        for (int[] row : rows) {
            for (int each : row) {
                counts[each]++;
            }
        }
        int[][] found = new int[size][];
        Arrays.setAll(found, each -> new int[counts[each]]);
        for (int row = rows.length - 1; row >= 0; row--) {
            for (int each : rows[row]) {
                found[each][--counts[each]] = row;
            }
        }
        return found;
    }

    static List<String> wordsOf(String text) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(text.toLowerCase(Locale.ROOT)); word.find(); ) {
            words.add(word.group());
        }
        return words;
    }

    /** A compound also has the stem of its last part, where the text has that as a word. */
    private int[] stemsOf(String word, Set<String> vocabulary) {
        for (int cut = SHORTEST_PART - 1; cut + SHORTEST_PART <= word.length() && word.length() < 40; cut++) {
            if (vocabulary.contains(word.substring(cut))) {
                return new int[] {add(word), add(word.substring(cut))};
            }
        }
        return new int[] {add(word)};
    }

    private int add(String word) {
        return numbers.computeIfAbsent(stemOf(word), stem -> {
            spellings.add(stem);
            return spellings.size() - 1;
        });
    }

    private static String stemOf(String word) {
        return word.length() <= STEM || Character.isDigit(word.charAt(word.length() - 1))
                ? word
                : word.substring(0, STEM);
    }

    /** The stems in this text that a dictionary word may have. A four-letter word is also tried with other endings. */
    IntStream formsOf(String word) {
        Stream<String> endings = word.length() > STEM || word.length() < 4
                ? Stream.empty()
                : "aeiouyąęns"
                        .chars()
                        .boxed()
                        .flatMap(letter -> Stream.of(
                                word + (char) letter.intValue(),
                                word.substring(0, word.length() - 1) + (char) letter.intValue()));
        return Stream.concat(Stream.of(word), endings)
                .map(StemmedText::stemOf)
                .filter(numbers::containsKey)
                .mapToInt(stem -> requireNonNull(numbers.get(stem)));
    }

    int size() {
        return stems.length;
    }

    int letters(int start, int end) {
        return lettersBefore[end] - lettersBefore[start];
    }

    int stemsIn(int start, int end) {
        return stemsBefore[end] - stemsBefore[start];
    }
}
