package mostek.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mostek.corpus.Texts.tr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.formats.InputException;
import net.sf.okapi.common.Event;
import net.sf.okapi.common.IResource;
import net.sf.okapi.common.LocaleId;
import net.sf.okapi.common.filters.IFilter;
import net.sf.okapi.common.filterwriter.IFilterWriter;
import net.sf.okapi.common.resource.ITextUnit;
import net.sf.okapi.common.resource.Property;
import net.sf.okapi.common.resource.Segment;
import net.sf.okapi.common.resource.TextContainer;
import net.sf.okapi.common.resource.TextFragment;

/** A document that Okapi reads, and writes again round the translations. It is read once more for that, so little is kept in memory. */
final class FormattedDocument implements Document {
    private static final String STATE = "state";
    private static final Pattern UNTRANSLATED = Pattern.compile("new|needs-translation|initial");
    private static final Pattern PLURAL_ID = Pattern.compile("msgstr\\[(\\d)] \"[^\"\\n]*\\[#\\$\\$self\\$]");

    private final FilteredDocument document;
    private final LocaleId target;
    private final List<Passage> passages = new ArrayList<>();

    FormattedDocument(FilteredDocument document) {
        this.document = document;
        target = document.targetLocale();
        AtomicLong characters = new AtomicLong();
        document.forEachEvent(
                document.filter(),
                event -> forEachPassage(event, (segment, text) -> {
                    ITextUnit unit = event.getTextUnit();
                    Matcher plural = PLURAL_ID.matcher(
                            document.kind == DocumentKind.PO ? String.valueOf(unit.getSkeleton()) : "");
                    passages.add(new Passage(
                            text.tagged(),
                            given(unit, segment).map(TextFragment::getText),
                            plural.find() ? Catalogue.countFor(Integer.parseInt(plural.group(1))) : 0));
                    DocumentReader.requireShort(
                            document.file, characters.addAndGet(text.plain().length()));
                }));
    }

    private void forEachPassage(Event event, BiConsumer<Segment, TaggedText> each) {
        if (event.isTextUnit()) {
            ITextUnit unit = event.getTextUnit();
            unit.getSource()
                    .getSegments()
                    .asList()
                    .forEach(segment ->
                            document.proseOf(unit, segment.getContent()).ifPresent(text -> each.accept(segment, text)));
        }
    }

    /** A copy of the source that is marked as untranslated is no translation. */
    private Optional<TextFragment> given(ITextUnit unit, Segment source) {
        Optional<TextContainer> container =
                Optional.ofNullable(unit.getTarget(target)).filter(any -> document.kind.isBilingual());
        return container
                .map(own -> own.getSegments().get(source.getId()))
                .filter(own -> own.getContent().hasText())
                .filter(own ->
                        !own.getContent().getText().equals(source.getContent().getText())
                                || Stream.of(
                                                own.getProperty(STATE),
                                                container.orElseThrow().getProperty(STATE))
                                        .filter(Objects::nonNull)
                                        .noneMatch(state -> UNTRANSLATED
                                                .matcher(state.getValue())
                                                .matches()))
                .map(Segment::getContent);
    }

    @Override
    public List<Passage> passages() {
        return passages;
    }

    @Override
    public void writeTo(Path file, List<String> translations) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Path packed = file.resolveSibling(file.getFileName() + ".zip");
        IFilter filter = document.filter();
        AtomicInteger next = new AtomicInteger();
        try {
            try (IFilterWriter writer = filter.createFilterWriter()) {
                writer.setOptions(target, "UTF-8");
                if (document.kind.isZipped()) {
                    writer.setOutput(packed.toString());
                } else {
                    writer.setOutput(text);
                }
                document.forEachEvent(filter, event -> {
                    translate(event, translations, next);
                    writer.handleEvent(event);
                });
            }
            requireUnchanged(next.get() == passages.size());
            if (document.kind.isZipped()) {
                LanguageTags.copyInLanguage(packed, file, document.languages);
            } else {
                Files.writeString(
                        file,
                        LanguageTags.inText(
                                        document.kind,
                                        text.toString(UTF_8).replace("\r\n", "\n"),
                                        document.languages.target())
                                .replace("\n", document.text.orElseThrow().lineEnd()));
            }
        } finally {
            Files.deleteIfExists(packed);
        }
    }

    private void requireUnchanged(boolean holds) {
        if (!holds) {
            throw new InputException(
                    document.file,
                    tr("the document has changed since it was opened"),
                    tr("Open it again; your corrections are kept"));
        }
    }

    private void translate(Event event, List<String> translations, AtomicInteger next) {
        Map<String, TextFragment> made = new LinkedHashMap<>();
        forEachPassage(event, (segment, text) -> {
            int at = next.getAndIncrement();
            requireUnchanged(at < passages.size() && passages.get(at).text().equals(text.tagged()));
            if (passages.get(at).given().isEmpty()) {
                made.put(
                        segment.getId(),
                        text.restored(
                                (document.kind == DocumentKind.PO ? Catalogue.DRAFT : "") + translations.get(at)));
            }
        });
        if (made.isEmpty()) {
            copyIfWordless(event);
            return;
        }
        ITextUnit unit = event.getTextUnit();
        TextContainer old = unit.getTarget(target);
        TextContainer container = old != null
                        && made.keySet().stream()
                                .allMatch(id -> old.getSegments().get(id) != null)
                ? old
                : unit.createTarget(target, true, IResource.COPY_ALL);
        made.forEach((id, content) -> {
            Segment segment = container.getSegments().get(id);
            segment.setContent(content);
            if (document.kind == DocumentKind.XLIFF_2) {
                List.of(segment, unit.getSource().getSegments().get(id))
                        .forEach(each -> each.setProperty(new Property(STATE, "translated")));
            }
        });

        if (document.kind == DocumentKind.XLIFF) {
            container.setProperty(new Property(STATE, "needs-review-translation"));
        }
    }

    /** A number or a sign is its own translation. */
    private void copyIfWordless(Event event) {
        if (document.kind.isBilingual()
                && event.isTextUnit()
                && event.getTextUnit().isTranslatable()) {
            ITextUnit unit = event.getTextUnit();
            if (!unit.hasTarget(target) || unit.getTarget(target).isEmpty()) {
                unit.createTarget(target, true, IResource.COPY_ALL);
            }
        }
    }
}
