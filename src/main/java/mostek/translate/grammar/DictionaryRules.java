package mostek.translate.grammar;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.Dictionary;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Basis;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FrameRules;
import mostek.translate.model.Headwords;
import mostek.translate.model.ScoreFeature;

/** The rule source for imported dictionaries, the built-in dictionary and the built-in function words. */
final class DictionaryRules implements RuleSource {
    private static final int MOST_ENTRIES = 6;
    private static final int LONGEST_ENTRY = 4;

    /** The probability of a built-in sense, relative to the sense listed before it. */
    private static final double NEXT_SENSE = 0.3;

    @Override
    public void list(RuleInventory inventory, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        inventory
                .dictionary()
                .get()
                .entries(firstWord)
                .filter(entry -> entry.source().size() <= LONGEST_ENTRY || entry.origin() == Dictionary.Origin.BUILT_IN)
                .forEach(entry -> {
                    each.accept(ruleOf(entry));
                    entry.frames().keySet().forEach(role -> each.accept(frameOf(entry, role)));
                });
    }

    static SourcedRule ruleOf(Dictionary.Entry entry) {
        return SourcedRule.of(
                Rule.ofForms(List.of(entry.spelled().split(" +")), PhraseLabels.ANY, entry.target()), basisOf(entry));
    }

    /**
     * The rule for one frame of an entry, as "schützen vor [noun phrase] → chronić przed [instrumental]". It rests on
     * the entry.
     */
    static SourcedRule frameOf(Dictionary.Entry entry, String role) {
        SourcedRule sense = ruleOf(entry);
        return FrameRules.ofDictionarySense(
                sense,
                matches(role, "obj|dat|gen") ? "" : role.replace("+acc", ""),
                requireNonNull(entry.frames().get(role)));
    }

    static int traitsOf(Dictionary.Entry entry) {
        return entry.groups().contains("person")
                ? RuleWord.PERSON
                : entry.kind() == Dictionary.Kind.NOUN
                        ? RuleWord.THING
                        : (entry.kind().isVerb() || entry.kind() == Dictionary.Kind.EXPRESSION)
                                        && entry.partner().isEmpty()
                                ? RuleWord.LASTING
                                : 0;
    }

    /**
     * Whether the entry suits the word's part of speech. A capitalised entry is a noun, but a lower-case one may be
     * anything.
     */
    private static boolean suits(SentenceContext context, Dictionary.Entry entry, SourceWord word) {
        boolean nominal = Headwords.isNoun(word);
        List<Word> words = ListedWords.read(entry.target(), word.token().tag(), context.model.synthesis());
        boolean isAdverb = word.is("amod")
                && words.size() == 1
                && !words.get(0).inflects
                && entry.origin() == Dictionary.Origin.FUNCTION_WORD;
        return (nominal || !Capitals.startsUpper(entry.spelled()))
                && !isAdverb
                && UsageComparison.posMatches(word, words);
    }

    /**
     * The entry's target words. A final preposition is kept only if the word has an object, as other fillers have their
     * own frames.
     */
    private static List<RuleWord> wordsOf(SentenceContext context, Dictionary.Entry entry, int origin) {
        SourceWord source = context.sentence.get(origin);
        List<Word> words = ListedWords.read(entry, source.token().tag(), context.model.synthesis());
        if (entry.origin() == Dictionary.Origin.BUILT_IN) {
            // From a collocation of a verb and its object, only the verb is taken.
            List<RuleWord> found = context.ruleWordsOf(
                    entry.kind() == Dictionary.Kind.EXPRESSION ? words.subList(0, 1) : words, origin);
            // The entry for a reflexive German verb decides itself whether the translation has "się".
            int kept = entry.kind() == Dictionary.Kind.REFLEXIVE
                            && words.stream().noneMatch(word -> word.role == Word.Role.REFLEXIVE)
                    ? ~RuleWord.REFLEXIVE
                    : ~0;
            found.replaceAll(word -> new RuleWord(word.word(), origin, (word.traits() & kept) | traitsOf(entry)));
            return found;
        }
        boolean dangles = words.size() > 1
                && words.get(words.size() - 1).isPreposition()
                && source.carriesMeaning()
                && !source.morph().has(MorphFeatures.Flag.TRANSITIVE);
        return context.ruleWordsOf(dangles ? words.subList(0, words.size() - 1) : words, origin);
    }

    private static Basis basisOf(Dictionary.Entry entry) {
        return switch (entry.origin()) {
            case FUNCTION_WORD -> Basis.FUNCTION_WORD;
            case BUILT_IN -> Basis.BUILT_IN;
            case IMPORTED -> Basis.DICTIONARY;
        };
    }

