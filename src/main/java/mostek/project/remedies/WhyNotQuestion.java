package mostek.project.remedies;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.align.Suggestion;
import mostek.corpus.AlignedPair;
import mostek.corpus.Pair;
import mostek.language.synthesis.SourceWord;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.drafts.Confirmation;
import mostek.project.learning.Learning;
import mostek.project.trials.Trial;
import mostek.project.trials.Trials;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.translate.decoder.DiagnosedMismatch;
import mostek.translate.decoder.ForcedTarget;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.WhyNot;
import mostek.translate.decoder.WhyNotReason;
import mostek.translate.line.InputLine;

/**
 * Answers "Why not this?" for one sentence and its expected translation: the reason, each difference, and their remedies.
 * One thread at a time uses it.
 */
public final class WhyNotQuestion {
    public final String line;
    public final String expected;
    public final WhyNot.Answer answer;
    private final Learning learning;
    private final Trials trials;
    private final FullTranslator translator;
    private final Progress progress;
    private final Optional<Remedies> remedies;

    public WhyNotQuestion(
            Learning learning,
            Trials trials,
            FullTranslator translator,
            String line,
            String expected,
            Progress progress) {
        this.learning = learning;
        this.trials = trials;
        this.translator = translator;
        this.line = line;
        this.expected = expected;
        this.progress = progress;
        InputLine sentence = translator.read(line);
        answer = WhyNot.find(
                translator,
                sentence,
                expected,
                target -> Suggestion.links(learning.suggestions()
                                .forNewPair(learning.parsers()
                                        .both(List.of(), Progress.SILENT)
                                        .complete(Pair.of(0, sentence.words(), target, Optional.empty()))))
                        .sureOnly());
        remedies = answer.expected().map(wanted -> new Remedies(learning, trials, translator, line, wanted, progress));
    }

    /** The remedies for one difference, the best first. */
    public List<Remedy> remediesOf(DiagnosedMismatch diagnosis, String annotator) {
        return remedies.map(own -> own.of(diagnosis, annotator)).orElse(List.of());
    }

    public String headwordOf(DiagnosedMismatch diagnosis) {
        return ImpliedRules.headwordOf(
                answer.expected()
                        .orElseThrow()
                        .source()
                        .get(diagnosis.mismatch().word()),
                translator.setup().model());
    }

    /** The rules that would correct one difference, for a person to choose from. */
    public List<Remedy> choicesFor(DiagnosedMismatch diagnosis) {
        return remedies.map(own -> own.choicesFor(diagnosis.mismatch())).orElse(List.of());
    }

    /**
     * The remedy for the whole sentence: to reject a remembered pair, to undo a rejection, or to correct all differences at
     * once.
     */
    public Optional<Remedy> overall() {
        WhyNotReason reason = answer.reason();
        return switch (reason.kind()) {
            case NONE -> Optional.empty();
            case MEMORY -> Optional.of(deciding(reason.rules(), Review.State.REJECTED));
            case REJECTED -> Optional.of(deciding(reason.rules(), Review.State.OPEN));
            default -> remedies.flatMap(Remedies::combined);
        };
    }

    private Remedy deciding(List<Rule> rules, Review.State state) {
        List<Review> decisions = rules.stream()
                .map(rule -> translator.setup().reviews().of(rule).with(state))
                .toList();
        FullTranslator after = translator.after(decisions);
        return remedy(
                ProposedChange.deciding(decisions), after, trials.between(translator, after, rules, line, progress));
    }

    /** The last resort: to add the sentence as a pair. It is tried on the sentences that have one of the differing words. */
    public Optional<Remedy> keepingSentence() {
        return Optional.of(answer).filter(any -> !answer.mismatches().isEmpty()).map(any -> asPair());
    }

    private Remedy asPair() {
        Pair pair = Confirmation.parsed(learning, line, expected);
        ProposedChange change = new ProposedChange(
                List.of(),
                Optional.empty(),
                Optional.of(new AlignedPair(pair, learning.suggestions().forNextPair(pair))));
        FullTranslator after = learning.translators().after(change.edit(learning.project(), Project.DEFAULT_ANNOTATOR));
        List<SourceWord> source = answer.expected().orElseThrow().source();
        Stream<Rule> words = answer.mismatches().stream()
                .map(each -> each.mismatch().word())
                .filter(word -> word >= 0 && source.get(word).carriesMeaning())
                .map(word -> Rule.discard(source.get(word).token().key()));
        return remedy(
                change, after, trials.between(learning.translators().full(), after, words.toList(), line, progress));
    }

    private Remedy remedy(ProposedChange change, FullTranslator after, Trial trial) {
        String result = after.bestText(line);
        return new Remedy(change, result, ForcedTarget.same(result, expected), trial);
    }
}
