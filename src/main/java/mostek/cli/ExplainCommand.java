package mostek.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.project.remedies.Remedy;
import mostek.project.remedies.WhyNotQuestion;
import mostek.project.trials.Trials;
import mostek.translate.AdequacyWarning;
import mostek.translate.decoder.DiagnosedMismatch;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.WhyNotReason;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.translate.line.InputLine;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Narrator;
import mostek.translate.trace.Trace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Prints how a sentence is translated, or why it is not translated as expected.",
        sortOptions = false)
final class ExplainCommand implements Callable<Integer> {
    private static final int MOST_PAIRS = 5;

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Parameters(index = "1", paramLabel = "GERMAN", description = "One sentence.")
    private String line = "";

    @Option(
            names = "--expect",
            paramLabel = "POLISH",
            description = "Exit with 0 if this is the best translation, else with 1 and the reason.")
    private @Nullable String expected;

    @Option(names = "--remedies", description = "With --expect, also find and try a remedy for each difference.")
    private boolean remedies;

    @Option(names = "--unfold", description = "Show each large rule as the minimal rules that it is made of.")
    private boolean unfold;

    ExplainCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if (expected != null && expected.isBlank()) {
            throw new InputException("--expect", "the text is empty", "Give the translation that you expect");
        }
        try (Project project = streams.reportingFaults(Project.read(requireNonNull(folder)))) {
            Learning learning = new Learning(project);
            FullTranslator translator = learning.translators().full().unfolding(unfold);
            InputLine sentence = translator.read(line);
            if (sentence.size() > translator.longestSegment()) {
                throw new InputException(
                        "GERMAN",
                        "the sentence has over " + translator.longestSegment() + " words",
                        "Explain one sentence at a time");
            }
            Trace trace = Trace.record(translator, sentence, 1, () -> false);
            streams.out().write(trace.translation().text() + "\n");
            int step = 0;
            for (ChartEvent event : trace.chosenEvents()) {
                streams.out()
                        .write(++step + ". " + translator.narrator(sentence).describe(event) + "\n" + rule(event));
            }
            for (AdequacyWarning warning : trace.translation().warnings()) {
                streams.warn(warning.describe());
            }
            translator.unusedRules(sentence).forEach(unused -> streams.warn(unused.describe(Narrator::spell)));
            return expected == null
                    ? CommandLine.ExitCode.OK
                    : judge(new WhyNotQuestion(
                            learning,
                            new Trials(learning, Trials.QUICK, Optional::empty),
                            translator,
                            line,
                            expected,
                            Progress.SILENT));
        }
    }

    private static String rule(ChartEvent event) {
        if (event instanceof ChartEvent.Built built) {
            return "   " + ClauseRules.ruleOf(built.change().construction()).rule() + "\n";
        }
        List<Integer> pairs = event.item()
                .explanation()
                .map(explanation -> explanation.rule().pairs())
                .orElse(List.of());
        return event.item()
                .best()
                .rule()
                .filter(rule -> event.adds() || event.appliesRequirement())
                .map(rule -> "   " + rule
                        + (pairs.isEmpty()
                                ? ""
                                : (pairs.size() == 1 ? "   from pair " : "   from pairs ")
                                        + pairs.stream()
                                                .limit(MOST_PAIRS)
                                                .map(String::valueOf)
                                                .collect(joining(", ")))
                        + "\n")
                .orElse("");
    }

    /** Prints the differences, then the reason and the advice, which must stay the last two lines. Returns the exit status. */
    private int judge(WhyNotQuestion question) throws IOException {
        WhyNotReason reason = question.answer.reason();
        for (DiagnosedMismatch diagnosis : question.answer.mismatches()) {
            streams.out().write("- " + diagnosis.describe() + "\n");
            for (Remedy found :
                    remedies ? question.remediesOf(diagnosis, Project.DEFAULT_ANNOTATOR) : List.<Remedy>of()) {
                streams.out()
                        .write("   "
                                + found.change().describe(rule -> Wording.quoted(WrittenRuleParser.bothSidesOf(rule)))
                                + ": " + found.trial().describe() + "\n");
            }
        }
        String remedy = switch (reason.kind()) {
            case NONE -> "";
            case MEMORY -> "Correct that pair, or mark it as bad.";
            case NO_WORD -> "Add a dictionary entry, or add this pair and align it.";
            case NO_ORDER, AGREEMENT, GRAMMAR -> "Write a rule for these words, or add this pair and align it.";
            case REJECTED -> "Take the rejection back under Rules.";
            case PRUNED -> "Prefer its rules, or translate with a larger --beam.";
            case LOST -> "Prefer its rules, or add this pair and align it.";
        };
        streams.out()
                .write(
                        remedy.isEmpty()
                                ? reason.text() + "\n"
                                : "Why not (" + reason.kind().label() + "): "
                                        + (reason.scores() + " " + reason.text()).strip() + "\n" + remedy + "\n");
        return remedy.isEmpty() ? CommandLine.ExitCode.OK : 1;
    }
}
