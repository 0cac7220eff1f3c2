package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import mostek.corpus.Sentence;
import mostek.formats.ConlluWriter;
import mostek.formats.PennWriter;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.language.Language;
import mostek.language.PhraseTrees;
import mostek.language.known.KnownLanguages;
import mostek.language.parser.Parser;
import mostek.metrics.AttachmentScores;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.project.store.Treebanks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "parse", description = "Parses raw lines, or the words of a CoNLL-U file.", sortOptions = false)
final class ParseCommand implements Callable<Integer> {
    private final Streams streams;

    enum Format {
        CONLLU,
        PENN
    }

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "One sentence a line, or CoNLL-U (default: standard input).")
    private @Nullable Path file;

    @Option(names = "--language", required = true, paramLabel = "pl|de", description = "The language of the text.")
    private String code = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "conllu (default) or penn.")
    private Format format = Format.CONLLU;

    @Option(names = "--tokenized", description = "Lines already have spaces between all words.")
    private boolean tokenized;

    @Option(names = "--project", paramLabel = "PROJECT", description = "Use what this project's parser has learned.")
    private @Nullable Path folder;

    @Option(names = "--score", description = "Compare with the trees in FILE, and print the accuracy in percent.")
    private boolean score;

    ParseCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        code = code.toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
        Language language = KnownLanguages.of(code);
        if (!language.hasParser()) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "there is no parser for '" + code + "'; use pl or de");
        }
        Progress progress = new ProgressLines(streams.err());
        try (TextLines lines = streams.lines(file)) {
            List<Sentence> given = score ? Treebanks.read(lines) : sentences(lines, language);
            List<Sentence> parsed = progress.map("Parsing", given, parser(language, progress)::parse);
            if (score) {
                streams.out().write(AttachmentScores.of(given, parsed) + "\n");
            } else {
                print(parsed);
            }
        }
        return CommandLine.ExitCode.OK;
    }

    private List<Sentence> sentences(TextLines lines, Language language) {
        return SentenceReader.of(lines, tokenized ? TokenizedText::parse : language.tokenizer()::tokenize, true)
                .stream()
                .map(entry -> entry.withinLimit(lines.name()))
                .toList();
    }

    private Parser parser(Language language, Progress progress) {
        if (folder == null) {
            return language.parser().orElseThrow();
        }
        try (Project project = streams.reportingFaults(Project.read(folder))) {
            return new Learning(project).parsers().of(code, progress).orElseThrow();
        }
    }

    private void print(List<Sentence> parsed) throws IOException {
        int number = 0;
        for (Sentence sentence : parsed) {
            number++;
            if (format == Format.PENN) {
                streams.out()
                        .write(PhraseTrees.of(sentence)
                                        .map(tree -> PennWriter.format(tree, sentence))
                                        .orElse("") + "\n");
            } else if (sentence.size() > 0) {
                streams.out().write(ConlluWriter.format(number, sentence));
            } else {
                streams.warn("line " + number + " is empty, and gives no sentence.");
            }
        }
    }
}
