package mostek.project.contents;

import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mostek.corpus.Wording;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.translate.grammar.RuleWriting;

/** Finds the notes on which copies disagree: two versions of one note, or two written rules for the same words. */
public final class NoteConflicts {
    private NoteConflicts() {}

    public static List<Conflict> in(Notes notes) {
        return Stream.concat(
                        notes.reviews().competing().stream().map(rivals -> between(rivals, notes)),
                        notes.registers().entrySet().stream()
                                .filter(each -> each.getValue().entries().size() > 1)
                                .flatMap(each -> at(each.getKey(), notes).stream()))
                .toList();
    }

    public static Optional<Conflict> on(Rule rule, Notes notes) {
        Review review = notes.reviews().of(rule);
        return at(Notes.keyOf(rule), notes)
                .or(() -> !review.written()
                        ? Optional.empty()
                        : notes.reviews().competing().stream()
                                .filter(rivals -> rivals.contains(review))
                                .findFirst()
                                .map(rivals -> between(rivals, notes)));
    }

    public static Optional<Conflict> at(String key, Notes notes) {
        Set<String> contents = new HashSet<>();
        List<NoteVersion> rivals = notes.registerOf(key).values().stream()
                .filter(version -> contents.add(version.content()))
                .sorted(Comparator.comparing(NoteVersion::withdrawn))
                .toList();
        if (rivals.size() < 2) {
            return Optional.empty();
        }
        String subject = NoteWording.subject(rivals.get(0).note());
        return Optional.of(new Conflict(
                subject,
                tr("Two copies changed {0} differently.", subject),
                rivals.stream()
                        .map(version -> new Conflict.Choice(
                                NoteWording.says(version),
                                version.signature(),
                                changes -> notes.stating(tr("the choice of a version"), List.of(version))))
                        .toList()));
    }

    private static Conflict between(List<Review> rivals, Notes notes) {
        String subject = Wording.quoted(RuleWriting.sourceOf(rivals.get(0).rule()));
        return new Conflict(
                subject,
                tr("{0} has several translations, and any of them may be used.", subject),
                rivals.stream()
                        .map(kept -> new Conflict.Choice(
                                RuleWriting.targetOf(kept.rule()),
                                notes.inUse(Notes.keyOf(kept.rule()))
                                        .map(NoteVersion::signature)
                                        .orElse(Signature.NONE),
                                changes -> notes.reviewing(
                                        tr("the choice of a version"),
                                        rivals.stream()
                                                .filter(other -> !other.equals(kept))
                                                .map(Review::rule)
                                                .toList(),
                                        other -> other.with(Review.State.OPEN))))
                        .sorted(Comparator.comparing(Conflict.Choice::text))
                        .toList());
    }
}
