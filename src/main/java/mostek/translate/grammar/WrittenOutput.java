package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.Dictionary;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.translate.model.Frame;

/**
 * Builds the target side for one match of a user's rule or an idiom. Words in citation form are a term, of which only
 * the head inflects. A phrase in any other form is kept verbatim where the source has the rule's exact forms.
 */
final class WrittenOutput {
    private final SentenceContext context;
    private final List<SourceWord> sentence;
    private final RuleFit fit;
    private final Rule rule;
    /** The source word that the rule's words translate. */
    private final int main;

    private final List<Word> words;

    WrittenOutput(SentenceContext context, RuleFit fit) {
        this.context = context;
        this.fit = fit;
        sentence = context.sentence;
        rule = fit.review().rule();
        BitSet own = fit.own();
        main = own.stream()
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(
                                at -> sentence.get(at).isFeature())
                        .thenComparing(at -> sentence.get(at).head() >= 0
                                && own.get(sentence.get(at).head()))
                        .thenComparing(at -> !sentence.get(at).carriesMeaning()))
                .orElseThrow();
        List<String> forms = rule.targetForms();
        Synthesis synthesis = context.model.synthesis();
        words = WrittenRules.keepsItsWords(rule) || forms.isEmpty()
                ? forms.stream().map(form -> synthesis.fixed(form, "PROPN")).toList()
                : ListedWords.read(
                        withoutOpeningCapital(withoutListedPreposition(forms)),
                        sentence.get(main).token().tag(),
                        synthesis);
    }

    /** Strips a final preposition that a dictionary frame adds anyway, as in "folgen → postępować zgodnie z". */
    private List<String> withoutListedPreposition(List<String> forms) {
        return (fit.isTerm() ? context.senses.of(main).stream() : Stream.<Dictionary.Entry>empty())
                .flatMap(sense -> sense.frames().values().stream())
                .map(Government::words)
                .filter(tail -> !tail.isEmpty()
                        && tail.size() < forms.size()
                        && forms.subList(forms.size() - tail.size(), forms.size())
                                .equals(tail))
                .findFirst()
                .map(tail -> forms.subList(0, forms.size() - tail.size()))
                .orElse(forms);
    }

    /**
     * Lower-cases the first word if it is capitalised only because it began a sentence, in the rule's pair or as the
     * user typed it.
     */
    private List<String> withoutOpeningCapital(List<String> forms) {
        SourceWord word = sentence.get(main);
        boolean opening = !forms.isEmpty()
                && !word.morph().has(MorphFeatures.Flag.LABEL)
                && (!fit.review().written() || word.morph().headsClause())
                && !Capitals.startsUpper(rule.words().get(0).lemma());
        return opening
                ? Stream.concat(
                                Stream.of(Capitals.lowerFirst(forms.get(0))),
                                forms.stream().skip(1))
                        .toList()
                : forms;
    }

    TargetSide output() {
        TargetSide output = new TargetSide();
        List<RuleWord> made = words.isEmpty() ? List.of() : withTraits();
        List<Body> leaves = rule.output();
        int next = 0;
        for (Body leaf : leaves) {
            if (leaf instanceof Body.Slot slot) {
                BitSet filler = fit.slots().get(slot.index());
                addRequirement(output, filler, PhraseLabels.abbreviated(rule.requiredCase(slot.index())));
                output.addSlot(fit.fillers().indexOf(RuleFit.spanOf(filler)));
            } else if (next < made.size()) {
                output.add(made.get(next++));
            }
        }
        int last = fit.own().length() - 1;
        if (sentence.get(last).is("case") && !fit.all().get(sentence.get(last).head())) {
            BitSet noun = new BitSet();
            noun.set(sentence.get(last).head());
            addRequirement(
                    output,
                    noun,
                    fit.slots().isEmpty()
                            ? PhraseLabels.abbreviated(fit.listed().requiredCase(0))
                            : "");
        }
        return output;
    }

    private List<RuleWord> withTraits() {
        SourceWord source = sentence.get(main);
        int head = context.grammar.headOf(words, source.token().tag());
        Word word = words.get(head);
        boolean listedForm = !word.inflects
                || (word.isVerb()
                        ? word.reading.kind().equals("inf")
                        : word.possible.meets(Inflection.of("nom"))
                                && !source.morph().headsClause());
        boolean verbatim = fit.review().written()
                && !listedForm
                && !fit.builtIn()
                && ((fit.asWritten() && rule.input().size() > 1) || (word.isNoun() && words.size() > 1));
        verbatim |= context.userRules.expressionOf(fit).isPresent()
                && !word.isVerb()
                && (!listedForm || words.get(0).isPreposition());
        List<RuleWord> made = verbatim
                ? new ArrayList<>(words.stream()
                        .map(each -> new RuleWord(each, main, RuleWord.VERBATIM))
                        .toList())
                : context.ruleWordsOf(words, main);
        boolean negatedHere = fit.own().stream().anyMatch(at -> sentence.get(at).is("advmod:neg"));
        boolean negatedThere = words.stream().anyMatch(each -> each.role == Word.Role.NEGATION);
        int traits = made.get(head).traits();
        if (negatedHere) {
            traits = negatedThere ? traits & ~RuleWord.OPPOSITE : traits | RuleWord.OPPOSITE;
        }
        boolean listedSource = rule.input().stream()
                .anyMatch(
                        symbol -> symbol.text().equalsIgnoreCase(source.token().key())
                                || symbol.text().equalsIgnoreCase(source.form()));
        traits &= listedSource ? -1 : ~RuleWord.OWN_NUMBER;
        traits |= fit.asWritten()
                        && word.isVerbal()
                        && (!listedForm || source.morph().mode() == MorphFeatures.Mode.INFINITIVE)
                ? RuleWord.SAME_USE
                : 0;
        traits |= context.userRules
                .expressionOf(fit)
                .map(DictionaryRules::traitsOf)
                .orElseGet(() -> rule.input().size() == 1 ? context.senses.traitsFor(main, word) : 0);
        made.set(head, new RuleWord(word, main, traits));
        made.replaceAll(each -> fit.builtIn() ? each : each.with(RuleWord.PRESCRIBED));
        return made;
    }

    /** Adds a filler's case requirement: the {@code stated} case, or else that of the preposition just before the slot. */
    private void addRequirement(TargetSide output, BitSet filler, String stated) {
        int head = RuleFit.headOf(sentence, filler);
        int own = SourceWord.dependent(sentence, head, "case");
        boolean takesOwn = own >= 0 && fit.own().get(own);
        int count = output.words.size();
        int start = count > 0
                        && output.size() > 0
                        && output.slotAt(output.size() - 1) < 0
                        && output.words.get(count - 1).word().isPreposition()
                ? count - 1
                : count;
        start = takesOwn && main == own ? 0 : start;
        List<Word> preposition =
                output.words.subList(start, count).stream().map(RuleWord::word).toList();
        for (int at = start; at < count; at++) {
            // If the rule has no source preposition, the generator produces this one from the requirement.
            output.words.set(
                    at,
                    takesOwn
                            ? new RuleWord(output.words.get(at).word(), own, RuleWord.PRESCRIBED)
                            : output.words.get(at).with(RuleWord.GRAMMATICAL));
        }
        String sourceCase =
                own >= 0 ? sentence.get(own).morph().role() : sentence.get(head).is("obj") ? "acc" : "";
        String grammaticalCase = !stated.isEmpty()
                ? stated
                : !preposition.isEmpty() ? context.grammar.caseAfter(preposition, sourceCase) : takesOwn ? "acc" : "";
        if (!grammaticalCase.isEmpty()) {
            output.requirements.add(
                    new CaseRequirement(head, new Government(Frame.textOf(preposition), grammaticalCase)));
        }
    }
}
