package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.corpus.Token;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.NounGroups;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/** The translation of one source noun, with the words that agree with it. */
final class NounGroup {
    final Cell head;

    private final Row row;
    private final int word;
    private final List<Cell> modifiers = new ArrayList<>();
    private Cell first;

    private NounGroup(Row row, int word, Cell head) {
        this.row = row;
        this.word = word;
        this.head = head;
        first = head;
        for (Optional<Cell> next = row.before(head);
                next.filter(this::belongs).isPresent();
                next = row.before(next.get())) {
            first = next.get();
            add(first);
        }
        for (Optional<Cell> next = row.after(head);
                next.filter(cell -> belongs(cell) || (cell.origin == word && !cell.word.isPreposition()))
                        .isPresent();
                next = row.after(next.get())) {
            if (next.get().word.isNoun()
                    || (isOwn(next.get())
                            && !NounGroups.agree(next.get().word, head.word)
                            && !closesGroup(next.get()))) {
                break;
            }
            add(next.get());
        }
    }

    static Optional<NounGroup> of(Row row, int word) {
        return headOf(row, word).map(head -> new NounGroup(row, word, head));
    }

    /** Its first noun. A name leaves that to a noun that the rules have put before it. */
    static Optional<Cell> headOf(Row row, int word) {
        List<Cell> own = row.from(word);
        return own.stream()
                .filter(cell -> cell.word.isNoun())
                .findFirst()
                .map(noun -> noun.word.inflects
                        ? noun
                        : row.before(noun)
                                .filter(cell -> cell.origin < 0 && cell.word.isNoun() && cell.word.inflects)
                                .orElse(noun))
                .or(() -> own.stream()
                        .filter(cell -> cell.word.tag().equals("PRON")
                                || cell.word.isModifier()
                                || matches(cell.word.tag(), "NUM|X"))
                        .findFirst());
    }

    /** That of the source, unless the word has no such form or the pairs give it the other. */
    static String numberOf(Row row, int word, Cell head) {
        String wanted = row.cue(word).number();
        String own = head.word.inflection().numbers().get(0);
        if (wanted.isEmpty() || wanted.equals(own) || head.origin != word) {
            return own;
        }
        boolean exists = row.synthesis
                .inflect(head.word, Inflection.of(wanted).filledFrom(head.word.inflection()))
                .isPresent();
        return exists && !head.kind().equals("gerund")
                ? row.context
                        .habits()
                        .usual(numberQuestion(row.source.get(word), head.word), 1)
                        .orElse(wanted)
                : own;
    }

    /** Where a noun may name a man or a thing, it is a man if the source noun is formed like the name of one. */
    static String genderOf(Row row, int word, Word noun) {
        String own = noun.inflection().genders().get(0);
        boolean either = matches(own, "men|masc")
                && Stream.of("men", "masc")
                        .allMatch(gender -> row.form(
                                        noun.lemma(), noun.reading.kind(), Inflection.of("nom", "sing", gender))
                                .isPresent());
        Token source = row.source.get(word).token();
        return !either
                ? own
                : !(source.features().contains("Gender=Fem") && source.form().equals(source.lemma()))
                                && !source.features().contains("Gender=Neut")
                                && matches(source.lemma(), ".*(er|e|ist|[ae]nt|eur|at|ot|[mM]ann)")
                        ? "men"
                        : "masc";
    }

    static String numberQuestion(SourceWord source, Word noun) {
        return String.join(" ", "number", source.key(), source.cue().number(), noun.lemma());
    }

    private boolean isOwn(Cell cell) {
        return cell.origin < 0 || cell.origin == word;
    }

    private boolean belongs(Cell cell) {
        if (isOwn(cell)) {
            return cell.word.isModifier() && NounGroups.agree(cell.word, head.word);
        }
        int top = cell.origin;
        while (top >= 0 && row.source.get(top).head() != word) {
            top = row.source.get(top).head();
        }
        boolean quote = matches(cell.word.form, "[\"„“”]");
        return top >= 0
                && (matches(row.source.get(top).relation(), "amod|det.*|nummod")
                        ? !cell.word.isPreposition()
                                && !(cell.word.isNoun() && cell.word.inflects)
                                && !cell.word.isVerb()
                        : quote);
    }

