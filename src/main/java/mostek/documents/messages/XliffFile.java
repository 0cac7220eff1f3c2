package mostek.documents.messages;

import static java.util.stream.Collectors.toMap;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.XmlElement;
import mostek.formats.InputException;
import mostek.formats.LanguageDetector;

/**
 * Fills in the targets of an XLIFF 1.2 or 2 file in place. A target that has text is kept, unless it is a copy of its
 * source that is marked as untranslated. A unit or a segment that is locked, final or not to be translated is left
 * alone.
 *
 * <p>{@link mostek.formats.tables.Xliff} also reads XLIFF, but to import pairs: it streams a file of any size, and
 * reduces inline codes to plain text. This class holds the whole file with its offsets, and keeps every code.
 */
public final class XliffFile {
    private static final String DRAFT = "needs-review-translation";

    private final EditedText file;
    private final Languages languages;
    private final DocumentWarnings warnings;

    /** Whether the existing targets are in the source language, and so are the text to translate. */
    private boolean fromTargets;

    private XliffFile(EditedText file, Languages languages, DocumentWarnings warnings) {
        this.file = file;
        this.languages = languages;
        this.warnings = warnings;
    }

    public static void read(EditedText file, Languages languages, DocumentWarnings warnings) {
        XmlElement root = XmlElement.parse(file);
        if (!root.name().equals("xliff")) {
            throw new InputException(file.name(), 1, tr("this is XML, but not XLIFF"), tr("Export the file again"));
        }
        XliffFile reader = new XliffFile(file, languages, warnings);
        boolean isVersion2 = root.attribute("version").startsWith("2")
                || !root.attribute("srcLang").isEmpty();
        for (XmlElement scope : isVersion2 ? List.of(root) : root.descendants("file")) {
            reader.setLanguage(
                    scope,
                    isVersion2 ? "trgLang" : "target-language",
                    scope.descendants(isVersion2 ? "segment" : "trans-unit"));
            reader.visit(scope, true);
        }
    }

    private void setLanguage(XmlElement scope, String attribute, List<XmlElement> units) {
        List<XmlElement> translated = units.stream()
                .flatMap(unit -> unit
                        .child("target")
                        .filter(target -> !target.text().isBlank()
                                && !isCopy(unit.child("source").orElse(unit), target))
                        .stream())
                .toList();
        String declared = scope.attribute(attribute);
        fromTargets = ExistingTranslations.areInSourceLanguage(
                file.name(),
                declared.isEmpty()
                        ? translated.stream()
                                .map(target -> target.attribute("lang"))
                                .findFirst()
                                .orElse("")
                        : declared,
                translated.stream().map(XmlElement::text).toList(),
                languages,
                warnings);
        if (!LanguageDetector.primaryCode(declared).equals(languages.target())) {
            scope.setAttribute(attribute, languages.target());
        }
    }

    private static boolean isCopy(XmlElement source, XmlElement target) {
        return source.text().strip().equals(target.text().strip());
    }

    private void visit(XmlElement element, boolean parentTranslates) {
        boolean translates = element.attribute("translate").isEmpty()
                ? parentTranslates
                : element.attribute("translate").equals("yes");
        Optional<XmlElement> source =
                element.child("source").filter(own -> !own.content().isEmpty());
        if (!matches(element.name(), "trans-unit|segment")) {
            element.children().forEach(child -> visit(child, translates));
        } else if (source.isPresent() && (!translates || matches(element.attribute("locked"), "locked|true|yes"))) {
            warnIfUntranslated(source.get(), element.child("target"));
        } else if (source.isPresent() && element.name().equals("segment")) {
            readSegment(element, source.get());
        } else if (source.isPresent()) {
            readUnit(element, source.get());
        }
    }

    private void warnIfUntranslated(XmlElement source, Optional<XmlElement> target) {
        if (target.filter(own -> !own.text().isBlank() && !isCopy(source, own)).isEmpty()) {
            warnings.addUntranslated(
                    tr("Segments that are locked, final or not to be translated stay as they are"), source.text());
        }
    }

