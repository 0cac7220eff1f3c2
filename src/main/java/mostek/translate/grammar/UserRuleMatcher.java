package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.language.Dictionary;
import mostek.language.Language;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.SenseLimit;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.Feature;
import mostek.translate.model.Headwords;
import mostek.translate.model.Model;

/** The rules that people wrote, prefer or approve, and the built-in idioms, as far as they bear on one sentence. */
public final class UserRuleMatcher {
    private final Model model;
    private final Language source;
    private final Reviews reviews;
    private final List<SourceWord> sentence;
    private final UserRuleIndex index;
    private final Set<Review> candidates;
    private final Map<Review, Dictionary.Entry> expressions = new HashMap<>();

    final CompoundParts compounds;

    /** The fits that are obeyed. The longest come first, and none contradicts another. */
    final List<RuleFit> fits = new ArrayList<>(0);

    UserRuleMatcher(Model model, Reviews reviews, List<SourceWord> sentence, boolean withIdioms) {
        this.model = model;
        this.reviews = reviews;
        this.sentence = sentence;
        source = model.languages().source();
        index = UserRuleIndex.of(reviews, source);
        compounds = new CompoundParts(model, index);
        candidates = index.candidates(sentence);
        List<RuleFit> all = new ArrayList<>(0);
        candidates.stream().filter(UserRuleMatcher::wins).forEach(review -> all.addAll(fitsOf(review, false)));
        for (Review idiom : withIdioms ? Idioms.of(model.languages()).index().candidates(sentence) : Set.<Review>of()) {
            fitsOf(idiom, true).stream()
                    .filter(fit -> !reviews.rejects(SourcedRule.of(idiom.rule(), Basis.IDIOM)) && !isOutweighed(fit))
                    .forEach(all::add);
        }
        for (SourceWord word : withIdioms ? sentence : List.<SourceWord>of()) {
            addExpressions(word.form(), all);
            addExpressions(
                    word.form().equals(word.token().key()) ? "" : word.token().key(), all);
        }
        List<RuleFit> termFits = all.stream().filter(RuleFit::isTerm).toList();
        all.removeIf(fit -> fit.builtIn() && termFits.stream().anyMatch(term -> contradicts(fit, term)));
        all.sort(Comparator.comparing((RuleFit fit) -> fit.isTerm() ? 2 : fit.builtIn() ? 1 : 0)
                .thenComparingLong(fit -> -fit.own().stream()
                        .filter(word -> !sentence.get(word).light())
                        .count())
                .thenComparing(fit -> fit.slots().isEmpty())
                .thenComparing(fit -> !fit.isLimited())
                .thenComparing(fit -> !fit.asWritten())
                .thenComparing(fit -> !fit.review().written())
                .thenComparingInt(fit -> -fit.words().size()));
        for (RuleFit fit : all) {
            if (fits.stream().allMatch(fit::allows)) {
                fits.add(fit);
            }
        }
    }

    /**
     * A set phrase gives way to a term if it has another translation of that word. "verloren gehen → zostać utraconym" has
     * none of "gehen", so it stays whatever that word is to be.
     */
    private boolean contradicts(RuleFit phrase, RuleFit term) {
        int word = term.words().get(0);
        return phrase.own().get(word)
                && (phrase.own().cardinality() == 1
                        || !Headwords.isContentWord(sentence.get(word))
                        || RivalWords.areIn(
                                phrase.review().rule().words().stream()
                                        .map(Body.Terminal::form)
                                        .toList(),
                                term.review().rule(),
                                model));
    }

    private void addExpressions(String word, List<RuleFit> all) {
        for (Dictionary.Entry entry : model.dictionary.expressionsWith(word)) {
            if (entry.source().stream().allMatch(this::mayHave) && !Senses.isCollocation(entry, model)) {
                SourcedRule rule = DictionaryRules.ruleOf(entry);
                Review review = Review.written(rule.rule());
                if (!reviews.rejects(rule) && expressions.putIfAbsent(review, entry) == null) {
                    fitsOf(review, true).stream()
                            .filter(fit -> isWhole(fit, entry) && !isOutweighed(fit))
                            .forEach(all::add);
                }
            }
        }
    }

    /** Spares the search for most expressions. */
    private boolean mayHave(String word) {
        for (SourceWord own : sentence) {
            if (own.form().equals(word)
                    || own.token().key().equals(word)
                    || source.withoutEndings(own.form()).equals(source.withoutEndings(word))) {
                return true;
            }
        }
        return false;
    }

