package mostek.language.parser;

import static java.util.stream.Collectors.joining;
import static mostek.support.Regex.matches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import mostek.language.morphology.Morphology;
import mostek.language.morphology.Reading;
import mostek.language.morphology.Signs;
import mostek.language.text.Capitals;

/** What can be seen of a sentence before it is parsed: the candidates, and the traits of words and pairs of words. */
final class Surface {
    private static final List<String> COUNTS = List.of("0", "1", "2");
    private static final List<String> DISTANCES =
            List.of("1", "2", "3", "4", "5-6", "5-6", "7-10", "7-10", "7-10", "7-10", "far");
    private static final Pattern YEAR = Pattern.compile("1[89]\\d\\d|20\\d\\d");
    private static final Set<String> FINITE = Set.of("fin", "past", "future", "imper", "impersonal", "pred");
    private static final Set<String> MODIFIERS = Set.of("ADJ", "DET", "NUM", "ADV", "PART");
    private static final Set<String> SUBORDINATING = Set.of("comp", "rel", "wh");
    private static final Set<String> BREAKING = Set.of("stop", "colon", "dash");

    final List<List<Candidate>> candidates = new ArrayList<>();
    final Candidate root;
    private final Morphology morphology;
    private final List<String> words;
    private final List<Morphology.Options> options;
    /** The role of a punctuation mark, or the kind of a word's likeliest reading. */
    private final String[] looks;

    private final int[][] runningCounts = new int[Trait.COUNT][];
    private final Map<String, int[]> runningTags = new HashMap<>();
    private final int[] enclosure;
    private final String[][] betweenPositions;
    private final int firstWord;
    private int candidateCount;

    Surface(List<String> words, List<Morphology.Options> options, Morphology morphology, Grammar grammar) {
        this.words = words;
        this.options = options;
        this.morphology = morphology;
        looks = new String[words.size()];
        betweenPositions = new String[(words.size() + 1) * words.size()][];
        enclosure = new int[words.size()];
        firstWord = (int)
                words.stream().takeWhile(word -> !Capitals.beginsSentence(word)).count();
        lookAtWords();
        runningCounts[Trait.VERBS.slot] = running(i -> FINITE.contains(looks[i]));
        runningCounts[Trait.NOUNS.slot] =
                running(i -> likelyTag(i).equals("NOUN") || likelyTag(i).equals("PROPN"));
        runningCounts[Trait.PREPS.slot] = running(i -> looks[i].equals("prep"));
        runningCounts[Trait.COMMAS.slot] = running(i -> looks[i].equals("comma"));
        runningCounts[Trait.CONJUNCTIONS.slot] = running(i -> looks[i].equals("conj"));
        runningCounts[Trait.SUBORDINATORS.slot] = running(i -> SUBORDINATING.contains(looks[i]));
        runningCounts[Trait.BREAKS.slot] = running(i -> BREAKING.contains(looks[i]));
        for (int position = 0; position < words.size(); position++) {
            List<Candidate> own = new ArrayList<>();
            String[] shared = traitsOfPosition(position);
            Set<List<Object>> seen = new HashSet<>();
            for (Reading reading : options.get(position).readings()) {
                // Of readings that differ in their lemma alone, nothing could favour the later one.
                if (seen.add(List.of(
                        reading.tag(), reading.kind(), reading.inflection(), reading.persons(), name(reading)))) {
                    own.add(new Candidate(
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
        String[] rootTraits = new String[Trait.COUNT];
        Arrays.fill(rootTraits, "top");
        root = new Candidate(candidateCount, -1, Reading.of("", "", "top"), rootTraits, Set.of(), grammar);
    }

    /** Names punctuation by its role, and numbers the quotations and brackets that words stand in. */
    private void lookAtWords() {
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        boolean inQuotes = false;
        for (int i = 0; i < looks.length; i++) {
            Reading likeliest = options.get(i).readings().get(0);
            looks[i] = likeliest.kind().equals("punct") ? Signs.role(words.get(i)) : likeliest.kind();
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

    /** The traits of both words and of the stretch between them, which is all that a licence may ask. */
    void describePositions(Candidate head, Candidate dependent, Facts facts) {
        facts.values[Facts.HEAD] = head.traits;
        facts.values[Facts.DEPENDENT] = dependent.traits;
        facts.values[Facts.ARC] = between(head.position, dependent.position);
    }

    /** Adds the traits that depend on both readings. */
    void describeReadings(Candidate head, Candidate dependent, Facts facts) {
        facts.values[Facts.ARC] = facts.values[Facts.ARC].clone();
        int from = Math.min(head.position, dependent.position) + 1;
        int to = Math.max(head.position, dependent.position);
        facts.set(Trait.AGREE, Trait.yesNo(head.reading.inflection().meets(dependent.reading.inflection())));
        facts.set(Trait.SAMECASE, Trait.yesNo(head.caseOnly.meets(dependent.caseOnly)));
        facts.set(Trait.CONCORD, concord(head, dependent));
        facts.set(Trait.SAMETAG, Trait.yesNo(head.reading.tag().equals(dependent.reading.tag())));
        facts.set(
                Trait.JOINS,
                Trait.yesNo(dependent.reading.kind().equals("prefix")
                        && morphology
                                .withPrefix(dependent.reading.lemma(), head.reading.lemma())
                                .isPresent()));
        facts.set(Trait.RIVALS, count(runningCountOf(head.reading.tag()), from, to));
    }

    private int[] runningCountOf(String tag) {
        int[] known = runningTags.get(tag);
        return known != null
                ? known
                : runningTags.computeIfAbsent(
                        tag, unseen -> running(i -> likelyTag(i).equals(tag)));
    }

    private String[] between(int head, int dependent) {
        int index = (head + 1) * size() + dependent;
        if (betweenPositions[index] == null) {
            String[] traits = new String[Trait.COUNT];
            int from = Math.min(head, dependent) + 1;
            int to = Math.max(head, dependent);
            traits[Trait.SIDE.slot] = dependent < head ? "left" : "right";
            traits[Trait.DISTANCE.slot] = DISTANCES.get(Math.min(to - from, DISTANCES.size() - 1));
            traits[Trait.CROSSES.slot] = crossing(head < 0 ? 0 : enclosure[head], enclosure[dependent]);
            for (int slot = 0; slot < runningCounts.length; slot++) {
                if (runningCounts[slot] != null) {
                    traits[slot] = count(runningCounts[slot], from, to);
                }
            }
            betweenPositions[index] = traits;
        }
        return betweenPositions[index];
    }

    private static String crossing(int headEnclosure, int dependentEnclosure) {
        return headEnclosure == dependentEnclosure ? "no" : headEnclosure < dependentEnclosure ? "inwards" : "outwards";
    }

    private static String concord(Candidate head, Candidate dependent) {
        String persons = head.reading.persons();
        String own = dependent.reading.persons().isEmpty() ? "3" : dependent.reading.persons();
        if (!head.inAnyCase.meets(dependent.inAnyCase)) {
            return "no";
        }
        return persons.isEmpty() || persons.contains(own) ? "yes" : "impersonal";
    }

    private static String count(int[] sums, int from, int to) {
        return COUNTS.get(Math.min(2, sums[to] - sums[from]));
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
