package mostek.project.store;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** When something was imported, and from which file. As text, it is the time, a space and the name. */
public record ImportStamp(Optional<Instant> time, String name) {
    /** Stamps an import made now. Only the file's name is kept and not its path, as a project goes to other people. */
    public static ImportStamp now(String file) {
        return new ImportStamp(Optional.of(Instant.now().truncatedTo(ChronoUnit.MILLIS)), nameOf(file));
    }

    /** The last part of a path of any system. */
    public static String nameOf(String path) {
        return path.replaceFirst(".*[/\\\\]", "");
    }

    public static ImportStamp parse(String text) {
        String[] parts = (text.strip() + " ").split(" ", 2);
        try {
            return new ImportStamp(Optional.of(Instant.parse(parts[0])), parts[1].strip());
        } catch (DateTimeParseException noTime) {
            return new ImportStamp(Optional.empty(), text.strip());
        }
    }

    @Override
    public String toString() {
        return (time.map(Instant::toString).orElse("") + " " + name).strip();
    }
}
