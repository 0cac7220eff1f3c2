package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import mostek.language.Language;
import mostek.language.synthesis.SourceWord;
import mostek.language.text.Capitals;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SenseLimit;
import mostek.rules.Symbol;

/** Indexes the written, preferred and approved rules by the stem of one of their words, so that no sentence scans them all. */
final class UserRuleIndex {
    private static final Map<Reviews, UserRuleIndex> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final Language language;
    private final Map<String, List<Review>> byStem = new HashMap<>();

    UserRuleIndex(Collection<Review> reviews, Language language) {
        this.language = language;
        for (Review review : reviews) {
            String word = review.state() == Review.State.REJECTED || review.state() == Review.State.OPEN
                    ? ""
                    : mainWord(review.rule());
            if (!word.isEmpty()) {
                String stem = language.withoutEndings(word.toLowerCase(Locale.ROOT));
                byStem.computeIfAbsent(stem, unseen -> new ArrayList<>(1)).add(review);
                // Lemmas are indexed too, so that "geben" finds a rule with "gibt". A noun already has its lemma's
                // stem.
                for (String lemma :
                        Capitals.startsUpper(word) && review.rule().input().size() == 1
                                ? Set.<String>of()
                                : language.lemmasOf(word)) {
                    if (!language.withoutEndings(lemma).equals(stem)) {
                        byStem.computeIfAbsent(language.withoutEndings(lemma), unseen -> new ArrayList<>(1))
                                .add(review);
                    }
                }
            }
        }
    }

    static UserRuleIndex of(Reviews reviews, Language language) {
        return KNOWN.compute(
                reviews,
                (same, known) -> known != null && known.language.code().equals(language.code())
                        ? known
                        : new UserRuleIndex(reviews.all(), language));
    }

    /** The word under which a rule is indexed: its longest, which is likely its rarest. */
    private static String mainWord(Rule rule) {
        String longest = "";
        for (Symbol symbol : SenseLimit.removedFrom(rule).input()) {
            longest = !symbol.slot() && symbol.text().length() > longest.length() ? symbol.text() : longest;
        }
        return longest;
    }

    boolean isEmpty() {
        return byStem.isEmpty();
    }

    /** The reviews whose rule may contain a form of this lower-cased word. */
    List<Review> with(String word) {
        return byStem.getOrDefault(language.withoutEndings(word), List.of());
    }

    /** The reviews whose rule may match the sentence. */
    Set<Review> candidates(List<SourceWord> sentence) {
        Set<Review> found = new LinkedHashSet<>();
        for (SourceWord word : isEmpty() ? List.<SourceWord>of() : sentence) {
            found.addAll(with(word.form()));
            found.addAll(with(word.token().key()));
            if (word.token().tag().equals("ADJ")) {
                // A participle may stand under its verb.
                language.headwordsOf(word).forEach(lemma -> found.addAll(with(lemma)));
            } else if (word.token().tag().equals("VERB")) {
                // A rule may have a separable verb as two words.
                language.lemmasOf(word.form()).forEach(lemma -> found.addAll(with(lemma)));
            }
        }
        return found;
    }
}
