package mostek.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import mostek.language.Dictionary.Entry;
import mostek.language.Dictionary.Kind;
import mostek.language.generation.Government;
import mostek.language.text.Resources;

/**
 * The model-written dictionary inside the jar. The file {@code de-pl.dictionary} explains its format. A text needs few
 * of its lines, so they are only indexed at first, and each is read when it is asked for. Threads may share it.
 */
final class BuiltInDictionary {
    static final BuiltInDictionary NONE = new BuiltInDictionary("");

    private static final Map<String, BuiltInDictionary> KNOWN = new ConcurrentHashMap<>();
    private static final Map<String, Kind> KINDS = Map.of(
            "n",
            Kind.NOUN,
            "vt",
            Kind.TRANSITIVE,
            "vi",
            Kind.INTRANSITIVE,
            "vr",
            Kind.REFLEXIVE,
            "vc",
            Kind.WITH_CLAUSE,
            "adj",
            Kind.ADJECTIVE,
            "adv",
            Kind.ADVERB,
            "part",
            Kind.PART,
            "expr",
            Kind.EXPRESSION);

    /** Maps a lower-cased headword, without any final hyphen, to its unparsed lines. */
    private final Map<String, String> words = new HashMap<>(1 << 15);

    private final Map<String, String> expressions = new HashMap<>();
    private final Map<String, List<Entry>> readWords = new ConcurrentHashMap<>();
    private final Map<String, List<Entry>> readExpressions = new ConcurrentHashMap<>();

    private BuiltInDictionary(String name) {
        String folder = "/mostek/language/" + name;
        for (List<String> topic : Resources.blocks(Resources.textIfThere(folder + ".dictionary"))) {
            for (String line : Resources.text(folder + "/" + topic.get(0)).split("\n", -1)) {
                if (!line.isEmpty() && line.charAt(0) != '#') {
                    index(line.replace("*", ""));
                }
            }
        }
    }

    /** Returns the dictionary of a language pair such as "de-pl". It is empty if the jar has none for that pair. */
    static BuiltInDictionary of(String name) {
        return KNOWN.computeIfAbsent(name, BuiltInDictionary::new);
    }

    private void index(String line) {
        String headword = line.substring(0, line.lastIndexOf(' ', line.indexOf(':')));
        Map<String, String> index = headword.indexOf(' ') < 0 ? words : expressions;
        String key = withoutHyphen(headword.indexOf(' ') < 0 ? headword : indexWordOf(headword))
                .toLowerCase(Locale.ROOT);
        String earlier = index.put(key, line);
        if (earlier != null) {
            index.put(key, earlier + "\n" + line);
        }
    }

    private static String withoutHyphen(String word) {
        return word.endsWith("-") ? word.substring(0, word.length() - 1) : word;
    }

    /** Returns the word under which an expression is indexed: its last noun, or else its last word. */
    private static String indexWordOf(String expression) {
        List<String> all = Dictionary.wordsOf(expression);
        for (int at = all.size() - 1; at >= 0; at--) {
            if (Character.isUpperCase(all.get(at).charAt(0))) {
                return all.get(at);
            }
        }
        return all.get(all.size() - 1);
    }

    /** Returns a word's senses. With a final hyphen, as in "stahl-", they are its senses as the first part of a compound. */
    List<Entry> entriesOf(String word) {
        String lines = words.get(withoutHyphen(word));
        return lines == null
                ? List.of()
                : readWords.computeIfAbsent(word, unseen -> {
                    List<Entry> entries = read(lines);
                    entries.removeIf(entry -> !entry.source().get(0).equals(word));
                    return entries;
                });
    }

    List<Entry> expressionsWith(String word) {
        String lines = expressions.get(word);
        return lines == null ? List.of() : readExpressions.computeIfAbsent(word, unseen -> read(lines));
    }

    Stream<String> headwords() {
        return words.keySet().stream().flatMap(word -> Stream.of(word, word + "-"));
    }

    Stream<Entry> expressions() {
        return expressions.keySet().stream().sorted().flatMap(word -> expressionsWith(word).stream());
    }

    private static List<Entry> read(String lines) {
        List<Entry> entries = new ArrayList<>();
        for (String line : lines.split("\n", -1)) {
            int colon = line.indexOf(':');
            String headword = line.substring(0, line.lastIndexOf(' ', colon));
            Kind kind = requireNonNull(KINDS.get(line.substring(headword.length() + 1, colon)), line);
            List<String> fields =
                    new ArrayList<>(List.of(line.substring(colon + 1).split(";", -1)));
            fields.replaceAll(String::strip);
            Set<String> groups = new HashSet<>(fields.subList(1, fields.size()));
            groups.removeIf(field -> field.contains(":"));
            addSenses(headword, kind, fields.get(0), groups, entries);
            for (String field : fields) {
                if (field.startsWith("first: ")) {
                    addSenses(headword + "-", Kind.PART, field.substring("first: ".length()), Set.of(), entries);
                } else if (field.startsWith("adv: ")) {
                    addSenses(headword, Kind.ADVERB, field.substring("adv: ".length()), Set.of(), entries);
                }
            }
        }
        return entries;
    }

    /** Splits the senses at their commas, but not at a comma between two frames inside brackets. */
    private static void addSenses(String headword, Kind kind, String senses, Set<String> groups, List<Entry> entries) {
        int start = 0;
        boolean inFrames = false;
        for (int at = 0; at <= senses.length(); at++) {
            char letter = at == senses.length() ? ',' : senses.charAt(at);
            inFrames = letter == '[' || (inFrames && letter != ']');
            if (letter == ',' && !inFrames) {
                entries.add(senseOf(headword, kind, senses.substring(start, at).strip(), groups));
                start = at + 1;
            }
        }
    }

    private static Entry senseOf(String headword, Kind kind, String sense, Set<String> groups) {
        int bracket = sense.indexOf(" [");
        Map<String, Government> frames = new LinkedHashMap<>();
        for (String frame : bracket < 0
                ? new String[0]
                : sense.substring(bracket + 2, sense.length() - 1).split(",", -1)) {
            int arrow = frame.indexOf('→');
            frames.put(
                    frame.substring(0, arrow).strip(),
                    Government.parse(frame.substring(arrow + 1).strip()));
        }
        List<String> target = new ArrayList<>(Dictionary.wordsOf((bracket < 0 ? sense : sense.substring(0, bracket))));
        String partner = "";
        for (int at = 0; at < target.size(); at++) {
            String[] aspects = target.get(at).split("/", -1);
            partner = aspects.length == 2 ? aspects[0] : partner;
            target.set(at, aspects[aspects.length - 1]);
        }
        return new Entry(
                Dictionary.wordsOf(headword.toLowerCase(Locale.ROOT)),
                headword,
                List.copyOf(target),
                Dictionary.Origin.BUILT_IN,
                kind,
                partner,
                frames,
                groups);
    }
}
