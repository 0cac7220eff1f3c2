package mostek.project.contents;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Joins the {@link Register registers} of notes, and gives a person's changes their revisions. */
public final class NoteHistory {
    private NoteHistory() {}

    /** Ours stays as it is stored if theirs adds nothing. */
    public static Register<NoteVersion> joined(Register<NoteVersion> ours, Register<NoteVersion> theirs) {
        Register<NoteVersion> before = ours.dated(NoteVersion::content);
        Register<NoteVersion> after = before.join(theirs.dated(NoteVersion::content), NoteVersion::either);
        return after.equals(before) ? ours : after;
    }

    /**
     * The registers that another copy changes.
     *
     * @param credit gives the name under which a version that is new to us comes in
     */
    public static Map<String, Register<NoteVersion>> from(Notes other, Notes ours, UnaryOperator<String> credit) {
        Map<String, Register<NoteVersion>> changed = new TreeMap<>();
        other.registers().forEach((key, theirs) -> {
            Register<NoteVersion> own = ours.registerOf(key);
            if (!own.equals(theirs)) {
                Register<NoteVersion> known = own.dated(NoteVersion::content);
                Register<NoteVersion> now = joined(
                        own,
                        theirs.dated(NoteVersion::content)
                                .map(entry -> known.knows(entry.revision()) ? entry : renamed(entry, credit)));
                if (!now.equals(own)) {
                    changed.put(key, now);
                }
            }
        });
        return changed;
    }

    /** The registers that change when a person gets another name. */
    public static Map<String, Register<NoteVersion>> renaming(Notes notes, String from, String to) {
        Map<String, Register<NoteVersion>> changed = new TreeMap<>();
        notes.registers().forEach((key, old) -> {
            Register<NoteVersion> now = old.map(entry -> renamed(entry, name -> name.equals(from) ? to : name));
            if (!now.equals(old)) {
                changed.put(key, now);
            }
        });
        return changed;
    }

    private static Register.Entry<NoteVersion> renamed(Register.Entry<NoteVersion> entry, UnaryOperator<String> names) {
        Signature old = entry.value().signature();
        String name = names.apply(old.by());
        return name.equals(old.by())
                ? entry
                : new Register.Entry<>(entry.value().signed(old.renamed(name)), entry.revision());
    }

    /** The registers that an edit changes, starting from the notes as they are now. */
    public static Map<String, Register<NoteVersion>> after(Edit edit, Notes current, Author author) {
        Map<String, Register<NoteVersion>> changed = new LinkedHashMap<>();
        edit.notes().ifPresent(change -> {
            Signature signature = Signature.now(author.person());
            for (String key : change.keys()) {
                Register<NoteVersion> old = current.registerOf(key);
                Register<NoteVersion> wanted = change.after().registerOf(key);
                Register<NoteVersion> now;
                if (edit.records().isEmpty()) {
                    now = restated(old, wanted.values(), author, signature);
                } else {
                    // A merge brings its own history. A row that was typed in meanwhile must outlast its undoing.
                    now = old.equals(change.before().registerOf(key)) ? wanted : joined(old, wanted);
                }
                if (!now.equals(old)) {
                    changed.put(key, now);
                }
            }
        });
        return changed;
    }

    /** Several versions are wanted only where the settling of a conflict is undone. */
    private static Register<NoteVersion> restated(
            Register<NoteVersion> old, List<NoteVersion> wanted, Author author, Signature signature) {
        if (standing(old.values()).equals(standing(wanted)) && old.entries().size() < 2) {
            return old;
        }
        List<NoteVersion> versions = wanted.isEmpty()
                ? List.of(NoteVersion.withdrawing(old.values().get(0).note()))
                : wanted;
        Revision seen = old.dated(NoteVersion::content).seen();
        Revision counted = seen;
        List<Register.Entry<NoteVersion>> entries = new ArrayList<>();
        for (int at = versions.size() - 1; at >= 0; at--) {
            // Rivals need a writer each, or one would pass for the successor of the other.
            Revision change = (versions.size() == 1 ? author : new Author()).next(counted);
            counted = counted.plus(change);
            NoteVersion version = versions.get(at);
            entries.add(new Register.Entry<>(
                    version.signature().equals(Signature.NONE) ? version.signed(signature) : version,
                    seen.plus(change)));
        }
        return new Register<>(entries);
    }

    private static List<Note> standing(List<NoteVersion> versions) {
        return versions.stream()
                .filter(version -> !version.withdrawn())
                .map(NoteVersion::note)
                .toList();
    }
}
