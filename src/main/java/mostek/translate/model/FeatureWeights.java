package mostek.translate.model;

import static java.util.stream.Collectors.joining;
import static mostek.support.Regex.matches;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.language.text.Resources;

/** A weight for each feature. It is immutable. */
public final class FeatureWeights {
    private final float[] values;

    public FeatureWeights(float[] values) {
        this.values = values.clone();
    }

    public static FeatureWeights shipped() {
        return new FeatureWeights(new float[ScoreFeature.COUNT])
                .changedBy(TextLines.of("the default weights", Resources.text("/mostek/translate/default.weights")));
    }

    /** These weights, overridden by lines of a feature's name and a number. A feature that is not named keeps its weight. */
    public FeatureWeights changedBy(TextLines lines) {
        float[] changed = values.clone();
        for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
            List<String> fields = TokenizedText.split(line.get().replaceFirst("#.*", ""));
            if (!fields.isEmpty() && !ScoreFeature.RETIRED.contains(fields.get(0))) {
                ScoreFeature feature = Stream.of(ScoreFeature.values())
                        .filter(each -> each.label().equals(fields.get(0))
                                && fields.size() == 2
                                && matches(fields.get(1), "-?\\d{1,6}(\\.\\d+)?"))
                        .findFirst()
                        .orElseThrow(() -> lines.error(
                                "this is not the name of a feature and its weight",
                                "Correct the line, or delete the file to use the default weights"));
                changed[feature.index] = Float.parseFloat(fields.get(1));
            }
        }
        return new FeatureWeights(changed);
    }

    public float[] values() {
        return values.clone();
    }

    public float score(float[] features) {
        float sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * features[i];
        }
        return sum;
    }

    @Override
    public String toString() {
        return Stream.of(ScoreFeature.values())
                .map(feature -> String.format(Locale.ROOT, "%s %.3f\n", feature.label(), values[feature.index]))
                .collect(joining());
    }

    /** What each feature adds to a score. */
    public Map<ScoreFeature, Float> parts(float[] features) {
        Map<ScoreFeature, Float> parts = new EnumMap<>(ScoreFeature.class);
        Stream.of(ScoreFeature.values())
                .filter(feature -> features[feature.index] != 0)
                .forEach(feature -> parts.put(feature, features[feature.index] * values[feature.index]));
        return parts;
    }

    public float of(ScoreFeature feature) {
        return values[feature.index];
    }
}
