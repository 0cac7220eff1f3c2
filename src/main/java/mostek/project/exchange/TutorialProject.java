package mostek.project.exchange;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import mostek.corpus.Annotation;
import mostek.corpus.Languages;
import mostek.corpus.Link;
import mostek.formats.ReadOptions;
import mostek.formats.TextLines;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.project.contents.ProjectInfo;
import mostek.project.learning.Parsers;

/** The tutorial's three pairs: one to link, one with suggestions, and one with a link too many. No dictionary has "Spind". */
public final class TutorialProject {
    public static final Link NEEDLESS_LINK = Link.sure(4, 1);
    public static final UnseenSentences.Unseen UNSEEN =
            new UnseenSentences.Unseen("Öffnen Sie den roten Spind.", "Otwórz czerwoną szafkę.");

    private static final String PAIRS = """
        Schließen Sie den Spind.\tZamknij szafkę.
        Öffnen Sie das Dokument.\tOtwórz dokument.
        Drücken Sie den roten Knopf.\tNaciśnij czerwony przycisk.
        """;

    private TutorialProject() {}

    public static Project create(Path folder, Progress progress) {
        Languages languages = Languages.GERMAN_POLISH;
        Importer importer = Importer.read(
                        List.of(PairSource.table(
                                tr("Two-minute tutorial"),
                                () -> TextLines.of("", PAIRS),
                                ReadOptions.DETECT,
                                notice -> {})),
                        languages,
                        Importer.Options.DEFAULT,
                        warning -> {},
                        progress)
                .parsed(incoming -> Parsers.at(folder, languages, incoming, progress), progress);
        Project project = Project.create(folder, new ProjectInfo(tr("Tutorial"), "", languages));
        try {
            importer.into(project);

            AnnotatedPair third = project.pair(3).orElseThrow();
            Annotation work = Annotation.NONE.linking(
                    List.of(Link.sure(0, 0), Link.sure(3, 1), Link.sure(4, 2), Link.sure(5, 3), NEEDLESS_LINK));
            project.edit(new Edit("", List.of(third), List.of(third.withWork(Project.DEFAULT_ANNOTATOR, work))));
            project.history().clear();
            return project;
        } catch (RuntimeException failure) {
            project.close();
            throw failure;
        }
    }
}
