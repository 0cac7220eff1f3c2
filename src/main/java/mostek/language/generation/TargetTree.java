package mostek.language.generation;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import org.jspecify.annotations.Nullable;

/**
 * The dependency tree of one translation while the generator works on it. Passes only choose features, and
 * {@link #spell} makes the word forms from them. One thread uses it.
 */
public final class TargetTree {
    /** These constructions change only a verb's neighbours, so they apply even to a verb whose own form is fixed. */
    private static final Set<Construction> ABOUT_NEIGHBOURS = Set.of(
            Construction.NEGATION,
            Construction.MODAL,
            Construction.COMMA,
            Construction.QUESTION,
            Construction.CONDITION);

    /** Every node that the rules gave, each after its head. */
    public final List<TargetNode> nodes = new ArrayList<>();
    /** The nodes that have a word, in the order of the sentence. */
    public final List<TargetNode> wordOrder;

    public final Settings settings;

    /** The uses of constructions that changed a word. The list stays empty unless the settings ask for recording. */
    public final List<GrammarStep> steps = new ArrayList<>();
    /** If steps are recorded, the sentence before the first step and after each one. */
    public final List<Snapshot> snapshots = new ArrayList<>();

    /** Counts the grammatical problems that the generator could not solve. The reranker penalises them. */
    public int faults;

    private final Set<TargetNode> asInPair = new HashSet<>();

    /**
     * What steers the generator.
     *
     * @param allowed false for a construction that is rejected or switched off
     * @param isAttested whether the training pairs have a form, which decides between variants
     * @param inflects if false, each word keeps the form that its rule has
     * @param records whether to record the steps, which costs spelling the sentence after each
     */
    public record Settings(
            Synthesis synthesis,
            StyleCounts styleCounts,
            Predicate<Construction> allowed,
            Predicate<String> isAttested,
            boolean inflects,
            boolean records) {}

    /** The sentence at one moment of generation: its nodes in order, and their forms. */
    public record Snapshot(List<TargetNode> wordOrder, List<Word> words) {}

    public TargetTree(List<TargetNode> roots, List<TargetNode> row, Settings settings) {
        this.wordOrder = row;
        this.settings = settings;
        roots.forEach(this::collect);
    }

    private void collect(TargetNode node) {
        nodes.add(node);
        for (TargetNode each : node.dependents) {
            collect(each);
        }
    }

    /** Runs a construction's work and records what changed, unless the construction is rejected or the node's form is fixed. */
    public void apply(Construction construction, TargetNode about, Runnable work) {
        boolean isSettled = about.has(RuleWord.VERBATIM) && !ABOUT_NEIGHBOURS.contains(construction);
        if (isSettled || !settings.allowed.test(construction)) {
            return;
        }
        List<String> before = settings.records ? forms() : List.of();
        if (settings.records && snapshots.isEmpty()) {
            snapshots.add(snapshot());
        }
        work.run();
        if (settings.records) {
            GrammarStep.between(construction, about.origin, before, forms()).ifPresent(step -> {
                steps.add(step);
                snapshots.add(snapshot());
            });
        }
    }

    public Snapshot snapshot() {
        return new Snapshot(
                List.copyOf(wordOrder), wordOrder.stream().map(this::spell).toList());
    }

    /** Gives each word for which no pass has chosen a form the one that its rule has. */
    public void keepRuleForms() {
        for (TargetNode node : wordOrder) {
            if (node.kind.isEmpty() && node.word().inflects && !matches(node.relation, "fixed|case|mark")) {
                apply(Construction.AS_IN_PAIR, node, () -> asInPair.add(node));
            }
        }
    }

    public List<String> forms() {
        List<String> forms = new ArrayList<>(wordOrder.size());
        wordOrder.forEach(node -> forms.add(spell(node).form));
        return forms;
    }

    /** Returns the node's word in the form chosen so far, or in its dictionary form if none has been chosen. */
    public Word spell(TargetNode node) {
        Word form = formOf(node);
        String text = node.has(RuleWord.CAPITALS)
                ? form.form.toUpperCase(Locale.ROOT)
                : node.has(RuleWord.CAPITAL) ? Capitals.upperFirst(form.form) : form.form;
        return node.prefix.isEmpty() && text.equals(form.form)
                ? form
                : settings.synthesis.make(node.prefix + text, form.reading, form.possible, false, false);
    }

