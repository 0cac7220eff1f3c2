package mostek.translate.trace;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.corpus.Wording;
import mostek.language.generation.Government;
import mostek.language.text.Capitals;
import mostek.language.text.LabelNames;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;

/** Says in one plain sentence what a step did. */
public final class Narrator {
    private static final int MOST_NAMED = 3;

    private final List<String> words;
    private final Predicate<String> isKnown;

    private final boolean isPlain;

    /** A narrator that names slots by their labels, such as "NP". */
    public Narrator(List<String> words, Predicate<String> isKnown) {
        this(words, isKnown, false);
    }

    private Narrator(List<String> words, Predicate<String> isKnown, boolean isPlain) {
        this.words = words;
        this.isKnown = isKnown;
        this.isPlain = isPlain;
    }

    /** A narrator that, if wanted, says "[noun phrase]" in place of "NP". */
    public Narrator inPlainWords(boolean wanted) {
        return new Narrator(words, isKnown, wanted);
    }

    public String describe(ChartEvent event) {
        if (event instanceof ChartEvent.Merged merged) {
            return merge(Derivation.best(merged.item()), merged.item().label())
                    + merged.item()
                            .explanation()
                            .map(explanation -> " " + explanation.describe())
                            .orElse("");
        }
        if (event instanceof ChartEvent.Recalled recalled) {
            return recall(recalled.item().explanation().orElseThrow().rule(), words);
        }
        if (event instanceof ChartEvent.Built built) {
            return built.change().describe();
        }
        if (event instanceof ChartEvent.Refused refused) {
            return tr("{0} is refused: {1}.", quote(refused.forms()), refused.reason());
        }
        if (event instanceof ChartEvent.Governed governed) {
            return frame(governed);
        }
        if (event instanceof ChartEvent.Directed directed) {
            return directed.directive().describe(source(directed.item())) + ". " + Basis.OWN.describe("");
        }
        if (event instanceof ChartEvent.Joined joined) {
            return tr(
                    "The sentence may begin {0}.",
                    quote(Derivation.best(joined.item()).forms()));
        }
        if (event instanceof ChartEvent.LookedUp lookUp) {
            return tr("{0} is looked up, and found {1} {1|time|times}.", source(lookUp.item()), lookUp.found());
        }
        if (event instanceof ChartEvent.Rejected rejected) {
            return tr(
                    "The rule {0} would fit {1}, but it was rejected.",
                    spell(rejected.rule(), isPlain), source(rejected.item()));
        }
        if (event instanceof ChartEvent.Abandoned abandoned) {
            Item.Anchor anchor = abandoned.item();
            return anchor.outlook().countsRules()
                    ? tr("The anchor {0} is abandoned: what it waits for never came.", spell(anchor.symbols()))
                    : tr(
                            "The anchor {0} cannot take {1}: no pair goes on so.",
                            spell(anchor.symbols()), Wording.quoted(words.get(anchor.end())));
        }
        return describeSearch(event);
    }

    private String frame(ChartEvent.Governed governed) {
        Government asked = governed.government();
        String grammaticalCase = LabelNames.of(PhraseLabels.ofRequirement(asked.grammaticalCase()));
        String rule = spell(governed.item().best().rule().orElseThrow(), isPlain);
        return asked.isBare()
                ? tr(
                        "By the frame {0}, {1} takes the {2} and no preposition.",
                        rule, source(governed.item()), grammaticalCase)
                : tr(
                        "By the frame {0}, {1} takes {2} and the {3}.",
                        rule, source(governed.item()), Wording.quoted(asked.preposition()), grammaticalCase);
    }

    /** Describes a match from the translation memory, which may differ from the input in numbers, capitals or markup. */
    public static String recall(SourcedRule rule, List<String> words) {
        SourcedRule pair = rule.restsOn().stream()
                .filter(each -> each.basis() == Basis.MEMORY)
                .findFirst()
                .orElse(rule);
        List<String> own = pair.rule().input().stream().map(Symbol::text).toList();
        String number = String.valueOf(rule.pairs().get(0));
        return lettersOf(own).equals(lettersOf(words))
                ? tr("Pair {0} has this very sentence, so its translation comes back as it stands.", number)
                : tr(
                        "Pair {0} has {1}, which differs only in numbers, signs or capitals, so its translation comes back.",
                        number, quote(own));
    }

    /** The sorted characters of the words, so that a comparison ignores word order and tokenisation. */
    private static List<Integer> lettersOf(List<String> words) {
        return String.join("", words).chars().sorted().boxed().toList();
    }

    private String describeSearch(ChartEvent event) {
        if (event instanceof ChartEvent.Packed packed) {
            return tr(
                    "Another rule also makes {0} {1}, {2}, but it does not beat {3}.",
                    source(packed.item()),
                    LabelNames.withArticle(packed.item().label()),
                    quote(Derivation.by(packed.item(), packed.loser()).forms()),
                    quote(Derivation.best(packed.item()).forms()));
        }
        if (event instanceof ChartEvent.Anchored anchored) {
            return anchor(anchored.item());
        }
        if (event instanceof ChartEvent.Discarded discarded) {
            return discarded
                            .item()
                            .explanation()
                            .filter(explanation -> !explanation.detail().isEmpty())
                            .isPresent()
                    ? tr("{0} needs no word of its own, as it shows in the form of another.", source(event.item()))
                    : tr(
                            "{0} may be skipped, because such a word is sometimes left out in translation.",
                            source(event.item()));
        }
        if (event instanceof ChartEvent.Pruned pruned) {
            return !(pruned.item() instanceof Item.Anchor)
                    ? tr(
                            "The cell for {0} is full: it keeps the best {1} {1|phrase|phrases} and drops {2}.",
                            source(pruned.item()), pruned.kept(), pruned.items().size())
                    : tr(
                            "The cell for {0} is full: it keeps the best {1} {1|anchor|anchors} and drops {2}.",
                            source(pruned.item()), pruned.kept(), pruned.items().size());
        }
        if (event instanceof ChartEvent.Finished finished) {
            return finish(finished);
        }
        return !isKnown.test(words.get(event.item().start()))
                ? tr("No rule knows {0}, so it stays as it is.", source(event.item()))
                : tr("The rules know {0} only in other company, so it stays as it is.", source(event.item()));
    }

