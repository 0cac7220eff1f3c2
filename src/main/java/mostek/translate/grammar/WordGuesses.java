package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.corpus.Literals;
import mostek.language.Dictionary;
import mostek.language.LoanWords;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.EnginePart;
import mostek.translate.model.Example;
import mostek.translate.model.TranslationModel;

/** Translates lemmas out of context, in order to guess an unseen word from its compound parts or from related words. */
final class WordGuesses {
    private static final int MOST_OCCURRENCES = 40;
    private static final int MOST_GUESSES = 3;
    private static final int FEWEST_AGAINST_DICTIONARY = 2;

    /** The pseudo-count of a dictionary's first sense, against occurrences in the pairs. */
    private static final double LIKELIEST_LISTED = 1.4;

    /** The fewest letters in a loan word. Shorter words mostly resemble each other by chance. */
    private static final int SHORTEST_LOAN = 4;
    /** The pseudo-count of a user's term, which outweighs all occurrences in the pairs. */
    private static final int PREFERRED = 1000;

    /** A pseudo-tag for words that are neither translated nor inflected. */
    private static final String KEPT = "kept";

    private final TranslationModel model;
    private final SentenceContext context;

    /** The role of a lemma in the word that is being guessed. */
    enum Role {
        WORD,
        FIRST_PART,
        LAST_PART
    }

    WordGuesses(SentenceContext context) {
        this.context = context;
        model = context.model;
    }

    /**
     * A lemma's translations, most likely first, from users' terms, the pairs, the compounds in the pairs and the
     * dictionaries.
     */
    private List<WordGuess> known(String lemma, String tag, Role role) {
        List<WordGuess> all = new ArrayList<>();
        context.compounds
                .translationsOf(lemma)
                .forEach(rule -> all.add(listed(
                        lemma,
                        rule.targetForms(),
                        WrittenRules.keepsItsWords(rule) ? KEPT : tag,
                        PREFERRED,
                        () -> SourcedRule.of(rule, Basis.OWN))));
        for (TranslationModel.WordOccurrence occurrence :
                AnchorMatch.sample(model.occurrencesOf(lemma), MOST_OCCURRENCES)) {
            Example example = occurrence.example();
            List<Word> words = new ArrayList<>(example.wordsAt(example.unitOf(occurrence.position())));
            words.replaceAll(word -> asOrdinaryWord(word, example));
            if (!words.isEmpty()
                    && words.size() <= 2
                    && words.stream().anyMatch(Word::carriesMeaning)
                    && words.stream().allMatch(word -> word.digits.equals(Literals.digitsIn(lemma)))) {
                seen(lemma, words, example.weight, occurrence).ifPresent(all::add);
            }
        }
        AnchorMatch.sample(model.asPartOfCompounds(lemma), MOST_OCCURRENCES)
                .forEach(part -> seen(
                                lemma,
                                List.of(asOrdinaryWord(
                                        part.word(), part.compound().example())),
                                part.weight() * (role == Role.WORD ? 1 : 1.5),
                                part.compound())
                        .ifPresent(all::add));
        double weight = LIKELIEST_LISTED;
        for (Dictionary.Entry entry : entriesOf(lemma, tag, role)) {
            all.add(new WordGuess(
                    ListedWords.read(entry, tag, model.synthesis()),
                    entry.kind() == Dictionary.Kind.PART ? RuleWord.OWN_NUMBER : DictionaryRules.traitsOf(entry),
                    weight,
                    Basis.RELATIVE,
                    lemma,
                    List.of(),
                    List.of(() -> DictionaryRules.ruleOf(entry))));
            weight /= 3;
        }
        Map<List<String>, WordGuess> byLemmas = new LinkedHashMap<>();
        all.forEach(guess ->
                byLemmas.merge(guess.words().stream().map(word -> word.lexeme()).toList(), guess, WordGuess::plus));
        byLemmas.keySet()
                .removeIf(lemmas -> !context.allows(
                        () -> DictionaryRules.ruleOf(new Dictionary.Entry(lemma, lemmas, Dictionary.Origin.IMPORTED))));
        // A translation that only one pair has may be a wrong link, so it yields to the built-in dictionary.
        if (all.stream().anyMatch(guess -> guess.pairs().isEmpty())
                && !model.dictionary.builtIn(lemma).isEmpty()
                && context.uses(EnginePart.DICTIONARY)) {
            Set<List<String>> listed = all.stream()
                    .filter(guess -> guess.pairs().isEmpty())
                    .map(guess -> guess.words().stream().map(Word::lexeme).toList())
                    .collect(Collectors.toSet());
            byLemmas.entrySet()
                    .removeIf(each -> each.getValue().pairs().size() < FEWEST_AGAINST_DICTIONARY
                            && !listed.contains(each.getKey()));
        }
        double total = byLemmas.values().stream().mapToDouble(WordGuess::chance).sum() + 0.5;
        return byLemmas.values().stream()
                .sorted(Comparator.comparingDouble(guess -> -guess.chance()))
                .limit(MOST_GUESSES)
                .map(guess -> guess.scaled(1 / total))
                .toList();
    }

