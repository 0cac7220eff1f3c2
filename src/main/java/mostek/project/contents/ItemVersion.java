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
public record ItemVersion(ProjectItem item, boolean withdrawn, Signature signature) {
    /** It is signed when the project stores it. */
    public static ItemVersion of(ProjectItem item) {
        return new ItemVersion(
                item,
                item instanceof ProjectItem.Decision decision
                        && decision.review().saysNothing(),
                Signature.NONE);
    }

    public static ItemVersion withdrawing(ProjectItem item) {
        return new ItemVersion(
                item instanceof ProjectItem.Decision decision
                        ? new ProjectItem.Decision(
                                Review.undecided(decision.review().rule()))
                        : item,
                true,
                Signature.NONE);
    }

    /** Where one copy has taken a note back and another has changed it, the note stays in use until someone decides. */
    static Optional<ItemVersion> inUse(MultiValueRegister<ItemVersion> register) {
        for (MultiValueRegister.Entry<ItemVersion> entry : register.entries()) {
            if (!entry.value().withdrawn) {
                return Optional.of(entry.value());
            }
        }
        return Optional.empty();
    }

    ItemVersion signed(Signature other) {
        return new ItemVersion(item, withdrawn, other);
    }

    String content() {
        return withdrawn ? "" : "+" + item.content();
    }

    /** Of two states with one revision, every copy takes the same: the one that was renamed more often. */
    static ItemVersion either(ItemVersion one, ItemVersion other) {
        return Collections.max(
                List.of(one, other),
                Comparator.comparingInt((ItemVersion each) -> each.signature.renames())
                        .thenComparing(each -> each.signature.toString())
                        .thenComparing(each -> each.item.toString()));
    }
}
