package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Starts the program again on Linux, with the arguments as the kernel has them. That is needed under the C locale, where Java 17
 * loses every accent in its arguments and file names.
 */
public final class Restart {
    private static final String MARK = "MOSTEK_ENCODED_ARGUMENTS";
    private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

    private Restart() {}

    /** The exit status of the second process, if one was needed. */
    public static OptionalInt run(String[] arguments) {
        boolean garbled = (String.join(" ", arguments)
                        + System.getProperty("user.dir")
                        + (arguments.length == 0 ? System.getProperty("user.home") : ""))
                .contains("\uFFFD");
        garbled &= !"UTF-8".equals(System.getProperty("sun.jnu.encoding"));
        if (!garbled || System.getenv(MARK) != null || !Files.isReadable(COMMAND_LINE)) {
            return OptionalInt.empty();
        }
        try {
            List<String> command =
                    new ArrayList<>(List.of(new String(Files.readAllBytes(COMMAND_LINE), UTF_8).split("\0", -1)));
            command.remove(command.size() - 1);

            command.set(0, Files.readSymbolicLink(Path.of("/proc/self/exe")).toString());
            for (int i = command.size() - arguments.length; i < command.size(); i++) {
                command.set(i, URLEncoder.encode(command.get(i), UTF_8));
            }

            ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
            builder.environment().put(MARK, "yes");
            builder.environment().put("LC_ALL", "C.UTF-8");
            // With this mark, the launcher of an installed Mostek would take its arguments for Java's.
            builder.environment().remove("_JPACKAGE_LAUNCHER");
            Process second = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
            return OptionalInt.of(second.waitFor());
        } catch (IOException cannotRestart) {
            return OptionalInt.empty();
        } catch (InterruptedException stopped) {
            return OptionalInt.of(1);
        }
    }

    /** The arguments as they were typed. */
    public static String[] decoded(String[] arguments) {
        return System.getenv(MARK) == null
                ? arguments
                : Stream.of(arguments)
                        .map(argument -> URLDecoder.decode(argument, UTF_8))
                        .toArray(String[]::new);
    }
}
