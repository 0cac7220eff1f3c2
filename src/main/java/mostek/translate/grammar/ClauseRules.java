package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.Dictionary;
import mostek.language.Language;
import mostek.language.synthesis.ClauseGrammar;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.model.Model;
import mostek.translate.model.Part;
import mostek.translate.model.SourceTree;

/** The clause grammar as an engine uses it: through the review filter, and with the habits of the project's pairs. */
public final class ClauseRules {
    private final Model model;
    private final Reviews reviews;
    private final Set<Part> without;
    private final Set<Construction> allowed = EnumSet.allOf(Construction.class);

    /** A sentence in the order in which it is translated, and the moves that made it so. */
    public record Ordered(List<SourceWord> words, List<ClauseGrammar.Change> moves) {
        public List<String> forms() {
            return words.stream().map(word -> word.token().form()).toList();
        }
    }

    public ClauseRules(Model model, Reviews reviews, Set<Part> without) {
        this.model = model;
        this.reviews = reviews;
        this.without = without;
        allowed.removeIf(
                each -> without.contains(Part.CLAUSES) || (reviews.rejectsAny() && reviews.rejects(ruleOf(each))));
    }

    public static SourcedRule ruleOf(Construction construction) {
        return GrammarRules.ruleOf(construction);
    }

    /** The sentence that says what a listed rule of the clause grammar does; empty for any other rule. */
    public static String describe(Rule rule) {
        return Stream.of(Construction.values())
                .filter(each -> ruleOf(each).rule().equals(rule))
                .map(Construction::describe)
                .findFirst()
                .orElse("");
    }

    /** A sentence stays as it was written where a person's rule fits it only so. */
    public Ordered order(List<SourceWord> written) {
        Language source = model.languages().source();
        List<ClauseGrammar.Change> moves = new ArrayList<>();
        List<SourceWord> words = written;
        Set<Construction> tried = EnumSet.noneOf(Construction.class);
        for (Construction move : without.contains(Part.REORDERING)
                ? List.<Construction>of()
                : List.of(Construction.WHOLE_VERB, Construction.SUBJECT_FIRST)) {
            tried.add(move);
            List<SourceWord> moved = SourceWord.reordered(
                    written, source.order(written, each -> tried.contains(each) && allowed.contains(each)));
            ClauseGrammar.Change.between(move, 0, new Ordered(words, moves).forms(), new Ordered(moved, moves).forms())
                    .ifPresent(moves::add);
            words = moved;
        }
        return moves.isEmpty() || ownPhrases(words).containsAll(ownPhrases(written))
                ? new Ordered(words, moves)
                : new Ordered(written, List.of());
    }

    private Set<Rule> ownPhrases(List<SourceWord> words) {
        Set<Rule> found = new HashSet<>();
        SentenceRules rules = new SentenceRules(model, words, Set.of(), reviews, false);
        for (int start = 0; start < words.size() && !reviews.all().isEmpty(); start++) {
            for (int end = start + 2; end <= Math.min(words.size(), start + SourceTree.LONGEST_PHRASE); end++) {
                rules.writtenAt(start, end)
                        .forEach(offer -> found.add(offer.options()
                                .get(0)
                                .grounds()
                                .listed()
                                .get()
                                .get(0)
                                .rule()));
            }
        }
        return found;
    }

    /** {@code settled} are the positions of the source words that a person's rule has translated word for word. */
    public ClauseGrammar.Built build(List<SourceWord> source, Word[] words, int[] origins, IntPredicate settled) {
        boolean inflects = !without.contains(Part.SYNTHESIS) && !without.contains(Part.AGREEMENT);
        return (inflects ? model.languages().target().clauses() : ClauseGrammar.NONE)
                .build(
                        IntStream.range(0, words.length)
                                .mapToObj(i -> new ClauseGrammar.Placed(
                                        words[i], origins[i], i, origins[i] >= 0 && settled.test(origins[i])))
                                .toList(),
                        new ClauseGrammar.Context(source, model.habits, allowed::contains, this::functionWords));
    }

    private List<List<String>> functionWords(String key) {
        return model.dictionary.startingWith(key).stream()
                .filter(entry -> entry.builtIn()
                        && entry.source().size() == 1
                        && !reviews.rejects(DictionaryRules.ruleOf(entry)))
                .map(Dictionary.Entry::target)
                .toList();
    }
}
