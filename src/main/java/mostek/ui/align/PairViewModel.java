package mostek.ui.align;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mostek.align.LinkFault;
import mostek.align.Suggestion;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;
import mostek.project.contents.TrimmedPair;
import mostek.rules.Diagnosis;
import mostek.rules.LinkChoice;
import mostek.rules.Rule;
import mostek.rules.RuleOccurrence;
import mostek.rules.SpanMasks;
import mostek.rules.StoredWhole;
import mostek.rules.Symbol;

/** The view model of the open pair: its links, suggestions and rules, the picked words, and what is highlighted. */
final class PairViewModel {
    private final Pair pair;
    private final LinkEdits edits;
    private final RuleColours colours = new RuleColours();
    private final ObjectProperty<State> state = new SimpleObjectProperty<>();
    private final ObjectProperty<Set<WordRef>> picked = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Optional<ShownRule>> highlightedRule = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<WordRef>> highlightedWord = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Link>> highlightedLink = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<WordRef>> cursor = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<NodeDiagnosis>> diagnosed = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Link>> tracedLink = new SimpleObjectProperty<>(Optional.empty());
    private final Set<WordRef> visited = new HashSet<>();
    private Optional<ShownRule> pinned = Optional.empty();

    /**
     * The annotator's work, and the rules that it gives together with the suggestions.
     *
     * @param suggestions all suggestions that were made for the pair
     * @param pending the suggested links that the annotator has not accepted or rejected
     * @param usedLinks the links that the rules are extracted from
     */
    record State(
            Annotation work,
            List<Suggestion> suggestions,
            Alignment pending,
            Alignment usedLinks,
            List<ShownRule> rules,
            StoredWhole.Degree wholeness) {
        Alignment shownLinks() {
            return work.links().with(pending.links());
        }

        /**
         * The number on a rule's badge. Rules that {@link RuleExplanation#teaches teach} count from 1, and minor rules get
         * 0.
         */
        int numberOf(ShownRule rule) {
            int number = 0;
            for (ShownRule each : rules) {
                number += each.teaches() ? 1 : 0;
                if (each.words().equals(rule.words()) && each.equals(rule)) {
                    return each.teaches() ? number : 0;
                }
            }
            return 0;
        }

        List<Suggestion> pendingSuggestions() {
            return suggestions.stream()
                    .filter(each -> pending.joins(each.link()))
                    .toList();
        }
    }

    /** The answer to "why is this not a rule?" for a node. With {@link Tree#NONE}, it says why the pair is stored whole. */
    record NodeDiagnosis(int node, Diagnosis diagnosis) {}

    /** {@code save} receives each changed annotation with its undo text. The state changes only when {@link #show} is called. */
    PairViewModel(Pair pair, Annotation work, List<Suggestion> suggestions, BiConsumer<Annotation, String> save) {
        this.pair = pair;
        edits = new LinkEdits(pair, state::get, save);
        show(work, suggestions);
    }

    Pair pair() {
        return pair;
    }

    LinkEdits edits() {
        return edits;
    }

    ObjectProperty<State> state() {
        return state;
    }

    /** The words that were clicked to begin a link. They are all on one side, and a click on the other side links them. */
    ObjectProperty<Set<WordRef>> picked() {
        return picked;
    }

    ObjectProperty<Optional<ShownRule>> highlightedRule() {
        return highlightedRule;
    }

    /** The word under the mouse, or the one that the keyboard has just reached. The words linked to it are highlighted too. */
    ObjectProperty<Optional<WordRef>> highlightedWord() {
        return highlightedWord;
    }

    ObjectProperty<Optional<Link>> highlightedLink() {
        return highlightedLink;
    }

    /** The word that was last clicked or reached by keyboard. */
    ObjectProperty<Optional<WordRef>> cursor() {
        return cursor;
    }

    ObjectProperty<Optional<NodeDiagnosis>> diagnosed() {
        return diagnosed;
    }

    /** The link that the user has traced a translated word back to, from another screen. It is drawn in red. */
    ObjectProperty<Optional<Link>> tracedLink() {
        return tracedLink;
    }

