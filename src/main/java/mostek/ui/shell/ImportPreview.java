package mostek.ui.shell;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import mostek.corpus.AlignedPair;
import mostek.corpus.Languages;
import mostek.corpus.Texts;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.tables.Columns;
import mostek.formats.tables.DelimitedText;
import mostek.formats.tables.Grid;
import mostek.project.exchange.PairFiles;
import mostek.project.exchange.PairSource;
import mostek.ui.common.Chooser;
import mostek.ui.common.Dialogs;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Widgets;

/** The lower part of the import form: the options for reading the files, the resulting pairs, and the warnings. */
final class ImportPreview extends VBox {
    private static final int MOST_ROWS = 200;
    private static final double HEIGHT = 345;
    private static final Pattern FLAGS = Pattern.compile(
            " \\([\\p{L} ]*--(?:source|link|encoding|columns|separator|skip-bad|sheet|languages)[^()]*\\)");

    final BooleanProperty ready = new SimpleBooleanProperty();

    private final Chooser<Optional<Charset>> encoding = Chooser.optional(
            "import-encoding",
            tr("Detect"),
            Stream.of("UTF-8", "windows-1250", "ISO-8859-2", "windows-1252")
                    .map(Charset::forName)
                    .toList(),
            Charset::name);
    private final Chooser<Optional<String>> separator =
            Chooser.optional("import-separator", tr("Detect"), DelimitedText.SEPARATORS, DelimitedText::name);
    private final Chooser<Optional<String>> sheet =
            Chooser.optional("import-sheet", tr("Detect"), List.of(), name -> name);
    private final Node separatorOption = labelled(tr("Separator"), separator);
    private final Node sheetOption = labelled(tr("Sheet"), sheet);
    private final Chooser<Optional<Integer>> sourceColumn =
            Chooser.optional("import-source-column", tr("Detect"), List.of(), this::columnName);
    private final Chooser<Optional<Integer>> targetColumn =
            Chooser.optional("import-target-column", tr("Detect"), List.of(), this::columnName);
    private final Chooser<Optional<Integer>> base =
            Chooser.optional("import-base", tr("Detect"), List.of(0, 1), String::valueOf);
    private final Chooser<Optional<Boolean>> order = Chooser.optional(
            "import-order", tr("Detect"), List.of(false, true), target -> target ? tr("Translation") : tr("Sentence"));
    private final Chooser<Optional<Boolean>> units = Chooser.optional(
            "import-units", tr("Detect"), List.of(false, true), tokens -> tokens ? tr("one word") : tr("two words"));
    private final CheckBox skipBad = Widgets.withId(new CheckBox(tr("Skip faulty entries")), "import-skip");
    private final TableView<AlignedPair> table = Widgets.withId(new TableView<>(), "import-preview");
    private final TableColumn<AlignedPair, String> sources =
            column(pair -> pair.pair().source().text());
    private final TableColumn<AlignedPair, String> targets =
            column(pair -> pair.pair().target().text());
    private final TableColumn<AlignedPair, String> links = column(pair -> pair.alignment().links().stream()
            .limit(4)
            .map(pair.pair()::describe)
            .collect(joining(", ")));
    private final Label summary = Widgets.withId(Widgets.label("", "summary"), "import-verdict");
    private final TextArea report = Widgets.withId(new TextArea(), "import-report");
    private final LatestTaskRunner work =
            new LatestTaskRunner(failure -> show(ReadResult.nothing(Optional.of(String.valueOf(failure)))));
    private final List<Node> columnOptions;
    private final List<Node> linkOptions;
    private List<String> columnNames = List.of();

    private record ReadResult(
            List<AlignedPair> first,
            int count,
            List<String> warnings,
            Optional<Grid> grid,
            Optional<Columns> columns,
            Optional<String> fault) {

        static ReadResult nothing(Optional<String> fault) {
            return new ReadResult(List.of(), 0, List.of(), Optional.empty(), Optional.empty(), fault);
        }
    }

