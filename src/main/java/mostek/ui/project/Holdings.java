package mostek.ui.project;

import static mostek.corpus.Texts.tr;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mostek.corpus.Texts;
import mostek.project.Project;
import mostek.project.Supplements;
import mostek.project.exchange.Imports;
import mostek.project.store.Stamp;

/** What has been imported into a project, as the rows of its page. */
final class Holdings {
    private Holdings() {}

    /** {@code undoable} is false for a kept file, which is deleted. */
    record Holding(String kind, Stamp stamp, String size, boolean undoable, Runnable takeBack) {
        String name() {
            if (!stamp.name().isEmpty()) {
                return stamp.name();
            }
            return stamp.time().isPresent() ? tr("Typed in") : tr("From the start");
        }

        String date() {
            return stamp.time()
                    .map(time -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                            .withLocale(Texts.locale())
                            .format(time.atZone(ZoneId.systemDefault())))
                    .orElse("");
        }
    }

    /** The latest first. */
    static List<Holding> of(Project project) {
        return Stream.concat(
                        Imports.of(project).stream().map(batch -> pairs(batch, project)),
                        project.supplements().kept().stream().map(kept -> file(kept, project)))
                .sorted(Comparator.comparing((Holding each) -> each.stamp.time().orElse(Instant.MIN))
                        .reversed())
                .toList();
    }

    private static Holding pairs(Imports.Batch batch, Project project) {
        long worked = batch.pairs().stream()
                .flatMap(id -> project.pair(id).stream())
                .filter(pair -> !pair.work().isEmpty())
                .count();
        return new Holding(
                tr("Pairs"),
                batch.stamp(),
                tr("{0} {0|pair|pairs}", batch.pairs().size())
                        + (worked == 0 ? "" : ", " + tr("{0} with work", worked)),
                true,
                () -> project.edit(project.removing(batch.pairs().stream()
                        .flatMap(id -> project.pair(id).stream())
                        .toList())));
    }

    private static Holding file(Supplements.Kept kept, Project project) {
        String kind = switch (kept.kind()) {
            case DICTIONARY -> tr("Word list");
            case SYNONYMS -> tr("Synonyms");
            case TEXT -> tr("Text");
            case TREEBANK -> tr("Treebank");
        };
        boolean sentences = kept.kind() == Supplements.Kind.TEXT || kept.kind() == Supplements.Kind.TREEBANK;
        return new Holding(
                kind,
                kept.stamp(),
                sentences ? tr("{0} {0|sentence|sentences}", kept.size()) : tr("{0} {0|entry|entries}", kept.size()),
                false,
                () -> project.supplements().takeBack(kept));
    }
}
