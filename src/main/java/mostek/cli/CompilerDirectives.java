package mostek.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;
import mostek.support.Background;

/**
 * Tells the running Java where its optimising compiler pays. With few processors, that compiler takes a third of the time of a short
 * run, and more than the run gets back. A jar cannot set Java's options, so these are directives (JEP 165).
 */
public final class CompilerDirectives {
    /** Only the innermost loop of the parser is optimised. */
    static final String SHORT_RUN = """
            [{match: "mostek/language/parser/RuleSet.add", c2: {Exclude: false}}, {match: "*.*", c2: {Exclude: true}}]
            """;

    /** Left alone, the compiler copies these large methods into each of their callers, and compiles for half of the run. */
    static final String LISTING = """
            [{match: "mostek/*.*", c2: {inline: ["-com/fasterxml/*.*", "-java/lang/StringBuilder.*", "-mostek/formats/*.*",
                "-mostek/rules/Extractor.*", "-mostek/rules/RuleJson.*", "-mostek/rules/RuleKeys*.*", "-mostek/rules/RuleNotation.*"]}}]
            """;

    private static final Set<String> SHORT_COMMANDS = Set.of("translate", "explain", "import", "align", "words", "try");
    private static final int MOST_PROCESSORS = 4;
    private static final Duration START_OF_WINDOW = Duration.ofSeconds(3);

    /** About 5,000 sentences, from which on the optimising compiler pays. */
    private static final long LARGEST_TEXT = 600_000;

    /** Each has a hundred pairs. Learning from 16,000 is still a quarter faster without the optimising compiler. */
    private static final int MOST_PAIR_FILES = 200;

    private CompilerDirectives() {}

    public static void chooseFor(String... arguments) {
        if (Runtime.getRuntime().availableProcessors() > MOST_PROCESSORS) {
            return;
        }
        if (MostekCommand.opensWindow(arguments)) {
            // What gets hot meanwhile is never optimised, so the pause is kept short.
            Background.begin(() -> {
                add(SHORT_RUN);
                LockSupport.parkNanos(START_OF_WINDOW.toNanos());
                return run("Clear", "");
            });
        } else if (arguments[0].equals("rules")) {
            Background.begin(() -> add(LISTING));
        } else if (SHORT_COMMANDS.contains(arguments[0]) && isShort(arguments)) {
            Background.begin(() -> add(SHORT_RUN));
        }
    }

    static boolean isShort(String... arguments) {
        long bytes = 0;
        for (String argument : arguments) {
            File named = new File(argument);
            String[] pairFiles = new File(named, "pairs").list();
            if (pairFiles != null && pairFiles.length > MOST_PAIR_FILES) {
                return false;
            }
            bytes += named.isFile() ? named.length() : 0;
        }
        return bytes <= LARGEST_TEXT && !List.of(arguments).contains("--treebank");
    }

    /** Gives Java's answer. It is empty on a Java that takes no directives, which then only runs as it usually does. */
    static String add(String directives) {
        // Files.createTempFile would first start a secure random generator, which takes longer than all the rest.
        Path file = Path.of(System.getProperty("java.io.tmpdir"), "mostek-" + System.nanoTime() + ".json");
        try {
            Files.writeString(file, directives, StandardOpenOption.CREATE_NEW);
            String answer = run("Add", '"' + file.toString() + '"');
            Files.delete(file);
            return answer;
        } catch (IOException unwritable) {
            return "";
        }
    }

    /** The public way to Java's diagnostic commands takes a tenth of a second, so the jar and the packages open a direct one. */
    static String run(String verb, String argument) {
        try {
            Class.forName("com.sun.management.internal.PlatformMBeanProviderImpl");
            Class<?> commands = Class.forName("com.sun.management.internal.DiagnosticCommandImpl");
            Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
            Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
            instance.setAccessible(true);
            execute.setAccessible(true);
            return String.valueOf(execute.invoke(
                    instance.invoke(null), "Compiler.directives_" + verb.toLowerCase(Locale.ROOT) + " " + argument));
        } catch (ReflectiveOperationException | InaccessibleObjectException notOpen) {
            return runThroughBean(verb, argument);
        }
    }

    private static String runThroughBean(String verb, String argument) {
        try {
            return String.valueOf(ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectives" + verb,
                            argument.isEmpty() ? null : new Object[] {new String[] {argument}},
                            argument.isEmpty() ? null : new String[] {String[].class.getName()}));
        } catch (JMException unsupported) {
            return "";
        }
    }
}