    private void add(Cell cell) {
        if (cell.hasLemma("jeden") && !cell.word.isModifier()) {
            cell.set(row.form("jeden", "adj", Inflection.ANY)
                    .filter(one -> one.form.equals(cell.word.form))
                    .or(() -> row.form("jeden", "adj", Inflection.of("nom", "sing", "masc"))));
        }
        if (cell.word.isModifier()
                && (isOwn(cell)
                        || (row.source.get(cell.origin).head() == word
                                && row.cue(cell.origin).mode() != Cue.Mode.ADVERB
                                && cell.word.role != Word.Role.RELATIVE))) {
            modifiers.add(cell);
        }
    }

    Cell first() {
        return first;
    }

    Optional<Cell> before() {
        return row.before(first);
    }

    String presentCase() {
        return head.word.inflection().cases().get(0);
    }

    /** The noun in a case, with its number and its modifiers. */
    void inflect(String grammaticalCase, String number) {
        Word noun = head.word;
        if (noun.isModifier()) {
            head.set(row.synthesis.inflect(noun, Inflection.of(grammaticalCase).filledFrom(noun.inflection())));
            return;
        }
        if (!noun.inflects) {
            inflectName(grammaticalCase);
        }
        String gender = genderOf(row, word, noun);
        // A thing's accusative is its nominative, though the same noun may also name an animal.
        Optional<Word> plain = row.form(noun.lemma(), noun.reading.kind(), Inflection.of("nom", number, gender))
                .filter(form -> noun.inflects
                        && grammaticalCase.equals("acc")
                        && gender.equals("masc")
                        && form.possible.meets(Inflection.of("acc", number, gender)));
        head.set(row.synthesis
                .inflect(plain.orElse(noun), Inflection.of(grammaticalCase, number, gender))
                .or(() -> row.synthesis.inflect(
                        noun, Inflection.of(grammaticalCase).filledFrom(noun.inflection()))));
        Inflection demand = head.word.inflects
                ? head.word.demand
                : Inflection.of(grammaticalCase).filledFrom(Subject.agreementOf(row, word));
        // An attribute with a phrase of its own may stand far behind.
        row.dependents(word, "amod")
                .filter(attribute -> attribute > word)
                .boxed()
                .flatMap(attribute -> row.from(attribute).stream())
                .filter(cell -> cell.word.isModifier())
                .forEach(modifiers::add);
        modifiers.forEach(cell -> cell.set(agreeing(row, cell.word, demand)));
    }

    /** Only the name of a person or a place is inflected, and only if the dictionary has it. */
    private void inflectName(String grammaticalCase) {
        SourceWord source = row.source.get(word);
        if (source.token().tag().equals("PROPN")
                && !source.cue().has(Cue.Sign.LABEL)
                && row.dependent(word, "flat") < 0
                && (head.word.form.equals(source.token().form()) || source.is("nmod:poss"))) {
            head.set(row.synthesis
                    .form(head.word.form, "name", Inflection.of(grammaticalCase, "sing"), "", "")
                    .map(name -> row.synthesis.fixed(name.form, "PROPN")));
        }
    }

    /** A thing in the accusative takes the short form, which the dictionary does not tell from an animal's. */
    static Optional<Word> agreeing(Row row, Word modifier, Inflection demand) {
        return row.synthesis.inflect(
                modifier,
                Inflection.of(
                        demand.cases().get(0),
                        demand.numbers().get(0),
                        demand.genders().get(0)));
    }

    /** An adjective that the noun itself brought, with no other noun to belong to. */
    private boolean closesGroup(Cell cell) {
        return cell.origin == word
                && cell.word.isModifier()
                && row.after(cell)
                        .filter(next -> next.word.isNoun() && isOwn(next))
                        .isEmpty();
    }
}