    /**
     * The lemma's dictionary entries. For a compound part, a large imported dictionary counts only if the lemma is long
     * and has a single sense, as it would otherwise produce nonsense.
     */
    private List<Dictionary.Entry> entriesOf(String lemma, String tag, Role role) {
        List<Dictionary.Entry> entries = new ArrayList<>();
        if (context.uses(EnginePart.DICTIONARY)) {
            entries.addAll(role == Role.FIRST_PART ? model.dictionary.builtIn(lemma + "-") : List.of());
            entries.addAll(model.dictionary.startingWith(lemma));
        }
        entries.removeIf(entry -> entry.source().size() > 1 || !context.allows(() -> DictionaryRules.ruleOf(entry)));
        if (entries.stream().anyMatch(entry -> !model.dictionary.isFallBack(entry))
                || (role != Role.WORD && (entries.size() > 1 || lemma.length() <= SHORTEST_LOAN))) {
            entries.removeIf(model.dictionary::isFallBack);
        }
        Predicate<Dictionary.Entry> isNominal =
                entry -> entry.kind() == Dictionary.Kind.NOUN || entry.kind() == Dictionary.Kind.PART;
        if (tag.equals("NOUN") && entries.stream().anyMatch(isNominal)) {
            entries.removeIf(isNominal.negate().and(entry -> entry.kind() != Dictionary.Kind.ANY));
        }
        return entries.subList(0, Math.min(entries.size(), MOST_GUESSES));
    }

    private Word asOrdinaryWord(Word word, Example example) {
        return example.isInCapitals
                ? ListedWords.inLowerCase(word, model.synthesis())
                : ListedWords.decapitalised(word, "NOUN", model.synthesis());
    }

    private WordGuess listed(String lemma, List<String> forms, String tag, double weight, Supplier<SourcedRule> rule) {
        return new WordGuess(
                tag.equals(KEPT)
                        ? forms.stream()
                                .map(form -> model.synthesis().fixed(form, "PROPN"))
                                .toList()
                        : ListedWords.read(forms, tag, model.synthesis()),
                0,
                weight,
                Basis.RELATIVE,
                lemma,
                List.of(),
                List.of(rule));
    }

    /**
     * A guess from one occurrence, which rests on the word's rule in that pair. Empty if there is no such rule, or it
     * is rejected.
     */
    private Optional<WordGuess> seen(
            String lemma, List<Word> words, double weight, TranslationModel.WordOccurrence occurrence) {
        Example example = occurrence.example();
        return example.cuts.at(occurrence.run()).stream()
                .findFirst()
                .filter(cut -> context.allows(example, cut))
                .map(cut -> new WordGuess(
                        words,
                        traitsAt(example, occurrence.position()),
                        weight,
                        Basis.RELATIVE,
                        lemma,
                        List.of(example.pair),
                        List.of(() -> example.cuts.decomposition().ruleOf(cut))));
    }

    /** The traits that a verb brings from its pair: its own "nie", and a "się" that the source clause does not explain. */
    private static int traitsAt(Example example, int word) {
        MorphFeatures clause = example.source[word].morph();
        int traits = example.hasOwnNegation(word) ? RuleWord.OPPOSITE : 0;
        for (Link link : example.links) {
            if (link.source() == word) {
                traits |= clause.has(MorphFeatures.Flag.REFLEXIVE) || clause.has(MorphFeatures.Flag.PASSIVE)
                        ? 0
                        : example.traits[link.target()] & RuleWord.REFLEXIVE;
            }
        }
        return traits;
    }

