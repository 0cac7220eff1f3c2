package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Cuts;
import mostek.rules.Extractor;
import mostek.rules.SourcedRule;
import mostek.translate.model.Example;
import mostek.translate.model.Frame;
import mostek.translate.model.Lesson;
import mostek.translate.model.Match;
import mostek.translate.model.Memory;
import mostek.translate.model.Part;

/** The rules that the pairs teach. No table of them is kept: the same {@link Cuts} serve a sentence and a listing. */
final class PairRules implements RuleSource {

    @Override
    public void list(Stock stock, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        for (Lesson lesson : stock.lessons()) {
            if (lesson.standing() != Lesson.Standing.BAD
                    && (firstWord.test("") || hasWord(stock, lesson.pair(), firstWord))) {
                Set<List<Object>> seen = new HashSet<>();
                list(stock, lesson, firstWord, rule -> {
                    if (seen.add(List.of(rule.occurrence(), stock.reviews().rejects(rule)))) {
                        each.accept(rule);
                    }
                });
            }
        }
    }

    /** A frame begins with a lemma. */
    private static boolean hasWord(Stock stock, Pair pair, Predicate<String> wanted) {
        return pair.source().forms().stream().anyMatch(wanted)
                || stock.languages().source().sourceWords(pair.source()).stream()
                        .anyMatch(word -> wanted.test(word.token().lemma()));
    }

    private static void list(Stock stock, Lesson lesson, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        Pair pair = lesson.pair();
        for (Alignment links : lesson.alignments()) {
            if (!links.isEmpty()) {
                Cuts written = Cuts.of(pair, links);
                written.makeup().minimal().forEach(each);
                written.forEachPhrase(firstWord, each);
                Example example = Example.of(pair, links, stock.languages());
                example.cuts.forEachRule(firstWord, each);
                Frame.rulesOf(example, stock.languages().target()).forEach(each);
            }
            if (links.hasPossibleLinks()) {
                // The paper's algorithm takes the sure links alone.
                Extractor.extract(pair, links.sureOnly()).forEach(rule -> each.accept(rule.in(pair.id())));
            }
        }
        each.accept(Memory.Entry.of(lesson).rule());
        if (lesson.whole().isPresent()) {
            // A near match rests on the pair without its added words.
            each.accept(Memory.Entry.of(new Lesson(pair, lesson.alignments(), lesson.standing()))
                    .rule());
        }
    }

    @Override
    public List<Offer> offers(Setting setting, Site site) {
        if (site.anchors().isEmpty()
                || (site.isWord() && setting.sentence.get(site.start()).isLiteral())) {
            return List.of();
        }
        PairScores scores = new PairScores(setting);
        List<Offer> offers = new ArrayList<>();
        for (Match anchor : site.anchors()) {
            boolean isPhrase = site.isWord() || site.isPhrase();
            if (isWorthDrawing(setting, anchor) && (isPhrase || setting.uses(Part.WORD_GROUPS))) {
                offers.add(new Offer(scores.optionsFor(anchor, isPhrase), anchor, anchor.slotStretches()));
            }
            if (site.isWord()) {
                offers.add(Offer.of(List.of(DiscardScores.of(setting, anchor))));
            }
        }
        return offers;
    }

    /** A run needs a word that is no feature, and each slot a head among the run's own words. */
    private static boolean isWorthDrawing(Setting setting, Match run) {
        BitSet own = new BitSet();
        boolean content = run.symbols.size() == 1;
        if (!content && (dangles(setting, run, 0) || dangles(setting, run, run.symbols.size() - 1))) {
            return false;
        }
        for (int at = 0; at < run.symbols.size(); at++) {
            int word = run.stretches.get(at).start();
            if (!run.symbols.get(at).slot()) {
                if (Uses.isGenerated(setting.sentence.get(word))) {
                    return false;
                }
                own.set(word);
                content |= !setting.sentence.get(word).isFeature()
                        && !setting.sentence.get(word).is("case")
                        && !setting.sentence.get(word).is("punct");
            }
        }
        for (Match.Stretch slot : run.slotStretches()) {
            int head = SourceWord.headOf(setting.sentence, slot.start(), slot.end());
            content &= head >= 0
                    && setting.sentence.get(head).head() >= 0
                    && own.get(setting.sentence.get(head).head());
        }
        return content;
    }

    /** An article or a prefix at the edge of a run says nothing about it unless its own word is there too. */
    private static boolean dangles(Setting setting, Match run, int symbol) {
        SourceWord word = setting.sentence.get(run.stretches.get(symbol).start());
        return !run.symbols.get(symbol).slot()
                && word.isFeature()
                && word.head() >= 0
                && (word.head() < run.start || word.head() >= run.end);
    }
}
