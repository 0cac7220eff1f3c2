package mostek.language.parser;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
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
    private static final String PUD = "pud/pl.conllu";

    @ParameterizedTest
    @ValueSource(strings = {"pl", "de"})
    void rewritesTheWeights(String language) throws IOException {
        Map<String, List<Sentence>> treebanks = treebanks(language);
        String tuned = tune(language, treebanks, trees -> trees);
        Parser parser = new Parser(morphology(language), tuned);
        assertThat(treebanks.values()).allMatch(trees -> score(parser, trees).heads() > 0);
        Files.writeString(grammarFile(language), tuned);
    }

    /** The shipped weights have seen all of each treebank, so only this tells how they do on other text of its kind. */
    @ParameterizedTest
    @ValueSource(strings = {"pl", "de"})
    void reportsAFifthHeldOut(String language) throws IOException {
        Map<String, List<Sentence>> treebanks = treebanks(language);
        Parser parser = new Parser(morphology(language), tune(language, treebanks, trees -> part(trees, false)));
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

    /** Polish-PDB is for non-commercial use only, so it measures the Polish weights and does not tune them. */
    private static Map<String, List<Sentence>> treebanks(String language) {
        return (language.equals("pl")
                        ? Stream.of("treebanks/pl_lfg-ud-dev.conllu", PUD)
                        : Stream.of("treebanks/de_gsd-ud-dev.conllu"))
                .collect(toMap(
                        name -> name,
                        name -> Treebanks.readFor(language, Fixtures.shared(name), warning -> {}),
                        (one, same) -> one,
                        TreeMap::new));
    }

    /** PUD counts twice, since its sentences are as long as a manual's, and LFG's are short. */
    private static String tune(
            String language, Map<String, List<Sentence>> treebanks, UnaryOperator<List<Sentence>> part)
            throws IOException {
        List<Sentence> trees = new ArrayList<>();
        treebanks.values().forEach(treebank -> trees.addAll(part.apply(treebank)));
        trees.addAll(part.apply(treebanks.getOrDefault(PUD, List.of())));
        return new GrammarTuner(morphology(language), Files.readString(grammarFile(language))).tune(trees);
    }
}
