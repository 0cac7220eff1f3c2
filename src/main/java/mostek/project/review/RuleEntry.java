package mostek.project.review;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.corpus.TextQuery;
import mostek.rules.Basis;
import mostek.rules.Rule;
import mostek.rules.RuleOrigin;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.support.Views;
import org.jspecify.annotations.Nullable;

/**
 * A rule with all that a reviewer asks about it.
 *
 * @param words the rule's words, lemmas and labels without case and accents, each between spaces, for searching
 */
public record RuleEntry(SourcedRule sourced, RuleSense sense, String words, int hash) {
    RuleEntry(SourcedRule sourced, RuleSense sense, String words) {
        this(sourced, sense, words, words.hashCode());
    }

    public static RuleEntry of(SourcedRule sourced) {
        return of(sourced, List.of());
    }

    static RuleEntry of(SourcedRule sourced, List<String> sourceLemmas) {
        return new RuleEntry(sourced, RuleSense.of(sourced.rule()), wordsOf(sourced.rule(), sourceLemmas));
    }

    /** Merges two entries with the same sense. The result has the commoner one's rule and the origins of both. */
    public RuleEntry joinedWith(RuleEntry other) {
        List<RuleOrigin> both = Views.joined(sourced.origins(), other.sourced.origins());
        return new RuleEntry((count() >= other.count() ? sourced : other.sourced).withOrigins(both), sense, words);
    }

    public Rule rule() {
        return sourced.rule();
    }

    public List<Link> links() {
        return sourced.links();
    }

    static String wordsOf(Rule rule, List<String> sourceLemmas) {
        StringJoiner text = new StringJoiner(" ", " ", " ").add(rule.root());
        rule.input().forEach(symbol -> text.add(symbol.text()));
        rule.words().forEach(word -> text.add(word.form()).add(word.lemma()));
        sourceLemmas.forEach(text::add);
        return TextQuery.fold(text.toString());
    }

    public int count() {
        return sourced.origins().size();
    }

    public boolean isMinimal() {
        return sourced.basis() == Basis.MINIMAL;
    }

    public Stream<Integer> pairs() {
        return sourced.origins().stream().map(RuleOrigin::pair).distinct();
    }

    /** The hash is compared first, as lists of a hundred thousand are searched. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof RuleEntry entry
                        && hash == entry.hash
                        && rule().equals(entry.rule())
                        && sourced.origins().equals(entry.sourced.origins()));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