    /** Calls the listener when anything that a view shows has changed. */
    void onChange(Runnable listener) {
        List.of(state, picked, highlightedRule, highlightedWord, highlightedLink, cursor, diagnosed, tracedLink)
                .forEach(property -> property.addListener((changed, old, now) -> listener.run()));
    }

    /** Highlights the rule under the mouse. With none, the pinned rule is highlighted again. */
    void hover(Optional<ShownRule> rule) {
        highlightedRule.set(rule.or(() -> pinned));
    }

    /** Keeps a rule highlighted after a jump to it, until the user clicks a word, edits or cancels. */
    void pin(Optional<ShownRule> rule) {
        pinned = rule;
        highlightedRule.set(rule);
    }

    void cancel() {
        tracedLink.set(Optional.empty());
        picked.set(Set.of());
        pin(Optional.empty());
        diagnose(Tree.NONE);
    }

    Annotation work() {
        return state.get().work();
    }

    void show(Annotation work, List<Suggestion> suggestions) {
        Alignment pending = work.pending(Suggestion.links(suggestions));
        Alignment used = work.status() == Annotation.Status.BAD
                ? Alignment.EMPTY
                : LinkChoice.HARMLESS.select(pair.tree(), work.links().with(pending.links()));
        List<RuleOccurrence> rules =
                new TrimmedPair(pair, work.alone(), List.of(used)).rules(List.of(used), LinkChoice.HARMLESS);
        pin(Optional.empty());
        List.of(highlightedLink, tracedLink)
                .forEach(shown ->
                        shown.set(shown.get().filter(link -> work.links().joins(link) || pending.joins(link))));
        state.set(new State(
                work, suggestions, pending, used, colours.assign(pair, used, rules), StoredWhole.degree(pair, rules)));
        diagnose(diagnosed.get().map(NodeDiagnosis::node).orElse(Tree.NONE));
    }

    void diagnose(int node) {
        State now = state.get();
        diagnosed.set(
                node != Tree.NONE
                        ? Optional.of(new NodeDiagnosis(
                                node,
                                Diagnosis.of(
                                        pair, now.usedLinks(), node, now.work().links())))
                        : now.wholeness() == StoredWhole.Degree.NO
                                ? Optional.empty()
                                : Optional.of(new NodeDiagnosis(
                                        node,
                                        Diagnosis.ofWhole(
                                                pair,
                                                now.usedLinks(),
                                                now.work().links()))));
    }

