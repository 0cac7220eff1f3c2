package mostek.project.contents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.corpus.Tree;

/**
 * Something that was changed differently in two copies of a project. All its versions are kept until a person chooses one.
 *
 * @param subject what the conflict is about, such as "pair 7"
 * @param choices the competing versions, beginning with the one in use
 */
public record Conflict(String subject, String question, List<Choice> choices) {
    /** One version: its description for the user, its author if known, and a function that makes the edit to keep it. */
    public record Choice(String text, Signature signature, Function<RecordChanges, Edit> edit) {}

    /** The id of a choice on the command line. It stays the same as long as the conflict does. */
    public String idOf(Choice choice) {
        return UUID.nameUUIDFromBytes((subject + question + choice.text + choices.indexOf(choice)).getBytes(UTF_8))
                .toString()
                .substring(0, 8);
    }

    private static Conflict ofPair(PairRecord record, String question, List<Choice> choices) {
        return new Conflict(tr("pair {0}", String.valueOf(record.id())), question, choices);
    }

    private static Choice choice(PairRecord record, String text, Function<RecordChanges, PairRecord> result) {
        return new Choice(
                text,
                Signature.NONE,
                changes -> Edit.of(
                        tr("the choice in pair {0}", record.id()), List.of(record), List.of(result.apply(changes))));
    }

    /** Finds the conflicts in a pair. An unparsed pair has none in its text, so it stays unparsed unless its links conflict. */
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
            return Optional.of(ofPair(
                    record,
                    tr("This pair was removed in one copy, and worked on in another."),
                    Stream.concat(
                                    record.texts().stream()
                                            .map(text -> choice(
                                                    record,
                                                    record.texts().size() > 1
                                                            ? describe(text, record)
                                                            : tr("Keep the pair"),
                                                    changes -> changes.keeping(
                                                            record, text.with(PairText.Presence.PRESENT)))),
                                    Stream.of(choice(
                                            record,
                                            tr("Remove the pair"),
                                            changes -> changes.keeping(record, gone.get()))))
                            .toList()));
        }
        return Optional.of(record.texts())
                .filter(texts -> texts.size() > 1)
                .map(texts -> ofPair(
                        record,
                        tr("This pair was corrected differently in two copies."),
                        texts.stream()
                                .map(text -> choice(
                                        record, describe(text, record), changes -> changes.keeping(record, text)))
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
        List<WorkVersion> rivals = record.workOf(name).values().stream()
                .filter(each -> seen.add(each.byPosition(pair)))
                .toList();
        return Optional.of(rivals)
                .filter(all -> all.size() > 1)
                .map(all -> ofPair(
                        record,
                        name.equals(PairRecord.VERDICT)
                                ? tr("Its disputed links were settled differently in two copies.")
                                : tr("There are two versions of the work of {0}.", name),
                        all.stream()
                                .map(work -> choice(
                                        record,
                                        describe(
                                                work.byPosition(pair),
                                                all.stream()
                                                        .map(each -> each.byPosition(pair))
                                                        .toList(),
                                                pair),
                                        changes -> changes.keeping(record, name, work)))
                                .toList()));
    }

    /** Describes one version of the work. Of its links, only those are named that some other version lacks. */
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