    ImportPreview(ReadOptions start, Runnable onChange) {
        fillIn(start);
        columnOptions =
                List.of(labelled(tr("Sentences in"), sourceColumn), labelled(tr("Translations in"), targetColumn));
        linkOptions = List.of(
                labelled(tr("First word is"), base),
                labelled(tr("A link begins with"), order),
                labelled(tr("“im” counts as"), units));
        FlowPane options = Widgets.styled(new FlowPane(12, 6, labelled(tr("Encoding"), encoding)), "filters");
        options.getChildren().addAll(sheetOption, separatorOption);
        options.getChildren().addAll(columnOptions);
        options.getChildren().addAll(linkOptions);
        options.getChildren().add(skipBad);
        Widgets.showIf(sheetOption, false);
        sheet.setPrefWidth(170);
        options.setRowValignment(VPos.BOTTOM);
        List.of(encoding, separator, sheet, sourceColumn, targetColumn, base, order, units)
                .forEach(chooser -> chooser.onChange(onChange));
        skipBad.setOnAction(event -> onChange.run());
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(Widgets.label(tr("Choose files, or drop them here."), "muted"));
        table.getStyleClass().add(Styles.DENSE);
        table.setPrefHeight(190);
        table.setMinHeight(90);
        table.setFocusTraversable(false);
        links.setText(tr("Links"));
        links.setMinWidth(220);
        report.setEditable(false);
        report.setWrapText(true);
        report.setPrefRowCount(2);
        report.setAccessibleText(tr("What is skipped"));
        getChildren().addAll(options, Widgets.growing(table), summary, report);
        setSpacing(8);
        // The height is fixed, because the options may wrap once a file is read, which would push the dialog's buttons
        // out of view.
        setPrefHeight(HEIGHT);
    }

    /** Sets the controls from options that {@link #options} has made, whose columns are given by number. */
    private void fillIn(ReadOptions start) {
        encoding.setValue(start.encoding());
        separator.setValue(start.separator());
        sheet.setValue(start.sheet());
        List<Chooser<Optional<Integer>>> choosers = List.of(sourceColumn, targetColumn);
        for (int side = 0; side < start.columns().size(); side++) {
            int column = Integer.parseInt(start.columns().get(side)) - 1;
            choosers.get(side).setChoices(Chooser.withNone(List.of(column)));
            choosers.get(side).setValue(Optional.of(column));
        }
        base.setValue(start.links().base());
        order.setValue(start.links().targetFirst());
        units.setValue(start.links().byTokens());
        skipBad.setSelected(start.skipBad());
    }

    private static Node labelled(String title, Chooser<?> chooser) {
        chooser.setAccessibleText(title);
        return new VBox(2, Widgets.label(title, "muted", "small-print"), chooser);
    }

    private String columnName(int column) {
        return tr("Column {0}", column + 1)
                + (column < columnNames.size() && !columnNames.get(column).isEmpty()
                        ? ": " + columnNames.get(column)
                        : "");
    }

    private TableColumn<AlignedPair, String> column(Function<AlignedPair, String> text) {
        TableColumn<AlignedPair, String> column = Widgets.column("", 80, text);
        table.getColumns().add(column);
        return column;
    }

    /** The options as chosen. If only one column is chosen, the other side is read from column 1, or from 2 if 1 is taken. */
    ReadOptions options() {
        Optional<Integer> source =
                sourceColumn.getValue().or(() -> targetColumn.getValue().map(other -> other == 0 ? 1 : 0));
        List<String> columns = source.map(first -> Stream.of(
                                first, targetColumn.getValue().orElse(first == 0 ? 1 : 0))
                        .map(column -> String.valueOf(column + 1))
                        .toList())
                .orElse(List.of());
        return new ReadOptions(
                encoding.getValue(),
                separator.getValue(),
                columns,
                sheet.getValue(),
                new ReadOptions.LinkOptions(base.getValue(), order.getValue(), units.getValue()),
                skipBad.isSelected());
    }

