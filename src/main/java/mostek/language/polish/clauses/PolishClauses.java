package mostek.language.polish.clauses;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mostek.corpus.Link;
import mostek.language.NumberWords;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.ClauseGrammar;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.Habits;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/**
 * Builds the Polish clause from the words that the rules gave. Their choice of words and of style stands, while the source
 * decides tense, mood and negation, and who does what to whom. Verbs come first, since they decide the cases.
 */
public final class PolishClauses implements ClauseGrammar {
    static final String PRESENT_PASSIVE = "present passive";

    private final Synthesis synthesis;
    private final Lexicon lexicon;
    private final NumberWords numbers;

    public PolishClauses(Synthesis synthesis, Lexicon lexicon, NumberWords numbers) {
        this.numbers = numbers;
        this.synthesis = synthesis;
        this.lexicon = lexicon;
    }

    @Override
    public Built build(List<Placed> words, Context context) {
        Row row = new Row(words, context, synthesis, lexicon);
        List<Integer> all = IntStream.range(0, row.source.size())
                .filter(word -> !row.source.get(word).relation().isEmpty())
                .boxed()
                .toList();
        List<Integer> verbs = all.stream()
                .filter(word -> row.cue(word).headsClause() && !isInLabel(row, word))
                .toList();
        Map<Integer, Frame> frames = new HashMap<>();
        for (int verb : verbs) {
            Frame above = frames.getOrDefault(row.source.get(verb).head(), Frame.NONE);
            row.apply(
                    row.cue(verb).tense() == Cue.Mode.INFINITIVE ? Construction.INFINITIVE : Construction.OPENER,
                    verb,
                    () -> {
                        Strays.dropRelative(row, verb);
                        Openers.mend(row, verb, above);
                        Openers.fit(row, verb, above);
                    });

            frames.put(verb, VerbGroup.build(row, verb, above));
        }
        all.stream()
                .filter(word -> frames.containsKey(row.source.get(word).head()))
                .forEach(word -> row.apply(
                        Construction.KEPT,
                        word,
                        () -> Pronouns.restore(
                                row,
                                word,
                                requireNonNull(frames.get(row.source.get(word).head())))));
        all.forEach(word -> prepare(row, word, frames));
        verbs.stream()
                .limit(1)
                .forEach(verb -> row.apply(Construction.SILENT_SUBJECT, verb, () -> Strays.dropPronouns(row)));
        Cases cases = new Cases(row, frames);
        all.stream()
                .filter(word -> matches(row.source.get(word).token().tag(), "NOUN|PROPN|PRON")
                        && !row.source.get(word).relation().startsWith("expl"))
                .forEach(word -> {
                    if (Clock.isDate(row, word)) {
                        row.apply(Construction.DATE, word, () -> Clock.date(row, word));
                    } else if (Clock.isTold(row, word)) {
                        row.apply(Construction.CLOCK, word, () -> Clock.tell(row, word, numbers));
                    } else {
                        cases.assign(word);
                    }
                });
        all.stream()
                .filter(word -> row.source.get(word).negates()
                        && row.source.get(word).head() >= 0
                        && row.source.get(row.source.get(word).head()).is("amod"))
                .forEach(word -> row.apply(Construction.NEGATION, word, () -> Adjectives.joinNegation(row, word)));
        verbs.forEach(verb -> finish(row, verb, requireNonNull(frames.get(verb))));
        verbs.stream().limit(1).forEach(verb -> {
            row.apply(Construction.PREPOSITION, verb, () -> Strays.dropPreposition(row));
            row.apply(Construction.OPENER, verb, () -> Commas.mend(row));
        });
        all.stream()
                .filter(word -> row.cue(word).has(Cue.Sign.LABEL))
                .forEach(word -> row.apply(Construction.LABEL, word, () -> capitalise(row, word)));
        return row.built();
    }

    private static boolean isInLabel(Row row, int word) {
        return row.cue(word).has(Cue.Sign.LABEL);
    }

