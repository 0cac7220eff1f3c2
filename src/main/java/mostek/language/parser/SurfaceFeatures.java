package mostek.language.parser;

import static java.util.stream.Collectors.joining;
import static mostek.support.Regex.matches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import mostek.language.morphology.Morphology;
import mostek.language.morphology.NonWordReadings;
import mostek.language.morphology.Reading;
import mostek.language.text.Capitals;

/** What is known of a sentence before it is parsed: its candidate readings, and the traits of words and pairs of words. */
final class SurfaceFeatures {
    /** Maps the number of words between two words to their value of {@link Trait#DISTANCE}. */
    private static final int[] DISTANCES = {0, 1, 2, 3, 4, 4, 5, 5, 5, 5, 6};

    private static final Pattern YEAR = Pattern.compile("1[89]\\d\\d|20\\d\\d");
    private static final Set<String> FINITE = Set.of("fin", "past", "future", "imper", "impersonal", "pred");
    private static final Set<String> MODIFIERS = Set.of("ADJ", "DET", "NUM", "ADV", "PART");
    private static final Set<String> SUBORDINATING = Set.of("comp", "rel", "wh");
    private static final Set<String> BREAKING = Set.of("stop", "colon", "dash");

    final List<List<WordCandidate>> candidates = new ArrayList<>();
    private final Morphology morphology;
    private final List<String> words;
    private final List<Morphology.Options> options;
    /** Each word's class before parsing: the role of a punctuation mark, or the kind of a word's likeliest reading. */
    private final String[] looks;

    private final Map<Trait, int[]> runningCounts = new EnumMap<>(Trait.class);
    private final Map<String, int[]> runningTags = new HashMap<>();
    private final int[] enclosure;
    private final long[][] between;
    private final int firstWord;

    /** The count starts at 1, since {@link Grammar#top} is candidate 0. */
    private int candidateCount = 1;

    SurfaceFeatures(List<String> words, List<Morphology.Options> options, Morphology morphology, Grammar grammar) {
        this.words = words;
        this.options = options;
        this.morphology = morphology;
        looks = new String[words.size()];
        enclosure = new int[words.size()];
        firstWord = (int)
                words.stream().takeWhile(word -> !Capitals.isWordLike(word)).count();
        lookAtWords();
        runningCounts.put(Trait.VERBS, running(i -> FINITE.contains(looks[i])));
        runningCounts.put(
                Trait.NOUNS,
                running(i -> likelyTag(i).equals("NOUN") || likelyTag(i).equals("PROPN")));
        runningCounts.put(Trait.PREPS, running(i -> looks[i].equals("prep")));
        runningCounts.put(Trait.COMMAS, running(i -> looks[i].equals("comma")));
        runningCounts.put(Trait.CONJUNCTIONS, running(i -> looks[i].equals("conj")));
        runningCounts.put(Trait.SUBORDINATORS, running(i -> SUBORDINATING.contains(looks[i])));
        runningCounts.put(Trait.BREAKS, running(i -> BREAKING.contains(looks[i])));
        between = traitsOfStretches();
        for (int position = 0; position < words.size(); position++) {
            List<WordCandidate> own = new ArrayList<>();
            String[] shared = traitsOfPosition(position);
            Set<List<Object>> seen = new HashSet<>();
            for (Reading reading : options.get(position).readings()) {
                // Of readings that differ only in their lemma, the first is kept, since the later ones could never win.
                if (seen.add(List.of(
                        reading.tag(), reading.kind(), reading.inflection(), reading.persons(), name(reading)))) {
                    own.add(new WordCandidate(
                            candidateCount++,
                            position,
                            reading,
                            traits(position, reading, shared),
                            morphology.lexicon().governedBy(reading.lemma()),
                            grammar));
                }
            }
            candidates.add(own);
        }
    }

