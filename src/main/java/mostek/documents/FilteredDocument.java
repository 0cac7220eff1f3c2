package mostek.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.formats.Archive;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;
import net.sf.okapi.common.Event;
import net.sf.okapi.common.LocaleId;
import net.sf.okapi.common.filters.IFilter;
import net.sf.okapi.common.resource.ITextUnit;
import net.sf.okapi.common.resource.RawDocument;
import net.sf.okapi.common.resource.TextFragment;

/** A document as Okapi's filter for its kind reads it. */
final class FilteredDocument {
    private static final Pattern BESIDE_THE_TEXT = Pattern.compile(".*(/(header|footer)\\d*|styles|meta)\\.xml");

    private static final Pattern NESTING_TAG =
            Pattern.compile("(?i)<(/?)(?:div|span|b|i|u|em|strong|font|table|ul|ol|blockquote|section)[\\s>]");
    /** Programs put it where a picture has no description. */
    private static final Pattern PICTURE_FILE = Pattern.compile("(?i)\\S+\\.(png|jpe?g|gif|svg|[ew]mf|tiff?|bmp)");

    private static final int MOST_DEPTH = 5_000;

    final Path file;
    final DocumentKind kind;
    final Languages languages;
    final Optional<TextFile> text;
    private final Set<String> codeStyles;

    FilteredDocument(
            Path file, DocumentKind kind, Languages languages, Optional<Charset> encoding, Consumer<String> warnings) {
        this.file = file;
        this.kind = kind;
        this.languages = languages;
        text = kind.isZipped() ? Optional.empty() : Optional.of(TextFile.read(file, encoding, warnings));
        codeStyles = kind == DocumentKind.DOCX
                ? CodeStyles.ofDocx(file)
                : kind == DocumentKind.ODT ? CodeStyles.ofOdt(file) : Set.of();
        if (kind == DocumentKind.XLIFF || kind == DocumentKind.XLIFF_2) {
            requirePlainXml();
        }
        if (kind == DocumentKind.HTML || kind == DocumentKind.MARKDOWN) {
            requireShallow();
        }
    }

    /** The filter's time grows with the square of the depth. */
    private void requireShallow() {
        int depth = 0;
        for (Matcher tag = NESTING_TAG.matcher(text.orElseThrow().text()); tag.find(); ) {
            depth = Math.max(0, depth + (tag.group(1).isEmpty() ? 1 : -1));
            if (depth > MOST_DEPTH) {
                throw new InputException(
                        file,
                        tr("over {0} tags are open at once", MOST_DEPTH),
                        tr("Open the document, and save it again"));
            }
        }
    }

    /** Mostek's own reader names the line of a fault, and loads nothing. */
    private void requirePlainXml() {
        XmlInput xml = new XmlInput(
                TextLines.of(file.toString(), withoutDoctype(text.orElseThrow().text())));
        if (xml.hasDoctype()) {
            throw new InputException(file, tr("this part has a DOCTYPE, which is not read"), tr("Delete it"));
        }
        xml.all(Set.of("source", "target"), passed -> {}).forEach(checked -> {});
    }

    private static String withoutDoctype(String xml) {
        return xml.replaceFirst("<!DOCTYPE[^\\[>]*>", "");
    }

    LocaleId targetLocale() {
        return LocaleId.fromString(LanguageTags.targetOf(
                text.map(TextFile::text).filter(any -> kind.isBilingual()).orElse(""), languages.target()));
    }

    IFilter filter() {
        return Filters.of(kind, codeStyles, true);
    }

    void forEachEvent(IFilter filter, Consumer<Event> each) {
        LocaleId source = LocaleId.fromString(LanguageTags.sourceOf(
                text.map(TextFile::text).filter(any -> kind.isBilingual()).orElse(""), languages.source()));
        try (filter;
                RawDocument raw = text.map(content -> new RawDocument(
                                new ByteArrayInputStream(
                                        prepared(content.text()).getBytes(UTF_8)),
                                "UTF-8",
                                source,
                                targetLocale()))
                        .orElseGet(() -> new RawDocument(file.toUri(), "UTF-8", source, targetLocale()))) {
            filter.open(raw);
            while (filter.hasNext()) {
                each.accept(filter.next());
            }
        } catch (InputException | CancellationException known) {
            throw known;
        } catch (OutOfMemoryError tooMuch) {
            throw new InputException(
                    file,
                    tr("the document has too much formatting for the memory that Java was given"),
                    tr("Split it into chapters"));
        } catch (RuntimeException | StackOverflowError damaged) {

            throw kind.isZipped()
                    ? Archive.damaged(file)
                    : new InputException(
                            file,
                            tr(
                                    "this cannot be read as {0}: {1}",
                                    kind,
                                    String.valueOf(damaged.getMessage())
                                            .lines()
                                            .limit(3)
                                            .collect(joining(" "))),
                            tr("Correct the line, or export the file again"));
        }
    }

    /** The text is UTF-8 by now, whatever it says of itself. */
    private String prepared(String content) {
        String declared = content.replaceFirst("\\A(\\s*<\\?xml[^>]*encoding=[\"'])[\\w-]+", "$1UTF-8");
        return switch (kind) {
            case PO -> Catalogue.inLanguage(content, languages.target());
            case HTML -> declared.replaceFirst("(?i)(<meta[^>]*charset=[\"']?)[\\w-]+", "$1UTF-8");
            case XLIFF, XLIFF_2 ->
                LanguageTags.inXliff(
                        withoutDoctype(declared).stripLeading(), targetLocale().toBCP47());
            default -> content;
        };
    }

    /** Empty for code, and for what has no words. */
    Optional<TaggedText> proseOf(ITextUnit unit, TextFragment content) {
        boolean code = "pre".equals(unit.getType())
                || (kind == DocumentKind.ODT && TaggedText.hasStyle(String.valueOf(unit.getSkeleton()), codeStyles));
        return code || !unit.isTranslatable()
                ? Optional.empty()
                : Optional.of(new TaggedText(content, kind, codeStyles))
                        .filter(prose -> prose.hasProse()
                                && !PICTURE_FILE.matcher(prose.plain()).matches());
    }

    /** Notes and frames follow the text, as the formats put them in different places. Tooltips and the like are left out. */
    List<String> paragraphs(DoubleConsumer onProgress) {
        List<String> body = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        AtomicBoolean aside = new AtomicBoolean();
        AtomicLong characters = new AtomicLong();
        forEachEvent(Filters.of(kind, codeStyles, false), event -> {
            if (event.isStartSubDocument()) {
                aside.set(BESIDE_THE_TEXT
                        .matcher(String.valueOf(event.getStartSubDocument().getName()))
                        .matches());
            }
            if (event.isTextUnit()
                    && !aside.get()
                    && !"title".equals(event.getTextUnit().getType())
                    && (text.isEmpty() || !event.getTextUnit().isReferent())) {
                proseOf(event.getTextUnit(), event.getTextUnit().getSource().getUnSegmentedContentCopy())
                        .map(TaggedText::plain)
                        .ifPresent(paragraph -> {
                            (event.getTextUnit().isReferent() ? notes : body)
                                    .add(kind == DocumentKind.MARKDOWN ? paragraph.replaceFirst("^: ", "") : paragraph);
                            DocumentReader.requireShort(file, characters.addAndGet(paragraph.length()));
                            if (body.size() % 500 == 0) {
                                onProgress.accept(0);
                            }
                        });
            }
        });
        body.addAll(notes);
        return body;
    }
}
