package mostek.project.remedies;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Directive;
import mostek.corpus.Wording;
import mostek.language.generation.Government;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.SenseLimit;
import mostek.support.Regex;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.grammar.ListedWords;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.translate.line.InputLine;
import mostek.translate.model.Frame;
import mostek.translate.model.Headwords;
import mostek.translate.model.TranslationModel;

/**
 * The edits that a person can make to one word of a translation: another ending, another preposition, another position. Each
 * gives the sentence as it is then wanted, from which {@link Remedies#choices} infers a rule.
 *
 * @param position the word's position in the translation
 */
public record WordEdits(AlignedTranslation now, int position, TranslationModel model) {
    private static final List<String> NUMBERS = List.of("sing", "plur");

    /** An edit, named by the words that it brings. */
    public record Choice(String text, AlignedTranslation wanted) {}

    /** A row of the table of forms. A cell may have no form, or two variants. */
    public record FormRow(String title, List<List<Choice>> cells) {}

    /**
     * The edits of the target word at this position. The result is empty if the word belongs to no source word, or if the
     * sentence comes from the translation memory.
     */
    public static Optional<WordEdits> of(FullTranslator translator, String line, int word) {
        InputLine sentence = translator.read(line);
        return Optional.of(sentence)
                .filter(any -> translator.recall(sentence).isEmpty())
                .map(any -> translator.aligned(translator.decode(sentence)))
                .filter(now -> word >= 0
                        && word < now.pieces().size()
                        && now.pieces().get(word).owner() >= 0)
                .map(now -> new WordEdits(now, word, translator.setup().model()));
    }

    private int owner() {
        return now.pieces().get(position).owner();
    }

    /** The source word whose ending and preposition are edited. For an adjective that is its noun, with which it agrees. */
    private int inflected() {
        SourceWord word = now.source().get(owner());
        return Regex.matches(word.relation(), "amod|det|det:poss") && now.placeOf(word.head()) >= 0
                ? word.head()
                : owner();
    }

    /** The position of the target word that heads the translation of {@link #inflected}, or -1. */
    private int positionOfHead() {
        if (now.unitOf(inflected()).isEmpty()) {
            return -1;
        }
        Word head = now.headOf(inflected(), model.grammar);
        return now.pieces()
                .indexOf(new AlignedTranslation.Piece(head, inflected(), AlignedTranslation.Role.TRANSLATION));
    }

    private Optional<Word> head() {
        return positionOfHead() < 0
                ? Optional.empty()
                : Optional.of(now.pieces().get(positionOfHead()).word());
    }

    /** The source word in the dictionary form that a rule for it would have. */
    public String headword() {
        return ImpliedRules.headwordOf(now.source().get(owner()), model);
    }

    public String translation() {
        return WantedTerms.listedFormOf(now, owner(), model).text();
    }

    public boolean isVerb() {
        return head().filter(Word::isVerb).isPresent();
    }

    /** The table of forms: for a noun by case and number, for a verb by mood and aspect. Other words have none. */
    public List<FormRow> forms() {
        Word word = head().filter(own -> own.inflects).orElse(null);
        if (word != null && word.isNoun()) {
            return Directive.on(Directive.Topic.CASE).stream()
                    .map(each -> new FormRow(
                            each.title(),
                            NUMBERS.stream()
                                    .map(number -> inCase(word, each.feature(), number).stream()
                                            .map(this::withHead)
                                            .toList())
                                    .toList()))
                    .toList();
        }
        return word == null || !word.isVerb() || !Regex.matches(word.reading.kind(), "imper|inf|past")
                ? List.of()
                : (word.reading.kind().equals("past") ? Stream.of("past") : Stream.of("imper", "inf"))
                        .map(kind -> new FormRow(
                                kind.equals("past") ? tr("past") : kind.equals("inf") ? tr("infinitive") : tr("order"),
                                Stream.of(true, false)
                                        .map(perfective -> asVerb(word, kind, perfective).stream()
                                                .map(this::withHead)
                                                .toList())
                                        .toList()))
                        .toList();
    }

    private List<Word> inCase(Word noun, String grammaticalCase, String number) {
        return !noun.inflects
                ? List.of()
                : model
                        .synthesis()
                        .forms(
                                noun.lemma(),
                                noun.reading.kind(),
                                Inflection.of(
                                        grammaticalCase,
                                        number,
                                        noun.inflection().genders().get(0)),
                                "",
                                Synthesis.markOf(noun))
                        .stream()
                        .distinct()
                        .limit(2)
                        .toList();
    }

    private Optional<Word> asVerb(Word verb, String kind, boolean perfective) {
        String lemma = model.synthesis().inAspect(verb.lemma(), perfective);
        boolean hasBoth = !lemma.equals(model.synthesis().inAspect(verb.lemma(), !perfective));
        return model.synthesis()
                .form(
                        lemma,
                        kind,
                        kind.equals("past")
                                ? verb.inflection()
                                : kind.equals("inf") ? Inflection.ANY : Inflection.of("sing"),
                        kind.equals("imper") ? "2" : "",
                        "")
                .filter(form -> hasBoth || form.reading.fixed().contains("Aspect=Perf") == perfective);
    }

