package mostek.translate.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.language.generation.Government;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.model.Frame;
import mostek.translate.model.Headwords;
import mostek.translate.model.Part;

/** The frames that the dictionary and the built-in grammar have for the fillers of one sentence. */
final class ListedFrames {
    private final Setting setting;
    private final List<SourceWord> sentence;
    private final Map<Integer, Optional<Government>> listed = new HashMap<>();

    ListedFrames(Setting setting) {
        this.setting = setting;
        sentence = setting.sentence;
    }

    /** Whether the dictionary or the grammar asks something else of this filler. A rule that lacks the head may then not decide. */
    boolean isOtherwiseListed(int filler, Government government) {
        return listed.computeIfAbsent(
                        filler,
                        unseen -> setting.senses
                                .frameFor(filler, sentence.get(filler).head(), List.of())
                                .map(Senses.ListedFrame::government)
                                .or(() -> ofGrammar(filler, Frame.roleOf(sentence, filler), List.of()).stream()
                                        .map(BuiltInFrame::government)
                                        .findFirst()))
                .filter(other -> !other.equals(government))
                .isPresent();
    }

    /** The first that holds, if any. */
    List<BuiltInFrame> ofGrammar(int filler, String role, List<Word> head) {

        for (BuiltInFrame frame : setting.uses(Part.CLAUSES) ? BuiltInFrame.ALL : List.<BuiltInFrame>of()) {
            if (frame.holds(setting, filler, role, head)
                    && setting.allows(() -> GrammarRules.ruleOf(frame.construction()))) {
                return List.of(frame);
            }
        }
        return List.of();
    }

    /** The dictionary's frame for the filler's head, or else for the verb whose object that head is. */
    Optional<Senses.ListedFrame> ofDictionary(int filler, List<Word> head, List<Word> verb) {
        int above = sentence.get(filler).head();
        return setting.senses
                .frameFor(filler, above, head)
                .or(() -> verb.isEmpty()
                        ? Optional.empty()
                        : setting.senses.frameFor(filler, Headwords.verbOfObject(sentence, above), verb))
                .filter(frame -> setting.allows(() -> DictionaryRules.frameOf(frame.entry(), frame.role())));
    }
}
