package mostek.translate.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;
import mostek.rules.Rule;
import mostek.translate.model.CitationForm;
import mostek.translate.model.Headwords;
import mostek.translate.model.ScoreFeature;

/**
 * Enforces the users' single-word terms in one sentence. A term only says which word to use, so any rule that already
 * uses that word stays available, with its traits and scores.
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

    /** Removes the options that contradict a term in the span. The others get the bonus of a preferred rule for each term. */
    List<OptionGroup> obeying(List<OptionGroup> groups, ChartSpan span) {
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
            options.forEach(option -> option.features()[ScoreFeature.PREFERRED.index] += terms.size());
            if (!options.isEmpty()) {
                passed.add(new OptionGroup(options, group.anchor(), group.slots()));
            }
        }
        return passed;
    }

    /** Whether the option translates the word as its term does. A perfective verb in a term stands for both aspects. */
    private boolean obeys(TranslationOption option, int position) {
        Rule term = requireNonNull(byPosition.get(position));
        List<RuleWord> unit = option.output().words.stream()
                .filter(word -> word.origin() == position)
                .toList();
        if (WrittenRules.keepsItsWords(term)) {
            // The term says not to translate the word, and the generator would decline a name that comes from a pair.
            return false;
        }
        String wanted = String.join(" ", term.targetForms());
        String given = CitationForm.of(context.sentence.get(position), unit, context.model)
                .text();
        return wanted.equals(given)
                || unit.stream()
                        .map(RuleWord::word)
                        .filter(Word::isVerbal)
                        .anyMatch(verb -> wanted.equals(given.replace(
                                verb.lemma(), context.model.synthesis().inAspect(verb.lemma(), true))));
    }
}
