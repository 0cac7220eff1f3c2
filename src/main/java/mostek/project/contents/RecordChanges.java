package mostek.project.contents;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.support.Derived;

/** Turns people's edits into new {@link PairRecord}s, and gives each changed part its next revision. */
public final class RecordChanges {
    private final RevisionClock clock;

    public RecordChanges(RevisionClock clock) {
        this.clock = clock;
    }

    /** Returns the new records of the pairs that an edit changes. {@code records} are all the project's records before it. */
    public List<PairRecord> after(Edit edit, Map<Integer, PairRecord> records) {
        IntFunction<Optional<PairRecord>> stored = id -> Optional.ofNullable(records.get(id));
        DuplicateCounter occurrences = new DuplicateCounter(records.values());
        Map<Integer, AnnotatedPair> after =
                edit.after().stream().collect(Collectors.toMap(AnnotatedPair::id, pair -> pair));
        boolean regroups =
                !edit.before().isEmpty() && !after.isEmpty() && edit.before().size() != after.size();
        List<PairRecord> changed = new ArrayList<>();
        for (int id : edit.pairIds()) {
            Optional<PairRecord> old = stored.apply(id);
            AnnotatedPair now = after.get(id);
            if (now == null) {
                old.ifPresent(record ->
                        changed.add(removed(record, regroups ? PairText.Presence.JOINED : PairText.Presence.REMOVED)));
            } else {
                // The second half of a split pair belongs to the import of the first, and is removed with that import.
                String batch = regroups
                        ? stored.apply(edit.before().get(0).id())
                                .map(first -> first.text().batch())
                                .orElse("")
                        : "";
                changed.add(changed(
                        old.orElseGet(() -> PairRecord.of(new PairText(
                                now.pair(), PairText.Presence.PRESENT, batch, occurrences.add(now.pair()), Map.of()))),
                        now,
                        regroups));
            }
        }
        return changed;
    }

    private PairRecord removed(PairRecord old, PairText.Presence how) {
        return keeping(old, old.text().with(how));
    }

    /** Restores a removed pair that is imported again. All earlier work on it is cleared. */
    public PairRecord revived(PairRecord gone, PairText text) {
        PairRecord record = gone.withContentRevisions();
        Revision change = clock.next(record.seen());
        for (String name : gone.work().keySet()) {
            record = record.with(
                    name, record.workOf(name).replacing(any -> true, WorkVersion.of(Annotation.NONE), change));
        }
        return record.withText(record.head().text().replacing(any -> true, text, change))
                .withSuggested(Alignment.EMPTY);
    }

    public PairRecord changed(PairRecord old, AnnotatedPair now) {
        return changed(old, now, false);
    }

    private PairRecord changed(PairRecord old, AnnotatedPair now, boolean regroups) {
        Pair before = old.text().pair();
        Pair pair = now.pair();
        Supplier<Revision> change = Derived.once(() -> clock.next(old.seen()));
        boolean retyped = !before.equals(pair);
        PairRecord record = old.withSuggested(
                WorkVersion.byId(Annotation.NONE.linking(now.suggested().links()), pair)
                        .links());
        if (retyped || !old.isPresent()) {
            String inUse = old.text().content();
            record = record.withText(old.textWithRevisions()
                    .replacing(
                            each -> each.content().equals(inUse) && (each.isPresent() || !old.isPresent()),
                            old.text().with(pair),
                            change.get()));
        }
        Set<String> names = new TreeSet<>(old.work().keySet());
        names.addAll(now.work().keySet());
        names.add(PairRecord.VERDICT);
        for (String name : names) {
            Annotation wanted = name.equals(PairRecord.VERDICT) ? now.verdict() : now.workOf(name);
            WorkVersion was = old.workOf(name).inUse().orElse(WorkVersion.of(Annotation.NONE));
            Annotation byId = WorkVersion.byId(wanted, pair);
            if (!byId.equals(WorkVersion.byId(was.byPosition(before), before))) {
                MultiValueRegister<WorkVersion> own = old.workOf(name).withContentRevisions(WorkVersion::content);
                Predicate<WorkVersion> shown = each -> each.byId().equals(was.byId());
                // Links that only moved with corrected words are not new work, so they keep their revision.
                record = record.with(
                        name,
                        retyped && !regroups && !own.entries().isEmpty()
                                ? own.map(each -> shown.test(each.value())
                                        ? new MultiValueRegister.Entry<>(
                                                new WorkVersion(byId, was.drawn(), was.carried()), each.revision())
                                        : each)
                                : own.replacing(
                                        shown,
                                        new WorkVersion(
                                                byId,
                                                regroups || !draws(was.byId(), byId) ? was.drawn() : change.get(),
                                                regroups),
                                        change.get()));
            }
        }
        return record;
    }

    /** Whether a change touches the links or finishes the pair, and is not just a comment or a flag. */
    private static boolean draws(Annotation before, Annotation after) {
        return !before.noted("").marked(after.status()).equals(after.noted(""))
                || (after.status() == Annotation.Status.DONE && before.status() != Annotation.Status.DONE);
    }

    public PairRecord shared(PairRecord record, List<String> names) {
        return record.sharedWith().equals(names)
                ? record
                : record.withShares(record.shares().replacing(any -> true, names, clock.next(record.seen())));
    }

    /**
     * Moves an annotator's work to a new name, or deletes it if there is none. If the new name already has work on the pair,
     * the two become a conflict.
     */
    public PairRecord renamed(PairRecord old, String from, Optional<String> to) {
        PairRecord record = shared(
                old,
                old.sharedWith().stream()
                        .flatMap(name -> name.equals(from) ? to.stream() : Stream.of(name))
                        .distinct()
                        .toList());
        MultiValueRegister<WorkVersion> moving = old.workOf(from).withContentRevisions(WorkVersion::content);
        if (moving.values().stream().allMatch(WorkVersion::isEmpty)) {
            return record;
        }
        Revision change = clock.next(old.seen());
        record = record.with(from, moving.replacing(any -> true, WorkVersion.of(Annotation.NONE), change));
        if (to.isEmpty()) {
            return record;
        }
        MultiValueRegister<WorkVersion> there = old.workOf(to.get()).withContentRevisions(WorkVersion::content);
        boolean isFree = there.values().stream().allMatch(WorkVersion::isEmpty);
        Revision arrival = isFree ? change.plus(there.seen()) : change;
        // One writer may have made both versions. Each gets a writer id that the other lacks, to make them concurrent.
        Revision staying = isFree ? Revision.NONE : new RevisionClock().next(change);
        return record.with(
                to.get(),
                there.map(each -> new MultiValueRegister.Entry<>(
                                each.value(), each.revision().plus(staying)))
                        .join(
                                moving.map(each -> new MultiValueRegister.Entry<>(
                                        each.value(), each.revision().plus(arrival))),
                                WorkVersion::union));
    }

    /** Sets the pair's text to a version that supersedes all earlier changes to the pair. */
    public PairRecord keeping(PairRecord old, PairText text) {
        PairRecord dated = old.withContentRevisions();
        return dated.withText(MultiValueRegister.of(text, dated.seen().plus(clock.next(dated.seen()))));
    }

    public PairRecord keeping(PairRecord old, String name, WorkVersion work) {
        return old.with(
                name,
                old.workOf(name)
                        .withContentRevisions(WorkVersion::content)
                        .replacing(any -> true, work, clock.next(old.seen())));
    }
}
