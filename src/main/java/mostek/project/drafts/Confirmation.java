package mostek.project.drafts;

import static mostek.corpus.Texts.tr;

import java.util.List;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.exchange.Importer;
import mostek.project.exchange.PairSource;
import mostek.project.glossary.Glossary;
import mostek.project.learning.Learning;
import mostek.project.store.ImportStamp;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.line.InputLine;

/**
 * What confirming a row has taught the project.
 *
 * @param pair the number of the pair that holds the row
 */
public record Confirmation(int pair, List<Glossary.Term> terms) {
    /** Adds the pair with suggested links, unless the project has it, and any term that was corrected. */
    public static Confirmation of(Learning learning, String source, String target, ImportStamp batch) {
        Project project = learning.project();
        FullTranslator translator = learning.translators().full();
        Pair pair = parsed(learning, source, target);
        InputLine line = translator.read(pair.source().text());
        List<Glossary.Term> terms = line.size() > translator.longestSegment()
                        || translator
                                .bestText(pair.source().text())
                                .equals(pair.target().text())
                ? List.of()
                : new CorrectedTerms(
                                translator.decode(line),
                                pair.target(),
                                translator.setup().model())
                        .terms();
        int number = add(learning, pair, batch);
        if (!terms.isEmpty()) {
            project.edit(Glossary.adding(project.items(), terms, learning.languages()));
        }
        return new Confirmation(number, terms);
    }

    /** Adds the pair as {@link #of} does, but derives no terms. Returns the pair's number. */
    public static int addPair(Learning learning, String source, String target, ImportStamp batch) {
        return add(learning, parsed(learning, source, target), batch);
    }

    public static Pair parsed(Learning learning, String source, String target) {
        AlignedPair typed = PairSource.tokenized(
                new PairTable.RawPair(DocumentRow.withoutTags(source), DocumentRow.withoutTags(target), 1),
                learning.project().info().languages(),
                tr("Sentence"));
        return learning.parsers().latest().complete(typed.pair());
    }

    private static int add(Learning learning, Pair pair, ImportStamp batch) {
        Project project = learning.project();
        new Importer(List.of(new AlignedPair(pair, Alignment.EMPTY)), Importer.Options.DEFAULT)
                .into(project, List.of(learning.suggestions().forNextPair(pair)), batch);
        return project.pairs().stream()
                .map(AnnotatedPair::pair)
                .filter(each -> each.source().size() == pair.source().size()
                        && each.source().forms().equals(pair.source().forms())
                        && each.target().forms().equals(pair.target().forms()))
                .mapToInt(Pair::id)
                .max()
                .orElse(0);
    }
}