    private static boolean hasEntry(SentenceContext context, String firstWord, int length) {
        for (Dictionary.Entry entry : context.model.dictionary.startingWith(firstWord)) {
            if (entry.source().size() == length && entry.origin() != Dictionary.Origin.BUILT_IN) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<OptionGroup> groups(SentenceContext context, ChartSpan span) {
        List<TranslationOption> options = new ArrayList<>(0);
        List<Dictionary.Entry> senses = span.isWord() ? context.senses.of(span.start()) : List.of();
        for (Dictionary.Entry entry : otherEntries(context, span)) {
            if ((senses.isEmpty() || !context.model.dictionary.isFallBack(entry)) && options.size() < MOST_ENTRIES) {
                options.add(optionOf(context, span, entry, 1.0 / (options.size() + 1)));
            }
        }
        if (span.isWord()) {
            pronominalAdverb(context, span.start()).ifPresent(option -> {
                options.clear();
                options.add(option);
            });
        }
        double chance = options.isEmpty() ? 1 : NEXT_SENSE;
        for (Dictionary.Entry sense : senses) {
            TranslationOption option = optionOf(context, span, sense, chance);
            option.features()[ScoreFeature.BUILT_IN.index] =
                    options.stream().allMatch(other -> other.evidence().basis() == Basis.BUILT_IN) ? 1 : 0;
            options.add(option);
            chance *= NEXT_SENSE;
        }
        return options.isEmpty() ? List.of() : List.of(OptionGroup.of(options));
    }

    /** Translates an adverb such as "dafür" by the preposition that its head requires for "für", as in "odpowiadać za to". */
    private static Optional<TranslationOption> pronominalAdverb(SentenceContext context, int position) {
        return context.senses
                .frameOfAdverb(position)
                .filter(frame -> context.allows(() -> frameOf(frame.entry(), frame.role())))
                .map(frame -> {
                    List<RuleWord> words = context.grammar.demonstrativeAfter(frame.government()).stream()
                            .map(form -> new RuleWord(
                                    context.model.synthesis().fixed(form, "ADV"), position, RuleWord.VERBATIM))
                            .toList();
                    TranslationOption option = context.option(
                            position,
                            position + 1,
                            words,
                            1,
                            ScoreFeature.DICTIONARY,
                            RuleEvidence.of(Basis.BUILT_IN, () -> frameOf(frame.entry(), frame.role())));
                    option.features()[ScoreFeature.BUILT_IN.index] = 1;
                    return option;
                });
    }

    private static TranslationOption optionOf(
            SentenceContext context, ChartSpan span, Dictionary.Entry entry, double chance) {
        return context.option(
                span.start(),
                span.end(),
                wordsOf(context, entry, context.mainWord(span.start(), span.end())),
                chance,
                ScoreFeature.DICTIONARY,
                RuleEvidence.of(basisOf(entry), () -> ruleOf(entry)));
    }

    /** The function words and imported entries that match the span. */
    private static List<Dictionary.Entry> otherEntries(SentenceContext context, ChartSpan span) {
        List<SourceWord> words = context.sentence.subList(span.start(), span.end());
        SourceWord first = words.get(0);
        if (!context.uses(EnginePart.DICTIONARY)
                || first.key().endsWith("+")
                || (words.size() > 1
                        && words.stream().anyMatch(word -> word.is("advmod:neg") || UsageComparison.isGenerated(word)))
                || words.size() > LONGEST_ENTRY
                || !(hasEntry(context, first.key(), words.size()) || hasEntry(context, first.form(), words.size()))) {
            return List.of();
        }
        Set<List<String>> seen = new HashSet<>();
        List<Dictionary.Entry> entries = Stream.of(
                        first.key(),
                        matches(first.token().tag(), "DET|PRON")
                                        || (words.size() == 1
                                                && first.token().tag().equals("ADV"))
                                ? first.key()
                                : first.form())
                .distinct()
                .flatMap(key -> context.model.dictionary.startingWith(key).stream())
                .filter(entry -> entry.origin() != Dictionary.Origin.BUILT_IN
                        && entry.source().size() == words.size()
                        && IntStream.range(1, words.size())
                                .allMatch(i -> entry.source()
                                                .get(i)
                                                .equals(words.get(i).form())
                                        || entry.source()
                                                .get(i)
                                                .equals(words.get(i).key())))
                .filter(entry -> context.allows(() -> ruleOf(entry)) && seen.add(entry.target()))
                .toList();
        List<Dictionary.Entry> suitable = entries.stream()
                .filter(entry -> words.size() > 1 || suits(context, entry, first))
                .toList();
        return suitable.isEmpty() && context.senses.of(span.start()).isEmpty() ? entries : suitable;
    }
}