    /** Reads a segment of XLIFF 2. */
    private void readSegment(XmlElement segment, XmlElement source) {
        Optional<XmlElement> target = segment.child("target");
        String state = segment.attribute("state");
        if (!keepsTarget(source, target, matches(state, "|initial"), matches(state, "final|reviewed"))) {
            segment.setAttribute("state", "translated");
            segment.removeAttribute("subState");
            write(source, target, "", at -> add(at, source, target, segment));
        }
    }

    /** Reads a trans-unit of XLIFF 1.2, whose texts may be divided into segments by {@code <mrk mtype="seg">}. */
    private void readUnit(XmlElement unit, XmlElement source) {
        Optional<XmlElement> target = unit.child("target");
        String state = target.map(own -> own.attribute("state")).orElse("");
        boolean isNew = matches(state, "new|needs-translation");
        boolean isFinal =
                matches(state, "final|signed-off") || unit.attribute("approved").equals("yes");
        XmlElement segmented = unit.child("seg-source").orElse(source);
        List<XmlElement> segments = segmentsIn(segmented);
        boolean hasMarks = !segments.isEmpty()
                && target.filter(own -> !segmentsIn(own).isEmpty()).isPresent();
        if (hasMarks) {
            if (fillSegments(unit, segments, target.orElseThrow(), isNew, isFinal)) {
                target.orElseThrow().setAttribute("state", DRAFT);
            }
        } else if (!keepsTarget(source, target, isNew, isFinal)) {
            target.ifPresent(own -> own.setAttribute("state", DRAFT));
            write(segmented, target, " state=\"" + DRAFT + "\"", at -> {
                if (segments.isEmpty() || (fromTargets && target.isPresent())) {
                    add(at, source, target, unit);
                } else {
                    copySegments(at, unit, segmented, segments);
                }
            });
        }
    }

    private static List<XmlElement> segmentsIn(XmlElement text) {
        return text.descendants("mrk").stream()
                .flatMap(mark -> mark.attribute("mtype").equals("seg") ? Stream.of(mark) : segmentsIn(mark).stream())
                .toList();
    }

    /** The {@code sdl:seg} element in which Trados keeps a segment's status, if there is one. */
    private static Optional<XmlElement> statusOf(XmlElement unit, XmlElement segment) {
        String id = segment.attribute("mid").replace("_x0020_", " ");
        return unit.child("seg-defs").stream()
                .flatMap(all -> all.children().stream())
                .filter(own -> own.attribute("id").equals(id))
                .findFirst();
    }

    private static boolean isLocked(XmlElement unit, XmlElement segment) {
        return statusOf(unit, segment)
                .filter(status -> status.attribute("locked").equals("true"))
                .isPresent();
    }

    private void markAsDraft(XmlElement unit, XmlElement segment) {
        statusOf(unit, segment).ifPresent(status -> {
            status.setAttribute("conf", "Draft");
            status.setAttribute("origin", "mt");
        });
    }

    /**
     * Fills a target that has no segments: copies the source's segment marks and the text between them, and adds a
     * block in each.
     */
    private void copySegments(int at, XmlElement unit, XmlElement segmented, List<XmlElement> segments) {
        int done = segmented.contentStart();
        for (XmlElement segment : segments) {
            file.insert(at, file.text().substring(done, segment.contentStart()));
            if (isLocked(unit, segment)) {
                warnIfUntranslated(segment, Optional.empty());
            } else if (!segment.content().isEmpty()) {
                markAsDraft(unit, segment);
                add(at, segment, Optional.empty(), unit);
            }
            done = segment.contentEnd();
        }
        file.insert(at, file.text().substring(done, segmented.contentEnd()));
    }

