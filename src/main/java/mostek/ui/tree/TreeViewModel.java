package mostek.ui.tree;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;
import mostek.corpus.TreeAuthor;
import mostek.corpus.WordRef;
import mostek.corpus.Wording;
import mostek.formats.TextLines;
import mostek.language.LanguagePair;
import mostek.language.editing.DependencyEdits;
import mostek.language.editing.TreeEdits;
import mostek.language.morphology.Reading;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.PairEdits;
import mostek.project.contents.PairParser;
import mostek.project.contents.SentenceEdits;
import mostek.ui.common.EditContext;

/** The tree tool's selection in one pair, and the edits that can be made to it. A method returns an empty Optional if its action does not apply. */
final class TreeViewModel {
    private final EditContext context;
    private final AnnotatedPair annotated;
    private final Pair pair;
    private final Tree tree;
    private final PairEdits edits;
    private final Selection selection;
    private final Consumer<Function<Tree, Selection>> thenSelect;

    /** {@code thenSelect} is called before an edit, with a function that finds the selection in the edited tree. */
    TreeViewModel(
            EditContext context,
            AnnotatedPair pair,
            Selection selection,
            Consumer<Function<Tree, Selection>> thenSelect) {
        this.context = context;
        annotated = pair;
        this.pair = pair.pair();
        this.selection = selection;
        this.thenSelect = thenSelect;
        tree = pair.pair().tree();
        edits = new PairEdits(pair);
    }

    Pair pair() {
        return pair;
    }

    Selection selection() {
        return selection;
    }

    /** The words under a node, in quotes and perhaps shortened. */
    String wordsOf(int node) {
        return Wording.quoted(
                Wording.shortened(pair.target().forms().subList(tree.firstWord(node), tree.lastWord(node) + 1)));
    }

    private void correct(String description, Tree corrected, int firstWord, int lastWord, boolean phrase) {
        thenSelect.accept(now -> Selection.at(now, firstWord, lastWord, phrase));
        context.edit(edits.correctTree(description, corrected));
    }

    void move(int node, int parent) {
        correct(
                tr("moving {0}", wordsOf(node)),
                TreeEdits.move(tree, node, parent),
                tree.firstWord(node),
                tree.lastWord(node),
                TreeEdits.isPhrase(tree, node));
    }

    private Optional<Runnable> moveTo(IntUnaryOperator parentFor) {
        return Optional.of(selection.node())
                .filter(node -> selection.isOneNode() && node != Tree.ROOT)
                .map(parentFor::applyAsInt)
                .filter(parent -> parent != Tree.NONE && TreeEdits.canMove(tree, selection.node(), parent))
                .map(parent -> () -> move(selection.node(), parent));
    }

    Optional<Runnable> moveOut() {
        return moveTo(node -> tree.parent(tree.parent(node)));
    }

    Optional<Runnable> moveIntoNeighbour(int step) {
        return moveTo(node -> {
            List<Integer> siblings = tree.children(tree.parent(node));
            int index = siblings.indexOf(node) + step;
            return index < 0 || index >= siblings.size() ? Tree.NONE : siblings.get(index);
        });
    }

    Optional<Runnable> group() {
        int one = selection.node();
        int other = selection.other() == Selection.NONE ? one : selection.other();
        return when(
                one > Tree.ROOT && other > Tree.ROOT && selection.sourceWord() == Selection.NONE,
                () -> correct(
                        tr("grouping"),
                        TreeEdits.group(tree, one, other),
                        Math.min(tree.firstWord(one), tree.firstWord(other)),
                        Math.max(tree.lastWord(one), tree.lastWord(other)),
                        true));
    }

    Optional<Runnable> ungroup() {
        int node = selection.node();
        return when(
                selection.isOneNode() && node != Tree.ROOT && TreeEdits.isPhrase(tree, node),
                () -> correct(
                        tr("ungrouping {0}", wordsOf(node)),
                        TreeEdits.ungroup(tree, node),
                        tree.firstWord(node),
                        tree.firstWord(node),
                        false));
    }

    void relabel(String label) {
        thenSelect.accept(now -> selection);
        context.edit(edits.correctTree(
                tr("relabelling {0}", wordsOf(selection.node())), TreeEdits.relabel(tree, selection.node(), label)));
    }

