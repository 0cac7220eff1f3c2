package mostek.project.contents;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.corpus.Tree;

/**
 * Something that was changed in two copies at once. All its states are kept until a person chooses one.
 *
 * @param choices the one in use first
 */
public record Conflict(int pair, String question, List<Choice> choices) {
    /** A state in words, and what choosing it makes of the record. */
    public record Choice(String text, Function<RecordChanges, PairRecord> result) {}

    /** It parses nothing that is not parsed yet. */
    public static List<Conflict> in(PairRecord record) {
        List<Conflict> found = new ArrayList<>();
        if (!record.isPresent()) {
            return found;
        }
        if (record.head() instanceof PairRecord.Parsed) {
            ofText(record).ifPresent(found::add);
        }
        record.work().forEach((name, own) -> {
            if (own.entries().size() > 1) {
                ofWork(record, name).ifPresent(found::add);
            }
        });
        return found;
    }

    private static Optional<Conflict> ofText(PairRecord record) {
        Optional<PairText> gone = record.head().text().values().stream()
                .filter(each -> !each.isPresent())
                .findFirst();
        if (gone.isPresent()) {
            return Optional.of(new Conflict(
                    record.id(),
                    tr("This pair was removed in one copy, and worked on in another."),
                    Stream.concat(
                                    record.texts().stream()
                                            .map(text -> new Choice(
                                                    record.texts().size() > 1
                                                            ? describe(text, record)
                                                            : tr("Keep the pair"),
                                                    changes -> changes.keeping(
                                                            record, text.with(PairText.Presence.PRESENT)))),
                                    Stream.of(new Choice(
                                            tr("Remove the pair"), changes -> changes.keeping(record, gone.get()))))
                            .toList()));
        }
        return Optional.of(record.texts())
                .filter(texts -> texts.size() > 1)
                .map(texts -> new Conflict(
                        record.id(),
                        tr("This pair was corrected differently in two copies."),
                        texts.stream()
                                .map(text ->
                                        new Choice(describe(text, record), changes -> changes.keeping(record, text)))
                                .toList()));
    }

    private static String describe(PairText text, PairRecord record) {
        Pair pair = text.pair();
        if (record.texts().stream().allMatch(text::hasWordsOf)) {
            return phrases(pair, Tree.ROOT);
        }
        return pair.source().text() + " – " + pair.target().text();
    }

    private static String phrases(Pair pair, int node) {
        Tree tree = pair.tree();
        return tree.firstWord(node) == tree.lastWord(node)
                ? pair.target().form(tree.firstWord(node)) + "/"
                        + tree.label(tree.parent(tree.wordNodes()[tree.firstWord(node)]))
                : tree.children(node).stream()
                        .map(child -> phrases(pair, child))
                        .collect(joining(" ", "[", "]"));
    }

    private static Optional<Conflict> ofWork(PairRecord record, String name) {
        Pair pair = record.text().pair();
        Set<Annotation> seen = new HashSet<>();
        List<Work> rivals = record.workOf(name).values().stream()
                .filter(each -> seen.add(each.on(pair)))
                .toList();
        return Optional.of(rivals)
                .filter(all -> all.size() > 1)
                .map(all -> new Conflict(
                        record.id(),
                        name.equals(PairRecord.VERDICT)
                                ? tr("Its disputed links were settled differently in two copies.")
                                : tr("There are two versions of the work of {0}.", name),
                        all.stream()
                                .map(work -> new Choice(
                                        describe(
                                                work.on(pair),
                                                all.stream()
                                                        .map(each -> each.on(pair))
                                                        .toList(),
                                                pair),
                                        changes -> changes.keeping(record, name, work)))
                                .toList()));
    }

    /** Only what sets it apart from the others. */
    private static String describe(Annotation work, List<Annotation> all, Pair pair) {
        if (work.equals(Annotation.NONE)) {
            return tr("No work at all");
        }
        String own = work.links().links().stream()
                .filter(link ->
                        !all.stream().allMatch(other -> other.links().links().contains(link)))
                .map(pair::describe)
                .collect(joining(", "));
        return Stream.of(
                        tr("{0} {0|link|links}", work.links().links().size())
                                + (own.isEmpty() ? "" : " (" + tr("with {0}", own) + ")"),
                        work.remarks(),
                        work.status() == Annotation.Status.DONE ? tr("Done") : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(" · "));
    }
}
