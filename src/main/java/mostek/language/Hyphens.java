package mostek.language;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Splits a noun at its hyphens. */
public final class Hyphens {
    private static final int MOST_PARTS = 6;

    private Hyphens() {}

    /** Returns the parts between the hyphens, each split again by {@code further}. A noun of over six parts stays whole. */
    public static List<String> parts(String noun, Function<String, List<String>> further) {
        List<String> found = Stream.of(noun.split("-(?!/)"))
                .filter(part -> !part.isEmpty())
                .flatMap(part -> part.contains("/") ? Stream.of(part) : further.apply(part).stream())
                .toList();
        return found.size() < 2 || found.size() > MOST_PARTS ? List.of(noun) : found;
    }
}
