package mostek.project.remedies;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.corpus.Wording;
import mostek.language.synthesis.Word;
import mostek.project.Project;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.project.links.LinkDecisions;
import mostek.project.links.LinkedOccurrence;
import mostek.project.review.Provenance;
import mostek.rules.Body;
import mostek.rules.SourcedRule;
import mostek.translate.comparison.Mismatch;
import mostek.translate.decoder.DiagnosedMismatch;

/**
 * The links that taught a wrong word, and what they should be.
 *
 * @param wrong the target word that the source word is linked to there
 * @param lemmas the lemmas that the source word should be linked to; empty if the links are only to be removed
 */
public record LinkCorrection(String source, String wrong, List<LinkedOccurrence> occurrences, Set<String> lemmas) {
    /** A translation that more pairs than this agree on is not taken for a linking error. */
    private static final int MOST_PAIRS = 3;

    private static final double LIKELY = 0.5;

    public Edit edit(Project project, String annotator) {
        LinkDecisions decisions = new LinkDecisions(project, annotator);
        return lemmas.isEmpty() ? decisions.rejecting(occurrences) : decisions.exchanging(occurrences, lemmas);
    }

    String describe() {
        String pairs = occurrences.stream()
                .map(place -> String.valueOf(place.pair().id()))
                .collect(Collectors.joining(", "));
        return lemmas.isEmpty()
                ? tr("In pair {0}, unlink {1} and {2}", pairs, Wording.quoted(source), Wording.quoted(wrong))
                : tr(
                        "In pair {0}, link {1} to {2}",
                        pairs, Wording.quoted(source), Wording.quoted(String.join(" ", new TreeSet<>(lemmas))));
    }

    /**
     * Finds the links that caused a wrong word. A link is to blame if its pair also has the expected word, or if the
     * suggester thinks it likely to be wrong.
     */
    static Optional<LinkCorrection> forMismatch(DiagnosedMismatch diagnosis, Learning learning) {
        Mismatch mismatch = diagnosis.mismatch();
        Optional<SourcedRule> taught = diagnosis
                .rule()
                .filter(rule -> mismatch.kind().isOfWords() && rule.pairs().size() <= MOST_PAIRS);
        Optional<Word> wrong = mismatch.given().stream()
                .filter(word ->
                        mismatch.wanted().stream().noneMatch(own -> own.lexeme().equals(word.lexeme())))
                .findFirst();
        if (taught.isEmpty() || wrong.isEmpty()) {
            return Optional.empty();
        }
        Body.Terminal word = new Body.Terminal(wrong.get().form, wrong.get().lemma(), "");
        List<LinkedOccurrence> places = taught.get().pairs().stream()
                .flatMap(id -> learning.project().pair(id).stream())
                .flatMap(pair -> Provenance.linkBehind(pair, taught.get().rule(), word)
                        .map(link -> new LinkedOccurrence(
                                pair, WordRef.inSource(link.source()), List.of(link), false, pair.suggested()))
                        .stream())
                .toList();
        Set<String> wanted = mismatch.wanted().stream()
                .map(own -> own.lemma().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        boolean hasWanted = !wanted.isEmpty()
                && places.stream()
                        .allMatch(place -> wanted.stream()
                                .allMatch(lemma -> place.wordWith(lemma).isPresent()));
        return places.stream()
                .findFirst()
                .filter(any -> hasWanted || places.stream().allMatch(place -> isLikelyFault(place, learning)))
                .map(first -> new LinkCorrection(
                        first.word().token(first.pair().pair()).form(),
                        first.counterparts().get(0).token(first.pair().pair()).form(),
                        places,
                        hasWanted ? wanted : Set.of()));
    }

    private static boolean isLikelyFault(LinkedOccurrence place, Learning learning) {
        Link link = place.links().get(0);
        return learning
                .suggestions()
                .current(Progress.SILENT)
                .faultsIn(place.pair().pair(), Annotation.NONE, place.pair().usedLinks())
                .stream()
                .anyMatch(fault -> !fault.missing()
                        && fault.link().joins(link.source(), link.target())
                        && fault.chance() >= LIKELY);
    }
}
