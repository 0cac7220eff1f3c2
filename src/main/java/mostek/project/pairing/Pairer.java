package mostek.project.pairing;

import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.align.sentences.Bead;
import mostek.align.sentences.SentenceAligner;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.language.Dictionary;
import mostek.project.Project;
import mostek.project.contents.Progress;

/** Pairs the sentences of a table, round the rows that a person has settled. */
public final class Pairer {

    /** So many suggested links count as one that a person drew. */
    private static final int SURE_LINK = 2;

    private final PairingTable table;
    private final SentenceAligner aligner;

    /** It learns now, which takes about a second for a thousand sentences. */
    public Pairer(PairingTable table, List<DictionaryEntry> dictionary, Progress progress) {
        this.table = table;
        aligner = new SentenceAligner(
                table.sources(),
                table.targets(),
                dictionary.stream(),
                fixed(table.held()),
                share -> progress.report(tr("Pairing the sentences"), share));
    }

    /** The built-in words of the languages; and of a project, its dictionaries and the words that its links join. */
    public static Stream<DictionaryEntry> wordsKnown(Languages languages, Optional<Project> project) {
        Dictionary dictionary = project.map(open -> open.supplements().dictionary())
                .orElseGet(() -> new Dictionary(languages, List.of(), true));
        Map<DictionaryEntry, Integer> linked = new HashMap<>();
        project.stream()
                .flatMap(open -> open.pairs().stream())
                .forEach(each -> each.usedLinks()
                        .links()
                        .forEach(link -> linked.merge(
                                new DictionaryEntry(
                                        each.pair().source().form(link.source()),
                                        each.pair().target().form(link.target())),
                                each.isAlignedByPerson() ? SURE_LINK : 1,
                                Integer::sum)));
        linked.entrySet()
                .removeIf(each -> each.getValue() < SURE_LINK
                        || each.getKey().source().length() < 4
                        || each.getKey().target().length() < 4);
        return Stream.concat(
                dictionary
                        .entries(any -> true)
                        .map(entry -> new DictionaryEntry(entry.spelled(), String.join(" ", entry.target()))),
                linked.keySet().stream());
    }

    boolean areRelated() {
        return aligner.areRelated();
    }

    private List<Bead> fixed(List<PairingTable.Row> held) {
        return Stream.concat(
                        held.stream().map(PairingTable.Row::bead),
                        table.borders().stream()
                                .filter(border ->
                                        held.stream().allMatch(row -> row.bead().fitsWith(border))))
                .sorted(Comparator.comparingInt(
                        bead -> bead.source() + bead.sourceEnd() + bead.target() + bead.targetEnd()))
                .toList();
    }

    public PairingTable around(List<PairingTable.Row> held) {
        Map<Bead, PairingTable.Row> own = held.stream().collect(Collectors.toMap(PairingTable.Row::bead, row -> row));
        return table.with(aligner.align(fixed(held)).stream()
                .map(bead -> own.getOrDefault(bead, new PairingTable.Row(bead, PairingTable.State.OPEN)))
                .toList());
    }
}
