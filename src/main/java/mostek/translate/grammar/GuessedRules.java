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
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.Feature;
import mostek.translate.model.Part;

/** Guesses at single words: by their parts, their family or their sound, or as names. Each way to guess is a listed rule. */
final class GuessedRules implements RuleSource {
    private static final int MOST_COMPOUNDS = 8;
    private static final int MOST_FOR_A_PART = 3;
    private static final int FEW_PLACES = 3;

    /** What is left of the chance of a loan word where a dictionary has the word. */
    private static final double BESIDE_DICTIONARY = 0.6;

    @Override
    public void list(Stock stock, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        Stream.of(Basis.COMPOUND, Basis.RELATIVE, Basis.LOAN_WORD, Basis.NAME, Basis.DISCARD)
                .map(GuessedRules::method)
                .forEach(each);
    }

    /** A way to guess, as a rule that can be decided on. No word of a sentence has such brackets. */
    static SourcedRule method(Basis basis) {
        List<String> sides = switch (basis) {
            case COMPOUND -> List.of("‹compound›", "‹its-parts›");
            case RELATIVE -> List.of("‹word›", "‹like-a-relative›");
            case LOAN_WORD -> List.of("‹loan-word›", "‹respelled›");
            case NAME -> List.of("‹name›", "‹unchanged›");
            default -> List.of("‹word›");
        };
        return SourcedRule.of(
                sides.size() == 1
                        ? Rule.discard(sides.get(0))
                        : new Rule(
                                List.of(Symbol.word(sides.get(0))),
                                new Body.Phrase(PhraseLabels.ANY, List.of(new Body.Terminal(sides.get(1), "", "")))),
                basis);
    }

    @Override
    public List<Offer> offers(Setting setting, Site site) {
        // A light word shows in the form of another, so it never stays as it is.
        return site.isWord() && !setting.sentence.get(site.start()).isFeature()
                ? List.of(
                        Offer.of(guessed(setting, site.start())), Offer.of(List.of(kept(setting, site.start(), true))))
                : List.of();
    }

    /** For a word that the pairs hardly know: by its parts, by a word of its family, or as a loan word. */
    private static List<Option> guessed(Setting setting, int position) {
        SourceWord word = setting.sentence.get(position);
        List<Option> options = new ArrayList<>();
        boolean unseen = setting.uses(Part.UNSEEN)
                && setting.model.placesOf(word).size() < FEW_PLACES
                && setting.senses.of(position).isEmpty();
        if (!word.carriesMeaning()
                || word.cue().has(Cue.Sign.NEGATIVE)
                || word.token().tag().equals("NUM")
                || word.isLiteral()
                || (!unseen && setting.compounds.termsInside(word).isEmpty())) {
            return options;
        }
        List<String> parts = setting.compounds.partsOf(word);
        if (parts.size() > 1) {
            compounds(setting, word, parts)
                    .forEach(guess -> options.add(setting.option(
                            position,
                            position + 1,
                            guess.wordsFor(setting, position),
                            guess.chance(),
                            Feature.COMPOUNDS,
                            guess.grounds())));
        }
        boolean listed = !setting.model.dictionary.startingWith(word.key()).isEmpty();
        for (Guess guess :
                new WordGuesses(setting).byRelatives(word.key(), word.token().tag())) {
            if (word.cue().headsClause() && guess.words().stream().noneMatch(Word::isVerbal)) {
                continue;
            }
            options.add(setting.option(
                    position,
                    position + 1,
                    guess.wordsFor(setting, position),
                    guess.chance() * (listed && guess.basis() == Basis.LOAN_WORD ? BESIDE_DICTIONARY : 1),
                    Feature.RELATIVES,
                    guess.grounds()));
        }
        return options;
    }

