package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mostek.corpus.Annotation;
import mostek.project.contents.PairRecord;
import mostek.project.contents.PairText;
import mostek.project.contents.WorkVersion;

/**
 * Remembers, by the checksums of their files, which blocks need not be parsed when the project is next opened. Such a block
 * has all hundred pairs and no damage, and its word ids equal the positions, so its links can be read without the words.
 */
final class VerifiedBlocks {
    /** A project with fewer pairs is parsed so quickly that nothing is remembered. */
    static final int FEWEST_PAIRS = 1000;

    private static final String FILE = "verified-blocks";

    private VerifiedBlocks() {}

    /** A text that changes with any of these files, as they were last read or written. */
    static String line(ProjectFiles files, List<String> block) {
        return block.stream()
                .sorted()
                .map(file -> file + " " + files.checksumOf(file))
                .collect(joining(" "));
    }

    /** Reads the {@link #line lines} of the verified blocks from the cache. */
    static Set<String> recall(ProjectFiles files) {
        return files.cache.read(FILE, "").stream()
                .flatMap(bytes -> UTF_8.decode(bytes).toString().lines())
                .collect(toSet());
    }

    /** Writes the verified blocks to the cache. The pairs must be exactly those in the files, with no unsaved edit. */
    static void remember(ProjectFiles files, Collection<PairRecord> pairs) {
        if (pairs.size() < FEWEST_PAIRS) {
            return;
        }
        Map<String, List<String>> blocks =
                files.names().stream().collect(groupingBy(Shards::name, HashMap::new, toList()));
        Stream.concat(files.toRewrite().stream(), files.withStrayLines().stream())
                .forEach(file -> blocks.remove(Shards.name(file)));
        List<String> verified = new ArrayList<>();
        pairs.stream()
                .filter(VerifiedBlocks::needsNoParsing)
                .collect(groupingBy(pair -> Shards.block(pair.id()), counting()))
                .forEach((block, count) -> {
                    List<String> names = blocks.get(Shards.name(Shards.file(Shards.PAIRS, block)));
                    if (count == Shards.PAIRS_PER_FILE && names != null) {
                        verified.add(line(files, names));
                    }
                });
        files.cache.write(FILE, "", (String.join("\n", verified) + "\n").getBytes(UTF_8));
    }

    private static boolean needsNoParsing(PairRecord record) {
        if (record.head() instanceof PairRecord.Unparsed) {
            return true;
        }
        PairText text = record.text();
        return record.head().text().entries().size() == 1
                && text.isPresent()
                && text.pair().idsArePositions()
                && Stream.concat(
                                record.work().values().stream().flatMap(own -> own.values().stream()),
                                Stream.of(WorkVersion.of(Annotation.NONE.linking(
                                        record.suggested().links()))))
                        .allMatch(work -> work.byPosition(text.pair()).equals(work.byId()));
    }
}
