package mostek;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import mostek.cli.CompilerDirectives;
import mostek.cli.MostekCommand;
import mostek.cli.Restart;
import mostek.cli.Streams;
import mostek.ui.Launcher;

/** Starts the command line. It must not extend JavaFX's Application, or the jar would not start without modules. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Restart.run(arguments).ifPresent(System::exit);
        CompilerDirectives.chooseFor(Restart.decoded(arguments));
        Streams streams = new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err);
        System.exit(MostekCommand.run(streams, project -> Launcher.open(project), Restart.decoded(arguments)));
    }
}
