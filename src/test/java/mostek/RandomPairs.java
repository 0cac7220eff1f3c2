package mostek;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;

/** Random aligned pairs. Links mostly follow word order, so that inner nodes induce rules. */
public final class RandomPairs {
    private final Random random;
    private final int vocabulary;
    private int serial;

    /** With a vocabulary of 0 no word or label is used twice. */
    public RandomPairs(long seed, int vocabulary) {
        random = new Random(seed);
        this.vocabulary = vocabulary;
    }

    public AlignedPair next(int id, int mostWords) {
        int size = 1 + random.nextInt(mostWords);
        Sentence source = sentence("g", Math.max(1, size + random.nextInt(3) - 1));
        Pair pair = Pair.of(id, source, sentence("p", size), Optional.of(new Tree(phrase(0, size))));
        return new AlignedPair(pair, links(pair));
    }

    public Sentence sentence(String prefix, int size) {
        return Sentence.ofForms(Stream.generate(() -> name(prefix)).limit(size).toList());
    }

    public Alignment links(Pair pair) {
        int targets = pair.target().size();
        boolean reversed = random.nextInt(4) == 0;
        List<Link> links = new ArrayList<>();
        for (int source = 0; source < pair.source().size(); source++) {
            int near = Math.min(targets - 1, source);
            if (random.nextInt(6) > 0) {
                links.add(Link.sure(source, reversed ? targets - 1 - near : near));
            }
            if (random.nextInt(Math.max(6, targets / 2)) == 0) {
                links.add(Link.sure(source, random.nextInt(targets)));
            }
        }
        return new Alignment(links);
    }

    private String name(String prefix) {
        return prefix + (vocabulary == 0 ? serial++ : random.nextInt(vocabulary));
    }

    private Tree.Draft phrase(int start, int end) {
        List<Tree.Draft> children = new ArrayList<>();
        if (random.nextInt(6) == 0) {
            children.add(phrase(start, end));
        } else if (end - start == 1) {
            return Tree.Draft.tagged(name("L"), start);
        } else {
            int at = start;
            while (at < end) {
                int next = at + 1 + random.nextInt(end - at - (at == start ? 1 : 0));
                children.add(phrase(at, next));
                at = next;
            }
        }
        return new Tree.Draft(name("L"), children.size() == 1 ? children.get(0).head() : Tree.NONE, children);
    }
}
