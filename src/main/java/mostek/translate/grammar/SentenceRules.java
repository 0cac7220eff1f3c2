package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.Headwords;
import mostek.translate.model.Match;
import mostek.translate.model.Model;
import mostek.translate.model.Part;

/**
 * The rules for one sentence, from every source and through the review filter. Every engine takes its rules here. One
 * thread uses it.
 */
public final class SentenceRules {
    /** The pairs come first. */
    static final List<RuleSource> SOURCES =
            List.of(new PairRules(), new DictionaryRules(), new GuessedRules(), new GrammarRules(), new WrittenRules());

    private static final FeatureWeights USUAL_WEIGHTS = FeatureWeights.shipped();

    private final Setting setting;
    private final List<SourceWord> sentence;
    /** The words that a person's rule has taken. */
    private final BitSet prescribed = new BitSet();

    /** Those of them that no other rule may have, even if it says the same. */
    private final BitSet closed = new BitSet();

    private final TermConstraints terms;

    private final Map<Integer, List<Offer>> ofWords = new HashMap<>();
    private final Map<String, Optional<Option>> joins = new HashMap<>();
    private final List<Refusal> refusals = new ArrayList<>();

    /** A rule that the target's grammar does not allow in its place. */
    public record Refusal(Option option, Supplier<String> reason) {}

    /** With {@code exhaustive}, the rare translations that would be cut are given too. */
    public SentenceRules(
            Model model, List<SourceWord> sentence, Set<Part> without, Reviews reviews, boolean exhaustive) {
        this.sentence = sentence;
        setting = new Setting(model, sentence, without, reviews, exhaustive);
        for (RuleFit fit : fits()) {
            BitSet taken = new BitSet();
            taken.set(fit.whole().start(), fit.whole().end());
            fit.slots().forEach(taken::andNot);
            taken.stream()
                    .filter(at -> sentence.get(at).isFeature() || fit.own().get(at))
                    .forEach(prescribed::set);
        }
        terms = new TermConstraints(setting);
        prescribed.stream().filter(at -> !terms.has(at)).forEach(closed::set);
    }

    /** Where people's rules and idioms are obeyed. */
    public List<RuleFit> fits() {
        return setting.userRules.fits;
    }

    public List<DirectiveFit> directives() {
        return setting.userRules.directives;
    }

    /** The people's rules that fit the sentence and give way to no other. */
    public List<Rule> obeyedRules() {
        return Stream.concat(
                        fits().stream().filter(fit -> !fit.builtIn()).map(RuleFit::listed),
                        directives().stream().map(DirectiveFit::rule))
                .distinct()
                .toList();
    }

    public List<UnusedRule> unusedRules() {
        return setting.userRules.unused();
    }

    /** A term that says what another rule for its word says takes over that rule's traits and scores. */
    public Offer offerOf(RuleFit fit) {
        Offer own = WrittenRules.offerOf(setting, fit);
        int word = fit.whole().start();
        List<Option> agreeing = !terms.has(word) || !fit.isTerm()
                ? List.of()
                : ofWord(word).stream()
                        .flatMap(offer -> offer.options().stream())
                        .sorted(Comparator.comparingDouble(option -> -USUAL_WEIGHTS.score(option.features())))
                        .map(option -> option.groundedOn(own.options().get(0).grounds()))
                        .toList();
        return agreeing.isEmpty() ? own : Offer.of(agreeing);
    }

    public boolean isPrescribed(int word) {
        return prescribed.get(word);
    }

    public Optional<NearMatch> nearMatch() {
        return setting.similarity.nearMatch;
    }

    /** The rules that are no person's. Of those with a word that such a rule has taken, only a longer one that obeys a term is left. */
    public List<Offer> at(Site site) {
        if (site.isWord()) {
            return prescribed.get(site.start())
                    ? List.of()
                    : site.anchors().isEmpty() ? ofWord(site) : ofWord(site.start());
        }
        int taken = closed.nextSetBit(site.start());
        if (taken < 0 || taken >= site.end()) {
            return offers(site);
        }
        List<Match> around = site.anchors().stream()
                .filter(anchor -> IntStream.range(0, anchor.symbols.size())
                        .noneMatch(at -> !anchor.symbols.get(at).slot()
                                && closed.get(anchor.stretches.get(at).start())))
                .toList();
        return reviewed(
                SOURCES.get(0).offers(setting, new Site(site.start(), site.end(), around, site.isPhrase())), site);
    }

    private List<Offer> ofWord(int word) {
        List<Offer> known = ofWords.get(word);
        if (known == null) {
            known = ofWord(
                    new Site(word, word + 1, List.of(Match.ofWord(setting.model, sentence.get(word), word)), true));
            ofWords.put(word, known);
        }
        return known;
    }

    private List<Offer> ofWord(Site site) {
        int position = site.start();
        SourceWord word = sentence.get(position);
        List<Option> special = List.of();
        if (word.isFeature() && !Uses.mayBeNamed(word, sentence)) {
            special = List.of(DiscardScores.ofFeature(setting, position));
        } else if (Uses.isGenerated(word)) {
            special = GrammarRules.pronoun(setting, position).stream().toList();
        } else if (setting.frames.decides(position)) {
            int head = sentence.get(word.head()).head();
            int verb = Headwords.verbOfObject(sentence, head);
            special = setting.frames.optionsFor(position, likelyUnit(head), likelyUnit(verb));
        }
        List<Offer> offers = reviewed(List.of(Offer.of(special)), site);
        return offers.isEmpty() ? offers(site) : offers;
    }

