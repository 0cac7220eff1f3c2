package mostek.language.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Sentence;
import mostek.language.german.GermanMorphology;
import mostek.language.morphology.Lexicon;
import mostek.language.morphology.Morphology;
import mostek.language.polish.PolishMorphology;
import mostek.language.text.Resources;
import mostek.metrics.AttachmentScores;
import mostek.project.store.Treebanks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rewrites the weights of the shipped grammars from the shared treebanks: {@code mvn test -Dtest=GrammarTuning}. */
class GrammarTuning {
    private static final int FOLDS = 5;

    @ParameterizedTest
    @ValueSource(strings = {"pl", "de"})
    void rewritesTheWeights(String language) throws IOException {
        Path file = grammarFile(language);
        List<Sentence> trees =
                treebanks(language).values().stream().flatMap(List::stream).toList();
        String tuned = new GrammarTuner(morphology(language), Files.readString(file)).tune(trees);
        assertThat(score(new Parser(morphology(language), tuned), trees).heads())
                .isPositive();
        Files.writeString(file, tuned);
    }

    /** The shipped weights have seen all of each treebank, so only this tells how they do on other text of its kind. */
    @ParameterizedTest
    @ValueSource(strings = {"pl", "de"})
    void reportsAFifthHeldOut(String language) throws IOException {
        Map<String, List<Sentence>> treebanks = treebanks(language);
        Morphology morphology = morphology(language);
        Parser parser = new Parser(
                morphology,
                new GrammarTuner(morphology, Files.readString(grammarFile(language)))
                        .tune(treebanks.values().stream()
                                .flatMap(trees -> part(trees, false).stream())
                                .toList()));
        treebanks.forEach((name, trees) -> {
            AttachmentScores scores = score(parser, part(trees, true));
            assertThat(scores.words()).isPositive();
            System.out.println(name + ", held out: " + scores);
        });
    }

    private static List<Sentence> part(List<Sentence> trees, boolean heldOut) {
        return IntStream.range(0, trees.size())
                .filter(i -> (i % FOLDS == 0) == heldOut)
                .mapToObj(trees::get)
                .toList();
    }

    private static AttachmentScores score(Parser parser, List<Sentence> trees) {
        return AttachmentScores.of(
                trees, trees.parallelStream().map(parser::parse).toList());
    }

    private static Path grammarFile(String language) {
        return Path.of("src/main/resources/mostek/language", language + ".grammar");
    }

    private static Morphology morphology(String language) {
        Lexicon lexicon = new Lexicon(Resources.text("/mostek/language/" + language + ".lexicon"));
        return language.equals("pl") ? new PolishMorphology(lexicon) : new GermanMorphology(lexicon);
    }

    private static Map<String, List<Sentence>> treebanks(String language) throws IOException {
        Map<String, List<Sentence>> treebanks = new TreeMap<>();
        try (Stream<Path> files = Files.list(Fixtures.shared("treebanks"))) {
            files.filter(file -> file.getFileName().toString().startsWith(language + "_"))
                    .forEach(file -> treebanks.put(
                            file.getFileName().toString(), Treebanks.readFor(language, file, warning -> {})));
        }
        return treebanks;
    }
}
