package mostek.project.drafts;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Languages;
import mostek.formats.ReadOptions;
import mostek.formats.tables.PairTable;
import mostek.language.synthesis.Synthesis;
import mostek.language.text.Capitals;
import mostek.metrics.TranslationScores;
import mostek.project.Project;
import mostek.project.glossary.Glossary;
import mostek.project.glossary.GlossaryFile;
import mostek.project.learning.Learning;
import mostek.project.learning.ModelCache;
import mostek.project.learning.TestSet;
import mostek.project.store.ImportStamp;
import mostek.support.Background;
import mostek.translate.SharedCorpora;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.EnginePart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What correcting a document, a glossary and near matches gain on the shared manual, and how long a person waits. */
class DocumentBenchmark {
    private static final OpenDocument.Listener DEAF = new OpenDocument.Listener() {
        @Override
        public void rowsChanged() {}

        @Override
        public void confirmed(Confirmation learned) {}

        @Override
        public void failed(Throwable failure) {
            throw new AssertionError(failure);
        }
    };

    @TempDir
    Path temp;

    private static String translate(FullTranslator translator, String line) {
        return translator.bestText(line);
    }

    private static double chrF(List<String> made, List<PairTable.RawPair> rows) {
        return IntStream.range(0, made.size())
                .mapToObj(at -> TranslationScores.against(rows.get(at).target()).apply(made.get(at)))
                .reduce(TranslationScores.none(), TranslationScores::plus)
                .chrF();
    }

    @Test
    void confirmingEachReferenceInTurn() {
        List<PairTable.RawPair> dev = SharedCorpora.rows("manual/dev.tsv");
        try (Project project = SharedCorpora.project(temp, "manual", 100, false)) {
            Learning learning = Fixtures.learning(project);
            FullTranslator untaught = learning.translators().full();
            List<String> without =
                    dev.stream().map(row -> translate(untaught, row.source())).toList();
            List<String> with = new ArrayList<>();
            for (PairTable.RawPair row : dev) {
                with.add(translate(learning.translators().full(), row.source()));
                Confirmation.of(learning, row.source(), row.target(), ImportStamp.now("dev"));
            }
            assertThat(project.pairs()).hasSizeGreaterThan(490);
            System.out.printf(
                    Locale.ROOT,
                    "chrF without and with learning: all %.1f %.1f, last 200 %.1f %.1f; terms %s%n",
                    chrF(without, dev),
                    chrF(with, dev),
                    chrF(without.subList(200, 400), dev.subList(200, 400)),
                    chrF(with.subList(200, 400), dev.subList(200, 400)),
                    Glossary.of(project.items()));
        }
    }

    /** A term is wanted wherever its letters stand in a noun, unless a longer term has them. It is obeyed if all its stems come out. */
    @Test
    void aGlossaryOfFiftyTerms() {
        try (Project project = SharedCorpora.project(temp, "manual", 3000, false)) {
            Learning learning = Fixtures.learning(project);
            List<Glossary.Term> terms = GlossaryFile.read(
                    Path.of("src/test/resources/documents/glossary.tsv"),
                    Languages.GERMAN_POLISH,
                    ReadOptions.DETECT,
                    warning -> {});
            project.edit(Glossary.adding(project.items(), terms, learning.languages()));
            FullTranslator translator = learning.translators()
                    .without(TestSet.of(project, SharedCorpora.rows("manual/dev.tsv"))
                            .inProject());
            int[] counts = new int[2];
            for (PairTable.RawPair row : SharedCorpora.rows("manual/dev.tsv")) {
                String polish = translate(translator, row.source());
                String left = row.source();
                for (Glossary.Term term : terms.stream()
                        .sorted(Comparator.comparingInt(each -> -each.source().length()))
                        .toList()) {
                    Pattern german = Pattern.compile("(?U)"
                            + (term.source().contains(" ")
                                    ? term.source().replaceFirst("e[rs]? ", "e[mnrs]? ") + "(e?s|e|en|n)?\\b"
                                    : "(\\b" + term.source() + "|(?<=\\p{Lu}\\p{Ll}{2,30})"
                                            + Capitals.lowerFirst(term.source())
                                            + ")(?!ung|ier|lich|end|isch|et|t\\b)"));
                    long wanted = german.matcher(left).results().count();
                    left = german.matcher(left).replaceAll("_");
                    long found = Math.min(
                            wanted,
                            occurrences(
                                    term, polish, learning.languages().target().synthesis()));
                    counts[0] += (int) wanted;
                    counts[1] += (int) found;
                    if (wanted > 0 && Boolean.getBoolean("terms")) {
                        System.out.println(String.join(
                                "\t", found < wanted ? "missed" : "used", term.source(), row.source(), polish));
                    }
                }
            }
            assertThat(terms).hasSize(50);
            System.out.println("terms obeyed: " + counts[1] + " of " + counts[0]);
        }
    }