    private String merge(Derivation derivation, String label) {
        Rule rule = derivation.way().rule().orElseThrow();
        String result = quote(derivation.forms());
        String phrase = LabelNames.withArticle(label);
        if (rule.kind() == RuleKind.DICTIONARY) {
            return tr("{0} becomes {1}, {2}.", spell(rule.input()), result, phrase);
        }
        if (rule.input().size() == 1 && rule.words().isEmpty()) {
            return tr("{0} can also stand as {1}.", result, phrase);
        }
        return tr("{0} matches a rule, which makes {1}: {2}.", spell(rule.input()), phrase, result);
    }

    private String anchor(Item.Anchor anchor) {
        Map<Symbol, Integer> next = anchor.outlook().continuations();
        int rules = next.values().stream().mapToInt(Integer::intValue).sum();
        List<String> named = next.entrySet().stream()
                .sorted(Map.Entry.<Symbol, Integer>comparingByValue().reversed())
                .limit(MOST_NAMED)
                .map(Map.Entry::getKey)
                .map(symbol -> symbol.slot() ? LabelNames.withArticle(symbol.text()) : Wording.quoted(symbol.text()))
                .toList();
        String awaited = Stream.concat(
                        named.stream(),
                        Stream.of(next.size() - named.size())
                                .filter(more -> more > 0)
                                .map(more -> tr("{0} {0|other|others}", more)))
                .collect(joining(" " + tr("or") + " "));
        if (!anchor.outlook().countsRules()) {
            return rules == 0
                    ? tr("{0} ends some pairs, so no longer rule begins with it.", spell(anchor.symbols()))
                    : tr("{0} is in the pairs, where it goes on with {1}.", spell(anchor.symbols()), awaited);
        }
        Item last = anchor.best().parts().get(1);
        return last instanceof Item.Discard
                ? tr("{0} skips {1} and still waits for {2}.", spell(anchor.symbols()), source(last), awaited)
                : tr("{0} begins {1} {1|rule|rules}: it waits for {2}.", spell(anchor.symbols()), rules, awaited);
    }

    private static String finish(ChartEvent.Finished finished) {
        List<Derivation> kept = finished.pieces().stream()
                .filter(piece -> !(piece.item() instanceof Item.Discard))
                .toList();
        if (kept.isEmpty()) {
            return tr("No word is left to translate.");
        }
        if (finished.item().explanation().isPresent()) {
            return tr("The translation comes from memory, and not from rules.");
        }
        if (finished.item().generated().isPresent()) {
            return kept.size() == 1
                    ? tr("Each word now has its form, and the translation is finished.")
                    : tr("The words of {0} {0|piece|pieces} now make one tree, which is the translation.", kept.size());
        }
        return !finished.partial() && kept.get(0).item() instanceof Item.Node node
                ? tr(
                        "{0} covers the whole sentence, so its words are the translation.",
                        Capitals.upperFirst(LabelNames.withArticle(node.label())))
                : tr(
                        "Nothing covers the whole sentence, so the translation is partial: {0} {0|piece|pieces} in the original order.",
                        kept.size());
    }

    private String source(Item item) {
        return quote(words.subList(item.start(), item.end()));
    }

    private String spell(List<Symbol> symbols) {
        return spell(symbols, isPlain);
    }

    private static String spell(List<Symbol> symbols, boolean isPlain) {
        boolean hasCodes = !isPlain && symbols.stream().anyMatch(Symbol::slot);
        return Wording.quoted(Wording.shortened(
                hasCodes ? " + " : " ",
                symbols.stream()
                        .map(symbol -> symbol.slot() ? slot(symbol.text(), isPlain) : symbol.text())
                        .toList()));
    }

    private static String slot(String label, boolean isPlain) {
        return isPlain ? "[" + LabelNames.brief(label) + "]" : label;
    }

    /** A rule as text, with its slots named in plain words. */
    public static String spell(Rule rule) {
        return spell(rule, true);
    }

    private static String spell(Rule rule, boolean isPlain) {
        return spell(rule.input(), isPlain) + " → "
                + (rule.isDiscard()
                        ? "(" + tr("left out") + ")"
                        : quote(rule.output().stream()
                                .map(leaf -> leaf instanceof Body.Slot slot
                                        ? rule.requiredCase(slot.index()).isEmpty()
                                                ? slot(slot.label(), isPlain)
                                                : slot(rule.requiredCase(slot.index()), true)
                                        : ((Body.Terminal) leaf).form())
                                .toList()));
    }

    public static String quote(List<String> forms) {
        return Wording.quoted(Wording.shortened(forms));
    }
}
