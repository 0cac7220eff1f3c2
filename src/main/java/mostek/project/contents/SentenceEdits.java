package mostek.project.contents;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Annotation;
import mostek.corpus.Multiword;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.corpus.TreeAuthor;
import mostek.corpus.WordRef;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.language.editing.DependencyEdits;
import mostek.language.editing.TreeEdits;
import mostek.language.text.Capitals;
import mostek.metrics.Difference;

/** Makes the edits that change whole sentences of a pair. Every annotator's links on untouched words are kept. */
public final class SentenceEdits {
    private static final String OPENING = "[(\\[„]";
    private static final String CLOSING = "[.,;:!?…)\\]“”]+";

    private final AnnotatedPair before;
    private final Pair pair;
    private final PairParser parser;

    public SentenceEdits(AnnotatedPair before, PairParser parser) {
        this.before = before;
        this.parser = parser;
        pair = before.pair();
    }

    private Sentence side(boolean source) {
        return source ? pair.source() : pair.target();
    }

    /** Replaces a sentence with typed text. An unchanged chunk between two spaces keeps its old tokenisation. */
    public Edit retype(boolean source, String typed, Function<String, Sentence> tokenizer) {
        List<Sentence> chunks = chunksOf(side(source));
        List<String> wanted = Stream.of(TextLines.clean(typed).strip().split("[\\s\\p{Z}]+"))
                .filter(chunk -> !chunk.isEmpty())
                .toList();
        Map<Integer, Integer> kept = Difference.matchingPositions(
                wanted, chunks.stream().map(Sentence::text).toList());
        Sentence words = IntStream.range(0, wanted.size())
                .mapToObj(at -> Optional.ofNullable(kept.get(at))
                        .map(chunks::get)
                        .filter(old -> old.text().equals(wanted.get(at)))
                        .orElseGet(() -> tokenizer.apply(wanted.get(at))))
                .reduce(Sentence.of(List.of()), DependencyEdits::joined);
        return reworded(tr("retyping pair {0}", pair.id()), source, words);
    }

