package mostek.translate;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Literals;
import mostek.corpus.Sentence;
import mostek.language.Orthography;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.language.text.Spacing;
import mostek.translate.line.InlineMark;
import mostek.translate.line.InputLine;
import mostek.translate.line.MarkMatcher;
import mostek.translate.model.TranslationMemory;
import mostek.translate.model.TranslationModel;

/** Turns an engine's words into text: it checks the literals, and restores spacing, capitals, quotation marks and markup. */
public final class OutputWriter {

    private static final Pattern ENDS_SENTENCE = Pattern.compile("[.!?]");
    private static final Pattern TAKES_NO_COMMA = Pattern.compile("[.,;:!?)(]");

    private static final Pattern TIGHT_SIGN = Pattern.compile("[/\\\\+=*<>_|#$@&^~™®©°-]|[*_]{2,3}");

    private final InputLine line;
    private final Sentence input;
    private final Synthesis synthesis;
    private final Orthography orthography;
    private final StyleCounts styleCounts;
    private final boolean opensWithCapital;

    /** The written words, and the warnings about them. */
    public record Text(List<Translation.Written> words, List<AdequacyWarning> warnings) {}

    public OutputWriter(InputLine line, TranslationModel model) {
        this.line = line;
        input = line.words();
        styleCounts = model.styleCounts;
        synthesis = model.synthesis();
        orthography = model.languages().target().orthography();
        opensWithCapital = input.forms().stream()
                .filter(Capitals::isWordLike)
                .limit(1)
                .anyMatch(first -> Literals.is(first)
                        ? input.forms().stream().anyMatch(ENDS_SENTENCE.asMatchPredicate())
                        : Capitals.startsUpper(first));
    }

    /** Writes an engine's words. {@code byUserRule} holds for the source positions that a user's rule translates. */
    public Text write(
            List<SourceWord> source, List<OutputWord> made, IntPredicate byUserRule, List<AdequacyWarning> warnings) {
        LiteralGuard guard = new LiteralGuard(source, made, byUserRule, synthesis);
        Word[] all = guard.words().stream().map(OutputWord::word).toArray(Word[]::new);
        List<OutputWord> words = IntStream.range(0, all.length)
                .filter(i -> !isStrayComma(all, i))
                .mapToObj(guard.words()::get)
                .toList();
        List<Integer> origins = words.stream()
                .map(word -> word.origin() < 0 ? -1 : source.get(word.origin()).place())
                .toList();
        List<String> forms = spelled(words);
        boolean[] spaces = Spacing.spacesBefore(forms);
        List<Translation.Written> written = IntStream.range(0, words.size())
                .mapToObj(i -> Translation.Written.after(
                        i == 0
                                ? ""
                                : keptSpace(origins.get(i - 1), origins.get(i), forms.get(i - 1), forms.get(i))
                                        .orElse(spaces[i] && !words.get(i).word().clitic ? " " : ""),
                        forms.get(i),
                        words.get(i).unknown(),
                        words.get(i).index()))
                .toList();
        int[] heads = new int[source.size()];
        source.forEach(word -> heads[word.place()] =
                word.head() < 0 ? -1 : source.get(word.head()).place());
        return new Text(
                withCaseAndMarks(written, origins, word -> heads[word]),
                Stream.concat(
                                warnings.stream().filter(guard::stillApplies),
                                guard.warnings().stream().distinct())
                        .toList());
    }

    /** Writes a translation from the translation memory. */
    public Translation write(TranslationMemory.Recalled pair) {
        List<Translation.Written> words = Translation.asWritten(pair.target());
        return new Translation(
                pair.origins().isEmpty()
                        ? indented(words)
                        : withCaseAndMarks(
                                words,
                                words.stream()
                                        .map(word -> pair.origins().get(word.index()))
                                        .toList(),
                                word -> -1),
                Translation.RECALLED,
                false,
                Map.of("memory", 1f));
    }

