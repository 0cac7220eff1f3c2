package mostek.translate.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.language.generation.Government;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.model.EnginePart;
import mostek.translate.model.Frame;
import mostek.translate.model.Headwords;

/** The frames that the dictionary and the built-in grammar have for the fillers of one sentence. */
final class ListedFrames {
    private final SentenceContext context;
    private final List<SourceWord> sentence;
    private final Map<Integer, Optional<Government>> listed = new HashMap<>();

    ListedFrames(SentenceContext context) {
        this.context = context;
        sentence = context.sentence;
    }

    /**
     * Whether the dictionary or the grammar requires another government of this filler, which a rule without the head
     * must obey.
     */
    boolean isOtherwiseListed(int filler, Government government) {
        return listed.computeIfAbsent(
                        filler,
                        unseen -> context.senses
                                .frameFor(filler, sentence.get(filler).head(), List.of())
                                .map(SenseSelector.ListedFrame::government)
                                .or(() -> ofGrammar(filler, Frame.roleOf(sentence, filler), List.of())
                                        .map(BuiltInFrame::government)))
                .filter(other -> !other.equals(government))
                .isPresent();
    }

    /** The first frame of the built-in grammar that applies to the filler and is not rejected. */
    Optional<BuiltInFrame> ofGrammar(int filler, String role, List<Word> head) {

        for (BuiltInFrame frame : context.uses(EnginePart.CLAUSES) ? BuiltInFrame.ALL : List.<BuiltInFrame>of()) {
            if (frame.holds(context, filler, role, head)
                    && context.allows(() -> ClauseRules.ruleOf(frame.construction()))) {
                return Optional.of(frame);
            }
        }
        return Optional.empty();
    }

    /** The dictionary's frame for the filler's head, or else for the verb whose object that head is. */
    Optional<SenseSelector.ListedFrame> ofDictionary(int filler, List<Word> head, List<Word> verb) {
        int above = sentence.get(filler).head();
        return context.senses
                .frameFor(filler, above, head)
                .or(() -> verb.isEmpty()
                        ? Optional.empty()
                        : context.senses.frameFor(filler, Headwords.verbOfObject(sentence, above), verb))
                .filter(frame -> context.allows(() -> DictionaryRules.frameOf(frame.entry(), frame.role())));
    }
}
