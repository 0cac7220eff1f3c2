package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import mostek.corpus.Annotation;
import mostek.project.contents.AnnotatedPair;

/** The folders in which a pair's links are kept: one for each annotator, one for suggestions, and one for verdicts. */
final class Layers {
    static final String LINKS = "links";
    static final String SUGGESTIONS = "suggestions";
    static final String VERDICTS = "verdicts";
    static final List<String> ALL = List.of(LINKS, SUGGESTIONS, VERDICTS);
    /** Its group is the layer. */
    static final Pattern FILE = Pattern.compile("(links/(?:[^/%]|%\\p{XDigit}{2})+|suggestions|verdicts)/\\d+\\.jsonl");

    private Layers() {}

    /** What the pair has, by layer. A name is percent-encoded, so any name is one safe folder on any system. */
    static Map<String, Annotation> of(AnnotatedPair pair) {
        Map<String, Annotation> layers = new HashMap<>(
                Map.of(SUGGESTIONS, Annotation.NONE.linking(pair.suggested().links()), VERDICTS, pair.verdict()));
        pair.work()
                .forEach((annotator, work) -> layers.put(
                        LINKS + "/"
                                + URLEncoder.encode(annotator, UTF_8)
                                        .replace(".", "%2E")
                                        .replace("*", "%2A"),
                        work));
        layers.values().removeIf(Annotation.NONE::equals);
        return layers;
    }

    /** What puts a line of this layer into its pair. */
    static BiFunction<AnnotatedPair, Annotation, AnnotatedPair> adding(String layer) {
        return switch (layer) {
            case SUGGESTIONS -> (pair, work) -> pair.withSuggested(work.links());
            case VERDICTS -> AnnotatedPair::withVerdict;
            default -> {
                String annotator = URLDecoder.decode(layer.substring(LINKS.length() + 1), UTF_8);
                yield (pair, work) -> pair.withWork(annotator, work);
            }
        };
    }
}
