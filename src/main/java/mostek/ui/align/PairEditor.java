package mostek.ui.align;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Wording;
import mostek.rules.Extractor;
import mostek.rules.LinkChoice;
import mostek.rules.Occurrence;
import mostek.rules.StoredWhole;

/** The view model of the open pair: its links and rules, the words that are picked, and what is lit. */
final class PairEditor {
    private final Pair pair;
    private final BiConsumer<Alignment, String> save;
    private final RuleColours colours = new RuleColours();
    private final ObjectProperty<State> state = new SimpleObjectProperty<>();
    private final ObjectProperty<Set<WordRef>> picked = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Optional<ShownRule>> litRule = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<WordRef>> litWord = new SimpleObjectProperty<>(Optional.empty());

    private Optional<ShownRule> pinned = Optional.empty();

    /** The links as drawn, and the rules that they give. */
    record State(Alignment links, List<ShownRule> rules, boolean storedWhole, List<Link> blamed) {}

    /** {@code save} gets new links with a description; they come back through {@link #setLinks} once they are saved. */
    PairEditor(Pair pair, Alignment links, BiConsumer<Alignment, String> save) {
        this.pair = pair;
        this.save = save;
        setLinks(links);
    }

    Pair pair() {
        return pair;
    }

    ObjectProperty<State> state() {
        return state;
    }

    /** The words, all on one side, that wait for a word on the other. */
    ObjectProperty<Set<WordRef>> picked() {
        return picked;
    }

    ObjectProperty<Optional<ShownRule>> litRule() {
        return litRule;
    }

    /** Lights the rule under the mouse; with none, the pinned rule shows again. */
    void hover(Optional<ShownRule> rule) {
        litRule.set(rule.or(() -> pinned));
    }

    /** Keeps a rule lit, as after a jump to it, until the user gets to work. */
    void pin(Optional<ShownRule> rule) {
        pinned = rule;
        litRule.set(rule);
    }

    void cancel() {
        picked.set(Set.of());
        pin(Optional.empty());
    }

    /** The word under the mouse, which lights the words linked to it. */
    ObjectProperty<Optional<WordRef>> litWord() {
        return litWord;
    }

    Alignment links() {
        return state.get().links();
    }

    void setLinks(Alignment links) {
        Alignment used = LinkChoice.HARMLESS.select(pair.tree(), links);
        List<Occurrence> rules = Extractor.extract(pair, used);
        boolean whole = StoredWhole.holds(pair, rules);
        pin(Optional.empty());
        state.set(new State(
                links,
                colours.show(pair, used, rules),
                whole,
                whole ? StoredWhole.linksToBlame(pair, used) : List.of()));
    }

    /** A click on a word. With {@code extend}, the pick grows, or stays after linking, for many-to-many links. */
    void click(WordRef word, boolean extend) {
        pinned = Optional.empty();
        Set<WordRef> before = picked.get();
        if (before.stream().anyMatch(other -> other.source() != word.source())) {
            picked.set(extend ? before : Set.of());
            toggle(before, word);
            return;
        }
        Set<WordRef> after = new HashSet<>(extend ? before : Set.of());
        if (before.contains(word)) {
            after.remove(word);
        } else {
            after.add(word);
        }
        picked.set(Set.copyOf(after));
    }

    void drag(WordRef from, WordRef to) {
        if (from.source() != to.source()) {
            Set<WordRef> group = picked.get().contains(from) ? picked.get() : Set.of(from);
            picked.set(Set.of());
            toggle(group, to);
        }
    }

    /** Links each of the group to the word, or unlinks them if all are linked to it already. */
    private void toggle(Set<WordRef> group, WordRef word) {
        List<Link> wanted = group.stream().map(word::linkTo).sorted().toList();
        String words = wanted.size() > 1
                ? Wording.count(wanted.size(), "word") + " and "
                        + word.sentence(pair).form(word.position())
                : pair.describe(wanted.get(0));
        if (wanted.stream().allMatch(link -> links().joins(link.source(), link.target()))) {
            save.accept(
                    links().without(link -> wanted.contains(Link.sure(link.source(), link.target()))),
                    "unlink " + words);
        } else {
            save.accept(links().with(wanted), "link " + words);
        }
    }

    void unlink(Link link) {
        save.accept(links().without(link::equals), "unlink " + pair.describe(link));
    }

    void unlinkPicked() {
        Set<WordRef> words = picked.get();
        picked.set(Set.of());
        save.accept(
                links().without(link -> words.stream().anyMatch(word -> word.isEndOf(link))),
                "unlink " + Wording.count(words.size(), "word"));
    }

    void unlinkAll() {
        save.accept(Alignment.EMPTY, "remove all links of pair " + pair.id());
    }

    boolean isLinked(WordRef word) {
        return links().links().stream().anyMatch(word::isEndOf);
    }

    /** Whether the word is under the mouse, or linked to the one that is. */
    boolean isLit(WordRef word) {
        return litWord.get()
                .filter(lit -> lit.equals(word)
                        || (lit.source() != word.source()
                                && links().links().stream().anyMatch(link -> lit.isEndOf(link) && word.isEndOf(link))))
                .isPresent();
    }

    Optional<ShownRule> ruleAtNode(int node) {
        return state.get().rules().stream()
                .filter(rule -> rule.nodes().contains(node))
                .findFirst();
    }

    Optional<ShownRule> ruleAtWord(WordRef word) {
        return word.source()
                ? state.get().rules().stream()
                        .filter(rule -> rule.words().contains(word.position()))
                        .findFirst()
                : ruleAtNode(pair.tree().wordNodes()[word.position()]);
    }

    List<WordRef> words(boolean source) {
        int size = (source ? pair.source() : pair.target()).size();
        return IntStream.range(0, size)
                .mapToObj(position -> new WordRef(source, position))
                .toList();
    }

    String summary() {
        State now = state.get();
        if (now.rules().isEmpty()) {
            return "No links yet, so no rules.";
        }
        long discards =
                now.rules().stream().filter(shown -> shown.rule().isDiscard()).count();
        String text = Wording.count(now.rules().size() - discards, "rule")
                + (discards > 0 ? " · " + Wording.count(discards, "word") + " left out" : "");
        if (!now.storedWhole()) {
            return text + " · nothing stored whole";
        }
        return text + " · stored whole, so it fits no other sentence"
                + (now.blamed().isEmpty()
                        ? ""
                        : ". Try without: "
                                + now.blamed().stream().map(pair::describe).collect(joining(", ")));
    }
}
