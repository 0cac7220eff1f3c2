package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.project.contents.MultiValueRegister;
import mostek.project.contents.PairRecord;
import mostek.project.contents.RecordJoin;
import mostek.project.contents.Revision;
import mostek.project.contents.WorkVersion;

/** The layers of work on pairs, each in a folder: one for each annotator, and one each for suggestions, verdicts and shares. */
final class LayerFolders {
    static final String LINKS = "links";
    static final String SUGGESTIONS = "suggestions";
    static final String VERDICTS = "verdicts";
    static final String SHARES = "shares";

    /** Windows keeps these names for devices. */
    private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d");

    private static final Pattern CAPITAL = Pattern.compile("%\\p{XDigit}{2}|([A-Z])");
    private static final Pattern MARKED = Pattern.compile("!([a-z])");

    private LayerFolders() {}

    static String of(DataFile file) {
        return file.original().substring(0, file.original().lastIndexOf('/'));
    }

    /** The annotator's folder, with a name that is safe on every system: percent-encoded, and with "!a" for "A". */
    static String folderOf(String annotator) {
        if (annotator.equals(PairRecord.VERDICT)) {
            return VERDICTS;
        }
        String name = CAPITAL.matcher(
                        URLEncoder.encode(annotator, UTF_8).replace(".", "%2E").replace("*", "%2A"))
                .replaceAll(found -> found.group(1) == null
                        ? found.group()
                        : "!" + found.group().toLowerCase(Locale.ROOT));
        return LINKS + "/"
                + (DEVICE.matcher(name).matches()
                        ? "%" + HexFormat.of().withUpperCase().toHexDigits((byte) name.charAt(0)) + name.substring(1)
                        : name);
    }

    /** The inverse of {@link #folderOf}. It also reads the folder names of format 1, which have plain capitals. */
    static String annotatorOf(String layer) {
        return layer.equals(VERDICTS)
                ? PairRecord.VERDICT
                : URLDecoder.decode(
                        MARKED.matcher(layer.substring(LINKS.length() + 1))
                                .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT)),
                        UTF_8);
    }

    /** The record's data in each layer, by folder. Two values are equal when their stored lines would be. */
    static Map<String, Object> partsOf(PairRecord record) {
        Map<String, Object> parts = new HashMap<>();
        record.work().forEach((annotator, own) -> parts.put(folderOf(annotator), own));
        if (!record.suggested().isEmpty()) {
            parts.put(SUGGESTIONS, record.suggested());
        }
        if (!record.shares().entries().isEmpty()) {
            parts.put(SHARES, record.shares());
        }
        return parts;
    }

    /**
     * The record's lines in one layer. Each has the pair's key too, as two branches may have given its number to different
     * pairs.
     */
    static Stream<ObjectNode> lines(PairRecord record, String layer) {
        Supplier<ObjectNode> line = () -> JsonTrees.NODES
                .objectNode()
                .put("pair", record.id())
                .put("key", record.head().keys().first());
        return switch (layer) {
            case SUGGESTIONS ->
                record.suggested().isEmpty()
                        ? Stream.empty()
                        : Stream.of(line.get().put("links", record.suggested().toString()));
            case SHARES ->
                record.shares().entries().stream().map(each -> {
                    ObjectNode json = line.get();
                    each.value().forEach(json.putArray("with")::add);
                    return Json.withRevision(json, each.revision());
                });
            default ->
                record.workOf(annotatorOf(layer)).entries().stream()
                        .map(each -> Json.withRevision(AnnotationJson.write(line.get(), each), each.revision()));
        };
    }

    /** Returns the record with one line of this layer merged into it. */
    static PairRecord adding(PairRecord record, String layer, JsonNode json, Path file, int line) {
        Revision revision = Json.revision(json, "revision");
        if (layer.equals(SHARES)) {
            List<String> names = new ArrayList<>();
            json.path("with").forEach(name -> names.add(name.asText()));
            return RecordJoin.withShares(record, MultiValueRegister.of(List.copyOf(names), revision));
        }
        WorkVersion work = AnnotationJson.read(json, file, line);
        // Word ids are checked only if the text was never edited, since a word deleted in another copy leaves its links
        // behind.
        if (record.head() instanceof PairRecord.Parsed
                && record.head().text().seen().isNone()) {
            AnnotationJson.requireWords(work, record.text().pair());
        }
        return layer.equals(SUGGESTIONS)
                ? record.withSuggested(work.byId().links())
                : RecordJoin.withWork(record, annotatorOf(layer), MultiValueRegister.of(work, revision));
    }
}
