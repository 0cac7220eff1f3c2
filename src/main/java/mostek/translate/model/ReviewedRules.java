package mostek.translate.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.Symbol;
import org.jspecify.annotations.Nullable;

/** People's decisions as they bear on one sentence: the rules that they wrote or prefer, and their say on all others. */
public final class ReviewedRules {
    private static final int MOST_SLOTS = 3;

    private final Model model;
    private final Reviews reviews;
    private final List<SourceWord> sentence;
    private final WordRules wordRules;
    private final Map<String, String> keysByForm = new HashMap<>();
    private final Map<RuleSense, Review> liked = new LinkedHashMap<>();
    private final Map<RuleSense, Review> parsing = new HashMap<>();

    /** A rule at one place, and the stretch of each of its slots. */
    public record Fit(Option option, List<Match.Stretch> slots) {}

    public ReviewedRules(Model model, Reviews reviews, List<SourceWord> sentence, WordRules wordRules) {
        this.model = model;
        this.reviews = reviews;
        this.sentence = sentence;
        this.wordRules = wordRules;
        sentence.forEach(word -> keysByForm.put(word.form(), word.key()));
        for (Review review : reviews.all()) {
            RuleSense sense = RuleSense.of(review.rule());
            if (sense.inputWords().isEmpty()) {
                parsing.put(
                        new RuleSense(
                                sense.input().stream()
                                        .map(slot -> Symbol.slot(Option.labelOf(slot.text())))
                                        .toList(),
                                sense.output()),
                        review);
            }
            if (review.state() != Review.State.REJECTED
                    && sense.inputWords().stream()
                            .allMatch(own -> keysByForm.keySet().stream().anyMatch(form -> sameWord(own, form)))) {
                liked.put(sense, review);
            }
        }
    }

    /** A rule that a person likes also holds for the other forms of its words. */
    private boolean sameWord(String own, String form) {
        String key = keysByForm.getOrDefault(form, form);
        return own.equals(form) || own.equals(key) || model.keyOf(own).equals(key);
    }

    public Optional<Rule> rejectedPartOf(Option option) {
        if (!reviews.rejectsAny()) {
            return Optional.empty();
        }
        Rule rule = option.rule();
        return Optional.ofNullable(parsing.get(RuleSense.of(rule)))
                .filter(review -> review.state() == Review.State.REJECTED)
                .map(Review::rule)
                .or(() -> reviews.rejectedPartOf(rule));
    }

    /** Counts the approved and preferred rules that the option is composed of, in its features. */
    public Option credited(Option option) {
        if (!liked.isEmpty()) {
            Rule rule = option.rule();
            Optional.ofNullable(parsing.get(RuleSense.of(rule))).ifPresent(review -> credit(option, review));
            liked.forEach((sense, review) -> {
                if (!sense.inputWords().isEmpty() && sense.isPartOf(rule, this::sameWord)) {
                    credit(option, review);
                }
            });
        }
        return option;
    }

    private static void credit(Option option, Review review) {
        option.features()[Feature.APPROVED.slot] += review.state() == Review.State.APPROVED ? 1 : 0;
        option.features()[Feature.PREFERRED.slot] += review.state() == Review.State.PREFERRED ? 1 : 0;
    }

    /** The written and preferred rules that fit a stretch. Those with no word apply only to a phrase. */
    public List<Fit> fitting(int start, int end, boolean isPhrase) {
        List<Fit> fits = new ArrayList<>();
        liked.forEach((sense, review) -> {
            if ((review.written() || review.state() == Review.State.PREFERRED)
                    && !sense.output().isEmpty()
                    && !sense.output().contains(Symbol.word(Rule.GAP))
                    && review.rule().slotPositions().length <= MOST_SLOTS
                    && (!sense.inputWords().isEmpty()
                            || (isPhrase && sense.input().size() > 1))) {
                spread(sense.input(), start, end, List.of(), stretches -> addFits(review, stretches, fits));
            }
        });
        return fits;
    }

    private void spread(
            List<Symbol> input, int start, int end, List<Match.Stretch> before, Consumer<List<Match.Stretch>> found) {
        if (before.size() == input.size() || start == end) {
            if (before.size() == input.size() && start == end) {
                found.accept(before);
            }
            return;
        }
        Symbol symbol = input.get(before.size());
        int last = symbol.slot()
                ? end
                : sameWord(symbol.text(), sentence.get(start).form()) ? start + 1 : start;
        for (int next = start + 1; next <= last; next++) {
            spread(input, next, end, Match.plus(before, new Match.Stretch(start, next)), found);
        }
    }

    private void addFits(Review review, List<Match.Stretch> stretches, List<Fit> fits) {
        Rule rule = review.rule();
        List<Symbol> input = new ArrayList<>();
        int head = -1;
        for (int i = 0; i < stretches.size(); i++) {
            Symbol symbol = rule.input().get(i);
            SourceWord word = sentence.get(stretches.get(i).start());
            input.add(
                    symbol.slot()
                            ? Symbol.slot(Option.labelOf(symbol.text()))
                            : Symbol.word(word.token().form()));
            head = !symbol.slot()
                            && (head < 0
                                    || sentence.get(head).head()
                                            == stretches.get(i).start())
                    ? stretches.get(i).start()
                    : head;
        }
        List<Body> output = rule.output();
        @Nullable Word[] words = new Word[output.size()];
        int[] origins = new int[words.length];
        for (int i = 0; i < words.length; i++) {
            words[i] = output.get(i) instanceof Body.Terminal word
                    ? model.synthesis.listed(
                            word.form(),
                            words.length == 1 ? sentence.get(head).token().tag() : "")
                    : null;
            origins[i] = output.get(i) instanceof Body.Slot slot ? slot.index() : head;
        }
        List<Match.Stretch> slots =
                IntStream.of(rule.slotPositions()).mapToObj(stretches::get).toList();
        // A phrase that someone wrote is meant as it stands, and a single word as a dictionary gives it.
        boolean verbatim = !slots.isEmpty()
                || (review.written()
                        && input.size() > 1
                        && RuleSense.of(new Rule(input, rule.body())).equals(RuleSense.of(rule)));
        @Nullable
        Word[] forms = verbatim
                ? words
                : wordRules.inflected(
                        Stream.of(words).filter(Objects::nonNull).toArray(Word[]::new), sentence.get(head));
        Option option = new Option(
                input, Option.labelOf(rule.root()), forms, origins, new float[Feature.COUNT], Basis.of(Basis.Kind.OWN));
        option.features()[Feature.RARE.slot] = 1;
        option.features()[Feature.WORD_RULE.slot] = verbatim ? 0 : -3;
        credit(option, review);
        fits.add(new Fit(option, slots));
    }
}
