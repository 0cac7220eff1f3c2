package mostek.translate.decoder;

import static mostek.corpus.Texts.tr;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mostek.corpus.Directive;
import mostek.corpus.Wording;
import mostek.language.generation.GrammarStep;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Basis;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.translate.OutputWord;
import mostek.translate.comparison.Mismatch;
import mostek.translate.generation.GeneratedSentence;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.trace.Narrator;

/** Finds the stage, and the rule, that made a translation differ from the expected one in one mismatch. */
final class CauseFinder {
    private final SentenceSearch search;
    private final DecodingResult result;
    private final GeneratedSentence generated;

    /** The words as the chart passed them to the generator. */
    private final List<RuleWord> chosen;

    CauseFinder(SentenceSearch search, Reranker.Result best) {
        this.search = search;
        result = DecodingResult.of(best, search);
        generated = search.reranker().generate(best.hypothesis(), true);
        chosen = best.hypothesis().words();
    }

    DiagnosedMismatch of(Mismatch mismatch) {
        int position = result.positionOf(mismatch.word());
        if (position < 0) {
            return mismatch.kind() == Mismatch.Kind.PUNCTUATION
                    ? byStage(
                            mismatch,
                            -1,
                            DiagnosedMismatch.Stage.GENERATOR,
                            tr("The marks follow those of the sentence, and the rules for commas."))
                    : byStage(
                            mismatch,
                            -1,
                            DiagnosedMismatch.Stage.ANALYSIS,
                            tr("No word of the sentence seems to say that."));
        }
        return switch (mismatch.kind()) {
            case PREPOSITION -> ofPreposition(mismatch, position);
            case ENDING -> ofEnding(mismatch, position);
            case ORDER -> ofOrder(mismatch, position, result.positionOf(mismatch.other()));
            default -> ofWord(mismatch, position);
        };
    }

    private DiagnosedMismatch ofWord(Mismatch mismatch, int position) {
        List<String> added = IntStream.range(0, generated.words().size())
                .filter(at -> generated.tree().wordOrder.get(at).index < 0)
                .mapToObj(at -> generated.words().get(at).word())
                .filter(word -> mismatch.given().contains(word)
                        && mismatch.wanted().stream()
                                .noneMatch(own -> own.lexeme().equals(word.lexeme())))
                .map(word -> word.form)
                .toList();
        return lastStep(step -> step.source() == position
                        && !step.construction().isAgreement()
                        && !Collections.disjoint(step.after(), added))
                .map(step -> by(step, mismatch, position))
                .orElseGet(() -> byChart(mismatch, position, position));
    }

    private DiagnosedMismatch ofPreposition(Mismatch mismatch, int filler) {
        int preposition = SourceWord.dependent(result.source(), filler, "case");
        // The rule for the source preposition is to blame only if no frame asked for the preposition that was given.
        return frameOf(filler)
                .filter(frame -> preposition < 0 || isGovernedBy(frame.rule(), mismatch, filler))
                .map(frame -> by(frame, mismatch, filler))
                .orElseGet(() -> preposition < 0 ? ofEnding(mismatch, filler) : byChart(mismatch, filler, preposition));
    }

    /** Whether the frame is one of the word above the filler, and has the preposition that was given. */
    private boolean isGovernedBy(Rule frame, Mismatch mismatch, int filler) {
        int head = result.source().get(filler).head();
        return head >= 0
                && RuleSense.of(frame)
                        .inputWords()
                        .contains(result.source().get(head).key())
                && mismatch.given().stream()
                        .anyMatch(word -> word.isPreposition()
                                && frame.words().stream()
                                        .anyMatch(own -> own.key().equals(word.lemma())));
    }

    private Optional<SourcedRule> frameOf(int filler) {
        return generated.frames().stream()
                .filter(use -> use.requirement().filler() == filler)
                .flatMap(use -> use.rule().get().stream())
                .findFirst();
    }

    private DiagnosedMismatch ofEnding(Mismatch mismatch, int position) {
        if (mismatch.isOfRivalForms()) {
            return byStage(
                    mismatch,
                    position,
                    DiagnosedMismatch.Stage.GENERATOR,
                    tr("The two are rival forms of one case. The commoner is used, or the one that the pairs have."));
        }
        Optional<DiagnosedMismatch> directed = directed(
                mismatch, position, topic -> topic != Directive.Topic.PLACE && topic != Directive.Topic.SUBJECT);

        if (directed.isEmpty()
                && mismatch.isOfNumber()
                && mismatch.given()
                        .get(0)
                        .inflection()
                        .numbers()
                        .contains(result.source().get(position).morph().number())) {
            return byStage(
                    mismatch,
                    position,
                    DiagnosedMismatch.Stage.ANALYSIS,
                    tr("It has the number of {0}.", quote(position)));
        }
        List<String> forms = mismatch.given().stream().map(word -> word.form).toList();
        return directed.or(() -> lastStep(
                                step -> step.source() == position && !Collections.disjoint(step.after(), forms))
                        .map(step -> by(step, mismatch, position)))
                .orElseGet(() -> byStage(
                        mismatch,
                        position,
                        DiagnosedMismatch.Stage.GENERATOR,
                        tr("Nothing asks for another form than this.")));
    }

