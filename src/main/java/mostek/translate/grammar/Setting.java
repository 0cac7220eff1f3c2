package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mostek.corpus.PhraseLabels;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Cut;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.Example;
import mostek.translate.model.Feature;
import mostek.translate.model.Model;
import mostek.translate.model.Part;

/** One sentence, with all that the sources of rules need to know to serve it. One thread uses it. */
final class Setting {
    private static final Cue BASE_FORM = new Cue(Cue.Mode.NOUN, "sing", "", "", "nom");

    final Model model;
    final List<SourceWord> sentence;
    final Reviews reviews;
    final Inflector inflector;
    final Likings likings;
    final Likeness likeness;
    /** The rare translations that would be cut are wanted too. */
    final boolean exhaustive;
    /** The rejected rules that have kept another out since this was last cleared. */
    final Set<Rule> rejections = new LinkedHashSet<>();

    private final Set<Part> without;

    Setting(Model model, List<SourceWord> sentence, Set<Part> without, Reviews reviews, boolean exhaustive) {
        this.model = model;
        this.sentence = sentence;
        this.without = without;
        this.reviews = reviews;
        this.exhaustive = exhaustive;
        inflector = new Inflector(model.synthesis());
        likings = new Likings(model, reviews, sentence);
        likeness = new Likeness(model, sentence);
    }

    boolean uses(Part part) {
        return !without.contains(part);
    }

    /** The review filter. */
    boolean allows(Supplier<SourcedRule> rule) {
        Optional<Rule> rejected = reviews.rejectsAny() ? reviews.rejectionOf(rule.get()) : Optional.empty();
        rejected.ifPresent(rejections::add);
        return rejected.isEmpty();
    }

    boolean allows(Example example, Cut cut) {
        return !example.isExposedTo(reviews)
                || allows(() -> example.cuts.makeup().ruleOf(cut));
    }

    /** Words as a dictionary lists them. A single one is read with the tag, if it can be; after a noun, what is no nominative is a noun too. */
    Word[] wordsOf(List<String> entry, String tag) {
        Word[] words = entry.stream()
                .map(form ->
                        model.synthesis().listed(form, entry.size() == 1 ? tag : matches(tag, "DET|ADJ") ? "ADJ" : ""))
                .toArray(Word[]::new);
        for (int at = 1; at < words.length; at++) {
            if (words[at - 1].isNoun() && words[at].isModifier() && !words[at].possible.meets(Inflection.of("nom"))) {
                words[at] = model.synthesis().listed(words[at].form, "NOUN");
            }
        }
        return words;
    }

    static int head(Word[] words) {
        return IntStream.range(0, words.length)
                .filter(i -> words[i].inflects && !words[i].isModifier())
                .findFirst()
                .orElse(0);
    }

    Word[] inflected(Word[] words, SourceWord source) {
        if (words[0].isPreposition() && words.length == 1 && !words[0].possible.equals(Inflection.ANY)) {
            return new Word[] {model.synthesis().governing(words[0], source.cue())};
        }
        if (!uses(Part.SYNTHESIS)) {
            return words;
        }
        Cue cue = source.cue();
        if (cue.mode() == Cue.Mode.ADVERB && words.length == 1) {
            return new Word[] {model.synthesis().adverbOf(words[0])};
        }
        return inflector.follow(
                words,
                head(words),
                words[head(words)].inflection().meets(Inflection.of("sing", "nom")) ? BASE_FORM : Cue.NONE,
                cue);
    }

    Option option(int start, int end, Word[] words, double chance, Feature kind, Grounds grounds) {
        float[] features = new float[Feature.COUNT];
        features[kind.slot] = 1;
        features[Feature.WORD_RULE.slot] = (float) Math.log(chance);
        features[Feature.BYPASSED.slot] = end - start > 1
                ? 0
                : (float) Math.log1p(model.placesOf(sentence.get(start)).size());
        int main = IntStream.range(start, end)
                .filter(at ->
                        sentence.get(at).head() < start || sentence.get(at).head() >= end)
                .filter(at -> sentence.get(at).carriesMeaning())
                .findFirst()
                .orElse(end - 1);
        if (kind != Feature.UNKNOWN && kind != Feature.NAMES) {
            Uses.noteVerb(sentence.get(main), words, features);
            features[Feature.MISFIT.slot] = end - start == 1 && !Uses.suit(sentence.get(start), words) ? 1 : 0;
        }
        int[] origins = new int[words.length];
        Arrays.fill(origins, main);
        return new Option(
                sentence.subList(start, end).stream()
                        .map(word -> Symbol.word(word.token().form()))
                        .toList(),
                PhraseLabels.labelOf(words[head(words)].tag()),
                words,
                origins,
                features,
                grounds);
    }
}
