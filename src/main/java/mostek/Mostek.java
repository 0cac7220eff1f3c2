package mostek;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.drafts.SourceDocument;
import mostek.project.exchange.Importer;
import mostek.project.learning.Learning;
import mostek.project.pairing.DocumentPair;
import mostek.project.pairing.PairingTable;
import mostek.project.pairing.TablePairer;
import mostek.project.review.RuleLookup;
import mostek.rules.Basis;
import mostek.rules.RuleIndex;
import mostek.rules.RuleNotation;
import mostek.rules.RuleOrigin;
import mostek.rules.SourcedRule;
import mostek.translate.patterns.PatternOptions;

/**
 * A project, opened by another program. This class and the types inside it are all that Mostek offers to
 * Java programs; they keep working in later releases.
 *
 * <p>Threads may share it.
 */
public final class Mostek implements AutoCloseable {
    private final Project project;
    private final Learning learning;
    private final boolean editable;
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    /** The translation engines. Later releases may add more. */
    public enum Engine {
        CHART,
        PATTERNS,
        EXAMPLES,
        PHRASES
    }

    /**
     * A minimal rule, in the notation of {@code mostek rules}.
     *
     * @param kind {@code dictionary}, {@code parsing}, {@code mixed} or {@code discard}
     * @param input such as {@code das x0:AP Stromkabel}
     * @param body such as {@code NP(x0 N(kabel) A(zasilający))}
     * @param count how often the pairs have it
     * @param pairs the numbers of those pairs, from 1
     * @param review {@code open}, {@code approved}, {@code preferred} or {@code rejected}
     */
    public record Rule(String kind, String input, String body, int count, List<Integer> pairs, String review) {}

    /**
     * A translation of a line.
     *
     * @param score higher is better, among the translations of one line by one engine
     * @param unknownWords the source words that passed through untranslated
     */
    public record Translation(String text, double score, List<String> unknownWords) {}

    /** What a person has decided about a rule. Later releases may add more. */
    public enum Decision {
        OPEN,
        APPROVED,
        PREFERRED,
        REJECTED
    }

    /**
     * A decision on a rule of any source.
     *
     * @param id as in {@code mostek rules} and in traces
     * @param written whether a person wrote the rule, as with a term of the glossary
     */
    public record Review(String id, String input, String body, Decision decision, String comment, boolean written) {}

    /**
     * What a document and its translation have in the same place. One side is empty where the other has no partner.
     *
     * @param confidence from 0 to 1
     * @param sure whether {@link Mostek#addDocuments} would add it as a pair
     */
    public record SentencePair(String source, String target, double confidence, boolean sure) {}

