package mostek.translate.decoder;

import java.util.List;
import java.util.stream.Stream;
import mostek.language.synthesis.Joint;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.Option;
import mostek.translate.model.Match;
import org.jspecify.annotations.Nullable;

/** One translation of a stretch of the sentence, with its words as they now stand and the parts of its score. */
final class Hypothesis {
    final int start;
    final int end;
    final String label;
    final Word[] words;
    /** For each word, the position of the source word that it translates, or -1. */
    final int[] origins;

    final float[] features;
    final float score;
    final Step step;
    /** How its words came out of being joined. */
    final Joint joint;
    /** The words before that. */
    final Word[] given;

    /**
     * How a hypothesis is made.
     *
     * @param option none where parts only follow each other
     * @param anchor the run that found the rule, if it came from the pairs
     * @param parts the fillers of the slots, in source order
     */
    record Step(@Nullable Option option, @Nullable Match anchor, List<Hypothesis> parts) {
        /** Beside a left-out word, a part keeps its own label. */
        String label() {
            boolean joins = option != null && option.input().size() == 2 && parts.size() == 2;
            return option == null
                    ? ""
                    : joins && parts.get(0).words.length == 0
                            ? parts.get(1).label
                            : joins && parts.get(1).words.length == 0 ? parts.get(0).label : option.label();
        }
    }

    Hypothesis(
            Match.Stretch stretch,
            String label,
            Step step,
            Joint joint,
            Word[] given,
            int[] origins,
            float[] features,
            float score) {
        start = stretch.start();
        end = stretch.end();
        this.label = label;
        this.step = step;
        this.joint = joint;
        this.given = given;
        this.origins = origins;
        this.features = features;
        this.score = score;
        words = joint.words();
    }

    /** The same for two hypotheses with the same words from the given one on, in the same readings. */
    long signature(int from) {
        long hash = label.hashCode();
        for (int i = Math.max(0, from); i < words.length; i++) {
            hash = (hash + words[i].id) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    List<String> forms() {
        return Stream.of(words).map(word -> word.form).toList();
    }

    String text() {
        return String.join(" ", forms());
    }

    /** This hypothesis and all below it, parts first. */
    Stream<Hypothesis> bottomUp() {
        return Stream.concat(step.parts().stream().flatMap(Hypothesis::bottomUp), Stream.of(this));
    }
}
