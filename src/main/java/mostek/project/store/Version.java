package mostek.project.store;

import java.util.Objects;

/** The program's version, from its jar. */
public final class Version {
    private Version() {}

    public static String named() {
        return "Mostek "
                + Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
