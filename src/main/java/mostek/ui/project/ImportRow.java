package mostek.ui.project;

import static mostek.corpus.Texts.tr;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mostek.project.Project;
import mostek.project.Supplements;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Signature;
import mostek.project.exchange.Imports;
import mostek.project.store.ImportStamp;

/**
 * One import, as the project page lists it.
 *
 * @param date when it was imported, and for a dictionary or other supplement also by whom
 * @param takeBackWarning what removing the import would do
 */
record ImportRow(String kind, ImportStamp stamp, String date, String size, String takeBackWarning, Runnable takeBack) {
    String name() {
        if (!stamp.name().isEmpty()) {
            return stamp.name();
        }
        return stamp.time().isPresent() ? tr("Typed in") : tr("From the start");
    }

    /** All imports of the project, the latest first. */
    static List<ImportRow> allOf(Project project) {
        return Stream.concat(
                        Imports.of(project).stream().map(batch -> of(batch, project)),
                        project.supplements().importedFiles().stream().map(kept -> of(kept, project)))
                .sorted(Comparator.comparing(
                                (ImportRow each) -> each.stamp.time().orElse(Instant.MIN))
                        .reversed())
                .toList();
    }

    private static ImportRow of(Imports.Batch batch, Project project) {
        long worked = pairsOf(batch, project).stream()
                .filter(pair -> !pair.work().isEmpty())
                .count();
        return new ImportRow(
                tr("Pairs"),
                batch.stamp(),
                new Signature("", batch.stamp().time().map(Instant::toString).orElse(""), 0).describe(),
                tr("{0} {0|pair|pairs}", batch.pairs().size())
                        + (worked == 0 ? "" : ", " + tr("{0} with work", worked)),
                tr("The pairs go with all work on them. Undo brings them back."),
                () -> project.edit(project.removing(pairsOf(batch, project))));
    }

    private static List<AnnotatedPair> pairsOf(Imports.Batch batch, Project project) {
        return batch.pairs().stream().flatMap(id -> project.pair(id).stream()).toList();
    }

    private static ImportRow of(Supplements.ImportedFile kept, Project project) {
        String kind = switch (kept.kind()) {
            case DICTIONARY -> tr("Word list");
            case SYNONYMS -> tr("Synonyms");
            case TEXT -> tr("Text");
            case TREEBANK -> tr("Treebank");
        };
        String size = switch (kept.kind()) {
            case DICTIONARY, SYNONYMS -> tr("{0} {0|entry|entries}", kept.size());
            case TEXT, TREEBANK -> tr("{0} {0|sentence|sentences}", kept.size());
        };
        return new ImportRow(
                kind,
                new ImportStamp(kept.signature().instant(), kept.item().origin()),
                kept.signature().describe(),
                kept.size() == 0 ? tr("The file is missing") : size,
                tr("The project's copy is deleted. Undo brings it back."),
                () -> project.supplements().takeBack(kept.item()));
    }
}
