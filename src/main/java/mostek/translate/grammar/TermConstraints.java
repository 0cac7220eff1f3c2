package mostek.translate.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;
import mostek.rules.Rule;
import mostek.translate.model.Headwords;
import mostek.translate.model.ListedForm;
import mostek.translate.model.ScoreFeature;

/**
 * The words of one sentence that a person has given a translation of their own. Such a term says which word to use, and
 * no more. So a rule that translates the word just so stays in use, with all else that it knows.
 */
final class TermConstraints {
    private final SentenceContext context;
    private final Map<Integer, Rule> byPosition = new HashMap<>();

    TermConstraints(SentenceContext context) {
        this.context = context;
        for (RuleFit fit : context.userRules.fits) {
            if (fit.isTerm()
                    && Headwords.isContentWord(context.sentence.get(fit.words().get(0)))) {
                byPosition.put(fit.words().get(0), fit.review().rule());
            }
        }
    }

    boolean has(int position) {
        return byPosition.containsKey(position);
    }

    /** The offers without the options that translate a term otherwise. The others earn what the term's own rule would. */
    List<OptionGroup> obeying(List<OptionGroup> groups, SourceSpan span) {
        if (byPosition.isEmpty()) {
            return groups;
        }
        List<OptionGroup> passed = new ArrayList<>();
        for (OptionGroup group : groups) {
            List<Integer> terms = byPosition.keySet().stream()
                    .filter(at -> at >= span.start()
                            && at < span.end()
                            && group.slots().stream().noneMatch(slot -> at >= slot.start() && at < slot.end()))
                    .toList();
            List<TranslationOption> options = group.options().stream()
                    .filter(option -> terms.stream().allMatch(at -> obeys(option, at)))
                    .toList();
            options.forEach(option -> option.features()[ScoreFeature.PREFERRED.slot] += terms.size());
            if (!options.isEmpty()) {
                passed.add(new OptionGroup(options, group.anchor(), group.slots()));
            }
        }
        return passed;
    }

    /** A verb that is given in the perfective stands for both aspects, as in the dictionary. */
    private boolean obeys(TranslationOption option, int position) {
        Rule term = requireNonNull(byPosition.get(position));
        List<RuleWord> unit = option.output().words.stream()
                .filter(word -> word.origin() == position)
                .toList();
        if (WrittenRules.keepsItsWords(term)) {
            // The generator would decline a name that a pair gives.
            return false;
        }
        String wanted = String.join(" ", term.targetForms());
        String given = ListedForm.of(context.sentence.get(position), unit, context.model)
                .text();
        return wanted.equals(given)
                || unit.stream()
                        .map(RuleWord::word)
                        .filter(Word::isVerbal)
                        .anyMatch(verb -> wanted.equals(given.replace(
                                verb.lemma(), context.model.synthesis().inAspect(verb.lemma(), true))));
    }
}
