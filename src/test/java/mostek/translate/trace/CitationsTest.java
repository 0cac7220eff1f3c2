package mostek.translate.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Literals;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.formats.tables.PairTable;
import mostek.language.Language;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.exchange.Sample;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.translate.SharedCorpora;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An explanation cites only what is true of its pair. */
class CitationsTest {
    @TempDir
    Path temp;

    @Test
    void eachPairThatAStepCitesHasItsWords() {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            Random random = new Random(29);
            List<String> lines = new ArrayList<>(UnseenSentences.of(project.folder()).stream()
                    .map(UnseenSentences.Unseen::source)
                    .toList());
            List<Sentence> sources =
                    project.pairs().stream().map(pair -> pair.pair().source()).toList();
            for (int count = 0; count < 60; count++) {
                List<String> words = new ArrayList<>(
                        sources.get(random.nextInt(sources.size())).forms());
                List<String> other = sources.get(random.nextInt(sources.size())).forms();
                words.set(
                        random.nextInt(words.size()),
                        count % 4 == 0
                                ? List.of("7", "%s", "!", "(", "250").get(random.nextInt(5))
                                : other.get(random.nextInt(other.size())));
                lines.add(String.join(" ", words));
            }
            assertThat(falseCitations(project, lines)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"printer, 365", "manual, 100"})
    void soItIsOnRealText(String corpus, int pairs) {
        try (Project project = SharedCorpora.project(temp, corpus, pairs, false)) {
            assertThat(falseCitations(
                            project,
                            SharedCorpora.rows(corpus + "/dev.tsv").stream()
                                    .limit(40)
                                    .map(PairTable.RawPair::source)
                                    .toList()))
                    .isEmpty();
        }
    }

    private static List<String> falseCitations(Project project, List<String> lines) {
        FullTranslator translator = Fixtures.learning(project).translators().full();
        List<String> found = new ArrayList<>();
        int cited = 0;
        for (String line : lines) {
            for (ChartEvent event : Trace.record(translator, translator.read(line), 1, () -> false)
                    .chosenEvents()) {
                for (SourcedRule rule : event
                        .item()
                        .explanation()
                        .map(NodeExplanation::rule)
                        .filter(own -> own.basis() != Basis.MEMORY)
                        .stream()
                        .toList()) {
                    for (int id : rule.pairs()) {
                        cited++;
                        Pair pair = project.pair(id).orElseThrow().pair();
                        Stream.concat(
                                        RuleSense.of(rule.rule()).inputWords().stream()
                                                .filter(word -> !hasSource(pair, word)),
                                        rule.rule().words().stream()
                                                .filter(word -> !word.form().equals("się") && !hasTarget(pair, word))
                                                .map(Body.Terminal::form))
                                .forEach(word -> found.add(rule.basis() + " " + Narrator.spell(rule.rule()) + " lacks "
                                        + word + " in " + pair.source().text() + " | "
                                        + pair.target().text()));
                    }
                }
            }
        }
        assertThat(cited).isGreaterThan(lines.size());
        return found;
    }

    /** In any form, and a separable verb also in two parts. */
    private static boolean hasSource(Pair pair, String word) {
        Language german = Fixtures.LANGUAGES.source();
        Set<String> lemmas = new HashSet<>(german.lemmasOf(word));
        lemmas.addAll(german.lemmasOf(Capitals.upperFirst(word)));
        lemmas.add(word.replaceFirst("^-(?=.)", ""));
        return german.sourceWords(pair.source()).stream()
                .anyMatch(own -> lemmas.contains(own.form())
                        || lemmas.contains(own.token().key())
                        || !Collections.disjoint(
                                lemmas, german.lemmasOf(own.token().form()))
                        || lemmas.stream().anyMatch(own.token().key()::endsWith)
                        || isOfOneStem(own.form(), word));
    }

    /** In any form, and in either aspect. */
    private static boolean hasTarget(Pair pair, Body.Terminal word) {
        Synthesis polish = Fixtures.LANGUAGES.target().synthesis();
        Set<String> lexemes = Stream.of(word.form(), word.key())
                .map(form -> polish.listed(form, "").lexeme())
                .collect(Collectors.toSet());
        return Stream.of(polish.wordsOf(pair.target()))
                .anyMatch(own -> own.form.equalsIgnoreCase(word.form())
                        || own.lemma().equalsIgnoreCase(word.key())
                        || isOfOneStem(own.form, word.form())
                        || Stream.of(own, polish.listed(own.form.toLowerCase(Locale.ROOT), "VERB"))
                                .map(Word::lexeme)
                                .anyMatch(lexemes::contains));
    }

    /** For the forms of words that no dictionary has. */
    private static boolean isOfOneStem(String one, String other) {
        return Character.isLetter(other.charAt(0))
                && !Literals.is(other)
                && one.regionMatches(true, 0, other, 0, Math.max(4, Math.min(one.length(), other.length()) - 2));
    }
}
