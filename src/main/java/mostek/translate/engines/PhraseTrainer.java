package mostek.translate.engines;

import java.util.List;
import mostek.translate.LineTranslator;
import mostek.translate.phrases.ChunkedSentence;
import mostek.translate.phrases.PhraseTranslator;
import mostek.translate.phrases.PhrasingModel;
import mostek.translate.steps.TrainingData;
import org.jspecify.annotations.Nullable;

/** Keeps the phrasing model between trainings, as a decision on a rule changes no phrase. */
final class PhraseTrainer implements Engine.Trainer {
    private List<ChunkedSentence> corpus = List.of();
    private @Nullable PhrasingModel phrasing;

    @Override
    public LineTranslator train(Engine.Material material) {
        TrainingData data = material.data().get();
        List<ChunkedSentence> now = ChunkedSentence.projected(data);
        if (phrasing == null || !now.equals(corpus)) {
            phrasing = new PhrasingModel(now, PhrasingModel.Features.DEFAULT);
            corpus = now;
        }
        return new PhraseTranslator(data, corpus, phrasing);
    }
}