    /** Fills {@code looks}, and numbers the quotation or bracket that each word stands in. */
    private void lookAtWords() {
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        boolean inQuotes = false;
        for (int i = 0; i < looks.length; i++) {
            Reading likeliest = options.get(i).readings().get(0);
            looks[i] = likeliest.kind().equals("punct") ? NonWordReadings.role(words.get(i)) : likeliest.kind();
            if (looks[i].equals("quote")) {
                inQuotes = !inQuotes && !matches(words.get(i), "”|''");
                looks[i] = inQuotes ? "quote" : "unquote";
            } else if (looks[i].equals("rel")
                    && !(i > 0 && looks[i - 1].equals("comma"))
                    && !(i > 1 && looks[i - 2].equals("comma"))) {
                looks[i] = "pron";
            }
            if (looks[i].equals("quote") || looks[i].equals("open")) {
                open.push(i + 1);
            }
            enclosure[i] = open.element();
            if ((looks[i].equals("unquote") || looks[i].equals("close")) && open.size() > 1) {
                open.pop();
            }
        }
    }

    private int[] running(IntPredicate counted) {
        int[] sums = new int[looks.length + 1];
        for (int i = 0; i < looks.length; i++) {
            sums[i + 1] = sums[i] + (counted.test(i) ? 1 : 0);
        }
        return sums;
    }

    private String likelyTag(int position) {
        return options.get(position).readings().get(0).tag();
    }

    int size() {
        return looks.length;
    }

    int candidateCount() {
        return candidateCount;
    }

    String looks(int position) {
        return position < 0 || position >= looks.length ? "edge" : looks[position];
    }

    private String name(Reading reading) {
        return morphology.lexicon().isListed(reading.lemma()) ? reading.lemma() : reading.kind();
    }

    private String[] traits(int position, Reading reading, String[] shared) {
        String[] traits = shared.clone();
        List<String> cases = reading.inflection().cases();
        List<String> numbers = reading.inflection().numbers();
        traits[Trait.KIND.slot] = reading.kind();
        traits[Trait.TAG.slot] = reading.tag();
        traits[Trait.WORD.slot] = reading.kind().equals("punct") ? looks[position] : name(reading);
        traits[Trait.GROUP.slot] = morphology.lexicon().groupOf(reading.lemma());
        traits[Trait.CASE.slot] = cases.size() == 1
                ? cases.get(0)
                : cases.size() > 3 ? "any" : cases.contains("nom") ? "nom+" : "oblique";
        traits[Trait.NUMBER.slot] = numbers.size() == 1 ? numbers.get(0) : "any";
        traits[Trait.PERSON.slot] = reading.persons().isEmpty() ? "none" : reading.persons();
        traits[Trait.LEMMA.slot] = reading.lemma();
        traits[Trait.MARKER.slot] = traits[Trait.WORD.slot];
        traits[Trait.MARKED.slot] = reading.kind();
        return traits;
    }

    private String[] traitsOfPosition(int position) {
        String[] traits = new String[Trait.COUNT];
        traits[Trait.SHAPE.slot] = shape(position);
        traits[Trait.OPTIONS.slot] = options.get(position).readings().stream()
                .map(Reading::kind)
                .distinct()
                .limit(3)
                .collect(joining("+"));
        traits[Trait.HINT.slot] = options.get(position).hint();
        traits[Trait.PLACE.slot] = position == 0 ? "first" : position == looks.length - 1 ? "last" : "inner";
        traits[Trait.BEFORE.slot] = looks(position - 1);
        traits[Trait.AFTER.slot] = looks(position + 1);
        traits[Trait.PREP.slot] = preposition(position);
        traits[Trait.OPENING.slot] = opening(position);
        traits[Trait.FORM.slot] = words.get(position).toLowerCase(Locale.ROOT);
        return traits;
    }

    private String shape(int position) {
        String word = words.get(position);
        if (!Capitals.startsUpper(word)) {
            return word.length() == 4 && YEAR.matcher(word).matches() ? "year" : "small";
        }
        if (word.chars().noneMatch(Character::isLowerCase)) {
            return word.length() == 1 ? "letter" : "capitals";
        }
        return position <= firstWord
                        || looks(position - 1).equals("stop")
                        || looks(position - 1).equals("colon")
                ? "opening"
                : "capital";
    }

    private String preposition(int position) {
        int at = position - 1;
        while (at >= 0 && (MODIFIERS.contains(likelyTag(at)) || looks[at].equals("quote"))) {
            at--;
        }
        return looks(at).equals("prep") ? name(options.get(at).readings().get(0)) : "none";
    }

