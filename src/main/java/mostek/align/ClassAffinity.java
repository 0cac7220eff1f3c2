package mostek.align;

/** How much likelier than chance two word classes are linked. The prior favours equal classes, and the corpus refines it. */
final class ClassAffinity {
    private static final float PRIOR = 20;

    private final float[][] links = new float[WordClass.COUNT][WordClass.COUNT];
    private final float[][] affinity = new float[WordClass.COUNT][WordClass.COUNT];

    ClassAffinity() {
        update();
    }

    private static float firstGuess(WordClass source, WordClass target) {
        if ((source == WordClass.PUNCTUATION) != (target == WordClass.PUNCTUATION)) {
            return 0.03f;
        }
        if (source == WordClass.UNTAGGED || target == WordClass.UNTAGGED) {
            return 1;
        }
        if (source == target || (source == WordClass.AUXILIARY && target == WordClass.VERB)) {
            return 7;
        }
        return source.isContent() == target.isContent() ? 0.5f : 0.15f;
    }

    float of(int sourceClass, int targetClass) {
        return affinity[sourceClass][targetClass];
    }

    void add(int sourceClass, int targetClass, float amount) {
        links[sourceClass][targetClass] += amount;
    }

    /** Recomputes the affinities from the counts that were added. */
    void update() {
        float[] sources = new float[WordClass.COUNT];
        float[] targets = new float[WordClass.COUNT];
        float total = 1;
        for (int i = 0; i < WordClass.COUNT; i++) {
            for (int j = 0; j < WordClass.COUNT; j++) {
                sources[i] += links[i][j];
                targets[j] += links[i][j];
                total += links[i][j];
            }
        }
        for (WordClass source : WordClass.values()) {
            for (WordClass target : WordClass.values()) {
                affinity[source.slot][target.slot] =
                        (Math.max(0, links[source.slot][target.slot]) + PRIOR * firstGuess(source, target))
                                / (sources[source.slot] * targets[target.slot] / total + PRIOR);
            }
        }
    }
}
