package mostek.translate.examples;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.language.LanguagePair;
import mostek.language.NumberWords;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;

/**
 * A number in a source sentence. An example with one number matches any number of the same type (the paper's section
 * 3.4).
 *
 * @param value -1 unless it is a small whole number
 * @param target the number words that it may be written in
 */
record Numeral(Type type, String digits, int value, NumberWords target) {
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,9})(\\.?)");
    private static final Pattern DATE = Pattern.compile("\\d{1,2}\\.\\d{1,2}\\.\\d{2,4}");
    private static final Pattern DIGITS = Pattern.compile("\\d[\\d.,]*");

    enum Type {
        DIGITS,
        CARDINAL,
        ORDINAL,
        DATE
    }

    /** How an example writes the number in the target language. */
    enum Style {
        DIGITS,
        DOTTED,
        CARDINAL,
        ORDINAL
    }

    static Optional<Numeral> at(List<SourceWord> words, int position, LanguagePair languages) {
        NumberWords source = languages.source().numberWords();
        NumberWords target = languages.target().numberWords();
        String form = words.get(position).form();
        Matcher whole = WHOLE.matcher(form);
        int ordinal = whole.matches() && !whole.group(2).isEmpty()
                ? Integer.parseInt(whole.group(1))
                : words.get(position).token().tag().equals("ADJ") ? source.valueOfOrdinal(form) : -1;
        if (ordinal >= 0) {
            return Optional.of(new Numeral(
                    position + 1 < words.size()
                                    && source.isMonth(words.get(position + 1).form())
                            ? Type.DATE
                            : Type.ORDINAL,
                    String.valueOf(ordinal),
                    ordinal,
                    target));
        }
        if (DIGITS.matcher(form).matches()) {
            return Optional.of(new Numeral(
                    DATE.matcher(form).matches() ? Type.DATE : Type.DIGITS,
                    form,
                    whole.matches() ? Integer.parseInt(form) : -1,
                    target));
        }
        int cardinal = words.get(position).token().tag().equals("NUM") ? source.valueOfCardinal(form) : -1;
        return cardinal < 0
                ? Optional.empty()
                : Optional.of(new Numeral(Type.CARDINAL, String.valueOf(cardinal), cardinal, target));
    }

    /** The index key that all numbers of this type share. */
    String key() {
        return "#" + type;
    }

    /**
     * How the target word writes this number. It is empty if the word is not this number, and the example then does not
     * generalise.
     */
    Optional<Style> styleOf(Word word) {
        if (word.form.equals(digits) || word.form.equals(digits + ".")) {
            return Optional.of(word.form.equals(digits) ? Style.DIGITS : Style.DOTTED);
        }
        return target.cardinal(value).equals(List.of(word.lemma()))
                ? Optional.of(Style.CARDINAL)
                : Optional.of(Style.ORDINAL).filter(any -> target.ordinal(value).equals(List.of(word.lemma())));
    }

    List<Word> written(Style style, Synthesis synthesis) {
        List<String> forms = style == Style.CARDINAL
                ? target.cardinal(value)
                : style == Style.ORDINAL ? target.ordinal(value) : List.of();
        return forms.isEmpty()
                ? List.of(synthesis.fixed(
                        digits + (value >= 0 && (style == Style.DOTTED || style == Style.ORDINAL) ? "." : ""), "NUM"))
                : forms.stream()
                        .map(form -> style == Style.ORDINAL || value == 1
                                ? synthesis.listed(form, "ADJ")
                                : synthesis.fixed(form, "NUM"))
                        .toList();
    }
}
