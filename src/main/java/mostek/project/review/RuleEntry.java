package mostek.project.review;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.corpus.TextQuery;
import mostek.rules.Basis;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import org.jspecify.annotations.Nullable;

/**
 * A rule with all that a reviewer asks about it.
 *
 * @param sources the pair and annotators of each occurrence
 * @param words the rule's words, lemmas and labels without case and accents, each between spaces, for searching
 */
public record RuleEntry(SourcedRule sourced, RuleSense sense, List<Source> sources, String words, int hash) {
    RuleEntry(SourcedRule sourced, RuleSense sense, List<Source> sources, String words) {
        this(sourced, sense, sources, words, words.hashCode());
    }

    /** A pair, and the annotators whose links give the rule there. */
    public record Source(int pair, Set<String> annotators) {}

    public static RuleEntry of(SourcedRule sourced) {
        return of(sourced, pair -> new Source(pair, Set.of()), List.of());
    }

    static RuleEntry of(SourcedRule sourced, IntFunction<Source> source, List<String> sourceLemmas) {
        return new RuleEntry(
                sourced,
                RuleSense.of(sourced.rule()),
                sourced.origins().stream()
                        .map(origin -> source.apply(origin.pair()))
                        .toList(),
                wordsOf(sourced.rule(), sourceLemmas));
    }

    /** Merges two entries with the same sense. The result has the commoner one's rule and the sources of both. */
    public RuleEntry joinedWith(RuleEntry other) {
        return new RuleEntry(
                count() >= other.count() ? sourced : other.sourced,
                sense,
                Stream.concat(sources.stream(), other.sources.stream()).toList(),
                words);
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
        return sources.size();
    }

    public boolean isMinimal() {
        return sourced.basis() == Basis.MINIMAL;
    }

    public Stream<Integer> pairs() {
        return sources.stream().map(Source::pair).distinct();
    }

    /** The hash is compared first, as lists of a hundred thousand are searched. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof RuleEntry entry
                        && hash == entry.hash
                        && rule().equals(entry.rule())
                        && sources.equals(entry.sources));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
