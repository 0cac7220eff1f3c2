package mostek.project.drafts;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.tables.Grid;
import mostek.formats.tables.PairTable;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.known.KnownLanguages;
import mostek.language.synthesis.Synthesis;
import mostek.project.contents.Edit;
import mostek.project.contents.Notes;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.Symbol;
import mostek.translate.grammar.RuleWriting;

/** The terms that translations must use. They are the written rules that translate words, and have no slot. */
public final class Glossary {
    private static final Pattern DO_NOT_TRANSLATE =
            Pattern.compile("(?iu)=|dnt|do not translate|nicht übersetzen|nie tłumacz(yć)?");

    /** One that is not to be translated has itself as its target. */
    public record Term(String source, String target) {
        public boolean isKept() {
            return source.equals(target);
        }

        public static String listed(List<Term> terms) {
            return terms.stream().map(term -> term.source + " → " + term.target).collect(joining(", "));
        }
    }

    private Glossary() {}

    /** From two columns or TBX. Of several translations for one term, the first counts. */
    public static List<Term> read(Path file, Languages languages, ReadOptions options, Consumer<String> warnings) {
        Map<String, Term> terms = new LinkedHashMap<>();
        LanguagePair known = KnownLanguages.of(languages);
        for (PairTable.Row row : PairTable.read(Grid.read(file, options, warnings), languages, options, warnings)) {
            boolean kept = Stream.concat(Stream.of(row.target()), row.columns().values().stream())
                    .anyMatch(DO_NOT_TRANSLATE.asMatchPredicate());
            Term term = new Term(row.source(), kept ? row.source() : row.target());
            try {
                RuleWriting.parse(term.source, term.target, known);
                Term first = terms.putIfAbsent(term.source, term);
                if (first != null && !first.equals(term)) {
                    warnings.accept(tr(
                            "{0}, line {1}: {2} has a translation already, which counts.",
                            file, String.valueOf(row.line()), Wording.quoted(term.source)));
                }
            } catch (IllegalArgumentException noTerm) {
                warnings.accept(tr(
                        "{0}, line {1}: this is no term, so it was skipped. {2}",
                        file, String.valueOf(row.line()), String.valueOf(noTerm.getMessage())));
            }
        }
        if (terms.isEmpty()) {
            throw new InputException(
                    file,
                    1,
                    tr("there is no entry to import"),
                    tr("Put a word, a tab and its translation on each line"));
        }
        return List.copyOf(terms.values());
    }

    private static Stream<Rule> rulesOf(Notes notes) {
        return rulesOf(notes.reviews());
    }

    private static Stream<Rule> rulesOf(Reviews reviews) {
        return reviews.written().stream()
                .filter(rule -> rule.slotPositions().length == 0
                        && !rule.isDiscard()
                        && rule.directive().isEmpty());
    }

    private static Term termOf(Rule rule) {
        return new Term(
                rule.input().stream().map(Symbol::text).collect(joining(" ")),
                rule.words().stream().map(Body.Terminal::form).collect(joining(" ")));
    }

    public static List<Term> of(Notes notes) {
        return rulesOf(notes)
                .map(Glossary::termOf)
                .sorted(Comparator.comparing(Term::source, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The terms that a sentence has and its translation lacks, in any of their forms. */
    static List<Term> missedBy(Reviews reviews, List<String> source, String translation, LanguagePair languages) {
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

    /** Each replaces any earlier term with its source. A fault is an {@link IllegalArgumentException} with advice. */
    public static Edit adding(Notes notes, List<Term> terms, LanguagePair languages) {
        List<Rule> rules = terms.stream()
                .map(term -> RuleWriting.parse(term.source, term.target, languages))
                .toList();
        Set<List<Symbol>> sources = rules.stream().map(Rule::input).collect(toSet());
        Set<Rule> wanted = Set.copyOf(rules);
        return notes.reviewing(
                tr("adding {0} {0|term|terms}", terms.size()),
                Stream.concat(rulesOf(notes).filter(old -> sources.contains(old.input())), rules.stream())
                        .distinct()
                        .toList(),
                old -> wanted.contains(old.rule())
                        ? Review.written(old.rule()).commented(old.comment())
                        : old.with(Review.State.OPEN));
    }

    public static Edit removing(Notes notes, Term term) {
        return notes.reviewing(
                tr("removing a term"),
                rulesOf(notes).filter(rule -> termOf(rule).equals(term)).toList(),
                old -> old.with(Review.State.OPEN));
    }
}
