package mostek.project.contents;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mostek.rules.Review;

/**
 * One version of a project item.
 *
 * @param withdrawn whether this is a tombstone: the item was deleted, but stays in the files so that other copies learn of
 *     that
 */
public record ProjectItemVersion(ProjectItem item, boolean withdrawn, Signature signature) {
    /** Makes a version with no signature; the project signs it on saving. An empty review counts as withdrawn. */
    public static ProjectItemVersion of(ProjectItem item) {
        return new ProjectItemVersion(
                item,
                item instanceof ProjectItem.Decision decision
                        && decision.review().saysNothing(),
                Signature.NONE);
    }

    public static ProjectItemVersion withdrawing(ProjectItem item) {
        return new ProjectItemVersion(
                item instanceof ProjectItem.Decision decision
                        ? new ProjectItem.Decision(
                                Review.undecided(decision.review().rule()))
                        : item,
                true,
                Signature.NONE);
    }

    /**
     * Returns the version in use. If one copy deleted the item and another changed it, the changed version is used until
     * someone decides.
     */
    static Optional<ProjectItemVersion> inUse(MultiValueRegister<ProjectItemVersion> register) {
        for (MultiValueRegister.Entry<ProjectItemVersion> entry : register.entries()) {
            if (!entry.value().withdrawn) {
                return Optional.of(entry.value());
            }
        }
        return Optional.empty();
    }

    ProjectItemVersion signed(Signature other) {
        return new ProjectItemVersion(item, withdrawn, other);
    }

    String content() {
        return withdrawn ? "" : "+" + item.content();
    }

    /**
     * Chooses between two versions with the same revision, alike in every copy. The one whose author was renamed more often
     * wins.
     */
    static ProjectItemVersion tieBreak(ProjectItemVersion one, ProjectItemVersion other) {
        return Collections.max(
                List.of(one, other),
                Comparator.comparingInt((ProjectItemVersion each) -> each.signature.renames())
                        .thenComparing(each -> each.signature.toString())
                        .thenComparing(each -> each.item.toString()));
    }
}
