package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Origin;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.support.Derived;
import mostek.translate.model.Feature;
import org.jspecify.annotations.Nullable;

/** A rule made ready for one place in a sentence. One thread uses it. */
public final class Option {
    private final List<Symbol> input;
    private final String label;
    private final @Nullable Word[] words;
    private final int[] origins;
    private final float[] features;
    private final Grounds grounds;
    private @Nullable SourcedRule sourced;

    /** Counts the words into the features, as every rule has to. */
    Option(List<Symbol> input, String label, @Nullable Word[] words, int[] origins, float[] features, Grounds grounds) {
        this.input = input;
        this.label = label;
        this.words = words;
        this.origins = origins;
        this.features = features;
        this.grounds = grounds;
        features[Feature.RULES.slot] = grounds.basis() == Basis.GRAMMAR || grounds.basis() == Basis.SEQUENCE ? 0 : 1;
        features[Feature.WORDS.slot] = 0;
        features[Feature.CONTENT_WORDS.slot] = 0;
        for (Word word : words) {
            features[Feature.WORDS.slot] += word == null ? 0 : 1;
            features[Feature.CONTENT_WORDS.slot] += word != null && word.carriesMeaning() ? 1 : 0;
        }
    }

    public List<Symbol> input() {
        return input;
    }

    public String label() {
        return label;
    }

    /** The output, with a gap for each slot. */
    public @Nullable Word[] words() {
        return words;
    }

    /** For each word, the position of the source word that it translates, or -1; for a gap, the number of its slot. */
    public int[] origins() {
        return origins;
    }

    public float[] features() {
        return features;
    }

    public Grounds grounds() {
        return grounds;
    }

    /** Whether a person wrote its words as they are to stand, in a rule or in a pair. */
    public boolean isVerbatim() {
        return (grounds.basis() == Basis.OWN || grounds.basis() == Basis.NEAR_MATCH)
                && features[Feature.WORD_RULE.slot] == 0;
    }

    /** Whether each of its source words that carries meaning has a link. */
    public boolean translatesEveryWord() {
        return features[Feature.LOST.slot] == 0;
    }

    Option labelled(String other) {
        return new Option(input, other, words, origins, features, grounds);
    }

    /** The listed rule that it is; or, if it has other words than any, a rule made on the spot that rests on listed ones. */
    public SourcedRule sourced() {
        if (sourced == null) {
            List<SourcedRule> listed = grounds.listed().get();
            Optional<SourcedRule> first = listed.stream().findFirst();
            SourcedRule own = first.filter(each -> isSpelledAs(each.rule()))
                    .orElseGet(() -> new SourcedRule(
                            spelled(),
                            first.filter(each -> hasShapeOf(each.rule())
                                            && !each.links().isEmpty())
                                    .orElseGet(() -> SourcedRule.of(spelled(), grounds.basis()))
                                    .links(),
                            grounds.basis().source() == Basis.Source.PAIRS && grounds.basis() != Basis.NEAR_MATCH
                                    ? first.orElseThrow().basis()
                                    : grounds.basis(),
                            List.of(),
                            () -> listed.stream()
                                    .flatMap(each -> Stream.concat(Stream.of(each), each.restsOn().stream()))
                                    .toList()));
            sourced = new SourcedRule(
                    own.rule(),
                    own.links(),
                    own.basis(),
                    Origin.in(grounds.pairs()),
                    Derived.once(() ->
                            SourcedRule.distinct(Stream.concat(own.restsOn().stream(), lift(own.rule()).stream()))));
        }
        return sourced;
    }

    /** The unary rule by which a single word stands as a phrase. */
    public Optional<SourcedRule> lift() {
        return lift(sourced().rule());
    }

    private Optional<SourcedRule> lift(Rule rule) {
        Word only = words.length == 1 && grounds.basis() != Basis.OWN ? words[0] : null;
        return only == null
                ? Optional.empty()
                : Stream.of(rule.root(), only.tag())
                        .filter(tag -> PhraseLabels.HEADS.contains(tag)
                                && PhraseLabels.phraseOf(tag).equals(label))
                        .findFirst()
                        .map(GrammarRules::lift);
    }

    private boolean hasShapeOf(Rule rule) {
        return rule.input().size() == input.size() && rule.output().size() == words.length;
    }

    /** Capitals aside. */
    private boolean isSpelledAs(Rule rule) {
        List<Body> output = rule.output();
        return hasShapeOf(rule)
                && IntStream.range(0, input.size())
                        .allMatch(i -> rule.input()
                                .get(i)
                                .text()
                                .equalsIgnoreCase(input.get(i).text()))
                && IntStream.range(0, words.length).allMatch(i -> {
                    Word word = words[i];
                    return output.get(i) instanceof Body.Terminal own
                            ? word != null && own.form().equalsIgnoreCase(word.form)
                            : word == null;
                });
    }

    /** With the sentence's own words, and the forms that they ask for. */
    Rule spelled() {
        List<String> slots =
                input.stream().filter(Symbol::slot).map(Symbol::text).toList();
        List<Body> parts = new ArrayList<>();
        for (int i = 0; i < words.length; i++) {
            Word word = words[i];
            parts.add(
                    word == null
                            ? new Body.Slot(origins[i], slots.get(origins[i]))
                            : word.tag().isEmpty()
                                            || (words.length == 1 && word.tag().equals(label))
                                    ? shown(word)
                                    : new Body.Phrase(word.tag(), List.of(shown(word))));
        }
        return new Rule(input, new Body.Phrase(words.length == 0 ? "" : label, parts));
    }

    private static Body.Terminal shown(Word word) {
        return new Body.Terminal(word.form, word.lemma(), word.reading.features());
    }

    public static Word[] withoutGaps(@Nullable Word[] words) {
        Word[] found = new Word[words.length];
        int count = 0;
        for (Word word : words) {
            if (word != null) {
                found[count++] = word;
            }
        }
        return Arrays.copyOf(found, count);
    }
}
