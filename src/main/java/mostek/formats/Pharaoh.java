package mostek.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Wording;

/** Pharaoh links: {@code i-j} sure, {@code i?j} or {@code ipj} possible, source first, from 0. */
public final class Pharaoh {
    private static final Pattern LINK = Pattern.compile("(\\d{1,9})([-\\u2010-\\u2013?p])(\\d{1,9})");

    private Pharaoh() {}

    /** Reads one line of links; {@code file} and {@code lineNumber} serve the error message. */
    public static Alignment parse(String line, Object file, int lineNumber) {
        List<Link> links = new ArrayList<>();
        for (String field : TokenizedText.split(line)) {
            Matcher link = LINK.matcher(field);
            if (!link.matches()) {
                throw new InputException(
                        file,
                        lineNumber,
                        Wording.quoted(field) + " is not a link",
                        "Write links as 0-0 1-2, or 1?2 for a possible one, with one line for each pair");
            }
            boolean sure = !link.group(2).equals("?") && !link.group(2).equals("p");
            links.add(new Link(Integer.parseInt(link.group(1)), Integer.parseInt(link.group(3)), sure));
        }
        return new Alignment(links);
    }

    /** Refuses links to words that the pair does not have, and names the likely mistake. */
    static void requireInRange(Alignment alignment, int sourceSize, int targetSize, Object file, int lineNumber) {
        List<Link> links = alignment.links();
        for (Link link : links) {
            if (link.source() < sourceSize && link.target() < targetSize) {
                continue;
            }
            String remedy = "Correct the link: words count from 0, and the source word comes first";
            if (links.stream()
                    .allMatch(each -> each.source() > 0
                            && each.target() > 0
                            && each.source() <= sourceSize
                            && each.target() <= targetSize)) {
                remedy += ". If the file counts from 1, subtract 1 from every number";
            } else if (links.stream().allMatch(each -> each.target() < sourceSize && each.source() < targetSize)) {
                remedy += ". If the file has the target word first, swap the numbers";
            }
            boolean source = link.source() >= sourceSize;
            throw new InputException(
                    file,
                    lineNumber,
                    "the link " + link + " is out of range: the " + (source ? "source" : "target") + " sentence has "
                            + Wording.count(source ? sourceSize : targetSize, "word"),
                    remedy);
        }
    }
}
