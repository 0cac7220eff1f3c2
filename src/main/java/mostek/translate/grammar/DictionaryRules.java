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
import mostek.translate.model.FrameRules;
import mostek.translate.model.Part;

/** The entries of the project's dictionaries, and the function words that Mostek knows by itself. */
final class DictionaryRules implements RuleSource {
    private static final int MOST_ENTRIES = 6;
    private static final int LONGEST_ENTRY = 4;

    /** The chance of a built-in sense, as against that of the one before it. */
    private static final double NEXT_SENSE = 0.3;

    @Override
    public void list(Stock stock, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        stock.dictionary()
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
                new Rule(
                        Stream.of(entry.spelled().split(" +")).map(Symbol::word).toList(),
                        new Body.Phrase(
                                PhraseLabels.ANY,
                                entry.target().stream()
                                        .<Body>map(form -> new Body.Terminal(form, "", ""))
                                        .toList())),
                basisOf(entry));
    }

    /** What a sense demands in one role, as "schützen vor [noun phrase] → chronić przed [instrumental]". It rests on the sense. */
    static SourcedRule frameOf(Dictionary.Entry entry, String role) {
        SourcedRule sense = ruleOf(entry);
        return FrameRules.ofListed(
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

    /** Only a noun has a capital in a dictionary, unless that has none at all. */
    private static boolean suits(Setting setting, Dictionary.Entry entry, SourceWord word) {
        boolean nominal = matches(word.token().tag(), "NOUN|PROPN|X|");
        List<Word> words = ListedWords.read(entry.target(), word.token().tag(), setting.model.synthesis());
        boolean isAdverb = word.is("amod")
                && words.size() == 1
                && !words.get(0).inflects
                && entry.origin() == Dictionary.Origin.FUNCTION_WORD;
        return (nominal || !Capitals.startsUpper(entry.spelled())) && !isAdverb && Uses.suit(word, words);
    }

    /** A preposition that closes an entry is for an object, since any other filler has its own frame. */
    private static List<RuleWord> wordsOf(Setting setting, Dictionary.Entry entry, int origin) {
        SourceWord source = setting.sentence.get(origin);
        List<Word> words = ListedWords.read(entry, source.token().tag(), setting.model.synthesis());
        if (entry.origin() == Dictionary.Origin.BUILT_IN) {
            // Of a verb with its object, only the verb is wanted here.
            List<RuleWord> found =
                    setting.listed(entry.kind() == Dictionary.Kind.EXPRESSION ? words.subList(0, 1) : words, origin);
            // A reflexive sense says itself whether it has "się".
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
                && !source.cue().has(Cue.Sign.TRANSITIVE);
        return setting.listed(dangles ? words.subList(0, words.size() - 1) : words, origin);
    }

    private static Basis basisOf(Dictionary.Entry entry) {
        return switch (entry.origin()) {
            case FUNCTION_WORD -> Basis.FUNCTION_WORD;
            case BUILT_IN -> Basis.BUILT_IN;
            case IMPORTED -> Basis.DICTIONARY;
        };
    }

    private static boolean hasEntry(Setting setting, String firstWord, int length) {
        for (Dictionary.Entry entry : setting.model.dictionary.startingWith(firstWord)) {
            if (entry.source().size() == length && entry.origin() != Dictionary.Origin.BUILT_IN) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Offer> offers(Setting setting, Site site) {
        List<Option> options = new ArrayList<>(0);
        List<Dictionary.Entry> senses = site.isWord() ? setting.senses.of(site.start()) : List.of();
        for (Dictionary.Entry entry : otherEntries(setting, site)) {
            if ((senses.isEmpty() || !setting.model.dictionary.isFallBack(entry)) && options.size() < MOST_ENTRIES) {
                options.add(optionOf(setting, site, entry, 1.0 / (options.size() + 1)));
            }
        }
        if (site.isWord()) {
            pronominalAdverb(setting, site.start()).ifPresent(option -> {
                options.clear();
                options.add(option);
            });
        }
        double chance = options.isEmpty() ? 1 : NEXT_SENSE;
        for (Dictionary.Entry sense : senses) {
            Option option = optionOf(setting, site, sense, chance);
            option.features()[Feature.BUILT_IN.slot] =
                    options.stream().allMatch(other -> other.grounds().basis() == Basis.BUILT_IN) ? 1 : 0;
            options.add(option);
            chance *= NEXT_SENSE;
        }
        return options.isEmpty() ? List.of() : List.of(Offer.of(options));
    }

    /** "dafür" takes the preposition that its head demands for "für", as in "odpowiadać za to". */
    private static Optional<Option> pronominalAdverb(Setting setting, int position) {
        return setting.senses
                .frameOfAdverb(position)
                .filter(frame -> setting.allows(() -> frameOf(frame.entry(), frame.role())))
                .map(frame -> {
                    List<RuleWord> words = setting.grammar.pointingAfter(frame.government()).stream()
                            .map(form -> new RuleWord(
                                    setting.model.synthesis().fixed(form, "ADV"), position, RuleWord.VERBATIM))
                            .toList();
                    Option option = setting.option(
                            position,
                            position + 1,
                            words,
                            1,
                            Feature.DICTIONARY,
                            Grounds.of(Basis.BUILT_IN, () -> frameOf(frame.entry(), frame.role())));
                    option.features()[Feature.BUILT_IN.slot] = 1;
                    return option;
                });
    }

    private static Option optionOf(Setting setting, Site site, Dictionary.Entry entry, double chance) {
        return setting.option(
                site.start(),
                site.end(),
                wordsOf(setting, entry, setting.mainWord(site.start(), site.end())),
                chance,
                Feature.DICTIONARY,
                Grounds.of(basisOf(entry), () -> ruleOf(entry)));
    }

    /** The function words and the imported entries. */
    private static List<Dictionary.Entry> otherEntries(Setting setting, Site site) {
        List<SourceWord> words = setting.sentence.subList(site.start(), site.end());
        SourceWord first = words.get(0);
        if (!setting.uses(Part.DICTIONARY)
                || first.key().endsWith("+")
                || (words.size() > 1
                        && words.stream().anyMatch(word -> word.is("advmod:neg") || Uses.isGenerated(word)))
                || words.size() > LONGEST_ENTRY
                || !(hasEntry(setting, first.key(), words.size()) || hasEntry(setting, first.form(), words.size()))) {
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
                .flatMap(key -> setting.model.dictionary.startingWith(key).stream())
                .filter(entry -> entry.origin() != Dictionary.Origin.BUILT_IN
                        && entry.source().size() == words.size()
                        && IntStream.range(1, words.size())
                                .allMatch(i -> entry.source()
                                                .get(i)
                                                .equals(words.get(i).form())
                                        || entry.source()
                                                .get(i)
                                                .equals(words.get(i).key())))
                .filter(entry -> setting.allows(() -> ruleOf(entry)) && seen.add(entry.target()))
                .toList();
        List<Dictionary.Entry> suitable = entries.stream()
                .filter(entry -> words.size() > 1 || suits(setting, entry, first))
                .toList();
        return suitable.isEmpty() && setting.senses.of(site.start()).isEmpty() ? entries : suitable;
    }
}
