package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.translate.model.Model;
import mostek.translate.model.Part;

/** The rules for one sentence, from every source and through the review filter. Every engine takes its rules here. One thread uses it. */
public final class SentenceRules {
    /** The pairs come first. */
    static final List<RuleSource> SOURCES =
            List.of(new PairRules(), new DictionaryRules(), new GuessedRules(), new GrammarRules(), new WrittenRules());

    private final Setting setting;

    /** With {@code exhaustive}, the rare translations that would be cut are given too. */
    public SentenceRules(
            Model model, List<SourceWord> sentence, Set<Part> without, Reviews reviews, boolean exhaustive) {
        setting = new Setting(model, sentence, without, reviews, exhaustive);
    }

    public List<Offer> at(Site site) {
        List<Offer> offers = new ArrayList<>();
        for (RuleSource source : SOURCES) {
            for (Offer offer : source.offers(setting, site)) {
                offers.add(reviewed(offer));
            }
        }
        return offers;
    }

    /** For the whole sentence, where a pair is nearly the same. */
    public Optional<Offer> nearMatch() {
        return setting.uses(Part.MEMORY) ? NearMatch.of(setting).map(this::reviewed) : Optional.empty();
    }

    /** Only the rules that people wrote or prefer. */
    public List<Offer> writtenAt(int start, int end) {
        return new WrittenRules()
                .offers(setting, new Site(start, end, List.of(), false)).stream()
                        .map(this::reviewed)
                        .filter(offer -> !offer.options().isEmpty())
                        .toList();
    }

    private Offer reviewed(Offer offer) {
        return setting.reviews.all().isEmpty()
                ? offer
                : new Offer(
                        offer.options().stream()
                                .map(this::unlifted)
                                .filter(option -> setting.allows(option::sourced))
                                .map(setting.likings::credited)
                                .toList(),
                        offer.anchor(),
                        offer.slots());
    }

    /** Where a word may not stand as a phrase, it stays a bare word. */
    private Option unlifted(Option option) {
        return !setting.reviews.rejectsAny() || option.words().length != 1
                ? option
                : option.lift()
                        .filter(lift -> !setting.allows(() -> lift))
                        .map(lift -> option.labelled(lift.rule().input().get(0).text()))
                        .orElse(option);
    }

    /** The grammar's rule for two phrases, unless it is rejected. A left-out word has an empty label, and needs no rule. */
    public Optional<Option> join(String left, String right, boolean headOnLeft, OptionalDouble swap) {
        Option option = GrammarRules.join(setting.model.joins, left, right, headOnLeft, swap);
        return left.isEmpty() || right.isEmpty() || setting.reviews.all().isEmpty()
                ? Optional.of(option)
                : Optional.of(option)
                        .filter(any -> setting.allows(option::sourced))
                        .map(setting.likings::credited);
    }

    /** The word itself, as every word must come out somehow, whatever was rejected. */
    public Option kept(int position) {
        return reviewed(Offer.of(List.of(GuessedRules.kept(setting, position, true)))).options().stream()
                .findFirst()
                .orElseGet(() -> GuessedRules.kept(setting, position, false));
    }

    /** The rejected rules that have kept others out since the last call. */
    public List<Rule> takeRejections() {
        List<Rule> taken = List.copyOf(setting.rejections);
        setting.rejections.clear();
        return taken;
    }
}
