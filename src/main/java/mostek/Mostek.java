package mostek;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.project.Project;
import mostek.project.learning.Learning;
import mostek.rules.Basis;
import mostek.rules.Origin;
import mostek.rules.RuleIndex;
import mostek.rules.RuleNotation;
import mostek.rules.SourcedRule;
import mostek.translate.patterns.PatternOptions;

/**
 * A project, opened for reading by another program. This class and the types inside it are all that Mostek offers to
 * Java programs; they keep working in later releases.
 *
 * <p>It shows the project as it was when opened, also while the workbench edits it. Threads may share it.
 */
public final class Mostek implements AutoCloseable {
    private final Project project;
    private final Learning learning;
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

    /** A project that cannot be read. The message names the file, the cause and the remedy. */
    public static final class ProjectException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private ProjectException(InputException cause) {
            super(cause.getMessage(), cause);
        }
    }

    private Mostek(Project project) {
        this.project = project;
        learning = new Learning(project);
        project.onDamage(warnings::add);
    }

    /** Opens the project in a folder, or throws a {@link ProjectException}. */
    public static Mostek open(Path folder) {
        return reading(() -> new Mostek(Project.read(folder)));
    }

    public String name() {
        return project.info().name();
    }

    public int pairCount() {
        return project.pairs().size();
    }

    /** The damaged lines met so far, which were left out. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Each distinct minimal rule, commonest first. */
    public List<Rule> rules() {
        RuleIndex index = reading(learning.minimalRules()::index);
        return index.all()
                .map(each -> new Rule(
                        each.rule().kind().label(),
                        RuleNotation.input(each.rule().input()),
                        RuleNotation.body(each.rule()),
                        each.count(),
                        index.origins(each.rule()).map(Origin::pair).distinct().toList(),
                        project.notes()
                                .reviews()
                                .stateOf(SourcedRule.of(each.rule(), Basis.MINIMAL))
                                .label()))
                .sorted(Comparator.comparingInt(rule -> -rule.count()))
                .toList();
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
