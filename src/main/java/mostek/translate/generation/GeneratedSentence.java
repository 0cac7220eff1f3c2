package mostek.translate.generation;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.SourcedRule;
import mostek.translate.OutputWord;
import mostek.translate.Translation;
import mostek.translate.grammar.CaseRequirement;
import mostek.translate.grammar.DirectiveFit;

/**
 * A sentence as the generator has left it.
 *
 * @param words the output words, one for each node of the tree in linear order
 * @param frames the prepositions and cases that heads required of their dependents
 * @param directives the users' directives that were obeyed
 */
public record GeneratedSentence(
        TargetTree tree, List<OutputWord> words, List<FrameUse> frames, List<DirectiveFit> directives) {
    /** A case requirement that was obeyed, and the listed rule that it follows, which is looked up only when someone asks. */
    public record FrameUse(CaseRequirement requirement, Supplier<Optional<SourcedRule>> rule) {}

    public List<String> forms() {
        return words.stream().map(each -> each.word().form).toList();
    }

    /** The words with their dependency tree. A word whose head has no translation depends on its nearest translated ancestor. */
    public static Sentence sentenceOf(TargetTree.Snapshot state) {
        List<TargetNode> row = state.wordOrder();
        int[] heads = new int[row.size()];
        int root = -1;
        for (int at = 0; at < heads.length; at++) {
            TargetNode above = row.get(at).head;
            while (above != null && !row.contains(above)) {
                above = above.head;
            }
            heads[at] = above == null ? -1 : row.indexOf(above);
            root = heads[at] < 0 && (root < 0 || !state.words().get(root).carriesMeaning()) ? at : root;
        }
        List<Token> tokens = new ArrayList<>();
        List<Dependency> arcs = new ArrayList<>();
        for (int at = 0; at < heads.length; at++) {
            Word word = state.words().get(at);
            tokens.add(new Token(
                    at,
                    word.form,
                    word.lemma(),
                    word.tag().isEmpty() ? "X" : word.tag(),
                    "",
                    word.reading.features(),
                    " "));
            String relation = row.get(at).relation;
            arcs.add(
                    at == root
                            ? new Dependency(Dependency.ROOT, "root")
                            : new Dependency(
                                    heads[at] < 0 ? root : heads[at], matches(relation, "root|") ? "dep" : relation));
        }
        return new Sentence(tokens, List.of(), arcs);
    }

    /** The written words, with the guesses among them marked. */
    public List<Translation.Written> marked(List<Translation.Written> written) {
        List<Translation.Written> marked = new ArrayList<>(written);
        marked.replaceAll(word -> word.index() >= 0
                        && word.index() < tree.wordOrder.size()
                        && tree.wordOrder.get(word.index()).has(RuleWord.GUESSED)
                        && Capitals.isWordLike(word.text())
                ? word.asGuess()
                : word);
        return marked;
    }
}
