package mostek.translate.examples;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.language.LanguagePair;
import mostek.language.NumberWords;
import mostek.language.synthesis.NounGroups;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.translate.steps.Draft;

/**
 * A number in a source sentence. An example with one number serves all of its type (the paper's section 3.4).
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

    /** Stands for every number of its type. */
    String key() {
        return "#" + type;
    }

    /** Empty if the word is not this number; such an example is used only for the very same word. */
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

    /** The draft with each counted noun, and its number word, in the form that the number asks for. */
    static Draft withCountedNouns(Draft draft, List<SourceWord> sentence, LanguagePair languages) {
        Synthesis synthesis = languages.target().synthesis();
        Word[] words = draft.words().toArray(Word[]::new);
        List<Integer> origins = draft.origins();
        for (int last = 0; last + 1 < words.length; last++) {
            int origin = origins.get(last);
            Optional<Numeral> count = origin < 0 || origins.get(last + 1) == origin
                    ? Optional.empty()
                    : at(sentence, origin, languages)
                            .filter(found ->
                                    found.value >= 0 && (found.type == Type.DIGITS || found.type == Type.CARDINAL));
            Optional<NounGroups.Group> group = NounGroups.startingAt(words, last + 1)
                    .filter(found -> found.noun() >= 0
                            && count.isPresent()
                            && sentence.get(origin).head() >= 0
                            && origins.get(found.noun()) == sentence.get(origin).head());
            if (group.isPresent()) {
                words = count.orElseThrow()
                        .counting(
                                words,
                                origins.indexOf(origin),
                                group.get(),
                                sentence.get(sentence.get(origin).head()).cue().role(),
                                synthesis);
            }
        }
        return new Draft(draft.pieces(), List.of(words), draft.score());
    }

    private Word[] counting(Word[] words, int first, NounGroups.Group group, String sourceRole, Synthesis synthesis) {
        String role = first > 0
                        && words[first - 1].isPreposition()
                        && words[first - 1].inflection().cases().size() == 1
                ? words[first - 1].inflection().cases().get(0)
                : sourceRole.isEmpty() ? "acc" : sourceRole;
        Word[] changed = new NounGroups(synthesis)
                .inflect(words, group, target.ofCounted(value, role))
                .orElse(words.clone());
        Word noun = changed[group.noun()];
        for (int i = first; i < group.start(); i++) {
            String cardinal = changed[i].lemma();
            if (changed[i].isModifier()) {
                changed[i] = synthesis.inflect(changed[i], noun.demand).orElse(changed[i]);
            } else if (target.cardinal(value).contains(cardinal)) {
                changed[i] = synthesis.fixed(target.counting(cardinal, role, noun.inflection()), "NUM");
            }
        }
        return changed;
    }
}
