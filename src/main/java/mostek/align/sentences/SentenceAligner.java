package mostek.align.sentences;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;

/**
 * Pairs the sentences of a text and its translation, in order. The first pass uses lengths, paragraphs, numbers, names
 * and any dictionary. Each later pass also uses word translations learned from the confident pairs of the pass before.
 */
public final class SentenceAligner {
    private static final int PASSES = 3;
    private static final int FEWEST_TO_LEARN_FROM = 20;
    private static final double LEAST_CONFIDENCE_TO_LEARN = 0.7;

    private final StemmedText source;
    private final StemmedText target;
    private PairingPaths.Evidence evidence;
    private List<int[]> chain = List.of();
    private double odds;
    private double firstOdds;

    /**
     * Trains on the two texts. {@code fixed} is as in {@link #align}. {@code onPass} receives the fraction done, and
     * may cancel by throwing.
     */
    public SentenceAligner(
            List<DocumentSentence> sources,
            List<DocumentSentence> targets,
            Stream<DictionaryEntry> dictionary,
            List<Bead> fixed,
            DoubleConsumer onPass) {
        source = new StemmedText(sources);
        target = new StemmedText(targets);
        List<int[]> listed = StemLexicon.listed(source, target, dictionary);
        evidence = learned(listed, List.of());
        for (int pass = 1; pass < (isShort() ? 1 : PASSES); pass++) {
            onPass.accept(pass / (double) PASSES);
            // A repeated sentence is learned from once, as its copies would confirm each other.
            Set<String> seen = new HashSet<>();
            evidence = learned(
                    listed,
                    align(fixed).stream()
                            .filter(bead -> bead.isPair()
                                    && bead.confidence() > LEAST_CONFIDENCE_TO_LEARN
                                    && Math.max(bead.sourceEnd() - bead.source(), bead.targetEnd() - bead.target())
                                            <= PairingPaths.LONGEST_SIDE)
                            .filter(bead -> seen.add(sources.get(bead.source()).text()))
                            .toList());
            firstOdds = pass == 1 ? odds : firstOdds;
        }
        if (isShort()) {
            align(fixed);
            firstOdds = odds;
        }
    }

    /** Whether the texts are too short to learn from, as a few pairs would only reinforce their own mistakes. */
    private boolean isShort() {
        return Math.min(source.size(), target.size()) < FEWEST_TO_LEARN_FROM;
    }

    private PairingPaths.Evidence learned(List<int[]> listed, List<Bead> pairs) {
        StemLexicon lexicon = new StemLexicon(source, target, listed, pairs);
        WordEvidence sourceWords = new WordEvidence(source, target, lexicon.forward, lexicon.sourceTrust, pairs);
        List<Bead> turned = pairs.stream().map(Bead::inverted).toList();
        chain = Band.chain(source, target, lexicon, sourceWords);
        return new PairingPaths.Evidence(
                source,
                target,
                new ShapeEvidence(source, target, pairs),
                sourceWords,
                new WordEvidence(target, source, lexicon.backward, lexicon.targetTrust, turned),
                isShort());
    }

    /**
     * Whether one text translates the other at all. Only the first pass can tell, since later ones have learned from
     * its chance pairs too. A short text needs more evidence for each sentence, as chance matters more there.
     */
    public boolean areRelated() {
        int shorter = Math.min(source.size(), target.size());
        return firstOdds > shorter * Math.min(1.6, 0.45 + 4.5 / Math.sqrt(shorter));
    }

    /**
     * The numbers of the target sentences in the order of their sources, which differs where a chapter has moved.
     * {@code beads} are what {@link #align} made between the {@code borders}.
     */
    public synchronized List<Integer> targetOrder(List<Bead> beads, List<Bead> borders) {
        return new MovedPassages(
                        beads, borders, stretch -> new PairingPaths(evidence, stretch, new Band(List.of(), stretch)))
                .order(target.size());
    }

    /**
     * Aligns all sentences, in order. The {@code fixed} beads must be in order, and are kept. An empty one is a
     * boundary that no pair may cross.
     */
    public synchronized List<Bead> align(List<Bead> fixed) {
        List<Bead> beads = new ArrayList<>();
        Bead last = new Bead(0, 0, 0, 0, 1);
        odds = 0;
        for (Bead next : Stream.concat(
                        fixed.stream(),
                        Stream.of(new Bead(source.size(), source.size(), target.size(), target.size(), 1)))
                .toList()) {
            Bead between = new Bead(last.sourceEnd(), next.source(), last.targetEnd(), next.target(), 0);
            PairingPaths paths = new PairingPaths(evidence, between, new Band(chain, between));
            beads.addAll(paths.best());
            odds += paths.odds();
            if (next.source() < next.sourceEnd() || next.target() < next.targetEnd()) {
                beads.add(next);
            }
            last = next;
        }
        return beads;
    }
}
