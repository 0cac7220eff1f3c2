package mostek.project;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import mostek.corpus.Pair;
import mostek.formats.ConlluWriter;
import mostek.formats.PennWriter;
import mostek.formats.TokenizedText;

/** The ways to write a project's pairs out. Every format has one entry for each pair, in order. */
public enum ExportFormat {
    SOURCE("Source words", "txt"),
    TARGET("Target words", "txt"),
    PHARAOH("Links (Pharaoh)", "links"),
    PENN("Target trees (Penn brackets)", "penn"),
    CONLLU("Target sentences (CoNLL-U)", "conllu"),
    SOURCE_CONLLU("Source sentences (CoNLL-U)", "conllu");

    private final String title;
    private final String extension;

    ExportFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Writes one annotator's links as drawn, or else those that extraction uses. */
    public void write(Project project, Optional<String> annotator, Writer out) throws IOException {
        for (AnnotatedPair each : project.pairs()) {
            Pair pair = each.pair();
            out.write(
                    switch (this) {
                        case SOURCE -> TokenizedText.format(pair.source()) + "\n";
                        case TARGET -> TokenizedText.format(pair.target()) + "\n";
                        case PHARAOH -> annotator.map(each::linksOf).orElseGet(each::usedLinks) + "\n";
                        case PENN -> PennWriter.format(pair.tree(), pair.target()) + "\n";
                        case CONLLU -> ConlluWriter.format(pair.id(), pair.target());
                        case SOURCE_CONLLU -> ConlluWriter.format(pair.id(), pair.source());
                    });
        }
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
