package mostek.ui.document;

import static mostek.corpus.Texts.tr;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.project.drafts.OpenDocument;
import mostek.project.drafts.PluralSample;
import mostek.project.drafts.RowDraft;
import mostek.ui.common.Location;

/** Derives what the Document screen shows from the open document: its progress, its doubtful rows and each row's commands. */
record DocumentViewModel(OpenDocument document) {
    /** The progress text. It looks at every row, so call it off the JavaFX thread. */
    String progress() {
        int size = document.rows().size();
        long due = IntStream.range(0, size).filter(document::needsTranslation).count();
        return tr(
                        "{0} of {1} confirmed",
                        IntStream.range(0, size).filter(document::isConfirmed).count(), size)
                + (due == 0 ? "" : " · " + tr("translating {0}", due) + "…");
    }

    /** The next row that has a conflict, or an uncorrected draft with a marked word. The search wraps around. */
    OptionalInt doubtfulRowAfter(int row) {
        int size = document.rows().size();
        return IntStream.rangeClosed(1, size)
                .map(distance -> (row + distance) % size)
                .filter(this::isDoubtful)
                .findFirst();
    }

    private boolean isDoubtful(int row) {
        return document.conflictIn(row).isPresent()
                || (document.typedIn(row).isEmpty()
                        && document.draftOf(row).stream()
                                .flatMap(draft -> draft.parts().stream())
                                .anyMatch(part -> part.look() != RowDraft.Look.PLAIN));
    }

    boolean canConfirm(int row) {
        return has(row) && document.textOf(row).filter(text -> !text.isBlank()).isPresent();
    }

    boolean isCorrected(int row) {
        return has(row) && document.typedIn(row).isPresent();
    }

    /** The pair that the row's draft was recalled from, if any. */
    Optional<Location> pairOf(int row) {
        return has(row)
                ? document.draftOf(row)
                        .filter(draft -> draft.pair() > 0)
                        .map(draft -> new Location.InPair(draft.pair(), Optional.empty()))
                : Optional.empty();
    }

    /** The location that opens the row in the Translate screen, with the user's correction as the expected translation. */
    Location explanationOf(int row) {
        return new Location.InTranslate(Optional.of(new Location.TestSentence(
                PluralSample.of(document.rows().get(row)).line(),
                document.typedIn(row).orElse(""),
                Set.of())));
    }

    private boolean has(int row) {
        return row < document.rows().size();
    }
}
