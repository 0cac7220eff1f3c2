package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import mostek.align.Suggestion;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;

/** The changes that an annotator can make to their work on a pair. Each is one step to undo. */
final class LinkEdits {
    private final Pair pair;
    private final Supplier<PairViewModel.State> state;
    private final BiConsumer<Annotation, String> save;

    LinkEdits(Pair pair, Supplier<PairViewModel.State> state, BiConsumer<Annotation, String> save) {
        this.pair = pair;
        this.state = state;
        this.save = save;
    }

    private Annotation work() {
        return state.get().work();
    }

    private void change(Annotation changed, String description) {
        if (!changed.equals(work())) {
            save.accept(changed, description);
        }
    }

    private String name(List<Link> links) {
        return links.size() == 1 ? pair.describe(links.get(0)) : tr("{0} {0|link|links}", links.size());
    }

    /** Adds the links, or removes them if the annotator has all of them already. */
    void toggle(List<Link> links) {
        if (links.stream().allMatch(work().links()::joins)) {
            remove(links);
        } else {
            // A link that the annotator draws replaces the doubtful suggestions for its two words.
            List<Link> replaced = state.get().pendingSuggestions().stream()
                    .filter(Suggestion::isDoubtful)
                    .map(Suggestion::link)
                    .filter(other -> links.stream()
                            .anyMatch(link -> link.source() == other.source() || link.target() == other.target()))
                    .toList();
            change(work().rejecting(replaced).linking(links), tr("linking: {0}", name(links)));
        }
    }

    /** Removes the annotator's own links among these, and rejects the suggested ones. */
    void remove(List<Link> links) {
        change(work().rejecting(links), tr("removing: {0}", name(links)));
    }

    /** Accepts those of the links that are suggestions. */
    void accept(List<Link> links) {
        List<Link> suggested =
                links.stream().filter(state.get().pending()::joins).toList();
        change(work().linking(suggested), tr("accepting: {0}", name(suggested)));
    }

    void acceptAll() {
        accept(state.get().pending().links());
    }

    /** Switches links between sure and possible. If some are the annotator's own, the suggestions among them are left alone. */
    void togglePossible(List<Link> all) {
        List<Link> links = all.stream().anyMatch(work().links()::joins)
                ? all.stream().filter(work().links()::joins).toList()
                : all;
        boolean sure = links.stream().noneMatch(Link::sure);
        change(
                work().linking(links.stream()
                        .map(link -> new Link(link.source(), link.target(), sure))
                        .toList()),
                tr("sure or possible: {0}", name(links)));
    }

    void toggleNoCounterpart(WordRef word) {
        change(
                work().rejecting(state.get().shownLinks().linksOf(word))
                        .withAlone(word, !work().alone().contains(word)),
                tr("no counterpart: {0}", word.token(pair).form()));
    }

    void clear() {
        change(Annotation.NONE.noted(work().note()), tr("starting pair {0} afresh", pair.id()));
    }

    /** Accepts what is left of the suggestions, and marks the pair as done. A pair marked as unsure or bad stays so. */
    void finish() {
        if (work().status() == Annotation.Status.OPEN) {
            change(
                    work().linking(state.get().pending().links()).marked(Annotation.Status.DONE),
                    tr("finishing pair {0}", pair.id()));
        }
    }

    /** Gives the pair this status, or reopens the pair if it has the status already. */
    void toggleStatus(Annotation.Status status) {
        change(
                work().marked(work().status() == status ? Annotation.Status.OPEN : status),
                tr("marking pair {0}", pair.id()));
    }

    void note(String text) {
        change(work().noted(text.strip()), tr("the note on pair {0}", pair.id()));
    }
}
