package mostek.ui.shell;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.corpus.SynonymGroup;
import mostek.formats.ReadOptions;
import mostek.formats.dictionaries.SynonymFile;
import mostek.project.Project;
import mostek.project.contents.ProjectItemConflicts;
import mostek.project.exchange.ExportFormat;
import mostek.project.exchange.Importer;
import mostek.project.exchange.PairSource;
import mostek.project.exchange.ProjectMerger;
import mostek.project.exchange.TargetText;
import mostek.project.learning.Learning;
import mostek.project.learning.Parsers;
import mostek.project.pairing.PairingTable;
import mostek.project.store.Treebanks;
import mostek.ui.common.BusyOverlay;
import mostek.ui.common.Dialogs;
import mostek.ui.common.DictionaryImport;
import mostek.ui.common.Location;
import mostek.ui.common.Session;

/** The File menu's commands that import, merge and export data, each with its form and its progress display. */
final class ImportExportActions {
    private static final int MOST_WARNINGS = 200;

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final BusyOverlay busy;
    private final Settings settings;

    /** What an import did, and the project that it opened, if any. */
    private record Outcome(Importer.Report report, List<String> warnings, Optional<Workbench.Loaded> opened) {}

    /** Pairs to import. If {@code suggests} is set, they are stored with suggested links. */
    private record PairImport(PairSource source, boolean duplicates, boolean suggests) {}

    ImportExportActions(Workbench workbench, BusyOverlay busy, Settings settings) {
        this.workbench = workbench;
        this.dialogs = workbench.dialogs();
        this.busy = busy;
        this.settings = settings;
    }

    Dialogs.Destination destination() {
        return workbench
                .session()
                .map(session -> new Dialogs.Destination(
                        session.project().folder(), session.languages(), Optional.of(session.project())))
                .orElseGet(() -> new Dialogs.Destination(
                        settings.unusedFolder("project"), Languages.GERMAN_POLISH, Optional.empty()));
    }

    void importFiles() {
        importFiles(Optional.empty());
    }

    /** Shows the import form. If the import fails, the form opens again with the same answers. */
    private void importFiles(Optional<Dialogs.ImportRequest> earlier) {
        dialogs.askImport(earlier, destination())
                .ifPresent(request -> add(
                        request.project(),
                        Optional.of(request.languages()),
                        new PairImport(request.source(), request.duplicates(), false),
                        () -> {},
                        () -> importFiles(Optional.of(request))));
    }

    /** Opens the form with dropped files filled in. */
    void importFiles(List<Path> files) {
        Dialogs.Destination destination = destination();
        importFiles(Optional.of(new Dialogs.ImportRequest(
                files.get(0),
                files.stream().skip(1).findFirst(),
                files.stream().skip(2).findFirst(),
                false,
                ReadOptions.DETECT,
                false,
                destination.languages(),
                destination.folder())));
    }

    void pairDocuments() {
        new PairingHost(workbench, busy, settings).open();
    }

    void typeSentences() {
        typeSentences(Optional.empty());
    }

    private void typeSentences(Optional<Dialogs.TypedRequest> earlier) {
        dialogs.askSentences(earlier, destination()).ifPresent(request -> {
            Runnable again = () -> typeSentences(Optional.of(request));
            if (request.table().rows().stream().noneMatch(PairingTable.PairedSentences::isDoubtful)) {
                add(
                        request.project(),
                        Optional.empty(),
                        new PairImport(request.table(), false, false),
                        () -> {},
                        again);
            } else if (!new PairingHost(workbench, busy, settings).openWith(request.table(), request.project())) {
                again.run();
            }
        });
    }

    void addWithLinks(PairSource source, Path folder, Languages languages, Runnable onAdded) {
        add(folder, Optional.of(languages), new PairImport(source, false, true), onAdded, () -> {});
    }

    private void add(Path folder, Optional<Languages> wanted, PairImport adding, Runnable onAdded, Runnable onFailed) {
        Optional<Learning> open = workbench.session().map(Session::learning);
        String annotator =
                workbench.session().map(session -> session.annotator().get()).orElse(Project.DEFAULT_ANNOTATOR);
        busy.run(
                tr("Adding pairs"),
                job -> {
                    List<String> warnings = new ArrayList<>();
                    Languages languages = Importer.languagesOf(folder, wanted);
                    Importer importer = Importer.read(
                                    List.of(adding.source),
                                    languages,
                                    new Importer.Options(annotator, adding.duplicates, false),
                                    warnings::add,
                                    job)
                            .parsed(
                                    incoming -> open.map(learning ->
                                                    learning.parsers().both(incoming, job))
                                            .orElseGet(() -> Parsers.at(folder, languages, incoming, job)),
                                    job);
                    return open.map(learning ->
                                    new Outcome(store(importer, learning, adding, job), warnings, Optional.empty()))
                            .orElseGet(() -> {
                                Importer.Report report;
                                try (Project project = Importer.openOrCreate(folder, languages)) {
                                    report = store(importer, new Learning(project), adding, job);
                                }
                                return new Outcome(
                                        report,
                                        warnings,
                                        Optional.of(Workbench.load(Project.openForWork(folder), job)));
                            });
                },
                outcome -> finish(outcome, onAdded),
                onFailed);
    }

