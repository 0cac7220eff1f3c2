package mostek.ui.project;

import static mostek.corpus.Texts.tr;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mostek.project.Project;
import mostek.project.Supplements;
import mostek.project.contents.Signature;
import mostek.project.exchange.Imports;
import mostek.project.store.ImportStamp;

/** What has been imported into a project, as the rows of its page. */
final class ImportRows {
    private ImportRows() {}

    /** {@code by} is empty where nobody signed it, as for pairs. */
    record ImportRow(String kind, ImportStamp stamp, String by, String size, Runnable takeBack) {
        String name() {
            if (!stamp.name().isEmpty()) {
                return stamp.name();
            }
            return stamp.time().isPresent() ? tr("Typed in") : tr("From the start");
        }

        String date() {
            return new Signature(by, stamp.time().map(Instant::toString).orElse(""), 0).describe();
        }
    }

    /** The latest first. */
    static List<ImportRow> of(Project project) {
        return Stream.concat(
                        Imports.of(project).stream().map(batch -> pairs(batch, project)),
                        project.supplements().kept().stream().map(kept -> file(kept, project)))
                .sorted(Comparator.comparing(
                                (ImportRow each) -> each.stamp.time().orElse(Instant.MIN))
                        .reversed())
                .toList();
    }

    private static ImportRow pairs(Imports.Batch batch, Project project) {
        long worked = batch.pairs().stream()
                .flatMap(id -> project.pair(id).stream())
                .filter(pair -> !pair.work().isEmpty())
                .count();
        return new ImportRow(
                tr("Pairs"),
                batch.stamp(),
                "",
                tr("{0} {0|pair|pairs}", batch.pairs().size())
                        + (worked == 0 ? "" : ", " + tr("{0} with work", worked)),
                () -> project.edit(project.removing(batch.pairs().stream()
                        .flatMap(id -> project.pair(id).stream())
                        .toList())));
    }

    private static ImportRow file(Supplements.Kept kept, Project project) {
        String kind = switch (kept.kind()) {
            case DICTIONARY -> tr("Word list");
            case SYNONYMS -> tr("Synonyms");
            case TEXT -> tr("Text");
            case TREEBANK -> tr("Treebank");
        };
        boolean sentences = kept.kind() == Supplements.Kind.TEXT || kept.kind() == Supplements.Kind.TREEBANK;
        return new ImportRow(
                kind,
                new ImportStamp(kept.signature().instant(), kept.note().origin()),
                kept.signature().by(),
                kept.size() == 0
                        ? tr("The file is missing")
                        : sentences
                                ? tr("{0} {0|sentence|sentences}", kept.size())
                                : tr("{0} {0|entry|entries}", kept.size()),
                () -> project.supplements().takeBack(kept.note()));
    }
}