    /** Guesses a lemma from its translation inside compounds, from a related word that is known, or as a loan word. */
    List<WordGuess> byRelatives(String lemma, String tag) {
        List<WordGuess> found = new ArrayList<>();
        if (model.occurrencesOf(lemma).isEmpty()
                && !model.asPartOfCompounds(lemma).isEmpty()) {
            found.addAll(known(lemma, tag, Role.WORD));
        }

        List<WordGuess> derived = model.loanWords
                .derivationOf(lemma)
                .map(derivation -> derived(derivation, tag))
                .orElse(List.of());
        found.addAll(derived);
        model.languages().source().relatedLemmas(lemma).stream()
                .filter(any -> derived.isEmpty())
                .map(relative -> known(relative, tag, Role.WORD))
                .filter(guesses -> !guesses.isEmpty())
                .findFirst()
                .ifPresent(guesses -> guesses.forEach(guess -> found.add(guess.scaled(0.5))));

        Optional<String> verb = model.languages().source().verbOf(lemma);
        // A participle is no loan word where its verb has a translation.
        model.loanWords.spellingsOf(verb.orElse(lemma)).stream()
                .filter(any -> verb.isEmpty() || found.isEmpty())
                .flatMap(spelling -> Stream.of(spelling, Capitals.upperFirst(spelling)))
                .filter(spelling -> tag.equals("PROPN")
                        ? Capitals.startsUpper(spelling) && lemma.length() > 5
                        : !Capitals.startsUpper(spelling) || lemma.length() > 5)
                .filter(spelling -> spelling.length() >= SHORTEST_LOAN)
                .filter(model.synthesis()::knows)
                .limit(1)
                .forEach(spelling -> found.add(new WordGuess(
                        model.synthesis().listed(spelling, tag), Math.min(1, lemma.length() / 8.0), Basis.LOAN_WORD)));
        return found;
    }

    /**
     * Derives a translation from that of the base word, as in "unvorsichtig → nieostrożny", if the target language has
     * the result.
     */
    private List<WordGuess> derived(LoanWords.Derivation derivation, String tag) {
        String rest = derivation.base();
        return Stream.concat(known(rest, tag, Role.WORD).stream(), byRelatives(rest, tag).stream())
                .filter(guess -> guess.words().size() == 1
                        && model.synthesis()
                                .knows(derivation
                                        .inTarget()
                                        .apply(guess.words().get(0).lemma())))
                .map(guess -> new WordGuess(
                        List.of(model.synthesis()
                                .listed(
                                        derivation
                                                .inTarget()
                                                .apply(guess.words().get(0).lemma()),
                                        tag)),
                        0,
                        guess.chance(),
                        Basis.RELATIVE,
                        rest,
                        guess.pairs(),
                        guess.evidence()))
                .limit(MOST_GUESSES)
                .toList();
    }

    boolean knowsCompound(List<String> parts) {
        return spellings(parts)
                .anyMatch(lemma -> !known(lemma, "NOUN", Role.LAST_PART).isEmpty());
    }

    private Stream<String> spellings(List<String> parts) {
        return model.languages().source().compoundsOf(parts).stream();
    }

    /** Whether hyphens join these parts, and nothing translates any of them. */
    boolean staysJoined(List<String> parts, String compound) {
        return compound.toLowerCase(Locale.ROOT).contains(String.join("-", parts))
                && parts.stream()
                        .allMatch(part -> isFixed(part)
                                || forPart(List.of(part), compound, Role.FIRST_PART).stream()
                                        .allMatch(guess -> guess.basis() == Basis.NAME));
    }

    /** Whether the part is an abbreviation or a code. A very short part is none if the dictionary lists it, as it does "Öl-". */
    private boolean isFixed(String part) {
        return (part.length() <= 2 && model.dictionary.builtIn(part + "-").isEmpty())
                || part.contains("/")
                || part.chars().anyMatch(Character::isDigit);
    }

    /** The guesses for one part of a compound. An unknown part is kept if a hyphen sets it off, and otherwise gets no guess. */
    List<WordGuess> forPart(List<String> parts, String compound, Role role) {
        String joined = String.join("-", parts);
        String part = compound.toLowerCase(Locale.ROOT).contains(joined) ? joined : parts.get(0);
        int at = compound.toLowerCase(Locale.ROOT).indexOf(part);
        String spelled =
                at < 0 || at + part.length() > compound.length() ? part : compound.substring(at, at + part.length());
        WordGuess kept = new WordGuess(model.synthesis().fixed(Capitals.upperFirst(spelled), "PROPN"), 0.3, Basis.NAME);
        if (parts.stream().allMatch(this::isFixed) && compound.contains("-")) {
            return List.of(kept);
        }
        return Stream.concat(
                        spellings(parts).map(lemma -> known(lemma, "NOUN", role)), Stream.of(byRelatives(part, "NOUN")))
                .filter(guesses -> !guesses.isEmpty())
                .findFirst()
                .orElse(
                        List.of(compound.toLowerCase(Locale.ROOT).split("-")).containsAll(List.of(part.split("-")))
                                ? List.of(kept)
                                : List.of());
    }
}
