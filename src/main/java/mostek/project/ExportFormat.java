package mostek.project;

import static mostek.corpus.Texts.tr;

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
    SOURCE("txt"),
    TARGET("txt"),
    PHARAOH("links"),
    PENN("penn"),
    CONLLU("conllu"),
    SOURCE_CONLLU("conllu");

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
        };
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
