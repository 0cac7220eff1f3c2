package mostek.language.synthesis;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import mostek.language.text.Capitals;
import org.jspecify.annotations.Nullable;

/** Makes target words, and generates the other forms of their lemmas. Threads may share it. */
public final class Synthesis {
    private static final List<String> NOUNS = List.of("noun", "gerund");
    private static final List<String> ADJECTIVES = List.of("adj", "passive", "active");
    private static final List<String> VERBS = List.of("inf", "fin", "imper", "past", "future", "impersonal", "converb");
    private static final List<String> MARKS = List.of("Degree=Cmp", "Degree=Sup", "Polarity=Neg", "Mood=Cnd");
    private static final int SHORTEST_GUESS = 3;
    private static final Inflection NOMINATIVE = Inflection.of("nom");

    private final Paradigms paradigms;
    private final AtomicInteger count = new AtomicInteger();
    private final Map<List<Object>, Word> words = new ConcurrentHashMap<>();
    private final Map<List<Object>, Word> read = new ConcurrentHashMap<>();
    private final Map<Cell, List<Word>> cells = new ConcurrentHashMap<>();

    /** A cell of a paradigm. */
    private record Cell(String lemma, String kind, long inflection, String person, String mark) {
        // A record's generated equals and hashCode are slow until the JIT has compiled them.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cell cell
                    && inflection == cell.inflection
                    && lemma.equals(cell.lemma)
                    && kind.equals(cell.kind)
                    && person.equals(cell.person)
                    && mark.equals(cell.mark);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * (lemma.hashCode() + kind.hashCode()) + Long.hashCode(inflection))
                    + person.hashCode()
                    + mark.hashCode();
        }
    }

    public Synthesis(Paradigms paradigms) {
        this.paradigms = paradigms;
    }

    /** Returns the interned word with these properties. */
    public Word make(String form, Reading reading, Inflection possible, boolean inflects, boolean clitic) {
        return words.computeIfAbsent(
                List.of(form, reading, inflects, clitic),
                key -> new Word(count.incrementAndGet(), form, reading, possible, inflects, clitic, paradigms));
    }

    /** Returns a word that never inflects, such as a name, a number or an unknown word. */
    public Word fixed(String form, String tag) {
        return make(form, Reading.of(form, tag, ""), Inflection.ANY, false, false);
    }

    /** Returns the words of a parsed sentence, with any merely sentence-initial capital in lower case. */
    public Word[] wordsOf(Sentence sentence) {
        return wordsOf(sentence, Map.of());
    }

    /** Returns the words of a parsed sentence. {@code lemmas} overrides the parser's lemma for some unlisted nouns, by form. */
    public Word[] wordsOf(Sentence sentence, Map<String, String> lemmas) {
        Word[] found = new Word[sentence.size()];
        Arrays.setAll(found, i -> {
            Token given = sentence.tokens().get(i);
            String form = sentence.hasOpeningCapital(i) || isVerbAfterBreak(sentence, i)
                    ? Capitals.lowerFirst(given.form())
                    : given.form();
            String lemma = lemmas.get(form);
            Token token = lemma == null
                    ? given
                    : new Token(0, form, lemma, "NOUN", "", lemma.equals(given.lemma()) ? given.features() : "", "");
            boolean clitic = sentence.isClitic(i);
            return read.computeIfAbsent(
                    List.of(form, token.lemma(), token.tag(), token.features(), clitic),
                    key -> read(form, token, clitic));
        });
        return found;
    }

    /** Whether the word is a verb that opens a further sentence or a list item of the line, as in "Gotowe. Wyczyść dyszę." */
    private static boolean isVerbAfterBreak(Sentence sentence, int position) {
        Token token = sentence.tokens().get(position);
        return position > 0
                && token.tag().equals("VERB")
                && matches(sentence.form(position - 1), "[-–•.!?]")
                && matches(token.form(), "\\p{Lu}\\p{Ll}+")
                && !Capitals.startsUpper(token.lemma());
    }

    /** Whether the word may be a noun that the dictionary lacks, whose lemma the parser could only guess. */
    public boolean isUnlistedNoun(Word word) {
        return (word.tag().equals("NOUN") || word.tag().equals("X"))
                && word.form.length() > SHORTEST_GUESS
                && word.form.chars().allMatch(Character::isLowerCase)
                && !knows(word.lemma());
    }

    /** Lemmatises unlisted nouns, as {@link Paradigms#lemmasOfUnlisted} does. */
    public Map<String, String> lemmasOfUnlisted(Set<String> forms) {
        return paradigms.lemmasOfUnlisted(forms);
    }

    /** Returns the adverb of an adjective, or the word itself if it has none. */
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

    private Word read(String form, Token token, boolean clitic) {
        String parsed = token.lemma().isEmpty() ? form : token.lemma();
        String lemma = token.tag().equals("ADJ") && token.features().contains("Polarity=Neg")
                ? paradigms.adjectiveOf(form).orElse(parsed)
                : parsed;
        Reading given = Reading.of(lemma, token.tag(), "");
        if (token.tag().equals("ADP")) {
            return paradigms.readingsOf(form).stream()
                    .filter(reading -> reading.tag().equals("ADP"))
                    .findFirst()
                    .map(reading -> make(form, given, reading.inflection(), false, clitic))
                    .orElseGet(() -> make(form, given, Inflection.ANY, false, clitic));
        }
        Inflection stated = Inflection.ofFeatures(token.features());
        List<Reading> readings = new ArrayList<>();
        for (String kind : kindsOf(token.tag())) {
            for (Paradigms.Form each : paradigms.formsOf(lemma, kind)) {
                if (each.text().equalsIgnoreCase(form)) {
                    readings.add(each.reading());
                }
            }
            if (lemma.equals(form) && !readings.isEmpty() && token.features().contains("VerbForm=Inf")) {
                break;
            }
        }
        readings.sort(Comparator.comparing(reading -> !reading.inflection().meets(stated)
                || reading.kind().equals("imper") != token.features().contains("Mood=Imp")));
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

    private static List<String> kindsOf(String tag) {
        return switch (tag) {
            case "NOUN", "PROPN" -> NOUNS;
            case "ADJ", "DET" -> ADJECTIVES;
            case "VERB", "AUX" -> VERBS;
            default -> List.of();
        };
    }

    private Word inflecting(String form, Reading reading) {
        long possible = reading.inflection().bits();
        for (Paradigms.Form each : paradigms.formsOf(reading.lemma(), reading.kind())) {
            possible |= each.text().equalsIgnoreCase(form)
                    ? each.reading().inflection().bits()
                    : 0;
        }
        boolean hasCase = !VERBS.contains(reading.kind());
        return make(
                form,
                hasCase ? reading.with(reading.inflection().first()) : reading,
                new Inflection(possible),
                true,
                false);
    }

    /** Reads a form with no context, as in a dictionary entry. It prefers {@code tag}, then a base form, then a nominative. */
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

    /**
     * Reads a noun as the gerund of a verb, if it is one. The dictionary also lists some, such as "zamykanie", as plain
     * nouns.
     */
    public Optional<Word> asGerund(Word noun) {
        return noun.reading.kind().equals("gerund")
                ? Optional.of(noun)
                : paradigms.readingsOf(noun.lemma()).stream()
                        .filter(reading -> reading.kind().equals("gerund"))
                        .findFirst()
                        .flatMap(reading -> form(reading.lemma(), "gerund", Inflection.of("nom", "sing"), "", ""));
    }

    public List<String> lemmasStartingWith(String letters, int most) {
        return paradigms.lemmasStartingWith(letters, most);
    }

    /** Whether the language's dictionary has this lemma. */
    public boolean knows(String lemma) {
        return paradigms.isListed(lemma);
    }

    /** Returns another form of the word's lemma, of the same degree and polarity. {@code person} may be empty. */
    public Optional<Word> inflect(Word word, String kind, Inflection wanted, String person) {
        return word.inflects
                ? form(word.lemma(), kind, wanted, person, kind.equals(word.reading.kind()) ? markOf(word) : "")
                : Optional.empty();
    }

    /** Returns the word's marked feature, such as "Degree=Cmp", "Polarity=Neg" or "Mood=Cnd", or else an empty string. */
    public static String markOf(Word word) {
        return markOf(word.reading);
    }

    private static String markOf(Reading reading) {
        for (String mark : MARKS) {
            if (reading.fixed().contains(mark)) {
                return mark;
            }
        }
        return "";
    }

    /** Returns the first and most usual of {@link #forms}. */
    public Optional<Word> form(String lemma, String kind, Inflection wanted, String person, String mark) {
        List<Word> found = forms(lemma, kind, wanted, person, mark);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    public boolean hasForms(String lemma, String kind) {
        return !paradigms.formsOf(lemma, kind).isEmpty();
    }

    /** Returns the variants for one cell of a paradigm, the usual one first. {@code mark} is as in {@link #markOf}. */
    public List<Word> forms(String lemma, String kind, Inflection wanted, String person, String mark) {
        Cell cell = new Cell(lemma, kind, wanted.bits(), person, mark);
        List<Word> known = cells.get(cell);
        return known != null ? known : cells.computeIfAbsent(cell, key -> fill(cell, wanted));
    }

    private List<Word> fill(Cell cell, Inflection wanted) {
        List<Word> usual = new ArrayList<>(1);
        List<Word> special = new ArrayList<>(0);
        for (Paradigms.Form form : paradigms.formsOf(cell.lemma, cell.kind)) {
            Reading reading = form.reading();
            if (reading.inflection().meets(wanted)
                    && (cell.person.isEmpty()
                            || reading.persons().isEmpty()
                            || reading.persons().equals(cell.person))
                    && markOf(reading).equals(cell.mark)) {
                (paradigms.isSpecial(form, wanted) ? special : usual)
                        .add(inflecting(
                                form.text(), reading.with(reading.inflection().narrowedBy(wanted))));
            }
        }
        return usual.isEmpty() ? special : usual;
    }

    /** The infinitive of a verb, and the nominative of any other word that inflects. */
    public Word dictionaryForm(Word word) {
        boolean plural = word.isNoun() && !word.inflection().meets(Inflection.of("sing"));
        return word.isVerb()
                ? inflect(word, "inf", Inflection.ANY, "").orElse(word)
                : inflect(word, word.reading.kind(), Inflection.of("nom", "sing", word.isNoun() ? "" : "masc"), "")
                        .or(() -> inflect(word, word.reading.kind(), Inflection.of("nom", plural ? "plur" : ""), ""))
                        .orElse(word);
    }

    /** Returns the verb in the wanted aspect. A verb that is in it already, or has no partner, is returned as it is. */
    public String inAspect(String verb, boolean perfective) {
        return paradigms.partnerOf(verb, perfective).orElse(verb);
    }

    /** Lists all forms of the word's lemma, and of its partner in the other aspect. */
    public Stream<String> otherForms(Word word) {
        return !word.inflects
                ? Stream.empty()
                : Stream.of(word.lemma(), inAspect(word.lemma(), true), inAspect(word.lemma(), false))
                        .distinct()
                        .flatMap(lemma -> Stream.of(NOUNS, ADJECTIVES, VERBS)
                                .flatMap(List::stream)
                                .flatMap(kind -> paradigms.formsOf(lemma, kind).stream()))
                        .map(Paradigms.Form::text);
    }
}
