package mostek.translate.doubt;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.AdaGrad;
import mostek.Fixtures;
import mostek.formats.tables.PairTable;
import mostek.language.Language;
import mostek.project.Project;
import mostek.project.learning.TestSet;
import mostek.support.Logistic;
import mostek.translate.SharedCorpora;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.CitationForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Rewrites the weights of the doubt estimate: {@code mvn test -Dtest=DoubtTuning}. A word counts as wrong where the
 * reference lacks its translation, and so do most others with that word; else the reference is only free. The printer's dev sentences are left out, as the estimate is measured on them.
 */
class DoubtTuning {
    private static final int FOLDS = 5;

    @TempDir
    Path temp;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Labelled(String choice, float[] features, boolean wrong) {}

    @Test
    void rewritesTheWeights() throws IOException {
        Map<String, List<Labelled>> sets = new LinkedHashMap<>();
        for (String set : List.of("manual 100", "manual 1000", "legal 720", "safety 172", "everyday 1000")) {
            String[] parts = set.split(" ", 2);
            try (Project project = SharedCorpora.project(temp, parts[0], Integer.parseInt(parts[1]), false)) {
                sets.put(set, labelled(project, TestSet.of(project, SharedCorpora.rows(parts[0] + "/dev.tsv"))));
            }
        }
        try (Project project = SharedCorpora.project(temp, "printer", 365, false)) {
            List<PairTable.RawPair> rows = SharedCorpora.rows("printer/train.tsv");
            List<Labelled> all = new ArrayList<>();
            for (int fold = 0; fold < FOLDS; fold++) {
                all.addAll(labelled(
                        project,
                        TestSet.of(
                                project, rows.subList(fold * rows.size() / FOLDS, (fold + 1) * rows.size() / FOLDS))));
            }
            sets.put("printer, each fifth by the rest", all);
        }
        float[] weights =
                AdaGrad.fit(sets.values().stream().flatMap(List::stream).toList(), Labelled::features, Labelled::wrong);
        sets.forEach((name, words) -> report(name, words, weights));
        AdaGrad.write("translate/doubt.weights", DoubtFeature.values(), weights, "DoubtTuning");
    }

    private static List<Labelled> labelled(Project project, TestSet set) {
        FullTranslator translator = Fixtures.learning(project).translators().without(set.inProject());
        Language polish = Fixtures.LANGUAGES.target();
        List<Labelled> words = set.pairs().parallelStream()
                .flatMap(row -> {
                    Set<String> wanted = Stream.of(polish.synthesis()
                                    .wordsOf(polish.withTree(polish.tokenizer().tokenize(row.target()))))
                            .flatMap(word -> Stream.of(word.lexeme(), word.form.toLowerCase(Locale.ROOT)))
                            .collect(toSet());
                    DecodingResult outcome =
                            translator.decodeSegments(row.source()).get(0);
                    return TranslationEvidence.allIn(outcome, translator.setup().model()).values().stream()
                            .map(each -> new Labelled(
                                    each.word.key() + " " + each.form.sense(), each.features(), isWrong(each, wanted)));
                })
                .toList();
        Map<String, Double> missed = words.stream()
                .collect(groupingBy(Labelled::choice, Collectors.averagingInt(word -> word.wrong ? 1 : 0)));
        return words.stream()
                .map(word -> new Labelled(word.choice, word.features, word.wrong && missed.get(word.choice) > 0.5))
                .toList();
    }

    /** A word that is left out is wrong if it is unknown, or if the reference has one of its translations. */
    private static boolean isWrong(TranslationEvidence word, Set<String> wanted) {
        Predicate<CitationForm> isThere =
                form -> wanted.containsAll(List.of(form.sense().split(" ")));
        return !word.form.isEmpty()
                ? !isThere.test(word.form)
                : word.features()[DoubtFeature.UNKNOWN.slot] > 0
                        ? !wanted.contains(word.word.form())
                        : word.listed.stream().anyMatch(isThere);
    }

    private static void report(String name, List<Labelled> words, float[] weights) {
        List<Labelled> marked = words.stream()
                .filter(word -> Logistic.probability(weights, word.features) >= WordUse.DOUBTFUL)
                .toList();
        long wrong = words.stream().filter(Labelled::wrong).count();
        long hits = marked.stream().filter(Labelled::wrong).count();
        assertThat(hits).isPositive();
        System.out.printf(
                Locale.ROOT,
                "%s: %d words, %d not in the reference; %d marked, precision %.0f%%, recall %.0f%%%n",
                name,
                words.size(),
                wrong,
                marked.size(),
                100.0 * hits / marked.size(),
                100.0 * hits / wrong);
    }
}