    /** What a word will probably become, which the frames of its dependents go by. */
    private List<Word> likelyUnit(int word) {
        if (word < 0 || sentence.get(word).is("case")) {
            return List.of();
        }
        for (RuleFit fit : fits()) {
            if (fit.own().get(word)) {
                return offerOf(fit).options().get(0).output().unitOf(word);
            }
        }
        Set<Rule> rejections = Set.copyOf(setting.rejections);
        List<Word> best = List.of();
        float most = Float.NEGATIVE_INFINITY;
        for (Offer offer : ofWord(word)) {
            for (Option option : offer.options()) {
                float likelihood = USUAL_WEIGHTS.score(option.features());
                best = likelihood > most ? option.output().content() : best;
                most = Math.max(most, likelihood);
            }
        }
        setting.rejections.addAll(rejections);
        return best;
    }

    private List<Offer> offers(Site site) {
        List<Offer> offers = new ArrayList<>();
        for (RuleSource source : SOURCES) {
            offers.addAll(source.offers(setting, site));
        }
        return offers.isEmpty() ? offers : reviewed(offers, site);
    }

    private List<Offer> reviewed(List<Offer> offers, Site site) {
        List<Offer> passed = new ArrayList<>(offers.size());
        for (Offer offer : offers) {
            List<Option> options = new ArrayList<>(offer.options().size());
            for (Option given : offer.options()) {
                Option option = unlifted(given);
                if (isGrammatical(option, offer, site) && setting.allows(option::sourced)) {
                    options.add(setting.userRules.credited(option, site.start(), site.end()));
                }
            }
            if (!options.isEmpty()) {
                passed.add(new Offer(options, offer.anchor(), offer.slots()));
            }
        }
        return terms.obeying(passed, site);
    }

    private boolean isGrammatical(Option option, Offer offer, Site site) {
        for (int at = site.start(); at < site.end() && option.grounds().basis() != Basis.UNKNOWN; at++) {
            SourceWord word = sentence.get(at);
            boolean checked = word.head() >= 0
                    && !word.isFeature()
                    && (word.is("aux:modal") || word.is("mark") || word.cue().has(Cue.Sign.NEGATIVE));
            for (Match.Stretch slot : offer.slots()) {
                checked &= at < slot.start() || at >= slot.end();
            }
            Optional<Supplier<String>> objection = checked
                    ? setting.grammar.objection(
                            option.output().unitOf(at),
                            word.relation(),
                            word.cue(),
                            sentence.get(word.head()).cue())
                    : Optional.empty();
            if (objection.isPresent()) {
                refusals.add(new Refusal(option, objection.get()));
                return false;
            }
        }
        return true;
    }

    /** Where a word may not stand as a phrase, it stays a bare word. */
    private Option unlifted(Option option) {
        return !setting.reviews.rejectsAny() || option.output().size() != 1
                ? option
                : option.lift()
                        .filter(lift -> !setting.allows(() -> lift))
                        .map(lift -> option.labelled(lift.rule().input().get(0).text()))
                        .orElse(option);
    }

    /** The grammar's rule for two phrases, unless it is rejected. A left-out word has an empty label, and needs no rule. */
    public Optional<Option> join(String left, String right, boolean headOnLeft, boolean swapped) {
        return joins.computeIfAbsent(left + (headOnLeft ? '<' : '>') + right + swapped, unseen -> {
            Option option = GrammarRules.join(setting.model.joins, left, right, headOnLeft, swapped);
            return left.isEmpty() || right.isEmpty()
                    ? Optional.of(option)
                    : Optional.of(option)
                            .filter(any -> setting.allows(option::sourced))
                            .map(any -> setting.userRules.credited(option, 0, 0));
        });
    }

    /** The word itself, as every word must come out somehow, whatever was rejected. */
    public Option kept(int position) {
        Option name = GuessedRules.kept(setting, position, true);
        return setting.allows(name::sourced) ? name : GuessedRules.kept(setting, position, false);
    }

    /** What its translated head demands of a filler that has no preposition, if a frame says so. */
    public Optional<Demand> demandOn(int filler, List<Word> head) {
        return setting.frames.ofBareFiller(filler, head);
    }

    /** The listed frame that a demand follows, if there is one. */
    public Optional<SourcedRule> frameOf(Demand demand, List<Word> head) {
        return setting.frames.ruleOf(demand, head);
    }

    /** The rejected rules that have kept others out since the last call. */
    public List<Rule> takeRejections() {
        List<Rule> taken = List.copyOf(setting.rejections);
        setting.rejections.clear();
        return taken;
    }

    /** The same for the rules that grammar has refused. */
    public List<Refusal> takeRefusals() {
        List<Refusal> taken = List.copyOf(refusals);
        refusals.clear();
        return taken;
    }
}
