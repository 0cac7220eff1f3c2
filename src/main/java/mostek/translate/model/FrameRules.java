package mostek.translate.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Link;
import mostek.corpus.PhraseLabels;
import mostek.corpus.Token;
import mostek.language.generation.Government;
import mostek.language.synthesis.Word;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;

/**
 * Converts between frames and rules. In such a rule, the slot's parent is labelled with the required case, such as
 * "genitive".
 */
public final class FrameRules {
    private static final String FILLER = "NP";

    private FrameRules() {}

    /** The rule for a preposition, as "mit [noun phrase] → z [instrumental]". */
    public static Rule of(Token preposition, Government government) {
        return new Rule(
                List.of(lemmaOf(preposition), Symbol.slot(FILLER)),
                government.isBare() ? new Body.Phrase(FILLER, List.of(demanding(government))) : demanding(government));
    }

    /** The rule for a head, as "klicken auf [noun phrase] → kliknąć [accusative]". */
    static Rule of(Token head, Optional<Token> preposition, List<Word> words, Government government) {
        List<Symbol> input = new ArrayList<>(List.of(lemmaOf(head)));
        preposition.ifPresent(token -> input.add(lemmaOf(token)));
        input.add(Symbol.slot(FILLER));
        List<Body> output = new ArrayList<>();
        words.forEach(word -> output.add(new Body.Terminal(word.form, word.lemma(), "")));
        output.add(demanding(government));
        return new Rule(input, new Body.Phrase(PhraseLabels.phraseOf(head.tag()), output));
    }

    private static Symbol lemmaOf(Token token) {
        return Symbol.word(token.lemma().isEmpty() ? token.form() : token.lemma());
    }

    /** The slot under its case label, inside a PP with the preposition if there is one. */
    private static Body.Phrase demanding(Government government) {
        List<Body> parts = new ArrayList<>();
        government.words().forEach(word -> parts.add(new Body.Terminal(word, word, "")));
        Body.Phrase filler = new Body.Phrase(
                PhraseLabels.ofRequirement(government.grammaticalCase()), List.of(new Body.Slot(0, FILLER)));
        parts.add(filler);
        return government.isBare() ? filler : new Body.Phrase("PP", parts);
    }

    /** Links the target preposition to the last source word, and all other target words to the first. */
    static List<Link> linksOf(Rule rule, Government government) {
        int words = rule.words().size();
        return IntStream.range(0, words)
                .mapToObj(at -> Link.sure(
                        at < words - government.words().size()
                                ? 0
                                : rule.input().size() - 2,
                        at))
                .toList();
    }

    /** The preposition and case that a frame rule requires. Empty for any other rule. */
    public static Optional<Government> governmentOf(Rule rule) {
        List<Body> parts = rule.body().children();
        if (rule.slotPositions().length != 1 || rule.requiredCase(0).isEmpty()) {
            return Optional.empty();
        }
        Body.Phrase phrase = parts.get(parts.size() - 1) instanceof Body.Phrase last
                        && last.label().equals("PP")
                ? last
                : rule.body();
        String preposition = phrase.children().stream()
                .filter(word -> phrase.label().equals("PP") && word instanceof Body.Terminal)
                .map(word -> ((Body.Terminal) word).form())
                .collect(joining(" "));
        return Optional.of(new Government(preposition, PhraseLabels.abbreviated(rule.requiredCase(0))));
    }

    /** The frame of a dictionary's sense, which rests on that sense. {@code preposition} may be empty. */
    public static SourcedRule ofDictionarySense(SourcedRule sense, String preposition, Government government) {
        List<Symbol> input = new ArrayList<>(sense.rule().input());
        input.addAll(preposition.isEmpty() ? List.of() : List.of(Symbol.word(preposition)));
        input.add(Symbol.slot(FILLER));
        List<Body> output = new ArrayList<>(sense.rule().output());
        output.add(demanding(government));
        Rule rule = new Rule(input, new Body.Phrase(PhraseLabels.ANY, output));
        return new SourcedRule(rule, linksOf(rule, government), sense.basis(), List.of(), () -> List.of(sense));
    }
}
