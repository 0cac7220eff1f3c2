package mostek.translate.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.Dictionary;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Symbol;

/** Rules for single words that do not come straight from the pairs: dictionaries, compounds, related words and names. */
public final class WordRules {
    private static final int MOST_ENTRIES = 6;
    private static final int MOST_FOR_A_PART = 3;
    private static final int FEW_PLACES = 3;
    private static final Cue BASE_FORM = new Cue(Cue.Mode.NOUN, "sing", "", "", "nom");

    private final Model model;
    private final List<SourceWord> sentence;
    private final Set<Part> without;
    private final Inflector inflector;
    private final WordGuesses guesses;

    public WordRules(Model model, List<SourceWord> sentence, Set<Part> without) {
        this.model = model;
        this.sentence = sentence;
        this.without = without;
        inflector = new Inflector(model.synthesis);
        guesses = new WordGuesses(model, !without.contains(Part.DICTIONARY));
    }

    /** The dictionary entries for the words from {@code start} up to {@code end}. */
    public List<Option> listed(int start, int end) {
        SourceWord first = sentence.get(start);
        if (without.contains(Part.DICTIONARY) || first.key().endsWith("+")) {
            return List.of();
        }
        List<List<String>> entries = Stream.of(
                        first.key(), first.token().tag().matches("DET|PRON") ? first.key() : first.form())
                .distinct()
                .flatMap(key -> model.dictionary.startingWith(key).stream())
                .filter(entry -> entry.source().size() == end - start
                        && IntStream.range(1, end - start)
                                .allMatch(i -> entry.source()
                                                .get(i)
                                                .equals(sentence.get(start + i).form())
                                        || entry.source()
                                                .get(i)
                                                .equals(sentence.get(start + i).key())))
                .map(Dictionary.Entry::target)
                .distinct()
                .limit(MOST_ENTRIES)
                .toList();
        List<Option> options = new ArrayList<>();
        for (int rank = 0; rank < entries.size(); rank++) {
            Word[] words = guesses.wordsOf(entries.get(rank), first.token().tag());
            options.add(option(
                    start,
                    end,
                    inflected(words, first),
                    1.0 / (rank + 1),
                    Feature.DICTIONARY,
                    Basis.of(Basis.Kind.DICTIONARY)));
        }
        return options;
    }

    /** For a word that the pairs hardly know: by its parts, by a word of its family, or as a loan word. */
    public List<Option> guessed(int position) {
        SourceWord word = sentence.get(position);
        List<Option> options = new ArrayList<>();
        if (without.contains(Part.UNSEEN)
                || !word.carriesMeaning()
                || model.placesOf(word).size() >= FEW_PLACES) {
            return options;
        }
        List<String> parts = model.languages.source().parts(word.key());
        if (parts.size() > 1) {
            addCompounds(position, parts, options);
        }
        for (WordGuesses.Guess guess :
                guesses.byRelatives(word.key(), word.token().tag())) {
            options.add(option(
                    position,
                    position + 1,
                    inflected(guess.words().toArray(Word[]::new), word),
                    guess.chance(),
                    Feature.RELATIVES,
                    guess.basis()));
        }
        return options;
    }

    /** The head comes first, and each other part follows it as an adjective, a genitive or a name. */
    private void addCompounds(int position, List<String> parts, List<Option> options) {
        SourceWord word = sentence.get(position);
        List<WordGuesses.Guess> built = List.of(new WordGuesses.Guess(List.of(), 1, Basis.of(Basis.Kind.COMPOUND)));
        int end = parts.size();
        while (end > 0) {
            // Two parts may be known as a compound of their own.
            int start = end >= 2 && parts.size() > 2 && guesses.knowsCompound(parts.subList(end - 2, end))
                    ? end - 2
                    : end - 1;
            List<WordGuesses.Guess> choices =
                    guesses.forPart(parts.subList(start, end), word.token().form());
            built = built.stream()
                    .flatMap(sofar ->
                            choices.stream().limit(MOST_FOR_A_PART).flatMap(choice -> extended(sofar, choice, word)))
                    .sorted(Comparator.comparingDouble(guess -> -guess.chance()))
                    .limit(MOST_ENTRIES + 2L)
                    .toList();
            end = start;
        }
        built.forEach(guess -> options.add(option(
                position,
                position + 1,
                guess.words().toArray(Word[]::new),
                guess.chance(),
                Feature.COMPOUNDS,
                new Basis(Basis.Kind.COMPOUND, guess.basis().pairs(), String.join(" + ", parts)))));
    }

