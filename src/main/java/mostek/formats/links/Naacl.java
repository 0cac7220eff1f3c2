package mostek.formats.links;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;

/** The links of the 2003 NAACL shared task: a line has the pair's number, two positions from 1, and perhaps S or P. */
public final class Naacl implements LinkReader {
    private static final Pattern LINK =
            Pattern.compile("(?i)(\\d{1,9}) (\\d{1,9}) (\\d{1,9})(?: ([SP]))?(?: [\\d.]+)?");

    private final Map<Integer, List<Link>> byPair = new LinkedHashMap<>();
    private final Map<Integer, Integer> firstLines = new HashMap<>();

    Naacl(TextLines lines) {
        for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
            Matcher link = LINK.matcher(String.join(" ", TokenizedText.split(line.get())));
            if (link.matches()) {
                int pair = Integer.parseInt(link.group(1));
                Link found = new Link(
                        Integer.parseInt(link.group(2)) - 1,
                        Integer.parseInt(link.group(3)) - 1,
                        !"P".equalsIgnoreCase(link.group(4)));
                firstLines.putIfAbsent(pair, lines.number());
                // Position 0 is the null word, so such a link is dropped.
                if (found.source() >= 0 && found.target() >= 0) {
                    byPair.computeIfAbsent(pair, number -> new ArrayList<>()).add(found);
                }
            } else if (!line.get().isBlank()) {
                throw lines.error(
                        tr("this is not a NAACL link"), tr("Write the pair's number and two positions, as in 1 2 3 S"));
            }
        }
    }

    static boolean isLink(String line) {
        return LINK.matcher(String.join(" ", TokenizedText.split(line))).matches();
    }

    @Override
    public Optional<PairLinks> next(int number, SentenceReader.Entry source, SentenceReader.Entry target) {
        int pair = source.ids().size() == 1
                        && source.ids().get(0).matches("\\d{1,9}")
                        && source.tree().isEmpty()
                ? Integer.parseInt(source.ids().get(0))
                : number;
        return Optional.of(new PairLinks(
                new Alignment(Objects.requireNonNullElse(byPair.remove(pair), List.of())),
                firstLines.getOrDefault(pair, 1)));
    }

    @Override
    public OptionalInt leftOver() {
        return byPair.keySet().stream()
                .mapToInt(pair -> firstLines.getOrDefault(pair, 1))
                .min();
    }

    @Override
    public ReadOptions.LinkOptions fixedNumbering() {
        return new ReadOptions.LinkOptions(Optional.of(0), Optional.empty(), Optional.empty());
    }

    public static String format(int number, Alignment links) {
        return links.links().stream()
                .map(link -> String.format(
                        Locale.ROOT,
                        "%04d %d %d %s\n",
                        number,
                        link.source() + 1,
                        link.target() + 1,
                        link.sure() ? "S" : "P"))
                .collect(joining());
    }
}
