package mostek.translate.grammar;

import java.util.List;
import mostek.language.generation.Construction;
import mostek.language.generation.Government;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/**
 * A frame of the built-in grammar: a filler that has one of the roles and meets all conditions gets this preposition
 * and case.
 */
record BuiltInFrame(Construction construction, List<String> roles, List<String> conditions, Government government) {
    static final List<BuiltInFrame> ALL = Construction.ALL.stream()
            .filter(each -> !each.frame().isEmpty())
            .map(each -> {
                String[] fields = each.frame().split(" \\| ", -1);
                return new BuiltInFrame(
                        each,
                        List.of(fields[0].split(" ")),
                        List.of(fields[1].split(" ")),
                        Government.parse(fields[2]));
            })
            .toList();

    /** Whether the frame applies to the filler. {@code head} is the translation of the word that governs the filler. */
    boolean holds(SentenceContext context, int filler, String role, List<Word> head) {
        return roles.contains(role)
                && conditions.stream().allMatch(condition -> holds(condition, context, filler, head));
    }

    boolean isByNoun() {
        return conditions.stream().anyMatch(condition -> condition.startsWith("kind="));
    }

    private static boolean holds(String condition, SentenceContext context, int filler, List<Word> head) {
        List<SourceWord> sentence = context.sentence;
        SourceWord word = sentence.get(filler);
        SourceWord above = sentence.get(Math.max(0, word.head()));
        boolean person = context.senses.isInGroup(filler, "person")
                || (word.token().tag().equals("PROPN") && !word.morph().has(MorphFeatures.Flag.LABEL))
                || (word.token().tag().equals("PRON") && word.refersTo() < 0);
        return switch (condition) {
            case "thing" -> !person && !(word.is("iobj") && word.morph().has(MorphFeatures.Flag.ANIMATE));
            case "person" -> person;
            case "label" -> word.morph().has(MorphFeatures.Flag.LABEL);
            case "passive" ->
                above.morph().has(MorphFeatures.Flag.PASSIVE)
                        || (above.is("amod") && head.stream().anyMatch(Word::isVerbal));
            case "fronted" ->
                filler < word.head()
                        && (above.morph().role().equals("can") || above.morph().has(MorphFeatures.Flag.POLITE));
            case "noun-head" ->
                above.morph().mode() == MorphFeatures.Mode.NOUN && word.morph().mode() == MorphFeatures.Mode.NOUN;
            case "verb-head" -> above.morph().headsClause() || (word.is("nmod") && above.is("obj"));
            case "active" -> !above.morph().has(MorphFeatures.Flag.PASSIVE) && !word.is("nmod");
            case "in-front" -> filler < word.head() && above.morph().headsClause();
            case "verbal-noun" -> word.morph().has(MorphFeatures.Flag.VERBAL);
            case "measure" ->
                !word.morph().has(MorphFeatures.Flag.HOUR)
                        && (word.token().tag().equals("NUM")
                                || (word.isLiteral()
                                        && Character.isDigit(word.form().charAt(0)))
                                || SourceWord.dependent(sentence, filler, "nummod") >= 0);
            case "with-participle" ->
                sentence.stream()
                        .anyMatch(other -> other.head() == filler
                                && other.is("amod")
                                && (other.morph().has(MorphFeatures.Flag.ONGOING)
                                        || context.model
                                                .languages()
                                                .source()
                                                .verbOf(other.key())
                                                .isPresent()));
            case "counted" -> SourceWord.dependent(sentence, filler, "nummod") >= 0;
            default ->
                condition.startsWith("kind=")
                        ? context.senses.isInGroup(filler, condition.substring("kind=".length()))
                        : condition.startsWith("verb=")
                                ? condition.substring("verb=".length()).equals(above.key())
                                : condition.startsWith("noun=")
                                        ? condition.substring("noun=".length()).equals(word.key())
                                        : head.stream()
                                                .anyMatch(each -> context.grammar.isInGroup(each.lexeme(), condition));
        };
    }
}
