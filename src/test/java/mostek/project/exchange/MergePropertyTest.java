package mostek.project.exchange;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.Sharing;
import mostek.corpus.AlignedPair;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Conflict;
import mostek.project.contents.Edit;
import mostek.project.contents.PairRecord;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Three people edit, remove and merge at random. Each text that they write is unique, so it can be followed. Every merge is
 * made three times: by Mostek, by git and through conflicted copies. {@code -Dseeds=500} makes a long run of it.
 */
class MergePropertyTest {
    private static final List<String> PEOPLE = List.of("Ala", "Ben", "Cyn");

    @TempDir
    Path temp;

    private final Map<String, Project> copies = new LinkedHashMap<>();
    /** By person and pair, the note that they wrote last. */
    private final Map<List<String>, String> notes = new HashMap<>();
    /** The notes and wordings that were in view when someone removed or corrected their pair. */
    private final Set<String> overruled = new HashSet<>();

    private final Map<String, String> wordings = new HashMap<>();
    private final RandomItems randomItems = new RandomItems();
    private final List<AlignedPair> imported = new ArrayList<>();
    private int written;
    private int folders;

    /** The target's first word is never corrected, so it names the pair in every copy. */
    private static String nameOf(Pair pair) {
        return pair.target().form(0);
    }

    private AlignedPair fresh() {
        imported.add(Fixtures.pair(1, "a b c", "(S (N p" + written++ + ") (N y) (N z))", ""));
        return imported.get(imported.size() - 1);
    }

    /** Often one that a colleague has imported too. */
    private AlignedPair newTo(Project project, Random random) {
        Set<String> known = project.records().stream()
                .map(record -> nameOf(record.text().pair()))
                .collect(toSet());
        return imported.stream()
                .filter(each -> !known.contains(nameOf(each.pair())) && random.nextBoolean())
                .findFirst()
                .orElseGet(this::fresh);
    }

    private static Map<String, Object> stateOf(Project project) {
        project.onDamage(Assertions::fail);
        Map<String, Object> state = new TreeMap<>(Map.of(
                "items", RandomItems.stateOf(project), "pairs", project.pairs().size()));
        project.records()
                .forEach(record -> record.view()
                        .ifPresent(pair -> state.put(
                                nameOf(pair.pair()),
                                pair.pair().source().forms() + " " + pair.work()
                                        + Conflict.in(record).stream()
                                                .flatMap(conflict -> conflict.choices().stream())
                                                .map(Conflict.Choice::text)
                                                .toList())));
        return state;
    }

    private static void merge(Project into, Project from) {
        new ProjectMerger(into, from, Project.DEFAULT_ANNOTATOR).merge();
    }

    /** The person goes on from any of the three results. */
    private void exchange(String person, String other, Random random) throws IOException {
        Path own = copies.get(person).folder();
        Path theirs = copies.get(other).folder();
        copies.get(person).close();
        Path byMerge = Fixtures.copy(own, temp.resolve("merged-" + folders++));
        Fixtures.editing(byMerge, project -> merge(project, copies.get(other)));
        Path byCopies = Fixtures.copy(own, temp.resolve("synced-" + folders++));
        Sharing.mergeByCopies(byCopies, theirs, Sharing.COPY_MARKS.get(random.nextInt(3)));
        Sharing.mergeByGit(own, theirs);

        List<Path> ways = List.of(byMerge, own, byCopies);
        List<Map<String, Object>> states = new ArrayList<>();
        ways.forEach(way -> Fixtures.editing(way, project -> states.add(stateOf(project))));
        assertThat(states.get(1)).as("by git").isEqualTo(states.get(0));
        assertThat(states.get(2)).as("by copies").isEqualTo(states.get(0));

        Path next = ways.get(random.nextInt(ways.size()));
        if (!next.equals(own)) {
            for (String file : Fixtures.contents(own).keySet()) {
                Files.delete(own.resolve(file));
            }
            Fixtures.copy(next, own);
        }
        copies.put(person, Project.openForWork(own));
    }

