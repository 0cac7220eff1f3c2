package mostek.translate.decoder;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mostek.corpus.Wording;
import mostek.translate.comparison.Mismatch;

/** Says why the rules cannot build an expected translation at all: a word is missing, or else the order. */
final class NoDerivation {
    private NoDerivation() {}

    /**
     * {@code reached} is the length of the longest prefix of the target that the rules could build, and {@code sourceSize} the
     * number of source words.
     */
    static WhyNotReason reason(
            ForcedTarget target, int reached, List<DiagnosedMismatch> mismatches, int sourceSize, String expected) {
        List<String> wanted = target.words;
        Optional<String> missing =
                target.firstMissing().stream().mapToObj(wanted::get).findFirst();
        // The words may all be offered, but for other words of the sentence. Then the order is not to blame.
        Optional<DiagnosedMismatch> wrongWord = mismatches.stream()
                .filter(each ->
                        each.mismatch().kind().isOfWords() || each.mismatch().kind() == Mismatch.Kind.PREPOSITION)
                .filter(each -> missing.stream()
                        .allMatch(word ->
                                each.mismatch().wanted().stream().anyMatch(own -> own.form.equalsIgnoreCase(word))))
                .findFirst();
        int position = wrongWord.map(DiagnosedMismatch::position).orElse(-1);
        if (missing.isPresent()) {
            return WhyNotReason.withoutRules(
                    WhyNotReason.Kind.NO_WORD,
                    tr("No rule gives {0} for any part of this sentence.", Wording.quoted(missing.get())),
                    Math.max(0, position),
                    position + 1,
                    missing.get());
        }
        if (wrongWord.isPresent()
                || mismatches.stream().noneMatch(each -> each.mismatch().kind() == Mismatch.Kind.ORDER)) {
            Optional<DiagnosedMismatch> first =
                    wrongWord.or(() -> mismatches.stream().findFirst());
            return WhyNotReason.withoutRules(
                    WhyNotReason.Kind.NO_WORD,
                    tr(
                            "No rule makes this change here: {0}.",
                            first.map(each -> each.mismatch().describe() + " ("
                                            + each.mismatch().kind().title().toLowerCase(Locale.ROOT) + ")")
                                    .orElse(expected.strip())),
                    Math.max(0, position),
                    position + 1,
                    first.map(each -> Mismatch.spell(each.mismatch().wanted())).orElse(""));
        }

        String text = reached == wanted.size()
                ? tr("No rule gives this order: the rest of the sentence cannot be left out.")
                : reached == 0
                        ? tr("No rule gives this order: nothing puts {0} first.", Wording.quoted(wanted.get(0)))
                        : tr(
                                "No rule gives this order: nothing puts {0} after {1}.",
                                Wording.quoted(wanted.get(reached)),
                                Wording.quoted(String.join(" ", wanted.subList(Math.max(0, reached - 3), reached))));
        return WhyNotReason.withoutRules(WhyNotReason.Kind.NO_ORDER, text, 0, sourceSize, expected.strip());
    }
}
