package mostek.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import javax.management.JMException;
import javax.management.ObjectName;
import mostek.support.Background;

/**
 * Keeps Java's optimising compiler out of a short command. With few processors it takes more time than such a run gets
 * back. A jar cannot set Java's options, so this is a directive to the running Java.
 */
public final class QuickCompiler {
    private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";
    private static final Set<String> COMMANDS = Set.of("translate", "explain", "import", "align", "words", "try");
    private static final int MOST_PROCESSORS = 4;

    /** About 5,000 sentences, from which on the optimising compiler pays. */
    private static final long LARGEST_TEXT = 600_000;

    /** Each has a hundred pairs. Learning from 16,000 is still a quarter faster without the optimising compiler. */
    private static final int MOST_PAIR_FILES = 200;

    private QuickCompiler() {}

    public static void chooseFor(String... arguments) {
        if (arguments.length > 1
                && COMMANDS.contains(arguments[0])
                && Runtime.getRuntime().availableProcessors() <= MOST_PROCESSORS
                && isShort(arguments)) {
            Background.begin(QuickCompiler::direct);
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

    /** False on a Java that takes no such directive, which then only runs as it usually does. */
    private static boolean direct() {
        try {
            File file = Files.createTempFile("mostek", ".json").toFile();
            file.deleteOnExit();
            Files.writeString(file.toPath(), DIRECTIVE);
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectivesAdd",
                            new Object[] {new String[] {file.toString()}},
                            new String[] {String[].class.getName()});
            return file.delete();
        } catch (IOException | JMException unsupported) {
            return false;
        }
    }
}
