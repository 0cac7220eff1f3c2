package mostek.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Sentence;
import mostek.language.known.KnownLanguages;
import mostek.language.parser.Parser;
import mostek.project.Project;
import mostek.rules.Cuts;
import mostek.rules.Extractor;
import mostek.rules.RuleIndex;
import mostek.rules.RuleOccurrence;
import mostek.rules.SourcedRule;
import mostek.rules.SpanMasks;
import mostek.translate.Translation;
import mostek.translate.decoder.FullTranslator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks. Each call takes the next of the 500 PUD pairs, so a score is the time for an average pair. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class InnerLoops {
    private final List<AlignedPair> pairs = Fixtures.pudPairs();
    private final Parser polish = KnownLanguages.of("pl").parser().orElseThrow();
    private final RuleIndex index = RuleIndex.inMemory();
    private int calls;

    public InnerLoops() {
        pairs.forEach(each -> index.update(each.pair(), List.of(), Extractor.extract(each.pair(), each.alignment())));
    }

    private AlignedPair next() {
        return pairs.get(calls++ % pairs.size());
    }

    @Benchmark
    public SpanMasks spansAndMasks() {
        AlignedPair next = next();
        return new SpanMasks(next.pair().tree(), next.alignment());
    }

    @Benchmark
    public List<RuleOccurrence> minimalRules() {
        AlignedPair next = next();
        return Extractor.extract(next.pair(), next.alignment());
    }

    @Benchmark
    public List<SourcedRule> composedRules() {
        AlignedPair next = next();
        return Cuts.phrasesOf(next.pair(), List.of(next.alignment()));
    }

    @Benchmark
    public int indexUpdate() {
        AlignedPair next = next();
        List<RuleOccurrence> before = Extractor.extract(next.pair(), next.alignment());
        List<RuleOccurrence> after =
                Extractor.extract(next.pair(), next.alignment().toggled(0, 0));
        index.update(next.pair(), before, after);
        index.update(next.pair(), after, before);
        return index.size();
    }

    @Benchmark
    public Sentence parsePolish() {
        return polish.parse(next().pair().target());
    }

    @Benchmark
    public List<Translation> translate(Trained trained) {
        return trained.translator.translate(next().pair().source().text(), 1);
    }

    /** The chart engine of the device manual, which has seen none of these sentences. */
    @State(Scope.Benchmark)
    public static class Trained {
        private final FullTranslator translator;

        public Trained() {
            try (Project project = Project.read(Path.of("sample-projects/device-manual"))) {
                translator = Fixtures.learning(project).translators().full();
            }
        }
    }
}
