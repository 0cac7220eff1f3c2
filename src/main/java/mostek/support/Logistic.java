package mostek.support;

/** The prediction of a logistic regression. It scores suggested links and the doubt about a translated word. */
public final class Logistic {
    private Logistic() {}

    public static float probability(float[] weights, float[] features) {
        float sum = 0;
        for (int i = 0; i < features.length; i++) {
            sum += weights[i] * features[i];
        }
        return (float) (1 / (1 + Math.exp(-sum)));
    }
}
