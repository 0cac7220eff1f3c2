package mostek.project.remedies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import mostek.language.synthesis.SourceWord;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.project.trials.Trial;
import mostek.project.trials.Trials;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.Symbol;
import mostek.support.Regex;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.comparison.Mismatch;
import mostek.translate.comparison.TreeComparison;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.decoder.DiagnosedMismatch;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.line.InputLine;
import mostek.translate.model.AnchorMatch;

/**
 * Finds the most general rule that corrects each difference in one sentence and makes no other sentence worse. One thread
 * uses it.
 */
public final class Remedies {
    /** The most rules that are tried for one difference. Each trial takes a good part of a second in a large project. */
    private static final int MOST_TRIALS = 6;

    private static final int MOST_CHOICES = 3;

    private static final int MOST_TOGETHER = 12;

    private final Learning learning;
    private final Trials trials;
    private final FullTranslator translator;
    private final String line;
    private final InputLine sentence;
    private final AlignedTranslation wanted;
    private final Progress progress;
    private final RequiredSupport support;
    private final Map<List<Review>, Trial> tried = new HashMap<>();

    public Remedies(
            Learning learning,
            Trials trials,
            FullTranslator translator,
            String line,
            AlignedTranslation wanted,
            Progress progress) {
        this.learning = learning;
        this.trials = trials;
        this.translator = translator;
        this.line = line;
        this.wanted = wanted;
        this.progress = progress;
        sentence = translator.read(line);
        DecodingResult outcome = translator.decode(sentence);
        support = new RequiredSupport(outcome, mismatchesOf(outcome), wanted, translator.setup());
    }

    /**
     * Returns the correction of the link that caused a difference, if there is one, and the best rule. A harmless one comes
     * first.
     */
    List<Remedy> of(DiagnosedMismatch diagnosis, String annotator) {
        Optional<Remedy> ofLink = LinkCorrection.forMismatch(diagnosis, learning)
                .flatMap(correction -> correcting(correction, diagnosis.mismatch(), annotator));
        List<Remedy> rules =
                rulesFor(diagnosis.mismatch(), List.of(), 1, candidate -> support.of(diagnosis.mismatch(), candidate));
        return Stream.concat(ofLink.stream(), rules.stream().limit(1))
                .sorted(Comparator.comparing(remedy -> !remedy.isHarmless()))
                .toList();
    }

    /** The rules that would make a person's own edit of the sentence, the best first. */
    public List<Remedy> choices() {
        return mismatchesOf(translator.decode(sentence)).stream()
                .limit(1)
                .flatMap(mismatch -> choicesFor(mismatch).stream())
                .toList();
    }

    /** The rules that would correct one difference, the best first. */
    List<Remedy> choicesFor(Mismatch mismatch) {
        return rulesFor(mismatch, List.of(), MOST_CHOICES, RequiredSupport::ofChosen);
    }

    private Optional<Remedy> correcting(LinkCorrection correction, Mismatch mismatch, String annotator) {
        FullTranslator after = learning.translators().after(correction.edit(learning.project(), annotator));
        DecodingResult outcome = after.decode(sentence);
        return mismatchesOf(outcome).stream().anyMatch(mismatch::persistsAs)
                ? Optional.empty()
                : Optional.of(remedy(
                        new ProposedChange(List.of(), Optional.of(correction), Optional.empty()),
                        outcome,
                        trials.between(
                                learning.translators().full(),
                                after,
                                List.of(Rule.discard(correction.source())),
                                line,
                                progress)));
    }

    private Remedy remedy(ProposedChange change, DecodingResult outcome, Trial trial) {
        return new Remedy(
                change, outcome.translation().text(), mismatchesOf(outcome).isEmpty(), trial);
    }

    private List<Mismatch> mismatchesOf(DecodingResult outcome) {
        return TreeComparison.between(
                translator.aligned(outcome), wanted, learning.languages().target());
    }

    private FullTranslator after(List<Review> decisions) {
        return translator.after(translator.setup().reviews().withWithdrawnRivals(decisions));
    }

