package mostek.translate.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Span;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.SourceWord;
import mostek.translate.grammar.RuleFit;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.grammar.TargetSide;
import mostek.translate.grammar.TranslationOption;

/**
 * Applies users' rules in the engines that have no chart. A rule's own words are withheld from the engine, and the
 * engine's translations of its slots are afterwards moved to where the rule has them.
 */
final class UserRulePhrases {
    private final Map<Integer, TargetPiece> pieces = new HashMap<>();

    /** The rules that have slots, the innermost first. */
    private final List<Use> withSlots = new ArrayList<>();

    private record Use(RuleFit fit, TranslationOption option, Step step) {}

    UserRulePhrases(List<SourceWord> sentence, SentenceRules rules) {
        for (RuleFit fit : rules.fits()) {
            List<Integer> own = fit.own().stream().boxed().toList();
            TranslationOption option = rules.optionsOf(fit).options().get(0);
            TargetPiece whole = TargetPiece.of(option, 0, Step.using(option, sentence, own));
            own.forEach(word -> pieces.put(word, TargetPiece.of(List.of(), word, whole.step())));
            if (fit.slots().isEmpty()) {
                pieces.put(whole.origins().stream().findFirst().orElse(own.get(0)), whole);
            } else {
                withSlots.add(new Use(fit, option, whole.step()));
            }
        }
        withSlots.sort(Comparator.comparingInt(use -> use.fit.all().cardinality()));
    }

    /**
     * The piece for a word that a user's rule covers. One word gets the whole output, and the rule's other words get
     * empty pieces.
     */
    Optional<TargetPiece> pieceFor(int word) {
        return Optional.ofNullable(pieces.get(word));
    }

    PieceSequence arranged(PieceSequence sequence) {
        List<TargetPiece> row = sequence.pieces();
        for (Use use : withSlots) {
            row = arranged(row, use);
        }
        return new PieceSequence(row, sequence.score());
    }

    private static List<TargetPiece> arranged(List<TargetPiece> row, Use use) {
        List<TargetPiece> outside = new ArrayList<>();
        List<Span> slots = use.fit.fillers();
        List<List<TargetPiece>> fillers =
                slots.stream().<List<TargetPiece>>map(slot -> new ArrayList<>()).toList();
        int place = -1;
        int source = -1;
        for (TargetPiece piece : row) {
            // A piece that translates no word stays with the one before it.
            source = Stream.concat(
                            piece.origins().stream(),
                            piece.ruleWords().isEmpty() ? piece.step().source().stream() : Stream.empty())
                    .filter(word -> word >= 0)
                    .findFirst()
                    .orElse(source);
            int word = source;
            place = place < 0 && word >= 0 && use.fit.all().get(word) ? outside.size() : place;
            IntStream.range(0, slots.size())
                    .filter(slot -> slots.get(slot).start() <= word
                            && word < slots.get(slot).end())
                    .mapToObj(fillers::get)
                    .findFirst()
                    .orElse(outside)
                    .add(piece);
        }
        TargetSide output = use.option.output();
        List<TargetPiece> built = new ArrayList<>();
        for (int at = 0; at < output.size(); at++) {
            if (output.slotAt(at) >= 0) {
                built.addAll(fillers.get(output.slotAt(at)));
            } else if (!output.wordAt(at).has(RuleWord.GRAMMATICAL)) {
                built.add(new TargetPiece(List.of(output.wordAt(at)), List.of(), 0, use.step));
            }
        }
        built.add(new TargetPiece(List.of(), output.requirements, 0, use.step));
        outside.addAll(Math.max(0, place), built);
        return outside;
    }
}
