package mostek.project.contents;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.TreeAuthor;

/**
 * A pair as it is stored and merged: each part with what it was changed from, and with its rivals where copies disagree. The rest
 * of the program sees only its {@link #view}.
 *
 * @param work by annotator, and the verdict under {@link #VERDICT}
 * @param shares who has been asked to link it
 * @param suggested by word id
 */
public record PairRecord(
        int id,
        Head head,
        SortedMap<String, MultiValueRegister<WorkVersion>> work,
        MultiValueRegister<List<String>> shares,
        Alignment suggested) {
    /** No annotator can have this name. */
    public static final String VERDICT = "";

    /** The pair's identities and words, which in a large project may have yet to be parsed. */
    public sealed interface Head {
        /** Mostly one; two where copies of format 1 had come to differ in a word. */
        SortedSet<String> keys();

        MultiValueRegister<PairText> text();
    }

    /** {@code origins} is empty while the pair is known by its present words. */
    public record Parsed(SortedSet<String> origins, MultiValueRegister<PairText> text) implements Head {
        public static Parsed of(Collection<String> keys, MultiValueRegister<PairText> text) {
            boolean byWords = keys.size() <= 1
                    && text.values().stream()
                            .allMatch(each -> keys.isEmpty() || keys.contains(PairIdentity.of(each.pair())));
            return new Parsed(byWords ? Collections.emptySortedSet() : new TreeSet<>(keys), text);
        }

        @Override
        public SortedSet<String> keys() {
            return origins.isEmpty()
                    ? new TreeSet<>(
                            Set.of(PairIdentity.of(text.inUse().orElseThrow().pair())))
                    : origins;
        }
    }

    /** Of a pair that is known to be present, with no rival, and to have its words' positions for their ids. */
    public record Unparsed(Supplier<Head> parsed) implements Head {
        @Override
        public SortedSet<String> keys() {
            return parsed.get().keys();
        }

        @Override
        public MultiValueRegister<PairText> text() {
            return parsed.get().text();
        }
    }

    public static PairRecord of(int id, Head head) {
        return new PairRecord(id, head, Collections.emptySortedMap(), MultiValueRegister.empty(), Alignment.EMPTY);
    }

    public static PairRecord of(PairText text) {
        return of(text.pair().id(), Parsed.of(Set.of(), MultiValueRegister.of(text, Revision.NONE)));
    }

    public MultiValueRegister<WorkVersion> workOf(String name) {
        return work.getOrDefault(name, MultiValueRegister.empty());
    }

    public PairRecord with(String name, MultiValueRegister<WorkVersion> changed) {
        SortedMap<String, MultiValueRegister<WorkVersion>> all = new TreeMap<>(work);
        all.compute(name, (key, old) -> changed.entries().isEmpty() ? null : changed);
        return new PairRecord(id, head, all, shares, suggested);
    }

    PairRecord withText(MultiValueRegister<PairText> text) {
        return new PairRecord(id, Parsed.of(head.keys(), text), work, shares, suggested);
    }

    public PairRecord withShares(MultiValueRegister<List<String>> changed) {
        return new PairRecord(id, head, work, changed, suggested);
    }

    public PairRecord withSuggested(Alignment byId) {
        return new PairRecord(id, head, work, shares, byId);
    }

    public PairRecord numbered(int newId) {
        return newId == id
                ? this
                : new PairRecord(
                        newId,
                        Parsed.of(
                                head.keys(),
                                head.text()
                                        .map(each -> new MultiValueRegister.Entry<>(
                                                each.value().numbered(newId), each.revision()))),
                        work,
                        shares,
                        suggested);
    }

    /** With a revision for every value. */
    PairRecord dated() {
        SortedMap<String, MultiValueRegister<WorkVersion>> all = new TreeMap<>(work);
        all.replaceAll((name, own) -> own.dated(WorkVersion::content));
        return new PairRecord(id, Parsed.of(head.keys(), datedText()), all, shares, suggested);
    }

    /** A text with no revision is the one that was imported, or was made from that, if only in a text editor. */
    MultiValueRegister<PairText> datedText() {
        return head.text()
                .map(each -> each.revision().isNone()
                        ? new MultiValueRegister.Entry<>(
                                each.value(),
                                head.keys().stream()
                                        .map(Revision::found)
                                        .reduce(Revision.found(each.value().content()), Revision::plus))
                        : each);
    }

    /** All that has happened to the pair in this copy. */
    Revision seen() {
        return work.values().stream()
                .map(MultiValueRegister::seen)
                .reduce(head.text().seen().plus(shares.seen()), Revision::plus);
    }

    /** The states of its words that people may mean, the one in use first. A corrected tree outdoes a parser's. */
    public List<PairText> texts() {
        List<PairText> all = head.text().values();
        if (all.size() == 1) {
            return all;
        }
        Set<String> contents = new HashSet<>();
        return all.stream()
                .filter(each -> each.isPresent() || all.stream().noneMatch(PairText::isPresent))
                .filter(each -> each.pair().treeBy() == TreeAuthor.PERSON
                        || all.stream()
                                .noneMatch(other -> other.isPresent()
                                        && other.pair().treeBy() == TreeAuthor.PERSON
                                        && other.hasWordsOf(each)))
                .filter(each -> contents.add(each.content()))
                .toList();
    }

    public PairText text() {
        return texts().get(0);
    }

    /** A removal holds only for what the remover saw: the pair stays if someone has worked on it meanwhile. */
    public boolean isPresent() {
        if (head instanceof Unparsed || head.text().values().stream().anyMatch(PairText::isPresent)) {
            return true;
        }
        Revision seen = head.text().seen();
        return work.values().stream()
                .flatMap(own -> own.dated(WorkVersion::content).entries().stream())
                .anyMatch(each -> !each.value().isEmpty() && !seen.includes(each.revision()));
    }

    public List<String> sharedWith() {
        return shares.inUse().orElse(List.of());
    }

    /** Empty for a pair that is gone. */
    public Optional<AnnotatedPair> view() {
        if (!isPresent()) {
            return Optional.empty();
        }
        StoredPair stored =
                head instanceof Unparsed ? StoredPair.unparsed(id, () -> text().pair()) : StoredPair.of(text().pair());
        UnaryOperator<Annotation> placed = byId -> head instanceof Unparsed ? byId : WorkVersion.on(byId, stored.get());
        SortedMap<String, Annotation> inUse = new TreeMap<>();
        work.forEach((name, own) -> own.inUse().ifPresent(each -> inUse.put(name, placed.apply(each.byId()))));
        Annotation verdict = Objects.requireNonNullElse(inUse.remove(VERDICT), Annotation.NONE);
        return Optional.of(new AnnotatedPair(
                stored,
                inUse,
                suggested.isEmpty()
                        ? suggested
                        : placed.apply(Annotation.NONE.linking(suggested.links()))
                                .links(),
                verdict));
    }
}
