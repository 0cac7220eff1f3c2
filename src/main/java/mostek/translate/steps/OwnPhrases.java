package mostek.translate.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Symbol;
import mostek.translate.grammar.Offer;
import mostek.translate.grammar.Option;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.model.Match;
import mostek.translate.model.SourceTree;

/**
 * People's rules of several words, for the engines that have no chart. Each takes its own words from the engine, the longest
 * first. What the engine makes of its slots is then put where the rule has them.
 */
final class OwnPhrases {
    private final Knowledge knowledge;
    private final List<SourceWord> sentence;
    private final Map<Integer, Piece> pieces = new HashMap<>();
    /** The innermost first. */
    private final List<Fit> withSlots = new ArrayList<>();

    private record Fit(Match.Stretch whole, Option option, List<Match.Stretch> slots, Step step) {}

    OwnPhrases(Knowledge knowledge, List<SourceWord> sentence, SentenceRules rules) {
        this.knowledge = knowledge;
        this.sentence = sentence;
        SourceTree tree = new SourceTree(knowledge.model(), sentence);
        for (int length =
                        knowledge.reviews().all().isEmpty() ? 0 : Math.min(sentence.size(), SourceTree.LONGEST_PHRASE);
                length > 1;
                length--) {
            for (int start = 0; start + length <= sentence.size(); start++) {
                Match.Stretch whole = new Match.Stretch(start, start + length);
                rules.writtenAt(start, start + length).stream()
                        .filter(offer -> fillsItsSlots(offer, tree))
                        .forEach(offer -> take(whole, offer));
            }
        }
    }

    private boolean fillsItsSlots(Offer offer, SourceTree tree) {
        Iterator<String> labels = offer.options().get(0).input().stream()
                .filter(Symbol::slot)
                .map(Symbol::text)
                .iterator();
        return offer.slots().stream()
                .allMatch(slot -> tree.isFiller(slot.start(), slot.end()) && fits(labels.next(), slot));
    }

    /** With no target phrase to go by, a slot's label is read off the source words. */
    private boolean fits(String label, Match.Stretch slot) {
        List<SourceWord> words = sentence.subList(slot.start(), slot.end());
        String head = words.stream()
                .filter(word -> word.head() < slot.start() || word.head() >= slot.end())
                .findFirst()
                .orElseThrow()
                .token()
                .tag();
        String own = words.get(0).token().tag().equals("ADP") ? "PP" : PhraseLabels.phraseOf(head);
        return label.equals(PhraseLabels.ANY)
                || head.isEmpty()
                || label.equals(own)
                || (label.equals("S") && own.equals("VP"));
    }

    private static boolean has(Match.Stretch stretch, int word) {
        return stretch.start() <= word && word < stretch.end();
    }

    private void take(Match.Stretch whole, Offer offer) {
        List<Integer> own = IntStream.range(whole.start(), whole.end())
                .filter(word -> offer.slots().stream().noneMatch(slot -> has(slot, word)))
                .boxed()
                .toList();
        if (own.stream().anyMatch(pieces::containsKey)) {
            return;
        }
        Option option = offer.options().get(0);
        Step step = Step.using(option, sentence, own);
        own.forEach(word -> pieces.put(word, Piece.of(List.of(), word, step)));
        if (offer.slots().isEmpty()) {
            pieces.put(
                    option.origins()[0],
                    Piece.of(Stream.of(option.words()).filter(Objects::nonNull).toList(), option.origins()[0], step));
        } else {
            withSlots.add(0, new Fit(whole, option, offer.slots(), step));
        }
    }

    /** A rule's words go to its head word, and its other words get nothing. */
    Optional<Piece> pieceFor(int word) {
        return Optional.ofNullable(pieces.get(word));
    }

    /** The endings are made to agree again, and the score stays. */
    Draft arranged(Draft draft) {
        if (withSlots.isEmpty()) {
            return draft;
        }
        List<Piece> row = draft.pieces();
        for (Fit fit : withSlots) {
            row = arranged(row, fit);
        }
        Lattice lattice = new Lattice(knowledge, sentence);
        row.forEach(piece -> lattice.add(List.of(piece)));
        Draft agreed = lattice.finish().get(0);
        return new Draft(agreed.pieces(), agreed.words(), draft.score());
    }

    private static List<Piece> arranged(List<Piece> row, Fit fit) {
        List<Piece> outside = new ArrayList<>();
        List<List<Piece>> fillers =
                fit.slots.stream().<List<Piece>>map(slot -> new ArrayList<>()).toList();
        int place = -1;
        int source = -1;
        for (Piece piece : row) {
            // A piece that translates no word stays with the one before it.
            source = Stream.concat(
                            piece.origins().stream(),
                            piece.words().isEmpty() ? piece.step().source().stream() : Stream.empty())
                    .filter(word -> word >= 0)
                    .findFirst()
                    .orElse(source);
            int word = source;
            place = place < 0 && has(fit.whole, word) ? outside.size() : place;
            IntStream.range(0, fillers.size())
                    .filter(i -> has(fit.slots.get(i), word))
                    .mapToObj(fillers::get)
                    .findFirst()
                    .orElse(outside)
                    .add(piece);
        }
        List<Piece> built = new ArrayList<>();
        for (int i = 0; i < fit.option.words().length; i++) {
            Word word = fit.option.words()[i];
            int origin = fit.option.origins()[i];
            built.addAll(word == null ? fillers.get(origin) : List.of(Piece.of(List.of(word), origin, fit.step)));
        }
        outside.addAll(Math.max(0, place), built);
        return outside;
    }
}