    private List<String> spelled(List<OutputWord> words) {
        List<String> forms = new ArrayList<>();
        boolean capitalDue = opensWithCapital;
        boolean inQuotes = false;
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i).word();
            String form = word.form;
            if (MarkMatcher.isDoubleQuote(form)) {
                form = orthography.quotationMark(form, inQuotes, styleCounts);
                inQuotes = !inQuotes;
            } else if (word.isPreposition() && i + 1 < words.size()) {
                form = orthography.prepositionBefore(form, words.get(i + 1).word().form);
            }
            forms.add(capitalDue && !word.isLiteral() ? Capitals.upperFirst(form) : form);
            capitalDue =
                    ENDS_SENTENCE.matcher(form).matches() ? opensWithCapital : capitalDue && !Capitals.isWordLike(form);
        }
        return forms;
    }

    private List<Translation.Written> withCaseAndMarks(
            List<Translation.Written> words, List<Integer> origins, IntUnaryOperator heads) {
        List<Translation.Written> cased = line.allCaps().isEmpty()
                ? words
                : IntStream.range(0, words.size())
                        .mapToObj(at -> isAllCaps(at, origins)
                                        && !Literals.is(words.get(at).text().strip())
                                ? words.get(at).spelled(words.get(at).text().toUpperCase(Locale.ROOT))
                                : words.get(at))
                        .toList();
        return indented(
                line.marks().isEmpty()
                        ? cased
                        : new MarkPlacer(
                                        line,
                                        cased,
                                        origins,
                                        heads,
                                        mark -> orthography.quotationMark(
                                                mark.text(), mark.role() == InlineMark.Role.CLOSES, styleCounts))
                                .placed());
    }

    /**
     * Whether to write a word in capitals: its source word was, or the whole line, or it has no source and both
     * neighbours were.
     */
    private boolean isAllCaps(int at, List<Integer> origins) {
        IntPredicate wasAllCaps =
                word -> word >= 0 && word < origins.size() && line.allCaps().contains(origins.get(word));
        return wasAllCaps.test(at)
                || (origins.get(at) < 0 && wasAllCaps.test(at - 1) && wasAllCaps.test(at + 1))
                || IntStream.range(0, input.size())
                        .allMatch(word -> line.allCaps().contains(word)
                                || Literals.is(input.form(word))
                                || input.form(word).chars().noneMatch(Character::isLowerCase));
    }

    private List<Translation.Written> indented(List<Translation.Written> words) {
        return line.indent().isEmpty() || words.isEmpty()
                ? words
                : Stream.concat(
                                Stream.of(words.get(0)
                                        .spelled(line.indent() + words.get(0).text())),
                                words.stream().skip(1))
                        .toList();
    }

    /**
     * The source's spacing, where it is kept: between a literal and an unchanged neighbour, and round a sign such as
     * "/" or "+".
     */
    private Optional<String> keptSpace(int originBefore, int origin, String before, String after) {
        if (originBefore >= 0
                && origin == originBefore + 1
                && (input.form(origin).equals(after) || input.form(originBefore).equals(before))
                && (Literals.is(before) || Literals.is(after))
                && Spacing.standsApart(after)
                && !MarkMatcher.isDoubleQuote(before)
                && !MarkMatcher.isDoubleQuote(after)
                && !before.equals("(")) {
            return Optional.of(input.tokens().get(originBefore).space());
        }
        return IntStream.range(0, input.size())
                .filter(i -> (input.form(i).equals(before)
                                && !input.tokens().get(i).spaceAfter()
                                && i + 1 < input.size()
                                && Spacing.standsApart(input.form(i + 1)))
                        || (input.form(i).equals(after)
                                && i > 0
                                && !input.tokens().get(i - 1).spaceAfter()))
                .filter(i -> TIGHT_SIGN.matcher(input.form(i)).matches())
                .mapToObj(i -> "")
                .findFirst();
    }

    private boolean isStrayComma(Word[] words, int i) {
        return words[i].form.equals(",")
                && (i == 0
                        ? !input.form(0).equals(",")
                        : matches(words[i - 1].form, "[.!?;:(]")
                                || (i + 1 < words.length
                                        && TAKES_NO_COMMA
                                                .matcher(words[i + 1].form)
                                                .matches()
                                        && !words[i + 1].form.equals("(")));
    }
}
