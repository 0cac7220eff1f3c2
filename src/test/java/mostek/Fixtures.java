package mostek;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.formats.links.Pharaoh;
import mostek.language.Dictionary;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.known.KnownLanguages;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.PairEdits;
import mostek.project.contents.PairParser;
import mostek.project.contents.ProjectInfo;
import mostek.project.exchange.Importer;
import mostek.project.exchange.PairFiles;
import mostek.project.exchange.ParallelFiles;
import mostek.project.learning.Learning;
import mostek.project.learning.SuggestionUpdater;
import mostek.rules.Extractor;
import mostek.rules.Reviews;
import mostek.rules.RuleIndex;
import mostek.rules.RuleOccurrence;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.ModelBuilder;
import mostek.translate.model.TrainingPair;
import mostek.translate.model.TranslationModel;
import mostek.translate.steps.TrainingData;

/** Pairs, indexes and projects for tests. */
public final class Fixtures {
    public static final AlignedPair CABLE = pair(
            1,
            "ich ziehe das rote Stromkabel ab",
            "(S (VP (V odłączam) (NP (AP (A czerwony)) (N kabel) (A zasilający))))",
            "0-0 1-0 5-0 2-2 3-1 4-2 4-3");
    public static final AlignedPair BUTTON = pair(
            2,
            "ich drücke die grüne Taste",
            "(S (VP (V naciskam) (NP (AP (A zielony)) (N przycisk))))",
            "0-0 1-0 3-1 4-2");
    public static final String UNSEEN = "ich ziehe das grüne Stromkabel ab";
    public static final String UNSEEN_IN_POLISH = "odłączam zielony kabel zasilający";

    /** Parsed pairs that teach a few words, each in one form only. */
    public static final List<AlignedPair> SMALL_CORPUS = List.of(
            linked(1, "Drücken Sie den grünen Knopf.", "Naciśnij zielony przycisk.", "0-0 3-1 4-2 5-3"),
            linked(2, "Öffnen Sie die Klappe.", "Otwórz klapę.", "0-0 3-1 4-2"),
            linked(3, "Die Lampe blinkt.", "Lampa miga.", "1-0 2-1 3-2"),
            linked(4, "Schalten Sie das Gerät aus.", "Wyłącz urządzenie.", "0-0 4-0 3-1 5-2"));

    public static final LanguagePair LANGUAGES = KnownLanguages.of(Languages.GERMAN_POLISH);

    private static final Map<Project, Learning> LEARNING = new ConcurrentHashMap<>();

    private Fixtures() {}

    public static AlignedPair linked(int id, String german, String polish, String links) {
        return new AlignedPair(parsed(id, german, polish), links(links));
    }

    public static List<TrainingPair> trainingPairs(List<AlignedPair> pairs) {
        return pairs.stream()
                .map(each -> new TrainingPair(each.pair(), List.of(each.alignment()), TrainingPair.Standing.OPEN))
                .toList();
    }

    public static TranslationModel model(List<AlignedPair> pairs, DictionaryEntry... dictionary) {
        return new ModelBuilder(LANGUAGES, List.of())
                .build(trainingPairs(pairs), new Dictionary(Languages.GERMAN_POLISH, List.of(dictionary)));
    }

    /** What the other engines learn from these pairs. */
    public static TrainingData data(List<AlignedPair> pairs, Reviews reviews) {
        ModelBuilder builder = new ModelBuilder(LANGUAGES, List.of());
        TranslationModel model =
                builder.build(trainingPairs(pairs), new Dictionary(Languages.GERMAN_POLISH, List.of()));
        return new TrainingData(
                pairs.stream().map(each -> builder.pair(each.pair().id())).toList(),
                model,
                FeatureWeights.shipped(),
                List.of(),
                Map.of(),
                reviews,
                false);
    }

    /** Parsed pairs from lines of "German | Polish", with perhaps "| links". */
    public static List<AlignedPair> corpus(String lines) {
        List<String[]> rows = lines.lines().map(line -> line.split(" *\\| *")).toList();
        return IntStream.range(0, rows.size())
                .mapToObj(i ->
                        linked(i + 1, rows.get(i)[0], rows.get(i)[1], rows.get(i).length > 2 ? rows.get(i)[2] : ""))
                .toList();
    }

