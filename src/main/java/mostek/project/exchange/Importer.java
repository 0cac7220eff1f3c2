package mostek.project.exchange;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.TreeAuthor;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.DuplicateCounter;
import mostek.project.contents.Edit;
import mostek.project.contents.KnownPairs;
import mostek.project.contents.PairParser;
import mostek.project.contents.PairRecord;
import mostek.project.contents.PairText;
import mostek.project.contents.Progress;
import mostek.project.contents.ProjectInfo;
import mostek.project.contents.WordMoves;
import mostek.project.store.ImportStamp;
import mostek.project.store.ProjectStore;

/**
 * Adds pairs to a project as one edit. They are read whole beforehand, so bad input changes nothing. A pair that the
 * project already has is not added again, but takes the links: that is how a second annotator's work comes in.
 */
public final class Importer {
    private static final int LONGEST_NAME = 40;
    private static final int PAIRS_PER_REPORT = 100;

    private final List<AlignedPair> incoming;
    private final Options options;
    private final String name;

    /**
     * How to import.
     *
     * @param duplicates add every pair, even one that the project has
     * @param replaceLinks let incoming links replace those that the annotator already has for a pair
     */
    public record Options(String annotator, boolean duplicates, boolean replaceLinks) {
        public static final Options DEFAULT = new Options(Project.DEFAULT_ANNOTATOR, false, false);

        public Options {
            annotator = checkedName(annotator);
        }

        public static boolean isName(String typed) {
            String name = TextLines.clean(typed).strip();
            return !name.isEmpty()
                    && name.length() <= LONGEST_NAME
                    && name.chars().noneMatch(Character::isISOControl);
        }

        public static String checkedName(String typed) {
            String annotator = TextLines.clean(typed).strip();
            if (!isName(annotator)) {
                throw new InputException(
                        "annotator " + Wording.quoted(annotator),
                        tr("this cannot be a name"),
                        tr("Give a name of 1 to {0} characters", LONGEST_NAME));
            }
            return annotator;
        }
    }

    /**
     * What an import did, in numbers of pairs.
     *
     * @param known those that were in the project already
     * @param relinked the known pairs that took the incoming links
     * @param conflicting the known pairs that kept their links, which differ from the incoming ones
     * @param unparsed the added pairs that have no tree
     */
    public record Report(int added, int known, int relinked, int conflicting, int unparsed) {
        public String summary() {
            StringJoiner text = new StringJoiner(" ").add(tr("Added {0} {0|pair|pairs}.", added));
            if (known > 0) {
                text.add(
                        tr("Already in the project: {0} {0|pair|pairs}, of which {1} got new links.", known, relinked));
            }
            if (conflicting > 0) {
                text.add(tr("The links of {0} {0|pair|pairs} differ from the file's, and were kept.", conflicting));
            }
            if (unparsed > 0) {
                text.add(tr(
                        "{0} {0|pair|pairs} came with no tree, as Mostek has no parser for the language; such pairs give few useful rules.",
                        unparsed));
            }
            return text.toString();
        }
    }

    public Importer(List<AlignedPair> incoming, Options options) {
        this(incoming, options, "");
    }

    private Importer(List<AlignedPair> incoming, Options options, String name) {
        this.name = name;
        this.incoming = incoming;
        this.options = options;
    }

    /** Reads all pairs of the sources into memory, and fails if a source has none. */
    public static Importer read(
            List<PairSource> sources,
            Languages languages,
            Options options,
            Consumer<String> warnings,
            Progress progress) {
        List<AlignedPair> pairs = new ArrayList<>();
        for (PairSource source : sources) {
            int before = pairs.size();
            source.read(languages, warnings, pair -> {
                pairs.add(pair);
                if (pairs.size() % PAIRS_PER_REPORT == 0) {
                    progress.report(tr("Read {0} {0|pair|pairs}", pairs.size()), 0);
                }
            });
            if (pairs.size() == before) {
                throw noPairIn(source.name());
            }
        }
        return new Importer(
                pairs, options, sources.isEmpty() ? "" : sources.get(0).name());
    }

    static InputException noPairIn(String name) {
        return new InputException(
                name, 1, tr("there is no pair to import"), tr("Give sentences with their translations"));
    }

    /** Parses each side that came with no tree. The parsers are asked for only if there is such a side. */
    public Importer parsed(Function<List<Pair>, PairParser> parsers, Progress progress) {
        if (incoming.stream()
                .map(AlignedPair::pair)
                .noneMatch(pair -> pair.treeBy() == TreeAuthor.NOBODY
                        || pair.source().dependencies().isEmpty())) {
            return this;
        }
        PairParser parser =
                parsers.apply(incoming.stream().map(AlignedPair::pair).toList());
        String task = tr("Parsing {0} {0|pair|pairs}", incoming.size());
        return new Importer(
                progress.map(
                        task,
                        incoming,
                        each -> new AlignedPair(parser.complete(each.pair()), each.alignment(), each.columns())),
                options,
                name);
    }

