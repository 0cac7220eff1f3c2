package mostek.documents.office;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.Inline;
import mostek.documents.inline.NativeCode;
import mostek.documents.inline.XmlElement;

/** Finds the text in the parts of a docx, and marks them as being in the target language. */
public final class WordDocument {
    private static final Pattern PART = Pattern.compile(
            "word/(styles|document|footnotes|endnotes|header|footer|numbering|settings|comments)\\d*\\.xml"
                    + "|word/(charts/chart|diagrams/(data|drawing))\\d*\\.xml|docProps/core\\.xml");
    private static final List<String> ORDER = List.of("styles", "document", "footnotes", "endnotes");

    /** The run properties that must follow {@code w:lang}, since OOXML fixes their order. */
    private static final Set<String> AFTER_LANGUAGE = Set.of("eastAsianLayout", "specVanish", "oMath", "rPrChange");

    private final WordStyles styles = new WordStyles();
    private final String language;
    private final DocumentWarnings warnings;

    /** The previous paragraph, if it is a drop cap. Word stores the large first letter as a paragraph of its own. */
    private Optional<XmlElement> dropCap = Optional.empty();

    public WordDocument(Languages languages, DocumentWarnings warnings) {
        language = languages.targetLocale().toLanguageTag();
        this.warnings = warnings;
    }