    private String opening(int position) {
        for (int at = position - 1; at >= 0; at--) {
            if (SUBORDINATING.contains(looks[at]) || BREAKING.contains(looks[at]) || looks[at].equals("comma")) {
                return looks[at];
            }
            if (FINITE.contains(looks[at])) {
                return likelyTag(at).equals("AUX") ? "helper" : "verb";
            }
        }
        return "edge";
    }

    /** Returns the traits of the span between two words. An {@code allow} rule may test no other trait of an arc. */
    long between(WordCandidate head, WordCandidate dependent) {
        return between[head.position + 1][dependent.position];
    }

    /** The traits that depend on both readings. */
    long ofReadings(WordCandidate head, WordCandidate dependent) {
        int from = Math.min(head.position, dependent.position) + 1;
        int to = Math.max(head.position, dependent.position);
        return Trait.AGREE.bits(head.reading.inflection().meets(dependent.reading.inflection()))
                | Trait.SAMECASE.bits(head.caseOnly.meets(dependent.caseOnly))
                | Trait.CONCORD.bits(concord(head, dependent))
                | Trait.SAMETAG.bits(head.reading.tag().equals(dependent.reading.tag()))
                | Trait.JOINS.bits(dependent.reading.kind().equals("prefix")
                        && morphology
                                .withPrefix(dependent.reading.lemma(), head.reading.lemma())
                                .isPresent())
                | Trait.RIVALS.bits(count(runningCountOf(head.reading.tag()), from, to));
    }

    private int[] runningCountOf(String tag) {
        int[] known = runningTags.get(tag);
        return known != null
                ? known
                : runningTags.computeIfAbsent(
                        tag, unseen -> running(i -> likelyTag(i).equals(tag)));
    }

    /** Computes the traits of all spans, indexed by the head's position plus one (0 is the top), then by the dependent's. */
    private long[][] traitsOfStretches() {
        long[][] traits = new long[size() + 1][size()];
        Trait[] counted = runningCounts.keySet().toArray(new Trait[0]);
        int[][] sums = runningCounts.values().toArray(new int[0][]);
        for (int first = -1; first < size(); first++) {
            for (int last = first + 1; last < size(); last++) {
                long both = Trait.DISTANCE.bits(DISTANCES[Math.min(last - first, DISTANCES.length) - 1]);
                for (int i = 0; i < counted.length; i++) {
                    both |= counted[i].bits(count(sums[i], first + 1, last));
                }
                traits[first + 1][last] =
                        both | Trait.SIDE.bits(1) | crossing(first < 0 ? 0 : enclosure[first], enclosure[last]);
                if (first >= 0) {
                    traits[last + 1][first] = both | crossing(enclosure[last], enclosure[first]);
                }
            }
        }
        return traits;
    }

    private static long crossing(int headEnclosure, int dependentEnclosure) {
        return Trait.CROSSES.bits(headEnclosure == dependentEnclosure ? 0 : headEnclosure < dependentEnclosure ? 1 : 2);
    }

    /** Returns the value of {@link Trait#CONCORD}: 0 for no, 1 for yes, and 2 ("impersonal") where only the person differs. */
    private static int concord(WordCandidate head, WordCandidate dependent) {
        if (!head.inAnyCase.meets(dependent.inAnyCase)) {
            return 0;
        }
        String persons = head.reading.persons();
        String own = dependent.reading.persons().isEmpty() ? "3" : dependent.reading.persons();
        return persons.isEmpty() || persons.contains(own) ? 1 : 2;
    }

    private static int count(int[] sums, int from, int to) {
        return Math.min(2, sums[to] - sums[from]);
    }

    /** Whether a phrase that starts here begins with a relative or question word, perhaps after a comma or preposition. */
    boolean opensWithRelative(int start) {
        int at = start;
        while (looks(at).equals("comma")
                || looks(at).equals("conj")
                || looks(at).equals("prep")) {
            at++;
        }
        return at < looks.length
                && options.get(at).readings().stream()
                        .anyMatch(reading ->
                                reading.kind().equals("wh") || reading.kind().equals("rel"))
                && (looks(start).equals("comma") || !looks[at].equals("art"));
    }
}
