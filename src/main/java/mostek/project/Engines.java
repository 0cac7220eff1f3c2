package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import mostek.corpus.SynonymGroup;
import mostek.formats.SynonymFile;
import mostek.translate.EngineKind;
import mostek.translate.LineTranslator;
import mostek.translate.examples.ExampleTranslator;
import mostek.translate.examples.Thesaurus;
import mostek.translate.patterns.PatternBase;
import mostek.translate.patterns.PatternOptions;
import mostek.translate.patterns.PatternTranslator;
import mostek.translate.phrases.PhraseTranslator;
import mostek.translate.phrases.Phrased;
import mostek.translate.phrases.PhrasingModel;
import mostek.translate.steps.Knowledge;
import mostek.translate.steps.StepTranslator;
import org.jspecify.annotations.Nullable;

/** A project's four engines. Each learns when it is first asked for, and again after the project has changed. */
public final class Engines {
    private static final String SYNONYMS = "synonyms";

    private final Project project;
    private final Map<EngineKind, Trained> trained = new ConcurrentHashMap<>();
    private volatile @Nullable PatternBase patterns;
    private volatile @Nullable Thesaurus thesaurus;
    private volatile @Nullable Phrasing phrasing;

    private record Trained(List<Object> from, StepTranslator translator) {}

    private record Phrasing(List<Phrased> from, PhrasingModel model) {}

    Engines(Project project) {
        this.project = project;
    }

    /** The engine as if the project lacked the pairs that are left out. The options bear on the pattern engine alone. */
    public LineTranslator of(EngineKind kind, PatternOptions options, Set<Integer> leftOut) {
        return kind == EngineKind.CHART ? project.translators().without(leftOut) : stepping(kind, options, leftOut);
    }

    /** The same for any engine but the chart. */
    public StepTranslator stepping(EngineKind kind, PatternOptions options, Set<Integer> leftOut) {
        Knowledge knowledge = project.translators().knowledge(leftOut);
        List<Object> from = List.of(knowledge.model(), knowledge.reviews(), options);
        Trained known = trained.get(kind);
        if (known == null || !known.from().equals(from)) {
            known = new Trained(from, train(kind, options, knowledge));
            trained.put(kind, known);
        }
        return known.translator();
    }

    private StepTranslator train(EngineKind kind, PatternOptions options, Knowledge knowledge) {
        return switch (kind) {
            case PATTERNS -> new PatternTranslator(knowledge, patternsOf(knowledge, options));
            case EXAMPLES -> new ExampleTranslator(knowledge, thesaurus());
            case PHRASES -> phrasesOf(knowledge);
            case CHART -> throw new IllegalArgumentException("the chart engine has events and not steps");
        };
    }

    /** A changed link changes no pattern. */
    private PatternBase patternsOf(Knowledge knowledge, PatternOptions options) {
        PatternBase known = patterns;
        if (known == null || !known.isOf(knowledge.pairs(), options)) {
            known = new PatternBase(
                    knowledge.pairs(), options, knowledge.model().synthesis());
            patterns = known;
        }
        return known;
    }

    /** A decision on a rule changes no phrase. */
    private PhraseTranslator phrasesOf(Knowledge knowledge) {
        List<Phrased> corpus = Phrased.projected(knowledge);
        Phrasing known = phrasing;
        if (known == null || !known.from().equals(corpus)) {
            known = new Phrasing(corpus, new PhrasingModel(corpus, PhrasingModel.Features.DEFAULT));
            phrasing = known;
        }
        return new PhraseTranslator(knowledge, corpus, known.model());
    }

    Thesaurus thesaurus() {
        Thesaurus known = thesaurus;
        if (known == null) {
            known = new Thesaurus(KeptFiles.in(project.folder().resolve(SYNONYMS), ".txt").stream()
                    .flatMap(file -> SynonymFile.read(file, project::damaged).stream())
                    .toList());
            thesaurus = known;
        }
        return known;
    }

    /** Keeps a copy of synonyms and broader terms. Deleting that file takes it back. */
    public void addSynonyms(List<SynonymGroup> groups) {
        byte[] content =
                groups.stream().map(group -> group + "\n").collect(joining()).getBytes(UTF_8);
        project.keep(Map.of(SYNONYMS + "/" + KeptFiles.nameFor(content) + ".txt", content));
        thesaurus = null;
        trained.remove(EngineKind.EXAMPLES);
    }
}
