package mostek.translate.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mostek.language.Dictionary;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** Likely translations of a lemma on its own, for the words that are known only through another word. */
final class WordGuesses {
    private static final int MOST_PLACES = 40;
    private static final int MOST_GUESSES = 3;

    private final Model model;
    private final boolean usesDictionary;

    record Guess(List<Word> words, double chance, Basis basis) {}

    /** The evidence for one sequence of lemmas. */
    private record Tally(List<Word> words, double weight, List<Integer> pairs) {
        Tally plus(Tally more) {
            return new Tally(
                    words,
                    weight + more.weight,
                    Stream.concat(pairs.stream(), more.pairs.stream())
                            .distinct()
                            .limit(5)
                            .toList());
        }
    }

    WordGuesses(Model model, boolean usesDictionary) {
        this.model = model;
        this.usesDictionary = usesDictionary;
    }

    Word[] wordsOf(List<String> entry, String tag) {
        return entry.stream()
                .map(form -> model.synthesis.listed(form, entry.size() == 1 ? tag : ""))
                .toArray(Word[]::new);
    }

    /** Likeliest first, from the pairs, the compounds in them and the dictionaries. */
    private List<Guess> known(String lemma, String tag, boolean asPart) {
        Map<List<String>, Tally> tallies = new LinkedHashMap<>();
        Consumer<Tally> add = tally -> tallies.merge(
                tally.words().stream()
                        .map(word -> word.lemma().toLowerCase(Locale.ROOT))
                        .toList(),
                tally,
                Tally::plus);
        for (Model.Place place : Match.sample(model.placesOf(lemma), MOST_PLACES)) {
            Example example = place.example();
            List<Word> words = example.links.stream()
                    .filter(link -> link.source() == place.position())
                    .map(link -> unlabelled(example.target[link.target()]))
                    .toList();
            if (!words.isEmpty() && words.size() <= 2 && words.stream().anyMatch(Word::carriesMeaning)) {
                add.accept(new Tally(words, example.weight, List.of(example.pair)));
            }
        }
        Match.sample(model.asPartOfCompounds(lemma), MOST_PLACES)
                .forEach(part -> add.accept(new Tally(
                        List.of(unlabelled(part.word())), part.weight() * (asPart ? 1.5 : 1), List.of(part.pair()))));
        int rank = 0;
        for (Dictionary.Entry entry :
                usesDictionary ? model.dictionary.startingWith(lemma) : List.<Dictionary.Entry>of()) {
            if (entry.source().size() == 1 && rank < MOST_GUESSES) {
                add.accept(new Tally(List.of(wordsOf(entry.target(), tag)), 0.7 / ++rank, List.of()));
            }
        }
        double total = tallies.values().stream().mapToDouble(Tally::weight).sum() + 0.5;
        return tallies.values().stream()
                .sorted(Comparator.comparingDouble(tally -> -tally.weight()))
                .limit(MOST_GUESSES)
                .map(tally -> new Guess(
                        tally.words(), tally.weight() / total, new Basis(Basis.Kind.RELATIVE, tally.pairs(), lemma)))
                .toList();
    }

    /** The name of a menu is an ordinary word once it is part of something else. */
    private Word unlabelled(Word word) {
        String lower = Capitals.lowerFirst(word.form);
        if (word.inflects || lower.equals(word.form) || lower.chars().anyMatch(Character::isUpperCase)) {
            return word;
        }
        Word ordinary = model.synthesis.listed(lower, "NOUN");
        return ordinary.inflects ? ordinary : word;
    }

    /** As the word is translated inside compounds, like the nearest word of its family that is known, or as a loan word. */
    List<Guess> byRelatives(String lemma, String tag) {
        List<Guess> found = new ArrayList<>();
        if (model.placesOf(lemma).isEmpty() && !model.asPartOfCompounds(lemma).isEmpty()) {
            found.addAll(known(lemma, tag, false));
        }
        if (true) {
            model.languages.source().relativesOf(lemma).stream()
                    .map(relative -> known(relative, tag, false))
                    .filter(guesses -> !guesses.isEmpty())
                    .findFirst()
                    .ifPresent(guesses -> guesses.forEach(
                            guess -> found.add(new Guess(guess.words(), guess.chance() / 2, guess.basis()))));
            model.languages.source().loanSpellings(lemma, model.languages.target()).stream()
                    .flatMap(spelling -> Stream.of(spelling, Capitals.upperFirst(spelling)))
                    .filter(model.synthesis::knows)
                    .limit(1)
                    .forEach(spelling -> found.add(new Guess(
                            List.of(model.synthesis.listed(spelling, tag)),
                            Math.min(1, lemma.length() / 8.0),
                            Basis.of(Basis.Kind.LOAN_WORD))));
        }
        return found;
    }

    boolean knowsCompound(List<String> parts) {
        return spellings(parts).anyMatch(lemma -> !known(lemma, "NOUN", true).isEmpty());
    }

    private Stream<String> spellings(List<String> parts) {
        return model.languages.source().compoundsOf(parts).stream();
    }

    /** A part that nothing knows stays as the compound spells it. */
    List<Guess> forPart(List<String> parts, String compound) {
        String part = parts.get(0);
        int at = compound.toLowerCase(Locale.ROOT).indexOf(part);
        String spelled =
                at < 0 || at + part.length() > compound.length() ? part : compound.substring(at, at + part.length());
        Guess kept = new Guess(
                List.of(model.synthesis.fixed(Capitals.upperFirst(spelled), "PROPN")),
                compound.contains("-") ? 0.3 : 0.02,
                Basis.of(Basis.Kind.NAME));
        return Stream.concat(
                        spellings(parts).map(lemma -> known(lemma, "NOUN", true)), Stream.of(byRelatives(part, "NOUN")))
                .filter(guesses -> !guesses.isEmpty())
                .findFirst()
                .orElse(List.of(kept));
    }
}
