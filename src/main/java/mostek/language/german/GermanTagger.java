package mostek.language.german;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import mostek.language.Resources;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.postag.POSContextGenerator;
import opennlp.tools.postag.POSModel;

/** OpenNLP's German model, asked word by word. The parser weighs the alternatives, so OpenNLP's own beam would only cost time. */
final class GermanTagger {
    private final POSModel model;
    private final MaxentModel maxent;
    private final Queue<POSContextGenerator> idle = new ConcurrentLinkedQueue<>();

    GermanTagger() {
        try {
            model = new POSModel(Resources.url("/opennlp-de-ud-gsd-pos-1.3-2.5.4.bin"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        maxent = model.getArtifact("pos.model");
    }

    /** Universal parts of speech; a contraction such as "zum" is a preposition. */
    List<String> tag(List<String> words) {
        POSContextGenerator contexts = Objects.requireNonNullElseGet(
                idle.poll(), () -> model.getFactory().getPOSContextGenerator(0));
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
