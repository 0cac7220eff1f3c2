package mostek.align.sentences;

import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;

/**
 * Which stems may translate each other: those that are spelled alike, those of a dictionary, and those that often
 * co-occur in pairs.
 */
final class StemLexicon {
    /** The prior probability that a true pair has a stem's counterpart, for each of the four sources of counterparts. */
    private static final double NUMBER = 0.85;

    private static final double ALIKE = 0.6;
    private static final double LISTED = 0.45;
    private static final double LEARNED = 0.5;
    private static final double LEAST_LOG_LIKELIHOOD_RATIO = 12;

    /** The target stems for each source stem. {@code backward} is the inverse. */
    final int[][] forward;

    final int[][] backward;
    final double[] sourceTrust;
    final double[] targetTrust;

    private final List<Set<Integer>> found = new ArrayList<>();

    StemLexicon(StemmedText source, StemmedText target, List<int[]> listed, List<Bead> pairs) {
        sourceTrust = new double[source.spellings.size()];
        targetTrust = new double[target.spellings.size()];
        source.spellings.forEach(stem -> found.add(new HashSet<>(2)));
        Map<String, List<Integer>> bySound = IntStream.range(0, targetTrust.length)
                .boxed()
                .collect(groupingBy(stem -> soundOf(target.spellings.get(stem))));
        for (int stem = 0; stem < sourceTrust.length; stem++) {
            String spelling = source.spellings.get(stem);
            boolean isWord = spelling.chars().allMatch(Character::isLetter);
            for (int other : bySound.getOrDefault(soundOf(spelling), List.of())) {
                add(
                        stem,
                        other,
                        !isWord
                                ? Character.isLetterOrDigit(spelling.charAt(0)) ? NUMBER : ALIKE
                                : spelling.length() > 2 ? ALIKE : 0);
            }
        }
        listed.forEach(entry -> add(entry[0], entry[1], LISTED));
        learn(stemsOf(pairs, source, true), stemsOf(pairs, target, false));
        forward = found.stream()
                .map(stems -> stems.stream().mapToInt(stem -> stem).toArray())
                .toArray(int[][]::new);
        backward = StemmedText.inverted(forward, targetTrust.length);
    }

    /** A dictionary as pairs of stems. A two-word entry counts by its longer word, and longer entries are ignored. */
    static List<int[]> listed(StemmedText source, StemmedText target, Stream<DictionaryEntry> entries) {
        Function<String, Optional<String>> main = text -> Optional.of(StemmedText.wordsOf(text))
                .filter(words -> words.size() <= 2)
                .flatMap(words -> words.stream().max(Comparator.comparingInt(String::length)));
        List<int[]> pairs = new ArrayList<>();
        entries.forEach(entry -> main.apply(entry.source()).stream()
                .flatMapToInt(source::formsOf)
                .forEach(stem -> main.apply(entry.target()).stream()
                        .flatMapToInt(target::formsOf)
                        .forEach(other -> pairs.add(new int[] {stem, other}))));
        return pairs;
    }

    private void add(int stem, int other, double trust) {
        if (trust > 0) {
            found.get(stem).add(other);
            sourceTrust[stem] = Math.max(sourceTrust[stem], trust);
            targetTrust[other] = Math.max(targetTrust[other], trust);
        }
    }

    /** A phonetic key, which a loan word or a name has in common in both spellings. */
    private static String soundOf(String stem) {
        if (!stem.chars().allMatch(Character::isLetter)) {
            return stem;
        }
        StringBuilder sound = new StringBuilder();
        for (char letter : Normalizer.normalize(stem, Normalizer.Form.NFD).toCharArray()) {
            int at = "czqvyjłx".indexOf(letter);
            char plain = at < 0 ? letter : "kkkwiilk".charAt(at);
            if (Character.isLetter(plain)
                    && plain != 'h'
                    && (sound.isEmpty() || sound.charAt(sound.length() - 1) != plain)) {
                sound.append(plain);
            }
        }
        return sound.length() < 3 ? stem : sound.substring(0, Math.min(4, sound.length()));
    }

    private static int[][] stemsOf(List<Bead> pairs, StemmedText side, boolean isSource) {
        return pairs.stream()
                .map(pair -> IntStream.range(
                                isSource ? pair.source() : pair.target(),
                                isSource ? pair.sourceEnd() : pair.targetEnd())
                        .flatMap(at -> IntStream.of(side.stems[at]))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    private record Cooccurrence(int stem, int other, double dice) {}

    /**
     * Learns counterparts from co-occurrence. A pair of stems must be nearly the best match for one of the two, as a
     * stem also co-occurs with the neighbours of its translation.
     */
    private void learn(int[][] sources, int[][] targets) {
        int[][] sourcePlaces = StemmedText.inverted(sources, sourceTrust.length);
        int[][] targetPlaces = StemmedText.inverted(targets, targetTrust.length);
        int[] together = new int[targetTrust.length];
        double[] sourceBest = new double[sourceTrust.length];
        double[] targetBest = new double[targetTrust.length];
        List<Cooccurrence> cooccurrences = new ArrayList<>();
        for (int stem = 0; stem < sourcePlaces.length; stem++) {
            for (int pair : sourcePlaces[stem]) {
                for (int other : targets[pair]) {
                    together[other]++;
                }
            }
            for (int pair : sourcePlaces[stem]) {
                for (int other : targets[pair]) {
                    int both = together[other];
                    together[other] = 0;
                    if (both > 1
                            && logLikelihoodRatio(
                                            both, sourcePlaces[stem].length, targetPlaces[other].length, sources.length)
                                    > LEAST_LOG_LIKELIHOOD_RATIO) {
                        double dice = 2.0 * both / (sourcePlaces[stem].length + targetPlaces[other].length + 2);
                        cooccurrences.add(new Cooccurrence(stem, other, dice));
                        sourceBest[stem] = Math.max(sourceBest[stem], dice);
                        targetBest[other] = Math.max(targetBest[other], dice);
                    }
                }
            }
        }
        cooccurrences.stream()
                .filter(each ->
                        each.dice > 0.15 && each.dice >= 0.8 * Math.min(sourceBest[each.stem], targetBest[each.other]))
                .forEach(each -> add(each.stem, each.other, LEARNED));
    }

    /** Dunning's log-likelihood ratio; 0 for stems that avoid each other. */
    private static double logLikelihoodRatio(int both, int one, int other, int all) {
        return (long) both * all <= (long) one * other
                ? 0
                : 2
                        * (xLogX(both)
                                + xLogX(one - both)
                                + xLogX(other - both)
                                + xLogX(all - one - other + both)
                                + xLogX(all)
                                - xLogX(one)
                                - xLogX(all - one)
                                - xLogX(other)
                                - xLogX(all - other));
    }

    private static double xLogX(int count) {
        return count == 0 ? 0 : count * Math.log(count);
    }
}
