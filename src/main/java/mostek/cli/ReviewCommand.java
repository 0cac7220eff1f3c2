package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.exchange.Importer;
import mostek.project.learning.Learning;
import mostek.project.review.RuleLookup;
import mostek.rules.Review;
import mostek.rules.Rule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "review",
        description = "Decides on rules, by the ids that listings and traces give.",
        sortOptions = false)
final class ReviewCommand implements Callable<Integer> {
    private final Streams streams;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Option(names = "--approve", arity = "1..*", paramLabel = "ID", description = "These rules are right.")
    private List<String> approved = new ArrayList<>();

    @Option(names = "--prefer", arity = "1..*", paramLabel = "ID", description = "These win wherever they fit.")
    private List<String> preferred = new ArrayList<>();

    @Option(
            names = "--reject",
            arity = "1..*",
            paramLabel = "ID",
            description = "These are never used, nor what is made from them.")
    private List<String> rejected = new ArrayList<>();

    @Option(
            names = "--open",
            arity = "1..*",
            paramLabel = "ID",
            description = "Take the decision back. That deletes a written rule.")
    private List<String> opened = new ArrayList<>();

    @Option(
            names = "--annotator",
            paramLabel = "NAME",
            description = "Whose decisions these are (default: ${DEFAULT-VALUE}).")
    private String annotator = Project.DEFAULT_ANNOTATOR;

    ReviewCommand(Streams streams) {
        this.streams = streams;
    }

    private Map<String, Review.State> decisions() {
        Map<String, Review.State> states = new LinkedHashMap<>();
        for (Review.State state : Review.State.values()) {
            List<String> ids = switch (state) {
                case OPEN -> opened;
                case APPROVED -> approved;
                case PREFERRED -> preferred;
                case REJECTED -> rejected;
            };
            for (String id : ids) {
                if (states.computeIfAbsent(id, unseen -> state) != state) {
                    throw new ParameterException(requireNonNull(spec).commandLine(), id + " is given two decisions");
                }
            }
        }
        if (states.isEmpty()) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(),
                    "give --approve, --prefer, --reject or --open, and the ids of rules");
        }
        return states;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, Review.State> states = decisions();
        try (Project project = streams.reportingFaults(Project.open(requireNonNull(folder)))) {
            Learning learning = new Learning(project);
            Map<String, Rule> rules = rulesOf(states.keySet(), learning);
            List<String> before = pinned(learning);
            Map<Rule, Review.State> byRule = new LinkedHashMap<>();
            states.forEach((id, state) -> byRule.put(requireNonNull(rules.get(id)), state));
            project.signAs(Importer.Options.checkedName(annotator));
            project.edit(project.items().deciding(byRule));
            for (Map.Entry<Rule, Review.State> each : byRule.entrySet()) {
                streams.out()
                        .write(each.getValue().label() + "\t" + each.getKey().id() + "\t" + each.getKey() + "\n");
            }
            tell(before, pinned(learning));
        }
        return CommandLine.ExitCode.OK;
    }

    static Map<String, Rule> rulesOf(Collection<String> ids, Learning learning) {
        Map<String, Rule> rules = RuleLookup.find(learning, ids);
        List<String> unknown = ids.stream().filter(id -> !rules.containsKey(id)).toList();
        if (!unknown.isEmpty()) {
            throw new InputException(
                    learning.project().folder(),
                    "no listed rule has the id " + String.join(", ", unknown) + ", so nothing was decided",
                    "Take ids from 'mostek rules PROJECT --all --format jsonl'. For a rule that a trace made on the spot, take them from its restsOn");
        }
        return rules;
    }

    private static List<String> pinned(Learning learning) {
        return learning.project().items().pins().stream()
                .map(pin -> learning.translators().full().bestText(pin.source()))
                .toList();
    }

    private void tell(List<String> before, List<String> after) {
        List<Integer> changed = IntStream.range(0, before.size())
                .filter(i -> !before.get(i).equals(after.get(i)))
                .boxed()
                .toList();
        if (!before.isEmpty()) {
            streams.err()
                    .println("Changed: " + changed.size() + " of " + Wording.count(before.size(), "pinned translation")
                            + ".");
            changed.forEach(i -> streams.err().println("  " + before.get(i) + " → " + after.get(i)));
        }
    }
}
