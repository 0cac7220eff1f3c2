package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.corpus.Literals;
import mostek.corpus.PhraseLabels;
import mostek.language.Dictionary;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Basis;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.model.EnginePart;
import mostek.translate.model.ScoreFeature;

/**
 * The rule source for unseen words, which are guessed from compound parts, from related words or as loan words, or kept
 * as names.
 */
final class GuessedRules implements RuleSource {
    private static final int MOST_COMPOUNDS = 8;
    private static final int MOST_FOR_A_PART = 3;
    private static final int FEW_OCCURRENCES = 3;

    /** The factor on the probability of a loan word guess if a dictionary has the source word. */
    private static final double BESIDE_DICTIONARY = 0.6;

    @Override
    public void list(RuleInventory inventory, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        Stream.of(Basis.COMPOUND, Basis.RELATIVE, Basis.LOAN_WORD, Basis.NAME, Basis.DISCARD)
                .map(GuessedRules::ruleOfMethod)
                .forEach(each);
    }

    /** A guessing method as a rule, so that users can reject or approve it. No real word has the brackets ‹ and ›. */
    static SourcedRule ruleOfMethod(Basis basis) {
        Rule rule = switch (basis) {
            case COMPOUND -> placeholderRule("‹compound›", "‹its-parts›");
            case RELATIVE -> placeholderRule("‹word›", "‹like-a-relative›");
            case LOAN_WORD -> placeholderRule("‹loan-word›", "‹respelled›");
            case NAME -> placeholderRule("‹name›", "‹unchanged›");
            default -> Rule.discard("‹word›");
        };
        return SourcedRule.of(rule, basis);
    }

    private static Rule placeholderRule(String source, String target) {
        return Rule.ofForms(List.of(source), PhraseLabels.ANY, List.of(target));
    }

    @Override
    public List<OptionGroup> groups(SentenceContext context, ChartSpan span) {
        // A feature word such as an article is expressed by the form of another word, so it is never passed through.
        return span.isWord() && !context.sentence.get(span.start()).isFeature()
                ? List.of(
                        OptionGroup.of(guessed(context, span.start())),
                        OptionGroup.of(List.of(passThrough(context, span.start(), true))))
                : List.of();
    }

    /**
     * The guesses for a word that is rare in the pairs and not in the built-in dictionary, or for a compound with a
     * user's term.
     */
    private static List<TranslationOption> guessed(SentenceContext context, int position) {
        SourceWord word = context.sentence.get(position);
        List<TranslationOption> options = new ArrayList<>();
        boolean unseen = context.uses(EnginePart.UNSEEN)
                && context.model.occurrencesOf(word).size() < FEW_OCCURRENCES
                && context.senses.of(position).isEmpty();
        if (!word.carriesMeaning()
                || word.morph().has(MorphFeatures.Flag.NEGATIVE)
                || word.token().tag().equals("NUM")
                || word.isLiteral()
                || (!unseen && context.compounds.termsInside(word).isEmpty())) {
            return options;
        }
        List<String> parts = context.compounds.partsOf(word);
        if (parts.size() > 1) {
            compounds(context, word, parts)
                    .forEach(guess -> options.add(context.option(
                            position,
                            position + 1,
                            guess.wordsFor(context, position),
                            guess.chance(),
                            ScoreFeature.COMPOUNDS,
                            guess.toEvidence())));
        }
        boolean listed = !context.model.dictionary.startingWith(word.key()).isEmpty();
        for (WordGuess guess :
                new WordGuesses(context).byRelatives(word.key(), word.token().tag())) {
            if (word.morph().headsClause() && guess.words().stream().noneMatch(Word::isVerbal)) {
                continue;
            }
            options.add(context.option(
                    position,
                    position + 1,
                    guess.wordsFor(context, position),
                    guess.chance() * (listed && guess.basis() == Basis.LOAN_WORD ? BESIDE_DICTIONARY : 1),
                    ScoreFeature.RELATIVES,
                    guess.toEvidence()));
        }
        return options;
    }

