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
 * Learns weights from trees. Each sentence is parsed twice: steered towards its tree, and slightly away from it. The
 * weights then move towards the first parse, by AdaGrad on the hinge loss, and are averaged over all steps. Steering,
 * where looking the tree up would not do, copes with trees that lack relations or that the grammar cannot build.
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
    /** Each change times the step that made it, from which the average follows. */
    private final Weights weighted = new Weights();

    private int step;

    /** The rates are the size of a weight's first change, in general rules and in those by lemma or form. */
    record Plan(int rounds, float rate, float lexicalRate) {
        /** A few corrections are gone over often, so that they stick, but mostly move the weights of their own words. */
        static Plan adapting(int trees) {
            return trees < 200 ? new Plan(12, 0.02f, 0.4f) : new Plan(3, 0.05f, 0.15f);
        }
    }

    /** {@code observer} hears of every weight in a right parse or a wrong one, perhaps on several threads. */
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

    /** Rewards agreeing with a tree: most for the head, then the part of speech, the relation and the case. */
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
