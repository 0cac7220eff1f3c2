package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import mostek.corpus.Literals;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Paradigms;

/** A number or a word of quantity before a noun. Digits are read as their value, and children are counted by "dwoje" and its like. */
record Counting(Cell cell, boolean few, boolean collective) {
    private static final Pattern FEW = Pattern.compile("dwa|trzy|cztery|oba|obydwa|(\\d+ ?[-–] ?)?(\\d*[02-9])?[234]");

    static Optional<Counting> of(Row row, int noun) {
        Optional<Cell> head = NounGroup.headOf(row, noun);
        return row.cells.stream()
                .filter(cell -> cell.origin >= 0
                        && row.source.get(cell.origin).head() == noun
                        && matches(row.source.get(cell.origin).relation(), "nummod|det|amod"))
                .filter(cell -> head.isPresent()
                        && row.cells.indexOf(cell) < row.cells.indexOf(head.get())
                        && !cell.is("1")
                        && !cell.hasLemma("jeden")
                        && !cell.word.isModifier())
                .filter(cell -> matches(cell.word.form, "\\d+( ?[-–] ?\\d+)?")
                        || Literals.isPlaceholder(cell.word.form)
                        || row.lists("quantities", cell.lemma())
                        || row.lists("quantities", cell.word.form)
                        || (cell.word.tag().equals("NUM") && Character.isLetter(cell.word.form.charAt(0))))
                .reduce((first, second) -> second)
                .map(cell -> new Counting(
                        cell,
                        FEW.matcher(cell.lemma()).matches(),
                        Character.isLetter(cell.word.form.charAt(0))
                                && cell.word.tag().equals("NUM")
                                && head.orElseThrow().hasLemma("dziecko", "drzwi", "oko", "ucho", "rodzeństwo")));
    }

    /** In the nominative and accusative. Men are counted in the genitive at any number. */
    boolean takesGenitive(Inflection noun) {
        return !few || collective || noun.genders().equals(List.of("men"));
    }

    /** Gives the number its form, and says which the noun must have. */
    Inflection govern(Row row, String grammaticalCase, Inflection noun, boolean isMass) {

        boolean direct = matches(grammaticalCase, "nom|acc");
        boolean men = noun.genders().equals(List.of("men"));
        Inflection own = Inflection.of(
                direct && men ? "gen" : grammaticalCase, noun.genders().get(0));
        if (!direct && !isMass && matches(cell.word.form, "więcej|dużo")) {
            cell.set(row.word("wiele", "NUM"));
        }
        List<String> forms = row.synthesis.formsOf(cell.lemma().toLowerCase(Locale.ROOT)).stream()
                .filter(form -> form.reading().kind().equals("num")
                        && form.reading().inflection().meets(own)
                        && form.reading().inflection().cases().size() < Inflection.CASES.size()
                        && matches(form.text(), ".*(oj|or)(e|o|g.*)") == collective
                        && (collective || !matches(form.text(), "dwu|dwóm|wiela|.*[^ł]o")))
                .map(Paradigms.Form::text)
                .toList();
        if (!forms.isEmpty() && !forms.contains(cell.word.form)) {
            cell.set(row.synthesis.make(forms.get(0), cell.word.reading, Inflection.ANY, false, false));
        }
        return Inflection.of(isMass ? "sing" : "plur", direct && takesGenitive(noun) ? "gen" : grammaticalCase);
    }
}
