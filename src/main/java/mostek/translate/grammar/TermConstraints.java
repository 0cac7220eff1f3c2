package mostek.translate.grammar;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.translate.model.Feature;
import mostek.translate.model.Headwords;
import mostek.translate.model.ListedForm;

/**
 * The words of one sentence that a person has given a translation of their own. Such a term says which word to use, and
 * no more. So a rule that translates the word just so stays in use, with all else that it knows.
 */
final class TermConstraints {
    private final Setting setting;
    private final Map<Integer, Rule> byPosition = new HashMap<>();

    TermConstraints(Setting setting) {
        this.setting = setting;
        for (RuleFit fit : setting.userRules.fits) {
            if (fit.isTerm()
                    && Headwords.isContentWord(setting.sentence.get(fit.words().get(0)))) {
                byPosition.put(fit.words().get(0), fit.review().rule());
            }
        }
    }

    boolean has(int position) {
        return byPosition.containsKey(position);
    }

    /** The offers without the options that translate a term otherwise. The others earn what the term's own rule would. */
    List<Offer> obeying(List<Offer> offers, Site site) {
        if (byPosition.isEmpty()) {
            return offers;
        }
        List<Offer> passed = new ArrayList<>();
        for (Offer offer : offers) {
            List<Integer> terms = byPosition.keySet().stream()
                    .filter(at -> at >= site.start()
                            && at < site.end()
                            && offer.slots().stream().noneMatch(slot -> at >= slot.start() && at < slot.end()))
                    .toList();
            List<Option> options = offer.options().stream()
                    .filter(option -> terms.stream().allMatch(at -> obeys(option, at)))
                    .toList();
            options.forEach(option -> option.features()[Feature.PREFERRED.slot] += terms.size());
            if (!options.isEmpty()) {
                passed.add(new Offer(options, offer.anchor(), offer.slots()));
            }
        }
        return passed;
    }

    /** A verb that is given in the perfective stands for both aspects, as in the dictionary. */
    private boolean obeys(Option option, int position) {
        Rule term = requireNonNull(byPosition.get(position));
        List<RuleWord> unit = option.output().words.stream()
                .filter(word -> word.origin() == position)
                .toList();
        if (WrittenRules.keepsItsWords(term)) {
            // The generator would decline a name that a pair gives.
            return false;
        }
        String wanted = term.words().stream().map(Body.Terminal::form).collect(joining(" "));
        String given = ListedForm.of(setting.sentence.get(position), unit, setting.model)
                .text();
        return wanted.equals(given)
                || unit.stream()
                        .map(RuleWord::word)
                        .filter(Word::isVerbal)
                        .anyMatch(verb -> wanted.equals(given.replace(
                                verb.lemma(), setting.model.synthesis().inAspect(verb.lemma(), true))));
    }
}
