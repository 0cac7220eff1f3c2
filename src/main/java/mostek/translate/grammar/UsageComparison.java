package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.model.ScoreFeature;

/** Compares how a word is used in a pair and in the input sentence, so that a rule carries over only what holds in both. */
public final class UsageComparison {
    private static final List<MorphFeatures.Flag> OF_FORM = List.of(
            MorphFeatures.Flag.PASSIVE,
            MorphFeatures.Flag.STATE,
            MorphFeatures.Flag.NEGATED,
            MorphFeatures.Flag.DESCRIBES,
            MorphFeatures.Flag.ELLIPTIC,
            MorphFeatures.Flag.LABEL,
            MorphFeatures.Flag.COMPARATIVE,
            MorphFeatures.Flag.SUPERLATIVE);

    private UsageComparison() {}

    /** Whether two source words with the same key have the same grammatical usage, such as voice or part of speech. */
    static boolean sameUsage(List<SourceWord> sentence, int position, SourceWord[] other, int otherPosition) {
        SourceWord one = sentence.get(position);
        SourceWord two = other[otherPosition];
        if (!agree(one, two, MorphFeatures.Flag.LABEL)
                || one.morph().headsClause() != two.morph().headsClause()
                || !classOf(one).equals(classOf(two))) {
            return false;
        }
        if (one.morph().headsClause()) {
            return agree(one, two, MorphFeatures.Flag.PASSIVE)
                    && agree(one, two, MorphFeatures.Flag.REFLEXIVE)
                    && agree(one, two, MorphFeatures.Flag.EXISTS);
        }
        if (one.head() < 0 || two.head() < 0) {
            return true;
        }
        SourceWord above = sentence.get(one.head());
        SourceWord otherAbove = other[two.head()];
        return switch (one.token().tag()) {
            case "PUNCT" ->
                !one.form().equals(",")
                        || (position < one.head() ? above.relation() : "")
                                .equals(otherPosition < two.head() ? otherAbove.relation() : "");
            case "ADP" -> one.morph().role().equals(two.morph().role()) && above.is("nmod") == otherAbove.is("nmod");
            case "AUX" ->
                one.relation().equals(two.relation())
                        && agree(above, otherAbove, MorphFeatures.Flag.PASSIVE)
                        && agree(above, otherAbove, MorphFeatures.Flag.POLITE);
            case "PRON", "PART", "SCONJ" -> one.relation().equals(two.relation());
            case "ADJ" -> one.morph().mode() == two.morph().mode();
            default -> true;
        };
    }

    private static boolean agree(SourceWord one, SourceWord other, MorphFeatures.Flag flag) {
        return one.morph().has(flag) == other.morph().has(flag);
    }

    private static String classOf(SourceWord word) {
        return word.token().tag().equals("PROPN") ? "NOUN" : word.token().tag();
    }

    /** Whether a verb has the same tense, voice and polarity in both, and an adjective the same degree. */
    private static boolean askSameForm(SourceWord one, SourceWord other) {
        for (MorphFeatures.Flag flag : OF_FORM) {
            if (!agree(one, other, flag)) {
                return false;
            }
        }
        MorphFeatures own = one.morph();
        return one.token().tag().equals(other.token().tag())
                && (!own.headsClause()
                        || (own.mode() == other.morph().mode()
                                && own.role().isEmpty() == other.morph().role().isEmpty()
                                && (!own.role().isEmpty()
                                        || own.tense() == other.morph().tense())
                                && (own.tense() != MorphFeatures.Mode.INFINITIVE
                                        || agree(one, other, MorphFeatures.Flag.SUBORDINATE))));
    }

    /**
     * A heading may turn its verb into a verbal noun, but a sentence with a full stop keeps it: "Deckel öffnen." is an
     * instruction.
     */
    static boolean makesNounOfSentence(List<SourceWord> sentence, int position, List<Word> target) {
        SourceWord verb = sentence.get(position);
        return verb.head() < 0
                && verb.morph().headsClause()
                && matches(sentence.get(sentence.size() - 1).form(), "[.!]")
                && target.stream().anyMatch(word -> word.reading.kind().equals("gerund"));
    }

    /**
     * The traits of a pair's target word that still hold when its source word is {@code inputWord} instead of
     * {@code pairWord}.
     */
    public static int traitsFor(Word word, int inPair, SourceWord pairWord, SourceWord inputWord) {
        int traits = askSameForm(pairWord, inputWord) ? RuleWord.SAME_USE : 0;
        MorphFeatures old = pairWord.morph();
        MorphFeatures morph = inputWord.morph();
        if (word.isVerbal()) {
            boolean sameVoice = agree(pairWord, inputWord, MorphFeatures.Flag.PASSIVE);
            boolean keepsReflexive = sameVoice
                    && !old.has(MorphFeatures.Flag.GENERIC)
                    && (!old.has(MorphFeatures.Flag.REFLEXIVE) || morph.has(MorphFeatures.Flag.REFLEXIVE))
                    && (old.has(MorphFeatures.Flag.TRANSITIVE) || !morph.has(MorphFeatures.Flag.TRANSITIVE));
            traits |= inPair
                    & ((sameVoice ? RuleWord.WITH_BE | RuleWord.WITH_BECOME : 0)
                            | (keepsReflexive ? RuleWord.REFLEXIVE : 0));
            traits |= morph.has(MorphFeatures.Flag.REFLEXIVE)
                            && !old.has(MorphFeatures.Flag.REFLEXIVE)
                            && !morph.has(MorphFeatures.Flag.TRANSITIVE)
                    ? RuleWord.REFLEXIVE
                    : 0;
        } else if (word.isNoun()
                && word.inflects
                && !old.number().isEmpty()
                && old.number().equals(morph.number())) {
            // A form that may be either number, as "opcji", tells nothing.
            boolean mayBeEither = word.possible.meets(Inflection.of(old.number()))
                    && word.inflection().meets(Inflection.of("gen", "nom", "acc"));
            traits |= mayBeEither || word.inflection().meets(Inflection.of(old.number())) ? 0 : RuleWord.OWN_NUMBER;
        }
        return traits;
    }

