package mostek.project.remedies;

import static java.util.stream.Collectors.joining;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.grammar.UsageComparison;
import mostek.translate.model.CitationForm;
import mostek.translate.model.Headwords;
import mostek.translate.model.TranslationModel;

/** Turns the inflected words of a wanted translation into the dictionary forms and cases that a rule needs. */
final class WantedTerms {
    private static final int LONGEST_TERM = 4;

    private final AlignedTranslation wanted;
    private final List<SourceWord> source;
    private final TranslationModel model;

    WantedTerms(AlignedTranslation wanted, TranslationModel model) {
        this.wanted = wanted;
        this.model = model;
        source = wanted.source();
    }

    /**
     * The candidate terms for a source word: its wanted translation in dictionary form, and for a name also with its
     * capitals. There are none if those words make no term, as when another word interrupts them.
     */
    List<String> termsFor(int word) {
        List<Word> unit = wanted.unitOf(word);
        int traits = wanted.wordsOf(word, AlignedTranslation.Role.GRAMMAR).stream()
                        .mapToInt(model.grammar::traitOf)
                        .reduce(0, (one, other) -> one | other)
                & (source.get(word).morph().has(MorphFeatures.Flag.NEGATED)
                        ? RuleWord.REFLEXIVE
                        : RuleWord.REFLEXIVE | RuleWord.OPPOSITE);
        CitationForm listed = CitationForm.of(
                source.get(word),
                unit.stream().map(each -> new RuleWord(each, word, traits)).toList(),
                model);
        long verbs = unit.stream().filter(Word::isVerb).count();
        if (listed.isEmpty()
                || !isOfItsKind(word, unit)
                || unit.size() > LONGEST_TERM
                || verbs > 1
                || (verbs == 1 && unit.size() > 1 && !unit.get(0).isVerb())
                || !isUnbroken(Set.of(word))) {
            return List.of();
        }
        boolean isName = unit.stream()
                .skip(source.get(word).morph().has(MorphFeatures.Flag.LABEL) ? 0 : 1)
                .anyMatch(each -> Capitals.startsUpper(each.form));
        return isName
                ? List.of(spell(model.grammar.asTerm(unit, "sing").orElse(unit)), listed.text())
                : List.of(listed.text());
    }

    /** Whether the translation suits the word's class. A noun that became a pronoun, for example, shows a rewording. */
    private boolean isOfItsKind(int word, List<Word> unit) {
        SourceWord own = source.get(word);
        boolean hasNoun =
                unit.stream().anyMatch(each -> each.isNoun() && !unit.get(0).isPreposition());
        return Headwords.isContentWord(own)
                ? UsageComparison.posMatches(own, unit)
                        && unit.stream()
                                .anyMatch(each ->
                                        each.carriesMeaning() || each.tag().equals("PART"))
                        && !unit.get(unit.size() - 1).isPreposition()
                : !hasNoun && !own.morph().has(MorphFeatures.Flag.PERSONAL);
    }

    static String spell(List<Word> words) {
        return words.stream().map(word -> word.form).collect(joining(" "));
    }

    /** Whether no other word's translation stands between those of these words. */
    boolean isUnbroken(Set<Integer> words) {
        List<Integer> owners = wanted.pieces().stream()
                .filter(piece -> piece.role() == AlignedTranslation.Role.TRANSLATION)
                .map(AlignedTranslation.Piece::owner)
                .toList();
        IntSummaryStatistics places = IntStream.range(0, owners.size())
                .filter(at -> words.contains(owners.get(at)))
                .summaryStatistics();
        return places.getCount() > 0 && places.getMax() - places.getMin() + 1 == places.getCount();
    }

    /** Up to two cases that the wanted noun may be in after this preposition, the usual one first. */
    List<String> casesOf(int position, List<Word> preposition) {
        Word noun = wanted.headOf(position, model.grammar);
        int head = source.get(position).head();
        String usual = !preposition.isEmpty()
                ? model.grammar.caseAfter(preposition, "")
                : head >= 0 && wanted.unitOf(head).stream().anyMatch(Word::isVerb) ? "acc" : "gen";
        return Stream.concat(Stream.of(usual), noun.inflects ? noun.possible.cases().stream() : Stream.empty())
                .filter(each -> !each.isEmpty()
                        && noun.possible.meets(Inflection.of(each))
                        && model.grammar.canGovern(preposition, each))
                .distinct()
                .limit(2)
                .toList();
    }

    /** A source word's translation in its dictionary form. */
    static CitationForm listedFormOf(AlignedTranslation aligned, int position, TranslationModel model) {
        return CitationForm.of(
                aligned.source().get(position),
                aligned.unitOf(position).stream()
                        .map(word -> new RuleWord(word, 0, 0))
                        .toList(),
                model);
    }
}
