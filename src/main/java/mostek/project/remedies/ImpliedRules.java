package mostek.project.remedies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Directive;
import mostek.corpus.PhraseLabels;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Review;
import mostek.rules.SenseLimit;
import mostek.support.Regex;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.comparison.Mismatch;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.translate.model.Frame;
import mostek.translate.model.Headwords;
import mostek.translate.model.TranslationModel;

/**
 * Proposes rules that might remove one difference from the wanted translation, the most general first. It tries none of
 * them.
 */
final class ImpliedRules {
    private static final int MOST_NEIGHBOURS = 3;
    private static final int LONGEST_PHRASE = 6;

    private final TranslationModel model;
    private final WantedTerms terms;
    private final AlignedTranslation given;
    private final AlignedTranslation wanted;
    private final List<SourceWord> source;
    private final Mismatch mismatch;
    private final int position;
    private final List<Candidate> found = new ArrayList<>();

    /** What a rule is about. */
    enum Scope {
        WORD,
        SENSE,
        FRAME,
        PHRASE
    }

    /** A proposed rule. With {@code needsSupport}, one sentence is too little evidence, and it must improve another too. */
    record Candidate(Scope scope, Review decision, boolean needsSupport) {}

    private ImpliedRules(
            Mismatch mismatch, AlignedTranslation given, AlignedTranslation wanted, TranslationModel model) {
        this.mismatch = mismatch;
        this.given = given;
        this.wanted = wanted;
        this.model = model;
        terms = new WantedTerms(wanted, model);
        source = wanted.source();
        position = mismatch.word();
    }

    static List<Candidate> of(
            Mismatch mismatch, AlignedTranslation given, AlignedTranslation wanted, TranslationModel model) {
        ImpliedRules rules = new ImpliedRules(mismatch, given, wanted, model);
        if (mismatch.word() >= 0 && !wanted.source().get(mismatch.word()).isLiteral()) {
            switch (mismatch.kind()) {
                case PREPOSITION -> rules.addFrames();
                case ENDING -> rules.addForms();
                case ORDER -> rules.addPlaces();
                default -> rules.addTerms();
            }
            int before = rules.found.size();
            rules.addPhrases();
            // A phrase that absorbs an unwanted adverb removes two differences at once, so it is tried first.
            Collections.rotate(rules.found, rules.absorbsAdverb() ? rules.found.size() - before : 0);
        }
        return rules.found.stream().distinct().toList();
    }

    private boolean absorbsAdverb() {
        return mismatch.kind() == Mismatch.Kind.WORD
                && IntStream.range(0, source.size())
                        .anyMatch(at -> source.get(at).head() == position
                                && source.get(at).is("advmod")
                                && wanted.unitOf(at).isEmpty()
                                && !given.unitOf(at).isEmpty());
    }

    private String headword(int word) {
        return headwordOf(source.get(word), model);
    }

    static String headwordOf(SourceWord own, TranslationModel model) {
        return own.is("case")
                ? Frame.prepositionOf(own)
                : Headwords.isContentWord(own)
                        ? Headwords.of(own, model)
                        : own.token().key();
    }

    private void add(Scope scope, String input, String output, boolean needsSupport) {
        try {
            found.add(new Candidate(
                    scope, Review.written(WrittenRuleParser.parse(input, output, model.languages())), needsSupport));
        } catch (IllegalArgumentException noRule) {
            // Words that look like the notation of slots make no rule, and the next candidate is tried.
        }
    }

    /** Proposes each output for the word: first in any context, and then only beside each of its neighbours. */
    private void addForWord(int word, List<String> outputs, boolean needsSupport) {
        outputs.forEach(output -> add(Scope.WORD, headword(word), output, needsSupport));
        // An attribute such as "der Daten" tells more of a noun's sense than its verb does.
        Stream<String> attributes = IntStream.range(0, source.size())
                .filter(at -> source.get(at).head() == word
                        && source.get(at).is("nmod")
                        && SourceWord.dependent(source, at, "case") < 0)
                .mapToObj(this::headword);
        Stream.concat(attributes, Headwords.neighboursOf(source, word, model).stream())
                .distinct()
                .limit(MOST_NEIGHBOURS)
                .forEach(neighbour -> outputs.forEach(output ->
                        add(Scope.SENSE, headword(word) + " " + SenseLimit.format(neighbour), output, false)));
    }

