package mostek.language.german;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import mostek.language.text.Resources;
import opennlp.tools.ml.model.BinaryFileDataReader;
import opennlp.tools.ml.model.GenericModelReader;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.postag.ConfigurablePOSContextGenerator;
import opennlp.tools.postag.POSContextGenerator;
import opennlp.tools.util.featuregen.AggregatedFeatureGenerator;
import opennlp.tools.util.featuregen.OutcomePriorFeatureGenerator;
import opennlp.tools.util.featuregen.PosTaggerFeatureGenerator;
import opennlp.tools.util.featuregen.PrefixFeatureGenerator;
import opennlp.tools.util.featuregen.SentenceFeatureGenerator;
import opennlp.tools.util.featuregen.SuffixFeatureGenerator;
import opennlp.tools.util.featuregen.TokenClassFeatureGenerator;
import opennlp.tools.util.featuregen.TokenFeatureGenerator;
import opennlp.tools.util.featuregen.WindowFeatureGenerator;

/** Tags greedily with OpenNLP's German model. The parser weighs the alternatives, so OpenNLP's beam would only cost time. */
final class GermanTagger {

    private final MaxentModel maxent;
    private final Queue<POSContextGenerator> idle = new ConcurrentLinkedQueue<>();

    GermanTagger() {
        // OpenNLP's POSModel would also parse XML to find the features below, which takes longer than all the rest.
        try (ZipInputStream zip = new ZipInputStream(
                Resources.url("/opennlp-de-ud-gsd-pos-1.3-2.5.4.bin").openStream())) {
            ZipEntry entry = zip.getNextEntry();
            while (!entry.getName().equals("pos.model")) {
                entry = zip.getNextEntry();
            }
            maxent = new GenericModelReader(
                            new BinaryFileDataReader(new DataInputStream(new ByteArrayInputStream(zip.readAllBytes()))))
                    .getModel();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The features that the model was trained with. */
    private static POSContextGenerator contexts() {
        return new ConfigurablePOSContextGenerator(
                0,
                new AggregatedFeatureGenerator(
                        new OutcomePriorFeatureGenerator(),
                        new SuffixFeatureGenerator(),
                        new PrefixFeatureGenerator(),
                        new WindowFeatureGenerator(new TokenFeatureGenerator(), 2, 2),
                        new WindowFeatureGenerator(new SentenceFeatureGenerator(true, false), 2, 2),
                        new TokenClassFeatureGenerator(true),
                        new PosTaggerFeatureGenerator()));
    }

    /** Returns each word's universal part of speech. A contraction such as "zum" counts as a preposition. */
    List<String> tag(List<String> words) {
        POSContextGenerator contexts = Objects.requireNonNullElseGet(idle.poll(), GermanTagger::contexts);
        String[] forms = words.toArray(String[]::new);
        String[] tags = new String[forms.length];
        for (int i = 0; i < forms.length; i++) {
            tags[i] = maxent.getBestOutcome(maxent.eval(contexts.getContext(i, forms, Arrays.copyOf(tags, i), null)));
        }
        idle.add(contexts);
        return Arrays.stream(tags)
                .map(tag -> tag.equals("ADP+DET") ? "ADP" : tag)
                .toList();
    }
}