    /** A project or a document that cannot be read or written. The message names the file, the cause and the remedy. */
    public static final class ProjectException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private ProjectException(InputException cause) {
            super(cause.getMessage(), cause);
        }
    }

    private Mostek(Project project, boolean editable) {
        this.editable = editable;
        this.project = project;
        learning = new Learning(project);
        project.onDamage(warnings::add);
        warnings.addAll(project.notices());
    }

    /** Opens a project for reading as it is now, even while the workbench edits it; or throws a {@link ProjectException}. */
    public static Mostek open(Path folder) {
        return reading(() -> new Mostek(Project.read(folder), false));
    }

    /** Opens or creates a German to Polish project, which one program at a time may edit. Each change is saved at once. */
    public static Mostek edit(Path folder) {
        return reading(() -> new Mostek(Importer.openOrCreate(folder, Languages.GERMAN_POLISH), true));
    }

    public String name() {
        return project.info().name();
    }

    public int pairCount() {
        return project.pairs().size();
    }

    /**
     * The damaged lines met so far, which were left out; the files that were joined or not read; and any warnings about
     * documents.
     */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Each distinct minimal rule, commonest first. */
    public List<Rule> rules() {
        return List.copyOf(rulesById().values());
    }

    /** The rules of {@link #rules} by their ids, in the same order. */
    public Map<String, Rule> rulesById() {
        RuleIndex index = reading(learning.minimalRules()::index);
        Map<String, Rule> rules = new LinkedHashMap<>();
        index.all()
                .sorted(Comparator.comparingInt(each -> -each.count()))
                .forEachOrdered(each -> rules.put(
                        each.rule().id(),
                        new Rule(
                                each.rule().kind().label(),
                                RuleNotation.input(each.rule().input()),
                                RuleNotation.body(each.rule()),
                                each.count(),
                                index.origins(each.rule())
                                        .map(RuleOrigin::pair)
                                        .distinct()
                                        .toList(),
                                project.items()
                                        .reviews()
                                        .stateOf(SourcedRule.of(each.rule(), Basis.MINIMAL))
                                        .label())));
        return Collections.unmodifiableMap(rules);
    }

    /** Every rule that someone has written, decided or commented on. */
    public List<Review> reviews() {
        return project.items().reviews().all().stream()
                .map(each -> new Review(
                        each.rule().id(),
                        RuleNotation.input(each.rule().input()),
                        RuleNotation.body(each.rule()),
                        Decision.valueOf(each.state().name()),
                        each.comment(),
                        each.written()))
                .toList();
    }

    /** Decides on a listed rule of any source, in a project opened with {@link #edit}. */
    public synchronized void review(String id, Decision decision) {
        requireEditable();
        mostek.rules.Rule rule =
                reading(() -> RuleLookup.find(learning, Set.of(id))).get(id);
        if (rule == null) {
            throw new IllegalArgumentException("no listed rule has the id " + id);
        }
        reading(() -> {
            project.edit(project.items().deciding(List.of(rule), mostek.rules.Review.State.valueOf(decision.name())));
            return rule;
        });
    }

    /** Pairs the sentences of two documents or folders with what the project knows, and changes nothing. */
    public List<SentencePair> pairDocuments(Path source, Path target) {
        PairingTable table = reading(() -> paired(source, target));
        return table.rows().stream()
                .map(row -> new SentencePair(
                        table.sourceOf(row), table.targetOf(row), row.bead().confidence(), table.isTaken(row)))
                .toList();
    }

    /** Adds the sure pairs with suggested links to a project opened with {@link #edit}, and gives the number of new ones. */
    public synchronized int addDocuments(Path source, Path target) {
        requireEditable();
        return reading(() -> {
            Importer importer = Importer.read(
                            List.of(paired(source, target)),
                            project.info().languages(),
                            Importer.Options.DEFAULT,
                            warnings::add,
                            Progress.SILENT)
                    .parsed(incoming -> learning.parsers().both(incoming, Progress.SILENT), Progress.SILENT);
            return importer.into(project, learning.suggestions().forNewPairs(importer.pairs(), Progress.SILENT))
                    .added();
        });
    }

    private PairingTable paired(Path source, Path target) {
        Languages languages = project.info().languages();
        return new DocumentPair(source, target, Optional.empty())
                .read(
                        languages,
                        TablePairer.wordsKnown(languages, Optional.of(project)),
                        warnings::add,
                        Progress.SILENT)
                .around(List.of());
    }

    private void requireEditable() {
        if (!editable) {
            throw new IllegalStateException("the project was opened for reading; open it with Mostek.edit");
        }
    }

    /** Writes a document again in the target language, by the chart engine. The input is never overwritten. */
    public void translateDocument(Path document, Path output) {
        reading(() -> {
            SourceDocument.requireOtherFile(document, output);
            SourceDocument source = new SourceDocument(document, project.info().languages(), warnings::add);
            source.warnings().untranslated().forEach(warnings::add);
            return source.translateTo(output, learning.translators().full(), Progress.SILENT);
        });
    }

    /** The chart engine's best translation of a line. */
    public String translate(String line) {
        return translate(line, Engine.CHART, 1).get(0).text();
    }

    /** At least one and at most {@code count} different translations, best first. An engine is trained when it is first used. */
    public List<Translation> translate(String line, Engine engine, int count) {
        if (count < 1) {
            throw new IllegalArgumentException("count must be at least 1");
        }
        return reading(() -> learning.translators()
                        .of(mostek.translate.engines.Engine.valueOf(engine.name()), PatternOptions.DEFAULT, Set.of()))
                .translate(TextLines.clean(line), count)
                .stream()
                .map(each -> new Translation(each.text(), each.score(), each.unknownWords()))
                .toList();
    }

    private static <T> T reading(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw new ProjectException(fault);
        }
    }

    @Override
    public void close() {
        project.close();
    }
}
