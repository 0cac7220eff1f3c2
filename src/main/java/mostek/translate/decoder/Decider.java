package mostek.translate.decoder;

import static mostek.corpus.Texts.tr;

import java.util.List;
import mostek.metrics.Difference;
import mostek.rules.SourcedRule;
import mostek.translate.MadeWord;
import mostek.translate.trace.Narrator;

/** Names the word, and the rule behind it, that makes the best translation differ from one that lost. */
final class Decider {
    private Decider() {}

    static String between(Outcome best, Outcome lost) {
        List<Difference> places = Difference.between(best.forms(), lost.forms());
        if (places.isEmpty()) {
            return tr("It differs only in its spaces or capitals.");
        }
        Difference first = places.get(0);
        List<MadeWord> won = best.words().subList(first.start(), first.end());
        List<MadeWord> wanted = lost.words().subList(first.otherStart(), first.otherEnd());
        String verdict = !won.isEmpty() && !wanted.isEmpty() && lemmas(won).equals(lemmas(wanted))
                ? tr("The form {0} won over {1}.", quote(won), quote(wanted))
                : won.isEmpty()
                        ? (isElsewhere(wanted, best)
                                ? tr("{0} is put in another place.", quote(wanted))
                                : tr("{0} is left out.", quote(wanted)))
                        : wanted.isEmpty()
                                ? (isElsewhere(won, lost)
                                        ? tr("{0} is put in another place.", quote(won))
                                        : tr("{0} is added.", quote(won)))
                                : tr("{0} won over {1}.", quote(won), quote(wanted));
        String rule = (won.isEmpty() ? wanted : won)
                .stream()
                        .flatMap(word -> best.useAt(word.origin()).stream())
                        .findFirst()
                        .map(use -> " " + credit(use.rule()))
                        .orElse("");
        return verdict
                + rule
                + (places.size() > 1 ? " " + tr("It differs in {0} more {0|place|places}.", places.size() - 1) : "");
    }

    private static String credit(SourcedRule sourced) {
        String rule = Narrator.spell(sourced.rule());
        return sourced.pairs().isEmpty()
                ? tr("The rule {0} decided it.", rule) + " " + sourced.basis().describe("")
                : tr(
                        "The rule {0}, as in pair {1}, decided it.",
                        rule, String.valueOf(sourced.pairs().get(0)));
    }

    private static boolean isElsewhere(List<MadeWord> words, Outcome other) {
        return words.stream()
                .allMatch(word -> other.words().stream()
                        .anyMatch(own -> own.origin() == word.origin()
                                && own.word().lemma().equals(word.word().lemma())));
    }

    private static List<String> lemmas(List<MadeWord> words) {
        return words.stream().map(each -> each.word().lemma()).toList();
    }

    private static String quote(List<MadeWord> words) {
        return Narrator.quote(words.stream().map(each -> each.word().form).toList());
    }
}