    /** Diagnoses the next node that has links but induces no rule, wrapping around. If there is none, it diagnoses the root. */
    void diagnoseNext() {
        SpanMasks vectors = new SpanMasks(pair.tree(), state.get().usedLinks());
        int last = diagnosed.get().map(NodeDiagnosis::node).orElse(Tree.NONE);
        diagnose(IntStream.range(0, pair.tree().size())
                .filter(node -> !pair.tree().isWord(node) && vectors.hasLinks(node) && !vectors.isInducing(node))
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(node -> node <= last)
                        .thenComparing(node -> node))
                .orElse(Tree.ROOT));
    }

    boolean isBlamed(Link link) {
        return tracedLink
                        .get()
                        .filter(each -> each.joins(link.source(), link.target()))
                        .isPresent()
                || diagnosed
                        .get()
                        .map(NodeDiagnosis::diagnosis)
                        .filter(why -> (why.fix().isEmpty() ? why.blamed() : why.fix()).contains(link))
                        .isPresent();
    }

    /** Whether the diagnosis names the link as a cause, even if the smallest fix keeps it. */
    boolean isInvolved(Link link) {
        return diagnosed
                .get()
                .filter(each -> each.diagnosis().blamed().contains(link))
                .isPresent();
    }

    /** Moves the cursor by keyboard, which takes over from the mouse. */
    void moveCursorTo(WordRef word) {
        highlightedLink.set(Optional.empty());
        cursor.set(Optional.of(word));
        highlightedWord.set(Optional.of(word));
    }

    /** The word that a command acts on: the highlighted word, or else the one at the cursor. */
    Optional<WordRef> currentWord() {
        return highlightedWord.get().or(cursor::get);
    }

    /** The links that a command acts on: the highlighted link, or else those of the current word. */
    List<Link> currentLinks() {
        Alignment drawn = state.get().shownLinks();
        return highlightedLink
                .get()
                .map(highlighted -> drawn.without(link -> !link.joins(highlighted.source(), highlighted.target()))
                        .links())
                .or(() -> currentWord().map(drawn::linksOf))
                .orElse(List.of());
    }

    /** Picks a word, or links it to the words picked on the other side. {@code extend} (Shift) keeps the earlier picks. */
    void click(WordRef word, boolean extend) {
        pinned = Optional.empty();
        cursor.set(Optional.of(word));
        Set<WordRef> before = picked.get();
        if (before.stream().anyMatch(other -> other.source() != word.source())) {
            picked.set(extend ? before : Set.of());
            edits.toggle(before.stream().map(word::linkTo).sorted().toList());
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
            cursor.set(Optional.of(from));
            edits.toggle(group.stream().map(to::linkTo).sorted().toList());
        }
    }

    /** Removes the links and suggestions of the picked words, or else {@link #currentLinks}. */
    void removeCurrent() {
        List<Link> links = picked.get().isEmpty()
                ? currentLinks()
                : picked.get().stream()
                        .flatMap(word -> state.get().shownLinks().linksOf(word).stream())
                        .toList();
        picked.set(Set.of());
        edits.remove(links);
    }

    /** Whether the pair is unfinished, and the word has no link, no suggestion and no "no counterpart" mark. */
    boolean isUndecided(WordRef word) {
        return work().isUnfinished()
                && !work().links().touches(word)
                && !state.get().pending().touches(word)
                && !work().alone().contains(word);
    }

    /** The next word to check: those of the given faults first, then the undecided ones. None repeats until all were visited. */
    Optional<WordRef> nextToCheck(List<LinkFault> faults) {
        List<WordRef> due = Stream.concat(
                        faults.stream()
                                .map(fault -> WordRef.inSource(fault.link().source())),
                        Stream.concat(words(true).stream(), words(false).stream())
                                .filter(this::isUndecided))
                .toList();
        if (visited.containsAll(due)) {
            visited.clear();
        }
        return due.stream().filter(visited::add).findFirst();
    }

    /** Whether the word is the highlighted one, is linked to that one, or is an end of the highlighted link. */
    boolean isHighlighted(WordRef word) {
        return highlightedLink.get().filter(word::isEndOf).isPresent()
                || highlightedWord
                        .get()
                        .filter(highlighted -> highlighted.equals(word)
                                || (highlighted.source() != word.source()
                                        && (work().links().joins(highlighted.linkTo(word))
                                                || state.get().pending().joins(highlighted.linkTo(word)))))
                        .isPresent();
    }

    /** The shown rule that equals the given one, or else shares most words with it, as a composed rule is not shown itself. */
    Optional<ShownRule> closestRule(Rule rule) {
        Set<String> wanted = wordsOf(rule);
        ToIntFunction<ShownRule> shared = shown -> shown.rule().equals(rule)
                ? Integer.MAX_VALUE
                : (int) wordsOf(shown.rule()).stream().filter(wanted::contains).count();
        return state.get().rules().stream()
                .filter(shown -> shared.applyAsInt(shown) > 0)
                .max(Comparator.comparingInt(shared));
    }

    private static Set<String> wordsOf(Rule rule) {
        return Stream.concat(
                        rule.input().stream().filter(symbol -> !symbol.slot()).map(Symbol::text),
                        rule.words().stream().flatMap(word -> Stream.of(word.form(), word.lemma())))
                .filter(text -> !text.isEmpty())
                .map(text -> text.toLowerCase(Locale.ROOT))
                .collect(toSet());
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

    /** Whether the word is an undecided content word. Unlike an article, such a word usually needs a link. */
    boolean needsLink(WordRef word) {
        return isUndecided(word) && word.token(pair).isContentWord();
    }
}
