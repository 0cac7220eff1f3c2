package mostek.project;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import mostek.corpus.AlignedPair;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.PennWriter;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;

/**
 * Adds pairs to a project as one edit. They are read whole beforehand, so bad input changes nothing. A pair that the
 * project already has is not added again, but takes the links: that is how a second annotator's work comes in.
 */
public final class Importer {
    private static final int LONGEST_NAME = 40;

    private final List<AlignedPair> incoming;
    private final Options options;

    /**
     * How to import.
     *
     * @param duplicates add every pair, even one that the project has
     * @param replaceLinks let incoming links replace those that the annotator already has for a pair
     */
    public record Options(String annotator, boolean duplicates, boolean replaceLinks) {
        public static final Options DEFAULT = new Options(Project.DEFAULT_ANNOTATOR, false, false);

        public Options {
            annotator = TextLines.clean(annotator).strip();
            if (annotator.isEmpty()
                    || annotator.length() > LONGEST_NAME
                    || annotator.chars().anyMatch(Character::isISOControl)) {
                throw new InputException(
                        "annotator " + Wording.quoted(annotator),
                        "this cannot be a name",
                        "Give a name of 1 to " + LONGEST_NAME + " characters");
            }
        }
    }

    /**
     * What an import did, in pairs.
     *
     * @param known were in the project already
     * @param relinked of the known, took the incoming links
     * @param conflicting of the known, kept links that differ from the incoming ones
     * @param unparsed of the added, have no tree
     */
    public record Report(int added, int known, int relinked, int conflicting, int unparsed) {
        public String summary() {
            StringJoiner text = new StringJoiner(" ").add("Added " + Wording.count(added, "pair") + ".");
            if (known > 0) {
                text.add("Already in the project: " + Wording.count(known, "pair") + ", of which " + relinked
                        + " got new links.");
            }
            if (conflicting > 0) {
                text.add("The links of " + Wording.count(conflicting, "pair")
                        + " differ from the file's, and were kept.");
            }
            if (unparsed > 0) {
                text.add(Wording.count(unparsed, "pair")
                        + " came with no tree, and will give only rules for single words and whole sentences.");
            }
            return text.toString();
        }
    }

    public Importer(List<AlignedPair> incoming, Options options) {
        this.incoming = incoming;
        this.options = options;
    }

    /** Reads the files whole; {@code progress} hears the number of pairs read, and may cancel by throwing. */
    public static Importer read(ParallelFiles files, Options options, Consumer<String> warnings, IntConsumer progress) {
        List<AlignedPair> pairs = new ArrayList<>();
        files.read(warnings, pair -> {
            pairs.add(pair);
            progress.accept(pairs.size());
        });
        if (pairs.isEmpty()) {
            throw new InputException(
                    files.source(), 1, "there is no pair to import", "Choose files with sentences in them");
        }
        return new Importer(pairs, options);
    }

    /** Opens the project in the folder, or creates it and names it after the folder. */
    public static Project openOrCreate(Path folder, Optional<Languages> languages) {
        if (!Project.existsAt(folder)) {
            String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
            return Project.create(folder, new ProjectInfo(name, "", languages.orElse(Languages.GERMAN_POLISH)));
        }
        Project project = Project.open(folder);
        Languages own = project.info().languages();
        if (!languages.orElse(own).equals(own)) {
            project.close();
            throw new InputException(
                    folder,
                    "the project's languages are " + own + ", not " + languages.orElseThrow(),
                    "Import into a new project");
        }
        return project;
    }

    public Report into(Project project) {
        String annotator = project.annotatorNamed(options.annotator()).orElse(options.annotator());
        Map<List<Object>, Deque<AnnotatedPair>> existing = new HashMap<>();
        if (!options.duplicates()) {
            project.pairs()
                    .forEach(pair -> existing.computeIfAbsent(content(pair.pair()), key -> new ArrayDeque<>())
                            .add(pair));
        }
        List<AnnotatedPair> before = new ArrayList<>();
        List<AnnotatedPair> after = new ArrayList<>();
        int firstId = project.nextId();
        int added = 0;
        int conflicting = 0;
        int unparsed = 0;
        for (AlignedPair each : incoming) {
            AnnotatedPair known = existing.getOrDefault(content(each.pair()), new ArrayDeque<>())
                    .poll();
            if (known == null) {
                after.add(AnnotatedPair.unlinked(each.pair().withId(firstId + added++))
                        .withLinks(annotator, each.alignment()));
                unparsed += each.pair().parsed() ? 0 : 1;
            } else if (!each.alignment().isEmpty() && !each.alignment().equals(known.linksOf(annotator))) {
                if (known.linksOf(annotator).isEmpty() || options.replaceLinks()) {
                    before.add(known);
                    after.add(known.withLinks(annotator, each.alignment()));
                } else {
                    conflicting++;
                }
            }
        }
        if (!after.isEmpty()) {
            project.edit(new Edit("import of " + Wording.count(after.size(), "pair"), before, after));
        }
        return new Report(added, incoming.size() - added, before.size(), conflicting, unparsed);
    }

    /** What makes two pairs the same: their words and their tree. */
    private static List<Object> content(Pair pair) {
        return List.of(TokenizedText.format(pair.source()), PennWriter.format(pair.tree(), pair.target()));
    }
}
