package mostek.project.pairing;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.align.sentences.Bead;
import mostek.align.sentences.DocumentSentence;
import mostek.align.sentences.SentenceAligner;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.language.Dictionary;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.support.Derived;

/** Aligns the sentences of a table, around the rows that a person has settled. */
public final class TablePairer {

    /** Two words count as translations if this many suggested links, or one drawn link, join them. */
    private static final int SURE_LINK = 2;

    /** Moved chapters are sought in several rounds, since neighbouring ones are found only one after another. */
    private static final int MOST_ROUNDS = 4;

    /** The highest confidence of a row with a broken sentence. It is below that of a sure pair. */
    private static final double FLAWED = 0.4;

    private final Supplier<List<Bead>> unsettled;
    private final PairingTable table;
    private final SentenceAligner aligner;

    /** Trains the sentence aligner, which takes about a second for a thousand sentences. */
    public TablePairer(PairingTable table, List<DictionaryEntry> dictionary, Progress progress) {
        this.table = table;
        aligner = new SentenceAligner(
                table.sources(),
                table.targets(),
                dictionary.stream(),
                fixed(table.settledRows()),
                share -> progress.report(tr("Pairing the sentences"), share));
        unsettled = Derived.once(() -> aligner.align(fixed(List.of())));
    }

    /** The word translations that help the alignment: the built-in dictionary, and a project's dictionaries and linked words. */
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

    /** Makes the pairer for a new table, and first moves each displaced chapter of the translation beside its source. */
    static TablePairer withChaptersInOrder(PairingTable table, List<DictionaryEntry> dictionary, Progress progress) {
        TablePairer pairer = new TablePairer(table, dictionary, progress);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<DocumentSentence> targets = pairer.table.targets();
            List<DocumentSentence> ordered =
                    pairer.aligner.targetOrder(pairer.unsettled.get(), table.borders()).stream()
                            .map(targets::get)
                            .toList();
            if (ordered.equals(targets)) {
                break;
            }
            pairer = new TablePairer(table.withTexts(table.sources(), ordered), dictionary, progress);
        }
        return pairer;
    }

    boolean areRelated() {
        return aligner.areRelated();
    }

    private List<Bead> fixed(List<PairingTable.PairedSentences> held) {
        return Stream.concat(
                        held.stream().map(PairingTable.PairedSentences::bead),
                        table.borders().stream()
                                .filter(border ->
                                        held.stream().allMatch(row -> row.bead().fitsWith(border))))
                .sorted(Comparator.comparingInt(
                        bead -> bead.source() + bead.sourceEnd() + bead.target() + bead.targetEnd()))
                .toList();
    }

    public PairingTable around(List<PairingTable.PairedSentences> held) {
        Map<Bead, PairingTable.PairedSentences> own =
                held.stream().collect(Collectors.toMap(PairingTable.PairedSentences::bead, row -> row));
        return table.with((held.isEmpty() ? unsettled.get() : aligner.align(fixed(held)))
                .stream()
                        .map(bead -> own.getOrDefault(
                                bead, new PairingTable.PairedSentences(doubtedIfFlawed(bead), PairingTable.State.OPEN)))
                        .toList());
    }

    /** Lowers the confidence of a row with a sentence fragment, which aligns well enough but would teach false rules. */
    private Bead doubtedIfFlawed(Bead bead) {
        if (!bead.isPair()) {
            return bead;
        }
        List<DocumentSentence> sources = table.sources().subList(bead.source(), bead.sourceEnd());
        List<DocumentSentence> targets = table.targets().subList(bead.target(), bead.targetEnd());
        List<DocumentSentence> ends = List.of(sources.get(sources.size() - 1), targets.get(targets.size() - 1));
        boolean isFlawed = Stream.of(sources, targets)
                        .flatMap(List::stream)
                        .anyMatch(unit -> unit.flaw() == DocumentSentence.Flaw.FRAGMENT
                                || unit.flaw() == DocumentSentence.Flaw.FOREIGN)
                || (ends.stream().anyMatch(unit -> unit.flaw() == DocumentSentence.Flaw.UNENDED)
                        && ends.stream().anyMatch(unit -> matches(unit.text(), ".*\\p{L}{4}[.!?]")));
        return isFlawed
                ? new Bead(
                        bead.source(),
                        bead.sourceEnd(),
                        bead.target(),
                        bead.targetEnd(),
                        Math.min(FLAWED, bead.confidence()))
                : bead;
    }
}
