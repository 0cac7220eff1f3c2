package mostek.project.exchange;

import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.formats.ConlluWriter;
import mostek.formats.InputException;
import mostek.formats.PennWriter;
import mostek.formats.TigerWriter;
import mostek.formats.TokenizedText;
import mostek.formats.links.Naacl;
import mostek.formats.tables.DelimitedText;
import mostek.formats.tables.PairTable;
import mostek.formats.tables.Tbx;
import mostek.formats.tables.Tmx;
import mostek.language.Arpa;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.PairRecord;
import mostek.project.glossary.GlossaryFile;
import mostek.rules.MosesRules;
import mostek.rules.MosesTable;

/** The ways to write a project's pairs, terms, rules and language model out. */
public enum ExportFormat {
    SOURCE("txt"),
    TARGET("txt"),
    PHARAOH("links"),
    PENN("penn"),
    CONLLU("conllu"),
    SOURCE_CONLLU("conllu"),
    TIGER("xml"),
    NAACL("links"),
    TMX("tmx"),
    CSV("csv"),
    GLOSSARY("tsv"),
    TBX("tbx"),
    MOSES("txt"),
    ARPA("arpa");

    private final String extension;

    ExportFormat(String extension) {

        this.extension = extension;
    }

    public String title() {
        return switch (this) {
            case SOURCE -> tr("Source words");
            case TARGET -> tr("Target words");
            case PHARAOH -> tr("Links (Pharaoh)");
            case PENN -> tr("Target trees (Penn brackets)");
            case CONLLU -> tr("Target sentences (CoNLL-U)");
            case SOURCE_CONLLU -> tr("Source sentences (CoNLL-U)");
            case TIGER -> tr("Target trees (TIGER-XML)");
            case NAACL -> tr("Links (NAACL)");
            case TMX -> tr("Pairs (TMX)");
            case CSV -> tr("Pairs (CSV)");
            case GLOSSARY -> tr("Glossary (two columns)");
            case TBX -> tr("Glossary (TBX)");
            case MOSES -> tr("Rule table (Moses)");
            case ARPA -> tr("Language model (ARPA)");
        };
    }

    public String extension() {
        return extension;
    }

    /** Writes one annotator's links as drawn, or else those that extraction uses. */
    public void write(Project project, Optional<String> annotator, Writer out) throws IOException {
        List<AnnotatedPair> all = List.copyOf(project.pairs());
        List<Pair> pairs = all.stream().map(AnnotatedPair::pair).toList();
        IntFunction<Alignment> links = i -> annotator.map(all.get(i)::linksOf).orElseGet(all.get(i)::usedLinks);
        switch (this) {
            case SOURCE ->
                each(pairs, out, i -> TokenizedText.format(pairs.get(i).source()) + "\n");
            case TARGET ->
                each(pairs, out, i -> TokenizedText.format(pairs.get(i).target()) + "\n");
            case PHARAOH -> each(pairs, out, i -> links.apply(i) + "\n");
            case NAACL -> each(pairs, out, i -> Naacl.format(i + 1, links.apply(i)));
            case PENN ->
                each(
                        pairs,
                        out,
                        i -> PennWriter.format(pairs.get(i).tree(), pairs.get(i).target()) + "\n");
            case CONLLU ->
                each(
                        pairs,
                        out,
                        i -> ConlluWriter.format(pairs.get(i).id(), pairs.get(i).target()));
            case SOURCE_CONLLU ->
                each(
                        pairs,
                        out,
                        i -> ConlluWriter.format(pairs.get(i).id(), pairs.get(i).source()));
            case TIGER -> TigerWriter.write(out, pairs);
            case TMX -> Tmx.write(out, project.info().languages(), withColumns(project));
            case CSV -> DelimitedText.writeCsv(out, project.info().languages(), withColumns(project));
            case GLOSSARY -> DelimitedText.writeTerms(out, project.info().languages(), terms(project));
            case TBX -> Tbx.write(out, project.info().languages(), terms(project));
            case MOSES -> {
                MosesTable table = new MosesTable(project.items().reviews());
                all.forEach(pair -> pair.phraseRules().forEach(table::add));
                table.addWritten();
                table.writeTo(out);
            }
            case ARPA -> languageModel(project, pairs).writeTo(out);
        }
    }

    private static List<PairTable.RawPair> terms(Project project) {
        return GlossaryFile.rowsOf(project.items(), project.info().languages());
    }

    private static List<AlignedPair> withColumns(Project project) {
        return project.records().stream()
                .filter(PairRecord::isPresent)
                .map(PairRecord::text)
                .map(text -> new AlignedPair(text.pair(), Alignment.EMPTY, text.columns()))
                .toList();
    }

    private static Arpa languageModel(Project project, List<Pair> pairs) {
        List<List<String>> sentences = Stream.concat(
                        pairs.stream().map(Pair::target), project.supplements().text().stream())
                .map(sentence ->
                        sentence.forms().stream().map(MosesRules::escape).toList())
                .toList();
        if (sentences.isEmpty()) {
            throw new InputException(
                    project.folder(),
                    tr("there is no text to make a language model of"),
                    tr("Import some pairs first"));
        }
        return new Arpa(sentences);
    }

    private static void each(List<Pair> pairs, Writer out, IntFunction<String> entry) throws IOException {
        for (int i = 0; i < pairs.size(); i++) {
            out.write(entry.apply(i));
        }
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