    private Stream<WordGuesses.Guess> extended(WordGuesses.Guess sofar, WordGuesses.Guess choice, SourceWord compound) {
        Word[] words = choice.words().toArray(Word[]::new);
        Map<List<Word>, Double> forms = new LinkedHashMap<>();
        if (sofar.words().isEmpty()) {
            forms.put(List.of(inflected(words, compound)), 1.0);
        } else if (words[0].isModifier() && words.length == 1) {
            Word noun = sofar.words().stream()
                    .filter(Word::isNoun)
                    .reduce((first, last) -> last)
                    .orElse(words[0]);
            forms.put(List.of(model.synthesis.inflect(words[0], noun.demand).orElse(words[0])), 1.0);
        } else {
            Cue none = new Cue(Cue.Mode.NOUN, "", "", "", "");
            forms.put(
                    List.of(inflector.follow(words, head(words), none, new Cue(Cue.Mode.NOUN, "plur", "", "", "gen"))),
                    compound.cue().number().equals("plur") ? 0.6 : 0.4);
            forms.put(
                    List.of(inflector.follow(words, head(words), none, new Cue(Cue.Mode.NOUN, "sing", "", "", "gen"))),
                    0.7);
        }
        Basis basis = new Basis(
                Basis.Kind.COMPOUND,
                Stream.concat(
                                sofar.basis().pairs().stream(),
                                choice.basis().pairs().stream().limit(3))
                        .distinct()
                        .toList(),
                "");
        return forms.entrySet().stream()
                .map(entry -> new WordGuesses.Guess(
                        Stream.concat(sofar.words().stream(), entry.getKey().stream())
                                .toList(),
                        sofar.chance() * choice.chance() * entry.getValue(),
                        basis));
    }

    private static int head(Word[] words) {
        return IntStream.range(0, words.length)
                .filter(i -> words[i].inflects && !words[i].isModifier())
                .findFirst()
                .orElse(0);
    }

    Word[] inflected(Word[] words, SourceWord source) {
        if (words[0].isPreposition() && words.length == 1 && !words[0].possible.equals(Inflection.ANY)) {
            return new Word[] {model.synthesis.governing(words[0], source.cue())};
        }
        if (without.contains(Part.SYNTHESIS)) {
            return words;
        }
        Cue cue = source.cue();
        if (cue.mode() == Cue.Mode.ADVERB && words.length == 1) {
            return new Word[] {model.synthesis.adverbOf(words[0])};
        }
        return inflector.follow(
                words,
                head(words),
                words[head(words)].inflection().meets(Inflection.of("sing", "nom")) ? BASE_FORM : Cue.NONE,
                cue);
    }

    /** The word itself. A name, a number or a sign may well stay; any other word stays only for want of a better. */
    public Option kept(int position) {
        SourceWord word = sentence.get(position);
        String form = word.token().form();
        boolean sign = !Capitals.beginsSentence(form);
        boolean name = sign
                || form.chars().anyMatch(Character::isDigit)
                || (form.chars().skip(1).anyMatch(Character::isUpperCase) && !form.contains("-"))
                || word.token().tag().equals("PROPN")
                || (word.token().tag().equals("X") && !form.matches("\\p{Ll}{4,}"))
                || form.matches(".*\\w[./:_]\\w.*");
        String tag = sign ? "PUNCT" : Character.isDigit(form.charAt(0)) ? "NUM" : "PROPN";
        return option(
                position,
                position + 1,
                new Word[] {model.synthesis.fixed(form, tag)},
                1,
                name ? Feature.NAMES : Feature.UNKNOWN,
                Basis.of(name ? Basis.Kind.NAME : Basis.Kind.UNKNOWN));
    }

    private Option option(int start, int end, Word[] words, double chance, Feature kind, Basis basis) {
        float[] features = new float[Feature.COUNT];
        features[kind.slot] = 1;
        features[Feature.WORD_RULE.slot] = (float) Math.log(chance);
        features[Feature.BYPASSED.slot] = (float) Math.log1p(IntStream.range(start, end)
                .map(i -> model.placesOf(sentence.get(i)).size())
                .min()
                .orElse(0));
        int[] origins = new int[words.length];
        Arrays.fill(origins, end - 1);
        return new Option(
                sentence.subList(start, end).stream()
                        .map(word -> Symbol.word(word.token().form()))
                        .toList(),
                Option.labelOf(words[head(words)].tag()),
                words,
                origins,
                features,
                basis);
    }
}
