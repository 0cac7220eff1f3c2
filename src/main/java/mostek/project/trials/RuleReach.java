package mostek.project.trials;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import mostek.corpus.Literals;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.text.Capitals;
import mostek.rules.Rule;
import mostek.rules.SenseLimit;
import mostek.rules.Symbol;

/**
 * A quick filter for the sentences that a decision on rules may affect, by substrings of their stems. It errs on the side of
 * too many, since a term also applies in other forms and inside compounds.
 */
public final class RuleReach {
    /** A lower-case word shorter than this must match as a whole, since it occurs inside too many others. */
    private static final int SHORTEST_PART = 5;

    private static final int LONGEST_PREFIX = 8;

    private final Language source;

    /** For each rule and each of its words, the ways to find that word. Each way is some strings that must all be there. */
    private final List<List<List<List<String>>>> needs;

    public RuleReach(Collection<Rule> rules, Language source) {
        this.source = source;
        needs = rules.stream()
                .map(rule -> Stream.concat(
                                SenseLimit.removedFrom(rule).input().stream()
                                        .filter(symbol -> !symbol.slot() && !hasDescriptiveInput(rule))
                                        .map(Symbol::text),
                                SenseLimit.wordsOf(rule).stream())
                        .filter(word -> Capitals.isWordLike(word) && !Literals.is(word))
                        .map(this::waysToFind)
                        .toList())
                .toList();
    }

    /**
     * Whether the rule's input is only a description in ‹…›, as for a construction or a guess. Such a rule may affect any
     * sentence.
     */
    private static boolean hasDescriptiveInput(Rule rule) {
        return rule.input().stream().anyMatch(symbol -> symbol.text().startsWith("‹"));
    }

    private List<List<String>> waysToFind(String word) {
        List<List<String>> ways = new ArrayList<>();
        String lower = word.toLowerCase(Locale.ROOT);
        Stream.concat(Stream.of(lower), source.lemmasOf(word).stream())
                .distinct()
                .forEach(lemma -> {
                    String stem = source.withoutEndings(lemma);
                    ways.add(List.of(
                            Capitals.startsUpper(word) || lemma.length() >= SHORTEST_PART ? stem : " " + stem + " "));
                    // A separable prefix may stand apart from its verb.
                    for (int cut = 2; cut <= LONGEST_PREFIX && cut + 3 < lemma.length(); cut++) {
                        ways.add(List.of(
                                " " + source.withoutEndings(lemma.substring(0, cut)) + " ",
                                " " + source.withoutEndings(lemma.substring(cut)) + " "));
                    }
                });
        return ways;
    }

    /** The text in which a sentence is searched: the stems of its forms, and of all lemmas that they may have. */
    public static String lettersOf(Sentence sentence, Language source) {
        StringJoiner letters = new StringJoiner(" ", " ", " ");
        for (Token token : sentence.tokens()) {
            Stream.concat(
                            Stream.of(token.form().toLowerCase(Locale.ROOT), token.key()),
                            source.lemmasOf(token.form()).stream())
                    .map(source::withoutEndings)
                    .distinct()
                    .forEach(letters::add);
        }
        return letters.toString();
    }

    public boolean touches(String letters) {
        return needs.stream()
                .anyMatch(words -> words.stream()
                        .allMatch(ways ->
                                ways.stream().anyMatch(way -> way.stream().allMatch(letters::contains))));
    }

    public boolean touchesLine(String line) {
        return touches(lettersOf(source.tokenizer().tokenize(line), source));
    }
}