    private static List<Sentence> chunksOf(Sentence sentence) {
        List<Sentence> chunks = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sentence.size(); end++) {
            int at = end;
            if (end == sentence.size()
                    || (sentence.tokens().get(end - 1).spaceAfter()
                            && sentence.multiwords().stream()
                                    .noneMatch(token -> token.start() < at && at < token.end()))) {
                chunks.add(DependencyEdits.slice(sentence, start, end));
                start = end;
            }
        }
        return chunks;
    }

    public Edit deleteWord(boolean source, int position) {
        Sentence old = side(source);
        List<Token> tokens = new ArrayList<>(old.tokens());
        Token gone = tokens.remove(position);
        if (position > 0) {
            Token left = tokens.get(position - 1);
            tokens.set(
                    position - 1,
                    left.withSpace(
                            Capitals.isWordLike(gone.form()) && left.spaceAfter()
                                    ? gone.space()
                                    : left.space() + (left.spaceAfter() ? "" : gone.space())));
        }
        return reworded(
                tr("deleting {0}", gone.form()),
                source,
                new Sentence(tokens, shifted(old, position, position + 1, -1), List.of()));
    }

    /** Inserts words before the position. Punctuation keeps to its neighbour: "klapę." and "powoli" give "klapę powoli.". */
    public Edit addWords(boolean source, int position, Sentence words) {
        Sentence old = side(source);
        List<Token> tokens = new ArrayList<>(old.tokens());
        tokens.addAll(
                position,
                words.tokens().stream()
                        .map(word -> Token.plain(0, word.form(), word.space()))
                        .toList());
        int last = position + words.size() - 1;
        boolean staysAttached = position > 0
                && position < old.size()
                && !old.tokens().get(position - 1).spaceAfter()
                && matches(old.form(position), CLOSING);
        boolean endsAttached = staysAttached || matches(tokens.get(last).form(), OPENING);
        tokens.set(last, tokens.get(last).withSpace(endsAttached ? "" : " "));
        if (position > 0 && (staysAttached || matches(words.form(0), CLOSING))) {
            tokens.set(position - 1, tokens.get(position - 1).withSpace(matches(words.form(0), CLOSING) ? "" : " "));
        }
        return reworded(
                tr("adding {0}", words.text()),
                source,
                new Sentence(tokens, shifted(old, position, position, words.size()), List.of()));
    }

    private static List<Multiword> shifted(Sentence old, int start, int end, int by) {
        return old.multiwords().stream()
                .filter(token -> token.end() <= start || token.start() >= end)
                .map(token -> token.start() >= end
                        ? new Multiword(token.start() + by, token.end() + by, token.form())
                        : token)
                .toList();
    }

    private Edit reworded(String description, boolean source, Sentence words) {
        Sentence old = side(source);
        requireLength(words.size());
        Map<Integer, Integer> origins = Difference.matchingPositions(words.forms(), old.forms());
        Sentence unread = new Sentence(words.tokens(), words.multiwords(), List.of())
                .withIds(at -> origins.containsKey(at)
                        ? old.tokens().get(origins.get(at)).id()
                        : old.unusedId() + at);
        Pair after = source ? pair.withSource(PairParser.parse(parser.source(), unread)) : withTarget(unread, origins);
        Map<Integer, Integer> places = new HashMap<>();
        origins.forEach((now, was) -> places.put(was, now));
        return new Edit(
                description,
                List.of(before),
                List.of(before.moved(
                        after,
                        word -> word.source() != source
                                ? List.of(word)
                                : Stream.ofNullable(places.get(word.position()))
                                        .map(at -> new WordRef(source, at))
                                        .toList())));
    }

    private void requireLength(int words) {
        if (words == 0 || words > Sentence.MAX_WORDS) {
            throw new InputException(
                    tr("Pair {0}", pair.id()),
                    tr("a sentence must have from 1 to {0} words", Sentence.MAX_WORDS),
                    tr("To be rid of a pair, remove it"));
        }
    }

    /** Replaces the target sentence. A tree from a person or a file keeps its shape around the changed words. */
    private Pair withTarget(Sentence unread, Map<Integer, Integer> origins) {
        Pair parsed = parser.reparse(pair.withTarget(unread, Tree.flat(unread), TreeAuthor.NOBODY));
        if (pair.treeBy() == TreeAuthor.PARSER || pair.treeBy() == TreeAuthor.NOBODY) {
            return parsed;
        }
        List<Token> tokens = new ArrayList<>(parsed.target().tokens());
        origins.forEach((now, was) -> {
            Token old = pair.target().tokens().get(was);
            if (old.form().equals(unread.form(now))) {
                tokens.set(now, old.withSpace(tokens.get(now).space()));
            }
        });
        Tree tree = pair.tree();
        // The differences are applied from left to right, so all earlier words already have their final positions.
        for (Difference place : Difference.between(pair.target().forms(), unread.forms())) {
            int gone = place.end() - place.start();
            int start = place.otherStart() - (gone == 0 && place.otherStart() > 0 ? 1 : 0);
            int end = start + Math.max(1, gone);

            List<String> tags = new ArrayList<>(tokens.subList(place.otherStart(), place.otherEnd()).stream()
                    .map(token -> token.tag().isEmpty() ? "X" : token.tag())
                    .toList());
            if (gone == 0) {
                tags.add(
                        place.otherStart() > 0 ? 0 : tags.size(),
                        tree.label(TreeEdits.unit(tree, tree.wordNodes()[start])));
            }
            tree = TreeEdits.replaceWords(tree, start, end, tags);
        }
        Sentence target =
                new Sentence(tokens, unread.multiwords(), parsed.target().dependencies());
        return pair.withTarget(
                target.dependencies().isEmpty() ? target : DependencyEdits.following(target, parsed.tree(), tree),
                tree,
                pair.treeBy());
    }

    /** Swaps the source and the target. All words get new ids, so that no link from another copy lands on a wrong word. */
    public Edit swapSides() {
        int free = Math.max(pair.source().unusedId(), pair.target().unusedId());
        UnaryOperator<Sentence> unread = old -> Sentence.of(old.tokens().stream()
                .map(token -> Token.plain(free + token.id(), token.form(), token.space()))
                .toList());
        UnaryOperator<Sentence> written = old -> new Sentence(unread.apply(old).tokens(), old.multiwords(), List.of());
        UnaryOperator<Annotation> turned = work -> new Annotation(
                work.links().inverted(),
                work.rejected().inverted(),
                work.alone().stream()
                        .map(word -> new WordRef(!word.source(), word.position()))
                        .collect(toSet()),
                work.status(),
                work.note());
        SortedMap<String, Annotation> work = new TreeMap<>(before.work());
        work.replaceAll((name, own) -> turned.apply(own));
        Pair swapped = parser.complete(
                Pair.of(pair.id(), written.apply(pair.target()), written.apply(pair.source()), Optional.empty()));
        return new Edit(
                tr("swapping the sides of pair {0}", pair.id()),
                List.of(before),
                List.of(new AnnotatedPair(
                        StoredPair.of(swapped), work, before.suggested().inverted(), turned.apply(before.verdict()))));
    }

    /** Appends the other pair to this one, and removes it. An annotator's work stays finished only if both halves were. */
    public Edit join(AnnotatedPair other) {
        BinaryOperator<Sentence> joined =
                (first, second) -> DependencyEdits.joined(first, second.withIds(at -> first.unusedId() + at));
        Sentence source = joined.apply(pair.source(), other.pair().source());
        Sentence target = joined.apply(pair.target(), other.pair().target());
        requireLength(Math.max(source.size(), target.size()));
        TreeAuthor author = Stream.of(TreeAuthor.NOBODY, TreeAuthor.PERSON, TreeAuthor.FILE)
                .filter(each -> each == pair.treeBy() || each == other.pair().treeBy())
                .findFirst()
                .orElse(TreeAuthor.PARSER);
        Tree tree = new Tree(new Tree.Draft(
                "S",
                pair.tree().word(Tree.ROOT),
                List.of(
                        draft(pair.tree(), Tree.ROOT, 0),
                        draft(other.pair().tree(), Tree.ROOT, pair.target().size()))));
        Pair whole =
                new Pair(pair.id(), source, target, author == TreeAuthor.NOBODY ? Tree.flat(target) : tree, author);
        if (author == TreeAuthor.PARSER) {
            whole = parser.reparse(whole.withSource(PairParser.parse(parser.source(), source)));
        }
        AnnotatedPair second = other.moved(
                whole,
                word -> List.of(new WordRef(
                        word.source(), word.position() + side(word.source()).size())));
        SortedMap<String, Annotation> work = new TreeMap<>();
        Stream.concat(before.work().keySet().stream(), second.work().keySet().stream())
                .forEach(name -> work.put(name, both(before.workOf(name), second.workOf(name))));
        return new Edit(
                tr("joining pairs {0} and {1}", pair.id(), other.id()),
                List.of(before, other),
                List.of(new AnnotatedPair(
                        StoredPair.of(whole),
                        work,
                        before.suggested().with(second.suggested().links()),
                        both(before.verdict(), second.verdict()))));
    }

    private static Tree.Draft draft(Tree tree, int node, int shift) {
        return tree.isWord(node)
                ? Tree.Draft.word(tree.word(node) + shift)
                : new Tree.Draft(
                        tree.label(node),
                        tree.word(node) == Tree.NONE ? Tree.NONE : tree.word(node) + shift,
                        tree.children(node).stream()
                                .map(child -> draft(tree, child, shift))
                                .toList());
    }

    /** Combines the work on two halves. A "bad" flag is dropped, since the joined sentences may well translate each other. */
    private static Annotation both(Annotation one, Annotation other) {
        Annotation.Status status =
                one.status() == Annotation.Status.UNSURE || other.status() == Annotation.Status.UNSURE
                        ? Annotation.Status.UNSURE
                        : one.status() == Annotation.Status.DONE && other.status() == Annotation.Status.DONE
                                ? Annotation.Status.DONE
                                : Annotation.Status.OPEN;
        return new Annotation(
                one.links().with(other.links().links()),
                one.rejected().with(other.rejected().links()),
                Stream.concat(one.alone().stream(), other.alone().stream()).collect(toSet()),
                status,
                (one.note() + " " + other.note()).strip());
    }
}
