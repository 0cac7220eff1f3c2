package mostek.ui.document;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.util.Duration;
import mostek.documents.inline.DocumentWarnings;
import mostek.project.drafts.Confirmation;
import mostek.project.drafts.DocumentExport;
import mostek.project.drafts.ExportWarnings;
import mostek.project.drafts.OpenDocument;
import mostek.project.drafts.SourceDocument;
import mostek.project.glossary.Glossary;
import mostek.support.Background;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a document beside its translation, which is drafted in the background while the user corrects it. */
public final class DocumentScreen implements Screen, OpenDocument.Listener {
    private final Session session;
    private final Runnable onCommandsChanged;
    private final BorderPane root = new BorderPane();
    private final MenuItem open = Widgets.command(tr("Open a document…"), "Shortcut+Shift+O", this::chooseDocument);
    private final GlossaryPanel glossary;
    private final DocumentMenu documents;
    private final Label progress = Widgets.withId(Widgets.label("", "muted", "small-print"), "document-progress");
    private final LatestTaskRunner counting;
    private final PauseTransition recount = new PauseTransition(Duration.millis(400));
    private final AtomicBoolean refreshDue = new AtomicBoolean();
    private Optional<OpenDocument> document = Optional.empty();
    private Optional<RowList> rows = Optional.empty();
    private boolean entered;

    public DocumentScreen(Session session, Runnable onCommandsChanged) {
        this.session = session;
        this.onCommandsChanged = onCommandsChanged;
        glossary = new GlossaryPanel(session);
        documents = new DocumentMenu(session, this::load);
        counting = new LatestTaskRunner(session.dialogs()::showFailure);
        root.setRight(Widgets.styled(glossary, "document-side"));
        VBox invitation = new VBox(
                14,
                Widgets.paragraph(
                        tr(
                                "Open or drop a document to translate: Word (docx), odt, a web page, Markdown, text, PO, properties or XLIFF."),
                        "muted",
                        "invitation"),
                Widgets.styled(
                        Widgets.withId(Widgets.commandButton(open.getText(), Feather.FILE_TEXT, open), "document-open"),
                        Styles.ACCENT),
                documents);
        invitation.setAlignment(Pos.CENTER);
        root.setCenter(invitation);
        Widgets.acceptFiles(root, files -> load(files.get(0)));
        recount.setOnFinished(event -> count());
        session.onImportChange(() -> document.ifPresent(OpenDocument::outdate));
        session.onEdit(edit -> rowsChanged());
        session.onDispose(() -> {
            recount.stop();
            counting.cancel();
            document.ifPresent(OpenDocument::close);
            document = Optional.empty();
        });
    }

    private void chooseDocument() {
        session.dialogs().chooseFileToOpen(tr("Open a document…")).ifPresent(this::load);
    }

    private void load(Path file) {
        List<String> warnings = new ArrayList<>();
        Optional<OpenDocument> old = document;
        session.busy()
                .run(
                        tr("Reading the text"),
                        job -> {
                            SourceDocument source = new SourceDocument(file, session.languages(), warnings::add);
                            job.commit("");
                            old.ifPresent(OpenDocument::close);
                            OpenDocument opened = new OpenDocument(session.learning(), source, this);
                            return Map.entry(opened, opened.correctedElsewhere());
                        },
                        read -> {
                            show(read.getKey(), read.getValue());
                            warnings.stream().findFirst().ifPresent(session::announce);
                        },
                        () -> {});
    }

    /**
     * The bar that offers another document's corrections, since a new version of a document often has a new name. It names
     * the document with the most corrections that fit these rows.
     */
    private Node correctionsOffer(OpenDocument opened, Map<String, Long> correctedElsewhere) {
        HBox bar = Widgets.styled(new HBox(), "tight-row", "notice");
        correctedElsewhere.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(other -> bar.getChildren()
                        .addAll(
                                new FontIcon(Feather.COPY),
                                Widgets.label(
                                        tr(
                                                "{0} has corrections for {1} of these rows.",
                                                other.getKey(), other.getValue()),
                                        "user-text"),
                                Widgets.withId(
                                        Widgets.unsqueezed(Widgets.link(tr("Use them here"), () -> {
                                            opened.takeCorrectionsOf(other.getKey());
                                            Widgets.showIf(bar, false);
                                            rowsChanged();
                                        })),
                                        "take-corrections")));
        Widgets.showIf(bar, !correctedElsewhere.isEmpty());
        return bar;
    }

