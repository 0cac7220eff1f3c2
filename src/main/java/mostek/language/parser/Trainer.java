package mostek.language.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.morphology.Morphology;
import mostek.language.text.Capitals;

/**
 * Learns weights from trees. Each sentence is parsed twice: steered towards its gold tree, and slightly away from it.
 * The weights then move towards the first parse, by AdaGrad on the hinge loss, and are averaged over all steps. The
 * first parse replaces the gold tree itself, which may lack relations or be one that the grammar cannot build.
 */
final class Trainer {
    private static final float TOWARDS = 100;
    private static final float AWAY = -1;
    private static final int BATCH = 8;

    private final Morphology morphology;
    private final Grammar grammar;
    private final RuleSet.Sink observer;
    private final Weights weights;
    private final Weights squares = new Weights();
    /** The sum of each update times its step number, from which the averaged weights are computed at the end. */
    private final Weights weighted = new Weights();

    private int step;

    /** The number of epochs, and the learning rates for general rules and for rules by lemma or form. */
    record Plan(int rounds, float rate, float lexicalRate) {
        /**
         * A few corrected trees get many epochs and a high lexical rate, so that they stick but mostly affect their own
         * words.
         */
        static Plan adapting(int trees) {
            return trees < 200 ? new Plan(12, 0.02f, 0.4f) : new Plan(3, 0.05f, 0.15f);
        }
    }

    /** Makes a trainer. {@code observer} receives every weight of both parses of a sentence, perhaps on several threads. */
    Trainer(Morphology morphology, Grammar grammar, Weights start, RuleSet.Sink observer) {
        this.morphology = morphology;
        this.grammar = grammar;
        this.observer = observer;
        weights = start.copy();
    }

    Weights train(List<Sentence> trees, Plan plan, DoubleConsumer progress) {
        List<Sentence> order = new ArrayList<>(trees);
        order.removeIf(tree -> tree.dependencies().isEmpty() || tree.size() > Parser.LONGEST_STRETCH);
        Random random = new Random(1);
        for (int round = 0; round < plan.rounds(); round++) {
            Collections.shuffle(order, random);
            for (int start = 0; start < order.size(); start += BATCH) {
                progress.accept((round + start / (double) order.size()) / plan.rounds());
                // A batch is parsed on all cores and applied in order, so the result is the same on any machine.
                order.subList(start, Math.min(order.size(), start + BATCH)).parallelStream()
                        .map(this::gradient)
                        .toList()
                        .forEach(gradient -> {
                            update(gradient.general(), plan.rate());
                            update(gradient.lexical(), plan.lexicalRate());
                            step++;
                        });
            }
        }
        Weights average = weights.copy();
        weighted.forEach((key, sum) -> average.add(key, -sum / step));
        return average;
    }

    private record Gradient(Weights general, Weights lexical) {}

    private Gradient gradient(Sentence tree) {
        SurfaceFeatures surface =
                new SurfaceFeatures(tree.forms(), morphology.analyse(tree.forms()), morphology, grammar);
        Gradient gradient = new Gradient(new Weights(), new Weights());
        PositionScores positions = new PositionScores(grammar, weights);
        for (float pull : new float[] {TOWARDS, AWAY}) {
            ArcScorer scorer =
                    new ArcScorer(surface, grammar, weights, positions, new Target(tree, pull, grammar.relations));
            RuleSet.Sink counter = (rule, key, facts) -> {
                observer.accept(rule, key, facts);
                (rule.isLexical() ? gradient.lexical() : gradient.general())
                        .add(key, rule.fixed() ? 0 : Math.signum(pull));
            };
            for (HalfSpan.Attachment each : TreeSearch.attachments(new TreeSearch(surface, grammar, scorer).best())) {
                scorer.explain(each, counter);
            }
        }
        return gradient;
    }

    private void update(Weights gradient, float rate) {
        gradient.forEach((key, slope) -> {
            if (slope != 0) {
                squares.add(key, slope * slope);
                float change = rate * slope / (float) Math.sqrt(squares.get(key));
                weights.add(key, change);
                weighted.add(key, change * step);
            }
        });
    }

    /** Rewards agreement with a gold tree: most for the head, then the part of speech, the case and the relation. */
    private record Target(Sentence tree, float pull, List<String> relations) implements ScoreBias {
        @Override
        public float reading(WordCandidate word) {
            Token token = tree.tokens().get(word.position);
            String ownCase = word.trait(Trait.CASE);
            boolean wrongCase = ownCase.length() == 3
                    && !ownCase.equals("any")
                    && token.features().contains("Case=")
                    && !token.features().contains("Case=" + Capitals.upperFirst(ownCase));
            return pull
                    * ((word.reading.tag().equals(token.tag()) ? 0.7f : 0)
                            + (word.reading.lemma().equalsIgnoreCase(token.lemma()) ? 0.1f : 0)
                            - (wrongCase ? 0.3f : 0));
        }

        @Override
        public float arc(WordCandidate head, WordCandidate dependent, int number) {
            Dependency arc = tree.dependencies().get(dependent.position);
            if (arc.head() != head.position) {
                return 0;
            }
            String relation = relations.get(number);
            boolean sameBase = new Dependency(0, relation).baseRelation().equals(arc.baseRelation());
            return pull * (1 + (sameBase ? 0.25f : 0) + (relation.equals(arc.relation()) ? 0.05f : 0));
        }
    }
}
