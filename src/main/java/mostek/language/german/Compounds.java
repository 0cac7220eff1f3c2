package mostek.language.german;

import static mostek.support.Regex.matches;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.WordList;
import mostek.language.text.Capitals;

/** Splits a German compound into words that the dictionary knows. */
public final class Compounds {
    private static final int SHORTEST_PART = 3;
    private static final int LONGEST_WORD = 60;
    private static final List<String> LINKING_ELEMENTS = List.of("", "s", "es", "n", "en");

    private final WordList dictionary = WordList.of(GermanMorphology.DICTIONARY);
    private final Lexicon lexicon;

    public Compounds(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    /**
     * Returns the lower-cased lemmas of a noun's parts, such as "zelle" and "bereich", or the noun alone if it is no
     * compound.
     */
    public List<String> lemmas(String noun) {
        OptionalInt early = shortFrontOf(noun);
        if (early.isPresent()) {
            return List.of(
                    noun.substring(0, early.getAsInt()),
                    head(noun.substring(early.getAsInt())).orElseThrow());
        }
        // A listed noun often contains a short word by chance, as "Tabelle" contains "Tab", so its parts must be
        // longer.
        boolean listed = lemma(Capitals.upperFirst(noun), "SUB").isPresent();
        int shortest = listed ? SHORTEST_PART + 1 : SHORTEST_PART;
        List<String> byHeadAlone = List.of(noun);
        for (int cut = shortest; cut <= noun.length() - shortest && noun.length() <= LONGEST_WORD; cut++) {
            Optional<String> head = head(noun.substring(cut));
            List<String> front = head.isEmpty() ? List.of() : modifiers(noun.substring(0, cut), 1);
            if (!front.isEmpty()) {
                return Stream.concat(front.stream(), head.stream()).toList();
            }
            if (!listed
                    && head.isPresent()
                    && byHeadAlone.size() == 1
                    && Math.min(cut, noun.length() - cut) > SHORTEST_PART + 1
                    && !lexicon.isListed(noun.substring(0, cut))) {
                byHeadAlone = List.of(noun.substring(0, cut), head.get());
            }
        }
        return byHeadAlone;
    }

    /** Returns the lemma of a compound's last part: a listed noun, or an unlisted one in "-er" or "-ung" from a listed verb. */
    private Optional<String> head(String text) {
        return lemma(Capitals.upperFirst(text), "SUB")
                .or(() -> Optional.of(text)
                        .filter(made -> matches(made, ".{4,}(er|ung)")
                                && lemma(made.replaceFirst("(er|ung)$", "en"), "VER:INF")
                                        .isPresent()));
    }

    private List<String> modifiers(String text, int moreParts) {
        Optional<String> whole = modifier(text);
        for (int cut = SHORTEST_PART; whole.isEmpty() && moreParts > 0 && cut < text.length() - SHORTEST_PART; cut++) {
            Optional<String> last = modifier(text.substring(cut));
            List<String> front = last.isEmpty() ? List.of() : modifiers(text.substring(0, cut), moreParts - 1);
            if (!front.isEmpty()) {
                return Stream.concat(front.stream(), last.stream()).toList();
            }
        }
        return whole.map(this::lemmas).orElse(List.of());
    }

    /**
     * Returns the lemma of a compound's earlier part. A function word such as "vor" or "ein" is a prefix, and does not
     * count.
     */
    private Optional<String> modifier(String text) {
        if (lexicon.isListed(text) && !text.equals("teil")) {
            return Optional.empty();
        }
        String noun = Capitals.upperFirst(text);
        return lemma(noun, "SUB")
                .or(() -> text.endsWith("s") && text.length() > 4
                        ? lemma(noun.substring(0, noun.length() - 1), "SUB")
                        : Optional.empty())
                .or(() -> text.endsWith("s") && text.length() > 4
                        ? lemma(noun.substring(0, noun.length() - 1) + "e", "SUB")
                        : Optional.empty())
                .or(() -> lemma(text, "ADJ:PRD"))
                .or(() -> text.length() > SHORTEST_PART ? lemma(noun + "e", "SUB") : Optional.empty())
                .or(() -> text.length() > SHORTEST_PART
                        ? lemma(text + (text.endsWith("e") ? "n" : "en"), "VER:INF")
                        : Optional.empty());
    }

    private Optional<String> lemma(String form, String tag) {
        if (form.equals("Daten")) {
            return Optional.of("daten");
        }
        return dictionary.lookup(form).stream()
                .filter(entry -> entry.tag().startsWith(tag))
                .map(entry -> entry.lemma().toLowerCase(Locale.ROOT))
                .min(Comparator.comparing(lemma -> !lemma.equalsIgnoreCase(form)));
    }

    /**
     * Splits a word in two as written, with the longest possible last part. A linking element such as "s" stays on the
     * first.
     */
    List<String> split(String word) {
        int hyphen = word.lastIndexOf('-', word.length() - 2);
        if (hyphen > 0) {
            return List.of(word.substring(0, hyphen + 1), word.substring(hyphen + 1));
        }
        OptionalInt early = shortFrontOf(Capitals.lowerFirst(word));
        if (early.isPresent()) {
            return List.of(word.substring(0, early.getAsInt()), word.substring(early.getAsInt()));
        }
        for (int cut = SHORTEST_PART; cut <= word.length() - SHORTEST_PART && word.length() <= LONGEST_WORD; cut++) {
            if (isWord(word.substring(cut)) && isModifier(word.substring(0, cut), 2)) {
                return List.of(word.substring(0, cut), word.substring(cut));
            }
        }
        return List.of(word);
    }

    /** The length of a first part that is listed although it is too short to be found otherwise, if a noun follows it. */
    private OptionalInt shortFrontOf(String noun) {
        for (String front : lexicon.list("short-compound-parts")) {
            if (noun.startsWith(front)
                    && noun.length() > front.length() + SHORTEST_PART
                    && head(noun.substring(front.length())).isPresent()) {
                return OptionalInt.of(front.length());
            }
        }
        return OptionalInt.empty();
    }

    private boolean isModifier(String text, int moreParts) {
        for (String linker : LINKING_ELEMENTS) {
            if (text.endsWith(linker)
                    && text.length() >= SHORTEST_PART + linker.length()
                    && isStem(text.substring(0, text.length() - linker.length()))) {
                return true;
            }
        }
        return moreParts > 0
                && IntStream.rangeClosed(SHORTEST_PART, text.length() - SHORTEST_PART)
                        .anyMatch(cut -> isModifier(text.substring(cut), 0)
                                && isModifier(text.substring(0, cut), moreParts - 1));
    }

    /** Whether the text is a word, or one that has lost its ending, as "Schreib" and "Schul" have. */
    private boolean isStem(String text) {
        return isWord(text) || isWord(text + "en") || isWord(text + "e");
    }

    private boolean isWord(String text) {
        return !dictionary.lookup(Capitals.upperFirst(text)).isEmpty()
                || !dictionary.lookup(Capitals.lowerFirst(text)).isEmpty();
    }
}
