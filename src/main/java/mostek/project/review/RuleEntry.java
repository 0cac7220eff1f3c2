package mostek.project.review;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.rules.Occurrence;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.RuleShape;
import org.jspecify.annotations.Nullable;

/**
 * A rule with all that a reviewer asks about it.
 *
 * @param links its word links, as in {@link Occurrence#links}
 * @param shape how it is made from its pairs; none for any other rule
 * @param sources one for each occurrence
 * @param words its words, lemmas and labels in lower case, each between spaces
 */
public record RuleEntry(
        Rule rule,
        RuleSense sense,
        List<Link> links,
        Optional<RuleShape> shape,
        List<Source> sources,
        String words,
        Doubt doubt,
        int hash) {
    RuleEntry(
            Rule rule,
            RuleSense sense,
            List<Link> links,
            Optional<RuleShape> shape,
            List<Source> sources,
            String words,
            Doubt doubt) {
        this(rule, sense, links, shape, sources, words, doubt, words.hashCode());
    }

    /** A pair, and the annotators whose links give the rule there. */
    public record Source(int pair, Set<String> annotators) {}

    /** A rule that is not extracted: a written one, or one of an engine's own. */
    public static RuleEntry of(Rule rule, List<Link> links, List<Integer> pairs) {
        return new RuleEntry(
                rule,
                RuleSense.of(rule),
                links,
                Optional.empty(),
                pairs.stream().map(pair -> new Source(pair, Set.of())).toList(),
                wordsOf(rule, List.of()),
                Doubt.NONE);
    }

    static String wordsOf(Rule rule, List<String> sourceLemmas) {
        StringJoiner text = new StringJoiner(" ", " ", " ").add(rule.root());
        rule.input().forEach(symbol -> text.add(symbol.text()));
        rule.words().forEach(word -> text.add(word.form()).add(word.lemma()));
        sourceLemmas.forEach(text::add);
        return text.toString().toLowerCase(Locale.ROOT);
    }

    public int count() {
        return sources.size();
    }

    public boolean isMinimal() {
        return shape.orElse(null) == RuleShape.MINIMAL;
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
                        && rule.equals(entry.rule)
                        && sources.equals(entry.sources));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