    void chooseReading(Reading reading) {
        int word = tree.firstWord(selection.node());
        thenSelect.accept(now -> Selection.at(now, word, word, false));
        context.edit(edits.chooseReading(word, reading));
    }

    void retype(WordRef word, String text) {
        if (!text.strip().equals(word.token(pair).form())) {
            editWord(word, parser -> edits.retype(word.source(), word.position(), text, parser));
        }
    }

    Optional<Runnable> join() {
        return selection
                .word(tree)
                .filter(word -> word.position() + 1 < word.sentence(pair).size())
                .map(word -> () -> editWord(word, parser -> edits.join(word.source(), word.position(), parser)));
    }

    Optional<Runnable> deleteWord() {
        return selection
                .word(tree)
                .filter(word -> word.sentence(pair).size() > 1)
                .map(word -> () -> context.editWithParsers(
                        parser -> new SentenceEdits(annotated, parser).deleteWord(word.source(), word.position())));
    }

    Optional<Runnable> addWord() {
        LanguagePair languages = context.learning().languages();
        return selection
                .word(tree)
                .map(word -> () -> context.dialogs()
                        .askText(
                                tr(
                                        "Which word goes before {0}?",
                                        Wording.quoted(word.token(pair).form())),
                                "")
                        .filter(typed -> !typed.isBlank())
                        .map(typed -> (word.source() ? languages.source() : languages.target())
                                .tokenizer()
                                .tokenize(TextLines.clean(typed)))
                        .ifPresent(words -> editWord(
                                word,
                                parser -> new SentenceEdits(annotated, parser)
                                        .addWords(word.source(), word.position(), words))));
    }

    private void editWord(WordRef word, Function<PairParser, Edit> edit) {
        thenSelect.accept(
                now -> word.source() ? selection : Selection.at(now, word.position(), word.position(), false));
        context.editWithParsers(edit);
    }

    Optional<Runnable> reparse() {
        return when(context.learning().languages().target().hasParser(), () -> {
            if (pair.treeBy() != TreeAuthor.PERSON
                    || context.dialogs()
                            .confirm(
                                    tr("Replace the corrected tree?"),
                                    tr("The tree that the parser makes takes its place. Undo brings it back."),
                                    tr("Parse again"))) {
                context.editWithParsers(edits::reparse);
            }
        });
    }

    /**
     * Splits the pair before the selected words. With a selection on one side only, links and punctuation choose the other
     * cut.
     */
    Optional<Runnable> split() {
        int source = selection.sourceWord();
        int target = selection.node() == Selection.NONE ? Selection.NONE : tree.firstWord(selection.node());
        boolean possible = !selection.equals(Selection.EMPTY)
                && selection.other() == Selection.NONE
                && source != 0
                && target != 0
                && pair.source().size() > 1
                && pair.target().size() > 1;
        return when(
                possible,
                () -> split(
                        source == Selection.NONE ? edits.matchingCut(false, target) : source,
                        target == Selection.NONE ? edits.matchingCut(true, source) : target));
    }

    private void split(int sourceCut, int targetCut) {
        int newId = context.learning().project().nextId();
        List<Link> lost = edits.linksAcross(sourceCut, targetCut);
        String question = tr("Pair {0}", pair.id()) + "\n" + text(pair.source(), 0, sourceCut) + "\n"
                + text(pair.target(), 0, targetCut)
                + "\n\n" + tr("Pair {0}", newId) + "\n"
                + text(pair.source(), sourceCut, pair.source().size()) + "\n"
                + text(pair.target(), targetCut, pair.target().size())
                + (lost.isEmpty()
                        ? ""
                        : "\n\n"
                                + tr(
                                        "These links cross the cut, and will be removed: {0}.",
                                        lost.stream().map(pair::describe).collect(joining(", "))))
                + "\n\n" + tr("To choose both cuts, click a word on one side and Shift-click one on the other.");
        if (context.dialogs().confirm(tr("Split the pair in two?"), question, tr("Split"))) {
            context.editWithParsers(parser -> edits.split(sourceCut, targetCut, newId, parser));
        }
    }

    private static String text(Sentence sentence, int start, int end) {
        return DependencyEdits.slice(sentence, start, end).text();
    }

    private static Optional<Runnable> when(boolean possible, Runnable action) {
        return possible ? Optional.of(action) : Optional.empty();
    }
}