    /**
     * Translates a compound part by part. The head comes first, and each other part follows as an adjective, genitive
     * or name.
     */
    private static List<WordGuess> compounds(SentenceContext context, SourceWord word, List<String> parts) {
        WordGuesses guesses = new WordGuesses(context);
        List<WordGuess> built = List.of(
                new WordGuess(List.of(), 0, 1, Basis.COMPOUND, String.join(" + ", parts), List.of(), List.of()));
        int end = parts.size();
        while (end > 0) {
            // Two parts may be known as a compound of their own.
            int start = end >= 2
                            && parts.size() > 2
                            && guesses.knowsCompound(parts.subList(end - 2, end))
                            && parts.subList(end - 2, end).stream()
                                    .allMatch(part -> context.compounds
                                            .translationsOf(part)
                                            .isEmpty())
                    ? end - 2
                    : end - 1;
            // Untranslated parts stay hyphenated together, as "USB-C" in "USB-C-Kabel".
            while (start > 0
                    && guesses.staysJoined(
                            parts.subList(start - 1, end), word.token().form())) {
                start--;
            }
            if (start == 0 && end == parts.size()) {
                return List.of();
            }
            List<WordGuess> choices = guesses.forPart(
                    parts.subList(start, end),
                    word.token().form(),
                    end == parts.size() ? WordGuesses.Role.LAST_PART : WordGuesses.Role.FIRST_PART);
            built = built.stream()
                    .flatMap(sofar -> choices.stream()
                            .limit(MOST_FOR_A_PART)
                            .flatMap(choice -> extended(context, sofar, choice, word)))
                    .sorted(Comparator.comparingDouble(guess -> -guess.chance()))
                    .limit(MOST_COMPOUNDS)
                    .toList();
            end = start;
        }
        return built;
    }

    private static Stream<WordGuess> extended(
            SentenceContext context, WordGuess sofar, WordGuess choice, SourceWord compound) {
        List<Word> words = choice.words();
        if (sofar.words().isEmpty()) {
            return Stream.of(sofar.followedBy(choice, words, 1));
        }
        Word noun = sofar.words().stream()
                .filter(Word::isNoun)
                .reduce((first, last) -> last)
                .orElse(words.get(0));
        Word head = words.get(context.grammar.headOf(words, "NOUN"));
        boolean seenInPlural = head.isNoun() && !head.inflection().meets(Inflection.of("sing"));
        if ((choice.traits() & RuleWord.OWN_NUMBER) != 0) {
            return Stream.of(sofar.followedBy(
                    choice, context.grammar.asAttribute(words, noun, seenInPlural ? "plur" : "sing"), 1));
        }
        Map<List<Word>, Double> forms = new LinkedHashMap<>();
        forms.put(
                context.grammar.asAttribute(words, noun, "plur"),
                seenInPlural ? 0.8 : compound.morph().number().equals("plur") ? 0.6 : 0.4);
        forms.merge(context.grammar.asAttribute(words, noun, "sing"), seenInPlural ? 0.2 : 0.7, (one, other) -> 1.0);
        return forms.entrySet().stream().map(entry -> sofar.followedBy(choice, entry.getKey(), entry.getValue()));
    }

    /**
     * The option that copies the source word. That is normal for a name, number or sign, and any other word is marked
     * as unknown.
     */
    static TranslationOption passThrough(SentenceContext context, int position, boolean mayBeName) {
        SourceWord word = context.sentence.get(position);
        String form = word.is("nmod:poss") && !word.isLiteral()
                ? word.token().lemma()
                : word.token().form();
        boolean sign = !Capitals.isWordLike(form);
        boolean isFunctionWord = (!word.key().equals(word.form()) || word.is("cc"))
                && context.model.dictionary.startingWith(word.key()).stream()
                        .anyMatch(entry -> entry.origin() == Dictionary.Origin.FUNCTION_WORD);
        boolean name = sign
                || word.isLiteral()
                || form.chars().anyMatch(Character::isDigit)
                || (!isFunctionWord
                        && form.chars().skip(1).anyMatch(Character::isUpperCase)
                        && (!form.contains("-") || matches(form, "\\p{L}{1,3}(-\\p{L}{1,3})+")))
                || (word.token().tag().equals("PROPN") && !isFunctionWord)
                || (word.token().tag().equals("X") && !matches(form, "\\p{Ll}{4,}"))
                || (matches(form, ".*\\w[./:_]\\w.*") && !isFunctionWord);
        String tag = Literals.isSign(form)
                ? "SYM"
                : sign
                        ? "PUNCT"
                        : Character.isDigit(form.charAt(0))
                                        || (word.isLiteral()
                                                && word.token().tag().equals("NUM"))
                                ? "NUM"
                                : "PROPN";
        return context.option(
                position,
                position + 1,
                List.of(new RuleWord(
                        context.model.synthesis().fixed(form, tag),
                        position,
                        name && mayBeName ? 0 : RuleWord.UNKNOWN)),
                1,
                name && mayBeName ? ScoreFeature.NAMES : ScoreFeature.UNKNOWN,
                name && mayBeName
                        ? RuleEvidence.of(Basis.NAME, () -> ruleOfMethod(Basis.NAME))
                        : RuleEvidence.none(Basis.UNKNOWN));
    }
}
