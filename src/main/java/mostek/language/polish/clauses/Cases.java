package mostek.language.polish.clauses;

import static mostek.support.Regex.matches;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** Gives each noun and pronoun the case of its place in the Polish clause, and makes its modifiers agree. */
final class Cases {
    private final Row row;
    private final Prepositions prepositions;
    private final Map<Integer, Frame> frames;
    private final Map<Integer, CaseChoice> chosen = new HashMap<>();

    Cases(Row row, Map<Integer, Frame> frames) {
        this.row = row;
        this.frames = frames;
        prepositions = new Prepositions(row, frames);
    }

    void assign(int word) {
        SourceWord source = row.source.get(word);
        if (source.token().tag().equals("PRON")) {
            Pronouns.ensureRelative(row, word, frameOf(row.clauseOf(word)));
        }
        row.apply(Construction.ATTRIBUTE, word, () -> {
            VerbalForms.ofNoun(row, word);
            Adjectives.postposeNouns(row, word);
        });
        NounGroup group = NounGroup.of(row, word).orElse(null);
        if (group == null || group.head.settled) {
            return;
        }
        boolean label = source.cue().has(Cue.Sign.LABEL) && group.head.origin == word;
        Optional<Cell> command = row.dependents(word, "flat:verb")
                .boxed()
                .flatMap(verb -> row.from(verb).stream())
                .filter(cell -> row.cells.indexOf(cell) < row.cells.indexOf(group.head)
                        && row.word(Capitals.lowerFirst(cell.word.form), "VERB").isVerb())
                .findFirst();
        Word common = row.word(Capitals.lowerFirst(group.head.word.form), "NOUN");
        if (command.isPresent() && common.isNoun() && common.inflects && !group.head.word.inflects) {
            row.apply(Construction.LABEL, word, () -> group.head.set(common));
        }
        CaseChoice choice = command.isPresent()
                ? new CaseChoice(Construction.OBJECT, "acc")
                : label
                                && (matches(source.relation(), "appos|flat")
                                        || Capitals.startsUpper(group.first().word.form)
                                        || row.dependent(word, "flat") >= 0
                                        || group.before()
                                                .filter(cell -> cell.word.isNoun())
                                                .isPresent())
                        ? new CaseChoice(Construction.LABEL, "nom")
                        : choose(word, group).orElse(null);
        if (choice == null && !group.head.word.inflects) {
            return;
        }
        CaseChoice made = choice != null ? choice : new CaseChoice(Construction.ATTRIBUTE, group.presentCase());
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
                            Subject.agreementOf(row, word),
                            number.equals("sing") && row.lists("quantities", counted.cell().word.form)))
                    .orElse(Inflection.of(made.grammaticalCase(), number));
            group.inflect(wanted.cases().get(0), wanted.numbers().get(0));
        });
    }

    private void addPreposition(CaseChoice choice, NounGroup group, int word) {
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

    private Optional<CaseChoice> choose(int word, NounGroup group) {
        SourceWord source = row.source.get(word);
        int head = source.head();
        Frame frame = frameOf(head);
        Optional<Cell> before = group.before()
                .map(cell -> matches(cell.word.form, "tylko|około|prawie|co|najmniej")
                        ? row.before(cell).orElse(cell)
                        : cell);
        if (before.filter(cell -> cell.word.isPreposition() && !prepositions.isStray(cell, word))
                .isPresent()) {
            return prepositions.caseAfter(before.get(), group, head);
        }
        before.filter(cell -> cell.word.isPreposition())
                .ifPresent(stray -> row.apply(Construction.SUBJECT, word, () -> row.remove(stray)));
        if (before.filter(cell -> cell.is("pomocą") && cell.origin != word).isPresent()) {
            return Optional.of(new CaseChoice(Construction.PREPOSITION, "gen"));
        }
        if (before.filter(cell -> matches(cell.word.form, "niż|jak|jako")).isPresent()) {
            return Optional.of(
                    new CaseChoice(Construction.PREDICATE, matches(source.form(), "mich|dich|ihn") ? "acc" : "nom"));
        }
        if (source.is("obj")
                && row.dependent(word, "nummod") >= 0
                && NounGroup.headOf(row, word)
                        .filter(cell -> row.lists("durations", cell.lemma()))
                        .isPresent()) {
            // It says how long, so the verb's own preposition or case does not apply.
            return Optional.of(new CaseChoice(Construction.OBJECT, "acc"));
        }
        if (row.dependents(word, "case")
                        .anyMatch(each -> row.source.get(each).key().equals("mit")
                                && row.from(each).isEmpty())
                && prepositions.isTool(word)) {
            return Optional.of(new CaseChoice(Construction.OBJECT, "ins"));
        }
        boolean afterNoun = before.filter(this::endsNounGroup).isPresent();
        if (afterNoun && before.get().origin == head && before.get().kind().equals("gerund") && source.is("nmod")) {
            return Optional.of(asObject(new Frame(Frame.Kind.NOMINAL, before, false)));
        }
        if (afterNoun
                && (before.get().origin < 0 || before.get().origin == head)
                && !source.is("nsubj")
                && group.head.word.inflects) {
            return Optional.of(new CaseChoice(Construction.ATTRIBUTE, "gen"));
        }
        return switch (source.relation()) {
            case "nsubj" -> Optional.of(asSubject(frame));
            case "obj" ->
                frame.kind() == Frame.Kind.NONE
                        ? Optional.of(new CaseChoice(Construction.OBJECT, frame.negated() ? "gen" : "acc"))
                                .filter(any -> !afterNoun)
                        : Optional.of(asObject(frame));
            case "iobj" -> Optional.of(asReceiver(word, group, frame));
            case "pred" -> predicate(head, frame);
            case "conj" ->
                Optional.ofNullable(chosen.get(head))
                        .map(first -> new CaseChoice(first.construction(), first.grammaticalCase()));
            case "nmod", "nmod:poss" -> Optional.of(asAttribute(before.filter(cell -> cell.origin == head)));
            case "obl" -> withoutPreposition(word, group, frame, afterNoun);
            case "det:poss" -> Optional.of(new CaseChoice(Construction.RELATIVE, "gen"));
            case "root", "parataxis" ->
                Optional.of(new CaseChoice(Construction.SUBJECT, "nom"))
                        .filter(any -> before.isEmpty() || before.get().isMark());
            default -> Optional.empty();
        };
    }

    private CaseChoice asSubject(Frame frame) {
        boolean lacking =
                frame.verb().filter(cell -> cell.hasLemma("brakować", "brak")).isPresent();
        return switch (frame.kind()) {
            case IMPERSONAL, NOMINAL -> asObject(frame);
            case ABSENT -> new CaseChoice(Construction.EXISTENCE, "gen");
            default -> new CaseChoice(Construction.SUBJECT, lacking ? "gen" : "nom");
        };
    }

    /** The source's dative, which only a person keeps after a verb such as "dodać". */
    private CaseChoice asReceiver(int word, NounGroup group, Frame frame) {
        SourceWord source = row.source.get(word);
        if (row.dependent(source.head(), "obj") < 0
                && frame.verb()
                        .filter(cell -> row.lists("take-no-dative", row.synthesis.inAspect(cell.lemma(), false)))
                        .isPresent()) {
            return asObject(frame);
        }
        boolean person = group.head.word.tag().equals("PRON")
                || source.token().tag().equals("PROPN")
                || Subject.agreementOf(row, word).meets(Inflection.of("men"));
        return prepositions.takesGoal(frame) && !person
                ? new CaseChoice(Construction.GOAL, "gen", "do")
                : new CaseChoice(Construction.OBJECT, "dat");
    }

    /** {@code owner} is the translation of its head, if that stands just before it. */
    private CaseChoice asAttribute(Optional<Cell> owner) {
        if (owner.filter(cell -> matches(cell.kind(), "inf|imper")).isPresent()) {
            return asObject(new Frame(Frame.Kind.PERSONAL, owner, false));
        }
        boolean part = owner.filter(cell -> cell.hasLemma("jeden", "niektóry", "każdy", "żaden", "który"))
                .isPresent();
        return new CaseChoice(Construction.ATTRIBUTE, "gen", part ? "z" : "");
    }

    private boolean endsNounGroup(Cell cell) {
        return cell.word.inflects
                && (cell.word.isNoun()
                        || (cell.word.isModifier()
                                && row.before(cell)
                                        .filter(noun -> noun.word.isNoun() && noun.origin == cell.origin)
                                        .isPresent()));
    }

    private CaseChoice asObject(Frame frame) {
        if (frame.verb()
                .filter(cell ->
                        cell.hasLemma("być") && cell.word.reading.persons().equals("3"))
                .isPresent()) {
            return new CaseChoice(Construction.SUBJECT, frame.negated() ? "gen" : "nom");
        }
        Government asked = frame.verb()
                .filter(cell -> !row.lists("govern-with-się", row.synthesis.inAspect(cell.lemma(), false))
                        || row.cells.stream().anyMatch(other -> other.is("się")))
                .map(cell -> Government.ofObject(row, cell.lemma()))
                .orElse(new Government("", "acc"));
        if (asked.isPlain() && (frame.negated() || frame.kind() == Frame.Kind.NOMINAL)) {
            return new CaseChoice(frame.negated() ? Construction.NEGATED_OBJECT : Construction.ATTRIBUTE, "gen");
        }
        return new CaseChoice(Construction.OBJECT, asked.grammaticalCase(), asked.preposition());
    }

    private Optional<CaseChoice> predicate(int verb, Frame frame) {
        int subject = row.subjectOf(verb);
        boolean points = subject < 0
                || matches(row.source.get(subject).form(), "das|dies|es")
                || row.from(verb).stream().anyMatch(cell -> cell.is("to"));
        boolean becomes = frame.verb()
                .filter(cell -> cell.hasLemma("być", "zostać", "stać", "stawać", "zostawać", "pozostać", "pozostawać"))
                .isPresent();
        if (frame.verb().filter(cell -> cell.hasLemma("mieć")).isPresent()) {
            return Optional.of(asObject(frame));
        }
        return Optional.of(new CaseChoice(Construction.PREDICATE, becomes && !points ? "ins" : "nom"));
    }

    /** Where the source's preposition has no word in Polish, its noun is an object, a means or an attribute. */
    private Optional<CaseChoice> withoutPreposition(int word, NounGroup group, Frame frame, boolean afterNoun) {
        int preposition = row.dependent(word, "case");
        int verb = row.source.get(word).head();
        if (preposition < 0
                && Stream.of("det", "amod")
                        .flatMap(relation -> row.dependents(word, relation).boxed())
                        .anyMatch(each -> matches(
                                row.source.get(each).form(), "(jed|dies|letzt|vorig|nächst|vergangen|kommend).*"))) {
            return Optional.of(new CaseChoice(Construction.ATTRIBUTE, "gen"));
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
        if (matches(row.source.get(preposition).key(), "mit|durch")
                || (group.presentCase().equals("ins") && !vacant)) {
            boolean company = row.source.get(preposition).key().equals("mit")
                    && row.source.get(word).token().tag().equals("PRON")
                    && Subject.agreementOf(row, word).meets(Inflection.of("men", "fem"));
            return Optional.of(new CaseChoice(Construction.OBJECT, "ins", company ? "z" : ""));
        }
        Optional<Government> usual =
                frame.verb().filter(any -> vacant).flatMap(cell -> Government.ofPhrase(row, cell.lemma()));
        if (usual.isPresent()) {
            return usual.map(
                    asked -> new CaseChoice(Construction.PREPOSITION, asked.grammaticalCase(), asked.preposition()));
        }
        if (vacant || (afterNoun && row.source.get(word).refersTo() < 0)) {
            return Optional.of(vacant ? asObject(frame) : new CaseChoice(Construction.ATTRIBUTE, "gen"));
        }
        // Nothing else would tie the noun to its clause.
        return row.context.functionWords().apply(row.source.get(preposition).key()).stream()
                .filter(entry -> entry.size() == 1
                        && row.word(entry.get(0), "ADP").isPreposition()
                        && frame.verb().isPresent()
                        && !matches(group.presentCase(), "ins|dat"))
                .findFirst()
                .map(entry -> new CaseChoice(
                        Construction.PREPOSITION,
                        row.synthesis
                                .governing(row.word(entry.get(0), "ADP"), row.cue(preposition))
                                .inflection()
                                .cases()
                                .get(0),
                        entry.get(0)));
    }
}
