package mostek.ui.project;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import mostek.align.AnnotatorAgreement;
import mostek.project.Project;
import mostek.project.Team;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Conflict;
import mostek.project.contents.ProjectItemConflicts;

/**
 * What the project page shows. Making it reads every pair, so that is done off the JavaFX thread.
 *
 * @param itemConflicts the conflicts over terms, decisions, pins and corrected rows
 * @param notices what is wrong with the project's folder
 */
record ProjectViewModel(
        List<ImportRow> imports,
        List<Team.Member> members,
        String agreement,
        long pairsWithConflict,
        List<Conflict> itemConflicts,
        List<String> notices) {
    static ProjectViewModel of(Project project) {
        return new ProjectViewModel(
                ImportRow.allOf(project),
                new Team(project).members(),
                AnnotatorAgreement.of(project.pairs().stream().map(AnnotatedPair::finishedLinks)).stream()
                        .map(AnnotatorAgreement::describe)
                        .collect(joining("\n")),
                project.records().stream()
                        .filter(record -> !Conflict.in(record).isEmpty())
                        .count(),
                ProjectItemConflicts.in(project.items()),
                Stream.concat(project.notices().stream(), project.supplements().mismatches().stream())
                        .toList());
    }
}
