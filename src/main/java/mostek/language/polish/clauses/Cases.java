package mostek.language.polish.clauses;
import java.util.stream.Stream;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.text.Capitals;

/** Gives each noun and pronoun the case of its place in the Polish clause, and makes its modifiers agree. */
final class Cases {
    private final Row row;
    private final Map<Integer, Frame> frames;
    private final Map<Integer, Choice> chosen = new HashMap<>();

    private record Choice(Construction construction, String grammaticalCase, String preposition) {
        Choice(Construction construction, String grammaticalCase) {
            this(construction, grammaticalCase, "");
        }
    }

    Cases(Row row, Map<Integer, Frame> frames) {
        this.row = row;
        this.frames = frames;
    }

    void assign(int word) {
        SourceWord source = row.source.get(word);
        if (source.token().tag().equals("PRON")) {
            Pronouns.ensureRelative(row, word, frameOf(row.clauseOf(word)));
        }
        NounGroup group = NounGroup.of(row, word).orElse(null);
        if (group == null || group.head.settled) {
            return;
        }
        boolean label = source.cue().has(Cue.Sign.LABEL) && group.head.origin == word;
        Choice choice = label
                        && (source.relation().matches("appos|flat")
                                || Capitals.startsUpper(group.first().word.form)
                                || row.dependent(word, "flat") >= 0
                                || group.before()
                                        .filter(cell -> cell.word.isNoun())
                                        .isPresent())
                ? new Choice(Construction.LABEL, "nom")
                : choose(word, group).orElse(null);
        if (choice == null && !group.head.word.inflects) {
            return;
        }
        Choice made = choice != null ? choice : new Choice(Construction.ATTRIBUTE, group.presentCase());
        chosen.put(word, made);
        if (source.token().tag().equals("PRON") || group.head.word.tag().equals("PRON")) {
            row.apply(
                    source.key().equals("welch")
                            ? Construction.RELATIVE
                            : source.refersTo() >= 0 ? Construction.PRONOUN : made.construction(),
                    word,
                    () -> {
                        addPreposition(made, group, word);
                        Pronouns.inflect(row, word, group.head, made.grammaticalCase());
                    });
            return;
        }
        Optional<Counting> count = Counting.of(row, word).filter(any -> group.head.word.inflects);
        row.apply(count.isPresent() ? Construction.NUMERAL : made.construction(), word, () -> {
            addPreposition(made, group, word);
            String number = group.head.word.inflects ? NounGroup.numberOf(row, word, group.head) : "";
            Inflection wanted = count.map(counted -> counted.govern(
                            row,
                            made.grammaticalCase(),
                            Subject.agreementOf(row, word), number.equals("sing") && row.lists("quantities", counted.cell().word.form)))
                    .orElse(Inflection.of(made.grammaticalCase(), number));
            group.inflect(wanted.cases().get(0), wanted.numbers().get(0));
        });
    }

    private void addPreposition(Choice choice, NounGroup group, int word) {
        if (!choice.preposition().isEmpty()) {
            row.insertBefore(
                    group.first(),
                    row.word(choice.preposition(), "ADP"),
                    row.source.get(word).head());
        }
    }

    private Frame frameOf(int verb) {
        return frames.getOrDefault(verb, Frame.NONE);
    }

