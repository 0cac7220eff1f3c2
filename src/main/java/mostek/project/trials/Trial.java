package mostek.project.trials;

import static java.util.stream.Collectors.groupingBy;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The effect that a change would have on the sentences that were tried.
 *
 * @param untried how many more sentences the change may affect
 */
public record Trial(Map<TriedSentence.Effect, List<TriedSentence>> byEffect, int untried) {
    Trial(List<TriedSentence> sentences, int untried) {
        this(sentences.stream().collect(groupingBy(TriedSentence::effect)), untried);
    }

    public List<TriedSentence> with(TriedSentence.Effect effect) {
        return byEffect.getOrDefault(effect, List.of());
    }

    public int betterCount() {
        return with(TriedSentence.Effect.BETTER).size();
    }

    public int worseCount() {
        return with(TriedSentence.Effect.WORSE).size();
    }

    public int tried() {
        return byEffect.values().stream().mapToInt(List::size).sum();
    }

    /** The sentences whose translation changes, beginning with those that get worse. */
    public List<TriedSentence> changed() {
        return Stream.of(TriedSentence.Effect.WORSE, TriedSentence.Effect.BETTER, TriedSentence.Effect.CHANGED)
                .flatMap(effect -> with(effect).stream())
                .toList();
    }

    /** Describes the trial for the user, as in "mends 4, harms 1". */
    public String describe() {
        int others = with(TriedSentence.Effect.CHANGED).size();
        return changed().isEmpty() && untried == 0
                ? tr("changes no other sentence")
                : tr("mends {0}, harms {1}", betterCount(), worseCount())
                        + (others == 0 ? "" : ", " + tr("changes {0} more", others))
                        + (untried == 0 ? "" : " " + tr("({0} of {1} tried)", tried(), tried() + untried));
    }
}
