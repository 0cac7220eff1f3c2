package mostek.language.morphology;

import static java.util.stream.Collectors.joining;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A language's function words and word lists, from a {@code .lexicon} file. An entry is
 * {@code DIRECTIVE arguments: words}, and continues over indented lines. The dictionary meant below is the
 * morphological one.
 *
 * <ul>
 *   <li>{@code forms TAG kind [grammar]}: these forms have this reading, and none from the dictionary. A form that ends
 *       in {@code +} keeps the dictionary's nouns, verbs and adjectives; {@code form=lemma} names another lemma.
 *   <li>{@code lemmas kind TAG newkind}: the dictionary's readings of this kind get another tag and kind; TAG may be a
 *       choice, as in {@code AUX|VERB}.
 *   <li>{@code group name}: a class of lemmas that parser rules can test. A lemma belongs to its first group only.
 *   <li>{@code governs x}: lemmas that govern this case or preposition.
 *   <li>{@code list name}: words that Java code looks up by the list's name.
 * </ul>
 */
public final class Lexicon {
    private static final Set<String> OPEN_CLASSES = Set.of("NOUN", "PROPN", "VERB", "AUX", "ADJ", "DET", "NUM", "PRON");

    private final String text;
    private final Map<String, List<Reading>> forms = new HashMap<>();
    private final Set<String> alsoInDictionary = new HashSet<>();
    private final Map<List<String>, List<Reading>> recast = new HashMap<>();
    private final Set<String> listed = new HashSet<>();
    private final Map<String, String> groups = new HashMap<>();
    private final Map<String, Set<String>> government = new HashMap<>();
    private final Map<String, Set<String>> lists = new HashMap<>();

    public Lexicon(String text) {
        this.text = text;
        for (String entry : text.replaceAll("(?m)^#.*$", "").split("\\n(?=\\S)", -1)) {
            if (!entry.isBlank()) {
                int colon = entry.indexOf(':');
                List<String> header = List.of(entry.substring(0, colon).split(" +"));
                List.of(entry.substring(colon + 1).strip().split("\\s+")).forEach(word -> add(header, word));
            }
        }
    }

    /** Returns a copy of this lexicon with more entries. */
    public Lexicon with(String more) {
        return new Lexicon(text + "\n" + more);
    }

    private void add(List<String> header, String word) {
        String name = header.get(1);
        switch (header.get(0)) {
            case "forms" -> addForm(header, word);
            case "lemmas" -> {
                listed.add(word);
                for (String tag : header.get(2).split("\\|", -1)) {
                    recast.computeIfAbsent(List.of(name, word), key -> new ArrayList<>())
                            .add(Reading.of(word, tag, header.get(3)));
                }
            }
            case "group" -> groups.putIfAbsent(word, name);
            case "governs" ->
                government.computeIfAbsent(word, key -> new HashSet<>()).add(name);
            case "list" ->
                lists.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(word);
            default -> throw new IllegalArgumentException("unknown directive " + header);
        }
    }

    private void addForm(List<String> header, String entry) {
        String[] formAndLemma = entry.replace("+", "").split("=", -1);
        String form = formAndLemma[0];
        List<String> grammar = header.subList(3, header.size());
        String persons = grammar.stream().filter(name -> matches(name, "\\d")).collect(joining());
        forms.computeIfAbsent(form, key -> new ArrayList<>())
                .add(new Reading(
                        formAndLemma[formAndLemma.length - 1],
                        header.get(1),
                        header.get(2),
                        Inflection.of(grammar),
                        persons,
                        ""));
        listed.addAll(List.of(formAndLemma));
        if (entry.endsWith("+")) {
            alsoInDictionary.add(form);
        }
    }

    /** Returns the readings of a lower-cased form: the lexicon's own, and those of the dictionary that it lets stand. */
    public List<Reading> revise(String form, List<Reading> fromDictionary) {
        List<Reading> readings = new ArrayList<>(forms.getOrDefault(form, List.of()));
        for (Reading reading : fromDictionary) {
            if (!forms.containsKey(form) || (alsoInDictionary.contains(form) && OPEN_CLASSES.contains(reading.tag()))) {
                recast.getOrDefault(List.of(reading.kind(), reading.lemma()), List.of(reading))
                        .forEach(other -> readings.add(reading.as(other.tag(), other.kind())));
            }
        }
        return readings;
    }

    /** Whether the word has a "forms" or "lemmas" entry. Parser rules can name such function words one by one. */
    public boolean isListed(String lemma) {
        return listed.contains(lemma);
    }

    public String groupOf(String lemma) {
        return groups.getOrDefault(lemma, "none");
    }

    public Set<String> governedBy(String lemma) {
        return government.getOrDefault(lemma, Set.of());
    }

    public Set<String> list(String name) {
        return lists.getOrDefault(name, Set.of());
    }
}
