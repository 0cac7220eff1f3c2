package mostek.language.synthesis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import mostek.language.text.Capitals;

/** Makes target words, and gives them the other forms of their lemmas. Threads may share it. */
public final class Synthesis {
    private static final Set<String> NOUNS = Set.of("noun", "gerund");
    private static final Set<String> ADJECTIVES = Set.of("adj", "passive", "active");
    private static final Set<String> VERBS = Set.of("fin", "future", "past", "imper", "inf");
    private static final List<String> MARKS = List.of("Degree=Cmp", "Degree=Sup", "Polarity=Neg", "Mood=Cnd");
    private static final Inflection NOMINATIVE = Inflection.of("nom");

    private final Paradigms paradigms;
    private final AtomicInteger count = new AtomicInteger();
    private final Map<List<Object>, Word> words = new ConcurrentHashMap<>();
    private final Map<List<Object>, Word> read = new ConcurrentHashMap<>();
    private final Map<Request, Optional<Word>> inflected = new ConcurrentHashMap<>();

    private final Map<List<Object>, Optional<Word>> cells = new ConcurrentHashMap<>();

    private record Request(Word word, String kind, long inflection, String person) {}

    public Synthesis(Paradigms paradigms) {
        this.paradigms = paradigms;
    }

    /** The one word with these properties. */
    public Word make(String form, Reading reading, Inflection possible, boolean inflects, boolean clitic) {
        return words.computeIfAbsent(
                List.of(form, reading, inflects, clitic),
                key -> new Word(count.incrementAndGet(), form, reading, possible, inflects, clitic, paradigms));
    }

    /** A name, a number or an unknown word, which stays as it is. */
    public Word fixed(String form, String tag) {
        return make(form, Reading.of(form, tag, ""), Inflection.ANY, false, false);
    }

    /** The words of a sentence, without the capital that only opens it. A preposition gets the case of its noun. */
    public Word[] wordsOf(Sentence sentence) {
        Word[] found = new Word[sentence.size()];
        Arrays.setAll(found, i -> {
            Token token = sentence.tokens().get(i);
            String form = sentence.hasOpeningCapital(i) ? Capitals.lowerFirst(token.form()) : token.form();
            boolean clitic = sentence.isClitic(i);
            return read.computeIfAbsent(
                    List.of(form, token.lemma(), token.tag(), token.features(), clitic),
                    key -> read(form, token, clitic));
        });
        for (int i = 0; i < found.length; i++) {
            int head = sentence.dependencies().isEmpty()
                    ? Dependency.ROOT
                    : sentence.dependencies().get(i).head();
            if (found[i].isPreposition()
                    && head != Dependency.ROOT
                    && found[head].inflects
                    && found[i].possible.meets(found[head].inflection().caseOnly())) {
                found[i] = governing(found[i], found[head].inflection().caseOnly());
            }
        }
        return found;
    }

    /** The preposition with the case that its source word suggests, or else with its usual one. */
    public Word governing(Word preposition, Cue cue) {
        return governing(
                preposition,
                Stream.concat(
                                Stream.of(cue.role()).filter(role -> !role.isEmpty()),
                                paradigms.usualCases(preposition.form).stream())
                        .map(Inflection::of)
                        .filter(preposition.possible::meets)
                        .findFirst()
                        .orElse(preposition.possible));
    }

    /** Any other word stays as it is. */
    public Word adverbOf(Word adjective) {
        return !adjective.isModifier()
                ? adjective
                : paradigms.adverbsOf(adjective.lemma()).stream()
                        .filter(this::knows)
                        .map(form -> listed(form, "ADV"))
                        .filter(adverb -> adverb.tag().equals("ADV"))
                        .findFirst()
                        .orElse(adjective);
    }

    /** The preposition as it is used with one of its cases. */
    public Word governing(Word preposition, Inflection grammaticalCase) {
        return make(preposition.form, preposition.reading.with(grammaticalCase), preposition.possible, false, false);
    }

