package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
import mostek.translate.model.Part;

/** The entries of the project's dictionaries, and the function words that Mostek knows by itself. */
final class DictionaryRules implements RuleSource {
    private static final int MOST_ENTRIES = 6;
    private static final int LONGEST_ENTRY = 4;

    @Override
    public void list(Stock stock, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        stock.dictionary()
                .get()
                .entries(firstWord)
                .filter(entry -> entry.source().size() <= LONGEST_ENTRY)
                .forEach(entry -> each.accept(ruleOf(entry)));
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

    /** Only a noun has a capital in a dictionary, unless that has none at all. */
    private static boolean suits(Setting setting, Dictionary.Entry entry, SourceWord word) {
        boolean nominal = matches(word.token().tag(), "NOUN|PROPN|X|");
        return (nominal || !Capitals.startsUpper(entry.spelled()))
                && Uses.suit(word, ListedWords.read(entry.target(), word.token().tag(), setting.model.synthesis()));
    }

    /** A preposition that closes an entry is for an object, since any other filler has its own frame. */
    private static List<RuleWord> wordsOf(Setting setting, Dictionary.Entry entry, int origin) {
        SourceWord source = setting.sentence.get(origin);
        List<Word> words = ListedWords.read(entry.target(), source.token().tag(), setting.model.synthesis());
        boolean dangles = words.size() > 1
                && words.get(words.size() - 1).isPreposition()
                && source.carriesMeaning()
                && !source.cue().has(Cue.Sign.TRANSITIVE);
        return setting.listed(dangles ? words.subList(0, words.size() - 1) : words, origin);
    }

    private static Basis basisOf(Dictionary.Entry entry) {
        return entry.builtIn() ? Basis.FUNCTION_WORD : Basis.DICTIONARY;
    }

    private static boolean hasEntry(Setting setting, String firstWord, int length) {
        for (Dictionary.Entry entry : setting.model.dictionary.startingWith(firstWord)) {
            if (entry.source().size() == length) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Offer> offers(Setting setting, Site site) {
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
                .filter(entry -> entry.source().size() == words.size()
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
        List<Option> options = new ArrayList<>();
        for (Dictionary.Entry entry : (suitable.isEmpty() ? entries : suitable)
                .stream().limit(MOST_ENTRIES).toList()) {
            options.add(setting.option(
                    site.start(),
                    site.end(),
                    wordsOf(setting, entry, setting.mainWord(site.start(), site.end())),
                    1.0 / (options.size() + 1),
                    Feature.DICTIONARY,
                    Grounds.of(basisOf(entry), () -> ruleOf(entry))));
        }
        return List.of(Offer.of(options));
    }
}
