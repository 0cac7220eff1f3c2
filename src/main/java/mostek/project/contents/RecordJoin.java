package mostek.project.contents;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import mostek.corpus.Annotation;

/** Merges two copies' records of the same pair, register by register. */
public final class RecordJoin {
    private RecordJoin() {}

    /**
     * Merges two records under the number of the first. A part to which the second adds nothing stays exactly as it is
     * stored.
     */
    public static PairRecord of(PairRecord ours, PairRecord other) {
        PairRecord theirs = other.numbered(ours.id());
        Set<String> keys = new TreeSet<>(ours.head().keys());
        keys.addAll(theirs.head().keys());
        MultiValueRegister<PairText> own = ours.textWithRevisions();
        MultiValueRegister<PairText> text = own.join(theirs.textWithRevisions(), PairText::tieBreak);
        PairRecord joined = new PairRecord(
                ours.id(),
                PairRecord.Parsed.of(keys, text.equals(own) ? ours.head().text() : text),
                ours.work(),
                ours.shares(),
                ours.suggested());
        joined = withShares(joined, theirs.shares());
        for (String name : theirs.work().keySet()) {
            joined = withWork(joined, name, theirs.workOf(name));
        }
        boolean wantsSuggestions = ours.suggested().isEmpty()
                && joined.work().values().stream()
                        .flatMap(each -> each.values().stream())
                        .allMatch(WorkVersion::isEmpty);
        return wantsSuggestions ? joined.withSuggested(theirs.suggested()) : joined;
    }

    public static PairRecord withShares(PairRecord record, MultiValueRegister<List<String>> more) {
        return record.withShares(record.shares().join(more, (one, other) -> one));
    }

    public static PairRecord withWork(PairRecord record, String name, MultiValueRegister<WorkVersion> more) {
        if (record.workOf(name).entries().isEmpty()) {
            return record.with(name, more);
        }
        MultiValueRegister<WorkVersion> before = record.workOf(name).withContentRevisions(WorkVersion::content);
        MultiValueRegister<WorkVersion> after = withoutSupersededFormatOne(
                before.join(more.withContentRevisions(WorkVersion::content), WorkVersion::union));
        return after.equals(before) ? record : record.with(name, after);
    }

    /**
     * Returns their record with one annotator's work marked as superseding ours. That is done only if ours is unchanged
     * since format 1, and does not look like the later of the two.
     */
    public static PairRecord superseding(PairRecord ours, PairRecord theirs, String name) {
        MultiValueRegister<WorkVersion> own = ours.workOf(name).withContentRevisions(WorkVersion::content);
        if (own.entries().size() != 1 || !own.seen().isContentOnly()) {
            return theirs;
        }
        return theirs.with(
                name,
                theirs.workOf(name)
                        .withContentRevisions(WorkVersion::content)
                        .map(each -> own.values().get(0).looksLaterThan(each.value())
                                ? each
                                : new MultiValueRegister.Entry<>(
                                        each.value(), each.revision().plus(own.seen()))));
    }

    /** Drops each value from format 1, which has no history, if another value looks like a later version of it. */
    private static MultiValueRegister<WorkVersion> withoutSupersededFormatOne(MultiValueRegister<WorkVersion> all) {
        return all.filter(each -> !each.revision().isContentOnly()
                || all.values().stream().noneMatch(other -> other.looksLaterThan(each.value())));
    }

    /**
     * Returns the other copy's record with the work that was done there under the default name moved to the colleague's
     * name. Work that the copy only inherited from ours keeps its name.
     *
     * @param always true to move all new work; false to move only work that both copies have changed
     */
    public static PairRecord crediting(
            Optional<PairRecord> ours, PairRecord theirs, String unnamed, String colleague, boolean always) {
        MultiValueRegister<WorkVersion> own = ours.map(
                        record -> record.workOf(unnamed).withContentRevisions(WorkVersion::content))
                .orElse(MultiValueRegister.empty());
        MultiValueRegister<WorkVersion> given = theirs.workOf(unnamed).withContentRevisions(WorkVersion::content);
        Predicate<MultiValueRegister.Entry<WorkVersion>> isInherited = each -> own.knows(each.revision())
                || each.value().carried()
                || (each.revision().isContentOnly()
                        && own.values().stream().anyMatch(later -> later.looksLaterThan(each.value())));
        Predicate<MultiValueRegister.Entry<WorkVersion>> follows = each -> own.entries().stream()
                .allMatch(old -> each.revision().includes(old.revision())
                        || old.value().byId().equals(each.value().byId())
                        || (old.revision().isContentOnly() && each.value().looksLaterThan(old.value())));
        MultiValueRegister<WorkVersion> done =
                given.filter(isInherited.negate().and(each -> always || !follows.test(each)));
        if (done.entries().isEmpty()) {
            return theirs;
        }
        MultiValueRegister<WorkVersion> credited = done.map(each -> new MultiValueRegister.Entry<>(
                drewNothing(each, own) ? withoutLinks(each.value()) : each.value(), each.revision()));
        return theirs.with(unnamed, given.filter(each -> !done.entries().contains(each)))
                .with(
                        colleague,
                        theirs.workOf(colleague)
                                .withContentRevisions(WorkVersion::content)
                                .join(credited, WorkVersion::union));
    }

    /** Whether all links of their work are inherited from ours, and only a comment or a flag is new. */
    private static boolean drewNothing(
            MultiValueRegister.Entry<WorkVersion> theirs, MultiValueRegister<WorkVersion> own) {
        WorkVersion work = theirs.value();
        return theirs.revision().isContentOnly()
                ? own.values().stream()
                        .anyMatch(each -> each.mentionsAllLinksOf(work.byId())
                                && (work.byId().status() != Annotation.Status.DONE
                                        || each.byId().status() != Annotation.Status.OPEN))
                : !own.entries().isEmpty() && own.knows(work.drawn());
    }

    private static WorkVersion withoutLinks(WorkVersion work) {
        Annotation.Status status = work.byId().status();
        return WorkVersion.of(Annotation.NONE
                .noted(work.byId().note())
                .marked(status == Annotation.Status.DONE ? Annotation.Status.OPEN : status));
    }
}