    private Optional<DiagnosedMismatch> directed(Mismatch mismatch, int position, Predicate<Directive.Topic> topics) {
        return generated.directives().stream()
                .filter(fit -> fit.position() == position && topics.test(fit.directive().topic))
                .findFirst()
                .map(fit -> new DiagnosedMismatch(
                        mismatch,
                        position,
                        DiagnosedMismatch.Stage.GENERATOR,
                        fit.directive().describe(quote(position)) + ". " + Basis.OWN.describe(""),
                        Optional.of(SourcedRule.of(fit.rule(), Basis.OWN))));
    }

    /** Blames the last stage that swapped the two words, or the chart if no stage did. */
    private DiagnosedMismatch ofOrder(Mismatch mismatch, int position, int other) {
        List<Integer> inChart = chosen.stream().map(RuleWord::origin).toList();
        List<Integer> atLast = result.words().stream().map(OutputWord::origin).toList();
        boolean isFirstInChart = inChart.indexOf(position) < inChart.indexOf(other);
        if (isFirstInChart != (atLast.indexOf(position) < atLast.indexOf(other))) {
            return directed(mismatch, position, topic -> topic == Directive.Topic.PLACE)
                    .orElseGet(() -> byStage(
                            mismatch,
                            position,
                            DiagnosedMismatch.Stage.GENERATOR,
                            tr("The grammar has moved it to where such words usually stand.")));
        }
        if (isFirstInChart != (position < other)) {
            return result.useAt(position)
                    .filter(use -> use.positions().contains(other))
                    .map(use -> by(use.rule(), mismatch, position))
                    .orElseGet(() -> byStage(
                            mismatch, position, DiagnosedMismatch.Stage.CHART, tr("A rule has turned the two round.")));
        }
        boolean asWritten = (position < other) == (mismatch.word() < mismatch.other());
        return byStage(
                mismatch,
                position,
                asWritten ? DiagnosedMismatch.Stage.CHART : DiagnosedMismatch.Stage.ANALYSIS,
                asWritten
                        ? tr("The two keep the order that they were written in.")
                        : tr("The words were put in the usual order of a clause."));
    }

    /** The diagnosis when a stage is responsible, but no single rule. */
    private static DiagnosedMismatch byStage(
            Mismatch mismatch, int position, DiagnosedMismatch.Stage stage, String cause) {
        return new DiagnosedMismatch(mismatch, position, stage, cause, Optional.empty());
    }

    private Optional<GrammarStep> lastStep(Predicate<GrammarStep> test) {
        return generated.tree().steps.stream().filter(test).reduce((earlier, later) -> later);
    }

    private static DiagnosedMismatch by(GrammarStep step, Mismatch mismatch, int position) {
        return new DiagnosedMismatch(
                mismatch,
                position,
                DiagnosedMismatch.Stage.GENERATOR,
                step.construction().describe(),
                Optional.of(ClauseRules.ruleOf(step.construction())));
    }

    private DiagnosedMismatch byChart(Mismatch mismatch, int position, int translated) {
        return result.useAt(translated)
                .map(DecodingResult.Use::rule)
                .filter(rule -> rule.basis() != Basis.UNKNOWN)
                .map(rule -> rule.basis() == Basis.FEATURE
                        ? byStage(
                                mismatch,
                                position,
                                DiagnosedMismatch.Stage.ANALYSIS,
                                rule.basis().describe(""))
                        : by(rule, mismatch, position))
                .orElseGet(() -> byStage(
                        mismatch,
                        position,
                        DiagnosedMismatch.Stage.CHART,
                        tr("No rule knows {0}, so it stays as it is.", quote(translated))));
    }

    private static DiagnosedMismatch by(SourcedRule sourced, Mismatch mismatch, int position) {
        String rule = Narrator.spell(sourced.rule());
        return new DiagnosedMismatch(
                mismatch,
                position,
                DiagnosedMismatch.Stage.CHART,
                sourced.pairs().isEmpty()
                        ? tr("The rule {0} decided it.", rule) + " "
                                + sourced.basis().describe("")
                        : tr(
                                "The rule {0}, as in pair {1}, decided it.",
                                rule, String.valueOf(sourced.pairs().get(0))),
                Optional.of(sourced));
    }

    private String quote(int position) {
        return Wording.quoted(search.words().get(position).token().form());
    }
}
