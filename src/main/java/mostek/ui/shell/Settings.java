package mostek.ui.shell;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Rectangle2D;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import mostek.ui.common.AnnotatorNamePrompt;
import mostek.ui.common.Session;
import mostek.ui.common.ViewSwitch;

/**
 * What the workbench remembers between runs: the window's bounds, the theme, the language, view switches, names, recent
 * projects and the paths of documents. Losing the file does no harm.
 */
public final class Settings {
    private static final int MOST_RECENT = 5;

    private final Path home;
    private final Path file;
    private final Properties values = new Properties();

    public Settings(Path home) {
        this.home = home;
        file = home.resolve(".mostek").resolve("settings.properties");
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
    }

    /** Where copies of the samples and new projects go. */
    Path projectsFolder() {
        return home.resolve("Mostek");
    }

    /** The file that keeps the sentence pairing of two documents while the user is checking it. */
    Path pairingFile() {
        return file.resolveSibling("pairing.json");
    }

    boolean isDark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    void setDark(boolean dark) {
        put("dark", String.valueOf(dark));
    }

    String language() {
        return values.getProperty("language", Locale.getDefault().getLanguage());
    }

    void setLanguage(String code) {
        put("language", code);
    }

    Optional<Rectangle2D> windowBounds() {
        return Optional.of(values.getProperty("window", ""))
                .filter(text -> text.matches("(-?\\d{1,6} ){2}\\d{1,6} \\d{1,6}"))
                .map(text ->
                        Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray())
                .map(box -> new Rectangle2D(box[0], box[1], box[2], box[3]));
    }

    boolean isMaximised() {
        return Boolean.parseBoolean(values.getProperty("maximised"));
    }

    void setWindow(Optional<Rectangle2D> bounds, boolean maximised) {
        bounds.ifPresent(box -> values.setProperty(
                "window",
                DoubleStream.of(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight())
                        .mapToObj(number -> String.valueOf(Math.round(number)))
                        .collect(joining(" "))));
        values.setProperty("maximised", String.valueOf(maximised));
        write();
    }

    int lastPair(Project project) {
        String pair = values.getProperty(keyFor("pair", project), "");
        return pair.matches("\\d{1,9}") ? Integer.parseInt(pair) : 0;
    }

    ProjectView.Section lastSection(Project project) {
        return Stream.of(ProjectView.Section.values())
                .filter(section -> section.name().equals(values.getProperty(keyFor("screen", project))))
                .findFirst()
                .orElse(ProjectView.Section.ALIGN);
    }

    /** The project that was open when the workbench last ran, if it is still there. */
    public Optional<Path> lastProject() {
        return recentProjects().stream()
                .limit(1)
                .filter(folder -> folder.toString().equals(values.getProperty("open")))
                .findFirst();
    }

    void setOpenProject(Optional<Path> folder) {
        put(
                "open",
                folder.map(open -> open.toAbsolutePath().normalize().toString()).orElse(""));
    }

    void setLastLocation(Project project, int pair, ProjectView.Section section) {
        values.setProperty(keyFor("screen", project), section.name());
        values.setProperty(keyFor("pair", project), String.valueOf(pair));
        write();
    }

    private static String keyFor(String name, Project project) {
        return name + " " + project.folder().toAbsolutePath().normalize();
    }

    boolean hasSeenTutorial() {
        return values.containsKey("tutorial");
    }

    void sawTutorial() {
        put("tutorial", "seen");
    }

    /** Restores the session's switches, documents and annotator, and saves each later change to them. */
    void restoreAndTrack(Session session) {
        for (ViewSwitch each : ViewSwitch.values()) {
            BooleanProperty flag = session.viewSwitch(each);
            flag.set(Boolean.parseBoolean(values.getProperty(each.key, String.valueOf(flag.get()))));
            flag.addListener((changed, old, now) -> put(each.key, String.valueOf(now)));
        }
        followDocuments(session);
        String key = keyFor("annotator", session.project());
        AnnotatorNamePrompt name = session.namePrompt();
        name.rememberedName().set(values.getProperty("name", ""));
        name.rememberedName().addListener((changed, old, now) -> put("name", now));
        if (values.containsKey(key)) {
            session.annotator().set(values.getProperty(key));
        } else if (!Sample.isCopy(session.project().folder(), projectsFolder())) {
            name.askWhenItMatters();
        }
        session.annotator().addListener((changed, old, now) -> {
            name.markAnswered();
            put(key, now);
        });
    }

    /** Restores and tracks the paths of the project's documents. They are kept here because they differ between computers. */
    private void followDocuments(Session session) {
        String key = keyFor("documents", session.project());
        session.documentFiles()
                .addListener((changed, old, now) ->
                        put(key, now.stream().map(Path::toString).collect(joining("\n"))));
        try {
            session.documentFiles()
                    .set(values.getProperty(
                                    key, session.project().lastDocument().orElse(""))
                            .lines()
                            .map(Path::of)
                            .filter(Path::isAbsolute)
                            .toList());
        } catch (InvalidPathException ofAnotherSystem) {
            // The path is from another operating system, so the user will be asked where the document is.
        }
    }

    /** Returns a path for a new project that is not yet taken, such as "project-2". */
    Path unusedFolder(String name) {
        return unusedIn(projectsFolder(), name);
    }

    static Path unusedIn(Path parent, String name) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> parent.resolve(name + "-" + number))
                .filter(folder -> !Files.exists(folder))
                .findFirst()
                .orElseThrow();
    }

    List<Path> recentProjects() {
        return values.getProperty("recent", "")
                .lines()
                .map(Path::of)
                .filter(Project::existsAt)
                .toList();
    }

    void addRecent(Path project) {
        put(
                "recent",
                Stream.concat(Stream.of(project.toAbsolutePath().normalize()), recentProjects().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(joining("\n")));
    }

    private void put(String key, String value) {
        if (!value.equals(values.setProperty(key, value))) {
            write();
        }
    }

    private void write() {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            try (Writer out = Files.newBufferedWriter(file)) {
                values.store(out, "Mostek");
            }
        } catch (IOException readOnlyHome) {
            // The setting then lasts for this run only.
        }
    }
}
