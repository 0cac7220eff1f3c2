package mostek.ui.document;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Wording;
import mostek.formats.ReadOptions;
import mostek.project.contents.Edit;
import mostek.project.contents.Signature;
import mostek.project.glossary.Glossary;
import mostek.project.glossary.GlossaryFile;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.TrialLink;
import mostek.ui.common.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The side panel in which glossary terms are listed, added, removed and imported. */
final class GlossaryPanel extends VBox {
    final MenuItem importFile = Widgets.command(tr("Import a glossary…"), "", this::importFile);

    private final Session session;
    private final ListView<Glossary.Term> terms = Widgets.withId(new ListView<>(), "glossary-terms");
    private final TextField source = Widgets.withId(new TextField(), "term-source");
    private final TextField target = Widgets.withId(new TextField(), "term-target");
    private final CheckBox kept = Widgets.withId(new CheckBox(tr("Do not translate")), "term-kept");

    private final Label signature = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "term-signature");
    private final Hyperlink conflicts;

    GlossaryPanel(Session session) {
        this.session = session;
        conflicts = Widgets.withId(Widgets.link("", () -> session.goTo(new Location.InProject())), "term-conflicts");
        conflicts.setGraphic(new FontIcon(Feather.GIT_MERGE));
        List.of(conflicts, signature).forEach(line -> Widgets.showIf(line, false));
        Map.of(source, session.sourceName(), target, session.targetName()).forEach((field, language) -> {
            field.setPromptText(language);
            field.setAccessibleText(language);
            field.setOnAction(event -> addTyped());
        });
        target.disableProperty().bind(kept.selectedProperty());
        TrialLink trial = Widgets.withId(new TrialLink(session, ""), "term-trial");

        Stream.of(source.textProperty(), target.textProperty(), kept.selectedProperty())
                .forEach(typed -> typed.addListener((changed, old, now) -> trial.tryOut(editIfValid())));
        Button add = Widgets.withId(Widgets.button(tr("Add"), Feather.PLUS, this::addTyped), "term-add");
        add.disableProperty()
                .bind(source.textProperty()
                        .isEmpty()
                        .or(target.textProperty()
                                .isEmpty()
                                .and(kept.selectedProperty().not())));
        MenuItem remove = Widgets.command(
                tr("Remove the term"),
                "",
                () -> session.edit(Glossary.removing(
                        session.project().items(), terms.getSelectionModel().getSelectedItem())));
        remove.disableProperty()
                .bind(terms.getSelectionModel().selectedItemProperty().isNull());
        setUpList();
        getChildren()
                .addAll(
                        Widgets.label(tr("Glossary"), "heading"),
                        source,
                        target,
                        Widgets.styled(new HBox(kept, Widgets.spacer(), add), "tight-row"),
                        trial,
                        conflicts,
                        Widgets.growing(terms),
                        signature,
                        new HBox(
                                Widgets.commandButton(tr("Import…"), Feather.DOWNLOAD, importFile),
                                Widgets.spacer(),
                                Widgets.withId(Widgets.iconButton(Feather.TRASH_2, remove), "term-remove")));
        getStyleClass().add("document-panel");
        session.onEdit(edit -> list());
        list();
    }

    private void setUpList() {
        terms.setAccessibleText(tr("Glossary"));
        terms.getStyleClass().add(Styles.DENSE);
        Label hint = Widgets.paragraph(
                tr("A term is always used, in the form that its sentence needs."), "muted", "small-print");
        hint.setPadding(new Insets(12));
        terms.setPlaceholder(hint);
        terms.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(Glossary.@Nullable Term term, boolean empty) {
                super.updateItem(term, empty);
                setPrefWidth(0);
                setText(
                        term == null
                                ? null
                                : term.isKept()
                                        ? term.source() + " (" + tr("Do not translate") + ")"
                                        : term.source() + " → " + term.target());
            }
        });
        terms.getSelectionModel().selectedItemProperty().addListener((changed, old, now) -> {
            signature.setText(Optional.ofNullable(now)
                    .flatMap(
                            term -> Glossary.signatureOf(term, session.project().items()))
                    .map(Signature::describe)
                    .orElse(""));
            Widgets.showIf(signature, !signature.getText().isEmpty());
            if (now != null) {
                source.setText(now.source());
                target.setText(now.isKept() ? "" : now.target());
                kept.setSelected(now.isKept());
            }
        });
    }

    private void list() {
        List<Glossary.Term> now = Glossary.of(session.project().items());
        if (!now.equals(terms.getItems())) {
            terms.getItems().setAll(now);
            int disputed = session.project().items().reviews().competing().size();
            conflicts.setText(tr("Several translations: {0}", disputed));
            Widgets.showIf(conflicts, disputed > 0);
        }
    }

    /**
     * The edit that adds the typed term. An invalid term throws an {@link IllegalArgumentException} with advice for the
     * user.
     */
    private Edit adding() {
        return Glossary.adding(
                session.project().items(),
                List.of(new Glossary.Term(
                        source.getText().strip(),
                        (kept.isSelected() ? source : target).getText().strip())),
                session.learning().languages());
    }

    private Optional<Edit> editIfValid() {
        try {
            return Optional.of(adding());
        } catch (IllegalArgumentException unfinished) {
            return Optional.empty();
        }
    }

    private void addTyped() {
        try {
            session.edit(adding());
            source.clear();
            target.clear();
            kept.setSelected(false);
            source.requestFocus();
        } catch (IllegalArgumentException invalid) {
            session.announce(String.valueOf(invalid.getMessage()));
        }
    }

    private void importFile() {
        List<String> warnings = new ArrayList<>();
        session.dialogs()
                .chooseFileToOpen(tr("Choose terms in two columns, or TBX"))
                .ifPresent(file -> session.runSlowEdit(
                        () -> session.project()
                                .edit(Glossary.adding(
                                        session.project().items(),
                                        GlossaryFile.read(file, session.languages(), ReadOptions.DETECT, warnings::add),
                                        session.learning().languages())),
                        () -> {
                            if (!warnings.isEmpty()) {
                                session.dialogs().showMessage(tr("Import finished"), Wording.firstParagraphs(warnings));
                            }
                        }));
    }
}
