package mostek.project.pairing;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mostek.align.sentences.Bead;
import mostek.align.sentences.DocumentSentence;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.documents.layout.LineUnwrapper;
import mostek.formats.TextLines;
import mostek.formats.tables.PairTable;
import mostek.language.known.KnownLanguages;
import mostek.project.contents.Progress;

/** Pairs typed or pasted text. */
public final class PastedText {
    private PastedText() {}

    /** Pairs the sentences of two texts. Two columns copied from a spreadsheet may be given together as {@code source}. */
    public static PairingTable of(
            String source, String target, Languages languages, Supplier<List<DictionaryEntry>> words) {
        String name = tr("the pasted text");
        if (target.isBlank() && source.contains("\t")) {
            List<PairTable.RawPair> rows = PairTable.read(TextLines.of(name, source), languages, warning -> {});
            return new PairingTable(
                    name,
                    rows.stream()
                            .map(row -> new DocumentSentence(row.source(), true))
                            .toList(),
                    rows.stream()
                            .map(row -> new DocumentSentence(row.target(), true))
                            .toList(),
                    List.of(),
                    0,
                    IntStream.range(0, rows.size())
                            .mapToObj(at -> new PairingTable.PairedSentences(
                                    new Bead(at, at + 1, at, at + 1, 1), PairingTable.State.CONFIRMED))
                            .toList());
        }
        List<DocumentSentence> sources = unitsOf(source, languages.source());
        List<DocumentSentence> targets = unitsOf(target, languages.target());
        // If each side has just one sentence, the person clearly means them as a pair.
        List<PairingTable.PairedSentences> held = sources.size() == 1 && targets.size() == 1
                ? List.of(new PairingTable.PairedSentences(new Bead(0, 1, 0, 1, 1), PairingTable.State.CONFIRMED))
                : List.of();
        return new TablePairer(
                        new PairingTable(name, sources, targets, List.of(), 0, held), words.get(), Progress.SILENT)
                .around(held);
    }

    private static List<DocumentSentence> unitsOf(String text, String language) {
        return new MonolingualText(KnownLanguages.of(language))
                .sentencesOf(
                        LineUnwrapper.paragraphs(text).stream()
                                .map(TextLines::clean)
                                .toList(),
                        false);
    }
}