    private void act(String person, Random random) throws IOException {
        Project own = copies.get(person);
        List<AnnotatedPair> pairs = List.copyOf(own.pairs());
        int action = pairs.isEmpty() ? 0 : random.nextInt(20);
        AnnotatedPair pair = pairs.isEmpty() ? null : pairs.get(random.nextInt(pairs.size()));
        switch (action) {
            case 0, 9 -> new Importer(List.of(newTo(own, random)), Importer.Options.DEFAULT).into(own);
            case 1 -> {
                overrule(own, pair);
                pair.work().values().forEach(work -> overruled.add(work.note()));
                own.edit(own.removing(List.of(pair)));
            }
            case 2, 3 -> {
                overruled.add(pair.pair().source().form(0));
                wordings.put("w" + written, nameOf(pair.pair()));
                Fixtures.retype(own, pair.id(), 0, "w" + written++);
            }
            case 4 ->
                Conflict.in(own.record(pair.id()).orElseThrow()).stream()
                        .findFirst()
                        .ifPresent(conflict -> {
                            overrule(own, pair);
                            Edit edit = conflict.choices()
                                    .get(random.nextInt(conflict.choices().size()))
                                    .edit()
                                    .apply(own.changes());
                            if (edit.after().isEmpty()) {
                                pair.work().values().forEach(work -> overruled.add(work.note()));
                            }
                            own.edit(edit);
                        });
            case 5 -> {
                own.close();
                copies.put(person, Project.open(own.folder()));
            }
            case 6, 7, 8 -> exchange(person, PEOPLE.get((PEOPLE.indexOf(person) + 1 + random.nextInt(2)) % 3), random);
            case 10, 11, 12, 13, 14, 15, 16 -> randomItems.act(person, own, random);
            default -> {
                String note = person + written++;
                notes.put(List.of(person, nameOf(pair.pair())), note);
                Fixtures.work(
                        own,
                        pair.id(),
                        person,
                        work -> Annotation.NONE
                                .linking(List.of(Link.sure(random.nextInt(3), random.nextInt(3))))
                                .noted(note));
            }
        }
    }

    private void overrule(Project project, AnnotatedPair pair) {
        project.record(pair.id())
                .orElseThrow()
                .head()
                .text()
                .values()
                .forEach(text -> overruled.add(text.pair().source().form(0)));
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void allEndAlikeWithNoWorkLostOrMiscredited(int seed) throws IOException {
        Path start = Fixtures.project(temp.resolve("start"), fresh(), fresh(), fresh(), fresh());
        for (String person : PEOPLE) {
            copies.put(person, Project.open(Sharing.branch(start, temp.resolve(person))));
        }
        Random random = new Random(seed);
        for (int step = 0; step < 90; step++) {
            act(PEOPLE.get(random.nextInt(PEOPLE.size())), random);
        }

        List<Map<String, Object>> outcomes = new ArrayList<>();
        for (String person : PEOPLE) {
            List<String> order = new ArrayList<>(PEOPLE);
            Collections.shuffle(order, random);
            Path folder = Fixtures.copy(copies.get(person).folder(), temp.resolve("end-" + person));
            Fixtures.editing(folder, end -> order.forEach(other -> merge(end, copies.get(other))));
            Map<String, String> files = Fixtures.contents(folder);
            Fixtures.editing(folder, end -> {
                order.forEach(other -> merge(end, copies.get(other)));
                outcomes.add(stateOf(end));
                assertNothingIsLost(end);
                randomItems.assertNothingIsLost(end);
            });
            assertThat(Fixtures.contents(folder)).isEqualTo(files);
        }
        copies.values().forEach(Project::close);
        assertThat(outcomes).containsOnly(outcomes.get(0));
    }

    private void assertNothingIsLost(Project end) {
        Map<String, PairRecord> present = end.records().stream()
                .filter(PairRecord::isPresent)
                .collect(Collectors.toMap(record -> nameOf(record.text().pair()), record -> record));
        end.pairs()
                .forEach(pair -> pair.work()
                        .forEach((person, work) ->
                                assertThat(work.note()).isEqualTo(notes.get(List.of(person, nameOf(pair.pair()))))));
        notes.forEach((whose, note) -> assertThat(Optional.ofNullable(present.get(whose.get(1)))
                        .flatMap(PairRecord::view)
                        .map(pair -> pair.workOf(whose.get(0)).note().equals(note))
                        .orElse(overruled.contains(note)))
                .as(note)
                .isTrue());
        wordings.forEach((word, pair) -> assertThat(overruled.contains(word)
                        || (present.containsKey(pair)
                                && present.get(pair).texts().stream()
                                        .anyMatch(text ->
                                                text.pair().source().form(0).equals(word))))
                .as(word)
                .isTrue());
    }
}
