package mostek.project.contents;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.corpus.TreeAuthor;
import mostek.corpus.WordRef;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.language.editing.DependencyEdits;
import mostek.language.editing.TreeEdits;
import mostek.language.morphology.Reading;
import mostek.language.text.Capitals;

/** Makes the edits that correct a pair's tree or single words. Every annotator's links on the other words are kept. */
public final class PairEdits {
    private final AnnotatedPair before;
    private final Pair pair;

    public PairEdits(AnnotatedPair before) {
        this.before = before;
        pair = before.pair();
    }

    private Edit to(String description, Pair after) {
        return new Edit(description, List.of(before), List.of(before.moved(after, List::of)));
    }

    /** Replaces the tree with a corrected one over the same words. A word whose part of speech changed loses its features. */
    public Edit correctTree(String description, Tree tree) {
        List<Token> tokens = new ArrayList<>(pair.target().tokens());
        for (int word = 0; word < tokens.size(); word++) {
            Token token = tokens.get(word);
            if (!tagOf(tree, word).equals(tagOf(pair.tree(), word))) {
                tokens.set(
                        word, Reading.of(token.lemma(), tagOf(tree, word), "").applyTo(token));
            }
        }
        return corrected(description, tokens, tree);
    }

    private static String tagOf(Tree tree, int word) {
        return tree.label(TreeEdits.unit(tree, tree.wordNodes()[word]));
    }

    private Edit corrected(String description, List<Token> tokens, Tree tree) {
        Sentence target =
                new Sentence(tokens, pair.target().multiwords(), pair.target().dependencies());
        return to(
                description,
                pair.withTarget(DependencyEdits.following(target, pair.tree(), tree), tree, TreeAuthor.PERSON));
    }

    public Edit chooseReading(int position, Reading reading) {
        List<Token> tokens = new ArrayList<>(pair.target().tokens());
        tokens.set(position, reading.applyTo(tokens.get(position)));
        return corrected(
                tr("a new reading of {0}", pair.target().form(position)),
                tokens,
                TreeEdits.replaceWords(pair.tree(), position, position + 1, List.of(reading.tag())));
    }

    public Edit reparse(PairParser parser) {
        return to(tr("parsing pair {0} again", pair.id()), parser.reparse(pair));
    }

    /** Corrects a word, or splits it where the text has spaces. Each part takes the word's links. */
    public Edit retype(boolean source, int position, String text, PairParser parser) {
        Token old = side(source).tokens().get(position);
        List<String> forms = TokenizedText.split(TextLines.clean(text));
        if (forms.isEmpty() || side(source).size() + forms.size() - 1 > Sentence.MAX_WORDS) {
            throw new InputException(
                    Wording.quoted(old.form()),
                    tr("this cannot replace the word"),
                    tr("Type a word, or a few with spaces between them"));
        }
        // Splitting "10mm" changes the words, but not how the text was written.
        String between = String.join("", forms).equals(old.form()) ? "" : " ";
        int freeId = side(source).unusedId() - 1;
        List<Token> words = IntStream.range(0, forms.size())
                .mapToObj(i -> Token.plain(
                        i == 0 ? old.id() : freeId + i, forms.get(i), i == forms.size() - 1 ? old.space() : between))
                .toList();
        return replace(tr("changing {0}", old.form()), source, position, position + 1, words, parser);
    }

    /** Joins the word at this position with the next. The joined word has the links of both. */
    public Edit join(boolean source, int position, PairParser parser) {
        Token first = side(source).tokens().get(position);
        Token second = side(source).tokens().get(position + 1);
        Token joined =
                Token.plain(first.id(), first.form() + (first.spaceAfter() ? " " : "") + second.form(), second.space());
        return replace(
                tr("joining {0} and {1}", first.form(), second.form()),
                source,
                position,
                position + 2,
                List.of(joined),
                parser);
    }

    private Sentence side(boolean source) {
        return source ? pair.source() : pair.target();
    }

