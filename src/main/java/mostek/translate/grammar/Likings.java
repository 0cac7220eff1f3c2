package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.Language;
import mostek.language.synthesis.SourceWord;
import mostek.language.text.Capitals;
import mostek.rules.Basis;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.rules.RuleSense;
import mostek.translate.model.Feature;
import mostek.translate.model.Model;

/** The rules that people wrote, approve or prefer, as far as one sentence has their words in some form. */
final class Likings {
    private final Model model;
    private final Reviews reviews;
    private final Map<String, SourceWord> wordsByForm = new HashMap<>();
    /** The rules' input words as they were spelled, which tells a noun from a verb. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Map<RuleSense, Review> fitting = new LinkedHashMap<>();
    private final List<Review> all;
    private final Map<String, List<Rule>> termsInside = new HashMap<>();

    Likings(Model model, Reviews reviews, List<SourceWord> sentence) {
        this.model = model;
        this.reviews = reviews;
        sentence.forEach(word -> wordsByForm.put(word.form(), word));
        all = reviews.all().stream()
                .filter(review -> review.state() != Review.State.REJECTED && review.state() != Review.State.OPEN)
                .toList();
        for (Review review : all) {
            review.rule()
                    .input()
                    .forEach(symbol -> spellings.putIfAbsent(symbol.text().toLowerCase(Locale.ROOT), symbol.text()));
            RuleSense sense = RuleSense.of(review.rule());
            if (sense.inputWords().stream().allMatch(own -> sentence.stream().anyMatch(word -> isFormOf(own, word)))) {
                fitting.put(sense, review);
            }
        }
    }

    Map<RuleSense, Review> fitting() {
        return fitting;
    }

    /** Whether a lower-cased word of a rule and a word of the sentence are forms of one word. */
    boolean isFormOf(String own, SourceWord word) {
        // A verb's key has its separable prefix, which the rule has as a word of its own.
        return word.isLiteral()
                ? own.equalsIgnoreCase(word.form())
                : own.equals(word.form())
                        || hasLemma(own, word.key())
                        || (word.token().tag().equals("VERB")
                                && !Collections.disjoint(
                                        lemmasOf(own),
                                        model.languages().source().lemmasOf(word.form())));
    }

    private boolean hasLemma(String own, String key) {
        return own.equals(key) || model.keyOf(own).equals(key) || lemmasOf(own).contains(key);
    }

    private Set<String> lemmasOf(String own) {
        return model.languages().source().lemmasOf(spellings.getOrDefault(own, own));
    }

    /** Whether a written or preferred rule has the word, or a part of it. */
    boolean hasRuleFor(SourceWord word) {
        return !word.light()
                && (!termsInside(word).isEmpty()
                        || fitting.entrySet().stream()
                                .anyMatch(each -> wins(each.getValue())
                                        && each.getKey().inputWords().stream().anyMatch(own -> isFormOf(own, word))));
    }

    /** Whether a written or preferred rule says where other words go. */
    boolean ordersWords() {
        return fitting.entrySet().stream()
                .anyMatch(each -> wins(each.getValue())
                        && !each.getKey().inputWords().isEmpty()
                        && each.getValue().rule().slotPositions().length > 0);
    }

    /** The rules for the parts of a compound that has none itself. */
    List<Rule> termsInside(SourceWord word) {
        return all.isEmpty() || !matches(word.token().tag(), "NOUN|PROPN|X")
                ? List.of()
                : termsInside.computeIfAbsent(
                        word.key(),
                        key -> translationsOf(key).findAny().isPresent()
                                ? List.of()
                                : partsOf(word).stream()
                                        .flatMap(part -> translationsOf(part).limit(1))
                                        .toList());
    }

    /** As its language splits it, but a term is always a part, and never split. */
    List<String> partsOf(SourceWord word) {
        String key = word.key();
        Language source = model.languages().source();
        return all.stream()
                .filter(review -> wins(review)
                        && review.rule().input().size() == 1
                        && Capitals.startsUpper(review.rule().input().get(0).text()))
                .map(review -> review.rule().input().get(0).text().toLowerCase(Locale.ROOT))
                .filter(key::contains)
                .sorted(Comparator.comparingInt(term -> -term.length()))
                .flatMap(term -> source.partsAround(key, term).stream())
                .findFirst()
                .orElseGet(() -> source.parts(key));
    }

    /** The written and preferred rules that translate this lemma alone. */
    Stream<Rule> translationsOf(String lemma) {
        return all.stream()
                .filter(Likings::wins)
                .map(Review::rule)
                .filter(rule -> rule.kind() == RuleKind.DICTIONARY
                        && rule.input().size() == 1
                        && hasLemma(rule.input().get(0).text().toLowerCase(Locale.ROOT), lemma));
    }

    /** Whether the rule is offered wherever it fits, and not only where a source has it. */
    static boolean wins(Review review) {
        return review.written() || review.state() == Review.State.PREFERRED;
    }

    /** Counts the approved and preferred rules that the option holds or is guessed by, in its features. */
    Option credited(Option option) {
        Basis basis = option.grounds().basis();
        if (all.isEmpty() || basis == Basis.OWN) {
            return option;
        }
        if (basis == Basis.GRAMMAR || basis == Basis.SEQUENCE) {
            credit(option, reviews.of(option.sourced()));
        } else if (basis.source() == Basis.Source.GUESSES) {
            // A word's relative may mean something else, so its rule earns it nothing; the parts of a compound do.
            option.grounds().listed().get().stream()
                    .limit(basis == Basis.COMPOUND ? Long.MAX_VALUE : 1)
                    .map(reviews::of)
                    .filter(review -> !wins(review) || basis != Basis.COMPOUND)
                    .forEach(review -> credit(option, review));
        }
        Rule rule = option.spelled();
        option.input().stream()
                .map(symbol -> wordsByForm.get(symbol.text().toLowerCase(Locale.ROOT)))
                .filter(Objects::nonNull)
                .flatMap(word -> termsInside(word).stream())
                .filter(term -> term.words().stream()
                        .allMatch(wanted -> Stream.of(option.words())
                                .anyMatch(word -> word != null
                                        && (word.form.equalsIgnoreCase(wanted.form())
                                                || word.lemma().equalsIgnoreCase(wanted.lemma())))))
                .forEach(term -> {
                    credit(option, reviews.of(term));
                    // That the pairs know the compound is no reason against the term.
                    option.features()[Feature.BYPASSED.slot] = 0;
                });
        fitting.forEach((sense, review) -> {
            if (!sense.inputWords().isEmpty()
                    && sense.isPartOf(
                            rule,
                            (own, form) -> wordsByForm.containsKey(form) && isFormOf(own, wordsByForm.get(form)))) {
                credit(option, review);
            }
        });
        return option;
    }

    static void credit(Option option, Review review) {
        option.features()[Feature.APPROVED.slot] += review.state() == Review.State.APPROVED ? 1 : 0;
        option.features()[Feature.PREFERRED.slot] += review.state() == Review.State.PREFERRED
                ? Math.max(1, review.written() ? termLength(review.rule()) : 1)
                : 0;
    }

    /** A term of several words beats the terms inside it. */
    private static int termLength(Rule rule) {
        return rule.slotPositions().length == 0 ? rule.input().size() : 1;
    }
}
