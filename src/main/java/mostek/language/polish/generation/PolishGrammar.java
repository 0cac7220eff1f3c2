package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.language.NumberWords;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.generation.TargetTree;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;

/** The Polish grammar for generating sentences. {@link #generate} lists the generator's passes in their order. */
public final class PolishGrammar implements TargetGrammar {
    private final Synthesis synthesis;
    private final Lexicon lexicon;
    private final NumberWords numbers;
    private final MultiwordUnits units;
    private final ClauseConstraints constraints;

    public PolishGrammar(Synthesis synthesis, Lexicon lexicon, NumberWords numbers) {
        this.synthesis = synthesis;
        this.lexicon = lexicon;
        this.numbers = numbers;
        units = new MultiwordUnits(synthesis);
        constraints = new ClauseConstraints(lexicon);
    }

    /** Runs the passes. Verbs come before cases, since a verb's form and negation decide the case of its object. */
    @Override
    public void generate(TargetTree tree) {
        GenerationState sentence = new GenerationState(tree, lexicon);
        Nouns.chooseNumberAndGender(sentence);
        Participles.makeFromVerbs(sentence);
        Conjunctions.fitToClauses(sentence);
        VerbForms.choose(sentence);
        DirectedVerbs.obey(sentence);
        Particles.placeReflexive(sentence);
        Particles.placeNegation(sentence);
        Pronouns.addOvertSubjects(sentence);
        Pronouns.choosePossessives(sentence);
        Cases.assign(sentence);
        Dates.inflect(sentence, numbers);
        Adjectives.grade(sentence);
        Adjectives.agree(sentence);
        Nouns.dropRepeated(sentence);
        Conjunctions.open(sentence);
        Commas.place(sentence);
        Pronouns.placeShortForms(sentence);
        tree.keepRuleForms();
        InterfaceLabels.capitalise(sentence);
    }

    @Override
    public int[] hostPositions(Word[] words) {
        return GrammaticalWords.hostPositions(words, lexicon);
    }

    @Override
    public int traitOf(Word grammatical) {
        return GrammaticalWords.traitOf(grammatical);
    }

    @Override
    public int headOf(List<Word> unit, String sourceTag) {
        return MultiwordUnits.headOf(unit, sourceTag);
    }

    @Override
    public String relationInUnit(List<Word> unit, int word, int head) {
        return MultiwordUnits.relationOf(unit, word, head);
    }

    @Override
    public List<Word> asAttribute(List<Word> unit, Word noun, String number) {
        return units.asAttribute(unit, noun, number);
    }

    @Override
    public String listedVerb(String infinitive, int traits) {
        return ((traits & RuleWord.OPPOSITE) == 0 ? "" : "nie ")
                + infinitive
                + ((traits & RuleWord.REFLEXIVE) == 0 ? "" : " się");
    }

    @Override
    public List<String> usualForms(List<Word> term, String sourceTag) {
        return units.usualForms(term, sourceTag);
    }

    @Override
    public Optional<List<Word>> asTerm(List<Word> unit, String number) {
        return units.asTerm(unit, number);
    }

    @Override
    public Optional<Supplier<String>> violationOf(
            List<Word> unit, String relation, MorphFeatures own, MorphFeatures clause) {
        return constraints.violationOf(unit, relation, own, clause);
    }

    @Override
    public Optional<Word> pronounFor(MorphFeatures features) {
        return Pronouns.lemmaFor(features)
                .map(lemma -> lemma.equals("który") ? synthesis.listed(lemma, "DET") : synthesis.fixed(lemma, "PRON"));
    }

    @Override
    public String caseAfter(List<Word> preposition, String sourceCase) {
        return Governments.usualCase(preposition.get(preposition.size() - 1), sourceCase);
    }

    @Override
    public List<Government> usualPrepositions() {
        return lexicon.list("offered-prepositions").stream()
                .sorted()
                .map(entry -> Government.parse(entry.replace('-', ' ')))
                .toList();
    }

    @Override
    public boolean canGovern(List<Word> preposition, String grammaticalCase) {
        return preposition.isEmpty()
                ? matches(grammaticalCase, "gen|dat|acc|ins")
                : Governments.canTake(preposition.get(preposition.size() - 1), grammaticalCase);
    }

    @Override
    public List<Government> governmentOf(String lemma) {
        return Governments.listed(lexicon, synthesis, lemma, "");
    }

    @Override
    public boolean isInGroup(String lemma, String group) {
        return lexicon.list(group).contains(lemma);
    }

    @Override
    public void observe(MorphFeatures clause, Word[] sentence, int verb, int traits, StyleCounts counts) {
        HouseStyle.observe(clause, sentence, verb, traits, counts);
    }

    @Override
    public List<String> demonstrativeAfter(Government government) {
        String form = switch (government.grammaticalCase()) {
            case "gen" -> "tego";
            case "dat" -> "temu";
            case "ins", "loc" -> "tym";
            default -> "to";
        };
        return Stream.concat(government.words().stream(), Stream.of(form)).toList();
    }
}
