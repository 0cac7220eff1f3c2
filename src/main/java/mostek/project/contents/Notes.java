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

/** All of a project's {@link Note notes} with their history, and the edits that change them. It is immutable. */
public final class Notes {
    public static final Notes NONE = new Notes(new TreeMap<>(), Reviews.NONE);

    private final NavigableMap<String, Register<NoteVersion>> registers;
    private final Reviews reviews;

    /**
     * The part of an edit that changes notes.
     *
     * @param keys the notes that it is about. Stating a note again settles any conflict on it
     * @param added the imported files that come with it, by their paths in the project
     * @param removed those that go
     */
    public record Change(
            Notes before, Notes after, Set<String> keys, Map<String, byte[]> added, Map<String, byte[]> removed) {
        Change inverse() {
            return new Change(after, before, keys, removed, added);
        }

        /** The files to write; one with no content is to be deleted. */
        public Map<String, byte[]> files() {
            Map<String, byte[]> files = new TreeMap<>(added);
            removed.keySet().forEach(file -> files.put(file, new byte[0]));
            return files;
        }

        /** A version of the note with each of these keys. */
        public List<Note> notesAmong(Set<String> changed) {
            return changed.stream()
                    .flatMap(key -> Stream.of(after, before).flatMap(notes -> notes.registerOf(key).values().stream()))
                    .map(NoteVersion::note)
                    .toList();
        }
    }

    private Notes(NavigableMap<String, Register<NoteVersion>> registers, Reviews reviews) {
        this.registers = registers;
        this.reviews = reviews;
    }

    /** With these registers in the place of its own. The reviews stay the same object unless one of them changes. */
    public Notes with(Map<String, Register<NoteVersion>> changed) {
        if (changed.isEmpty()) {
            return this;
        }
        NavigableMap<String, Register<NoteVersion>> all = new TreeMap<>(registers);
        List<Review> decided = new ArrayList<>();
        changed.forEach((key, register) -> {
            Optional<Note> old = inUse(key).map(NoteVersion::note);
            Optional<Note> now = NoteVersion.inUse(register).map(NoteVersion::note);
            if (!old.equals(now)
                    && now.orElseGet(() ->
                                    NoteVersion.withdrawing(old.orElseThrow()).note())
                            instanceof Note.Decision decision) {
                decided.add(decision.review());
            }
            all.compute(key, (same, any) -> register.entries().isEmpty() ? null : register);
        });
        return new Notes(all, decided.isEmpty() ? reviews : reviews.with(decided));
    }

    /** By key, also of the notes that were taken back. */
    public SortedMap<String, Register<NoteVersion>> registers() {
        return Collections.unmodifiableSortedMap(registers);
    }

    public Register<NoteVersion> registerOf(String key) {
        return registers.getOrDefault(key, Register.empty());
    }

    public Optional<NoteVersion> inUse(String key) {
        return NoteVersion.inUse(registerOf(key));
    }

    private <T extends Note> List<T> ofKind(String kind, Class<T> type) {
        return registers.subMap(kind, kind + Character.MAX_VALUE).values().stream()
                .flatMap(register -> NoteVersion.inUse(register).stream())
                .map(version -> type.cast(version.note()))
                .toList();
    }

    public Reviews reviews() {
        return reviews;
    }

    public List<Note.Pin> pins() {
        return ofKind(Note.Pin.KIND, Note.Pin.class);
    }

    public List<Note.Import> imports() {
        return ofKind(Note.Import.KIND, Note.Import.class);
    }

    public List<Note.Correction> corrections() {
        return ofKind(Note.Correction.KIND, Note.Correction.class);
    }

    public Optional<Note.Pin> pinOf(String source) {
        return inUse(new Note.Pin(source, "").key()).map(version -> (Note.Pin) version.note());
    }

    public static String keyOf(Rule rule) {
        return new Note.Decision(Review.undecided(rule)).key();
    }

    /** The edit that changes the decision on each rule. */
    public Edit reviewing(String description, Collection<Rule> rules, UnaryOperator<Review> change) {
        return stating(description, rules.stream().map(reviews::of).map(change));
    }

    public Edit deciding(Collection<Rule> rules, Review.State state) {
        Map<Rule, Review.State> states = new LinkedHashMap<>();
        rules.forEach(rule -> states.put(rule, state));
        return deciding(states);
    }

    public Edit deciding(Map<Rule, Review.State> states) {
        return stating(
                tr("the decision on {0} {0|rule|rules}", states.size()),
                states.entrySet().stream().map(each -> reviews.of(each.getKey()).with(each.getValue())));
    }

    /** Comments on the rules stay. */
    public Edit taking(List<Review> decisions) {
        return stating(
                tr("the decision on {0} {0|rule|rules}", decisions.size()),
                decisions.stream()
                        .map(each -> each.commented(reviews.of(each.rule()).comment())));
    }

    public Edit writing(Rule rule) {
        return taking(reviews.replacing(List.of(Review.written(rule)))).named(tr("writing a rule"));
    }

    /** An empty translation takes the pin away. */
    public Edit pinning(String source, String target) {
        return target.isEmpty()
                ? stating(tr("unpinning a sentence"), List.of(NoteVersion.withdrawing(new Note.Pin(source, ""))))
                : stating(tr("pinning a sentence"), List.of(NoteVersion.of(new Note.Pin(source, target))));
    }

    private Edit stating(String description, Stream<Review> decisions) {
        return stating(
                description,
                decisions.map(Note.Decision::new).map(NoteVersion::of).toList());
    }

    /** Of several versions with one key, the last counts. */
    public Edit stating(String description, Collection<NoteVersion> versions) {
        return stating(description, versions, Map.of(), Map.of());
    }

    public Edit stating(
            String description,
            Collection<NoteVersion> versions,
            Map<String, byte[]> added,
            Map<String, byte[]> removed) {
        Map<String, Register<NoteVersion>> stated = new LinkedHashMap<>();
        versions.forEach(version -> stated.put(version.note().key(), Register.of(version, Revision.NONE)));
        return new Edit(description, List.of(), List.of(), Optional.of(changeTo(stated, added, removed)));
    }

    public Change changeTo(
            Map<String, Register<NoteVersion>> changed, Map<String, byte[]> added, Map<String, byte[]> removed) {
        return new Change(this, with(changed), changed.keySet(), added, removed);
    }
}