    /** The languages of the project in the folder, or those that a new one will have. */
    public static Languages languagesOf(Path folder, Optional<Languages> wanted) {
        if (!Project.existsAt(folder)) {
            return wanted.orElse(Languages.GERMAN_POLISH);
        }
        try (ProjectStore store = ProjectStore.open(folder, ProjectStore.Access.READ)) {
            Languages own = store.info().languages();
            if (!wanted.orElse(own).equals(own)) {
                throw new InputException(
                        folder,
                        tr("the project's languages are {0}, not {1}", own, wanted.orElseThrow()),
                        tr("Import into a new project"));
            }
            return own;
        }
    }

    /** Opens the project in the folder, or creates it and names it after the folder. */
    public static Project openOrCreate(Path folder, Languages languages) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        return Project.existsAt(folder)
                ? Project.open(folder)
                : Project.create(folder, new ProjectInfo(name, "", languages));
    }

    public List<Pair> pairs() {
        return incoming.stream().map(AlignedPair::pair).toList();
    }

    public Report into(Project project) {
        return into(project, Collections.nCopies(incoming.size(), Alignment.EMPTY));
    }

    /** Imports the pairs. {@code suggested} has the suggested links for each, which are stored with the new ones. */
    public Report into(Project project, List<Alignment> suggested) {
        return into(project, suggested, ImportStamp.now(name));
    }

    /** Imports the pairs under the stamp of an earlier import, so that all can be taken back together. */
    public Report into(Project project, List<Alignment> suggested, ImportStamp begun) {
        Plan plan = planFor(project, suggested, begun);
        if (!plan.edit.after().isEmpty()) {
            project.edit(plan.edit);
        }
        return plan.report;
    }

    /** An import that has not been made yet. */
    public record Plan(Edit edit, Report report) {}

    public Plan planFor(Project project, List<Alignment> suggested, ImportStamp begun) {
        Iterator<Alignment> suggestions = suggested.iterator();
        String annotator = project.annotatorNamed(options.annotator()).orElse(options.annotator());
        KnownPairs existing = new KnownPairs(options.duplicates() ? List.of() : project.records());
        DuplicateCounter occurrences = new DuplicateCounter(project.records());
        String batch = begun.toString();
        List<PairRecord> before = new ArrayList<>();
        List<PairRecord> after = new ArrayList<>();
        int nextId = project.nextId();
        int added = 0;
        int relinked = 0;
        int conflicting = 0;
        int unparsed = 0;
        for (AlignedPair each : incoming) {
            Alignment suggestion = suggestions.next();
            Optional<PairRecord> known = existing.take(each.pair());
            AnnotatedPair present = known.flatMap(PairRecord::view).orElse(null);
            if (known.filter(record -> record.isPresent() || record.text().presence() == PairText.Presence.JOINED)
                    .isEmpty()) {
                Pair pair = each.pair().withId(known.isPresent() ? known.get().id() : nextId++);
                int occurrence = known.map(gone -> gone.text().occurrence()).orElseGet(() -> occurrences.add(pair));
                PairText text = new PairText(pair, PairText.Presence.PRESENT, batch, occurrence, each.columns());
                known.ifPresent(before::add);
                after.add(project.changes()
                        .changed(
                                known.map(gone -> project.changes().revived(gone, text))
                                        .orElseGet(() -> PairRecord.of(text)),
                                AnnotatedPair.unlinked(pair)
                                        .withLinks(annotator, each.alignment())
                                        .withSuggested(suggestion)));
                added++;
                unparsed += pair.treeBy() == TreeAuthor.NOBODY ? 1 : 0;
            } else if (present != null && !each.alignment().isEmpty()) {
                Alignment links = WordMoves.between(each.pair(), present.pair()).carry(each.alignment());
                boolean differs = !links.equals(present.linksOf(annotator));
                if (differs && (present.linksOf(annotator).isEmpty() || options.replaceLinks())) {
                    before.add(known.get());
                    after.add(project.changes().changed(known.get(), present.withLinks(annotator, links)));
                    relinked++;
                } else if (differs) {
                    conflicting++;
                }
            }
        }
        return new Plan(
                Edit.of(tr("the import of {0} {0|pair|pairs}", after.size()), before, after),
                new Report(added, incoming.size() - added, relinked, conflicting, unparsed));
    }
}