    private Choice withHead(Word form) {
        return new Choice(form.form, now.withWord(positionOfHead(), form));
    }

    /** Offers the noun with no preposition, and then after each common preposition, in every case that fits. */
    public List<Choice> prepositions() {
        Word noun = head().filter(own -> !own.isVerb()
                        && !Frame.roleOf(now.source(), inflected()).isEmpty())
                .orElse(null);
        if (noun == null) {
            return List.of();
        }
        Stream<Government> bare = Inflection.CASES.stream()
                .filter(each -> model.grammar.canGovern(List.of(), each))
                .map(each -> new Government("", each));
        Map<String, Choice> found = new LinkedHashMap<>();
        for (Government government :
                Stream.concat(bare, model.grammar.usualPrepositions().stream()).toList()) {
            List<Word> words = ListedWords.read(government.words(), "ADP", model.synthesis());
            Word form = inCase(
                            noun,
                            government.grammaticalCase(),
                            noun.inflection().numbers().get(0))
                    .stream()
                    .findFirst()
                    .orElse(noun);
            String text = Stream.concat(words.stream(), Stream.of(form))
                    .map(word -> word.form)
                    .collect(joining(" "));
            found.putIfAbsent(
                    text, new Choice(text, now.withWord(positionOfHead(), form).withPreposition(inflected(), words)));
        }
        return List.copyOf(found.values());
    }

    /** The positions that a rule can give the word's phrase, each labelled with the words around it. */
    public List<Choice> placements(FullTranslator translator, String line) {
        int preposition = SourceWord.dependent(now.source(), owner(), "case");
        String word = ImpliedRules.headwordOf(now.source().get(preposition < 0 ? owner() : preposition), model);
        Map<Integer, Choice> found = new LinkedHashMap<>();
        for (Directive directive : Headwords.isContentWord(now.source().get(owner()))
                ? Directive.on(Directive.Topic.PLACE)
                : List.<Directive>of()) {
            Rule rule = WrittenRuleParser.parse(
                    word + (preposition < 0 ? "" : " " + SenseLimit.format(headword())),
                    directive.notation(),
                    model.languages());
            AlignedTranslation moved = translator.aligned(translator
                    .after(translator.setup().reviews().withWithdrawnRivals(List.of(Review.written(rule))))
                    .decode(translator.read(line)));
            int start = startOfPhrase(moved);
            int end = start + moved.phraseOf(owner()).size();
            if (start != startOfPhrase(now) && start >= 0) {
                List<String> round = moved.forms()
                        .subList(Math.max(0, start - 1), Math.min(moved.pieces().size(), end + 1));
                found.putIfAbsent(start, new Choice(directive.title() + tr(": {0}", Wording.shortened(round)), moved));
            }
        }
        return List.copyOf(found.values());
    }

    private int startOfPhrase(AlignedTranslation aligned) {
        return IntStream.range(0, aligned.pieces().size())
                .filter(at -> aligned.isUnder(aligned.pieces().get(at).owner(), owner()))
                .findFirst()
                .orElse(-1);
    }

    /** Returns the head if it is the word, or else its dependent whose phrase contains the word, or else -1. */
    private int phraseUnder(int head, int word) {
        return word == head
                ? head
                : IntStream.range(0, now.source().size())
                        .filter(other -> now.orderHeadOf(other) == head && now.isUnder(word, other))
                        .findFirst()
                        .orElse(-1);
    }

    /**
     * The order after this word is dragged onto the one at {@code target}. The smallest phrase that holds this word and
     * whose head dominates the other word moves: before the other's phrase if it is dragged left, and else after it.
     */
    public Optional<AlignedTranslation> droppedOn(int target) {
        int other = now.pieces().get(target).owner();
        boolean forwards = target > position;
        for (int moved = owner(); moved >= 0 && !now.isUnder(other, moved); moved = now.orderHeadOf(moved)) {
            int head = now.orderHeadOf(moved);
            int passed = other < 0 ? -1 : phraseUnder(head, other);
            if (head >= 0 && (passed >= 0 || now.source().get(head).head() < 0)) {
                IntSummaryStatistics places = IntStream.range(0, now.pieces().size())
                        .filter(at -> passed < 0
                                ? at == target
                                : phraseUnder(head, now.pieces().get(at).owner()) == passed)
                        .summaryStatistics();
                return Optional.of(
                        now.withPhraseAt(moved, forwards && passed >= 0 ? places.getMax() + 1 : places.getMin()));
            }
        }
        // A head that is dropped on one of its own phrases sends that phrase to its other side.
        int passed = other < 0 || other == owner() ? -1 : phraseUnder(owner(), other);
        return passed < 0
                ? Optional.empty()
                : Optional.of(now.withPhraseAt(
                        passed,
                        forwards
                                ? now.placeOf(owner())
                                : now.placeOf(owner()) + now.unitOf(owner()).size()));
    }
}