    private Optional<Choice> choose(int word, NounGroup group) {
        SourceWord source = row.source.get(word);
        int head = source.head();
        Frame frame = frameOf(head);
        Optional<Cell> before = group.before()
                .map(cell -> cell.word.form.matches("tylko|około|prawie|co|najmniej")
                        ? row.before(cell).orElse(cell)
                        : cell);
        if (before.filter(cell -> cell.word.isPreposition() && !isStray(cell, word))
                .isPresent()) {
            return afterPreposition(before.get(), group, head);
        }
        before.filter(cell -> cell.word.isPreposition())
                .ifPresent(stray -> row.apply(Construction.SUBJECT, word, () -> row.remove(stray)));
        if (before.filter(cell -> cell.word.form.matches("niż|jak|jako")).isPresent()) {
            return Optional.of(new Choice(Construction.PREDICATE, source.form().matches("mich|dich|ihn") ? "acc" : "nom"));
        }
        boolean afterNoun = before.filter(this::endsNounGroup).isPresent();
        if (afterNoun
                && (before.get().origin < 0 || before.get().origin == head)
                && !source.is("nsubj")
                && group.head.word.inflects) {
            return Optional.of(new Choice(Construction.ATTRIBUTE, "gen"));
        }
        return switch (source.relation()) {
            case "nsubj" ->
                Optional.of(
                        switch (frame.kind()) {
                            case IMPERSONAL, NOMINAL -> asObject(frame);
                            case ABSENT -> new Choice(Construction.EXISTENCE, "gen");
                            default ->
                                new Choice(
                                        Construction.SUBJECT,
                                        frame.verb()
                                                        .filter(cell -> cell.hasLemma("brakować", "brak"))
                                                        .isPresent()
                                                ? "gen"
                                                : "nom");
                        });
            case "obj" -> frame.kind() == Frame.Kind.NONE
                        ? Optional.of(new Choice(Construction.OBJECT, frame.negated() ? "gen" : "acc"))
                                .filter(any -> !afterNoun)
                        : Optional.of(asObject(frame));
            case "iobj" ->
                Optional.of(
                        row.dependent(head, "obj") < 0
                                        && frame.verb()
                                                .filter(cell -> row.lists(
                                                        "take-no-dative", row.synthesis.inAspect(cell.lemma(), false)))
                                                .isPresent()
                                ? asObject(frame) : takesGoal(frame) && !group.head.word.tag().equals("PRON") && !Subject.agreementOf(row, word).meets(Inflection.of("men")) && !source.token().tag().equals("PROPN") ? new Choice(Construction.GOAL, "gen", "do") : new Choice(Construction.OBJECT, "dat"));
            case "pred" -> predicate(head, frame);
            case "conj" ->
                Optional.ofNullable(chosen.get(head))
                        .map(first -> new Choice(first.construction(), first.grammaticalCase()));
            case "nmod", "nmod:poss" -> Optional.of(new Choice(Construction.ATTRIBUTE, "gen", before.filter(cell -> cell.origin == head && cell.hasLemma("jeden", "niektóry", "każdy", "żaden", "który")).isPresent() ? "z" : ""));
            case "obl" -> withoutPreposition(word, group, frame, afterNoun);
            case "det:poss" -> Optional.of(new Choice(Construction.RELATIVE, "gen"));
            case "root", "parataxis" ->
                Optional.of(new Choice(Construction.SUBJECT, "nom"))
                        .filter(any -> before.isEmpty() || before.get().isMark());
            default -> Optional.empty();
        };
    }

