package mostek.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import mostek.project.Project;
import mostek.project.drafts.SourceDocument;
import mostek.project.learning.Learning;
import mostek.project.words.Answers;
import mostek.project.words.TextSample;
import mostek.project.words.WordRow;
import mostek.project.words.WordRows;
import mostek.project.words.WordSurvey;
import mostek.support.Background;
import mostek.translate.decoder.FullTranslator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "words",
        description = "Lists the source words, those that most need a person's answer first.",
        sortOptions = false)
final class WordsCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Option(
            names = "--for",
            paramLabel = "FILE",
            description = "The words of these lines or of this document, in place of those of the pairs.")
    private @Nullable Path file;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or jsonl.")
    private Format format = Format.TEXT;

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "gain (default), or inconsistency for the words that the pairs translate in several ways.")
    private WordRows.Order order = WordRows.Order.GAIN;

    enum Format {
        TEXT,
        JSONL
    }

    WordsCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        try (Project project = streams.reportingFaults(Project.read(requireNonNull(folder)))) {
            Learning learning = new Learning(project);
            learning.translators().useCache(Duration.ofDays(1));
            streams.warnIfUnlinked(project);
            CompletableFuture<FullTranslator> loading = Background.start(learning.translators()::full);
            TextSample sample = file == null
                    ? TextSample.of(project)
                    : TextSample.of(new SourceDocument(file, project.info().languages(), streams::warn));
            Answers answers = new Answers(project.items(), learning.languages());
            for (WordRow row : order.sort(WordSurvey.rowsOf(sample, Background.join(loading), answers))) {
                streams.out().write((format == Format.JSONL ? json(row) : text(row)) + "\n");
            }
        }
        return CommandLine.ExitCode.OK;
    }

    private static String text(WordRow row) {
        return String.join(
                "\t",
                row.word(),
                row.translation(),
                String.valueOf(row.count()),
                String.format(Locale.ROOT, "%.2f", row.doubt()),
                row.authority().label(),
                row.choices().stream()
                        .map(choice ->
                                choice.form().text() + " (" + choice.pairs().size() + ")")
                        .collect(joining(", ")));
    }

    private static String json(WordRow row) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("word", row.word())
                .put("count", row.count())
                .put("polish", row.translation())
                .put("doubt", Math.round(row.doubt() * 1000) / 1000.0);
        ArrayNode choices = json.putArray("choices");
        row.choices()
                .forEach(choice -> choices.addObject()
                        .put("polish", choice.form().text())
                        .put("pairs", choice.pairs().size()));
        return json.put("by", row.authority().label()).toString();
    }
}
