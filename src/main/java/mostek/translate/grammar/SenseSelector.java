package mostek.translate.grammar;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.Dictionary;
import mostek.language.Dictionary.Entry;
import mostek.language.Dictionary.Kind;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.translate.model.EnginePart;
import mostek.translate.model.Frame;
import mostek.translate.model.TranslationModel;

/** Chooses among the senses that the built-in dictionary has for the words of one sentence. One thread uses it. */
final class SenseSelector {
    private final SentenceContext context;
    private final List<SourceWord> sentence;
    private final Dictionary dictionary;
    private final Map<Integer, List<Entry>> known = new HashMap<>();

    /** A frame of a dictionary sense. It is not {@code certain} if the sentence translates the head by another word. */
    record ListedFrame(Entry entry, String role, Government government, boolean certain) {}

    SenseSelector(SentenceContext context) {
        this.context = context;
        sentence = context.sentence;
        dictionary = context.model.dictionary;
    }

    /** The senses that best fit the word's usage, most likely first. A participle with no entry of its own takes its verb's. */
    List<Entry> of(int position) {
        return known.computeIfAbsent(
                position, unseen -> context.uses(EnginePart.DICTIONARY) ? choose(position) : List.of());
    }

    private List<Entry> choose(int position) {
        SourceWord word = sentence.get(position);
        List<Entry> all = new ArrayList<>();
        for (String lemma : word.isFeature() || word.isLiteral() || staysUntranslated(word)
                ? List.<String>of()
                : context.model.languages().source().headwordsOf(word)) {
            List<Entry> more = new ArrayList<>(dictionary.builtIn(lemma));
            more.removeIf(entry -> all.stream().anyMatch(earlier -> earlier.kind() == entry.kind()));
            all.addAll(more);
        }
        List<Entry> collocations = collocationsOf(position);
        if (!collocations.isEmpty()) {
            return collocations;
        }
        // An imperative with no object prefers the intransitive sense ("warten" is "czekaj", not "konserwuj"), unless
        // that sense is reflexive ("starten" is "uruchom", not "uruchom się").
        boolean standsAlone = word.morph().headsClause()
                && !word.morph().has(MorphFeatures.Flag.TRANSITIVE)
                && !word.morph().has(MorphFeatures.Flag.PASSIVE)
                && !word.morph().has(MorphFeatures.Flag.REFLEXIVE)
                && !word.morph().has(MorphFeatures.Flag.GOVERNS_CLAUSE)
                && !word.morph().has(MorphFeatures.Flag.LABEL)
                && !word.morph().has(MorphFeatures.Flag.SHARED)
                && all.stream()
                        .filter(entry -> entry.kind() == Kind.INTRANSITIVE)
                        .limit(1)
                        .anyMatch(entry -> !isReflexive(entry));
        for (Kind kind : standsAlone ? List.of(Kind.INTRANSITIVE) : kindsFor(word)) {
            List<Entry> senses = new ArrayList<>(all);
            senses.removeIf(entry -> entry.kind() != kind || !isAllowed(entry, word));
            if (!senses.isEmpty()) {
                // A matching preposition is stronger evidence for a sense than transitivity is.
                all.stream()
                        .filter(entry -> kind.isVerb()
                                && entry.kind().isVerb()
                                && entry.kind() != kind
                                && entry.kind() != Kind.REFLEXIVE
                                && kind != Kind.REFLEXIVE
                                && kind != Kind.WITH_CLAUSE)
                        .filter(entry -> !word.morph().has(MorphFeatures.Flag.TRANSITIVE)
                                && !word.morph().has(MorphFeatures.Flag.PASSIVE)
                                && (word.morph().headsClause() || word.morph().has(MorphFeatures.Flag.VERBAL)))
                        .filter(entry -> framesMet(entry, position) > 0 && isAllowed(entry, word))
                        .forEach(senses::add);
                senses.sort(Comparator.comparingInt(entry -> -framesMet(entry, position)));
                return senses;
            }
        }
        return List.of();
    }

    /**
     * Whether the word stays untranslated: an all-caps name, or the rest of a name that starts with an unknown word
     * ("HomeLink Plus").
     */
    private boolean staysUntranslated(SourceWord word) {
        SourceWord above = sentence.get(Math.max(0, word.head()));
        return (word.is("appos")
                        && matches(word.token().form(), "\\p{Lu}{2,}")
                        && !matches(above.token().form(), "\\p{Lu}+"))
                || (word.is("flat")
                        && above.token().tag().equals("PROPN")
                        && dictionary.builtIn(above.key()).isEmpty());
    }

