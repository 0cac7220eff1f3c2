package mostek.corpus;

import java.util.List;
import java.util.Optional;

/**
 * Source expressions that mean the same.
 *
 * @param broader a term that includes them, or none
 */
public record SynonymGroup(List<String> expressions, Optional<String> broader) {
    /** The group as a line of a synonym file, such as "Deckel;Klappe". */
    @Override
    public String toString() {
        return String.join(";", expressions) + broader.map(term -> " > " + term).orElse("");
    }
}
