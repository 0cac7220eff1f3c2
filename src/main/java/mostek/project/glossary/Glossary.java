package mostek.project.glossary;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.synthesis.Synthesis;
import mostek.project.contents.Edit;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;
import mostek.project.contents.Signature;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.Symbol;
import mostek.translate.grammar.WrittenRuleParser;

/** The terms that translations must use. They are the written rules that translate words, and have no slot. */
public final class Glossary {
    /** A term with its translation. A term that must stay untranslated has itself as its target. */
    public record Term(String source, String target) {
        public boolean isKept() {
            return source.equals(target);
        }

        public static String listed(List<Term> terms) {
            return terms.stream().map(term -> term.source + " → " + term.target).collect(joining(", "));
        }
    }

    private Glossary() {}

    private static Stream<Rule> rulesOf(ProjectItems items) {
        return rulesOf(items.reviews());
    }

    private static Stream<Rule> rulesOf(Reviews reviews) {
        return reviews.all().stream().filter(Review::isTerm).map(Review::rule);
    }

    private static Term termOf(Rule rule) {
        return new Term(
                rule.input().stream().map(Symbol::text).collect(joining(" ")),
                rule.words().stream().map(Body.Terminal::form).collect(joining(" ")));
    }

    public static List<Term> of(ProjectItems items) {
        return sorted(rulesOf(items));
    }

    /** The terms that nobody has rejected. */
    static List<Term> inUse(ProjectItems items) {
        return sorted(rulesOf(items).filter(rule -> items.reviews().of(rule).state() != Review.State.REJECTED));
    }

    private static List<Term> sorted(Stream<Rule> rules) {
        return rules.map(Glossary::termOf)
                .sorted(Comparator.comparing(Term::source, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The terms that a sentence has and its translation lacks, in any of their forms. */
    public static List<Term> missedBy(
            Reviews reviews, List<String> source, String translation, LanguagePair languages) {
        Synthesis synthesis = languages.target().synthesis();
        Set<String> found =
                Set.copyOf(List.of(translation.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d-]+")));
        return rulesOf(reviews)
                .filter(rule -> IntStream.rangeClosed(
                                0, source.size() - rule.input().size())
                        .anyMatch(start -> IntStream.range(0, rule.input().size())
                                .allMatch(at -> isFormOf(
                                        rule.input().get(at).text(), source.get(start + at), languages.source()))))
                .filter(rule -> rule.words().stream()
                        .map(word -> synthesis.listed(word.form(), ""))
                        .filter(word -> Character.isLetter(word.form.codePointAt(0)))
                        .anyMatch(word -> Stream.concat(Stream.of(word.form), synthesis.otherForms(word))
                                .noneMatch(form -> found.contains(form.toLowerCase(Locale.ROOT)))))
                .map(Glossary::termOf)
                .toList();
    }

    private static boolean isFormOf(String term, String word, Language language) {
        return word.equals(term) || !Collections.disjoint(language.lemmasOf(term), language.lemmasOf(word));
    }

    /**
     * The edit that adds terms, each in place of any with the same source. An invalid term throws an
     * {@link IllegalArgumentException} with advice for the user.
     */
    public static Edit adding(ProjectItems items, List<Term> terms, LanguagePair languages) {
        List<Rule> rules = terms.stream()
                .map(term -> WrittenRuleParser.parse(term.source, term.target, languages))
                .toList();
        Set<List<Symbol>> sources = rules.stream().map(Rule::input).collect(toSet());
        Set<Rule> wanted = Set.copyOf(rules);
        return items.reviewing(
                tr("adding {0} {0|term|terms}", terms.size()),
                Stream.concat(rulesOf(items).filter(old -> sources.contains(old.input())), rules.stream())
                        .distinct()
                        .toList(),
                old -> wanted.contains(old.rule())
                        ? Review.written(old.rule()).commented(old.comment())
                        : old.with(Review.State.OPEN));
    }

    public static Optional<Signature> signatureOf(Term term, ProjectItems items) {
        return rulesOf(items)
                .filter(rule -> termOf(rule).equals(term))
                .findFirst()
                .flatMap(rule -> items.inUse(ProjectItems.keyOf(rule)))
                .map(ProjectItemVersion::signature);
    }

    public static Edit removing(ProjectItems items, Term term) {
        return items.reviewing(
                tr("removing a term"),
                rulesOf(items).filter(rule -> termOf(rule).equals(term)).toList(),
                old -> old.with(Review.State.OPEN));
    }
}
