package mostek.translate.model;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.Rule;
import mostek.rules.RuleOrigin;
import mostek.rules.SourcedRule;
import org.jspecify.annotations.Nullable;

/**
 * A valency frame as one pair shows it: the preposition and case that a head requires of a dependent phrase, the
 * filler. An example is "umbenennen [thing] → zmienić nazwę [genitive]". Positions are those of the example's source
 * words.
 *
 * @param filler the position of the filler's main word
 * @param preposition the position of the source preposition, or -1 for an object or a genitive
 * @param words the target preposition; empty for a bare case
 * @param head the translation of the word that governs the filler; may be empty
 */
public record Frame(
        Example example, int filler, int preposition, List<Word> words, Government government, List<Word> head) {
    /** How many unlinked words, such as "programie", may stand between a preposition and its filler. */
    private static final int MOST_BETWEEN = 2;

    /**
     * A filler's role: its preposition, with "+acc" if that takes the accusative, or else its relation. It is "" where
     * frames do not apply.
     */
    public static String roleOf(List<SourceWord> sentence, int word) {
        int preposition = SourceWord.dependent(sentence, word, "case");
        if (preposition < 0) {
            return matches(sentence.get(word).relation(), "obj|iobj|nmod")
                    ? sentence.get(word).relation()
                    : "";
        }
        SourceWord own = sentence.get(preposition);
        return prepositionOf(own) + (own.morph().role().equals("acc") ? "+acc" : "");
    }

    /** The base form of a preposition, such as "in" for "im". */
    public static String prepositionOf(SourceWord word) {
        return word.key().equals(word.form()) ? word.token().key() : word.key();
    }

    /**
     * The index key for the frames with this role. The next three methods add the source head, the filler or the target
     * head.
     */
    public static String byRole(List<SourceWord> sentence, int filler, String role) {
        int head = sentence.get(filler).head();
        return (head >= 0 && sentence.get(head).morph().mode() == MorphFeatures.Mode.NOUN ? "noun " : "verb ") + role;
    }

    public static String byHead(List<SourceWord> sentence, int filler, String role) {
        int head = sentence.get(filler).head();
        return "head " + role + " " + (head < 0 ? "" : sentence.get(head).key());
    }

    public static String byFiller(List<SourceWord> sentence, int filler, String role) {
        SourceWord word = sentence.get(filler);
        return "filler " + role + " " + (word.morph().has(MorphFeatures.Flag.LABEL) ? "‹name›" : word.key());
    }

    public static String byTargetHead(List<Word> head, String role) {
        StringBuilder key = new StringBuilder("target ").append(role);
        head.forEach(word -> key.append(' ').append(word.lexeme()));
        return key.toString();
    }

    List<String> keys() {
        List<SourceWord> sentence = Arrays.asList(example.source);
        String role = roleOf(sentence, filler);
        return preposition < 0
                ? List.of(byTargetHead(head, role))
                : List.of(
                        byRole(sentence, filler, role),
                        byHead(sentence, filler, role),
                        byFiller(sentence, filler, role),
                        byTargetHead(head, role));
    }

    static Map<Integer, Frame> allIn(Example example, TargetGrammar grammar) {
        Map<Integer, Frame> found = new LinkedHashMap<>();
        List<SourceWord> sentence = Arrays.asList(example.source);
        for (int word = 0; word < sentence.size(); word++) {
            Frame frame =
                    example.isLinked(word) && !roleOf(sentence, word).isEmpty() ? at(example, word, grammar) : null;
            if (frame != null) {
                found.put(word, frame);
            }
        }
        return found;
    }

    private static @Nullable Frame at(Example example, int filler, TargetGrammar grammar) {
        SourceWord own = example.source[filler];
        int preposition = SourceWord.dependent(example.source, filler, "case");
        List<Integer> head = own.head() < 0 ? List.of() : example.unitOf(own.head());
        int start = startOf(example, filler, preposition);
        List<Integer> marker = preposition >= 0 ? example.unitOf(preposition) : freePreposition(example, start);
        int end = marker.isEmpty() ? start : marker.get(marker.size() - 1) + 1;
        boolean adjacent = end <= start
                && start - end <= MOST_BETWEEN
                && (marker.isEmpty() || end - marker.get(0) == marker.size());
        List<Word> words = example.wordsAt(marker);
        List<Integer> unit = example.unitOf(filler);
        if (!adjacent
                || unit.isEmpty()
                || (preposition < 0 && !follows(example, head, marker.isEmpty() ? start : marker.get(0)))) {
            return null;
        }
        Word noun = example.target[
                end < start
                        ? end
                        : unit.get(grammar.headOf(
                                example.wordsAt(unit), own.token().tag()))];
        String grammaticalCase = words.isEmpty()
                ? bareCase(example, filler, noun, head, start)
                : caseAfter(
                        words,
                        noun,
                        preposition < 0
                                ? ""
                                : example.source[preposition].morph().role(),
                        grammar);
        return grammaticalCase.isEmpty() || !grammar.canGovern(words, grammaticalCase)
                ? null
                : new Frame(
                        example,
                        filler,
                        preposition,
                        words,
                        new Government(textOf(words), grammaticalCase),
                        example.wordsAt(head));
    }

    /** The text of a target preposition, with variants such as "we" normalised to "w". */
    public static String textOf(List<Word> preposition) {
        StringJoiner text = new StringJoiner(" ");
        preposition.forEach(
                word -> text.add(word.isPreposition() ? word.lexeme() : word.form.toLowerCase(Locale.ROOT)));
        return text.toString();
    }

    private static int startOf(Example example, int filler, int preposition) {
        int start = example.cuts.reach.firstTarget(filler);
        for (int word = 0; word < example.source.length; word++) {
            if (example.source[word].head() == filler
                    && word != preposition
                    && !matches(example.source[word].relation(), "cc|conj|acl:relcl")
                    && !example.source[word].form().equals(",")) {
                start = Math.min(start, example.cuts.reach.firstTarget(word));
            }
        }
        return start;
    }

    private static List<Integer> freePreposition(Example example, int start) {
        return start > 0 && example.target[start - 1].isPreposition() && !example.isTargetLinked(start - 1)
                ? List.of(start - 1)
                : List.of();
    }

    /**
     * Whether the target phrase directly follows its head, function words aside. Only then does it show what the head
     * requires.
     */
    private static boolean follows(Example example, List<Integer> head, int start) {
        int at = head.isEmpty() ? start : head.get(head.size() - 1) + 1;
        while (at < start && example.isGrammatical(at)) {
            at++;
        }
        return !head.isEmpty() && at == start;
    }

    private static String caseAfter(List<Word> preposition, Word noun, String sourceCase, TargetGrammar grammar) {
        if (noun.isVerb()) {
            return noun.reading.kind().equals("inf") ? Government.INFINITIVE : "";
        }
        String usual = grammar.caseAfter(preposition, sourceCase);
        if (!noun.inflects) {
            return usual;
        }
        String own = noun.inflection().cases().get(0);
        return grammar.canGovern(preposition, own)
                        && !(noun.possible.meets(Inflection.of(usual))
                                && own.equals("acc")
                                && !sourceCase.equals("acc"))
                ? own
                : usual;
    }

    /**
     * The case of a filler with no preposition. It is "" where the pair is no evidence: a genitive may be due to a
     * negation, a numeral or a verbal noun, and a nominative is a subject.
     */
    private static String bareCase(Example example, int filler, Word noun, List<Integer> head, int start) {
        SourceWord own = example.source[filler];
        if (head.isEmpty() || !(noun.isNoun() || noun.tag().equals("PRON"))) {
            return "";
        }
        Word last = example.target[head.get(head.size() - 1)];
        MorphFeatures above = example.source[own.head()].morph();
        boolean behind = head.get(0) < start;
        if (!noun.inflects) {
            return !behind || own.is("obj") || own.is("iobj") ? "" : last.isVerb() ? "acc" : last.isNoun() ? "gen" : "";
        }
        if (behind
                && last.isVerb()
                && noun.possible.meets(
                        Inflection.of("acc", noun.inflection().numbers().get(0)))) {
            return "acc";
        }
        String found = noun.inflection().cases().get(0);
        boolean explained = above.has(MorphFeatures.Flag.NEGATED)
                || SourceWord.dependent(example.source, filler, "nummod") >= 0
                || (above.headsClause() && !example.target[head.get(0)].isVerb())
                || (head.get(0) > 0 && example.target[head.get(0) - 1].role == Word.Role.NEGATION)
                || (own.is("obj") && example.target[start].tag().equals("DET") && !example.target[start].inflects);
        return found.equals("ins") || (behind && (found.equals("dat") || (found.equals("gen") && !explained)))
                ? found
                : "";
    }

    /** All frames of an example, as rules. */
    public static List<SourcedRule> rulesOf(Example example, Language target) {
        return example.frames(target.targetGrammar()).values().stream()
                .flatMap(frame -> Stream.concat(
                        frame.ofHead(target.synthesis(), target.targetGrammar()).stream(),
                        frame.ofPreposition().stream()))
                .toList();
    }

    /** The frame as a rule for its head, as "warten auf [1] → czekać na [accusative]". Empty if the head has no translation. */
    public Optional<SourcedRule> ofHead(Synthesis synthesis, TargetGrammar grammar) {
        int above = example.source[filler].head();
        if (head.isEmpty() || !example.source[above].carriesMeaning()) {
            return Optional.empty();
        }
        List<Integer> unit = example.unitOf(above);
        int main = grammar.headOf(head, example.source[above].token().tag());
        List<Word> words = new ArrayList<>(head);
        words.set(
                main,
                example.source[above].morph().headsClause()
                        ? synthesis
                                .inflect(head.get(main), "inf", Inflection.ANY, "")
                                .orElse(head.get(main))
                        : synthesis.dictionaryForm(head.get(main)));
        if ((example.traits[unit.get(main)] & RuleWord.REFLEXIVE) != 0) {
            IntStream.range(0, example.target.length)
                    .mapToObj(at -> example.target[at])
                    .filter(word -> word.role == Word.Role.REFLEXIVE)
                    .findFirst()
                    .ifPresent(word -> words.add(main + 1, word));
        }
        return Optional.of(
                sourced(FrameRules.of(example.source[above].token(), prepositionToken(), words, government), above));
    }

    /**
     * The frame as a rule for its preposition under any head, as "mit [1] → z [instrumental]". Empty if it has no
     * preposition.
     */
    public Optional<SourcedRule> ofPreposition() {
        return prepositionToken().map(token -> sourced(FrameRules.of(token, government), -1));
    }

    private Optional<Token> prepositionToken() {
        return preposition < 0 ? Optional.empty() : Optional.of(example.source[preposition].token());
    }

    /** Adds the provenance: a frame rests on the pair's minimal rules for its preposition and its head. */
    private SourcedRule sourced(Rule rule, int above) {
        return new SourcedRule(
                rule,
                FrameRules.linksOf(rule, government),
                Basis.FRAME,
                RuleOrigin.ofPairs(List.of(example.pair)),
                () -> {
                    List<Integer> targets = new ArrayList<>(above < 0 ? List.of() : example.unitOf(above));
                    targets.addAll(preposition < 0 ? List.of() : example.unitOf(preposition));
                    int place = preposition < 0 ? -1 : example.source[preposition].place();
                    return SourcedRule.distinct(example.cuts
                            .decomposition()
                            .asWritten()
                            .rulesContaining(word -> word == place && words.isEmpty(), targets::contains));
                });
    }
}