    /** A rule may bring along a preposition that has nothing to do with a subject or an object. */
    private boolean isStray(Cell preposition, int word) {
        SourceWord source = row.source.get(word);
        boolean unfounded = preposition.origin < 0
                || row.source.get(preposition.origin).light()
                || row.source.get(preposition.origin).is("advmod:neg");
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

    private boolean endsNounGroup(Cell cell) {
        return cell.word.inflects
                && (cell.word.isNoun()
                        || (cell.word.isModifier()
                                && row.before(cell)
                                        .filter(noun -> noun.word.isNoun() && noun.origin == cell.origin)
                                        .isPresent()));
    }

    private Optional<Choice> afterPreposition(Cell preposition, NounGroup group, int head) {
        if (preposition.word.form.matches("jako|jak|niż")) {
            return Optional.empty();
        }
        SourceWord given = preposition.origin < 0 ? null : row.source.get(preposition.origin);
if (given != null && given.key().matches("in|an") && given.cue().role().equals("acc") && preposition.word.form.equals("w") && takesGoal(frameOf(row.clauseOf(preposition.origin)))) {
row.apply(Construction.GOAL, preposition.origin, () -> preposition.set(row.word("do", "ADP")));
}
if (preposition.is("do") || (preposition.is("z") && given != null && given.key().matches("mit|aus|von"))) {
return Optional.of(new Choice(Construction.PREPOSITION, given != null && given.key().equals("mit") && preposition.is("z") && row.from(head).stream().noneMatch(cell -> Government.after(row, cell.lemma(), "z").equals(Optional.of("gen"))) ? "ins" : "gen"));
}
boolean idiom = preposition.origin == group.head.origin
                && (group.head.word.possible.meets(preposition.word.possible) || !group.head.word.isNoun());
        Optional<String> asked = row.from(head).stream()
                .flatMap(cell -> Government.after(row, cell.lemma(), preposition.lemma()).stream()).filter(any -> given == null || !given.key().equals("in") || given.cue().role().equals("acc"))
                .findFirst()
                .or(() -> Optional.of("acc").filter(any -> isGoal(preposition))).or(() -> Optional.of("loc").filter(any -> isPlace(preposition)));
        return idiom
                ? Optional.empty()
                : Optional.of(new Choice(
                        Construction.PREPOSITION,
                        asked.orElseGet(() -> Government.afterPreposition(row, preposition, group.head.word))));
    }

    /** Both languages put the goal of a motion in the accusative. */
    private boolean isGoal(Cell preposition) {
        return preposition.origin >= 0
                && preposition.word.form.matches("na|pod|nad|za")
                && row.source.get(preposition.origin).key().matches("auf|unter|über|hinter")
                && row.cue(preposition.origin).role().equals("acc");
    }

    /** And both have another case for where something is. */
private boolean isPlace(Cell preposition) {
return preposition.origin >= 0 && preposition.word.form.matches("na|we?") && row.source.get(preposition.origin).key().matches("in|an|auf") && row.cue(preposition.origin).role().isEmpty()
&& frameOf(row.clauseOf(preposition.origin)).verb().filter(cell -> cell.hasLemma("być", "leżeć", "stać", "siedzieć", "mieszkać", "znajdować")).isPresent();
}

private boolean takesGoal(Frame frame) {
return frame.verb().filter(cell -> row.lists("take-goal", row.synthesis.inAspect(cell.lemma(), false))).isPresent();
}

private Choice asObject(Frame frame) {
if (frame.verb().filter(cell -> cell.hasLemma("być") && cell.word.reading.persons().equals("3")).isPresent()) {
return new Choice(Construction.SUBJECT, frame.negated() ? "gen" : "nom");
}
        Government asked =
                frame.verb().filter(cell -> !row.lists("govern-with-się", row.synthesis.inAspect(cell.lemma(), false)) || row.cells.stream().anyMatch(other -> other.is("się"))).map(cell -> Government.ofObject(row, cell.lemma())).orElse(new Government("", "acc"));
        if (asked.isPlain() && (frame.negated() || frame.kind() == Frame.Kind.NOMINAL)) {
            return new Choice(frame.negated() ? Construction.NEGATED_OBJECT : Construction.ATTRIBUTE, "gen");
        }
        return new Choice(Construction.OBJECT, asked.grammaticalCase(), asked.preposition());
    }

    private Optional<Choice> predicate(int verb, Frame frame) {
        int subject = row.subjectOf(verb);
        boolean points = subject < 0
                || row.source.get(subject).form().matches("das|dies|es")
                || row.from(verb).stream().anyMatch(cell -> cell.is("to"));
        boolean becomes = frame.verb()
                .filter(cell -> cell.hasLemma("być", "zostać", "stać", "stawać", "zostawać", "pozostać", "pozostawać"))
                .isPresent();
        if (frame.verb().filter(cell -> cell.hasLemma("mieć")).isPresent()) {
            return Optional.of(asObject(frame));
        }
        return Optional.of(new Choice(Construction.PREDICATE, becomes && !points ? "ins" : "nom"));
    }

    /** Where the source's preposition has no word in Polish, its noun is an object, a means or an attribute. */
    private Optional<Choice> withoutPreposition(int word, NounGroup group, Frame frame, boolean afterNoun) {
        int preposition = row.dependent(word, "case");
        int verb = row.source.get(word).head();
        if (preposition < 0 && Stream.of("det", "amod").flatMap(relation -> row.dependents(word, relation).boxed()).anyMatch(each -> row.source.get(each).form().matches("(jed|dies|letzt|vorig|nächst|vergangen|kommend).*"))) {
return Optional.of(new Choice(Construction.ATTRIBUTE, "gen"));
}
if (preposition < 0 || !row.from(preposition).isEmpty()) {
            return Optional.empty();
        }
        boolean vacant = frame.kind() == Frame.Kind.PERSONAL
                && row.dependent(verb, "obj") < 0
                && row.source.get(word).refersTo() < 0
                && frame.verb().filter(cell -> !cell.hasLemma("być")).isPresent()
                && chosen.entrySet().stream()
                        .noneMatch(other -> row.source.get(other.getKey()).head() == verb
                                && other.getValue().construction() == Construction.OBJECT
                                && row.source.get(other.getKey()).is("obl"));
        if (row.source.get(preposition).key().matches("mit|durch")
                || (group.presentCase().equals("ins") && !vacant)) {
            boolean company = row.source.get(preposition).key().equals("mit") && row.source.get(word).token().tag().equals("PRON") && Subject.agreementOf(row, word).meets(Inflection.of("men", "fem"));
return Optional.of(new Choice(Construction.OBJECT, "ins", company ? "z" : ""));
        }
        Optional<Government> usual = frame.verb().filter(any -> vacant).flatMap(cell -> Government.ofPhrase(row, cell.lemma()));
if (usual.isPresent()) {
return usual.map(asked -> new Choice(Construction.PREPOSITION, asked.grammaticalCase(), asked.preposition()));
}
if (vacant || (afterNoun && row.source.get(word).refersTo() < 0)) {
            return Optional.of(vacant ? asObject(frame) : new Choice(Construction.ATTRIBUTE, "gen"));
        }
        // Nothing else would tie the noun to its clause.
        return row.context.functionWords().apply(row.source.get(preposition).key()).stream()
                .filter(entry -> entry.size() == 1
                        && row.word(entry.get(0), "ADP").isPreposition()
                        && frame.verb().isPresent()
                        && !group.presentCase().matches("ins|dat"))
                .findFirst()
                .map(entry -> new Choice(
                        Construction.PREPOSITION,
                        row.synthesis
                                .governing(row.word(entry.get(0), "ADP"), row.cue(preposition))
                                .inflection()
                                .cases()
                                .get(0),
                        entry.get(0)));
    }
}
