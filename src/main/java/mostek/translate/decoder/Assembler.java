package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.language.synthesis.Concord;
import mostek.language.synthesis.Joint;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.Option;
import mostek.translate.model.Feature;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.Match;
import mostek.translate.model.Model;
import mostek.translate.model.Part;
import mostek.translate.model.TargetModel;

/** Merges a rule with the fillers of its slots: lays out the words, makes them agree, and scores the result. */
final class Assembler {
    private final FeatureWeights weights;
    private final Optional<TargetModel.Scorer> languageModel;
    private final Optional<Concord> agreement;
    private final List<SourceWord> sentence;
    private final Optional<Expectation> expected;

    Assembler(DecoderSetup setup, List<SourceWord> sentence, Optional<Expectation> expected) {
        this.expected = expected;
        Model model = setup.model();
        weights = setup.weights();
        this.sentence = sentence;
        languageModel = Optional.of(model.text().scorer()).filter(scorer -> setup.uses(Part.LANGUAGE_MODEL));
        agreement = model.languages()
                .target()
                .concord(sentence, setup.uses(Part.SYNTHESIS))
                .filter(found -> setup.uses(Part.AGREEMENT));
    }

    List<Option> bestFirst(List<Option> options) {
        List<Map.Entry<Option, Float>> ranked = new ArrayList<>(options.size());
        for (Option option : options) {
            ranked.add(Map.entry(option, -estimate(option)));
        }
        ranked.sort(Map.Entry.comparingByValue());
        List<Option> best = new ArrayList<>(ranked.size());
        ranked.forEach(each -> best.add(each.getKey()));
        return best;
    }

    /** A rule's score before its slots are filled. */
    private float estimate(Option option) {
        float[] features = option.features().clone();
        if (languageModel.isPresent()) {
            languageModel.get().score(Option.withoutGaps(option.words()), false, false, features);
        }
        return weights.score(features);
    }

    /** Each way to make the step, of which the first changes no word. With no rule, the parts open the sentence. */
    List<Hypothesis> assemble(Match.Stretch stretch, String label, Hypothesis.Step step) {
        Option option = step.option();
        float[] features =
                option == null ? new float[Feature.COUNT] : option.features().clone();
        int size = option == null ? 0 : option.words().length - step.parts().size();
        for (Hypothesis part : step.parts()) {
            size += part.words.length;
            for (int i = 0; i < features.length; i++) {
                features[i] += part.features[i];
            }
        }
        Word[] words = new Word[size];
        int[] origins = new int[size];
        int[] seams = layOut(step, words, origins);
        if (expected.isPresent() && !expected.get().allows(words, option == null)) {
            return List.of();
        }
        List<Hypothesis> found = new ArrayList<>(2);
        List<Joint> joints = join(words, origins, seams);
        for (Joint joint : joints) {
            float[] own = joints.size() == 1 ? features : features.clone();
            for (int i = 0; joint.repair() != null && i < size; i++) {
                own[Feature.INFLECTED.slot] += words[i].form.equals(joint.words()[i].form) ? 0 : 1;
            }
            own[Feature.CLASHES.slot] += (joint.clash() == null ? 0 : 1) + stutters(joint.words(), origins, seams);
            own[Feature.DOUBTS.slot] += joint.doubts();
            if (languageModel.isPresent()) {
                languageModel
                        .get()
                        .score(joint.words(), option == null, option == null && stretch.end() == sentence.size(), own);
            }
            found.add(new Hypothesis(stretch, label, step, joint, words, origins, own, weights.score(own)));
        }
        return found;
    }

    /** Two parts may each bring the same word to their seam, as one that is unlinked between them. The source must then repeat it too. */
    private int stutters(Word[] words, int[] origins, int[] seams) {
        int count = 0;
        for (int i = 0; i + 1 < seams.length; i++) {
            int at = seams[i];
            if (words[at].form.equals(words[at - 1].form) && !isRepeated(origins[at - 1], origins[at])) {
                count++;
            }
        }
        return count;
    }

    private boolean isRepeated(int one, int other) {
        return one >= 0
                && other >= 0
                && one != other
                && sentence.get(one).form().equals(sentence.get(other).form());
    }

    /** Fills in the words, and gives the places where two parts meet, followed by the end. */
    private static int[] layOut(Hypothesis.Step step, Word[] words, int[] origins) {
        Option option = step.option();
        int[] seams = new int[2 * step.parts().size() + 1];
        int count = 0;
        int at = 0;
        boolean afterPart = false;
        for (int i = 0; i < (option == null ? step.parts().size() : option.words().length); i++) {
            Word word = option == null ? null : option.words()[i];
            int origin = option == null ? i : option.origins()[i];
            if ((word == null || afterPart) && at > 0 && at < words.length && (count == 0 || seams[count - 1] < at)) {
                seams[count++] = at;
            }
            afterPart = word == null;
            if (word == null) {
                Hypothesis part = step.parts().get(origin);
                System.arraycopy(part.words, 0, words, at, part.words.length);
                System.arraycopy(part.origins, 0, origins, at, part.words.length);
                at += part.words.length;
            } else {
                origins[at] = origin;
                words[at++] = word;
            }
        }
        seams[count] = words.length;
        return Arrays.copyOf(seams, count + 1);
    }

    private List<Joint> join(Word[] words, int[] origins, int[] seams) {
        List<Joint> joints = List.of(Joint.of(words));
        for (int i = 0; agreement.isPresent() && i + 1 < seams.length; i++) {
            List<Joint> next = new ArrayList<>();
            for (Joint joint : joints) {
                next.addAll(agreement.get().join(joint, origins, seams[i], seams[i + 1]));
            }
            joints = next;
        }
        return joints;
    }
}