    /** Whether the entry is not rejected. Rejecting a rule of the pairs also bars the entry that has the same lemmas. */
    private boolean isAllowed(Entry entry, SourceWord word) {
        if (!context.reviews.rejectsAny()) {
            return true;
        }
        List<String> lemmas = ListedWords.read(entry, "", context.model.synthesis()).stream()
                .map(Word::lemma)
                .toList();
        return Stream.of(
                        entry,
                        new Entry(word.key(), lemmas, entry.origin()),
                        new Entry(word.form(), lemmas, entry.origin()))
                .allMatch(same -> context.allows(() -> DictionaryRules.ruleOf(same)));
    }

    private boolean isReflexive(Entry entry) {
        return ListedWords.read(entry, "", context.model.synthesis()).stream()
                .anyMatch(word -> word.role == Word.Role.REFLEXIVE);
    }

    /** The expressions that choose the sense of a verb by its object, as "Schraube anziehen → dokręcić śrubę" does. */
    private List<Entry> collocationsOf(int verb) {
        SourceWord word = sentence.get(verb);
        int object = !word.token().tag().equals("VERB")
                ? -1
                : SourceWord.dependent(
                        sentence, verb, word.morph().has(MorphFeatures.Flag.TRANSITIVE) ? "obj" : "nsubj");
        if (object < 0 || !sentence.get(object).token().tag().equals("NOUN")) {
            return List.of();
        }
        List<String> parts = context.compounds.partsOf(sentence.get(object));
        return Stream.of(sentence.get(object).key(), sentence.get(object).form(), parts.get(parts.size() - 1))
                .distinct()
                .flatMap(noun -> dictionary.expressionsWith(noun).stream())
                .filter(entry -> entry.source().get(entry.source().size() - 1).equals(word.key())
                        && isCollocation(entry, context.model)
                        && context.allows(() -> DictionaryRules.ruleOf(entry)))
                .toList();
    }

    /**
     * Whether the expression is a verb with an object that has its usual translation. The object is then left to its
     * own rules.
     */
    static boolean isCollocation(Entry expression, TranslationModel model) {
        if (expression.source().size() != 2
                || !Capitals.startsUpper(expression.spelled())
                || expression.target().size() != 2
                || !model.synthesis().listed(expression.target().get(0), "VERB").isVerb()) {
            return false;
        }
        Word object = model.synthesis().listed(expression.target().get(1), "NOUN");
        return object.possible.meets(Inflection.of("acc", "nom"))
                && model
                        .languages()
                        .source()
                        .lemmasOf(Dictionary.wordsOf(expression.spelled()).get(0))
                        .stream()
                        .flatMap(noun -> model.dictionary.builtIn(noun).stream().limit(1))
                        .anyMatch(sense -> hasWord(sense, object));
    }