    private Word read(String form, Token token, boolean clitic) {
        String lemma = token.lemma().isEmpty() ? form : token.lemma();
        Reading given = Reading.of(lemma, token.tag(), "");
        if (token.tag().equals("ADP")) {
            return paradigms.readingsOf(form).stream()
                    .filter(reading -> reading.tag().equals("ADP"))
                    .findFirst()
                    .map(reading -> make(form, given, reading.inflection(), false, clitic))
                    .orElseGet(() -> make(form, given, Inflection.ANY, false, clitic));
        }
        Inflection stated = Inflection.ofFeatures(token.features());
        List<Reading> readings = formsOf(given)
                .filter(each -> each.text().equalsIgnoreCase(form))
                .map(Paradigms.Form::reading)
                .sorted(Comparator.comparing(reading -> !reading.inflection().meets(stated)
                        || reading.kind().equals("imper") != token.features().contains("Mood=Imp")))
                .toList();
        // A capital inside a sentence marks the name of a button or a menu, which is quoted and not inflected.
        if (readings.isEmpty()
                || clitic
                || (Capitals.startsUpper(form)
                        && !Capitals.startsUpper(readings.get(0).lemma()))) {
            return make(form, given, Inflection.ANY, false, clitic);
        }
        Reading first = readings.get(0);
        return inflecting(
                form,
                first.as(token.tag(), first.kind()).with(first.inflection().narrowedBy(stated)));
    }

    /** The forms that fit a part of speech. */
    private Stream<Paradigms.Form> formsOf(Reading word) {
        Set<String> kinds = switch (word.tag()) {
            case "NOUN", "PROPN" -> NOUNS;
            case "ADJ", "DET" -> ADJECTIVES;
            case "VERB", "AUX" -> VERBS;
            default -> Set.of();
        };
        return kinds.isEmpty()
                ? Stream.empty()
                : paradigms.formsOf(word.lemma()).stream()
                        .filter(form -> kinds.contains(form.reading().kind()));
    }

    private Word inflecting(String form, Reading reading) {
        Inflection possible = paradigms.formsOf(reading.lemma()).stream()
                .filter(each -> each.text().equalsIgnoreCase(form)
                        && each.reading().kind().equals(reading.kind()))
                .map(each -> each.reading().inflection())
                .reduce(Inflection::or)
                .orElse(reading.inflection());
        boolean hasCase = !VERBS.contains(reading.kind());
        return make(form, hasCase ? reading.with(reading.inflection().split().get(0)) : reading, possible, true, false);
    }

    /** A word as a dictionary gives it; {@code tag} is the likely part of speech. */
    public Word listed(String form, String tag) {
        return read.computeIfAbsent(
                List.of(form, tag),
                key -> paradigms.readingsOf(form).stream()
                        .min(Comparator.<Reading, Boolean>comparing(
                                        reading -> !reading.tag().equals(tag))
                                .thenComparing(reading -> !reading.lemma().equals(form)
                                        && !reading.kind().equals("gerund"))
                                .thenComparing(reading -> !reading.inflection().meets(NOMINATIVE)))
                        .map(reading -> read(form, reading.applyTo(Token.plain(0, form, "")), false))
                        .orElseGet(() -> fixed(form, tag)));
    }

    /** Whether the language's dictionary has this lemma. */
    public boolean knows(String lemma) {
        return paradigms.isListed(lemma);
    }

    /** The same word in another case, number or gender. */
    public Optional<Word> inflect(Word word, Inflection wanted) {
        return inflect(word, word.reading.kind(), wanted, word.reading.persons());
    }

    /** Another form of the word's lemma, of the same degree and polarity. {@code person} may be empty. */
    public Optional<Word> inflect(Word word, String kind, Inflection wanted, String person) {
        if (!word.inflects) {
            return Optional.empty();
        }
        return inflected.computeIfAbsent(
                new Request(word, kind, wanted.bits(), person),
                request -> paradigms.formsOf(word.lemma()).stream()
                        .filter(form -> fits(form.reading(), request))
                        .min(Comparator.comparing(form -> !form.text().equals(word.form)
                                || (word.isModifier() && paradigms.isSpecial(form, wanted))))
                        .map(form -> inflecting(
                                form.text(),
                                form.reading()
                                        .as(tagOf(word, kind), kind)
                                        .with(form.reading().inflection().narrowedBy(wanted)))));
    }

