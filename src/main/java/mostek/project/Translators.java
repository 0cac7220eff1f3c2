package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.formats.InputException;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.language.Language;
import mostek.translate.chart.Beam;
import mostek.translate.chart.Engine;
import mostek.translate.chart.FullTranslator;
import mostek.translate.chart.PlainTranslator;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.ModelBuilder;
import mostek.translate.steps.Knowledge;
import org.jspecify.annotations.Nullable;

/** A project's translators, each as the project now stands. */
public final class Translators {
    static final String WEIGHTS = "weights.txt";
    private static final String TEXTS = "texts";

    private final Project project;
    private final AtomicInteger version = new AtomicInteger();
    private @Nullable ModelBuilder builder;
    private @Nullable List<Sentence> moreText;
    private @Nullable Built latest;

    private record Built(int version, Set<Integer> leftOut, List<Integer> good, FullTranslator translator) {}

    Translators(Project project) {
        this.project = project;
    }

    void forget() {
        version.incrementAndGet();
    }

    public PlainTranslator plainWithout(Set<Integer> leftOut) {
        return new PlainTranslator(
                project.minimalRules(leftOut),
                project.notes().reviews(),
                Language.of(project.info().languages().source()).tokenizer(),
                multiwords(),
                Beam.DEFAULT);
    }

    public FullTranslator full() {
        return without(Set.of());
    }

    /** The working translator as if the project lacked these pairs. */
    public synchronized FullTranslator without(Set<Integer> leftOut) {
        int now = version.get();
        if (latest == null || latest.version() != now || !latest.leftOut().equals(leftOut)) {
            Languages languages = project.info().languages();
            builder = builder == null ? new ModelBuilder(languages) : builder;

            List<AnnotatedPair> pairs = project.pairs().stream()
                    .filter(pair -> !leftOut.contains(pair.id()))
                    .toList();
            List<ModelBuilder.Lesson> lessons = pairs.stream()
                    .map(pair -> new ModelBuilder.Lesson(pair.pair(), pair.usedAlignments()))
                    .toList();
            latest = new Built(
                    now,
                    leftOut,
                    pairs.stream()
                            .filter(pair -> !pair.isBad())
                            .map(AnnotatedPair::id)
                            .toList(),
                    new FullTranslator(
                            new Engine(builder.build(lessons, project.glossary(), moreText()), weights()),
                            multiwords()));
        }
        return latest.translator().with(project.notes().reviews(), Engine.USUAL_BEAM);
    }

    /** What the other engines learn from. */
    synchronized Knowledge knowledge(Set<Integer> leftOut) {
        Engine engine = without(leftOut).engine();
        ModelBuilder read = requireNonNull(builder);
        return new Knowledge(
                requireNonNull(latest).good().stream().map(read::pair).toList(),
                engine.model(),
                engine.weights(),
                read.moreWords(),
                multiwords(),
                engine.reviews());
    }

    Map<String, List<String>> multiwords() {
        Map<String, List<String>> known = new HashMap<>();
        for (AnnotatedPair each : project.pairs()) {
            Sentence source = each.pair().source();
            source.multiwords()
                    .forEach(token ->
                            known.putIfAbsent(token.form(), source.forms().subList(token.start(), token.end())));
        }
        return known;
    }

    FeatureWeights weights() {
        Path file = project.folder().resolve(WEIGHTS);
        if (!Files.exists(file)) {
            return FeatureWeights.shipped();
        }
        try (TextLines lines = TextLines.open(file, warning -> {})) {
            return FeatureWeights.shipped().changedBy(lines);
        }
    }

    public void keepWeights(FeatureWeights weights) {
        project.keep(Map.of(WEIGHTS, weights.toString().getBytes(UTF_8)));
    }

    synchronized List<Sentence> moreText() {
        moreText = moreText == null ? readTexts() : moreText;
        return moreText;
    }

    List<Path> textFiles() {
        return KeptFiles.in(project.folder().resolve(TEXTS), ".conllu");
    }

    private List<Sentence> readTexts() {
        return textFiles().stream()
                .flatMap(file -> {
                    try (TextLines lines = TextLines.open(file, warning -> {})) {
                        return SentenceReader.of(lines, TokenizedText::parse).skippingFaults(project::damaged).stream()
                                .map(SentenceReader.Entry::sentence)
                                .filter(sentence -> sentence.size() > 0)
                                .toList()
                                .stream();
                    }
                })
                .toList();
    }

    /** The sentences of a file of target text, parsed. A line may hold a paragraph. */
    public static List<Sentence> readText(Path file, String language, Consumer<String> warnings, Progress progress) {
        Language target = Language.of(language);
        List<Sentence> sentences = new ArrayList<>();
        try (TextLines lines = TextLines.open(file, warnings)) {
            for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                target.tokenizer()
                        .sentences(line.get())
                        .forEach(text -> sentences.add(new SentenceReader.Entry(
                                        target.tokenizer().tokenize(text), Optional.empty(), lines.number())
                                .withinLimit(file)));
            }
        }
        if (sentences.isEmpty()) {
            throw new InputException(
                    file, 1, "there is no text to import", "Give a file of sentences in " + Languages.name(language));
        }
        return progress.map(tr("Parsing the words"), sentences, target::withTree);
    }

    /** Keeps more target text for the language model. Deleting that file takes it back. */
    public void addText(List<Sentence> sentences) {
        byte[] content = Treebanks.text(sentences);
        project.keep(Map.of(TEXTS + "/" + KeptFiles.nameFor(content) + ".conllu", content));
        synchronized (this) {
            moreText = null;
            latest = null;
        }
    }
}