    /**
     * The kinds of entry to try for a word, most likely first. There are several, as the parse may be wrong or an entry
     * missing.
     */
    private static List<Kind> kindsFor(SourceWord word) {
        MorphFeatures morph = word.morph();
        return switch (word.token().tag()) {
            case "VERB", "AUX" -> {
                if (morph.has(MorphFeatures.Flag.REFLEXIVE) && !morph.has(MorphFeatures.Flag.PASSIVE)) {
                    yield morph.has(MorphFeatures.Flag.TRANSITIVE)
                            ? List.of(Kind.TRANSITIVE, Kind.REFLEXIVE)
                            : List.of(Kind.REFLEXIVE, Kind.TRANSITIVE, Kind.INTRANSITIVE);
                }
                if (morph.has(MorphFeatures.Flag.GOVERNS_CLAUSE) && !morph.has(MorphFeatures.Flag.TRANSITIVE)) {
                    yield List.of(Kind.WITH_CLAUSE, Kind.TRANSITIVE, Kind.INTRANSITIVE);
                }
                boolean acts = morph.has(MorphFeatures.Flag.TRANSITIVE)
                        || morph.has(MorphFeatures.Flag.PASSIVE)
                        || morph.has(MorphFeatures.Flag.LABEL)
                        || morph.hasOpenSubject();
                yield acts
                        ? List.of(Kind.TRANSITIVE, Kind.INTRANSITIVE, Kind.REFLEXIVE, Kind.ADJECTIVE)
                        : List.of(Kind.INTRANSITIVE, Kind.TRANSITIVE, Kind.REFLEXIVE, Kind.ADJECTIVE);
            }
            case "ADJ" ->
                morph.mode() == MorphFeatures.Mode.ADVERB
                        ? List.of(Kind.ADVERB, Kind.ADJECTIVE, Kind.TRANSITIVE, Kind.INTRANSITIVE)
                        : morph.has(MorphFeatures.Flag.ONGOING)
                                ? List.of(
                                        Kind.ADJECTIVE,
                                        morph.has(MorphFeatures.Flag.REFLEXIVE) ? Kind.REFLEXIVE : Kind.INTRANSITIVE,
                                        Kind.TRANSITIVE,
                                        Kind.REFLEXIVE)
                                : List.of(Kind.ADJECTIVE, Kind.TRANSITIVE, Kind.INTRANSITIVE, Kind.ADVERB);
            case "ADV", "PART", "DET", "PRON" -> List.of(Kind.ADVERB, Kind.ADJECTIVE);
            case "NOUN", "X", "" ->
                morph.mode() == MorphFeatures.Mode.IMPERATIVE
                        ? List.of(Kind.TRANSITIVE, Kind.INTRANSITIVE, Kind.NOUN)
                        : List.of(Kind.NOUN, Kind.TRANSITIVE, Kind.INTRANSITIVE, Kind.ADJECTIVE);
            case "PROPN" ->
                morph.has(MorphFeatures.Flag.LABEL)
                        ? List.of(Kind.NOUN, Kind.TRANSITIVE, Kind.ADVERB, Kind.ADJECTIVE)
                        : List.of(Kind.NOUN);
            default -> List.of();
        };
    }

    /** How many of the word's prepositions and datives the sense has a frame for. */
    int framesMet(Entry entry, int position) {
        if (entry.frames().isEmpty()) {
            return 0;
        }
        int count = 0;
        for (int filler = 0; filler < sentence.size(); filler++) {
            if (sentence.get(filler).head() != position) {
                continue;
            }
            String preposition = context.model.languages().source().prepositionIn(sentence.get(filler));
            boolean isMet = preposition.isEmpty()
                    ? !sentence.get(filler).is("obj") && !roleIn(entry, filler).isEmpty()
                    : entry.frames().containsKey(preposition) || entry.frames().containsKey(preposition + "+acc");
            count += isMet ? 1 : 0;
        }
        return count;
    }

    /** The role under which the entry has a frame for the filler, or "" if it has none. */
    private String roleIn(Entry entry, int filler) {
        String role = Frame.roleOf(sentence, filler);
        int preposition = SourceWord.dependent(sentence, filler, "case");
        // With no article, the phrase may be dative or accusative, so both frames are tried.
        boolean mayMove = preposition >= 0
                && role.equals(sentence.get(preposition).form())
                && SourceWord.dependent(sentence, filler, "det") < 0;
        for (String name : List.of(
                role.equals("iobj") ? "dat" : role.equals("nmod") ? "gen" : role,
                mayMove ? role + "+acc" : "",
                role.endsWith("+acc") && !context.model.languages().source().showsMotion(role)
                        ? role.substring(0, role.indexOf('+'))
                        : "")) {
            if (entry.frames().containsKey(name)) {
                return name;
            }
        }
        return "";
    }

    /** The dictionary's frame for a filler, given the position of its head and that head's translation in the sentence. */
    Optional<ListedFrame> frameFor(int filler, int position, List<Word> translation) {
        List<Entry> senses = new ArrayList<>(context.userRules.expressionAt(position));
        senses.addAll(position < 0 || !senses.isEmpty() ? List.of() : ofHeadPart(position));
        Optional<Entry> used = senses.stream()
                .filter(entry -> translation.stream().anyMatch(word -> word.carriesMeaning() && hasWord(entry, word)))
                .findFirst();
        for (Entry entry : used.map(List::of).orElse(senses)) {
            String role = roleIn(entry, filler);
            Government government = entry.frames().get(role);
            if (government != null && (used.isPresent() || !government.isBare())) {
                return Optional.of(new ListedFrame(entry, role, government, used.isPresent()));
            }
        }
        // A user's term replaces only the verb, so the frame still applies: "drücken auf" still loses its preposition.
        boolean hasTerm = position >= 0
                && context.userRules.fits.stream()
                        .anyMatch(fit -> fit.isTerm() && fit.own().get(position));
        return senses.stream()
                .filter(entry -> hasTerm
                        && SourceWord.dependent(sentence, filler, "case") >= 0
                        && !roleIn(entry, filler).isEmpty())
                .findFirst()
                .map(entry -> new ListedFrame(
                        entry,
                        roleIn(entry, filler),
                        requireNonNull(entry.frames().get(roleIn(entry, filler))),
                        true));
    }

