package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mostek.corpus.PhraseLabels;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.NounGroups;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;
import org.jspecify.annotations.Nullable;

/** The rules that people wrote or prefer. They fit any form of their words, and skip light words such as articles. */
final class WrittenRules implements RuleSource {
    private static final int MOST_SLOTS = 3;

    @Override
    public void list(Stock stock, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        stock.reviews().all().stream()
                .filter(Likings::wins)
                .forEach(review -> each.accept(SourcedRule.of(review.rule(), Basis.OWN)));
    }

    /** Those with no word apply only to a phrase. */
    @Override
    public List<Offer> offers(Setting setting, Site site) {
        List<Offer> offers = new ArrayList<>();
        setting.likings.fitting().forEach((sense, review) -> {
            if (Likings.wins(review)
                    && !sense.output().isEmpty()
                    && !sense.output().contains(Symbol.word(Rule.GAP))
                    && review.rule().slotPositions().length <= MOST_SLOTS
                    && (!sense.inputWords().isEmpty()
                            || (site.isPhrase() && sense.input().size() > 1))) {
                spread(
                        setting,
                        sense.input(),
                        new Match.Stretch(site.start(), site.end()),
                        List.of(),
                        stretches -> offers.add(offer(setting, review, stretches)));
            }
        });
        return offers;
    }

    /** Finds a stretch for each of the remaining symbols. */
    private static void spread(
            Setting setting,
            List<Symbol> input,
            Match.Stretch left,
            List<Match.Stretch> before,
            Consumer<List<Match.Stretch>> found) {
        int start = left.start();
        if (before.size() == input.size() || start == left.end()) {
            if (before.size() == input.size() && start == left.end()) {
                found.accept(before);
            }
            return;
        }
        Symbol symbol = input.get(before.size());
        SourceWord word = setting.sentence.get(start);
        int last = symbol.slot() ? left.end() : setting.likings.isFormOf(symbol.text(), word) ? start + 1 : start;
        for (int next = start + 1; next <= last; next++) {
            spread(
                    setting,
                    input,
                    new Match.Stretch(next, left.end()),
                    Match.plus(before, new Match.Stretch(start, next)),
                    found);
        }
        if (last == start
                && !before.isEmpty()
                && !input.get(before.size() - 1).slot()
                && word.light()
                && setting.allows(() -> SourcedRule.of(Rule.discard(word.token().form()), Basis.DISCARD))) {
            spread(setting, input, new Match.Stretch(start + 1, left.end()), before, found);
        }
    }

    private static Offer offer(Setting setting, Review review, List<Match.Stretch> stretches) {
        Rule rule = review.rule();
        List<SourceWord> sentence = setting.sentence;
        List<Symbol> input = new ArrayList<>();
        int head = -1;
        boolean sameForms = true;
        for (int i = 0; i < stretches.size(); i++) {
            Symbol symbol = rule.input().get(i);
            int at = stretches.get(i).start();
            sentence.subList(i == 0 ? at : stretches.get(i - 1).end(), at)
                    .forEach(skipped -> input.add(Symbol.word(skipped.token().form())));
            input.add(
                    symbol.slot()
                            ? Symbol.slot(PhraseLabels.labelOf(symbol.text()))
                            : Symbol.word(sentence.get(at).token().form()));
            head = !symbol.slot() && (head < 0 || sentence.get(head).head() == at) ? at : head;
            sameForms &= symbol.slot()
                    || symbol.text().equalsIgnoreCase(sentence.get(at).form());
        }
        List<Match.Stretch> slots =
                IntStream.of(rule.slotPositions()).mapToObj(stretches::get).toList();
        List<String> given = rule.words().stream().map(Body.Terminal::form).toList();
        Word[] own = keepsItsWords(rule)
                ? given.stream()
                        .map(form -> setting.model.synthesis().fixed(form, "PROPN"))
                        .toArray(Word[]::new)
                : setting.wordsOf(
                        given,
                        head < 0 || !slots.isEmpty()
                                ? ""
                                : sentence.get(head).token().tag());
        // A phrase that someone wrote is meant as it stands, and a single word or a term as a dictionary gives it.
        boolean verbatim = keepsItsWords(rule)
                || (sameForms
                        && (!slots.isEmpty()
                                || (review.written()
                                        && input.size() > 1
                                        && !isTerm(
                                                sentence.subList(
                                                        stretches.get(0).start(),
                                                        stretches
                                                                .get(stretches.size() - 1)
                                                                .end()),
                                                own))));
        Iterator<Word> forms = List.of(verbatim || own.length == 0 ? own : setting.inflected(own, sentence.get(head)))
                .iterator();
        List<Body> output = rule.output();
        @Nullable Word[] words = new Word[output.size()];
        int[] origins = new int[words.length];
        for (int i = 0; i < words.length; i++) {
            words[i] = output.get(i) instanceof Body.Slot ? null : forms.next();
            origins[i] = output.get(i) instanceof Body.Slot slot ? slot.index() : head;
        }
        Option option = new Option(
                input,
                PhraseLabels.labelOf(rule.root()),
                words,
                origins,
                new float[Feature.COUNT],
                Grounds.of(Basis.OWN, () -> SourcedRule.of(rule, Basis.OWN)));
        option.features()[Feature.RARE.slot] = 1;
        option.features()[Feature.WORD_RULE.slot] = verbatim ? 0 : -3;
        Likings.credit(option, review);
        return new Offer(List.of(option), null, slots);
    }

    /** As for a term that is not to be translated. */
    static boolean keepsItsWords(Rule rule) {
        return rule.input().stream()
                .map(Symbol::text)
                .toList()
                .equals(rule.words().stream().map(Body.Terminal::form).toList());
    }

    /** A noun with its attributes, in the form that a glossary has. */
    private static boolean isTerm(List<SourceWord> source, Word[] target) {
        return matches(source.get(0).token().tag(), "ADJ|NOUN|PROPN")
                && source.stream()
                        .noneMatch(
                                word -> word.cue().headsClause() || word.cue().has(Cue.Sign.LABEL))
                && NounGroups.startingAt(target, 0)
                        .filter(group -> group.noun() >= 0
                                && IntStream.range(0, group.end())
                                        .allMatch(at -> target[at].possible.meets(Inflection.of("nom"))))
                        .isPresent();
    }
}