    private static void prepare(Row row, int word, Map<Integer, Frame> frames) {
        SourceWord source = row.source.get(word);
        int head = source.head();
        if ((source.is("nsubj") || source.is("expl"))
                && source.token().tag().equals("PRON")
                && frames.containsKey(head)) {
            row.apply(Construction.SILENT_SUBJECT, word, () -> Pronouns.silence(row, word));
        } else if (source.is("det:poss") && source.token().tag().equals("DET")) {
            row.apply(Construction.POSSESSIVE, word, () -> Pronouns.possess(row, word));
        } else if (source.cue().has(Cue.Sign.TASK)) {
            row.apply(Construction.TASK, word, () -> Adjectives.asTask(row, word));
        } else if (source.is("advmod")
                && source.form().equals("zu")
                && source.token().tag().equals("PART")) {
            row.apply(
                    Construction.INFINITIVE,
                    word,
                    () -> row.from(word).stream()
                            .filter(cell -> cell.word.isVerb() || cell.hasLemma("który", "aby") || cell.isMark())
                            .forEach(row::remove));
        } else if (source.is("case") && matches(source.key(), "von|durch") && isAgent(row, head, frames)) {
            row.apply(
                    Construction.PASSIVE,
                    word,
                    () -> row.from(word).stream()
                            .filter(cell -> cell.word.isPreposition())
                            .forEach(cell -> cell.set(row.word("przez", "ADP"))));
        } else if (source.is("case") && source.form().equals("als")) {
            row.apply(Construction.COMPARISON, word, () -> Adjectives.compare(row, word));
        } else if (source.token().tag().equals("ADJ")) {
            Adjectives.place(row, word);
            row.apply(Construction.COMPARISON, word, () -> Adjectives.grade(row, word));
        } else if (source.is("advmod")
                && matches(source.form(), "allein|alleine|selbst|selber")
                && frames.containsKey(head)) {
            row.apply(Construction.PREDICATE, word, () -> Adjectives.agreeWithSubject(row, word, head));
        } else if (source.is("dep") && matches(source.form(), "1[5-9]\\d\\d|20\\d\\d") && frames.containsKey(head)) {
            row.apply(Construction.DATE, word, () -> Clock.year(row, word));
        } else if (matches(source.token().tag(), "ADV|ADP")) {
            row.apply(Construction.SET_PHRASE, word, () -> completePhrase(row, word));
        } else if (source.token().tag().equals("PROPN")) {
            // The pairs may have a common noun that is spelled like the name.
            row.apply(
                    Construction.LABEL,
                    word,
                    () -> row.from(word).stream()
                            .filter(cell -> cell.is(source.form()))
                            .forEach(cell ->
                                    cell.set(row.synthesis.fixed(source.token().form(), "PROPN"))));
        }
    }

    /** A link often joins a word to the noun of its phrase alone. */
    private static void completePhrase(Row row, int word) {
        List<Cell> own = row.from(word);
        if (own.size() != 1
                || !own.get(0).word.isNoun()
                || own.get(0).settled
                || row.before(own.get(0))
                        .filter(cell -> cell.origin < 0 && (cell.word.isPreposition() || cell.word.isModifier()))
                        .isPresent()) {
            return;
        }
        row.context.functionWords().apply(row.source.get(word).key()).stream()
                .filter(entry -> entry.size() > 1
                        && own.get(0).is(entry.get(entry.size() - 1))
                        && row.before(own.get(0))
                                .filter(cell -> cell.is(entry.get(entry.size() - 2)))
                                .isEmpty())
                .findFirst()
                .ifPresent(entry -> entry.subList(0, entry.size() - 1)
                        .forEach(form -> row.insertBefore(own.get(0), row.word(form, ""), word)));
    }

    private static boolean isAgent(Row row, int noun, Map<Integer, Frame> frames) {
        int verb = row.source.get(noun).head();
        Frame frame = frames.getOrDefault(verb, Frame.NONE);
        if (verb >= 0 && row.source.get(verb).is("amod")) {
            return row.from(verb).stream().anyMatch(cell -> cell.kind().equals("passive"));
        }
        return frame.kind() == Frame.Kind.PASSIVE
                && row.cue(verb).has(Cue.Sign.PASSIVE)
                && frame.verb()
                        .filter(cell -> !matches(cell.lemma(), "(oddziel|odłącz|odsu|usu|zdj|zdej|wyj).*"))
                        .isPresent();
    }

    private static void finish(Row row, int verb, Frame frame) {
        int subject = row.dependent(verb, "nsubj");
        if (subject >= 0
                && subject < verb
                && row.dependent(verb, "obj") > verb
                && frame.kind() == Frame.Kind.PERSONAL) {
            // A rule may have put the subject between the verb and its object.
            row.faults += frame.verb()
                            .flatMap(main -> NounGroup.headOf(row, subject)
                                    .filter(noun -> noun.word.isNoun()
                                            && !noun.hasLemma("pan", "pani")
                                            && row.cells.indexOf(noun) > row.cells.indexOf(main)))
                            .isPresent()
                    ? 1
                    : 0;
        }
        if (row.cue(verb).has(Cue.Sign.QUESTION) && frame.kind() != Frame.Kind.NONE) {
            row.apply(Construction.QUESTION, verb, () -> {
                row.cells.stream()
                        .filter(cell -> cell.is("proszę")
                                && cell.origin >= 0
                                && row.source.get(cell.origin).is("advmod"))
                        .toList()
                        .forEach(row::remove);
                Openers.open(row, verb, "czy", "czy");
            });
        } else if (row.cue(verb).has(Cue.Sign.IF)) {
            row.apply(
                    Construction.CONDITION,
                    verb,
                    () -> Openers.open(row, verb, "jeśli", "jeśli|jeżeli|gdy|kiedy|gdyby"));
        }
        row.apply(Construction.OPENER, verb, () -> {
            Openers.takeEnding(row, verb);
            Commas.setOff(row, verb, frame);
        });
        row.apply(
                Construction.SHORT_PRONOUN,
                verb,
                () -> frame.verb().ifPresent(cell -> Pronouns.leanOn(row, verb, cell)));
    }

