package mostek.project.drafts;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.project.glossary.Glossary;
import mostek.translate.AdequacyWarning;
import mostek.translate.Translation;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.doubt.WordUse;
import mostek.translate.grammar.NearMatch;
import mostek.translate.line.InputLine;
import mostek.translate.model.TranslationMemory;

/**
 * The chart engine's translation of a row.
 *
 * @param pair the number of the pair that the translation is taken or adapted from, or 0
 * @param differing the source words in which the row differs from that pair
 * @param doubtful the row's words that are unknown, or likely to be translated wrongly
 * @param missedTerms the glossary terms that a translation taken from a pair does not use
 */
public record RowDraft(
        String text,
        List<Part> parts,
        Source source,
        int pair,
        Set<String> differing,
        List<WordUse> doubtful,
        List<String> warnings,
        List<Glossary.Term> missedTerms) {
    /** Where the translation comes from. */
    public enum Source {
        FILE,
        PAIR,
        NEAR_MATCH,
        RULES
    }

    /** How far a word can be trusted. */
    public enum Look {
        PLAIN,
        DOUBTFUL,
        UNKNOWN
    }

    /** A word with the space before it. */
    public record Part(String text, Look look) {}

    static RowDraft given(String text) {
        return new RowDraft(
                text, List.of(new Part(text, Look.PLAIN)), Source.FILE, 0, Set.of(), List.of(), List.of(), List.of());
    }

    static RowDraft of(DocumentRow row, FullTranslator translator) {
        PluralSample sample = PluralSample.of(row);
        InputLine line = translator.read(sample.line());
        Optional<TranslationMemory.Recalled> recalled = translator.recall(line);
        Optional<DecodingResult> outcome = recalled.isPresent() || line.size() > translator.longestSegment()
                ? Optional.empty()
                : Optional.of(translator.decode(line));
        Translation translation = outcome.map(DecodingResult::translation)
                .orElseGet(() -> translator.translate(sample.line(), 1).get(0));
        List<Glossary.Term> missed = recalled.isEmpty()
                ? List.of()
                : Glossary.missedBy(
                        translator.setup().reviews(),
                        line.words().forms(),
                        translation.text(),
                        translator.setup().model().languages());
        List<WordUse> doubtful = outcome.stream()
                .flatMap(found -> WordUse.in(found, translator.setup()).stream())
                .filter(WordUse::isDoubtful)
                .toList();
        List<Part> parts = new ArrayList<>();
        for (Translation.Written word : translation.words()) {
            boolean isSure = translation.warningsAt(word).isEmpty()
                    && missed.isEmpty()
                    && doubtful.stream().noneMatch(use -> use.became(word));
            Look look = word.unknown() ? Look.UNKNOWN : isSure ? Look.PLAIN : Look.DOUBTFUL;
            parts.add(new Part((word.spaceBefore() ? " " : "") + sample.restored(word.text()), look));
        }
        Optional<NearMatch> near = outcome.flatMap(DecodingResult::near);
        Set<String> differing = near.stream()
                .flatMap(pair -> pair.differing().stream())
                .map(at -> outcome.orElseThrow().source().get(at).token().form())
                .collect(toSet());
        return new RowDraft(
                parts.stream().map(Part::text).collect(joining()),
                parts,
                recalled.isPresent() ? Source.PAIR : near.isPresent() ? Source.NEAR_MATCH : Source.RULES,
                recalled.map(pair -> pair.rule().origins().get(0).pair())
                        .or(() -> near.map(NearMatch::pair))
                        .orElse(0),
                differing,
                doubtful,
                translation.warnings().stream().map(AdequacyWarning::describe).toList(),
                missed);
    }

    public boolean has(Look look) {
        return parts.stream().anyMatch(part -> part.look == look);
    }
}