    private void addTerms() {
        SourceWord word = source.get(position);
        if (wanted.unitOf(position).isEmpty()) {
            // A translator who leaves out a noun or a verb once does not mean it always.
            if (word.is("advmod") || Regex.matches(word.token().tag(), "PART|INTJ|DET|PRON")) {
                addForWord(
                        position,
                        List.of(WrittenRuleParser.LEFT_OUT),
                        Regex.matches(word.token().tag(), "DET|PRON"));
            }
            return;
        }
        boolean changesLength =
                mismatch.kind() != Mismatch.Kind.WORD && !mismatch.given().isEmpty();
        addForWord(position, terms.termsFor(position), !Headwords.isContentWord(word) || changesLength);
        // A preposition hardly tells the sense of its noun.
        int preposition = SourceWord.dependent(source, position, "case");
        found.removeIf(candidate -> preposition >= 0
                && SenseLimit.conditionsOf(candidate.decision().rule()).contains(headword(preposition)));
    }

    /**
     * Proposes rules for a phrase's preposition and case. A locative that precedes its head, or was a locative already,
     * names a location, so its own noun is tried first as the condition. For any other phrase, the governing word is.
     */
    private void addFrames() {
        SourceWord filler = source.get(position);
        List<Word> preposition = wanted.wordsOf(position, AlignedTranslation.Role.PREPOSITION);
        int own = SourceWord.dependent(source, position, "case");
        for (String grammaticalCase : terms.casesOf(position, preposition)) {
            String demand =
                    (Frame.textOf(preposition) + " [1 " + PhraseLabels.ofRequirement(grammaticalCase) + "]").strip();
            String slot = (own < 0 ? "" : headword(own) + " ") + "[1]" + (own < 0 ? "" : caseLimitOf(own));
            Runnable byNoun = () -> add(Scope.FRAME, slot + " " + SenseLimit.format(headword(position)), demand, false);
            boolean hasNoun = own >= 0 && Headwords.isContentWord(filler);
            if (own >= 0) {
                add(Scope.WORD, slot, demand, true);
            }
            if (hasNoun
                    && grammaticalCase.equals("loc")
                    && (position < filler.head()
                            || given.unitOf(position).stream()
                                    .anyMatch(word -> word.inflection().cases().contains("loc")))) {
                byNoun.run();
            }
            for (int head : governorsOf(position)) {
                terms.termsFor(head).stream()
                        .limit(1)
                        .forEach(term -> add(Scope.FRAME, headword(head) + " " + slot, term + " " + demand, false));
                if (own >= 0) {
                    add(Scope.FRAME, slot + " " + SenseLimit.format(headword(head)), demand, false);
                }
            }
            if (hasNoun) {
                byNoun.run();
            }
        }
    }

    /** Limits a rule to the case after a two-way preposition, since "an den Rand" says nothing about "am Rand". */
    private String caseLimitOf(int preposition) {
        return !model.languages().source().showsMotion(headword(preposition) + "+acc")
                ? ""
                : " "
                        + SenseLimit.format(
                                source.get(preposition).morph().role().equals("acc") ? "accusative" : "dative");
    }

    /**
     * The words that may govern a phrase: its head and the verb above, since the parser may attach a verb's phrase to a
     * noun. The verb comes first if the phrase names a goal, or the dictionary has that frame.
     */
    private List<Integer> governorsOf(int filler) {
        int head = source.get(filler).head();
        int verb = SourceWord.dependent(source, filler, "case") >= 0 ? Headwords.verbAbove(source, head) : -1;
        String role = Frame.roleOf(source, filler);
        boolean isOfVerb = verb >= 0
                && (model.languages().source().showsMotion(role)
                        || model.dictionary.builtIn(source.get(verb).token().key()).stream()
                                .flatMap(entry -> entry.frames().keySet().stream())
                                .anyMatch(role::startsWith));
        return IntStream.of(isOfVerb ? verb : head, isOfVerb ? -1 : verb)
                .filter(at -> at >= 0 && Headwords.isContentWord(source.get(at)))
                .boxed()
                .toList();
    }

    private void addForms() {
        List<Word> unit = wanted.unitOf(position);
        Word head = wanted.headOf(position, model.grammar);
        boolean isFiller = !Frame.roleOf(source, position).isEmpty();
        // The words after the verb of a multiword unit do not inflect, so a wrong form there needs another term.
        if (unit.size() > 1
                && !WantedTerms.spell(unit.subList(1, unit.size()))
                        .equals(WantedTerms.spell(
                                given.unitOf(position).stream().skip(1).toList()))
                && head.isVerb()) {
            addForWord(position, terms.termsFor(position), false);
        }
        if (head.isVerbal()) {
            addDirectives(position, Stream.of(Directive.Topic.ASPECT, Directive.Topic.MOOD), false);
        }
        if (head.isNoun()) {
            // "odległości" may be a plural, but is more likely the genitive that a frame would give.
            boolean keepsNumber = given.unitOf(position).stream()
                    .anyMatch(old -> old.isNoun()
                            && head.possible.meets(
                                    Inflection.of(old.inflection().numbers()))
                            && head.inflection()
                                    .meets(Inflection.of(old.inflection().numbers())));
            if (!keepsNumber) {
                addDirectives(position, Stream.of(Directive.Topic.NUMBER), false);
            }
            if (isFiller) {
                addFrames();
            }
            if (mismatch.isOfRivalForms()) {
                // A term that is written in one of two variant forms, such as "folderu" and "foldera", keeps that form.
                add(Scope.WORD, headword(position), head.form, false);
            }
            addForWord(
                    position,
                    Directive.on(Directive.Topic.CASE).stream()
                            .filter(each -> head.possible.meets(Inflection.of(each.feature())))
                            .map(Directive::notation)
                            .toList(),
                    true);
        }
    }