    /** One cell of a lemma's paradigm. {@code mark} is a degree or the conditional mood as a feature, or else empty. */
    public Optional<Word> form(String lemma, String kind, Inflection wanted, String person, String mark) {
        return cells.computeIfAbsent(
                List.of(lemma, kind, wanted, person, mark),
                key -> paradigms.formsOf(lemma).stream()
                        .filter(form -> form.reading().kind().equals(kind)
                                && form.reading().inflection().meets(wanted)
                                && (person.isEmpty()
                                        || form.reading().persons().isEmpty()
                                        || form.reading().persons().equals(person))
                                && MARKS.stream()
                                        .allMatch(each -> form.reading().fixed().contains(each) == each.equals(mark)))
                        .min(Comparator.comparing(form -> (ADJECTIVES.contains(kind) || kind.equals("imper"))
                                && paradigms.isSpecial(form, wanted)))
                        .map(form -> inflecting(
                                form.text(),
                                form.reading().with(form.reading().inflection().narrowedBy(wanted)))));
    }

    /** All forms of a lemma, the shorter first. */
    public List<Paradigms.Form> formsOf(String lemma) {
        return paradigms.formsOf(lemma);
    }

    /** The lemma itself where it is in that aspect, or has no partner. */
    public String inAspect(String verb, boolean perfective) {
        return paradigms.partnerOf(verb, perfective).orElse(verb);
    }

    /** The partner's infinitive, or else the word itself. */
    public Word inAspect(Word verb, boolean perfective) {
        return paradigms
                .partnerOf(verb.lemma(), perfective)
                .filter(any -> verb.inflects)
                .flatMap(partner -> form(partner, "inf", Inflection.ANY, "", ""))
                .orElse(verb);
    }

    private static boolean fits(Reading form, Request request) {
        String own = request.word().reading.fixed();
        return form.kind().equals(request.kind())
                && (form.inflection().bits() & request.inflection()) != 0
                && (request.person().isEmpty()
                        || form.persons().isEmpty()
                        || form.persons().equals(request.person()))
                && MARKS.stream()
                        .allMatch(mark -> form.fixed().contains(mark)
                                == (own.contains(mark)
                                        && form.kind()
                                                .equals(request.word().reading.kind())));
    }

    private static String tagOf(Word word, String kind) {
        if (kind.equals(word.reading.kind()) || (word.isVerb() && VERBS.contains(kind))) {
            return word.tag();
        }
        return NOUNS.contains(kind) ? "NOUN" : ADJECTIVES.contains(kind) ? "ADJ" : "VERB";
    }

    /** The form that the cue asks for; the word itself where the cue says nothing that it can follow. */
    public Word following(Word word, Cue cue) {
        String kind = word.reading.kind();
        boolean ofVerb = VERBS.contains(kind) || kind.equals("gerund") || kind.equals("passive");
        Inflection subject = Inflection.of(cue.number(), cue.gender().isEmpty() ? "men" : cue.gender());
        Optional<Word> found = switch (cue.mode()) {
            case NOUN ->
                VERBS.contains(kind)
                        ? inflect(
                                word, "gerund", Inflection.of("sing", cue.role().isEmpty() ? "nom" : cue.role()), "")
                        : Optional.empty();
            case ATTRIBUTE ->
                VERBS.contains(kind)
                        ? inflect(
                                inAspect(word, !cue.has(Cue.Sign.ONGOING)),
                                cue.has(Cue.Sign.ONGOING) ? "active" : "passive",
                                Inflection.of("nom", "sing", "masc"),
                                "")
                        : Optional.empty();
            case PRESENT ->
                inflect(
                        inAspect(word, false),
                        kind.equals("future") ? kind : "fin",
                        Inflection.of(cue.number()),
                        cue.person());
            case FUTURE ->
                inflect(
                        word,
                        word.role == Word.Role.COPULA ? "future" : "fin",
                        Inflection.of(cue.number()),
                        cue.person());
            case PAST -> inflect(word, "past", subject, cue.person());
            case IMPERATIVE -> inflect(word, "imper", Inflection.of(cue.number()), cue.person());
            case INFINITIVE -> inflect(word, "inf", Inflection.ANY, "");
            case PASSIVE ->
                kind.equals("passive")
                        ? Optional.empty()
                        : inflect(word, "passive", Inflection.of("nom", "masc", "neut", "fem", cue.number()), "");
            case NONE, ADVERB, NEGATION -> Optional.empty();
        };
        return ofVerb ? found.orElse(word) : word;
    }

    /** All that inflection can make of the word. */
    public Stream<String> otherForms(Word word) {
        return word.inflects ? paradigms.formsOf(word.lemma()).stream().map(Paradigms.Form::text) : Stream.empty();
    }
}
