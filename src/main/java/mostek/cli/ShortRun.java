package mostek.cli;

import java.io.File;
import java.util.List;
import java.util.Set;

/**
 * On few cores, Java's optimising compiler costs a short translation more than it gives: 400 sentences take twice as long.
 * A jar cannot switch it off for itself, so such a run is restarted with {@link #OPTION}.
 */
final class ShortRun {
    static final String OPTION = "-XX:TieredStopAtLevel=1";

    private static final int MOST_CORES = 4;
    /** From about 2,000 sentences on, the compiler pays. */
    private static final long MOST_BYTES = 200_000;
    /** They change no project, so a second process that outlives the first does no harm. */
    private static final Set<String> COMMANDS = Set.of("translate", "explain", "evaluate");

    private ShortRun() {}

    static boolean mayBe(List<String> arguments) {
        return arguments.size() > 1
                && COMMANDS.contains(arguments.get(0))
                && Runtime.getRuntime().availableProcessors() <= MOST_CORES
                && System.getenv("JAVA_TOOL_OPTIONS") == null
                && System.getenv("JDK_JAVA_OPTIONS") == null
                && System.getenv("_JAVA_OPTIONS") == null
                && new File("/dev/stdin").length() <= MOST_BYTES;
    }

    /** Only a plain {@code java -jar} is restarted: whoever steers Java further is left alone. */
    static boolean is(List<String> commandLine, List<String> arguments) {
        int jar = commandLine.size() - arguments.size() - 2;
        if (jar < 1 || !commandLine.get(jar).equals("-jar")) {
            return false;
        }
        for (String option : commandLine.subList(1, jar)) {
            if (!option.startsWith("-Xm") && !option.startsWith("-D")) {
                return false;
            }
        }
        for (String argument : arguments) {
            // A second process would not have the shell's further descriptors, as in <(…).
            if (argument.contains("/dev/fd/")
                    || argument.contains("/proc/")
                    || new File(argument).length() > MOST_BYTES) {
                return false;
            }
        }
        return true;
    }
}
