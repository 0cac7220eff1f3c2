package mostek.project.contents;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;

/** All of a project's {@link ProjectItem}s with their history, and the edits that change them. It is immutable. */
public final class ProjectItems {
    public static final ProjectItems NONE = new ProjectItems(new TreeMap<>(), Reviews.NONE);

    private final NavigableMap<String, MultiValueRegister<ProjectItemVersion>> registers;
    private final Reviews reviews;

    /**
     * The part of an edit that changes project items.
     *
     * @param keys the keys of the items that the edit sets. Setting an item resolves any conflict on it
     * @param added the contents of the imported files that the edit adds, by their paths in the project
     * @param removed the contents of the imported files that the edit deletes, which an undo needs
     */
    public record Change(
            ProjectItems before,
            ProjectItems after,
            Set<String> keys,
            Map<String, byte[]> added,
            Map<String, byte[]> removed) {
        Change inverse() {
            return new Change(after, before, keys, removed, added);
        }

        /** The files to write; one with no content is to be deleted. */
        public Map<String, byte[]> files() {
            Map<String, byte[]> files = new TreeMap<>(added);
            removed.keySet().forEach(file -> files.put(file, new byte[0]));
            return files;
        }

        List<ProjectItem> itemsWithKeys(Set<String> changed) {
            return changed.stream()
                    .flatMap(key -> Stream.of(after, before).flatMap(items -> items.registerOf(key).values().stream()))
                    .map(ProjectItemVersion::item)
                    .toList();
        }
    }

    private ProjectItems(NavigableMap<String, MultiValueRegister<ProjectItemVersion>> registers, Reviews reviews) {
        this.registers = registers;
        this.reviews = reviews;
    }

    /**
     * Returns a copy in which these registers replace the old ones. {@link #reviews} stays the same object unless a review
     * changes.
     */
    public ProjectItems with(Map<String, MultiValueRegister<ProjectItemVersion>> changed) {
        if (changed.isEmpty()) {
            return this;
        }
        NavigableMap<String, MultiValueRegister<ProjectItemVersion>> all = new TreeMap<>(registers);
        List<Review> decided = new ArrayList<>();
        changed.forEach((key, register) -> {
            Optional<ProjectItem> old = inUse(key).map(ProjectItemVersion::item);
            Optional<ProjectItem> now = ProjectItemVersion.inUse(register).map(ProjectItemVersion::item);
            if (!old.equals(now)
                    && now.orElseGet(() -> ProjectItemVersion.withdrawing(old.orElseThrow())
                                    .item())
                            instanceof ProjectItem.Decision decision) {
                decided.add(decision.review());
            }
            all.compute(key, (same, any) -> register.entries().isEmpty() ? null : register);
        });
        return new ProjectItems(all, decided.isEmpty() ? reviews : reviews.with(decided));
    }

    /** All registers by key, including those of deleted items. */
    public SortedMap<String, MultiValueRegister<ProjectItemVersion>> registers() {
        return Collections.unmodifiableSortedMap(registers);
    }

    public MultiValueRegister<ProjectItemVersion> registerOf(String key) {
        return registers.getOrDefault(key, MultiValueRegister.empty());
    }

    public Optional<ProjectItemVersion> inUse(String key) {
        return ProjectItemVersion.inUse(registerOf(key));
    }

    private <T extends ProjectItem> List<T> ofKind(String kind, Class<T> type) {
        return registers.subMap(kind, kind + Character.MAX_VALUE).values().stream()
                .flatMap(register -> ProjectItemVersion.inUse(register).stream())
                .map(version -> type.cast(version.item()))
                .toList();
    }

    public Reviews reviews() {
        return reviews;
    }

    public List<ProjectItem.Pin> pins() {
        return ofKind(ProjectItem.Pin.KIND, ProjectItem.Pin.class);
    }

    public List<ProjectItem.Import> imports() {
        return ofKind(ProjectItem.Import.KIND, ProjectItem.Import.class);
    }

    public List<ProjectItem.Correction> corrections() {
        return ofKind(ProjectItem.Correction.KIND, ProjectItem.Correction.class);
    }

    public Optional<ProjectItem.Pin> pinOf(String source) {
        return inUse(new ProjectItem.Pin(source, "").key()).map(version -> (ProjectItem.Pin) version.item());
    }

    public static String keyOf(Rule rule) {
        return new ProjectItem.Decision(Review.undecided(rule)).key();
    }

    /** The edit that changes the decision on each rule. */
    public Edit reviewing(String description, Collection<Rule> rules, UnaryOperator<Review> change) {
        return putting(description, rules.stream().map(reviews::of).map(change));
    }

    public Edit deciding(Collection<Rule> rules, Review.State state) {
        Map<Rule, Review.State> states = new LinkedHashMap<>();
        rules.forEach(rule -> states.put(rule, state));
        return deciding(states);
    }

    public Edit deciding(Map<Rule, Review.State> states) {
        return putting(
                tr("the decision on {0} {0|rule|rules}", states.size()),
                states.entrySet().stream().map(each -> reviews.of(each.getKey()).with(each.getValue())));
    }

    /** The edit that stores these reviews, but keeps any comments that the rules already have. */
    public Edit storingReviews(List<Review> decisions) {
        return putting(
                tr("the decision on {0} {0|rule|rules}", decisions.size()),
                decisions.stream()
                        .map(each -> each.commented(reviews.of(each.rule()).comment())));
    }

    public Edit writing(Rule rule) {
        return storingReviews(reviews.withWithdrawnRivals(List.of(Review.written(rule))))
                .named(tr("writing a rule"));
    }

    /** The edit that pins a sentence's translation. An empty translation removes the pin. */
    public Edit pinning(String source, String target) {
        return target.isEmpty()
                ? putting(
                        tr("unpinning a sentence"),
                        List.of(ProjectItemVersion.withdrawing(new ProjectItem.Pin(source, ""))))
                : putting(
                        tr("pinning a sentence"), List.of(ProjectItemVersion.of(new ProjectItem.Pin(source, target))));
    }

    private Edit putting(String description, Stream<Review> decisions) {
        return putting(
                description,
                decisions
                        .map(ProjectItem.Decision::new)
                        .map(ProjectItemVersion::of)
                        .toList());
    }

    /** The edit that sets items to these versions. Of several versions with one key, the last counts. */
    public Edit putting(String description, Collection<ProjectItemVersion> versions) {
        return putting(description, versions, Map.of(), Map.of());
    }

    public Edit putting(
            String description,
            Collection<ProjectItemVersion> versions,
            Map<String, byte[]> added,
            Map<String, byte[]> removed) {
        Map<String, MultiValueRegister<ProjectItemVersion>> stated = new LinkedHashMap<>();
        versions.forEach(version -> stated.put(version.item().key(), MultiValueRegister.of(version, Revision.NONE)));
        return new Edit(description, List.of(), List.of(), Optional.of(changeTo(stated, added, removed)));
    }

    public Change changeTo(
            Map<String, MultiValueRegister<ProjectItemVersion>> changed,
            Map<String, byte[]> added,
            Map<String, byte[]> removed) {
        return new Change(this, with(changed), changed.keySet(), added, removed);
    }
}
