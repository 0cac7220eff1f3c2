package mostek.project.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.corpus.Languages;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.drafts.SourceDocument;
import mostek.project.exchange.Sample;
import mostek.project.learning.Learning;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.doubt.WordUse;
import mostek.translate.grammar.WrittenRuleParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrialsTest {
    @TempDir
    Path temp;

    private static Reviews writing(Project project, String source, String target) {
        return project.items()
                .reviews()
                .with(List.of(Review.written(WrittenRuleParser.parse(source, target, Fixtures.LANGUAGES))));
    }

    @Test
    void aTermIsTriedOnThePairsThePinsAndTheDocument() throws IOException {
        try (Project project = Project.open(Sample.DEVICE_MANUAL.copyIn(temp))) {
            project.edit(project.items().pinning("Drucken Sie die Vorlage.", "Wydrukuj wzór."));
            SourceDocument document = new SourceDocument(
                    Files.writeString(temp.resolve("new.txt"), "Die Vorlage fehlt.\n\nDer Akku ist leer.\n"),
                    Languages.GERMAN_POLISH,
                    warning -> {});
            Trial trial = new Trials(Fixtures.learning(project), Trials.QUICK, () -> Optional.of(document))
                    .of(writing(project, "Vorlage", "wzór"), "", Progress.SILENT);
            assertThat(trial.describe()).isEqualTo("mends 1, harms 4, changes 1 more");
            assertThat(trial.with(TriedSentence.Effect.CHANGED))
                    .extracting(TriedSentence::after)
                    .containsExactly("Brakuje wzoru.");
        }
    }

    @Test
    void ofManySentencesOnlySomeAreTriedAndThatIsSaid() {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            Trial trial = new Trials(Fixtures.learning(project), 8, Optional::empty)
                    .of(writing(project, "Drucker", "maszyna"), "", Progress.SILENT);
            assertThat(trial.describe()).matches("mends 0, harms \\d \\(8 of \\d\\d tried\\)");
        }
    }

    /** The reference translates every pair without itself, before and after. */
    @Test
    void aTrialReportsJustTheChangesThatFollowFromItsDecision() {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            Learning learning = Fixtures.learning(project);
            FullTranslator now = learning.translators().full();
            Trials trials = new Trials(learning, Integer.MAX_VALUE, Optional::empty);
            List<String> lines = project.pairs().stream()
                    .map(pair -> pair.pair().source().text())
                    .toList();
            List<String> before = heldOut(now, lines);
            Random random = new Random(29);
            int changes = 0;
            for (int count = 0; count < 12; count++) {
                DecodingResult outcome = now.decodeSegments(lines.get(random.nextInt(lines.size())))
                        .get(0);
                List<WordUse> words = WordUse.in(outcome, now.setup());
                WordUse word = words.get(random.nextInt(words.size()));
                Reviews after = switch (count % 3) {
                    case 0 ->
                        writing(
                                project,
                                word.word(),
                                word.tag().equals("VERB")
                                        ? "próbować"
                                        : word.tag().equals("NOUN") ? "próba" : "próbny");
                    case 1 -> writing(project, word.word(), "[last]");
                    default ->
                        project.items()
                                .deciding(
                                        List.of(outcome.useAt(word.position())
                                                .orElseThrow()
                                                .rule()
                                                .rule()),
                                        Review.State.REJECTED)
                                .itemChange()
                                .orElseThrow()
                                .after()
                                .reviews();
                };
                List<String> expected = heldOut(now.with(after, now.setup().beam()), lines);
                List<String> changed = IntStream.range(0, lines.size())
                        .filter(at -> !before.get(at).equals(expected.get(at)))
                        .mapToObj(at -> lines.get(at) + before.get(at) + expected.get(at))
                        .toList();
                assertThat(trials.of(after, "", Progress.SILENT).changed())
                        .as(after.all().toString())
                        .extracting(each -> each.source() + each.before() + each.after())
                        .hasSameElementsAs(changed);
                changes += changed.size();
            }
            assertThat(changes).isGreaterThan(12);
        }
    }

    private static List<String> heldOut(FullTranslator translator, List<String> lines) {
        return lines.parallelStream()
                .map(line -> TestTranslators.translate(translator.holdingOut(translator.read(line)), line))
                .toList();
    }
}
