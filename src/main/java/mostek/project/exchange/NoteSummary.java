package mostek.project.exchange;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mostek.corpus.Texts;
import mostek.corpus.Wording;
import mostek.project.contents.Conflict;
import mostek.project.contents.Note;
import mostek.project.contents.NoteConflicts;
import mostek.project.contents.NoteVersion;
import mostek.project.contents.NoteWording;
import mostek.project.contents.Notes;
import mostek.project.store.Dictionaries;
import mostek.rules.Review;

/** What a merge changes in terms, decisions, pins, imports and corrected rows. */
final class NoteSummary {
    private NoteSummary() {}

    /** A line for each kind of change. */
    static List<String> of(Notes.Change change) {
        Map<String, List<String>> byHeading = new TreeMap<>();
        for (String key : change.keys()) {
            Optional<Note> old = change.before().inUse(key).map(NoteVersion::note);
            Optional<Note> now = change.after().inUse(key).map(NoteVersion::note);
            if (!old.equals(now)) {
                Note note = now.orElseGet(old::orElseThrow);
                String kind = kindOf(note, now.isPresent());
                byHeading
                        .computeIfAbsent(
                                now.isPresent() || isSwitch(note) ? kind : tr("{0}, taken back", kind),
                                any -> new ArrayList<>())
                        .add(nameOf(note, now.isPresent()));
            }
        }
        List<String> lines = new ArrayList<>();
        byHeading.forEach((heading, names) -> lines.add(heading + ": " + MergeSummary.listed(names) + "."));
        Set<String> known = NoteConflicts.in(change.before()).stream()
                .map(Conflict::question)
                .collect(toSet());
        List<String> conflicts = NoteConflicts.in(change.after()).stream()
                .filter(conflict -> !known.contains(conflict.question()))
                .map(Conflict::subject)
                .toList();
        if (!conflicts.isEmpty()) {
            lines.add(tr(
                    "In conflict: {0}. Both versions are kept until you choose one on the project's page.",
                    MergeSummary.listed(conflicts)));
        }
        return lines;
    }

    private static boolean isSwitch(Note note) {
        return note instanceof Note.Import file && file.file().equals(Dictionaries.WITHOUT_BUILT_IN);
    }

    private static String kindOf(Note note, boolean comes) {
        if (note instanceof Note.Decision decision) {
            Review review = decision.review();
            if (review.written() && (!comes || review.state() == Review.State.PREFERRED)) {
                return review.isTerm() ? tr("Terms") : tr("Written rules");
            }
            return tr("Decisions on rules");
        }
        if (note instanceof Note.Correction row) {
            return tr("Corrected rows of {0}", row.document());
        }
        return note instanceof Note.Pin
                ? tr("Pinned sentences")
                : isSwitch(note) ? tr("The built-in dictionary") : tr("Dictionaries and other imports");
    }

    private static String nameOf(Note note, boolean comes) {
        if (isSwitch(note)) {
            return comes ? tr("off") : tr("on");
        }
        String name = NoteWording.name(note);
        if (note instanceof Note.Decision decision) {
            Review review = decision.review();
            return review.written() && review.state() == Review.State.PREFERRED
                    ? name
                    : name + " (" + NoteWording.stateOf(review).toLowerCase(Texts.locale()) + ")";
        }
        return note instanceof Note.Import
                ? name
                : Wording.quoted(String.join(" ", Wording.shortened(List.of(name.split(" ")))));
    }
}
