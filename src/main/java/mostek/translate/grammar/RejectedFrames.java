package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mostek.language.generation.Government;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.translate.model.FrameRules;

/** The frames that users have rejected, looked up for the fillers of one sentence. */
final class RejectedFrames {
    private final SentenceContext context;
    private final List<SourceWord> sentence;
    private final Map<Integer, Set<Government>> rejected = new HashMap<>();

    RejectedFrames(SentenceContext context) {
        this.context = context;
        sentence = context.sentence;
    }

    /** Whether a user has rejected this government for the filler's head or preposition. No other rule may then require it. */
    boolean has(int filler, Government government) {
        return context.reviews.rejectsAny()
                && rejected.computeIfAbsent(filler, this::rejectedFor).contains(government);
    }

    private Set<Government> rejectedFor(int filler) {
        Set<Government> found = new HashSet<>();
        int preposition = SourceWord.dependent(sentence, filler, "case");
        int head = sentence.get(filler).head();
        List<String> input = new ArrayList<>(
                preposition < 0
                        ? List.of()
                        : List.of(sentence.get(preposition).token().key()));
        for (int pass = preposition < 0 ? 1 : 0; pass < (head < 0 ? 1 : 2); pass++) {
            if (pass == 1) {
                input.add(0, sentence.get(head).token().key());
            }
            for (Rule rule : context.reviews.rejectedStartingWith(input.get(0))) {
                Optional<Government> government = FrameRules.governmentOf(rule)
                        .filter(any -> RuleSense.of(rule).inputWords().equals(input));
                government.ifPresent(found::add);
                government.ifPresent(any -> context.rejections.add(rule));
            }
        }
        return found;
    }
}
