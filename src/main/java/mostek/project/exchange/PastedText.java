package mostek.project.exchange;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mostek.corpus.AlignedPair;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.formats.tables.PairTable;
import mostek.language.known.KnownLanguages;

/**
 * Typed or pasted text, paired sentence by sentence. Where both sides have equally many lines, each line is matched
 * with its fellow, and is split only if both have equally many sentences; otherwise all sentences are matched in order.
 *
 * @param rows a side is empty where the other has more sentences
 */
public record PastedText(List<PairTable.Row> rows) implements PairSource {

    /** Two columns copied from a spreadsheet may be given together as {@code source}. */
    public static PastedText of(String source, String target, Languages languages) {
        if (target.isBlank() && source.contains("\t")) {
            return new PastedText(
                    PairTable.read(TextLines.of(tr("the pasted text"), source), languages, warning -> {}));
        }
        List<List<String>> sources = paragraphs(source, languages.source());
        List<List<String>> targets = paragraphs(target, languages.target());
        List<PairTable.Row> rows = new ArrayList<>();
        if (sources.size() != targets.size()) {
            zip(
                    sources.stream().flatMap(List::stream).toList(),
                    targets.stream().flatMap(List::stream).toList(),
                    rows);
            return new PastedText(rows);
        }
        for (int i = 0; i < sources.size(); i++) {
            if (sources.get(i).size() == targets.get(i).size()) {
                zip(sources.get(i), targets.get(i), rows);
            } else {
                zip(List.of(String.join(" ", sources.get(i))), List.of(String.join(" ", targets.get(i))), rows);
            }
        }
        return new PastedText(rows);
    }

    private static List<List<String>> paragraphs(String text, String language) {
        return TextLines.clean(text)
                .lines()
                .map(KnownLanguages.of(language).tokenizer()::sentences)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static void zip(List<String> sources, List<String> targets, List<PairTable.Row> rows) {
        for (int i = 0; i < Math.max(sources.size(), targets.size()); i++) {
            rows.add(new PairTable.Row(
                    i < sources.size() ? sources.get(i) : "",
                    i < targets.size() ? targets.get(i) : "",
                    rows.size() + 1));
        }
    }

    /** The number of sentences that have no fellow. */
    public long unmatched() {
        return rows.stream()
                .filter(row -> row.source().isEmpty() || row.target().isEmpty())
                .count();
    }

    @Override
    public void read(Languages languages, Consumer<String> warnings, Consumer<AlignedPair> each) {
        if (unmatched() > 0) {
            throw new InputException(
                    name(), tr("one side has more sentences than the other"), tr("Put each sentence on its own line"));
        }
        rows.forEach(row -> each.accept(PairSource.tokenized(row, languages, name())));
    }

    @Override
    public String name() {
        return tr("the pasted text");
    }
}