    /** Adds to the {@code VERBLESS} feature if a main verb or a modal is translated with no verb. */
    static void countLostVerb(SourceWord source, List<Word> words, float[] features) {
        boolean wanted = (source.morph().headsClause()
                        && !source.morph().has(MorphFeatures.Flag.LABEL)
                        && !source.key().equals("sein"))
                || source.is("aux:modal");
        for (Word word : words) {
            wanted &= !word.isVerbal();
        }
        features[ScoreFeature.VERBLESS.index] += wanted ? 1 : 0;
    }

    /** Whether the target words have parts of speech that can translate the source word. */
    public static boolean posMatches(SourceWord source, List<Word> words) {
        boolean noun = false;
        boolean verb = false;
        boolean preposition = false;
        for (Word word : words) {
            noun |= word.isNoun() || word.tag().equals("X") || word.tag().isEmpty();
            verb |= word.isVerb() || (word.isVerbal() && source.morph().has(MorphFeatures.Flag.PASSIVE));
            preposition |= word.isPreposition();
        }
        return words.isEmpty()
                || switch (source.token().tag()) {
                    case "NOUN" -> noun || source.morph().mode() == MorphFeatures.Mode.IMPERATIVE;
                    case "VERB" -> verb;
                    case "ADJ" ->
                        !verb
                                && !(preposition && words.size() == 1)
                                && !words.get(0).isNoun()
                                && !(source.is("amod")
                                        && words.size() == 1
                                        && words.get(0).tag().equals("ADV"));
                    case "ADV" ->
                        !(verb
                                        && (words.size() > 1
                                                || !words.get(0)
                                                        .reading
                                                        .persons()
                                                        .equals("1")))
                                && !(words.size() == 1 && words.get(0).isModifier())
                                && !words.get(0).isNoun();
                    case "DET" -> !((noun || verb) && source.morph().has(MorphFeatures.Flag.NEGATIVE));
                    case "ADP" -> preposition || matches(source.form(), "als|wie");
                    default -> true;
                };
    }

    /** How much a reader would miss the word if it were dropped: 1 for a content word, and 4 for a number or a negation. */
    static float lossOf(SourceWord word) {
        if (word.isLiteral()
                || word.token().tag().equals("NUM")
                || word.morph().mode() == MorphFeatures.Mode.NEGATION) {
            return 4;
        }
        if (word.carriesMeaning()
                || word.is("aux:modal")
                || word.morph().has(MorphFeatures.Flag.FRONTED)
                || (word.form().length() == 1 && ";()?/\"„“”".contains(word.form()))) {
            return 1;
        }
        if (word.is("cc") || word.morph().has(MorphFeatures.Flag.LIMITING)) {
            return word.morph().has(MorphFeatures.Flag.LIMITING) || word.key().equals("weder") ? 1.5f : 0.5f;
        }
        boolean object = word.token().tag().equals("PRON") && (word.is("obj") || word.is("iobj"));
        return object || word.is("case") || (word.is("det") && !word.light())
                ? 0.8f
                : word.is("advmod") && !word.light() ? 0.6f : word.isSalient() ? 0.4f : 0;
    }

    /**
     * Whether the word is a personal or relative pronoun that the generator translates, so that no rule of the pairs
     * may cover it.
     */
    static boolean isGenerated(SourceWord word) {
        return !word.isFeature()
                && word.token().tag().equals("PRON")
                && (word.morph().has(MorphFeatures.Flag.PERSONAL)
                        || word.morph().has(MorphFeatures.Flag.RELATIVE));
    }

    /** Whether the word is the polite "Sie" as the subject of a statement, which the pairs may translate as "użytkownik". */
    static boolean mayBeNamed(SourceWord word, List<SourceWord> sentence) {
        return word.is("nsubj")
                && word.morph().has(MorphFeatures.Flag.POLITE)
                && sentence.get(word.head()).morph().tense() != MorphFeatures.Mode.IMPERATIVE;
    }

    /** Filters out impossible links: punctuation to a word, a word to a comma, and a content word to a bare "nie". */
    static boolean mayTranslate(SourceWord source, Word word) {
        return source.token().tag().equals("PUNCT")
                ? word.tag().equals("PUNCT")
                        || word.tag().equals("CCONJ")
                        || word.tag().equals("SYM")
                : !word.form.equals(",")
                        && !(word.role == Word.Role.NEGATION
                                && source.carriesMeaning()
                                && source.morph().mode() != MorphFeatures.Mode.NEGATION
                                && !source.token().tag().equals("ADJ"));
    }

    /**
     * Whether a finite verb translates a noun or adverb, as in "dadurch → spowoduje". It is useless without the rest of
     * its clause.
     */
    static boolean isStrayVerb(Word word, int traits, SourceWord source, TargetGrammar grammar) {
        boolean finite = (word.isVerb() && matches(word.reading.kind(), "fin|past|future"))
                || ((traits & (RuleWord.WITH_BE | RuleWord.WITH_BECOME)) != 0
                        && source.token().tag().equals("NOUN"));
        return finite
                && matches(source.token().tag(), "NOUN|ADV|ADJ")
                && matches(source.relation(), "obl|nmod|obj|nsubj|advmod|amod")
                && !source.morph().has(MorphFeatures.Flag.LABEL)
                && !grammar.isInGroup(word.form, "courtesies");
    }
}