    public static AlignedPair pair(int id, String source, String penn, String links) {
        SentenceReader.Entry target = read(penn).get(0);
        return new AlignedPair(Pair.of(id, words(source), target.sentence(), target.tree()), links(links));
    }

    public static Sentence words(String line) {
        return Sentence.ofForms(TokenizedText.split(line));
    }

    public static Alignment links(String links) {
        return Pharaoh.parse(links, "links", 1);
    }

    /** Reads text in any format, as the file "input". */
    public static List<SentenceReader.Entry> read(String text) {
        return Stream.generate(SentenceReader.of(TextLines.of("input", text), Fixtures::words)::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** CoNLL-U from rows of "id form lemma tag head relation [misc]", where "~" is a space inside a word. */
    public static String conllu(String rows) {
        return rows.lines()
                .map(row -> row.split(" "))
                .map(cell -> cell.length == 1
                        ? ""
                        : String.join(
                                "\t",
                                cell[0],
                                cell[1],
                                cell[2],
                                cell[3],
                                "_",
                                "_",
                                cell[4],
                                cell[5],
                                "_",
                                cell.length > 6 ? cell[6] : "_"))
                .collect(joining("\n", "", "\n"))
                .replace('~', ' ');
    }

    public static List<RuleOccurrence> rules(AlignedPair pair) {
        return Extractor.extract(pair.pair(), pair.alignment());
    }

    public static RuleIndex index(List<AlignedPair> pairs) {
        RuleIndex index = RuleIndex.inMemory();
        pairs.forEach(pair -> index.update(pair.pair(), List.of(), rules(pair)));
        return index;
    }

    /** Creates a project and closes it. It has no built-in dictionary, so that its pairs alone teach its words. */
    public static Path project(Path folder, AlignedPair... pairs) {
        try (Project project = Importer.openOrCreate(folder, Languages.GERMAN_POLISH)) {
            project.supplements().useBuiltInDictionary(false);
            new Importer(List.of(pairs), Importer.Options.DEFAULT).into(project);
        }
        return folder;
    }

    public static AlignedPair unlinked(AlignedPair pair) {
        return new AlignedPair(pair.pair(), Alignment.EMPTY);
    }

    /** A file of the shared data; the test is skipped where that is absent. */
    public static Path shared(String name) {
        Path file = Path.of("../shared/data", name);
        assumeTrue(Files.exists(file), "needs " + file);
        return file;
    }

    public static ParallelFiles pud() {
        return new ParallelFiles(
                shared("pud/de.conllu"),
                shared("pud/pl.conllu"),
                Optional.of(shared("pud/auto.links")),
                true,
                ReadOptions.DETECT);
    }

    /** The content of each file of a project, but for its cache, its lock and git's own. */
    public static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (!name.matches("cache/.*|\\.lock|\\.git(/.*)?")) {
                    contents.put(name, Files.readString(file));
                }
            }
        }
        return contents;
    }

    public static Path copy(Path project, Path to) throws IOException {
        for (Map.Entry<String, String> file : contents(project).entrySet()) {
            Files.createDirectories(to.resolve(file.getKey()).getParent());
            Files.writeString(to.resolve(file.getKey()), file.getValue());
        }
        return to;
    }

    public static Pair parsed(int id, String german, String polish) {
        Language source = KnownLanguages.of("de");
        Language target = KnownLanguages.of("pl");
        return new PairParser(source.parser(), target.parser())
                .complete(Pair.of(
                        id,
                        source.tokenizer().tokenize(german),
                        target.tokenizer().tokenize(polish),
                        Optional.empty()));
    }

    public static void setLinks(Project project, int id, String annotator, Alignment links, String description) {
        AnnotatedPair before = project.pair(id).orElseThrow();
        project.edit(new Edit(description, List.of(before), List.of(before.withLinks(annotator, links))));
    }

    /** A shared file of raw pairs. */
    public static List<Pair> parsedTable(String name) {
        return parsedTable(name, Integer.MAX_VALUE);
    }

    /** Parsing is slow, so only the {@code first} pairs are parsed. */
    public static List<Pair> parsedTable(String name, int first) {
        Path file = shared(name);
        List<Pair> pairs = new ArrayList<>();
        new PairFiles(List.of(file), ReadOptions.DETECT)
                .read(Languages.GERMAN_POLISH, warning -> {}, each -> pairs.add(each.pair()));
        return pairs.subList(0, Math.min(first, pairs.size())).parallelStream()
                .map(new PairParser(
                        KnownLanguages.of("de").parser(),
                        KnownLanguages.of("pl").parser())::complete)
                .toList();
    }

    public static List<AlignedPair> pudPairs() {
        List<AlignedPair> pairs = new ArrayList<>();
        pud().read(Languages.GERMAN_POLISH, warning -> {}, pairs::add);
        return pairs;
    }

    /** A project of these pairs over and over. */
    public static Path repeated(Path folder, List<AlignedPair> pairs, int count) {
        try (Project project = Project.create(folder, new ProjectInfo("large", "", Languages.GERMAN_POLISH))) {
            project.edit(new Edit(
                    "",
                    List.of(),
                    IntStream.range(0, count)
                            .mapToObj(i -> AnnotatedPair.unlinked(
                                            pairs.get(i % pairs.size()).pair().withId(i + 1))
                                    .withLinks(
                                            Project.DEFAULT_ANNOTATOR,
                                            pairs.get(i % pairs.size()).alignment()))
                            .toList()));
        }
        return folder;
    }

    /** One for each open project, as the window has. */
    public static Learning learning(Project project) {
        return LEARNING.computeIfAbsent(project, Learning::new);
    }

    /** It is not enabled, so it works only when it is told to. */
    public static SuggestionUpdater updater(Project project) {
        return new SuggestionUpdater(learning(project), pairs -> {}, failure -> {
            throw new AssertionError(failure);
        });
    }

    /** Changes one annotator's work, as the window would. */
    public static void work(Project project, int id, String annotator, UnaryOperator<Annotation> change) {
        AnnotatedPair before = project.pair(id).orElseThrow();
        project.edit(new Edit(
                "work", List.of(before), List.of(before.withWork(annotator, change.apply(before.workOf(annotator))))));
    }

    public static void retype(Project project, int id, int sourceWord, String form) {
        project.edit(new PairEdits(project.pair(id).orElseThrow())
                .retype(true, sourceWord, form, new PairParser(Optional.empty(), Optional.empty())));
    }

    public static void editing(Path folder, Consumer<Project> edits) {
        try (Project project = Project.open(folder)) {
            edits.accept(project);
        }
    }

    /** Strips a project of all that format 2 did not store. Its typed rows are dropped. */
    public static Path asFormatTwo(Path folder) throws IOException {
        for (Map.Entry<String, String> file : contents(folder).entrySet()) {
            String name = file.getKey();
            String text =
                    file.getValue().replaceAll(",\"occurrence\":\\d+", "").replace("\"format\" : 3", "\"format\" : 2");
            if (name.matches("(reviews|pins)\\.jsonl")) {
                text = text.replaceAll(".*\"gone\":true.*\n|,\"(by|time|revision)\":\"[^\"]*\"", "");
            }
            Files.writeString(folder.resolve(name), text);
            if (text.isEmpty() || name.matches("imports\\.jsonl|corrections/.*")) {
                Files.delete(folder.resolve(name));
            }
        }
        return folder;
    }

    /** Strips a project of all that format 1 did not store. */
    public static Path asFormatOne(Path folder) throws IOException {
        for (Map.Entry<String, String> file : contents(asFormatTwo(folder)).entrySet()) {
            Files.writeString(
                    folder.resolve(file.getKey()),
                    file.getValue()
                            .replaceAll(",\"(key|revision|drawn|import)\":\"[^\"]*\"|,\"keys\":\\[[^]]*]", "")
                            .replace("\"format\" : 2", "\"format\" : 1"));
        }
        Files.delete(folder.resolve(".gitattributes"));
        return folder;
    }
}
