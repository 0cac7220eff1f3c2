package mostek.translate.chart;

import java.util.List;
import java.util.Map;
import mostek.corpus.Wording;
import mostek.language.Capitals;
import mostek.language.LabelNames;
import mostek.rules.Rule;
import mostek.rules.RuleIndex;
import mostek.rules.RuleKind;
import mostek.rules.Symbol;

/** Says in one plain sentence what a step did. */
public final class Narrator {
    private static final int MOST_NAMED = 3;

    private final List<InputWord> words;
    private final RuleIndex index;

    Narrator(List<InputWord> words, RuleIndex index) {
        this.words = words;
        this.index = index;
    }

    public String describe(ChartEvent event) {
        if (event instanceof ChartEvent.Merged merged) {
            return merge(Derivation.best(merged.item()), merged.item().label());
        }
        if (event instanceof ChartEvent.Packed packed) {
            return "Another rule also makes " + source(packed.item()) + " "
                    + LabelNames.withArticle(packed.item().label()) + ", "
                    + quote(Derivation.by(packed.item(), packed.loser()).forms()) + ", but it does not beat "
                    + quote(Derivation.best(packed.item()).forms()) + ".";
        }
        if (event instanceof ChartEvent.Anchored anchored) {
            return anchor(anchored.item());
        }
        if (event instanceof ChartEvent.Discarded) {
            return source(event.item()) + " may be skipped, because some pair leaves it out in translation.";
        }
        if (event instanceof ChartEvent.Pruned pruned) {
            String kind = pruned.item() instanceof Item.Node ? "phrase" : "anchor";
            return "The cell for " + source(pruned.item()) + " is full: it keeps the best "
                    + Wording.count(pruned.kept(), kind) + " and drops "
                    + pruned.items().size() + ".";
        }
        if (event instanceof ChartEvent.Finished finished) {
            return finish(finished);
        }
        return words.get(event.item().start()).spellings().isEmpty()
                ? "No rule knows " + source(event.item()) + ", so it stays as it is."
                : "The rules know " + source(event.item()) + " only in other company, so it stays as it is.";
    }

    private String merge(Derivation derivation, String label) {
        Rule rule = derivation.way().rule().orElseThrow();
        String result = quote(derivation.forms());
        String phrase = LabelNames.withArticle(label);
        if (rule.kind() == RuleKind.DICTIONARY) {
            return spell(rule.input()) + " becomes " + result + ", " + phrase + ".";
        }
        if (rule.input().size() == 1 && rule.words().isEmpty()) {
            return result + " can also stand as " + phrase + ".";
        }
        return spell(rule.input()) + " matches a rule, which makes " + phrase + ": " + result + ".";
    }

    private String anchor(Item.Anchor anchor) {
        Map<Symbol, Integer> next = index.continuations(anchor.symbols());
        int rules = next.values().stream().mapToInt(Integer::intValue).sum();
        List<String> named = next.entrySet().stream()
                .sorted(Map.Entry.<Symbol, Integer>comparingByValue().reversed())
                .limit(MOST_NAMED)
                .map(Map.Entry::getKey)
                .map(symbol -> symbol.slot() ? LabelNames.withArticle(symbol.text()) : Wording.quoted(symbol.text()))
                .toList();
        String awaited = String.join(" or ", named)
                + (next.size() > named.size() ? " or " + Wording.count(next.size() - named.size(), "other") : "");
        Item last = anchor.best().parts().get(1);
        return last instanceof Item.Discard
                ? spell(anchor.symbols()) + " skips " + source(last) + " and still waits for " + awaited + "."
                : spell(anchor.symbols()) + " begins " + Wording.count(rules, "rule") + ": it waits for " + awaited
                        + ".";
    }

    private static String finish(ChartEvent.Finished finished) {
        List<Derivation> kept = finished.pieces().stream()
                .filter(piece -> !(piece.item() instanceof Item.Discard))
                .toList();
        if (kept.isEmpty()) {
            return "No word is left to translate.";
        }
        return !finished.partial() && kept.get(0).item() instanceof Item.Node node
                ? Capitals.upperFirst(LabelNames.withArticle(node.label()))
                        + " covers the whole sentence, so its words are the translation."
                : "Nothing covers the whole sentence, so the translation is partial: "
                        + Wording.count(kept.size(), "piece") + " in the original order.";
    }

    private String source(Item item) {
        return quote(words.subList(item.start(), item.end()).stream()
                .map(InputWord::typed)
                .toList());
    }

    private static String spell(List<Symbol> symbols) {
        boolean onlyWords = symbols.stream().noneMatch(Symbol::slot);
        return Wording.quoted(String.join(
                onlyWords ? " " : " + ",
                Wording.shortened(symbols.stream().map(Symbol::text).toList())));
    }

    private static String quote(List<String> forms) {
        return Wording.quoted(String.join(" ", Wording.shortened(forms)));
    }
}
