package mostek.project.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import mostek.Fixtures;
import mostek.corpus.DictionaryEntry;
import mostek.project.Project;
import mostek.project.contents.Conflict;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemConflicts;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;
import mostek.project.glossary.Glossary;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.RuleOccurrence;

/** Changes terms, decisions, pins, dictionaries and corrected rows at random, and knows which of them nobody has overruled. */
final class RandomItems {
    private static final List<String> WORDS = List.of("Düse", "Rakel");
    private static final List<Rule> RULES = Fixtures.rules(Fixtures.CABLE).stream()
            .map(RuleOccurrence::rule)
            .limit(2)
            .toList();

    /** Each text is written once, by this person. */
    private final Map<String, String> authors = new HashMap<>();

    private final Set<String> overruled = new HashSet<>();

    void act(String person, Project project, Random random) {
        String text = "t" + (char) ('a' + authors.size() / 26) + (char) ('a' + authors.size() % 26) + "q";
        String word = WORDS.get(random.nextInt(WORDS.size()));
        ProjectItems before = project.items();
        project.signAs(person);
        switch (random.nextInt(11)) {
            case 0, 1 ->
                project.edit(Glossary.adding(before, List.of(new Glossary.Term(word, text)), Fixtures.LANGUAGES));
            case 2 ->
                project.edit(before.reviewing(
                        "decision",
                        List.of(RULES.get(random.nextInt(RULES.size()))),
                        old -> old.with(List.of(Review.State.values()).get(random.nextInt(4)))
                                .commented(text)));
            case 3 -> project.edit(before.pinning(word, random.nextInt(3) == 0 ? "" : text));
            case 4 -> project.supplements().addDictionary(List.of(new DictionaryEntry(word, text)), text);
            case 5 ->
                before.imports().stream()
                        .filter(item -> item.file().endsWith(".tsv"))
                        .findFirst()
                        .ifPresent(project.supplements()::takeBack);
            case 6, 7 ->
                project.saveCorrections(List.of(ProjectItemVersion.of(
                        new ProjectItem.Correction(random.nextInt(2) + ".docx", word, text, "", false))));
            case 8 ->
                Glossary.of(before).stream()
                        .findFirst()
                        .ifPresent(term -> project.edit(Glossary.removing(before, term)));
            case 9 ->
                ProjectItemConflicts.in(before).stream()
                        .findFirst()
                        .ifPresent(conflict -> project.edit(conflict.choices()
                                .get(random.nextInt(conflict.choices().size()))
                                .edit()
                                .apply(project.changes())));
            default -> {
                project.edit(before.pinning(word, "undone"));
                project.undo();
            }
        }
        Map<String, String> now = textsIn(project.items());
        textsIn(before).keySet().stream().filter(old -> !now.containsKey(old)).forEach(overruled::add);
        if (now.containsKey(text)) {
            authors.put(text, person);
        }
    }

    /** Each text that stands, in use or as a rival, with the name that it is signed with. */
    private static Map<String, String> textsIn(ProjectItems items) {
        Map<String, String> texts = new TreeMap<>();
        items.registers().values().stream()
                .flatMap(register -> register.values().stream())
                .filter(version -> !version.withdrawn())
                .forEach(version -> Pattern.compile("\\bt[a-z]{2}q\\b")
                        .matcher(version.item().toString())
                        .results()
                        .forEach(text ->
                                texts.put(text.group(), version.signature().by())));
        return texts;
    }

    /** All that people see of a project's items. */
    static List<Object> stateOf(Project project) {
        ProjectItems items = project.items();
        return List.of(
                Set.copyOf(items.reviews().all()),
                items.pins(),
                items.corrections(),
                project.supplements().dictionaryEntries(),
                textsIn(items),
                ProjectItemConflicts.in(items).stream()
                        .map(conflict -> conflict.subject()
                                + conflict.choices().stream()
                                        .map(Conflict.Choice::text)
                                        .toList())
                        .sorted()
                        .toList());
    }

    void assertNothingIsLost(Project end) {
        Map<String, String> standing = textsIn(end.items());
        assertThat(authors).containsAllEntriesOf(standing);
        assertThat(authors.keySet()).allMatch(text -> overruled.contains(text) || standing.containsKey(text));
        assertThat(end.supplements().dictionaryEntries())
                .hasSameSizeAs(end.supplements().importedFiles());
    }
}
