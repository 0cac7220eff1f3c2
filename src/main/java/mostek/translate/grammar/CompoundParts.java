package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.language.Dictionary;
import mostek.language.Language;
import mostek.language.synthesis.SourceWord;
import mostek.language.text.Capitals;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.TranslationModel;

/**
 * Splits the compounds of one sentence. It tries users' terms first, then the built-in dictionary, then the source
 * language's own splitter.
 */
final class CompoundParts {
    private static final int SHORTEST_PART = 3;
    private static final int LONGEST_WORD = 60;
    private static final int MOST_FIRST_PARTS = 3;

    private final Language source;
    private final Dictionary dictionary;
    private final UserRuleIndex terms;
    private final TranslationModel model;
    private final Map<String, List<String>> known = new HashMap<>();
    private final Map<String, List<Rule>> termsInside = new HashMap<>();

    CompoundParts(TranslationModel model, UserRuleIndex terms) {
        this.model = model;
        this.terms = terms;
        source = model.languages().source();
        dictionary = model.dictionary;
    }

    /** The lemmas of the word's parts, or just the word if it is no compound. */
    List<String> partsOf(SourceWord word) {
        return known.computeIfAbsent(word.key(), key -> {
            Optional<List<String>> listed = byDictionary(key);
            return aroundTerm(key)
                    .filter(parts ->
                            listed.isEmpty() || parts.stream().anyMatch(part -> joinsParts(part, listed.get())))
                    .or(() -> listed)
                    .orElseGet(() -> source.parts(key));
        });
    }

    /** Whether a term spans several whole parts. A term that cuts through a part, as "Tab" does in "Tabelle", does not. */
    private boolean joinsParts(String term, List<String> parts) {
        return !parts.contains(term)
                && !translationsOf(term).isEmpty()
                && parts.stream().anyMatch(part -> term.startsWith(part.substring(0, part.length() - 1)))
                && parts.stream().anyMatch(term::endsWith);
    }

    /** The users' terms that apply to the parts of a compound. */
    List<Rule> termsInside(SourceWord word) {
        return terms.isEmpty() || !matches(word.token().tag(), "NOUN|PROPN|X")
                ? List.of()
                : termsInside.computeIfAbsent(
                        word.key(),
                        key -> partsOf(word).stream()
                                .flatMap(part -> translationsOf(part).stream().limit(1))
                                .filter(term -> appliesTo(term, word))
                                .toList());
    }

    /**
     * Whether a term for a part applies to the compound. "Symbolleiste → pasek narzędzi" does not translate "Symbol" at
     * all, so a term for that word does not apply. No term applies to a compound that has a user's rule of its own.
     */
    private boolean appliesTo(Rule term, SourceWord compound) {
        List<List<String>> known = Stream.concat(
                        dictionary.builtIn(compound.key()).stream().map(Dictionary.Entry::target),
                        model.translationsOf(compound).choices().stream()
                                .map(choice -> Dictionary.wordsOf(choice.form().text())))
                .toList();
        boolean isConfirmed = terms.with(compound.key()).stream()
                .anyMatch(review -> review.rule().input().size() == 1
                        && review.rule().directive().isEmpty()
                        && review.rule().input().get(0).text().equalsIgnoreCase(compound.key()));
        boolean isHead = compound.key().endsWith(term.input().get(0).text().toLowerCase(Locale.ROOT));
        return !isConfirmed
                && (isHead
                        || known.isEmpty()
                        || known.stream().anyMatch(words -> TermConflicts.contradict(words, term, model)));
    }

    /** The terms that translate this lemma. */
    List<Rule> translationsOf(String lemma) {
        List<Rule> found = new ArrayList<>(0);
        terms.with(lemma).forEach(review -> {
            String spelled = review.rule().input().get(0).text();
            if (isTerm(review)
                    && (spelled.equalsIgnoreCase(lemma)
                            || source.lemmasOf(spelled).contains(lemma))) {
                found.add(review.rule());
            }
        });
        return found;
    }

    /** Whether the rule translates a single noun. A button label such as "Weiter → Dalej" is never part of a compound. */
    private boolean isTerm(Review review) {
        Rule rule = review.rule();
        return UserRuleMatcher.isPreferred(review)
                && rule.input().size() == 1
                && rule.kind() == RuleKind.DICTIONARY
                && rule.directive().isEmpty()
                && Capitals.startsUpper(rule.input().get(0).text())
                && (WrittenRules.keepsItsWords(rule)
                        || rule.words().stream()
                                .anyMatch(word -> model.synthesis()
                                        .listed(word.form(), "NOUN")
                                        .isNoun()));
    }

    /** Splits the word around the longest user term that it contains. The term itself is never split. */
    private Optional<List<String>> aroundTerm(String word) {
        for (int length = terms.isEmpty() ? 0 : word.length() - 1; length >= SHORTEST_PART; length--) {
            for (int start = 0; start + length <= word.length(); start++) {
                String part = word.substring(start, start + length);
                for (Review review : terms.with(part)) {
                    Optional<List<String>> found = isTerm(review)
                                    && review.rule().input().get(0).text().equalsIgnoreCase(part)
                            ? source.partsAround(word, part)
                            : Optional.empty();
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Splits the word into the fewest dictionary words, and among such splits prefers the longest last part. */
    private Optional<List<String>> byDictionary(String word) {
        if (word.indexOf('-') > 0) {
            List<String> parts = new ArrayList<>();
            for (String piece : word.split("-", -1)) {
                parts.addAll(
                        isNoun(piece) ? List.of(piece) : byDictionary(piece).orElseGet(() -> source.parts(piece)));
            }
            return Optional.of(parts)
                    .filter(any -> !word.contains("--")
                            && !word.endsWith("-")
                            && parts.stream().anyMatch(this::isNoun));
        }
        for (int count = 1; count <= MOST_FIRST_PARTS && word.length() <= LONGEST_WORD; count++) {
            for (int cut = 2; cut <= word.length() - SHORTEST_PART; cut++) {
                List<String> parts =
                        isNoun(word.substring(cut)) ? firstParts(word.substring(0, cut), count) : List.of();
                if (!parts.isEmpty()) {
                    return Optional.of(AnchorMatch.plus(parts, word.substring(cut)));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isNoun(String lemma) {
        for (Dictionary.Entry entry : dictionary.builtIn(lemma)) {
            if (entry.kind() == Dictionary.Kind.NOUN) {
                return true;
            }
        }
        return false;
    }

    /**
     * Splits the text into exactly {@code count} words, each perhaps with a linking element such as "s". Empty if that
     * fails.
     */
    private List<String> firstParts(String text, int count) {
        if (count == 1) {
            for (String lemma : source.lemmasOfFirstPart(text)) {
                if (!dictionary.builtIn(lemma + "-").isEmpty()
                        || (lemma.length() >= SHORTEST_PART
                                && !dictionary.builtIn(lemma).isEmpty()
                                && dictionary.builtIn(lemma).stream()
                                        .anyMatch(entry -> entry.kind() != Dictionary.Kind.ADVERB))) {
                    return List.of(lemma);
                }
            }
            return List.of();
        }
        for (int cut = text.length() - SHORTEST_PART; cut >= SHORTEST_PART; cut--) {
            List<String> last = firstParts(text.substring(cut), 1);
            List<String> front = last.isEmpty() ? List.of() : firstParts(text.substring(0, cut), count - 1);
            if (!front.isEmpty()) {
                return AnchorMatch.plus(front, last.get(0));
            }
        }
        return List.of();
    }
}
