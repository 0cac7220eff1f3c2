package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.Dictionary;
import mostek.language.Language;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Basis;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.SenseLimit;
import mostek.rules.Symbol;
import mostek.translate.model.Headwords;
import mostek.translate.model.ScoreFeature;
import mostek.translate.model.TranslationModel;

/** Matches the users' rules and the built-in idioms against one sentence, and resolves the conflicts between them. */
public final class UserRuleMatcher {
    private final TranslationModel model;
    private final Language source;
    private final Reviews reviews;
    private final List<SourceWord> sentence;
    private final UserRuleIndex index;
    private final Set<Review> candidates;
    private final BuiltInExpressions expressions;

    final CompoundParts compounds;

    /** The matches that are applied, in order of priority. No two of them conflict. */
    final List<RuleFit> fits = new ArrayList<>(0);

    /** The directives that are applied: at most one for each word and topic. */
    final List<DirectiveFit> directives = new ArrayList<>(0);

    /** The users' rules that match, but lose to another rule. */
    private final List<UnusedRule> overruled = new ArrayList<>(0);

    /** Whether the word at a position is a form of one of a rule's words. */
    interface WordTest {
        boolean test(Rule rule, String spelled, int position);
    }

    UserRuleMatcher(TranslationModel model, Reviews reviews, List<SourceWord> sentence, boolean withIdioms) {
        this.model = model;
        this.reviews = reviews;
        this.sentence = sentence;
        source = model.languages().source();
        index = UserRuleIndex.of(reviews, source);
        compounds = new CompoundParts(model, index);
        candidates = index.candidates(sentence);
        List<RuleFit> all = new ArrayList<>(0);
        for (Review review : candidates) {
            if (isPreferred(review)) {
                List<RuleFit> own = fitsOf(review, false);
                review.rule()
                        .directive()
                        .ifPresentOrElse(
                                directive -> own.forEach(fit -> addDirective(
                                        new DirectiveFit(fit.words().get(0), directive, review.rule()))),
                                () -> all.addAll(own));
            }
        }
        expressions = new BuiltInExpressions(model, reviews, sentence, idiom -> fitsOf(idiom, true));
        all.addAll(withIdioms ? expressions.fits() : List.of());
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
            Optional<RuleFit> winner =
                    fits.stream().filter(other -> !fit.isCompatibleWith(other)).findFirst();
            if (winner.isEmpty()) {
                fits.add(fit);
            } else if (!fit.builtIn()
                    && !winner.get().listed().equals(fit.listed())
                    && !winner.get()
                            .review()
                            .rule()
                            .words()
                            .equals(fit.review().rule().words())) {
                overruled.add(new UnusedRule(fit.listed(), UnusedRule.Cause.OTHER_RULE, winner.map(RuleFit::listed)));
            }
        }
    }

    /** Adds a directive. Of two for the same word and topic, the one with more sense limits wins. */
    private void addDirective(DirectiveFit fit) {
        List<DirectiveFit> rivals = Stream.concat(
                        Stream.of(fit),
                        directives.stream()
                                .filter(old -> old.position() == fit.position()
                                        && old.directive().topic == fit.directive().topic))
                .sorted(Comparator.comparingInt(each -> -each.rule().input().size()))
                .toList();
        directives.removeAll(rivals);
        directives.add(rivals.get(0));
        rivals.stream()
                .filter(loser -> loser.directive() != rivals.get(0).directive())
                .forEach(loser -> overruled.add(new UnusedRule(
                        loser.rule(),
                        UnusedRule.Cause.OTHER_RULE,
                        Optional.of(rivals.get(0).rule()))));
    }

    /** The written or preferred rules that are not applied, although the sentence has all their words. */
    List<UnusedRule> unused() {
        List<UnusedRule> found = new ArrayList<>(overruled);
        for (Review review : candidates) {
            Rule rule = review.rule();
            Rule unlimited = SenseLimit.removedFrom(rule);
            boolean hasWords = Stream.concat(
                            RuleSense.of(unlimited).inputWords().stream(), SenseLimit.wordsOf(rule).stream())
                    .allMatch(this::hasWord);
            if (isPreferred(review)
                    && !rule.isDiscard()
                    && hasWords
                    && fitsOf(review, false).isEmpty()) {
                boolean fitsElse = !fitsOf(Review.written(unlimited), false).isEmpty();
                found.add(new UnusedRule(rule, fitsElse ? UnusedRule.Cause.OTHER_SENSE : UnusedRule.Cause.OTHER_USE));
            }
        }
        return found.stream().distinct().toList();
    }

    private boolean hasWord(String spelled) {
        return sentence.stream()
                .anyMatch(word -> spelled.equalsIgnoreCase(word.form())
                        || spelled.equalsIgnoreCase(word.token().key()));
    }

    /** The dictionary entry behind a match, if the match is a built-in expression. */
    Optional<Dictionary.Entry> expressionOf(RuleFit fit) {
        return expressions.entryOf(fit);
    }

    /**
     * Whether a set phrase translates a term's word differently, and so must yield to the term. "verloren gehen →
     * zostać utraconym" has no translation of "gehen" at all, so it never yields to a term for that word.
     */
    private boolean contradicts(RuleFit phrase, RuleFit term) {
        int word = term.words().get(0);
        return phrase.own().get(word)
                && (phrase.own().cardinality() == 1
                        || !Headwords.isContentWord(sentence.get(word))
                        || TermConflicts.contradict(
                                phrase.review().rule().targetForms(),
                                term.review().rule(),
                                model));
    }

    /** The expression that a word is part of, if any. */
    List<Dictionary.Entry> expressionAt(int position) {
        return fits.stream()
                .filter(fit -> position >= 0 && fit.own().get(position))
                .flatMap(fit -> expressionOf(fit).stream())
                .toList();
    }

    /** Whether the rule is obeyed wherever it fits, and not only where a source offers it. */
    static boolean isPreferred(Review review) {
        return review.state() == Review.State.PREFERRED;
    }

    private List<RuleFit> fitsOf(Review review, boolean builtIn) {
        Rule rule = SenseLimit.removedFrom(review.rule());
        if ((rule.isDiscard() && !review.written())
                || rule.words().stream().anyMatch(word -> word.form().equals(Rule.GAP))) {
            return List.of();
        }
        Optional<List<RuleFit>> ofFrame =
                builtIn ? Optional.empty() : WrittenFrames.fitsOf(review, sentence, model, this::isFormOf);
        List<RuleFit> found = ofFrame.orElseGet(() ->
                new FitSearch(sentence, review, builtIn, (word, position) -> isFormOf(rule, word, position)).all());
        return found.stream().filter(this::meetsLimit).toList();
    }

    private boolean meetsLimit(RuleFit fit) {
        return SenseLimit.conditionsOf(fit.listed()).stream()
                .allMatch(wanted -> fit.own().stream()
                        .anyMatch(own -> PhraseLabels.REQUIREMENTS.contains(wanted)
                                ? !sentence.get(own).is("case")
                                        || sentence.get(own).morph().role().equals("acc") == wanted.equals("accusative")
                                : Headwords.neighboursOf(sentence, own, model).stream()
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
        if (rule.isDiscard() || rule.directive().isPresent()) {
            // With no translation to tell the part of speech by, the capital tells it.
            return !word.is("compound:prt")
                    && (Capitals.startsUpper(spelled) == Headwords.isNoun(word)
                            || spelled.equals(word.token().form()));
        }
        return rule.input().size() > 1 || suits(rule, spelled, word);
    }

    /**
     * Whether a one-word rule applies. "Weiter → Dalej" needs that exact form, and "weiter → dalej" does not match
     * "weitere".
     */
    private boolean suits(Rule rule, String spelled, SourceWord word) {
        boolean nominal = Headwords.isNoun(word);
        boolean verySame = spelled.equals(word.token().form());
        if (word.is("compound:prt") || (word.isFeature() && !verySame)) {
            return false;
        }
        List<Word> target = ListedWords.read(rule.targetForms(), word.token().tag(), model.synthesis());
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
                && (UsageComparison.posMatches(word, target)
                        || (nominal && asNoun)
                        || (word.is("amod") && target.get(0).isVerb()))
                && !(word.is("amod") && target.stream().noneMatch(each -> each.inflects));
    }

    /** Adds to the option's features a bonus for each approved or preferred rule that it contains or was guessed by. */
    TranslationOption withReviewBonus(TranslationOption option, int start, int end) {
        Basis basis = option.evidence().basis();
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
            credit(option, reviews.of(GuessedRules.ruleOfMethod(basis)));
        }
        for (int at = start; at < end; at++) {
            for (Rule term : compounds.termsInside(sentence.get(at))) {
                List<Word> unit = option.output().unitOf(at);
                if (term.words().stream()
                        .allMatch(wanted -> unit.stream()
                                .anyMatch(word -> word.form.equalsIgnoreCase(wanted.form())
                                        || word.lemma().equalsIgnoreCase(wanted.lemma())))) {
                    credit(option, reviews.of(term));
                    // An option that follows the term is not penalised for bypassing the pairs' translation of the
                    // compound.
                    option.features()[ScoreFeature.BYPASSED.index] = 0;
                }
            }
        }
        for (Review review : candidates) {
            if ((!isPreferred(review) || (review.rule().isDiscard() && !review.written()))
                    && isContainedIn(review.rule(), option)) {
                credit(option, review);
            }
        }
        return option;
    }

    private boolean isContainedIn(Rule rule, TranslationOption option) {
        return RuleSense.of(rule)
                        .isPartOf(
                                option.asRule(),
                                (own, form) -> own.equals(form)
                                        || !Collections.disjoint(source.lemmasOf(own), source.lemmasOf(form)))
                || (option.evidence().basis() == Basis.FRAME
                        && RuleSense.of(option.evidence().listed().get().get(0).rule())
                                .equals(RuleSense.of(rule)));
    }

    private static void credit(TranslationOption option, Review review) {
        option.features()[ScoreFeature.APPROVED.index] += review.state() == Review.State.APPROVED ? 1 : 0;
        option.features()[ScoreFeature.PREFERRED.index] += review.state() == Review.State.PREFERRED ? 1 : 0;
    }
}
