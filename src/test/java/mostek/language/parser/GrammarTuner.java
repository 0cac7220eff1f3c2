package mostek.language.parser;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import mostek.corpus.Sentence;
import mostek.language.morphology.Morphology;

/** Sets the weights of a grammar file from treebanks, from zero, and keeps its rules and comments as they are. */
final class GrammarTuner {
    private static final Trainer.Plan PLAN = new Trainer.Plan(8, 0.1f, 0);

    /** With so few trees, the weights depend on the order of learning, so several orders are averaged. */
    private static final int ORDERS = 4;
    /** Rare and slight table entries are dropped, which keeps the file short enough to read. */
    private static final int FEWEST_SIGHTINGS = 2;

    private static final double SLIGHTEST = 0.03;

    private final Morphology morphology;
    private final String text;

    private record Entry(int rule, List<String> answers, AtomicInteger sightings) {}

    GrammarTuner(Morphology morphology, String text) {
        this.morphology = morphology;
        this.text = text.lines()
                .filter(line -> !line.startsWith(" "))
                .map(line -> line.replaceFirst(" -> \\S+$", ""))
                .collect(joining("\n"));
    }

    String tune(List<Sentence> trees) {
        GrammarFile file = new GrammarFile(text);
        Grammar grammar = new Grammar(file, false);
        Map<Long, Entry> entries = new ConcurrentHashMap<>();
        RuleSet.Sink observer = (rule, key, facts) -> entries.computeIfAbsent(
                        key,
                        unseen -> new Entry(
                                rule.id(),
                                rule.keys().stream()
                                        .map(question -> answer(question, key, facts, grammar))
                                        .toList(),
                                new AtomicInteger()))
                .sightings()
                .incrementAndGet();
        Weights weights = new Weights();
        List<Sentence> order = new ArrayList<>(trees);
        for (int seed = 0; seed < ORDERS; seed++) {
            Collections.shuffle(order, new Random(seed));
            new Trainer(morphology, grammar, file.weights, observer)
                    .train(order, PLAN, share -> {})
                    .forEach((key, weight) -> weights.add(key, weight / ORDERS));
        }
        Map<Integer, SortedSet<String>> tables = new HashMap<>();
        entries.forEach((key, entry) -> {
            if (entry.sightings().get() >= FEWEST_SIGHTINGS * PLAN.rounds() * ORDERS
                    && Math.abs(weights.get(key)) >= SLIGHTEST) {
                tables.computeIfAbsent(entry.rule(), rule -> new TreeSet<>())
                        .add(String.join(" ", entry.answers()) + " " + rounded(weights.get(key)));
            }
        });
        StringBuilder tuned = new StringBuilder();
        Iterator<GrammarRule> rules = file.rules.iterator();
        for (String line : text.lines().toList()) {
            tuned.append(line);
            GrammarRule rule = GrammarFile.RULE.matcher(line).matches() ? rules.next() : null;
            if (rule != null && rule.type() != GrammarRule.Type.ALLOW && !rule.fixed()) {
                tuned.append(
                        rule.keys().isEmpty()
                                ? " -> " + rounded(weights.get(rule.seed()))
                                : table(tables.getOrDefault(rule.id(), new TreeSet<>())));
            }
            tuned.append('\n');
        }
        return tuned.toString();
    }

    private static String rounded(float weight) {
        return String.valueOf(Math.round(weight * 100) / 100.0);
    }

    private static String table(SortedSet<String> entries) {
        StringBuilder rows = new StringBuilder();
        for (String entry : entries) {
            boolean fits = !rows.isEmpty() && rows.length() - rows.lastIndexOf("\n") + entry.length() < 118;
            rows.append(fits ? ", " : "\n    ").append(entry);
        }
        return rows.toString();
    }

    private static String answer(ArcFacts.Question question, long key, ArcFacts facts, Grammar grammar) {
        Trait trait = question.trait();
        if (trait == Trait.RELATION) {
            return grammar.relations.get((int) (key & Weights.COLUMN));
        }
        return question.about() == ArcFacts.ARC
                ? grammar.answersTo(trait).get(trait.answerIn(facts.arc))
                : facts.word(question.about()).trait(trait);
    }
}