    /** A noun after a preposition is part of an expression only in its very form, and with no word of its own: "in der Nähe". */
    private boolean isWhole(RuleFit fit, Dictionary.Entry entry) {
        BitSet own = fit.own();
        boolean isVerbal = own.stream()
                .anyMatch(at -> sentence.get(at).token().tag().equals("VERB")
                        || sentence.get(at).cue().has(Cue.Sign.VERBAL));
        for (int symbol = 0; symbol < fit.words().size(); symbol++) {
            int at = fit.words().get(symbol);
            SourceWord word = sentence.get(at);
            int preposition = SourceWord.dependent(sentence, at, "case");
            boolean isFixed = preposition >= 0 && own.get(preposition);
            boolean hasMore = IntStream.range(0, sentence.size())
                    .anyMatch(other -> !own.get(other)
                            && sentence.get(other).head() == at
                            && matches(sentence.get(other).relation(), "det|det:poss|amod|nummod|appos|conj"));
            boolean isModified = isVerbal
                    && !word.token().tag().equals("VERB")
                    && IntStream.range(0, sentence.size())
                            .anyMatch(other -> !own.get(other)
                                    && sentence.get(other).head() == at
                                    && matches(
                                            sentence.get(other).relation(),
                                            isFixed ? "amod|nummod|conj" : "amod|advmod|nummod|conj"));
            boolean isApart = !isVerbal
                    && symbol > 0
                    && word.place() - sentence.get(fit.words().get(symbol - 1)).place() != 1;
            if (isApart
                    || isModified
                    || (isFixed
                            && (hasMore || !word.form().equals(entry.source().get(symbol))))
                    || word.cue().has(Cue.Sign.LABEL)
                    || (word.is("case")
                            && !own.get(word.head())
                            && symbol + 1 < fit.words().size())) {
                return false;
            }
        }
        return true;
    }

    /** The entry that a fit is, if it is a built-in expression. */
    Optional<Dictionary.Entry> expressionOf(RuleFit fit) {
        return Optional.ofNullable(fit.builtIn() ? expressions.get(fit.review()) : null);
    }

    /** The expression that a word is part of, if any. */
    List<Dictionary.Entry> expressionAt(int position) {
        return fits.stream()
                .filter(fit -> position >= 0 && fit.own().get(position))
                .flatMap(fit -> expressionOf(fit).stream())
                .toList();
    }

    /** Whether the rule is obeyed wherever it fits, and not only where a source offers it. */
    static boolean wins(Review review) {
        return review.state() == Review.State.PREFERRED;
    }

    private boolean isOutweighed(RuleFit fit) {
        return IdiomOverrideCheck.isOutweighed(
                model,
                fit.own().stream().mapToObj(word -> sentence.get(word).key()).toList(),
                fit.review().rule());
    }

    private List<RuleFit> fitsOf(Review review, boolean builtIn) {
        Rule rule = SenseLimit.removedFrom(review.rule());
        return rule.isDiscard()
                        || rule.words().stream().anyMatch(word -> word.form().equals(Rule.GAP))
                ? List.of()
                : new FitSearch(sentence, review, builtIn, (word, position) -> isFormOf(rule, word, position))
                        .all().stream().filter(this::meetsLimit).toList();
    }

    private boolean meetsLimit(RuleFit fit) {
        return SenseLimit.of(fit.listed()).stream()
                .allMatch(wanted -> fit.own().stream()
                        .anyMatch(own -> Headwords.neighboursOf(sentence, own, model).stream()
                                .anyMatch(wanted::equalsIgnoreCase)));
    }

    /** Whether a word of a rule is the sentence's word, in any form but in the same part of speech. */
    private boolean isFormOf(Rule rule, String spelled, int position) {
        SourceWord word = sentence.get(position);
        String lower = spelled.toLowerCase(Locale.ROOT);
        if (word.isLiteral()) {
            return lower.equals(word.form());
        }
        Set<String> lemmas = source.lemmasOf(spelled);
        boolean sameLemma = lower.equals(word.token().key())
                || lemmas.contains(word.token().key())
                || (rule.input().size() == 1
                        && Headwords.isContentWord(word)
                        && lower.equalsIgnoreCase(Headwords.of(word, model)));
        int prefix = SourceWord.dependent(sentence, position, "compound:prt");
        if (prefix >= 0 && !sameLemma) {
            return rule.input().contains(Symbol.word(sentence.get(prefix).form()))
                    && !Collections.disjoint(lemmas, source.lemmasOf(word.form()));
        }
        if (!sameLemma && !lower.equals(word.form())) {
            return false;
        }
        return rule.input().size() > 1 || suits(rule, spelled, word);
    }

