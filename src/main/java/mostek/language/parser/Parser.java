package mostek.language.parser;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Morphology;
import mostek.language.morphology.Reading;

/** Gives any sentence readings and a Universal Dependencies tree. It is immutable, so threads may share it. */
public final class Parser {
    /** The search takes cubic time, so a sentence of more words than this is parsed in pieces. */
    static final int LONGEST_STRETCH = 60;

    private static final Set<String> AGREEING = Set.of("amod", "det", "det:poss", "nummod", "acl");

    private final Morphology morphology;
    private final GrammarFile file;
    private final Grammar grammar;
    private final Weights weights;
    private final PositionScores positions;
    private final int grammarHash;

    public Parser(Morphology morphology, String grammarText) {
        this.morphology = morphology;
        file = new GrammarFile(grammarText);
        grammar = new Grammar(file, false);
        weights = file.weights;
        positions = new PositionScores(grammar, weights);
        grammarHash = grammarText.hashCode();
    }

    private Parser(Parser base, Morphology morphology, Grammar grammar, Weights weights) {
        this.morphology = morphology;
        file = base.file;
        this.grammar = grammar;
        this.weights = weights;
        positions = new PositionScores(grammar, weights);
        grammarHash = base.grammarHash;
    }

    /**
     * Returns the hash of the grammar file's text. Learned weights are valid only for the grammar that they were
     * learned with.
     */
    public int grammarHash() {
        return grammarHash;
    }

    public Parser withWeights(Weights learned) {
        return new Parser(this, morphology, new Grammar(file, true), learned);
    }

    public Parser withMorphology(Morphology other) {
        return new Parser(this, other, grammar, weights);
    }

    /** Returns the weights after training on the trees. {@code progress} receives the share done, and may cancel by throwing. */
    public Weights learn(List<Sentence> trees, DoubleConsumer progress) {
        return new Trainer(morphology, new Grammar(file, true), weights, (rule, key, facts) -> {})
                .train(trees, Trainer.Plan.adapting(trees.size()), progress);
    }

    /** Every reading that a word can have in its sentence, each with one case and number. */
    public List<Reading> readings(Sentence sentence, int position) {
        return morphology.analyse(sentence.forms()).get(position).readings().stream()
                .flatMap(reading -> !reading.tag().equals("ADP")
                                && reading.inflection().cases().size() < Inflection.CASES.size()
                        ? reading.inflection().split().stream().map(reading::with)
                        : Stream.of(reading))
                .toList();
    }

    /** Returns the sentence with its words and spacing unchanged, and with new lemmas, tags, features and dependencies. */
    public Sentence parse(Sentence sentence) {
        List<String> words = sentence.forms();
        List<Morphology.Options> options = words.isEmpty() ? List.of() : morphology.analyse(words);
        Reading[] readings = new Reading[words.size()];
        Dependency[] arcs = new Dependency[words.size()];
        int root = Dependency.ROOT;
        int end;
        for (int start = 0; start < words.size(); start = end) {
            end = endOfStretch(words, start);
            SurfaceFeatures surface =
                    new SurfaceFeatures(words.subList(start, end), options.subList(start, end), morphology, grammar);
            HalfSpan.Attachment top = new TreeSearch(
                            surface, grammar, new ArcScorer(surface, grammar, weights, positions, ScoreBias.NONE))
                    .best();
            for (HalfSpan.Attachment each : TreeSearch.attachments(top)) {
                WordCandidate word = each.left().head();
                int head = each.inner().head().position;
                readings[start + word.position] = word.reading;
                arcs[start + word.position] = head >= 0
                        ? new Dependency(start + head, grammar.relations.get(each.relation()))
                        : new Dependency(root, root == Dependency.ROOT ? "root" : "parataxis");
            }
            root = root == Dependency.ROOT ? start + top.left().head().position : root;
        }
        settle(readings, arcs);
        List<Token> tokens = IntStream.range(0, words.size())
                .mapToObj(i -> readings[i].applyTo(sentence.tokens().get(i)))
                .toList();
        return new Sentence(tokens, sentence.multiwords(), List.of(arcs));
    }

    /**
     * Returns where to cut a long sentence: after the last of ".!?;:" within the limit, else the last comma, else at
     * the limit.
     */
    private static int endOfStretch(List<String> words, int start) {
        int limit = start + LONGEST_STRETCH;
        if (limit >= words.size()) {
            return words.size();
        }
        return Stream.of("[.!?;:]", ",")
                .flatMap(marks -> IntStream.iterate(limit, end -> end > start + LONGEST_STRETCH / 3, end -> end - 1)
                        .filter(end -> words.get(end - 1).matches(marks))
                        .boxed())
                .findFirst()
                .orElse(limit);
    }

    /** Narrows each word's case, number and gender by agreement, and adds a separable prefix to its verb's lemma. */
    private void settle(Reading[] readings, Dependency[] arcs) {
        for (int word = 0; word < arcs.length; word++) {
            int head = arcs[word].head();
            String relation = arcs[word].relation();
            if (relation.equals("case") || AGREEING.contains(relation)) {
                readings[head] =
                        readings[head].with(readings[head].inflection().narrowedBy(readings[word].inflection()));
            } else if (relation.equals("compound:prt")) {
                readings[head] = morphology
                        .withPrefix(readings[word].lemma(), readings[head].lemma())
                        .map(readings[head]::withLemma)
                        .orElse(readings[head]);
            }
        }
        for (int word = 0; word < arcs.length; word++) {
            int head = arcs[word].head();
            if (AGREEING.contains(arcs[word].relation())) {
                readings[word] =
                        readings[word].with(readings[word].inflection().narrowedBy(readings[head].inflection()));
            } else if (arcs[word].relation().equals("nsubj")
                    && readings[head].tag().equals("ADJ")) {
                readings[head] =
                        readings[head].with(readings[head].inflection().narrowedBy(readings[word].inflection()));
            }
        }
    }
}
