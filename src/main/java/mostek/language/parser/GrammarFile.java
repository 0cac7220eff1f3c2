package mostek.language.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a grammar file, in the notation that {@code docs/parsing.md} describes. */
final class GrammarFile {
    static final String FALLBACK = "dep";
    static final Pattern RULE = Pattern.compile("(reading|allow|arc) ?([^ ]*) *: *(.*?)(?: *(->|=>) *(\\S+))?");

    final List<GrammarRule> rules = new ArrayList<>();
    final List<String> relations = new ArrayList<>(List.of(FALLBACK));
    final Weights weights = new Weights();
    private final Map<String, Set<String>> classes = new HashMap<>();

    GrammarFile(String text) {
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            try {
                read(line);
            } catch (IllegalArgumentException fault) {
                throw new IllegalArgumentException("grammar line " + number + ": " + fault.getMessage(), fault);
            }
        }
    }

    private void read(String line) {
        Matcher rule = RULE.matcher(line);
        if (line.startsWith("class ")) {
            List<String> words = List.of(line.split(" +"));
            classes.put(words.get(1), expand(words.subList(3, words.size())));
        } else if (line.startsWith(" ")) {
            readTableRow(line);
        } else if (rule.matches()) {
            readRule(rule);
        } else if (!line.isEmpty() && !line.startsWith("#")) {
            throw new IllegalArgumentException("this is no class, rule or table row");
        }
    }

    private void readTableRow(String line) {
        GrammarRule rule = rules.get(rules.size() - 1);
        for (String entry : line.strip().split(", ?", -1)) {
            List<String> fields = List.of(entry.split(" "));
            if (fields.size() != rule.keys().size() + 1) {
                throw new IllegalArgumentException(entry + " does not fit its table");
            }
            weights.add(
                    rule.key(fields.subList(0, rule.keys().size()), relations),
                    Float.parseFloat(fields.get(rule.keys().size())));
        }
    }

    private void readRule(Matcher line) {
        GrammarRule.Type type = GrammarRule.Type.valueOf(line.group(1).toUpperCase(Locale.ROOT));
        List<GrammarRule.Condition> conditions = new ArrayList<>();
        List<ArcFacts.Question> keys = new ArrayList<>();
        boolean inKeys = false;
        for (String field : line.group(3).split(" +", -1)) {
            if (field.equals("per")) {
                inKeys = true;
            } else if (inKeys) {
                keys.add(question(field));
            } else if (!field.isEmpty()) {
                String[] sides = field.split("!?=", 2);
                conditions.add(new GrammarRule.Condition(
                        question(sides[0]), expand(List.of(sides[1].split("\\|"))), field.contains("!=")));
            }
        }
        GrammarRule rule = new GrammarRule(
                rules.size(), type, relationBits(line.group(2)), conditions, keys, "=>".equals(line.group(4)));
        if (rule.traits().anyMatch(trait -> trait.scope == Trait.Scope.PHRASE) && rule.scope() == Trait.Scope.SIBLING) {
            throw new IllegalArgumentException("a rule may ask about the phrase or about siblings, but not both");
        }
        rules.add(rule);
        if (line.group(5) != null) {
            weights.add(rule.seed(), Float.parseFloat(line.group(5)));
        }
    }

    /** Parses a name such as "head.case". "head" and "dep" alone mean the kind, and a bare word trait is the dependent's. */
    private static ArcFacts.Question question(String name) {
        String full = name.equals("head") || name.equals("dep") ? name + ".kind" : name;
        Trait trait = Trait.valueOf(full.substring(full.indexOf('.') + 1).toUpperCase(Locale.ROOT));
        if (trait == Trait.MARKER || trait == Trait.MARKED) {
            return new ArcFacts.Question(ArcFacts.MARKER, trait);
        }
        if (trait.scope != Trait.Scope.WORD) {
            return new ArcFacts.Question(ArcFacts.ARC, trait);
        }
        return new ArcFacts.Question(full.startsWith("head.") ? ArcFacts.HEAD : ArcFacts.DEPENDENT, trait);
    }

    private Set<String> expand(List<String> names) {
        return names.stream()
                .flatMap(name -> classes.getOrDefault(name, Set.of(name)).stream())
                .collect(Collectors.toSet());
    }

    private long relationBits(String names) {
        if (names.isEmpty() || names.equals("*")) {
            return -1;
        }
        long bits = 0;
        for (String name : new TreeSet<>(expand(List.of(names.split("\\|"))))) {
            if (!relations.contains(name)) {
                relations.add(name);
            }
            bits |= 1L << relations.indexOf(name);
        }
        return bits;
    }
}
