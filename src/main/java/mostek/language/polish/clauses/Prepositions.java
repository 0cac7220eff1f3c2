package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.Map;
import java.util.Optional;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;

/** Chooses the case after a preposition, and mends the preposition where the source or the verb asks for another. */
final class Prepositions {
    private final Row row;
    private final Map<Integer, Frame> frames;

    Prepositions(Row row, Map<Integer, Frame> frames) {
        this.row = row;
        this.frames = frames;
    }

    private Frame frameOf(int verb) {
        return frames.getOrDefault(verb, Frame.NONE);
    }

    /** A rule may bring along a preposition that has nothing to do with a subject or an object. */
    boolean isStray(Cell preposition, int word) {
        SourceWord source = row.source.get(word);
        boolean unfounded = preposition.origin < 0
                || row.source.get(preposition.origin).light()
                || row.source.get(preposition.origin).is("advmod:neg");
        if (source.is("nmod")
                && source.token().tag().equals("NOUN")
                && preposition.origin >= 0
                && !preposition.settled
                && row.source.get(preposition.origin).key().equals("von")
                && matches(preposition.word.form, "od|przez")) {
            // Between two nouns, "von" only stands for a genitive.
            return row.before(preposition)
                            .filter(cell -> cell.origin == source.head()
                                    && !row.lexicon.governedBy(cell.lemma()).contains("od"))
                            .isPresent()
                    && row.source.stream().skip(word).noneMatch(later -> matches(later.key(), "bis|nach"));
        }
        Frame frame = frameOf(source.head());
        return unfounded
                && !preposition.settled
                && (source.is("nsubj")
                        ? frame.kind() != Frame.Kind.NOMINAL
                        : source.is("obj")
                                && frame.verb()
                                        .filter(verb -> row.context
                                                .habits()
                                                .usual(Government.question(verb.lemma()), 1)
                                                .isPresent())
                                        .isPresent());
    }

    Optional<CaseChoice> caseAfter(Cell preposition, NounGroup group, int head) {
        if (matches(preposition.word.form, "jako|jak|niż")) {
            return Optional.empty();
        }
        SourceWord given = preposition.origin < 0 ? null : row.source.get(preposition.origin);
        if (given != null) {
            fitToGoal(preposition, given, head);
        }
        if (given != null
                && given.key().equals("mit")
                && preposition.is("z")
                && !preposition.settled
                && isTool(given.head())) {
            row.apply(Construction.OBJECT, preposition.origin, () -> row.remove(preposition));
            return Optional.of(
                    row.cells.contains(preposition)
                            ? new CaseChoice(Construction.PREPOSITION, "ins")
                            : new CaseChoice(Construction.OBJECT, "ins"));
        }
        if (given != null && given.key().equals("mit") && preposition.is("z") && isMeans(given.head())) {
            row.apply(Construction.PREPOSITION, preposition.origin, () -> {
                preposition.set(row.word("za", "ADP"));
                row.insert(
                        row.cells.indexOf(preposition) + 1, row.synthesis.fixed("pomocą", "ADP"), preposition.origin);
            });
            return Optional.of(new CaseChoice(Construction.PREPOSITION, preposition.is("z") ? "ins" : "gen"));
        }
        if (preposition.is("do") || (preposition.is("z") && given != null && matches(given.key(), "mit|aus|von"))) {
            return Optional.of(new CaseChoice(
                    Construction.PREPOSITION,
                    given != null
                                    && given.key().equals("mit")
                                    && preposition.is("z")
                                    && row.from(head).stream()
                                            .noneMatch(cell -> Government.after(row, cell.lemma(), "z")
                                                    .equals(Optional.of("gen")))
                            ? "ins"
                            : "gen"));
        }
        boolean idiom = preposition.origin == group.head.origin
                && (group.head.word.possible.meets(preposition.word.possible) || !group.head.word.isNoun());
        Optional<String> asked = row.from(head).stream()
                .flatMap(cell -> Government.after(row, cell.lemma(), preposition.lemma()).stream())
                .filter(any -> given == null
                        || !given.key().equals("in")
                        || given.cue().role().equals("acc"))
                .findFirst()
                .or(() -> Optional.of("acc").filter(any -> isGoal(preposition)))
                .or(() -> Optional.of("loc").filter(any -> isPlace(preposition)));
        return idiom
                ? Optional.empty()
                : Optional.of(new CaseChoice(
                        Construction.PREPOSITION,
                        asked.orElseGet(() -> Government.afterPreposition(row, preposition, group.head.word))));
    }