    /** The capital goes to whichever word of the name now comes first. */
    private static void capitalise(Row row, int word) {
        SourceWord source = row.source.get(word);
        if (row.dependent(word, "flat:verb") == word - 1 && word > 0) {
            return;
        }
        int head = matches(source.relation(), "amod|advmod") ? source.head() : word;
        List<Cell> own = row.cells.stream()
                .filter(cell -> cell.origin == head
                        || (cell.origin >= 0
                                && row.source.get(cell.origin).head() == head
                                && row.source.get(cell.origin).is("amod")))
                .filter(cell -> !cell.isMark())
                .toList();
        boolean quoted = !own.isEmpty()
                && row.before(own.get(0))
                        .filter(cell ->
                                cell.isMark() || cell.word.isNoun() || cell.word.isVerb() || cell.word.isModifier())
                        .isPresent();
        if (quoted && own.stream().noneMatch(cell -> Capitals.startsUpper(cell.word.form))) {
            own.get(0).set(row.synthesis.fixed(Capitals.upperFirst(own.get(0).word.form), "PROPN"));
        }
    }

    @Override
    public void observe(List<SourceWord> source, Word[] target, List<Link> links, Habits habits) {
        for (int word = 0; word < source.size(); word++) {
            SourceWord own = source.get(word);
            int position = word;
            if (own.cue().headsClause()) {
                linked(
                                links,
                                each -> each == position
                                        || (source.get(each).head() == position
                                                && source.get(each).relation().startsWith("aux")))
                        .filter(at -> target[at].isVerb())
                        .min()
                        .ifPresent(at -> observeVerb(own.cue(), target, at, habits));
                linked(links, each -> each == position)
                        .filter(at -> target[at].isVerb())
                        .max()
                        .ifPresent(at -> {
                            Reflexive.observe(source, position, target, at, habits);
                            Negation.observe(source, position, target, at, habits);
                        });
            } else if (own.cue().mode() == Cue.Mode.NOUN) {
                linked(links, each -> each == position)
                        .filter(at -> target[at].isNoun() && target[at].inflects)
                        .min()
                        .ifPresent(at -> {
                            if (target[at].possible.numbers().size() == 1
                                    || !target[at].inflection().meets(Inflection.of("gen"))) {
                                habits.note(
                                        NounGroup.numberQuestion(own, target[at]),
                                        target[at].inflection().numbers().get(0));
                            }
                            if (own.is("obj") && !source.get(own.head()).cue().has(Cue.Sign.NEGATED)) {
                                linked(links, each -> each == own.head())
                                        .filter(verb -> target[verb].isVerb())
                                        .forEach(verb -> observeObject(target, verb, at, habits));
                            }
                        });
            }
        }
    }

    private static IntStream linked(List<Link> links, IntPredicate source) {
        return links.stream().filter(link -> source.test(link.source())).mapToInt(Link::target);
    }

    private static void observeVerb(Cue clause, Word[] target, int at, Habits habits) {
        if (clause.has(Cue.Sign.DESCRIBES)) {
            Address.observeSubjectless(target[at], habits);
        } else if (clause.has(Cue.Sign.POLITE)) {
            Address.observe(clause, target, at, habits);
        } else if (clause.has(Cue.Sign.PASSIVE)
                && !clause.has(Cue.Sign.STATE)
                && clause.tense() == Cue.Mode.PRESENT
                && matches(target[at].lemma(), "być|zostać")) {
            habits.note(PRESENT_PASSIVE, target[at].lemma());
        }
    }

    /** Only a noun just after its verb counts, and only a form that shows its case. */
    private static void observeObject(Word[] target, int verb, int noun, Habits habits) {
        boolean adjacent = noun > verb
                && IntStream.range(verb + 1, noun)
                        .allMatch(at -> target[at].isModifier() || target[at].form.equals("się"));
        boolean negated = IntStream.range(Math.max(0, verb - 2), verb).anyMatch(at -> target[at].form.equals("nie"));
        List<String> cases =
                target[noun]
                        .possible
                        .narrowedBy(Inflection.of(target[noun].inflection().numbers()))
                        .cases()
                        .stream()
                        .filter(name -> matches(name, "acc|gen|ins"))
                        .toList();
        if (adjacent
                && !negated
                && (cases.size() == 1 || (cases.isEmpty() && target[noun].possible.meets(Inflection.of("dat"))))) {
            habits.note(Government.question(target[verb].lemma()), cases.isEmpty() ? "dat" : cases.get(0));
        }
    }
}
