package mostek.project.contents;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Merges the {@link MultiValueRegister registers} of project items, and gives revisions to a person's changes of them. */
public final class ProjectItemHistory {
    private ProjectItemHistory() {}

    /** Merges two registers of one item. If theirs adds nothing, ours is returned unchanged, so its file need not be written. */
    public static MultiValueRegister<ProjectItemVersion> joined(
            MultiValueRegister<ProjectItemVersion> ours, MultiValueRegister<ProjectItemVersion> theirs) {
        MultiValueRegister<ProjectItemVersion> before = ours.withContentRevisions(ProjectItemVersion::content);
        MultiValueRegister<ProjectItemVersion> after =
                before.join(theirs.withContentRevisions(ProjectItemVersion::content), ProjectItemVersion::tieBreak);
        return after.equals(before) ? ours : after;
    }

    /**
     * Merges another copy's items into ours, and returns the registers that change, by key.
     *
     * @param credit maps the author of a version that is new to us to the name that it is stored under
     */
    public static Map<String, MultiValueRegister<ProjectItemVersion>> from(
            ProjectItems other, ProjectItems ours, UnaryOperator<String> credit) {
        Map<String, MultiValueRegister<ProjectItemVersion>> changed = new TreeMap<>();
        other.registers().forEach((key, theirs) -> {
            MultiValueRegister<ProjectItemVersion> own = ours.registerOf(key);
            if (!own.equals(theirs)) {
                MultiValueRegister<ProjectItemVersion> known = own.withContentRevisions(ProjectItemVersion::content);
                MultiValueRegister<ProjectItemVersion> now = joined(
                        own,
                        theirs.withContentRevisions(ProjectItemVersion::content)
                                .map(entry -> known.knows(entry.revision()) ? entry : renamed(entry, credit)));
                if (!now.equals(own)) {
                    changed.put(key, now);
                }
            }
        });
        return changed;
    }

    /** Returns the registers that change when a person is renamed, by key. */
    public static Map<String, MultiValueRegister<ProjectItemVersion>> renaming(
            ProjectItems items, String from, String to) {
        Map<String, MultiValueRegister<ProjectItemVersion>> changed = new TreeMap<>();
        items.registers().forEach((key, old) -> {
            MultiValueRegister<ProjectItemVersion> now =
                    old.map(entry -> renamed(entry, name -> name.equals(from) ? to : name));
            if (!now.equals(old)) {
                changed.put(key, now);
            }
        });
        return changed;
    }

    private static MultiValueRegister.Entry<ProjectItemVersion> renamed(
            MultiValueRegister.Entry<ProjectItemVersion> entry, UnaryOperator<String> names) {
        Signature old = entry.value().signature();
        String name = names.apply(old.by());
        return name.equals(old.by())
                ? entry
                : new MultiValueRegister.Entry<>(entry.value().signed(old.renamed(name)), entry.revision());
    }

    /** Applies an edit to the current items, and returns the registers that change, by key. */
    public static Map<String, MultiValueRegister<ProjectItemVersion>> after(
            Edit edit, ProjectItems current, RevisionClock clock) {
        Map<String, MultiValueRegister<ProjectItemVersion>> changed = new LinkedHashMap<>();
        edit.itemChange().ifPresent(change -> {
            Signature signature = Signature.now(clock.person());
            for (String key : change.keys()) {
                MultiValueRegister<ProjectItemVersion> old = current.registerOf(key);
                MultiValueRegister<ProjectItemVersion> wanted = change.after().registerOf(key);
                MultiValueRegister<ProjectItemVersion> now;
                if (edit.records().isEmpty()) {
                    now = restated(old, wanted.values(), clock, signature);
                } else {
                    // A merge brings its own history. Undoing it must not lose a document row that was typed since.
                    now = old.equals(change.before().registerOf(key)) ? wanted : joined(old, wanted);
                }
                if (!now.equals(old)) {
                    changed.put(key, now);
                }
            }
        });
        return changed;
    }

    /**
     * Makes the register in which the wanted versions supersede all old ones. More than one version is wanted only when the
     * resolution of a conflict is undone.
     */
    private static MultiValueRegister<ProjectItemVersion> restated(
            MultiValueRegister<ProjectItemVersion> old,
            List<ProjectItemVersion> wanted,
            RevisionClock clock,
            Signature signature) {
        if (standing(old.values()).equals(standing(wanted)) && old.entries().size() < 2) {
            return old;
        }
        List<ProjectItemVersion> versions = wanted.isEmpty()
                ? List.of(ProjectItemVersion.withdrawing(old.values().get(0).item()))
                : wanted;
        Revision seen = old.withContentRevisions(ProjectItemVersion::content).seen();
        Revision counted = seen;
        List<MultiValueRegister.Entry<ProjectItemVersion>> entries = new ArrayList<>();
        for (int at = versions.size() - 1; at >= 0; at--) {
            // Concurrent versions each need their own writer id, or one would seem to supersede the other.
            Revision change = (versions.size() == 1 ? clock : new RevisionClock()).next(counted);
            counted = counted.plus(change);
            ProjectItemVersion version = versions.get(at);
            entries.add(new MultiValueRegister.Entry<>(
                    version.signature().equals(Signature.NONE) ? version.signed(signature) : version,
                    seen.plus(change)));
        }
        return new MultiValueRegister<>(entries);
    }

    private static List<ProjectItem> standing(List<ProjectItemVersion> versions) {
        return versions.stream()
                .filter(version -> !version.withdrawn())
                .map(ProjectItemVersion::item)
                .toList();
    }
}
