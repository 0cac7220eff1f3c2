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
 * A pair as it is stored and merged. Each part is a {@link MultiValueRegister}, so it has a revision, and has several values
 * where copies disagree. The rest of the program sees only the record's {@link #view}.
 *
 * @param work the work of each annotator by name, and the adjudicator's verdict under {@link #VERDICT}
 * @param shares the annotators to whom the pair is assigned
 * @param suggested the suggested links, between word ids and not positions
 */
public record PairRecord(
        int id,
        Head head,
        SortedMap<String, MultiValueRegister<WorkVersion>> work,
        MultiValueRegister<List<String>> shares,
        Alignment suggested) {
    /** The key of the verdict among the annotators' work. No annotator can have this name. */
    public static final String VERDICT = "";

    /** The pair's keys and text. In a large project they are parsed on first use. */
    public sealed interface Head {
        /** The pair's {@link PairIdentity} keys: usually one, and two if copies in format 1 had come to differ in a word. */
        SortedSet<String> keys();

        MultiValueRegister<PairText> text();
    }

    /** A head in memory. {@code origins} holds the keys, or is empty while the only key is that of the current words. */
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

    /**
     * A head that is parsed on first use. The pair is known to be present, to have one text, and to have word ids that equal
     * the positions.
     */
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

    /**
     * Returns the record with a revision for every text and every piece of work, derived from the content where there was
     * none.
     */
    PairRecord withContentRevisions() {
        SortedMap<String, MultiValueRegister<WorkVersion>> all = new TreeMap<>(work);
        all.replaceAll((name, own) -> own.withContentRevisions(WorkVersion::content));
        return new PairRecord(id, Parsed.of(head.keys(), textWithRevisions()), all, shares, suggested);
    }

    /**
     * Returns the text register with a revision for every value. A text with no revision is either the imported one or was
     * changed from it in a text editor, so it supersedes the imported one.
     */
    MultiValueRegister<PairText> textWithRevisions() {
        return head.text()
                .map(each -> each.revision().isNone()
                        ? new MultiValueRegister.Entry<>(
                                each.value(),
                                head.keys().stream()
                                        .map(Revision::ofContent)
                                        .reduce(Revision.ofContent(each.value().content()), Revision::plus))
                        : each);
    }

    /** The least revision that includes every change to this pair in this copy. */
    Revision seen() {
        return work.values().stream()
                .map(MultiValueRegister::seen)
                .reduce(head.text().seen().plus(shares.seen()), Revision::plus);
    }

    /**
     * The distinct versions of the text that a person may choose from, beginning with the one in use. A version with a
     * corrected tree hides those with the same words and no corrected tree.
     */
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

    /**
     * Whether the pair is in the project. A removed pair stays if someone worked on it in a way that the remover had not
     * seen.
     */
    public boolean isPresent() {
        if (head instanceof Unparsed || head.text().values().stream().anyMatch(PairText::isPresent)) {
            return true;
        }
        Revision seen = head.text().seen();
        return work.values().stream()
                .flatMap(own -> own.withContentRevisions(WorkVersion::content).entries().stream())
                .anyMatch(each -> !each.value().isEmpty() && !seen.includes(each.revision()));
    }

    public List<String> sharedWith() {
        return shares.inUse().orElse(List.of());
    }

    /** The pair's current state, with links by position. It is empty for a pair that was removed or joined to another. */
    public Optional<AnnotatedPair> view() {
        if (!isPresent()) {
            return Optional.empty();
        }
        StoredPair stored =
                head instanceof Unparsed ? StoredPair.unparsed(id, () -> text().pair()) : StoredPair.of(text().pair());
        UnaryOperator<Annotation> placed =
                byId -> head instanceof Unparsed ? byId : WorkVersion.byPosition(byId, stored.get());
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
