package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.language.Language;
import mostek.rules.Cuts;
import mostek.rules.Extractor;
import mostek.rules.SourcedRule;
import mostek.translate.model.Example;
import mostek.translate.model.Lesson;
import mostek.translate.model.Match;
import mostek.translate.model.Memory;

/** The rules that the pairs teach. No table of them is kept: the same {@link Cuts} serve a sentence and a listing. */
final class PairRules implements RuleSource {

    @Override
    public void list(Stock stock, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        for (Lesson lesson : stock.lessons()) {
            if (lesson.standing() != Lesson.Standing.BAD
                    && (firstWord.test("")
                            || lesson.pair().source().forms().stream().anyMatch(firstWord))) {
                Set<List<Object>> seen = new HashSet<>();
                list(stock, lesson, firstWord, rule -> {
                    if (seen.add(List.of(rule.occurrence(), stock.reviews().rejects(rule)))) {
                        each.accept(rule);
                    }
                });
            }
        }
    }

    private static void list(Stock stock, Lesson lesson, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        Pair pair = lesson.pair();
        for (Alignment links : lesson.alignments()) {
            if (!links.isEmpty()) {
                Cuts written = Cuts.of(pair, links);
                written.makeup().minimal().forEach(each);
                written.forEachPhrase(firstWord, each);
                Language source = stock.languages().source();
                Example.cutsOf(pair, source.ordered(source.sourceWords(pair.source())), links)
                        .forEachRule(firstWord, each);
            }
            if (links.hasPossibleLinks()) {
                // The paper's algorithm takes the sure links alone.
                Extractor.extract(pair, links.sureOnly()).forEach(rule -> each.accept(rule.in(pair.id())));
            }
        }
        each.accept(Memory.Entry.of(lesson).rule());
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
            offers.add(new Offer(scores.optionsFor(anchor), anchor, anchor.slotStretches()));
            if (site.isWord()) {
                offers.add(Offer.of(List.of(scores.discards.optionFor(anchor))));
            }
        }
        return offers;
    }
}
