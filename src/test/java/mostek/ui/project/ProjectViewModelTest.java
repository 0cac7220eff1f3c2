package mostek.ui.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import mostek.Fixtures;
import mostek.corpus.Annotation;
import mostek.corpus.DictionaryEntry;
import mostek.ui.common.ViewModelTestBase;
import org.junit.jupiter.api.Test;

class ProjectViewModelTest extends ViewModelTestBase {
    @Test
    void eachImportIsARowThatSaysWhatTakingItBackDoes() {
        open(List.of(Fixtures.CABLE, Fixtures.unlinked(Fixtures.BUTTON)));
        project.supplements().addDictionary(List.of(new DictionaryEntry("Düse", "dysza")), "terms.tsv");

        List<ImportRow> imports = ProjectViewModel.of(project).imports();

        assertThat(imports)
                .extracting(ImportRow::kind, ImportRow::size, ImportRow::takeBackWarning)
                .containsExactlyInAnyOrder(
                        tuple("Word list", "1 entry", "The project's copy is deleted. Undo brings it back."),
                        tuple(
                                "Pairs",
                                "2 pairs, 1 with work",
                                "The pairs go with all work on them. Undo brings them back."));

        imports.forEach(row -> row.takeBack().run());
        assertThat(ProjectViewModel.of(project).imports()).isEmpty();
        assertThat(project.pairs()).isEmpty();
    }

    @Test
    void agreementIsShownOnceTwoPeopleHaveFinishedAPair() {
        open(List.of(Fixtures.unlinked(Fixtures.BUTTON)));
        Fixtures.work(project, 1, "a", work -> Annotation.finished(Fixtures.links("1-0 4-2")));
        assertThat(ProjectViewModel.of(project).agreement()).isEmpty();

        Fixtures.work(project, 1, "b", work -> Annotation.finished(Fixtures.links("1-0 3-1")));

        assertThat(ProjectViewModel.of(project).agreement()).contains("50");
    }
}
