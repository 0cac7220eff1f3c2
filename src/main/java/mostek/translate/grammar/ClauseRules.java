package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import mostek.corpus.Span;
import mostek.language.Language;
import mostek.language.generation.Construction;
import mostek.language.generation.GrammarStep;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Basis;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.model.EnginePart;
import mostek.translate.model.TranslationModel;

/** Gives an engine the built-in clause constructions, except those that users have rejected or that are switched off. */
public final class ClauseRules {
    private final TranslationModel model;
    private final Reviews reviews;
    private final Set<EnginePart> without;
    private final Set<Construction> barred = new HashSet<>();

    /** A sentence in chart order, and the reordering steps that led to it. */
    public record Ordered(List<SourceWord> words, List<GrammarStep> moves) {
        public List<String> forms() {
            return formsOf(words);
        }
    }

    public ClauseRules(TranslationModel model, Reviews reviews, Set<EnginePart> without) {
        this.model = model;
        this.reviews = reviews;
        this.without = without;
        for (Construction each : Construction.ALL) {
            // These two cannot be switched off: a sentence must keep its negation, and every word needs a fallback
            // form.
            boolean essential = each.equals(Construction.NEGATION) || each.equals(Construction.AS_IN_PAIR);
            boolean off = without.contains(each.isAgreement() ? EnginePart.AGREEMENT : EnginePart.CLAUSES);
            if ((off && !essential) || (reviews.rejectsAny() && reviews.rejects(ruleOf(each)))) {
                barred.add(each);
            }
        }
    }

    public static SourcedRule ruleOf(Construction construction) {
        List<String> source = List.of(construction.input().split(" "));
        List<String> target = List.of(construction.output().split(" "));
        return SourcedRule.of(Rule.ofForms(source, "S", target), Basis.CLAUSE);
    }

    /** The description of the construction that this rule stands for, or "" for any other rule. */
    public static String describe(Rule rule) {
        return Construction.ALL.stream()
                .filter(each -> ruleOf(each).rule().equals(rule))
                .map(Construction::describe)
                .findFirst()
                .orElse("");
    }

    private static List<String> formsOf(List<SourceWord> words) {
        return words.stream().map(word -> word.token().form()).toList();
    }

    private boolean allows(Construction construction) {
        return barred.isEmpty() || !barred.contains(construction);
    }

    public TargetTree.Settings settings(boolean records) {
        return new TargetTree.Settings(
                model.synthesis(),
                model.styleCounts,
                this::allows,
                model.languageModel()::hasForm,
                !without.contains(EnginePart.SYNTHESIS),
                records);
    }

    /** Puts a sentence into chart order. With {@code records}, each reordering step is recorded for the debugger. */
    public Ordered order(List<SourceWord> written, boolean records) {
        Language source = model.languages().source();
        List<GrammarStep> moves = new ArrayList<>();
        List<SourceWord> words = written;
        List<Construction> all = List.of(Construction.WHOLE_VERB, Construction.SUBJECT_FIRST);
        for (int count = records ? 1 : all.size();
                count <= all.size() && !without.contains(EnginePart.REORDERING);
                count++) {
            List<Construction> tried = all.subList(0, count);
            List<SourceWord> moved =
                    SourceWord.reordered(written, source.order(written, each -> tried.contains(each) && allows(each)));
            if (records) {
                GrammarStep.between(all.get(count - 1), 0, formsOf(words), formsOf(moved))
                        .ifPresent(moves::add);
            }
            words = moved;
        }
        return new Ordered(gathered(words), moves);
    }

    /** Moves the words and fillers of each matched user rule or idiom together, so that one cell of the chart covers them. */
    private List<SourceWord> gathered(List<SourceWord> given) {
        List<SourceWord> words = given;
        for (int round = 0; round < given.size(); round++) {
            List<RuleFit> fits =
                    new UserRuleMatcher(model, reviews, words, !without.contains(EnginePart.DICTIONARY)).fits;
            words = fits.isEmpty() ? words : WrittenFrames.reattached(words, fits);
            List<SourceWord> now = words;
            Optional<RuleFit> scattered = fits.stream()
                    .filter(fit -> IntStream.range(
                                    fit.span().start(), fit.span().end())
                            .anyMatch(at -> !fit.all().get(at) && !now.get(at).isFeature()))
                    .findFirst();
            if (scattered.isEmpty()) {
                break;
            }
            BitSet members = scattered.get().all();
            Span whole = scattered.get().span();
            // An intervening word moves before the match if it is an attribute of one of its words, and otherwise after
            // it.
            ToIntFunction<Integer> side = at -> at < whole.start()
                    ? -2
                    : at >= whole.end() ? 2 : members.get(at) ? 0 : isAttribute(now, at, members) ? -1 : 1;
            words = SourceWord.reordered(
                    now,
                    IntStream.range(0, now.size())
                            .boxed()
                            .sorted(Comparator.comparingInt(side))
                            .toList());
        }
        return words;
    }

    private static boolean isAttribute(List<SourceWord> words, int word, BitSet members) {
        int top = word;
        while (words.get(top).head() >= 0 && !members.get(words.get(top).head())) {
            top = words.get(top).head();
        }
        return words.get(top).head() > top;
    }
}