    private void show(OpenDocument opened, Map<String, Long> correctedElsewhere) {
        documents.remember(opened.file());
        document = Optional.of(opened);
        session.document().set(Optional.of(opened.source()));
        RowList list = new RowList(session, opened);
        rows = Optional.of(list);
        MenuButton export = Widgets.withId(
                Widgets.unsqueezed(new MenuButton(tr("Export"), new FontIcon(Feather.UPLOAD))), "document-export");
        export.getItems().setAll(exports().toList());
        HBox bar = Widgets.styled(
                new HBox(
                        Widgets.withId(Widgets.iconButton(Feather.FOLDER, open), "document-open"),
                        documents,
                        progress,
                        Widgets.spacer(),
                        Widgets.withId(
                                Widgets.commandButton(list.confirm.getText(), Feather.CHECK_CIRCLE, list.confirm),
                                "document-confirm"),
                        Widgets.withId(
                                Widgets.commandButton(tr("Review"), Feather.LIST, list.review), "document-words"),
                        Widgets.commandButton(tr("Why?"), Feather.HELP_CIRCLE, list.explain),
                        export),
                "page-bar");
        Node legend = new TextFlow(Stream.of(
                        List.of(tr("unknown"), "unknown"),
                        List.of(tr("doubtful"), "doubtful"),
                        List.of(tr("differs from the pair"), "differs"),
                        List.of("<g1>" + tr("formatting") + "</g1>", "code"))
                .flatMap(each ->
                        Stream.of(Widgets.styled(new Text(each.get(0)), "row-word", each.get(1)), new Text("     ")))
                .toArray(Node[]::new));
        HBox foot = Widgets.styled(new HBox(legend, Widgets.spacer(), warningsLink(opened)), "legend-line");
        foot.setAlignment(Pos.CENTER_LEFT);
        root.setCenter(new VBox(bar, correctionsOffer(opened, correctedElsewhere), Widgets.growing(list), foot));
        onCommandsChanged.run();
        list.choose(0);
        rowsChanged();
    }

    private Node warningsLink(OpenDocument opened) {
        DocumentWarnings warnings = opened.source().warnings();
        List<String> all = Stream.concat(warnings.untranslated().stream(), warnings.changed().stream())
                .toList();
        Hyperlink link = Widgets.withId(
                Widgets.link(
                        warnings.untranslated().isEmpty() ? tr("What else changes") : tr("Not all is translated"),
                        () -> session.dialogs()
                                .showMessage(
                                        tr("What stays as it is, and what else changes"), String.join("\n\n", all))),
                "document-remarks");
        link.setGraphic(new FontIcon(warnings.untranslated().isEmpty() ? Feather.INFO : Feather.ALERT_TRIANGLE));
        Widgets.showIf(link, !all.isEmpty());
        return Widgets.unsqueezed(link);
    }

    private Stream<MenuItem> exports() {
        return document.stream()
                .flatMap(opened -> Stream.of(DocumentExport.values())
                        .map(form -> Widgets.command(form.title(), "", () -> export(opened, form))));
    }

    private void export(OpenDocument opened, DocumentExport form) {
        session.dialogs().startIn(opened.file().toAbsolutePath().resolveSibling(""));
        session.dialogs()
                .chooseFileToSave(tr("Export"), form.nameFor(opened.file(), session.languages()))
                .ifPresent(file -> session.busy()
                        .run(
                                tr("Exporting"),
                                job -> {
                                    List<String> texts = opened.texts(job);
                                    job.commit(tr("Saving"));
                                    form.write(opened, texts, session.languages(), file);
                                    return ExportWarnings.of(opened, form);
                                },
                                problems -> {
                                    session.announce(Stream.concat(
                                                    Stream.of(tr("Exported to {0}.", file)),
                                                    form == DocumentExport.DOCUMENT
                                                            ? opened.source().warnings().changed().stream()
                                                            : Stream.empty())
                                            .collect(joining(" ")));
                                    if (!problems.isEmpty()) {
                                        session.dialogs()
                                                .showMessage(
                                                        tr("Exported, but some parts need a look"),
                                                        String.join("\n\n", problems));
                                    }
                                },
                                () -> {}));
    }

    @Override
    public void rowsChanged() {
        if (!refreshDue.getAndSet(true)) {
            Platform.runLater(() -> {
                refreshDue.set(false);
                document.flatMap(any -> rows).ifPresent(list -> {
                    list.refresh();
                    recount.play();
                });
            });
        }
    }

    private void count() {
        document.ifPresent(
                opened -> counting.submit(cancelled -> new DocumentViewModel(opened).progress(), progress::setText));
    }

    @Override
    public void confirmed(Confirmation learned) {
        rowsChanged();
        if (!learned.terms().isEmpty()) {
            Platform.runLater(
                    () -> session.announce(tr("New in the glossary: {0}.", Glossary.Term.listed(learned.terms()))));
        }
    }

    @Override
    public void failed(Throwable failure) {
        Platform.runLater(() -> session.dialogs().showFailure(failure));
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Location here() {
        return new Location.InDocument();
    }

    @Override
    public void enter(Location place) {
        if (!entered) {
            entered = true;
            // The translator is built in the background while the user chooses a document.
            Background.startAndForget(session.learning().translators()::full);
            Platform.runLater(() -> session.lastDocumentFile().ifPresent(this::load));
        }
        documents.refresh();
        document.ifPresent(opened -> opened.pause(false));
        rows.ifPresent(list -> list.choose(list.chosen()));
    }

    @Override
    public void leave() {
        document.ifPresent(opened -> opened.pause(true));
    }

    @Override
    public List<MenuItem> commands() {
        return Stream.of(
                        Stream.of(open),
                        rows.stream().flatMap(list -> list.commands().stream()),
                        Stream.of(new SeparatorMenuItem(), glossary.importFile),
                        exports())
                .<MenuItem>flatMap(items -> items)
                .toList();
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of();
    }
}