    /** The head comes first, and each other part follows it as an adjective, a genitive or a name. */
    private static List<Guess> compounds(Setting setting, SourceWord word, List<String> parts) {
        WordGuesses guesses = new WordGuesses(setting);
        List<Guess> built =
                List.of(new Guess(List.of(), 0, 1, Basis.COMPOUND, String.join(" + ", parts), List.of(), List.of()));
        int end = parts.size();
        while (end > 0) {
            // Two parts may be known as a compound of their own.
            int start = end >= 2
                            && parts.size() > 2
                            && guesses.knowsCompound(parts.subList(end - 2, end))
                            && parts.subList(end - 2, end).stream()
                                    .allMatch(part -> setting.compounds
                                            .translationsOf(part)
                                            .isEmpty())
                    ? end - 2
                    : end - 1;
            // Parts that stay as they are also stay together, as in "USB-C-Kabel".
            while (start > 0
                    && guesses.staysJoined(
                            parts.subList(start - 1, end), word.token().form())) {
                start--;
            }
            if (start == 0 && end == parts.size()) {
                return List.of();
            }
            List<Guess> choices = guesses.forPart(
                    parts.subList(start, end),
                    word.token().form(),
                    end == parts.size() ? WordGuesses.Role.LAST_PART : WordGuesses.Role.FIRST_PART);
            built = built.stream()
                    .flatMap(sofar -> choices.stream()
                            .limit(MOST_FOR_A_PART)
                            .flatMap(choice -> extended(setting, sofar, choice, word)))
                    .sorted(Comparator.comparingDouble(guess -> -guess.chance()))
                    .limit(MOST_COMPOUNDS)
                    .toList();
            end = start;
        }
        return built;
    }

    private static Stream<Guess> extended(Setting setting, Guess sofar, Guess choice, SourceWord compound) {
        List<Word> words = choice.words();
        if (sofar.words().isEmpty()) {
            return Stream.of(sofar.followedBy(choice, words, 1));
        }
        Word noun = sofar.words().stream()
                .filter(Word::isNoun)
                .reduce((first, last) -> last)
                .orElse(words.get(0));
        Word head = words.get(setting.grammar.headOf(words, "NOUN"));
        boolean seenInPlural = head.isNoun() && !head.inflection().meets(Inflection.of("sing"));
        if ((choice.traits() & RuleWord.OWN_NUMBER) != 0) {
            return Stream.of(sofar.followedBy(
                    choice, setting.grammar.asAttribute(words, noun, seenInPlural ? "plur" : "sing"), 1));
        }
        Map<List<Word>, Double> forms = new LinkedHashMap<>();
        forms.put(
                setting.grammar.asAttribute(words, noun, "plur"),
                seenInPlural ? 0.8 : compound.cue().number().equals("plur") ? 0.6 : 0.4);
        forms.merge(setting.grammar.asAttribute(words, noun, "sing"), seenInPlural ? 0.2 : 0.7, (one, other) -> 1.0);
        return forms.entrySet().stream().map(entry -> sofar.followedBy(choice, entry.getKey(), entry.getValue()));
    }

    /** The word itself. A name, a number or a sign may well stay; any other word stays only for want of a better. */
    static Option kept(Setting setting, int position, boolean mayBeName) {
        SourceWord word = setting.sentence.get(position);
        String form = word.is("nmod:poss") && !word.isLiteral()
                ? word.token().lemma()
                : word.token().form();
        boolean sign = !Capitals.beginsSentence(form);
        boolean isFunctionWord = (!word.key().equals(word.form()) || word.is("cc"))
                && setting.model.dictionary.startingWith(word.key()).stream()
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
        return setting.option(
                position,
                position + 1,
                List.of(new RuleWord(
                        setting.model.synthesis().fixed(form, tag),
                        position,
                        name && mayBeName ? 0 : RuleWord.UNKNOWN)),
                1,
                name && mayBeName ? Feature.NAMES : Feature.UNKNOWN,
                name && mayBeName ? Grounds.of(Basis.NAME, () -> method(Basis.NAME)) : Grounds.none(Basis.UNKNOWN));
    }
}