    /** The frame for the preposition inside a word such as "darauf", by its head or by that verb's object or predicate. */
    Optional<ListedFrame> frameOfAdverb(int position) {
        String preposition = context.model.languages().source().prepositionIn(sentence.get(position));
        int head = sentence.get(position).head();
        if (preposition.isEmpty() || head < 0) {
            return Optional.empty();
        }
        return IntStream.of(
                        head, SourceWord.dependent(sentence, head, "obj"), SourceWord.dependent(sentence, head, "pred"))
                .filter(word -> word >= 0)
                .boxed()
                .flatMap(word -> Stream.concat(
                        context.userRules.expressionAt(word).stream(),
                        of(word).stream().limit(1)))
                .flatMap(entry -> Stream.of(preposition, preposition + "+acc")
                        .filter(entry.frames()::containsKey)
                        .map(role -> new ListedFrame(
                                entry, role, requireNonNull(entry.frames().get(role)), true)))
                .findFirst();
    }

    /** Whether the entry's translation contains the word, in any form and either aspect. */
    static boolean hasWord(Entry entry, Word word) {
        return entry.target().contains(word.lemma())
                || entry.partner().equals(word.lexeme())
                || entry.target().contains(word.lexeme())
                || entry.target().contains(word.form);
    }

    /** Whether the built-in dictionary has the source word, but no fitting sense contains any word of this translation. */
    boolean isUnlisted(int position, List<Word> translation) {
        SourceWord source = sentence.get(position);
        List<Entry> entries = source.carriesMeaning()
                        || source.isFeature()
                        || source.is("case")
                        || !context.uses(EnginePart.DICTIONARY)
                ? of(position)
                : dictionary.startingWith(source.key());
        boolean known = false;
        int best = entries.isEmpty() || !source.morph().headsClause() ? 0 : framesMet(entries.get(0), position);
        for (Entry entry : entries) {
            if (best > 0 && framesMet(entry, position) < best) {
                break;
            }
            known |= entry.origin() != Dictionary.Origin.IMPORTED;
            for (Word word : translation) {
                if (hasWord(entry, word)) {
                    return false;
                }
            }
        }
        return known;
    }

    /**
     * The word's senses. A compound that the dictionary lacks takes those of its last part, for their noun groups and
     * frames.
     */
    private List<Entry> ofHeadPart(int position) {
        if (!of(position).isEmpty()
                || !matches(sentence.get(position).token().tag(), "NOUN")
                || !context.uses(EnginePart.DICTIONARY)) {
            return of(position);
        }
        List<String> parts = context.compounds.partsOf(sentence.get(position));
        return dictionary.builtIn(parts.get(parts.size() - 1));
    }

    /** Whether the noun is of a kind such as "container". */
    boolean isInGroup(int position, String group) {
        return ofHeadPart(position).stream().anyMatch(entry -> entry.groups().contains(group));
    }

    /** The traits that the dictionary adds to a verb from a pair or a user: that it keeps its aspect, or takes "się" here. */
    int traitsFor(int position, Word verb) {
        for (Entry entry : verb.isVerbal() ? of(position) : List.<Entry>of()) {
            if (entry.kind().isVerb() && hasWord(entry, verb)) {
                boolean reflexive = entry.kind() != Kind.TRANSITIVE
                        && !sentence.get(position).morph().has(MorphFeatures.Flag.TRANSITIVE)
                        && !sentence.get(position).morph().has(MorphFeatures.Flag.PASSIVE)
                        && sentence.get(position).morph().headsClause()
                        && isReflexive(entry);
                return DictionaryRules.traitsOf(entry)
                        | (reflexive && !verb.reading.kind().equals("passive") ? RuleWord.REFLEXIVE : 0);
            }
        }
        return 0;
    }
}