    /** "Weiter → Dalej" is for that very word, and "weiter → dalej" is not for the adjective "weitere". */
    private boolean suits(Rule rule, String spelled, SourceWord word) {
        boolean nominal = matches(word.token().tag(), "NOUN|PROPN|X|");
        boolean verySame = spelled.equals(word.token().form());
        if (word.is("compound:prt") || (word.isFeature() && !verySame)) {
            return false;
        }
        List<Word> target = ListedWords.read(
                rule.words().stream().map(Body.Terminal::form).toList(),
                word.token().tag(),
                model.synthesis());
        // "weitere" is another word than "weiter", and the adverb "ausschließlich" another than the preposition.
        boolean isOtherWord = word.is("case")
                ? target.stream().noneMatch(Word::isPreposition)
                        && !model.dictionary.builtIn(word.key()).isEmpty()
                : !verySame
                        && !nominal
                        && !word.token().tag().equals("VERB")
                        && !spelled.equalsIgnoreCase(Headwords.of(word, model))
                        && !model.dictionary.builtIn(spelled).isEmpty();
        if (isOtherWord) {
            return false;
        }
        if (verySame && (nominal || word.place() > 0 || !Capitals.startsUpper(spelled))) {
            return true;
        }
        boolean asNoun = Capitals.startsUpper(spelled) && target.stream().noneMatch(Word::isVerb);
        return (nominal || !asNoun || (verySame && !target.get(0).isNoun()))
                && (Uses.suit(word, target)
                        || (nominal && asNoun)
                        || (word.is("amod") && target.get(0).isVerb()))
                && !(word.is("amod") && target.stream().noneMatch(each -> each.inflects));
    }

    /** Counts the approved and preferred rules that the option holds or is guessed by, in its features. */
    Option credited(Option option, int start, int end) {
        Basis basis = option.grounds().basis();
        if (basis == Basis.OWN || !reviews.favoursAny()) {
            return option;
        }
        if (basis == Basis.GRAMMAR || basis == Basis.SEQUENCE) {
            if (reviews.decidesOnParsingRules()) {
                credit(option, reviews.of(option.sourced()));
            }
            return option;
        }
        if (basis.source() == Basis.Source.GUESSES && basis != Basis.UNKNOWN) {
            credit(option, reviews.of(GuessedRules.method(basis)));
        }
        for (int at = start; at < end; at++) {
            for (Rule term : compounds.termsInside(sentence.get(at))) {
                List<Word> unit = option.output().unitOf(at);
                if (term.words().stream()
                        .allMatch(wanted -> unit.stream()
                                .anyMatch(word -> word.form.equalsIgnoreCase(wanted.form())
                                        || word.lemma().equalsIgnoreCase(wanted.lemma())))) {
                    credit(option, reviews.of(term));
                    // That the pairs know the compound is no reason against the term.
                    option.features()[Feature.BYPASSED.slot] = 0;
                }
            }
        }
        for (Review review : candidates) {
            if ((!wins(review) || review.rule().isDiscard()) && isHeldIn(review.rule(), option)) {
                credit(option, review);
            }
        }
        return option;
    }

    private boolean isHeldIn(Rule rule, Option option) {
        return RuleSense.of(rule)
                        .isPartOf(
                                option.spelled(),
                                (own, form) -> own.equals(form)
                                        || !Collections.disjoint(source.lemmasOf(own), source.lemmasOf(form)))
                || (option.grounds().basis() == Basis.FRAME
                        && RuleSense.of(option.grounds().listed().get().get(0).rule())
                                .equals(RuleSense.of(rule)));
    }

    private static void credit(Option option, Review review) {
        option.features()[Feature.APPROVED.slot] += review.state() == Review.State.APPROVED ? 1 : 0;
        option.features()[Feature.PREFERRED.slot] += review.state() == Review.State.PREFERRED ? 1 : 0;
    }
}
