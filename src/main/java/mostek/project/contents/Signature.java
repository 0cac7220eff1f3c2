package mostek.project.contents;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.corpus.Wording;

/**
 * Who made a version of a project item, and when.
 *
 * @param by the author, or empty if that is not known
 * @param time as ISO 8601, or empty. It is parsed only to be shown, as a large glossary has thousands
 * @param renames how often the author was renamed since. A rename makes no new revision, so this count decides between two
 *     copies
 */
public record Signature(String by, String time, int renames) {
    public static final Signature NONE = new Signature("", "", 0);

    static Signature now(String by) {
        return new Signature(by, Instant.now().truncatedTo(ChronoUnit.MILLIS).toString(), 0);
    }

    Signature renamed(String name) {
        return new Signature(name, time, renames + 1);
    }

    public Optional<Instant> instant() {
        try {
            return Optional.of(Instant.parse(time));
        } catch (DateTimeParseException unknown) {
            return Optional.empty();
        }
    }

    /** Describes the signature as in "Ala, 24 Dec 2026, 15:26", without the parts that are unknown. */
    public String describe() {
        return Stream.concat(Stream.of(by), instant().map(Wording::dateAndTime).stream())
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }
}
