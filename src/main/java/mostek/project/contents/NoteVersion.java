package mostek.project.contents;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mostek.rules.Review;

/**
 * One state of a note.
 *
 * @param withdrawn the note was taken back. It stays in the files, so that other copies learn of that
 */
public record NoteVersion(Note note, boolean withdrawn, Signature signature) {
    /** It is signed when the project stores it. */
    public static NoteVersion of(Note note) {
        return new NoteVersion(
                note,
                note instanceof Note.Decision decision && decision.review().saysNothing(),
                Signature.NONE);
    }

    public static NoteVersion withdrawing(Note note) {
        return new NoteVersion(
                note instanceof Note.Decision decision
                        ? new Note.Decision(Review.undecided(decision.review().rule()))
                        : note,
                true,
                Signature.NONE);
    }

    /** Where one copy has taken a note back and another has changed it, the note stays in use until someone decides. */
    static Optional<NoteVersion> inUse(Register<NoteVersion> register) {
        for (Register.Entry<NoteVersion> entry : register.entries()) {
            if (!entry.value().withdrawn) {
                return Optional.of(entry.value());
            }
        }
        return Optional.empty();
    }

    NoteVersion signed(Signature other) {
        return new NoteVersion(note, withdrawn, other);
    }

    String content() {
        return withdrawn ? "" : "+" + note.content();
    }

    /** Of two states with one revision, every copy takes the same: the one that was renamed more often. */
    static NoteVersion either(NoteVersion one, NoteVersion other) {
        return Collections.max(
                List.of(one, other),
                Comparator.comparingInt((NoteVersion each) -> each.signature.renames())
                        .thenComparing(each -> each.signature.toString())
                        .thenComparing(each -> each.note.toString()));
    }
}