    private static Importer.Report store(Importer importer, Learning learning, PairImport adding, BusyOverlay.Job job) {
        List<Alignment> links = adding.suggests
                ? learning.suggestions().forNewPairs(importer.pairs(), job)
                : Collections.nCopies(importer.pairs().size(), Alignment.EMPTY);
        job.commit(tr("Saving"));
        return importer.into(learning.project(), links);
    }

    /** Shows the result of an import. A dialog opens only if there were warnings, duplicates or unparsed pairs. */
    private void finish(Outcome outcome, Runnable onAdded) {
        outcome.opened().ifPresent(workbench::show);
        onAdded.run();
        List<String> warnings = outcome.warnings();
        workbench.announce(tr("Added {0} {0|pair|pairs}.", outcome.report().added()));
        if (!warnings.isEmpty() || outcome.report().known() + outcome.report().unparsed() > 0) {
            dialogs.showMessage(
                    tr("Import finished"),
                    Stream.concat(
                                            Stream.of(outcome.report().summary()),
                                            warnings.stream()
                                                    .limit(MOST_WARNINGS)
                                                    .map(ImportPreview::withoutFlags))
                                    .collect(joining("\n\n"))
                            + (warnings.size() > MOST_WARNINGS
                                    ? "\n\n" + tr("And {0} more {0|warning|warnings}.", warnings.size() - MOST_WARNINGS)
                                    : ""));
        }
    }

    void importDictionary(Session session) {
        dialogs.chooseFileToOpen(tr("Choose a FreeDict file, or a list in two columns"))
                .ifPresent(file -> DictionaryImport.start(session, List.of(file)));
    }

    void importSynonyms(Session session) {
        dialogs.chooseFileToOpen(tr("Choose OpenThesaurus, or a list of broader terms"))
                .ifPresent(file -> busy.run(
                        tr("Reading the dictionary"),
                        job -> {
                            List<SynonymGroup> groups = SynonymFile.read(file, warning -> {});
                            job.commit(tr("Saving"));
                            session.project().supplements().addSynonyms(groups, file.toString());
                            return groups.size();
                        },
                        groups -> session.announce(
                                tr("Added {0} {0|group|groups} of synonyms for the example engine.", groups)),
                        () -> {}));
    }

    void importText(Project project) {
        dialogs.chooseFileToOpen(tr("Choose more text in the target language"))
                .ifPresent(file -> busy.run(
                        tr("Reading the text"),
                        job -> {
                            List<Sentence> sentences = TargetText.read(
                                    file, project.info().languages().target(), warning -> {}, job);
                            job.commit(tr("Saving"));
                            project.supplements().addText(sentences, file.toString());
                            return sentences.size();
                        },
                        sentences -> workbench.announce(
                                tr("Added {0} {0|sentence|sentences} for the language model.", sentences)),
                        () -> {}));
    }

    void merge(Project project) {
        List<String> warnings = new ArrayList<>();
        dialogs.chooseFolder(tr("Choose the folder of your colleague's project"))
                .ifPresent(folder -> dialogs.askText(
                                tr("If they worked without a name, under which should that work come in?"),
                                String.valueOf(folder.getFileName()))
                        .ifPresent(name -> busy.run(
                                tr("Merging"),
                                job -> {
                                    try (Project other = Project.read(folder)) {
                                        other.onDamage(warnings::add);
                                        warnings.addAll(other.notices());
                                        return new ProjectMerger(project, other, Importer.Options.checkedName(name));
                                    }
                                },
                                merger -> confirmMerge(merger, warnings),
                                () -> {})));
    }

    private void confirmMerge(ProjectMerger merger, List<String> warnings) {
        List<String> changes = merger.preview();
        String notMerged = Stream.concat(
                        merger.leftBehind().stream(), warnings.stream().limit(MOST_WARNINGS))
                .map(line -> "\n\n" + line)
                .collect(joining());
        if (changes.isEmpty()) {
            dialogs.showMessage(
                    tr("Nothing to merge"),
                    tr("This project already has all the work that their copy has.") + notMerged);
        } else if (dialogs.confirm(
                tr("Merge these changes?"),
                String.join("\n", changes) + notMerged + "\n\n" + tr("Undo takes the merge back."),
                tr("Merge"))) {
            busy.run(
                    tr("Merging"),
                    job -> {
                        job.commit(tr("Saving"));
                        return merger.merge();
                    },
                    report -> workbench.session().ifPresent(session -> {
                        if (!ProjectItemConflicts.in(session.project().items()).isEmpty()) {
                            session.goTo(new Location.InProject());
                        }
                        session.announce(report);
                    }),
                    () -> {});
        }
    }

    void trainParser(Learning learning, String language) {
        dialogs.chooseFileToOpen(tr("Choose a treebank in CoNLL-U"))
                .ifPresent(file -> busy.run(
                        tr("Teaching the parser"),
                        job -> {
                            List<Sentence> trees = Treebanks.readFor(language, file, warning -> {});
                            job.commit(tr("Saving the treebank"));
                            learning.project().supplements().addTreebank(language, trees, file.toString());
                            learning.parsers().of(language, job);
                            return trees.size();
                        },
                        trees -> workbench.announce(tr("The parser has learned from {0} {0|tree|trees}.", trees)),
                        () -> {}));
    }

    void export(Session session, ExportFormat format) {
        session.export(tr("Export") + ": " + format.title(), format + "." + format.extension(), file -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                format.write(session.project(), Optional.empty(), out);
            }
        });
    }
}