    void read(Optional<Dialogs.ImportRequest> request, Languages languages) {
        ready.set(false);
        sources.setText(Texts.languageName(languages.source()));
        targets.setText(Texts.languageName(languages.target()));
        boolean linked = request.flatMap(Dialogs.ImportRequest::links).isPresent();
        links.setVisible(linked);
        linkOptions.forEach(option -> Widgets.showIf(option, linked));
        columnOptions.forEach(option -> Widgets.showIf(
                option, request.flatMap(Dialogs.ImportRequest::translations).isEmpty()));
        summary.setText(request.isPresent() ? tr("Reading the text") + "…" : "");
        work.submit(
                cancelled -> request.map(found -> readAll(found, languages, cancelled))
                        .orElse(ReadResult.nothing(Optional.empty())),
                this::show);
    }

    private static ReadResult readAll(Dialogs.ImportRequest request, Languages languages, BooleanSupplier cancelled) {
        List<AlignedPair> first = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        AtomicInteger count = new AtomicInteger();
        Optional<Grid> grid = Optional.empty();
        try {
            PairSource source = request.source();
            grid = source instanceof PairFiles files
                    ? files.grids(languages, warning -> {}).stream().findFirst()
                    : grid;
            source.read(languages, warnings::add, pair -> {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                first.addAll(count.incrementAndGet() <= MOST_ROWS ? List.of(pair) : List.of());
            });
            return new ReadResult(
                    first,
                    count.get(),
                    warnings,
                    grid,
                    grid.map(found ->
                            Columns.of(found, languages, request.options().columns(), warning -> {})),
                    Optional.empty());
        } catch (InputException fault) {
            return new ReadResult(first, 0, warnings, grid, Optional.empty(), Optional.of(fault.getMessage()));
        }
    }

    private void show(ReadResult result) {
        table.getItems().setAll(result.first());
        ready.set(result.count() > 0);
        List<String> sheets = result.grid().map(Grid::sheets).orElse(List.of());
        sheet.setChoices(Chooser.withNone(sheets));
        Widgets.showIf(sheetOption, sheets.size() > 1 || sheet.getValue().isPresent());
        boolean isSeparated = separator.getValue().isPresent()
                || result.grid().map(grid -> grid.shape() == Grid.Shape.LINES).orElse(true);
        Widgets.showIf(separatorOption, columnOptions.get(0).isVisible() && isSeparated);
        columnNames = result
                .grid()
                .map(grid -> grid.titles().isEmpty()
                        ? grid.rows().stream()
                                .filter(row -> row.cells().size() > 1)
                                .findFirst()
                                .map(Grid.Row::cells)
                                .orElse(List.of())
                        : grid.titles())
                .orElse(List.of())
                .stream()
                .map(name -> name.length() > 14 ? name.substring(0, 13) + "…" : name)
                .toList();
        List.of(sourceColumn, targetColumn)
                .forEach(chooser -> chooser.setChoices(Chooser.withNone(IntStream.range(
                                0, Math.min(64, result.grid().map(Grid::width).orElse(0)))
                        .boxed()
                        .toList())));
        summary.setText(
                result.fault().isPresent()
                        ? tr("This cannot be imported yet")
                        : result.count() == 0
                                ? ""
                                : tr("{0} {0|pair|pairs}", result.count())
                                        + result.grid()
                                                .map(grid -> " · " + grid.format())
                                                .orElse("")
                                        + result.columns()
                                                .map(found -> " · "
                                                        + tr(
                                                                "columns {0} and {1}",
                                                                found.source() + 1, found.target() + 1))
                                                .orElse("")
                                        + (result.warnings().isEmpty()
                                                ? ""
                                                : " · "
                                                        + tr(
                                                                "{0} {0|warning|warnings}",
                                                                result.warnings()
                                                                        .size())));
        summary.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("warning"), result.fault().isPresent());
        report.setText(Stream.concat(
                        result.fault().stream(), result.warnings().stream().limit(MOST_ROWS))
                .map(ImportPreview::withoutFlags)
                .collect(joining("\n")));
        report.setVisible(!report.getText().isEmpty());
    }

    /** A reader's remedy names its command-line flags in brackets. Here the form's controls take their place. */
    static String withoutFlags(String message) {
        return FLAGS.matcher(message).replaceAll("");
    }
}