    private static long occurrences(Glossary.Term term, String polish, Synthesis synthesis) {
        return Pattern.compile(Stream.of(term.target().split(" "))
                        .map(word -> Stream.concat(Stream.of(word), synthesis.otherForms(synthesis.listed(word, "")))
                                .collect(joining("|", "(?:", ")")))
                        .collect(joining(" ", "(?iU)\\b", "\\b")))
                .matcher(polish)
                .results()
                .count();
    }

    @Test
    void nearMatchesAgainstRulesAlone() {
        try (Project project = SharedCorpora.project(temp, "manual", 3000, false)) {
            FullTranslator translator = Fixtures.learning(project).translators().full();
            FullTranslator rules = translator.with(translator.setup().weights(), Set.of(EnginePart.MEMORY));
            List<PairTable.RawPair> near = SharedCorpora.rows("manual/large.tsv").subList(9000, 14_000).parallelStream()
                    .filter(row -> RowDraft.of(new DocumentRow(row.source(), 0, Optional.empty()), translator)
                                    .source()
                            == RowDraft.Source.NEAR_MATCH)
                    .toList();
            assertThat(near).isNotEmpty();
            near.stream()
                    .limit(Integer.getInteger("shown", 0))
                    .forEach(row -> System.out.println("near\t" + row.source() + "\t"
                            + translate(translator, row.source()) + "\t" + translate(rules, row.source())));
            System.out.printf(
                    Locale.ROOT,
                    "%d near matches: chrF %.1f, by rules alone %.1f%n",
                    near.size(),
                    chrF(
                            near.stream()
                                    .map(row -> translate(translator, row.source()))
                                    .toList(),
                            near),
                    chrF(
                            near.stream()
                                    .map(row -> translate(rules, row.source()))
                                    .toList(),
                            near));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDocumentOfFiveThousandSentences(boolean cached) throws IOException, InterruptedException {
        List<PairTable.RawPair> rows = SharedCorpora.rows("manual/large.tsv").subList(9000, 14_000);
        Path file = Files.write(
                temp.resolve("long.html"),
                rows.stream()
                        .map(row -> "<p>" + row.source().replace("&", "&amp;").replace("<", "&lt;") + "</p>")
                        .toList());
        try (Project project = SharedCorpora.project(temp, "manual", 3000, false)) {
            if (cached) {
                ModelCache.translator(project.folder(), fault -> {}, notice -> {}, Runnable::run);
            }
            long start = System.nanoTime();
            Learning learning = new Learning(project);
            learning.translators().useCache(Duration.ofSeconds(3));
            Background.startAndForget(learning.translators()::full);
            try (OpenDocument document = new OpenDocument(
                    learning, new SourceDocument(file, Languages.GERMAN_POLISH, warning -> {}), DEAF)) {

                System.out.printf(
                        Locale.ROOT,
                        "%d rows listed in %.1f s",
                        document.rows().size(),
                        (System.nanoTime() - start) / 1e9);
                awaitRows(document, 0);
                System.out.printf(
                        Locale.ROOT,
                        ", and 12 translated in %.1f s; confirmed rows reach the next 12 in",
                        (System.nanoTime() - start) / 1e9);
                for (int row = 0; row < 20; row++) {
                    Thread.sleep(row == 0 ? 8000 : 1000);
                    start = System.nanoTime();
                    document.setFirstVisibleRow(row);
                    document.type(row, document.textOf(row).orElseThrow() + " Tak.");
                    document.confirm(row);
                    while (!document.isConfirmed(row)) {
                        Thread.sleep(5);
                    }
                    awaitRows(document, row);
                    System.out.printf(Locale.ROOT, " %.1f", (System.nanoTime() - start) / 1e9);
                }
                System.out.println(" s");
                assertThat(project.pairs()).hasSize(3020);
            }
        }
    }

    private static void awaitRows(OpenDocument document, int first) throws InterruptedException {
        while (IntStream.range(first, first + 12).anyMatch(document::needsTranslation)) {
            Thread.sleep(5);
        }
    }
}
