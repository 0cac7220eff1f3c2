package mostek.documents.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.net.URLDecoder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.documents.inline.Block;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.Inline;
import mostek.documents.inline.NativeCode;

/**
 * Updates Markdown links to headings. A heading's anchor is made from its words, so translating the heading changes it.
 */
final class HeadingAnchors {
    private final List<Block> headings = new ArrayList<>();
    private final DocumentWarnings warnings;
    private final List<Target> targets = new ArrayList<>();

    /**
     * The anchors of the translated headings, in MkDocs's ASCII style under true, and in GitHub's style under false.
     */
    private final Map<Boolean, List<String>> translated = new HashMap<>();

    private record Target(int start, int end) {}

    HeadingAnchors(DocumentWarnings warnings) {
        this.warnings = warnings;
    }

    /** Registers a heading, unless it has an explicit id, which translation does not change. */
    void addHeading(Block heading, String markup) {
        if (!markup.contains("{#")) {
            headings.add(heading);
        }
    }

    void addDestination(int start, int end) {
        targets.add(new Target(start, end));
    }

    /**
     * Registers an edit for each link to a heading. It must run before translation, while the headings have their old
     * anchors.
     */
    void edit(EditedText file) {
        List<Map<String, Integer>> numbers = Stream.of(false, true)
                .map(ascii -> {
                    List<String> anchors = anchors(ascii);
                    return IntStream.range(0, anchors.size())
                            .boxed()
                            .collect(toMap(anchors::get, at -> at, (first, later) -> first));
                })
                .toList();
        for (Target target : targets) {
            String address = file.text().substring(target.start, target.end);
            String anchor = decoded(address).toLowerCase(Locale.ROOT);
            boolean ascii = !numbers.get(0).containsKey(anchor);
            Integer heading = numbers.get(ascii ? 1 : 0).get(anchor);
            if (heading != null) {
                warnings.addChange(tr("Links to headings now have the anchors of the translated headings"));
                file.replace(
                        target.start,
                        target.end,
                        new NativeCode(
                                () -> translated
                                        .computeIfAbsent(ascii, this::anchors)
                                        .get(heading),
                                () -> "heading " + heading));
            } else if (matches(address, "[^:#]+\\.(md|markdown)#.+")) {
                warnings.addUntranslated(
                        tr("Links to headings of other files stay, and need new anchors once those are translated"),
                        address);
            }
        }
    }

    private static String decoded(String address) {
        try {
            return URLDecoder.decode(address, UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return address;
        }
    }

    /** The current anchor of each heading, as GitHub makes it, or with {@code ascii} as MkDocs does. */
    private List<String> anchors(boolean ascii) {
        Map<String, Integer> seen = new HashMap<>();
        return headings.stream()
                .map(heading -> Inline.plain(heading.content()).strip().toLowerCase(Locale.ROOT))
                .map(words -> ascii
                        ? Normalizer.normalize(words, Normalizer.Form.NFKD)
                                .replaceAll("[^\\w\\s-]", "")
                                .strip()
                                .replaceAll("[-\\s]+", "-")
                        : words.replaceAll("[^\\p{L}\\p{M}\\p{N}_ -]", "").replace(' ', '-'))
                .map(anchor -> {
                    int earlier = seen.merge(anchor, 1, Integer::sum) - 1;
                    return "#" + anchor + (earlier == 0 ? "" : (ascii ? "_" : "-") + earlier);
                })
                .toList();
    }
}