    /** Fills the empty segments of a target, and adds the missing ones. Returns whether it changed anything. */
    private boolean fillSegments(
            XmlElement unit, List<XmlElement> segments, XmlElement target, boolean isNew, boolean isFinal) {
        List<XmlElement> marks = segmentsIn(target);
        Map<String, XmlElement> byId =
                marks.stream().collect(toMap(mark -> mark.attribute("mid"), mark -> mark, (first, later) -> first));
        boolean filled = false;
        int before = target.contentStart();
        for (int number = 0; number < segments.size(); number++) {
            XmlElement segment = segments.get(number);
            Optional<XmlElement> mark = segment.attribute("mid").isEmpty()
                    ? marks.stream().skip(number).findFirst()
                    : Optional.ofNullable(byId.get(segment.attribute("mid")));
            boolean isCopied = isNew
                    || statusOf(unit, segment)
                            .filter(status -> status.attribute("origin").equals("source"))
                            .isPresent();
            if (isLocked(unit, segment) || segment.content().isEmpty()) {
                warnIfUntranslated(segment, mark);
            } else if (!keepsTarget(segment, mark, isCopied, isFinal)) {
                filled = true;
                markAsDraft(unit, segment);
                if (mark.isPresent()) {
                    write(segment, mark, "", at -> add(at, segment, mark, unit));
                } else {
                    boolean isFirst = before == target.contentStart();
                    file.insert(
                            before, (isFirst ? "" : " ") + segment.startTag().written());
                    add(before, segment, mark, unit);
                    file.insert(before, segment.endTag().written() + (isFirst ? " " : ""));
                }
            }
            before = mark.map(XmlElement::end).orElse(before);
        }
        return filled;
    }

    /**
     * Whether a target stays as it is; if so, its text is registered as an existing translation. With {@code isNew}, a
     * copy of the source does not count as a translation.
     */
    private boolean keepsTarget(XmlElement source, Optional<XmlElement> target, boolean isNew, boolean isFinal) {
        Optional<XmlElement> given = target.filter(own -> !own.text().isBlank()
                        || (source.text().isBlank() && !own.content().isEmpty()))
                .filter(own -> !fromTargets && !(isNew && isCopy(source, own)));
        if (given.isPresent()) {
            XmlElement own = given.get();
            if (isCopy(source, own) && source.text().strip().contains(" ")) {
                warnings.addUntranslated(
                        tr("Translations that are copies of their source stay as they are"), source.text());
            }
            DocumentWarnings ignored = new DocumentWarnings();
            file.add(
                    own.contentStart(),
                    own.contentEnd(),
                    new Block(Block.Place.BODY, XliffInlines.of(own, ignored), XliffInlines::written)
                            .asTranslationOf(XliffInlines.of(source, ignored)));
        } else if (isFinal && !fromTargets) {
            warnIfUntranslated(source, target);
        }
        return given.isPresent() || (isFinal && !fromTargets);
    }

    /** Empties the target, or makes one after the source, and lets {@code filler} insert its content. */
    private void write(XmlElement source, Optional<XmlElement> target, String attributes, IntConsumer filler) {
        target.ifPresentOrElse(
                own -> {
                    if (!own.attribute("lang").isEmpty()
                            && !LanguageDetector.primaryCode(own.attribute("lang"))
                                    .equals(languages.target())) {
                        own.setAttribute("lang", languages.target());
                    }
                    file.replace(own.contentStart(), own.contentEnd(), "");
                    own.appendContent(filler);
                },
                () -> {
                    int indent = source.start();
                    while (Character.isWhitespace(file.text().charAt(indent - 1))) {
                        indent--;
                    }
                    String space = source.attribute("space").isEmpty()
                            ? ""
                            : " xml:space=\"" + source.attribute("space") + "\"";
                    file.insert(
                            source.end(),
                            file.text().substring(indent, source.start()) + "<" + source.prefix() + "target"
                                    + attributes + space + ">");
                    filler.accept(source.end());
                    file.insert(source.end(), "</" + source.prefix() + "target>");
                });
    }

    /** Adds an empty block at an offset, which the translation of the source will fill. */
    private void add(int at, XmlElement source, Optional<XmlElement> target, XmlElement unit) {
        XmlElement original =
                target.filter(own -> fromTargets && !own.text().isBlank()).orElse(source);
        String key = unit.attribute("resname").isEmpty() ? original.text() : unit.attribute("resname");
        file.add(
                at,
                at,
                new Block(Block.Place.BODY, List.of(), XliffInlines::written)
                        .translating(
                                MessageSyntax.parsed(XliffInlines.of(original, warnings), key, languages, warnings),
                                0));
    }
}