    private void addDirectives(int word, Stream<Directive.Topic> topics, boolean needsSupport) {
        addForWord(
                word,
                topics.flatMap(topic -> Directive.on(topic).stream())
                        .map(Directive::notation)
                        .toList(),
                needsSupport);
    }

    /** Proposes rules for word order. An adjective or adverb is placed by its own rule, a noun by its preposition or verb. */
    private void addPlaces() {
        SourceWord word = source.get(position);
        int preposition = SourceWord.dependent(source, position, "case");
        if (word.is("nsubj")) {
            addDirectives(word.head(), Stream.of(Directive.Topic.SUBJECT), false);
        }
        if (preposition >= 0) {
            addDirectives(preposition, Stream.of(Directive.Topic.PLACE), true);
        } else {
            addDirectives(
                    position,
                    Stream.of(Directive.Topic.PLACE),
                    Headwords.isNoun(word) || word.morph().headsClause());
        }
    }

    /** Proposes phrases of the word with its head or with one of its dependents, including any preposition between them. */
    private void addPhrases() {
        for (int other = 0; other < source.size(); other++) {
            boolean isBelow = source.get(other).head() == position;
            int head = isBelow ? position : other;
            int dependent = isBelow ? other : position;
            if ((isBelow || source.get(position).head() == other)
                    && Headwords.isContentWord(source.get(head))
                    && Headwords.isContentWord(source.get(dependent))
                    && Regex.matches(
                            source.get(dependent).relation(),
                            "amod|nmod|obj|obl|advmod|pred|compound|flat|appos|dep")) {
                if (!absorbsAdverb() || wanted.unitOf(dependent).isEmpty()) {
                    addPhrase(head, dependent);
                }
            }
        }
    }

    private void addPhrase(int head, int dependent) {
        List<Word> words = wanted.pieces().stream()
                .filter(piece -> (piece.owner() == head && piece.role() == AlignedTranslation.Role.TRANSLATION)
                        || piece.owner() == dependent)
                .map(AlignedTranslation.Piece::word)
                .toList();
        int preposition = SourceWord.dependent(source, dependent, "case");
        // A phrase must not hide a word that was simply left out, so the other word has to change too.
        boolean dropsWord = Stream.of(List.of(head, dependent), List.of(dependent, head))
                .anyMatch(two -> wanted.unitOf(two.get(0)).isEmpty()
                        && lexemesOf(wanted, two.get(1)).equals(lexemesOf(given, two.get(1))));
        if (words.isEmpty()
                || dropsWord
                || words.size() > LONGEST_PHRASE
                || !terms.isUnbroken(Set.of(head, dependent))) {
            return;
        }
        String below = (preposition < 0 ? "" : source.get(preposition).form() + " ")
                + source.get(dependent).token().form();
        if (Headwords.isNoun(source.get(head))) {
            String noun = source.get(head).token().form();
            model.grammar
                    .asTerm(words, "")
                    .filter(term -> !term.get(0).isPreposition())
                    .ifPresent(term -> add(
                            Scope.PHRASE,
                            dependent < head ? below + " " + noun : noun + " " + below,
                            WantedTerms.spell(term),
                            false));
        } else if (source.get(head).token().tag().equals("VERB")) {
            int owner = wanted.unitOf(head).isEmpty() ? dependent : head;
            String rest = owner == head
                    ? " "
                            + WantedTerms.spell(words.stream()
                                    .filter(word -> !wanted.unitOf(head).contains(word))
                                    .toList())
                    : "";
            terms.termsFor(owner).stream()
                    .limit(1)
                    .filter(any -> wanted.unitOf(owner).get(0).isVerb())
                    .forEach(verb -> add(Scope.PHRASE, below + " " + headword(head), (verb + rest).strip(), false));
        }
    }

    private static List<String> lexemesOf(AlignedTranslation aligned, int word) {
        return aligned.unitOf(word).stream().map(Word::lexeme).toList();
    }
}
