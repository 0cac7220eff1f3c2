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
import mostek.translate.grammar.WrittenRuleParser;

/** Finds the project items on which copies disagree: two versions of one item, or two written rules for the same words. */
public final class ProjectItemConflicts {
    private ProjectItemConflicts() {}

    public static List<Conflict> in(ProjectItems items) {
        return Stream.concat(
                        items.reviews().competing().stream().map(rivals -> between(rivals, items)),
                        items.registers().entrySet().stream()
                                .filter(each -> each.getValue().entries().size() > 1)
                                .flatMap(each -> at(each.getKey(), items).stream()))
                .toList();
    }

    public static Optional<Conflict> on(Rule rule, ProjectItems items) {
        Review review = items.reviews().of(rule);
        return at(ProjectItems.keyOf(rule), items)
                .or(() -> !review.written()
                        ? Optional.empty()
                        : items.reviews().competing().stream()
                                .filter(rivals -> rivals.contains(review))
                                .findFirst()
                                .map(rivals -> between(rivals, items)));
    }

    public static Optional<Conflict> at(String key, ProjectItems items) {
        Set<String> contents = new HashSet<>();
        List<ProjectItemVersion> rivals = items.registerOf(key).values().stream()
                .filter(version -> contents.add(version.content()))
                .sorted(Comparator.comparing(ProjectItemVersion::withdrawn))
                .toList();
        if (rivals.size() < 2) {
            return Optional.empty();
        }
        String subject = ProjectItemWording.subject(rivals.get(0).item());
        return Optional.of(new Conflict(
                subject,
                tr("Two copies changed {0} differently.", subject),
                rivals.stream()
                        .map(version -> new Conflict.Choice(
                                ProjectItemWording.describe(version),
                                version.signature(),
                                changes -> items.putting(tr("the choice of a version"), List.of(version))))
                        .toList()));
    }

    private static Conflict between(List<Review> rivals, ProjectItems items) {
        String subject = Wording.quoted(WrittenRuleParser.sourceOf(rivals.get(0).rule()));
        return new Conflict(
                subject,
                tr("{0} has several translations, and any of them may be used.", subject),
                rivals.stream()
                        .map(kept -> new Conflict.Choice(
                                WrittenRuleParser.targetOf(kept.rule()),
                                items.inUse(ProjectItems.keyOf(kept.rule()))
                                        .map(ProjectItemVersion::signature)
                                        .orElse(Signature.NONE),
                                changes -> items.reviewing(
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
