package mostek.language;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mostek.language.text.Resources;
import mostek.support.Regex;

/** How one language respells the words that it shares with another, from a resource file such as {@code de-pl.loans}. */
public final class LoanWords {
    private static final int SHORTEST = 5;
    private static final Map<String, LoanWords> KNOWN = new ConcurrentHashMap<>();

    private final Map<String, List<Respelling>> lists = new HashMap<>();

    private record Respelling(String from, String to) {}

    /** A derived word's base, with the function that derives the target word in the same way from the base's translation. */
    public record Derivation(String base, UnaryOperator<String> inTarget) {}

    public static LoanWords of(String source, String target) {
        return KNOWN.computeIfAbsent(source + "-" + target, LoanWords::new);
    }

    private LoanWords(String languages) {
        for (List<String> block : Resources.blocks(Resources.textIfThere("/mostek/language/" + languages + ".loans"))) {
            String[] nameAndRows = String.join(" ", block).split(": ", 2);
            lists.put(
                    nameAndRows[0],
                    Stream.of(nameAndRows[1].split(" "))
                            .map(row -> row.split("→", -1))
                            .map(sides -> new Respelling(sides[0], sides[1]))
                            .toList());
        }
    }

    private List<Respelling> list(String name) {
        return lists.getOrDefault(name, List.of());
    }

    /** Analyses a lemma as a feminine personal noun ("studentin") or as a prefixed word ("unvorsichtig"), if it may be one. */
    public Optional<Derivation> derivationOf(String lemma) {
        for (Respelling suffix : list("woman")) {
            if (lemma.endsWith(suffix.from) && lemma.length() > suffix.from.length() + 3) {
                return Optional.of(new Derivation(
                        lemma.substring(0, lemma.length() - suffix.from.length()) + suffix.to,
                        man -> withEndings(man, "man-to-woman").get(0)));
            }
        }
        for (Respelling prefix : list("prefixes")) {
            if (lemma.startsWith(prefix.from) && lemma.length() > prefix.from.length() + 2) {
                return Optional.of(new Derivation(lemma.substring(prefix.from.length()), word -> prefix.to + word));
            }
        }
        return Optional.empty();
    }

    private List<String> withEndings(String word, String name) {
        return list(name).stream()
                .filter(ending -> word.endsWith(ending.from))
                .map(ending -> word.substring(0, word.length() - ending.from.length()) + ending.to)
                .toList();
    }

    /**
     * Guesses how the target language spells the lemma as a loan word. Most guesses are no words, so callers must check
     * them.
     */
    public List<String> spellingsOf(String lemma) {
        Set<String> found = new LinkedHashSet<>();
        for (Respelling ending : lemma.length() < SHORTEST ? List.<Respelling>of() : list("endings")) {
            if (lemma.endsWith(ending.from)) {
                String stem =
                        Regex.replaceAll(lemma.substring(0, lemma.length() - ending.from.length()), "(.)\\1", "$1");
                for (Respelling sound : list("sounds")) {
                    stem = stem.replace(sound.from, sound.to);
                }
                Set<String> stems = new LinkedHashSet<>(List.of(stem));
                for (Respelling sound : list("doubtful-sounds")) {
                    List.copyOf(stems).forEach(each -> stems.add(Regex.replaceAll(each, sound.from, sound.to)));
                }
                stems.forEach(each -> found.add(each + ending.to));
            }
        }
        return List.copyOf(found);
    }
}
