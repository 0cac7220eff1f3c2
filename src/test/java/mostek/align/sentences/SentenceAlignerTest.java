package mostek.align.sentences;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** On made-up languages, where the right pairs are known. */
class SentenceAlignerTest {
    private final Random random = new Random(19);
    private final List<DocumentSentence> sources = new ArrayList<>();
    private final List<DocumentSentence> targets = new ArrayList<>();
    private final Set<List<Integer>> right = new HashSet<>();

    private List<Integer> meaning() {
        return random.doubles(4 + random.nextInt(14))
                .mapToObj(rank -> (int) Math.pow(2000, rank))
                .toList();
    }

    /** The two languages share no letter, so only lengths and what is learned can help. */
    private static DocumentSentence spelled(List<Integer> meaning, String letters) {
        return new DocumentSentence(
                meaning.stream()
                        .map(word -> new Random(31L * word + letters.charAt(0))
                                .ints(4 + word % 5, 0, letters.length())
                                .mapToObj(at -> letters.substring(at, at + 1))
                                .collect(joining()))
                        .collect(joining(" ", "", ".")),
                true);
    }

    private void add(int sourceCount, int targetCount) {
        List<Integer> whole = Stream.generate(this::meaning)
                .limit(Math.max(sourceCount, targetCount))
                .flatMap(List::stream)
                .toList();
        right.add(List.of(sources.size(), sources.size() + sourceCount, targets.size(), targets.size() + targetCount));
        IntStream.range(0, sourceCount)
                .forEach(part -> sources.add(spelled(
                        whole.subList(part * whole.size() / sourceCount, (part + 1) * whole.size() / sourceCount),
                        "abdefgklm")));
        IntStream.range(0, targetCount)
                .forEach(part -> targets.add(spelled(
                        whole.subList(part * whole.size() / targetCount, (part + 1) * whole.size() / targetCount),
                        "inoprstuw")));
    }

    private void addChapter(int size) {
        int[][] shapes = {{1, 2}, {2, 1}, {1, 0}, {0, 1}};
        for (int at = 0; at < size; at++) {
            int[] shape = at % 8 == 7 ? shapes[random.nextInt(shapes.length)] : new int[] {1, 1};
            add(shape[0], shape[1]);
        }
    }

    private SentenceAligner aligner() {
        return new SentenceAligner(sources, targets, Stream.empty(), List.of(), share -> {});
    }

    @Test
    void joinedSplitAndMissingSentencesAndChaptersAreFound() {
        addChapter(150);
        IntStream.range(0, 120).forEach(missing -> add(1, 0));
        addChapter(150);
        IntStream.range(0, 60).forEach(missing -> add(0, 1));
        addChapter(100);
        SentenceAligner aligner = aligner();
        List<List<Integer>> sure = aligner.align(List.of()).stream()
                .filter(Bead::isSure)
                .map(bead -> List.of(bead.source(), bead.sourceEnd(), bead.target(), bead.targetEnd()))
                .toList();
        assertThat(aligner.areRelated()).isTrue();
        assertThat(sure.stream().filter(right::contains).count())
                .isGreaterThan(355)
                .isGreaterThan(sure.size() * 96L / 100);
    }

    @Test
    void textsThatOnlyShareTheirLanguagesAreUnrelated() {
        IntStream.range(0, 100).forEach(each -> {
            add(1, 0);
            add(0, 1);
        });
        assertThat(aligner().areRelated()).isFalse();
    }

    @Test
    void everySentenceHasOneRowWhateverIsFixed() {
        addChapter(40);
        SentenceAligner aligner = aligner();
        for (int round = 0; round < 30; round++) {
            int source = random.nextInt(sources.size() - 2);
            int target = random.nextInt(targets.size() - 2);
            Bead fixed = new Bead(source, source + 1 + random.nextInt(2), target, target + random.nextInt(3), 1);
            List<Bead> beads = aligner.align(List.of(fixed));
            assertThat(beads).contains(fixed).allMatch(bead -> bead.confidence() >= 0 && bead.confidence() <= 1);
            assertThat(beads.stream()
                            .flatMapToInt(bead -> IntStream.range(bead.source(), bead.sourceEnd()))
                            .toArray())
                    .isEqualTo(IntStream.range(0, sources.size()).toArray());
            assertThat(beads.stream()
                            .flatMapToInt(bead -> IntStream.range(bead.target(), bead.targetEnd()))
                            .toArray())
                    .isEqualTo(IntStream.range(0, targets.size()).toArray());
        }
    }
}
