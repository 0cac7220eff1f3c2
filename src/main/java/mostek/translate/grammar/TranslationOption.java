package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.RuleOrigin;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.support.Derived;
import mostek.translate.model.ScoreFeature;
import org.jspecify.annotations.Nullable;

/** A rule applied to one span of a sentence, with its target words and feature values. It is not thread-safe. */
public final class TranslationOption {
    private final List<Symbol> input;
    private final String label;
    private final TargetSide output;
    private final float[] features;
    private final RuleEvidence evidence;
    private @Nullable SourcedRule sourced;

    /** Also sets the three word-count features in {@code features}, which every option needs. */
    TranslationOption(List<Symbol> input, String label, TargetSide output, float[] features, RuleEvidence evidence) {
        this.input = input;
        this.label = label;
        this.output = output;
        this.features = features;
        this.evidence = evidence;
        features[ScoreFeature.WORDS.index] = 0;
        features[ScoreFeature.CONTENT_WORDS.index] = 0;
        features[ScoreFeature.OPPOSITES.index] = 0;
        for (RuleWord word : output.words) {
            if (!word.has(RuleWord.GRAMMATICAL | RuleWord.BOUND)) {
                features[ScoreFeature.WORDS.index]++;
                features[ScoreFeature.CONTENT_WORDS.index] += word.word().carriesMeaning() ? 1 : 0;
                features[ScoreFeature.OPPOSITES.index] += word.has(RuleWord.OPPOSITE) ? 1 : 0;
            }
        }
    }

    public List<Symbol> input() {
        return input;
    }

    public String label() {
        return label;
    }

    public TargetSide output() {
        return output;
    }

    public float[] features() {
        return features;
    }

    public RuleEvidence evidence() {
        return evidence;
    }

    TranslationOption withEvidence(RuleEvidence other) {
        return new TranslationOption(input, label, output, features, other);
    }

    TranslationOption withLabel(String other) {
        return new TranslationOption(input, other, output, features, evidence);
    }

    /**
     * The option as a rule with provenance: the listed rule itself, or if the words differ, a new rule that rests on
     * listed ones.
     */
    public SourcedRule sourced() {
        if (sourced == null) {
            List<SourcedRule> listed = evidence.listed().get();
            Optional<SourcedRule> first = listed.stream().findFirst();
            SourcedRule own = first.filter(each -> isSpelledAs(each.rule()))
                    .orElseGet(() -> new SourcedRule(
                            asRule(),
                            first.filter(each -> hasShapeOf(each.rule())
                                            && !each.links().isEmpty())
                                    .orElseGet(() -> SourcedRule.of(asRule(), evidence.basis()))
                                    .links(),
                            evidence.basis() == Basis.COMPOSED
                                    ? first.orElseThrow().basis()
                                    : evidence.basis(),
                            List.of(),
                            () -> listed.stream()
                                    .flatMap(each -> Stream.concat(Stream.of(each), each.restsOn().stream()))
                                    .toList()));
            sourced = new SourcedRule(
                    own.rule(),
                    own.links(),
                    own.basis(),
                    RuleOrigin.ofPairs(evidence.pairs()),
                    Derived.once(() -> SourcedRule.distinct(
                            Stream.concat(own.restsOn().stream(), unaryRule(own.rule()).stream()))));
        }
        return sourced;
    }

    /** The unary rule that makes the option's single word a phrase, such as NOUN → NP, if it needs one. */
    public Optional<SourcedRule> unaryRule() {
        return unaryRule(sourced().rule());
    }

    private Optional<SourcedRule> unaryRule(Rule rule) {
        return output.size() != 1 || output.words.size() != 1 || evidence.basis() == Basis.OWN
                ? Optional.empty()
                : Stream.of(rule.root(), output.wordAt(0).word().tag())
                        .filter(tag -> PhraseLabels.HEADS.contains(tag)
                                && PhraseLabels.phraseOf(tag).equals(label))
                        .findFirst()
                        .map(GrammarRules::unaryRule);
    }

    private boolean hasShapeOf(Rule rule) {
        List<Body> leaves = rule.output();
        return rule.input().size() == input.size()
                && leaves.size() == output.size()
                && IntStream.range(0, input.size())
                        .allMatch(at ->
                                rule.input().get(at).slot() == input.get(at).slot())
                && IntStream.range(0, leaves.size())
                        .allMatch(at ->
                                output.slotAt(at) == (leaves.get(at) instanceof Body.Slot slot ? slot.index() : -1));
    }

    /** Whether the rule has the same words and slots as this option, ignoring capitals and slot labels. */
    private boolean isSpelledAs(Rule rule) {
        List<Body> leaves = rule.output();
        return hasShapeOf(rule)
                && IntStream.range(0, input.size())
                        .allMatch(at -> input.get(at).slot()
                                || rule.input()
                                        .get(at)
                                        .text()
                                        .equalsIgnoreCase(input.get(at).text()))
                && IntStream.range(0, leaves.size())
                        .allMatch(at -> !(leaves.get(at) instanceof Body.Terminal own)
                                || own.form().equalsIgnoreCase(output.wordAt(at).word().form));
    }

    /** The option as a rule with the sentence's own word forms. */
    Rule asRule() {
        List<String> slots =
                input.stream().filter(Symbol::slot).map(Symbol::text).toList();
        List<Body> parts = new ArrayList<>();
        for (int at = 0; at < output.size(); at++) {
            int slot = output.slotAt(at);
            if (slot >= 0) {
                parts.add(new Body.Slot(slot, slots.get(slot)));
            } else {
                Word word = output.wordAt(at).word();
                Body leaf = new Body.Terminal(word.form, word.lemma(), word.reading.features());
                boolean bare = word.tag().isEmpty()
                        || (output.size() == 1 && word.tag().equals(label));
                parts.add(bare ? leaf : new Body.Phrase(word.tag(), List.of(leaf)));
            }
        }
        return new Rule(input, new Body.Phrase(parts.isEmpty() ? "" : label, parts));
    }
}
