package mostek.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.corpus.Sentence;
import mostek.language.Orthography;
import mostek.language.synthesis.Habits;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.language.text.Spacing;
import mostek.translate.model.Model;

/** Writes the words of a translation as a person would type them. */
public final class OutputWriter {
    private static final Pattern QUOTE = Pattern.compile("[\"„“”«»]|``|''");
    private static final Pattern ENDS_SENTENCE = Pattern.compile("[.!?]");
    private static final Pattern TAKES_NO_COMMA = Pattern.compile("[.,;:!?)(]");

    private final Sentence input;
    private final Orthography orthography;
    private final Habits habits;
    private final boolean opensWithCapital;

    public OutputWriter(Sentence input, Model model) {
        habits = model.habits;
        this.input = input;
        orthography = model.languages().target().orthography();
        opensWithCapital =
                input.forms().stream().filter(Capitals::beginsSentence).limit(1).anyMatch(Capitals::startsUpper);
    }

    public List<Translation.Written> write(Word[] words, IntPredicate isUnknown) {
        int[] kept = IntStream.range(0, words.length)
                .filter(i -> !isStrayComma(words, i))
                .toArray();
        List<String> forms = new ArrayList<>();
        boolean capitalDue = opensWithCapital;
        boolean inQuotes = false;
        for (int i = 0; i < kept.length; i++) {
            String form = words[kept[i]].form;
            if (QUOTE.matcher(form).matches()) {
                form = orthography.quotationMark(form, inQuotes, habits);
                inQuotes = !inQuotes;
            } else if (words[kept[i]].isPreposition() && i + 1 < kept.length) {
                form = orthography.prepositionBefore(form, words[kept[i + 1]].form);
            }
            forms.add(capitalDue ? Capitals.upperFirst(form) : form);
            capitalDue = ENDS_SENTENCE.matcher(form).matches()
                    ? opensWithCapital
                    : capitalDue && !Capitals.beginsSentence(form);
        }
        boolean[] spaces = Spacing.spacesBefore(forms);
        return IntStream.range(0, kept.length)
                .mapToObj(i -> new Translation.Written(
                        forms.get(i),
                        spaces[i] && !words[kept[i]].clitic && !isTight(forms.get(i - 1), forms.get(i)),
                        isUnknown.test(kept[i]),
                        kept[i]))
                .toList();
    }

    private boolean isStrayComma(Word[] words, int i) {
        return words[i].form.equals(",")
                && (i == 0
                        ? !input.form(0).equals(",")
                        : words[i - 1].form.matches("[.!?;:(]")
                                || (i + 1 < words.length
                                        && TAKES_NO_COMMA
                                                .matcher(words[i + 1].form)
                                                .matches()
                                        && !words[i + 1].form.equals("(")));
    }

    /** A sign such as "/" or "+" keeps the spacing that it had in the input. */
    private boolean isTight(String before, String after) {
        return IntStream.range(0, input.size())
                .anyMatch(i -> input.form(i).matches("[/\\\\+=*<>_|#$@&-]")
                        && ((input.form(i).equals(before)
                                        && !input.tokens().get(i).spaceAfter())
                                || (input.form(i).equals(after)
                                        && i > 0
                                        && !input.tokens().get(i - 1).spaceAfter())));
    }
}
