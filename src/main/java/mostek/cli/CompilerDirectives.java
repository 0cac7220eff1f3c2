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
 * Limits the optimising JIT compiler (C2) to where it saves time. With few processors, C2 takes a third of the time of a
 * short run, which is more than the run gains. A jar cannot set JVM options, so this uses compiler directives (JEP 165).
 */
public final class CompilerDirectives {
    /** Only the innermost loop of the parser is optimised. */
    static final String SHORT_RUN = """
            [{match: "mostek/language/parser/RuleSet.add", c2: {Exclude: false}}, {match: "*.*", c2: {Exclude: true}}]
            """;

    /**
     * The directives for {@code rules}. Without them, C2 inlines these large methods everywhere, and compiles for half the
     * run.
     */
    static final String LISTING = """
            [{match: "mostek/*.*", c2: {inline: ["-com/fasterxml/*.*", "-java/lang/StringBuilder.*", "-mostek/formats/*.*",
                "-mostek/rules/Extractor.*", "-mostek/rules/RuleJson.*", "-mostek/rules/RuleKeys*.*", "-mostek/rules/RuleNotation.*"]}}]
            """;

    private static final Set<String> SHORT_COMMANDS = Set.of("translate", "explain", "import", "align", "words", "try");
    private static final int MOST_PROCESSORS = 4;
    private static final Duration START_OF_WINDOW = Duration.ofSeconds(3);

    /** The size in bytes of about 5,000 sentences. For a larger input, C2 saves more time than it takes. */
    private static final long LARGEST_TEXT = 600_000;

    /** The most files of a hundred pairs in a short run. Learning from 16,000 pairs is still a quarter faster without C2. */
    private static final int MOST_PAIR_FILES = 200;

    private CompilerDirectives() {}

    public static void chooseFor(String... arguments) {
        if (Runtime.getRuntime().availableProcessors() > MOST_PROCESSORS) {
            return;
        }
        if (MostekCommand.opensWindow(arguments)) {
            // A method that gets hot while C2 is off is never optimised, so that time is kept short.
            Background.startAndForget(() -> {
                add(SHORT_RUN);
                LockSupport.parkNanos(START_OF_WINDOW.toNanos());
                return run("Clear", "");
            });
        } else if (arguments[0].equals("rules")) {
            Background.startAndForget(() -> add(LISTING));
        } else if (SHORT_COMMANDS.contains(arguments[0]) && isShort(arguments)) {
            Background.startAndForget(() -> add(SHORT_RUN));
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

    /** Adds directives, and returns the JVM's answer. It is empty on a JVM that takes none, which then runs as usual. */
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

    /**
     * Runs a diagnostic command. The public MBean takes a tenth of a second to start, so the internal class is tried first,
     * which the jar and the installers open to reflection.
     */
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
