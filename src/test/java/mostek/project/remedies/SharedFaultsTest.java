package mostek.project.remedies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.Fixtures;
import mostek.language.text.Resources;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.exchange.Sample;
import mostek.project.learning.Learning;
import mostek.project.trials.Trials;
import mostek.rules.Review;
import mostek.translate.TestTranslators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mending one sentence by its first remedy makes another with the same fault right. */
class SharedFaultsTest {
    @TempDir
    Path temp;

    @Test
    void theRemedyOfOneSentenceMendsTheOther() {
        try (Project project = Project.open(Sample.DEVICE_MANUAL.copyIn(temp))) {
            Learning learning = Fixtures.learning(project);
            Trials trials = new Trials(learning, Trials.QUICK, Optional::empty);
            List<String> rows = Resources.text("/remedies/shared-faults.txt")
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
            List<String> missed = new ArrayList<>();
            for (String row : rows) {
                String[] cells = row.split(" \\| ", -1);
                Supplier<String> second =
                        () -> TestTranslators.translate(learning.translators().full(), cells[3]);
                assertThat(second.get()).isNotEqualTo(cells[4]);
                WhyNotQuestion question = new WhyNotQuestion(
                        learning, trials, learning.translators().full(), cells[1], cells[2], Progress.SILENT);
                assertThat(question.answer.mismatches())
                        .as(row)
                        .extracting(finding -> finding.mismatch().kind().name())
                        .contains(cells[0]);
                ProposedChange first = question.overall()
                        .or(question::keepingSentence)
                        .orElseThrow()
                        .change();
                project.edit(first.edit(project, Project.DEFAULT_ANNOTATOR));
                assertThat(TestTranslators.translate(learning.translators().full(), cells[1]))
                        .isEqualTo(cells[2]);
                if (!second.get().equals(cells[4])) {
                    missed.add(second.get() + " after "
                            + first.decisions().stream().map(Review::rule).toList());
                }
                project.undo();
            }
            System.out.println("FIGURE " + (rows.size() - missed.size()) + " of " + rows.size()
                    + " carry over; missed: " + String.join("\n", missed));
            assertThat(rows).hasSize(30);
            assertThat(missed).hasSizeLessThanOrEqualTo(6);
        }
    }
}
