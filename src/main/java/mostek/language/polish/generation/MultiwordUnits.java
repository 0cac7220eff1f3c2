package mostek.language.polish.generation;

import static java.util.stream.Collectors.joining;
import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.generation.TargetNode;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;

/** The inner structure of a unit: the words that together translate one source word, such as "okno dialogowe". */
final class MultiwordUnits {
    private final Synthesis synthesis;

    MultiwordUnits(Synthesis synthesis) {
        this.synthesis = synthesis;
    }

    static int headOf(List<Word> unit, String sourceTag) {
        if (unit.size() == 1 || matches(sourceTag, "ADP|SCONJ")) {
            return unit.size() - 1;
        }
        List<Predicate<Word>> likeliestFirst = switch (sourceTag) {
            case "VERB", "AUX" -> List.of(Word::isVerb, Word::isVerbal, Word::isNoun, Word::isModifier);
            case "ADJ", "DET", "ADV" -> List.of(word -> word.isModifier() || word.isNoun() || word.isVerb());
            default -> List.of(word -> word.isNoun() || word.isVerb(), Word::isModifier);
        };
        for (Predicate<Word> test : likeliestFirst) {
            for (int at = 0; at < unit.size(); at++) {
                if (test.test(unit.get(at))) {
                    return at;
                }
            }
        }
        return unit.get(0).isPreposition() ? unit.size() - 1 : 0;
    }

    /** Returns a word's relation to its unit's head: "amod" if it agrees, "obj" as in "zmienić nazwę", "pred", or else fixed. */
    static String relationOf(List<Word> unit, int at, int head) {
        Word word = unit.get(at);
        Word above = unit.get(head);
        if (above.isVerbal() && !above.isNoun()) {
            boolean plain = at == head + 1
                    && word.inflects
                    && (at + 1 == unit.size() || !unit.get(at + 1).isModifier());
            if (above.role == Word.Role.COPULA) {
                return word.isModifier()
                                && at + 1 == unit.size()
                                && !unit.get(at - 1).isPreposition()
                        ? "pred"
                        : TargetNode.FIXED;
            }
            return plain && word.isNoun() && word.possible.meets(Inflection.of("acc")) ? "obj" : TargetNode.FIXED;
        }
        if (!above.isNoun() || !word.isModifier() || !(agree(word, above) || isAnimalObject(word, above))) {
            return TargetNode.FIXED;
        }
        for (int between = Math.min(at, head) + 1; between < Math.max(at, head); between++) {
            if (unit.get(between).isNoun() || unit.get(between).isPreposition()) {
                return TargetNode.FIXED;
            }
        }
        boolean ofNextNoun = at > head
                && at + 1 < unit.size()
                && unit.get(at + 1).isNoun()
                && unit.get(at + 1).inflects
                && agree(word, unit.get(at + 1));
        return ofNextNoun ? TargetNode.FIXED : "amod";
    }

    private static boolean agree(Word modifier, Word noun) {
        return modifier.possible.meets(noun.possible);
    }

    private static boolean isAnimalObject(Word modifier, Word noun) {
        return modifier.form.endsWith("ego") && noun.possible.meets(Inflection.of("acc", "sing", "masc"));
    }

    List<Word> asAttribute(List<Word> unit, Word noun, String number) {
        Word first = unit.get(0);
        if (unit.size() == 1 && first.isModifier()) {
            return List.of(agreeing(first, noun));
        }
        if (first.isVerb()
                && synthesis
                        .form(first.lemma(), "gerund", Inflection.of("sing", "nom"), "", "")
                        .isPresent()) {
            return asAttribute(
                    Stream.concat(
                                    synthesis
                                            .form(first.lemma(), "gerund", Inflection.of("sing", "nom"), "", "")
                                            .stream(),
                                    unit.stream().skip(1))
                            .toList(),
                    noun,
                    "sing");
        }
        if (number.equals("plur") && first.isNoun() && first.inflection().meets(Inflection.of("gen", "plur"))) {
            return unit;
        }
        return inflected(unit, "gen", first.reading.kind().equals("gerund") ? "sing" : number)
                .orElse(unit);
    }

    Optional<List<Word>> asTerm(List<Word> unit, String number) {
        return unit.get(unit.size() - 1).carriesMeaning() ? inflected(unit, "nom", number) : Optional.empty();
    }

    /** Lists a noun's main cases, an adjective's genders, or a verb's imperative, infinitive, present, past and participle. */
    List<String> usualForms(List<Word> term, String sourceTag) {
        int head = headOf(term, sourceTag);
        Word main = term.get(head);
        Stream<Optional<List<Word>>> forms = main.isNoun()
                ? Stream.of("sing", "plur")
                        .flatMap(number -> Stream.of("nom", "gen", "acc", "ins", "loc")
                                .limit(number.equals("sing") ? 5 : 2)
                                .map(grammaticalCase -> inflected(term, grammaticalCase, number)))
                : formsOfHead(main)
                        .map(form -> form.map(changed -> IntStream.range(0, term.size())
                                .mapToObj(at -> at == head ? changed : term.get(at))
                                .toList()));
        return forms.flatMap(Optional::stream)
                .map(words -> words.stream().map(word -> word.form).collect(joining(" ")))
                .distinct()
                .toList();
    }

    private Stream<Optional<Word>> formsOfHead(Word main) {
        if (!main.isVerb()) {
            return Stream.of("masc", "fem", "neut")
                    .map(gender ->
                            synthesis.inflect(main, main.reading.kind(), Inflection.of("nom", "sing", gender), ""));
        }
        String done = synthesis.inAspect(main.lemma(), true);
        String doing = synthesis.inAspect(main.lemma(), false);
        return Stream.of(
                synthesis.form(done, "imper", Inflection.of("sing"), "2", ""),
                synthesis.form(doing, "inf", Inflection.ANY, "", ""),
                synthesis.form(doing, "fin", Inflection.of("sing"), "3", ""),
                synthesis.form(done, "past", Inflection.of("sing", "masc"), "3", ""),
                synthesis.form(done, "passive", Inflection.of("nom", "sing", "masc"), "", ""));
    }

    /** Inflects a noun with its attributes. Any other unit, or a noun that does not inflect, gives nothing. */
    private Optional<List<Word>> inflected(List<Word> unit, String grammaticalCase, String number) {
        int head = headOf(unit, "NOUN");
        Word noun = unit.get(head);
        if (!noun.isNoun() || unit.subList(0, head).stream().anyMatch(word -> word.isPreposition() || word.isVerb())) {
            return Optional.empty();
        }
        String kind = noun.reading.kind();
        return synthesis
                .inflect(noun, kind, Inflection.of(grammaticalCase, number).filledFrom(noun.inflection()), "")
                .or(() -> synthesis.inflect(
                        noun, kind, Inflection.of(grammaticalCase).filledFrom(noun.inflection()), ""))
                .map(changed -> IntStream.range(0, unit.size())
                        .mapToObj(at -> at == head
                                ? changed
                                : relationOf(unit, at, head).equals("amod")
                                        ? agreeing(unit.get(at), changed)
                                        : unit.get(at))
                        .toList());
    }

    private Word agreeing(Word modifier, Word noun) {
        return synthesis
                .inflect(modifier, modifier.reading.kind(), noun.inflection(), "")
                .orElse(modifier);
    }
}