    /**
     * Replaces a range of words. A tree from the parser is parsed again; any other keeps its shape, and only the new words
     * are analysed.
     */
    private Edit replace(String description, boolean source, int start, int end, List<Token> words, PairParser parser) {
        Sentence unread = DependencyEdits.replaceWords(side(source), start, end, words);
        List<Token> read = PairParser.parse(source ? parser.source() : parser.target(), unread)
                .tokens()
                .subList(start, start + words.size());
        Sentence sentence = DependencyEdits.replaceWords(side(source), start, end, read);
        Pair after = pair.withSource(sentence);
        if (!source) {
            String oldTag = tagOf(pair.tree(), start);
            boolean keepTag = words.size() == end - start && pair.treeBy() == TreeAuthor.FILE && !oldTag.isEmpty();
            List<String> tags = read.stream()
                    .map(token -> keepTag ? oldTag : token.tag().isEmpty() ? "X" : token.tag())
                    .toList();
            after = withUpdatedTree(
                    pair.withTarget(sentence, TreeEdits.replaceWords(pair.tree(), start, end, tags), pair.treeBy()),
                    parser);
        }
        Function<WordRef, List<WordRef>> move = word -> {
            if (word.source() != source || word.position() < start) {
                return List.of(word);
            }
            return word.position() < end
                    ? IntStream.range(start, start + words.size())
                            .mapToObj(position -> new WordRef(source, position))
                            .toList()
                    : List.of(new WordRef(source, word.position() + words.size() - (end - start)));
        };
        return new Edit(description, List.of(before), List.of(before.moved(after, move)));
    }

    /** Brings the tree up to date after its words changed: parses it again, or removes a doubled root. */
    private static Pair withUpdatedTree(Pair changed, PairParser parser) {
        if (changed.treeBy() == TreeAuthor.PARSER) {
            return parser.reparse(changed);
        }
        Tree tree = changed.tree();
        boolean repeatsTop = tree.children(Tree.ROOT).size() == 1
                && tree.label(1).equals(tree.label(Tree.ROOT))
                && TreeEdits.isPhrase(tree, 1);
        return repeatsTop
                ? changed.withTarget(changed.target(), TreeEdits.ungroup(tree, 1), changed.treeBy())
                : changed;
    }

    /** The links, by any annotator, that would be lost if the pair were split before these two positions. */
    public List<Link> linksAcross(int sourceCut, int targetCut) {
        return new Alignment(before.links().values().stream()
                        .flatMap(links -> links.links().stream())
                        .toList())
                .without(link -> (link.source() < sourceCut) == (link.target() < targetCut))
                .links();
    }

    /**
     * Given where one sentence is split, finds where to split the other: where the fewest links are lost, then with matching
     * punctuation, then at the same relative position.
     */
    public int matchingCut(boolean givenInSource, int cut) {
        double expected =
                cut * (double) side(!givenInSource).size() / side(givenInSource).size();
        boolean afterMark = !Capitals.isWordLike(side(givenInSource).form(cut - 1));
        return IntStream.range(1, side(!givenInSource).size())
                .boxed()
                .min(Comparator.<Integer>comparingInt(
                                other -> linksAcross(givenInSource ? cut : other, givenInSource ? other : cut)
                                        .size())
                        .thenComparing(other ->
                                Capitals.isWordLike(side(!givenInSource).form(other - 1)) == afterMark)
                        .thenComparingDouble(other -> Math.abs(other - expected)))
                .orElse(0);
    }

    /** Splits the pair before the two words. The second half becomes the pair {@code newId}. */
    public Edit split(int sourceCut, int targetCut, int newId, PairParser parser) {
        int size = pair.target().size();
        Pair first = new Pair(
                pair.id(),
                DependencyEdits.slice(pair.source(), 0, sourceCut),
                DependencyEdits.slice(pair.target(), 0, targetCut),
                TreeEdits.replaceWords(pair.tree(), targetCut, size, List.of()),
                pair.treeBy());
        Pair second = new Pair(
                newId,
                DependencyEdits.slice(pair.source(), sourceCut, pair.source().size()),
                DependencyEdits.slice(pair.target(), targetCut, size),
                TreeEdits.replaceWords(pair.tree(), 0, targetCut, List.of()),
                pair.treeBy());
        ToIntFunction<WordRef> past = word -> word.position() - (word.source() ? sourceCut : targetCut);
        return new Edit(
                tr("splitting pair {0}", pair.id()),
                List.of(before),
                List.of(
                        before.moved(
                                withUpdatedTree(first, parser),
                                word -> past.applyAsInt(word) < 0 ? List.of(word) : List.of()),
                        before.moved(
                                withUpdatedTree(second, parser),
                                word -> past.applyAsInt(word) < 0
                                        ? List.of()
                                        : List.of(new WordRef(word.source(), past.applyAsInt(word))))));
    }
}