    private Trial trialOf(List<Review> decisions) {
        return tried.computeIfAbsent(
                decisions,
                unseen -> trials.between(
                        translator,
                        after(decisions),
                        decisions.stream().map(Review::rule).toList(),
                        line,
                        progress));
    }

    /**
     * Returns the rules that correct a difference: the harmless ones from general to specific, then the others by their net
     * gain. The search stops at {@code enough} harmless ones.
     */
    private List<Remedy> rulesFor(
            Mismatch mismatch, List<Review> taken, int enough, ToIntFunction<ImpliedRules.Candidate> supportFor) {
        DecodingResult now = after(taken).decode(sentence);
        // A new word may add one difference, such as its case, and a new order may trade one for another. Any other
        // rule must reduce their number.
        int mostFaults = mismatchesOf(now).size()
                + (mismatch.kind().isOfWords() ? 1 : mismatch.kind() == Mismatch.Kind.ORDER ? 0 : -1);
        List<Remedy> found = new ArrayList<>();
        Set<List<Symbol>> inputs = new HashSet<>();
        for (ImpliedRules.Candidate candidate : ImpliedRules.of(
                mismatch, translator.aligned(now), wanted, translator.setup().model())) {
            progress.report("", 0);
            Review decision = candidate.decision();
            if (inputs.size() == MOST_TRIALS
                    || found.stream().filter(Remedy::isHarmless).count() == enough) {
                break;
            }
            // Of two rules with one input, the first that works is the better.
            int needed = supportFor.applyAsInt(candidate);
            if (inputs.contains(decision.rule().input()) || needed == Integer.MAX_VALUE) {
                continue;
            }
            DecodingResult outcome = after(AnchorMatch.plus(taken, decision)).decode(sentence);
            // Words that agree with the corrected word change with it, so their endings do not count as differences.
            List<Mismatch> left = mismatchesOf(outcome).stream()
                    .filter(each -> each.kind() != Mismatch.Kind.ENDING
                            || each.word() == mismatch.word()
                            || !agreesWith(each.word(), mismatch.word()))
                    .toList();
            if (left.stream().noneMatch(mismatch::persistsAs) && left.size() <= mostFaults) {
                inputs.add(decision.rule().input());
                Trial trial = trialOf(List.of(decision));
                if (needed == 0 || trial.betterCount() - trial.worseCount() >= needed) {
                    found.add(remedy(ProposedChange.deciding(List.of(decision)), outcome, trial));
                }
            }
        }
        found.sort(Comparator.comparingInt(remedy -> remedy.isHarmless()
                ? Integer.MIN_VALUE
                : remedy.trial().worseCount() - remedy.trial().betterCount()));
        return found;
    }

    /**
     * Combines harmless rules for one difference after another, including those that appear only once an earlier one is
     * corrected.
     */
    Optional<Remedy> combined() {
        List<Review> taken = new ArrayList<>();
        Set<List<Object>> attempted = new HashSet<>();
        DecodingResult outcome = translator.decode(sentence);
        while (attempted.size() < MOST_TOGETHER) {
            Optional<Mismatch> next = mismatchesOf(outcome).stream()
                    .filter(each -> each.word() >= 0 && !attempted.contains(List.of(each.kind(), each.word())))
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            Mismatch mismatch = next.get();
            attempted.add(List.of(mismatch.kind(), mismatch.word()));
            rulesFor(mismatch, List.copyOf(taken), 1, candidate -> support.of(mismatch, candidate)).stream()
                    .filter(Remedy::isHarmless)
                    .findFirst()
                    .ifPresent(best -> taken.addAll(best.change().decisions()));
            outcome = after(taken).decode(sentence);
        }
        return taken.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        remedy(ProposedChange.deciding(List.copyOf(taken)), outcome, trialOf(List.copyOf(taken))));
    }

    private boolean agreesWith(int word, int other) {
        SourceWord own = wanted.source().get(word);
        SourceWord model = wanted.source().get(other);
        return (own.head() == other && Regex.matches(own.relation(), "amod|det|det:poss|conj"))
                || (model.is("nsubj") && (model.head() == word || model.head() == own.head()));
    }
}