    /** The archive's parts that hold text, with the styles first, since the others refer to them. */
    public static List<String> partsToRead(List<String> parts) {
        return parts.stream()
                .filter(PART.asMatchPredicate())
                .sorted(Comparator.<String>comparingInt(part ->
                                Math.floorMod(ORDER.indexOf(part.replaceAll("word/|\\d*\\.xml", "")), ORDER.size() + 1))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    public void read(EditedText part) {
        XmlElement root = XmlElement.parse(part);
        switch (root.name()) {
            case "styles" -> {
                styles.learnStyles(root);
                ensureLanguageIn(root, List.of("docDefaults", "rPrDefault", "rPr", "lang"));
            }
            case "document" -> styles.learnBody(root);
            case "comments" ->
                root.children()
                        .forEach(comment -> warnings.addUntranslated(tr("Comments stay as they are"), comment.text()));
            case "coreProperties" ->
                Stream.of("title", "subject")
                        .flatMap(name -> root.child(name).stream())
                        .forEach(XmlElement::translateText);
            case "chartSpace" ->
                root.descendants("strCache")
                        .forEach(data ->
                                warnings.addUntranslated(tr("The data of charts stay as they are"), data.text()));
            default -> {}
        }
        if (!root.name().equals("comments")) {
            visit(
                    root,
                    root.name().equals("document")
                            ? Block.Place.BODY
                            : root.name().endsWith("notes") ? Block.Place.NOTE : Block.Place.ASIDE);
        }
    }

    private void visit(XmlElement element, Block.Place around) {
        Block.Place place = around;
        switch (element.name()) {
            case "p" -> readParagraph(element, place);
            case "del", "moveFrom" -> {
                warnings.addUntranslated(
                        tr("Tracked changes are kept, and their deleted text stays as it is"), element.text());
                return;
            }
            case "ins", "moveTo" -> warnings.addChange(tr("Tracked insertions are translated, and stay tracked"));
            case "txbxContent" -> place = place == Block.Place.BODY ? Block.Place.NOTE : place;
            // Word keeps a second copy of a drawing for older programs.
            case "Fallback" -> place = Block.Place.ASIDE;
            case "lang", "themeFontLang" -> {
                if (!element.attribute("val").isEmpty()) {
                    element.setAttribute("val", language);
                }
            }
            case "language" ->
                element.file()
                        .replace(
                                element.contentStart(),
                                element.contentEnd(),
                                element.text().isEmpty() ? "" : language);
            case "docPr" -> Stream.of("descr", "title").forEach(element::translateAttribute);
            case "hyperlink" -> element.translateAttribute("tooltip");
            case "listItem" -> element.translateAttribute("displayText");
            case "textpath" -> element.translateAttribute("string");
            case "tblCaption", "tblDescription" -> element.translateAttribute("val");
            // A single letter is a bullet.
            case "lvlText" ->
                element.translateAttribute("val")
                        .ifPresent(label -> label.untranslatedIf(!matches(element.attribute("val"), ".*\\p{L}{2}.*")));
            case "altChunk", "OLEObject" ->
                warnings.addUntranslated(
                        tr("Embedded files stay as they are"),
                        element.name().equals("altChunk") ? element.attribute("id") : element.attribute("ProgID"));
            default -> {}
        }
        for (XmlElement child : element.children()) {
            visit(child, place);
        }
    }

    private void readParagraph(XmlElement paragraph, Block.Place place) {
        Optional<XmlElement> cap = dropCap.filter(before -> paragraph
                .file()
                .text()
                .substring(before.end(), paragraph.start())
                .isBlank());
        List<XmlElement> content = WordRuns.contentOf(paragraph);
        dropCap = Optional.of(paragraph).filter(WordDocument::isDropCap);
        if (content.isEmpty() || dropCap.isPresent()) {
            return;
        }
        if (styles.isCode(paragraph)) {
            warnings.addUntranslated(tr("Program code stays as it is"), paragraph.text());
            return;
        }
        List<Inline> inlines = WordRuns.read(content, styles, warnings);
        String run = "<" + paragraph.prefix() + "r>";
        int end = content.get(content.size() - 1).end();
        if (cap.isEmpty()) {
            paragraph
                    .file()
                    .add(content.get(0).start(), end, new Block(place, inlines, own -> WordRuns.written(own, run)));
            return;
        }
        List<XmlElement> capRuns = WordRuns.contentOf(cap.get());
        Inline.Span capFormat =
                (Inline.Span) WordRuns.read(capRuns, styles, warnings).get(0);
        NativeCode between = paragraph
                .file()
                .code(
                        /* start= */ capRuns.get(capRuns.size() - 1).end(),
                        /* end= */ content.get(0).start());
        paragraph
                .file()
                .add(
                        capRuns.get(0).start(),
                        end,
                        new Block(place, withFirstText(inlines, cap.get().text().strip()::concat), own -> {
                            String letter = Inline.plain(own).strip().replaceFirst("(?s)(.).*", "$1");
                            return WordRuns.written(List.of(capFormat.with(List.of(new Inline.Text(letter)))), run)
                                    + between.written()
                                    + WordRuns.written(
                                            withFirstText(
                                                    own,
                                                    text -> text.stripLeading().substring(letter.length())),
                                            run);
                        }));
    }

    private static boolean isDropCap(XmlElement paragraph) {
        return paragraph
                        .child("pPr")
                        .flatMap(own -> own.child("framePr"))
                        .filter(frame -> matches(frame.attribute("dropCap"), "drop|margin"))
                        .isPresent()
                && matches(paragraph.text().strip(), "\\S{1,3}")
                && WordRuns.contentOf(paragraph).stream()
                        .allMatch(run -> run.child("t").isPresent());
    }

    private static List<Inline> withFirstText(List<Inline> content, UnaryOperator<String> change) {
        List<Inline> changed = new ArrayList<>(content);
        IntStream.range(0, content.size())
                .filter(at -> !(content.get(at) instanceof Inline.Code)
                        && !Inline.plain(content.subList(at, at + 1)).isBlank())
                .findFirst()
                .ifPresent(at -> changed.set(
                        at,
                        content.get(at) instanceof Inline.Span span
                                ? span.with(withFirstText(span.content(), change))
                                : new Inline.Text(change.apply(((Inline.Text) content.get(at)).text()))));
        return changed;
    }

    /**
     * Makes sure that the default style names a language, and creates whichever elements of {@code path} are missing.
     * Otherwise Word would check the spelling in its user's language.
     */
    private void ensureLanguageIn(XmlElement element, List<String> path) {
        String prefix = element.prefix();
        if (path.isEmpty()) {
            if (element.attribute("val").isEmpty()) {
                element.setAttribute(prefix + "val", language);
            }
            return;
        }
        element.child(path.get(0))
                .ifPresentOrElse(child -> ensureLanguageIn(child, path.subList(1, path.size())), () -> {
                    String missing = "<" + prefix + "lang " + prefix + "val=\"" + language + "\"/>";
                    for (int at = path.size() - 2; at >= 0; at--) {
                        missing = "<" + prefix + path.get(at) + ">" + missing + "</" + prefix + path.get(at) + ">";
                    }
                    String markup = missing;
                    element.children().stream()
                            .filter(next -> path.size() > 1
                                    || AFTER_LANGUAGE.contains(next.name())
                                    || !next.prefix().equals(prefix))
                            .findFirst()
                            .ifPresentOrElse(
                                    next -> element.file().insert(next.start(), markup),
                                    () -> element.appendContent(
                                            at -> element.file().insert(at, markup)));
                });
    }
}
