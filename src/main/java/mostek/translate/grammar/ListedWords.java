package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mostek.language.Dictionary;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** Analyses target words that come with no parse: those of a dictionary entry, a user's rule or another engine. */
public final class ListedWords {
    private static final Inflection NOMINATIVE = Inflection.of("nom");

    private ListedWords() {}

    /**
     * Analyses the forms as the translation of a word with this tag. A single form gets that tag if it can have it.
     * After a noun, a form that cannot be a nominative adjective is read as a noun.
     */
    public static List<Word> read(List<String> forms, String tag, Synthesis synthesis) {
        List<Word> words =
                new ArrayList<>(forms.size() > 1 && tag.equals("NOUN") ? headOfTerm(forms, synthesis) : List.of());
        for (String form : forms.subList(words.size(), forms.size())) {
            Word word = synthesis.listed(
                    form,
                    forms.size() == 1 || (words.isEmpty() && tag.equals("VERB") && !form.equals("nie"))
                            ? tag
                            : matches(tag, "DET|ADJ") ? "ADJ" : "");
            boolean governs = words.size() + 1 < forms.size()
                    && synthesis.listed(form, "ADP").isPreposition();
            word = governs && !word.carriesMeaning() ? synthesis.listed(form, "ADP") : word;
            // "nazwę" after "zmienić" is a noun, though it could be a finite verb.
            word = word.isVerb()
                            && word.reading.kind().equals("fin")
                            && words.stream().anyMatch(Word::isVerb)
                    ? synthesis.listed(form, "NOUN")
                    : word;
            boolean afterNoun = !words.isEmpty() && words.get(words.size() - 1).isNoun();
            words.add(
                    afterNoun
                                    && (word.isModifier()
                                            ? !word.possible.meets(Inflection.of("nom")) || isGenitive(form, synthesis)
                                            : word.isVerb())
                            ? synthesis.listed(form, "NOUN")
                            : word);
        }
        return words;
    }

    /** The opening words of a term: its noun in the nominative, with the adjectives that agree. None if it does not begin so. */
    private static List<Word> headOfTerm(List<String> forms, Synthesis synthesis) {
        for (int head = 0; head < forms.size(); head++) {
            Word noun = synthesis.listed(forms.get(head), "NOUN");
            boolean isAttribute = head + 1 < forms.size()
                    && agreeing(forms.get(head), synthesis.listed(forms.get(head + 1), "NOUN"), synthesis)
                            .isPresent();
            if (!isAttribute && noun.isNoun() && noun.inflects && noun.possible.meets(NOMINATIVE)) {
                List<Word> words = new ArrayList<>();
                forms.subList(0, head)
                        .forEach(form -> words.add(
                                agreeing(form, noun, synthesis).orElseGet(() -> synthesis.listed(form, "ADJ"))));
                words.add(noun);
                while (words.size() < forms.size()
                        && agreeing(forms.get(words.size()), noun, synthesis).isPresent()
                        && !isGenitive(forms.get(words.size()), synthesis)) {
                    words.add(synthesis.listed(forms.get(words.size()), "ADJ"));
                }
                return words;
            }
            if (!synthesis.listed(forms.get(head), "ADJ").isModifier()) {
                break;
            }
        }
        return List.of();
    }

    /** "myszy" in "przycisk myszy" is a noun, though it could be an adjective that agrees. */
    private static boolean isGenitive(String form, Synthesis synthesis) {
        Word noun = synthesis.listed(form, "NOUN");
        return noun.isNoun() && synthesis.knows(noun.lemma()) && noun.possible.meets(Inflection.of("gen", "fem"));
    }

    private static Optional<Word> agreeing(String form, Word noun, Synthesis synthesis) {
        return Optional.of(synthesis.listed(form, "ADJ"))
                .filter(word -> word.isModifier()
                        && noun.isNoun()
                        && noun.inflects
                        && noun.possible.meets(NOMINATIVE)
                        && word.possible.meets(noun.possible.narrowedBy(NOMINATIVE)));
    }

    /**
     * Marks the function words that the generator produces, and gives each verb the traits that they imply, as
     * reflexive for "się".
     */
    public static List<RuleWord> withTraits(List<Word> words, int origin, TargetGrammar grammar) {
        int[] traits = new int[words.size()];
        int[] served = words.size() == 1 ? new int[] {-1} : grammar.hostPositions(words.toArray(new Word[0]));
        for (int at = 0; at < served.length; at++) {
            if (served[at] >= 0 && served[at] != at) {
                traits[at] |= RuleWord.GRAMMATICAL;
                traits[served[at]] |= grammar.traitOf(words.get(at));
            }
        }
        List<RuleWord> found = new ArrayList<>(traits.length);
        for (int at = 0; at < traits.length; at++) {
            found.add(new RuleWord(words.get(at), origin, traits[at]));
        }
        return found;
    }

    /** Lower-cases a word that is capitalised as a label, such as a menu's name, if it is also an ordinary inflecting word. */
    static Word decapitalised(Word word, String tag, Synthesis synthesis) {
        if (!Capitals.startsUpper(word.form) || word.form.chars().skip(1).anyMatch(Character::isUpperCase)) {
            return word;
        }
        Word ordinary = synthesis.listed(Capitals.lowerFirst(word.form), tag);
        return ordinary.inflects
                        && (synthesis.knows(ordinary.lemma())
                                || (tag.equals("NOUN") && word.tag().equals("NOUN")))
                        && (!word.inflects || ordinary.isNoun())
                ? ordinary
                : word;
    }

    /** Lower-cases an all-caps word. An abbreviation, which the morphology lacks in lower case, stays as it is. */
    static Word inLowerCase(Word word, Synthesis synthesis) {
        Word ordinary =
                synthesis.listed(word.form.toLowerCase(Locale.ROOT), word.tag().equals("PROPN") ? "NOUN" : word.tag());
        return synthesis.knows(ordinary.lemma()) ? ordinary : word;
    }

    /** Analyses an entry's target words with the entry's own part of speech, or with {@code tag} if it has none. */
    public static List<Word> read(Dictionary.Entry entry, String tag, Synthesis synthesis) {
        String own = switch (entry.kind()) {
            case NOUN -> "NOUN";
            case ADJECTIVE, PART -> "ADJ";
            case ADVERB -> "ADV";
            case TRANSITIVE, INTRANSITIVE, REFLEXIVE, WITH_CLAUSE -> "VERB";
            default -> tag;
        };
        return read(entry.target(), own, synthesis);
    }
}
