package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;

/**
 * What a verb or an adjective agrees with.
 *
 * @param inflection a number and a gender
 */
record Subject(Inflection inflection, String person) {
    static final Subject NOBODY = new Subject(Inflection.of("sing", "neut"), "3");

    static Subject of(Row row, int verb) {
        Cue clause = row.cue(verb);
        int word = row.subjectOf(verb);
        if (clause.has(Cue.Sign.POLITE)) {
            return addressed(row, verb, word);
        }
        return word < 0 ? NOBODY : named(row, word);
    }

    /** Whether the clause names no subject of its own, but the reader or anybody. */
    static boolean isOpen(Cue clause) {
        return clause.tense() == Cue.Mode.INFINITIVE || clause.has(Cue.Sign.POLITE) || clause.has(Cue.Sign.GENERIC);
    }

    /** The source phrase as a subject, in whatever case it stands. */
    static Subject named(Row row, int word) {
        String form = row.source.get(word).form();
        if (Address.isReader(row, word)) {
            return addressed(row, row.clauseOf(word), word);
        }
        if (matches(form, "ich|mich|mir|du|dich|dir|wir|uns|euch")
                || (form.equals("ihr") && row.source.get(word).is("nsubj"))) {
            return new Subject(
                    Inflection.of(matches(form, "ich|du|[md]i(ch|r)") ? "sing" : "plur", "men"),
                    matches(form, "ich|mi.*|wir|uns") ? "1" : "2");
        }
        List<Integer> joined = row.dependents(word, "conj")
                .filter(other -> row.dependents(other, "cc")
                        .anyMatch(joiner -> matches(row.source.get(joiner).form(), "und|sowie")))
                .boxed()
                .toList();
        if (!joined.isEmpty()) {
            boolean men = Stream.concat(Stream.of(word), joined.stream())
                    .anyMatch(each -> agreementOf(row, each).meets(Inflection.of("men")));
            return new Subject(
                    Inflection.of("plur", men ? "men" : "fem"),
                    joined.stream()
                                    .anyMatch(other ->
                                            row.source.get(other).form().equals("ich"))
                            ? "1"
                            : "3");
        }
        return Counting.of(row, word)
                        .filter(count -> count.takesGenitive(agreementOf(row, word)))
                        .isPresent()
                ? NOBODY
                : new Subject(agreementOf(row, word), "3");
    }

    /** As the rules have it in this sentence, or else as the pairs mostly do. */
    private static Subject addressed(Row row, int verb, int word) {
        String said = row.from(word).stream()
                .map(Cell::lemma)
                .filter(lemma -> matches(lemma, "pani?|państwo|on"))
                .findFirst()
                .orElse("");
        return switch (said.isEmpty() || (said.equals("on") && !row.cue(verb).has(Cue.Sign.THEY))
                ? Address.of(row, verb)
                : said) {
            case "pan" -> new Subject(Inflection.of("sing", "men"), "3");
            case "pani" -> new Subject(Inflection.of("sing", "fem"), "3");
            case "państwo", "on" -> new Subject(Inflection.of("plur", "men"), "3");
            case "wy" -> new Subject(Inflection.of("plur", "men"), "2");
            default -> new Subject(Inflection.of("sing", "men"), "2");
        };
    }

    /** The number and gender of a source phrase's translation. A pronoun has those of what it stands for. */
    static Inflection agreementOf(Row row, int word) {
        SourceWord source = row.source.get(word);
        if (source.refersTo() >= 0
                && source.refersTo() != word
                && !row.source.get(source.refersTo()).token().tag().equals("PRON")) {
            return agreementOf(row, source.refersTo());
        }
        int among = source.key().equals("eins") ? row.dependent(word, "nmod") : -1;
        if (among >= 0) {
            return Inflection.of("sing", agreementOf(row, among).genders().get(0));
        }
        String number = source.cue().number().equals("plur") ? "plur" : "sing";
        Optional<Cell> head = NounGroup.headOf(row, word).filter(cell -> cell.word.inflects && cell.word.isNoun());
        if (head.isPresent()) {
            String own = NounGroup.numberOf(row, word, head.get());
            return Inflection.of(own, NounGroup.genderOf(row, word, head.get().word));
        }
        if (source.token().tag().equals("PRON")) {
            return Inflection.of(
                    number,
                    matches(source.form(), "sie|ihr") && number.equals("sing")
                            ? "fem"
                            : matches(source.form(), "es|das|dies|was|etwas|nichts|alles|irgendwas") ? "neut" : "men");
        }
        String name =
                row.from(word).stream().map(cell -> cell.word.form).findFirst().orElse("");
        boolean feminine = source.token().features().contains("Gender=Fem") || name.endsWith("a");
        return Inflection.of(number, feminine ? "fem" : source.token().tag().equals("PROPN") ? "men" : "masc");
    }
}
