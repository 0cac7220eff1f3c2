package mostek.language.polish.clauses;

import static java.util.stream.Collectors.toSet;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import org.jspecify.annotations.Nullable;

/** The words that the rules gave for one clause's verb: its main verb, and any modal and auxiliaries. */
final class VerbWords {
    private static final Set<String> AUXILIARIES = Set.of("być", "zostać", "zostawać");

    private final Row row;
    final List<Cell> auxiliaries = new ArrayList<>();

    @Nullable
    Cell main;

    @Nullable
    Cell modal;

    VerbWords(Row row, int verb) {
        this.row = row;
        Set<Integer> helpers = row.dependents(verb, "aux").boxed().collect(toSet());
        Set<Integer> light = Stream.of("nsubj", "mark", "advmod", "expl")
                .flatMap(relation -> row.dependents(verb, relation).boxed())
                .filter(word -> row.source.get(word).light()
                        || matches(row.source.get(word).form(), "gerne?")
                        || matches(row.source.get(word).relation(), "mark|advmod:neg"))
                .collect(toSet());
        List<Cell> own =
                row.from(verb).stream().filter(cell -> isVerbal(row, cell)).toList();
        List<Cell> others = new ArrayList<>(row.cells.stream()
                .filter(cell -> (helpers.contains(cell.origin) || light.contains(cell.origin)) && cell.word.isVerb())
                .toList());
        Stream.concat(own.stream(), others.stream())
                .toList()
                .forEach(cell -> Stream.of(row.before(cell), row.after(cell))
                        .flatMap(Optional::stream)
                        .filter(near -> near.origin < 0
                                && near.word.isVerb()
                                && !others.contains(near)
                                && (isModal(row, near) || AUXILIARIES.contains(near.lemma())))
                        .forEach(others::add));
        // "Angst haben" is one verb in Polish.
        Optional<Cell> ofObject = last(
                row.from(row.dependent(verb, "obj")),
                cell -> cell.word.isVerb() && matches(row.source.get(verb).key(), "haben|machen"));
        ofObject.ifPresent(cell -> own.stream()
                .filter(each -> each.hasLemma("mieć", "robić", "zrobić"))
                .forEach(auxiliaries::add));
        main = ofObject.or(() -> last(own, cell -> !AUXILIARIES.contains(cell.lemma()) && !isModal(row, cell)))
                .or(() -> last(own, cell -> !isModal(row, cell)))
                .or(() -> last(own, cell -> true))
                .or(() -> last(others, cell -> row.from(verb).isEmpty() && !isModal(row, cell)))
                .orElse(null);
        for (Cell cell : Stream.concat(others.stream(), own.stream())
                .filter(cell -> !cell.equals(main) && !cell.word.clitic)
                .toList()) {
            if (modal == null
                    && isModal(row, cell)
                    && (helpers.contains(cell.origin)
                            || cell.hasLemma("lubić")
                            || cell.origin == verb
                            || !row.cue(verb).role().isEmpty())) {
                modal = cell;
            } else if (AUXILIARIES.contains(cell.lemma())
                    || isModal(row, cell)
                    || (cell.origin != verb && main != null)) {
                auxiliaries.add(cell);
            }
        }
    }

    private static Optional<Cell> last(List<Cell> cells, Predicate<Cell> test) {
        return cells.stream().filter(cell -> !cell.word.clitic).filter(test).reduce((first, second) -> second);
    }

    static boolean isVerbal(Row row, Cell cell) {
        return cell.word.isVerb()
                || (matches(cell.kind(), "passive|active|gerund")
                        && row.form(cell.lemma(), "inf", Inflection.ANY).isPresent());
    }

    /** "mieć" and "należeć" are also verbs of their own. */
    static boolean isModal(Row row, Cell cell) {
        boolean ofModal = cell.origin >= 0 && row.source.get(cell.origin).is("aux:modal");
        boolean gladly = cell.origin >= 0
                && cell.hasLemma("lubić")
                && row.source.get(cell.origin).is("advmod");
        return gladly || (row.lists("modals", cell.lemma()) && (ofModal || !cell.hasLemma("mieć")));
    }

    Optional<Cell> auxiliary() {
        return auxiliaries.stream()
                .filter(cell -> AUXILIARIES.contains(cell.lemma()))
                .findFirst();
    }

    void dropAuxiliaries() {
        auxiliaries.forEach(row::remove);
    }

    void dropModal() {
        Optional.ofNullable(modal).ifPresent(row::remove);
    }
}