    private Word formOf(TargetNode node) {
        Word given = node.word();
        if (!settings.inflects
                || node.has(RuleWord.VERBATIM)
                || (node.kind.isEmpty()
                        && (!given.inflects || matches(node.relation, "fixed|case|mark") || asInPair.contains(node)))) {
            return given;
        }
        if (node.kind.isEmpty()) {
            return settings.synthesis.dictionaryForm(given);
        }
        List<Word> variants = settings.synthesis.forms(
                node.lemma,
                node.kind,
                Inflection.of(node.grammaticalCase, node.number, node.gender),
                node.person,
                node.mark);
        if (variants.size() < 2) {
            return variants.isEmpty() ? given : variants.get(0);
        }
        Word attested = null;
        for (Word variant : variants) {
            if (variant.form.equals(given.form) && given.inflection().meets(variant.inflection())) {
                return variant;
            }
            attested = attested == null && settings.isAttested.test(variant.form) ? variant : attested;
        }
        return attested == null ? variants.get(0) : attested;
    }

    /** Inserts a word at a position of the sentence, as a dependent of {@code head}. */
    public TargetNode insert(int place, Word word, TargetNode head, String relation) {
        TargetNode node = new TargetNode(head.origin, -1, relation, MorphFeatures.NONE, "");
        node.attach(head);
        makeOvert(node, place, word);
        return node;
    }

    /** Gives a silent node a word, and a position in the sentence. */
    public void makeOvert(TargetNode node, int place, Word word) {
        node.replace(word);
        node.addedBy = steps.size();
        wordOrder.add(place, node);
    }

    /** Removes a node's word from the sentence, unless a user's rule gave it. */
    public void silence(TargetNode node) {
        if (!node.has(RuleWord.PRESCRIBED) && wordOrder.remove(node)) {
            node.silence();
        }
    }

    public @Nullable TargetNode at(int place) {
        return place >= 0 && place < wordOrder.size() ? wordOrder.get(place) : null;
    }

    public @Nullable TargetNode before(TargetNode node) {
        return at(wordOrder.indexOf(node) - 1);
    }

    public @Nullable TargetNode after(TargetNode node) {
        int place = wordOrder.indexOf(node);
        return place < 0 ? null : at(place + 1);
    }

    /** Returns the position of a phrase's first word, after the punctuation and conjunctions that join it to the rest. */
    public int startOf(TargetNode phrase) {
        for (int at = 0; at < wordOrder.size(); at++) {
            TargetNode node = wordOrder.get(at);
            if (node.isUnder(phrase)
                    && !node.hasLemma(",")
                    && !(phrase.equals(node.head)
                            && (node.is("cc") || (node.is("punct") && phrase.features.headsClause())))) {
                return at;
            }
        }
        return placeFor(phrase);
    }

    /** Returns the position after a phrase's last word. */
    public int endOf(TargetNode phrase) {
        for (int at = wordOrder.size() - 1; at >= 0; at--) {
            if (wordOrder.get(at).isUnder(phrase)) {
                return at + 1;
            }
        }
        return placeFor(phrase);
    }

    /** Returns the position of the first word of the node's unit, or where a silent node would stand. */
    public int placeFor(TargetNode node) {
        int later = wordOrder.size();
        for (int at = 0; at < wordOrder.size(); at++) {
            if (wordOrder.get(at).origin == node.origin) {
                return at;
            }
            later = later == wordOrder.size() && wordOrder.get(at).origin > node.origin ? at : later;
        }
        return later;
    }

    /** Moves the words that pass the test, in their order, to just before or just after a word that does not. */
    public void move(Predicate<TargetNode> moves, TargetNode neighbour, boolean behind) {
        List<TargetNode> moved = new ArrayList<>(wordOrder);
        moved.removeIf(moves.negate());
        if (wordOrder.contains(neighbour) && !moved.contains(neighbour)) {
            wordOrder.removeAll(moved);
            wordOrder.addAll(wordOrder.indexOf(neighbour) + (behind ? 1 : 0), moved);
        }
    }
}