    /** A motion into something takes "do" or "na", as its verb asks. */
    private void fitToGoal(Cell preposition, SourceWord given, int head) {
        if (matches(given.key(), "in|an")
                && given.cue().role().equals("acc")
                && preposition.word.form.equals("w")
                && takesGoal(frameOf(row.clauseOf(preposition.origin)))) {
            row.apply(Construction.GOAL, preposition.origin, () -> preposition.set(row.word("do", "ADP")));
        }
        if (given.key().equals("in")
                && given.cue().role().equals("acc")
                && preposition.is("w")
                && frameOf(head)
                        .verb()
                        .flatMap(cell -> Government.after(row, cell.lemma(), "na"))
                        .isPresent()
                && frameOf(head)
                        .verb()
                        .flatMap(cell -> Government.after(row, cell.lemma(), "w"))
                        .isEmpty()) {
            row.apply(Construction.PREPOSITION, preposition.origin, () -> preposition.set(row.word("na", "ADP")));
        }
    }

    /** And both have another case for where something is. */
    private boolean isPlace(Cell preposition) {
        return preposition.origin >= 0
                && matches(preposition.word.form, "na|we?")
                && matches(row.source.get(preposition.origin).key(), "in|an|auf")
                && row.cue(preposition.origin).role().isEmpty()
                && frameOf(row.clauseOf(preposition.origin))
                        .verb()
                        .filter(cell -> cell.hasLemma("być", "leżeć", "stać", "siedzieć", "mieszkać", "znajdować"))
                        .isPresent();
    }

    /** For a noun after "mit". */
    boolean isTool(int noun) {
        return frameOf(row.clauseOf(noun))
                        .verb()
                        .filter(cell -> row.lists("take-tool", row.synthesis.inAspect(cell.lemma(), false)))
                        .isPresent()
                && !Subject.agreementOf(row, noun).meets(Inflection.of("men"))
                && !row.source.get(Math.max(0, row.source.get(noun).head())).is("nsubj");
    }

    /** A thing that the reader does something with, or that something can be done with. */
    private boolean isMeans(int noun) {
        SourceWord source = row.source.get(noun);
        int verb = source.head();
        return source.is("obl")
                && verb >= 0
                && (row.cue(verb).role().equals("can") || row.cue(verb).has(Cue.Sign.POLITE))
                && row.source.subList(0, verb).contains(source)
                && (source.token().tag().equals("NOUN") || source.refersTo() >= 0)
                && !Subject.agreementOf(row, noun).meets(Inflection.of("men"))
                && frameOf(verb)
                        .verb()
                        .filter(cell -> Government.after(row, cell.lemma(), "z").isEmpty())
                        .isPresent();
    }

    boolean takesGoal(Frame frame) {
        return frame.verb()
                .filter(cell -> row.lists("take-goal", row.synthesis.inAspect(cell.lemma(), false)))
                .isPresent();
    }

    /** Both languages put the goal of a motion in the accusative. */
    private boolean isGoal(Cell preposition) {
        return preposition.origin >= 0
                && matches(preposition.word.form, "na|pod|nad|za")
                && matches(row.source.get(preposition.origin).key(), "auf|unter|über|hinter")
                && row.cue(preposition.origin).role().equals("acc");
    }
}
