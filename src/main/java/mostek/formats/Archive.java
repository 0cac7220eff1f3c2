package mostek.formats;

import static mostek.corpus.Texts.tr;

import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A zip file, such as a workbook or an office document, that is checked against size limits. Nothing is unpacked to
 * disk.
 */
public final class Archive implements AutoCloseable {
    /** The most that a zip or gzip file may unpack to. */
    static final long MOST_BYTES = 100L << 20;

    private static final long MOST_XML_BYTES = 30L << 20;
    private static final int MOST_PARTS = 10_000;
    private static final Pattern IGNORED_FILE =
            Pattern.compile("(?i)(.*/)?(__MACOSX/.*|\\..*|(readme|licen[cs]e|copying|thumbs\\.db)[^/]*|[^/]*\\.ids)");

    private final Path file;
    private final ZipFile zip;

    private Archive(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    public static boolean isZip(Path file) {
        return startsWith(file, 'P', 'K', 3, 4);
    }

    private static boolean isGzip(Path file) {
        return startsWith(file, 0x1F, 0x8B);
    }

    private static boolean startsWith(Path file, int... bytes) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(bytes.length);
            return start.length == bytes.length
                    && IntStream.range(0, bytes.length).allMatch(at -> (start[at] & 0xFF) == bytes[at]);
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    /** Opens and checks a zip file. The sizes that it declares may be false, so its parts are inflated and measured. */
    public static Archive open(Path file) {
        try {
            // Old programs wrote names in the code page of DOS, without saying so.
            Archive archive = new Archive(file, new ZipFile(file.toFile(), Charset.forName("IBM437")));
            try {
                archive.requireSmall();
                return archive;
            } catch (IOException | InputException failure) {
                archive.close();
                throw failure;
            }
        } catch (IOException | IllegalArgumentException failure) {
            throw String.valueOf(failure.getMessage()).contains("encrypted")
                    ? UnsupportedFiles.withPassword(file)
                    : damaged(file);
        }
    }

    public static InputException damaged(Object file) {
        return new InputException(file, tr("the file is damaged, or was cut short"), tr("Save it or fetch it again"));
    }

    private void requireSmall() throws IOException {
        if (zip.size() > MOST_PARTS) {
            throw new InputException(file, tr("it holds over {0} files", MOST_PARTS), tr("Unpack it first"));
        }
        long left = MOST_BYTES;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = new LimitedStream(file, zip.getInputStream(entry), left)) {
                left -= in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    /** Inflates a gzip stream. Reading past the size limit throws an {@link InputException}. */
    static InputStream gunzipped(Object name, InputStream packed) throws IOException {
        return new LimitedStream(name, new GZIPInputStream(packed, 1 << 16), MOST_BYTES);
    }

    /** Refuses a gzip file that is too large before any of it is kept. */
    static void requireSmallIfGzip(Path file) throws IOException {
        if (isGzip(file)) {
            try (InputStream packed = Files.newInputStream(file);
                    InputStream in = gunzipped(file, packed)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    public List<String> parts() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .toList();
    }

    /** The parts that may hold data: all but hidden files, READMEs, licences and the like. */
    public List<String> files() {
        return parts().stream().filter(IGNORED_FILE.asMatchPredicate().negate()).toList();
    }

    public boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    /** The usual extension for this kind of office document, such as "docx"; empty for any other archive. */
    public String kind() {
        if (has("mimetype")) {
            try (TextLines lines = lines("mimetype", warning -> {})) {
                String type = lines.next().orElse("");
                return type.contains("spreadsheet")
                        ? "ods"
                        : type.contains(".text")
                                ? "odt"
                                : type.contains("presentation") ? "odp" : type.contains("epub") ? "epub" : "";
            }
        }
        List<String> parts = parts();
        return Stream.of(
                        "xlsb xl/workbook\\.bin",
                        "xlsx xl/workbook\\d*\\.xml",
                        "docx word/document\\d*\\.xml",
                        "pptx ppt/presentation\\.xml",
                        "Numbers Index/Document\\.iwa")
                .map(entry -> entry.split(" ", -1))
                .filter(entry -> parts.stream().anyMatch(part -> part.matches(entry[1])))
                .map(entry -> entry[0])
                .findFirst()
                .orElse("");
    }

    /**
     * Refuses an encrypted OpenDocument file. It opens as an ordinary zip file, because each part is encrypted
     * separately.
     */
    public void requireNoPassword() {
        if (has("META-INF/manifest.xml")) {
            try (TextLines lines = lines("META-INF/manifest.xml", warning -> {})) {
                if (new XmlInput(lines)
                        .next(Set.of("encryption-data"), passed -> {})
                        .isPresent()) {
                    throw UnsupportedFiles.withPassword(file);
                }
            }
        }
    }

    /** Refuses XML parts that have a DOCTYPE, or are together too large to hold in memory. */
    public void requirePlainXml() {
        long size = 0;
        for (String part : parts()) {
            if (part.matches("(?i).*\\.(xml|rels)") && !part.startsWith("META-INF/")) {
                size += bytes(part).length;
                if (size > MOST_XML_BYTES) {
                    throw new InputException(
                            file,
                            tr("the document's text and formatting unpack to over 30 MB"),
                            tr("Split it into chapters"));
                }
                try (TextLines lines = lines(part, warning -> {}).allowingLinesOf((int) MOST_XML_BYTES)) {
                    if (lines.peek(0).isPresent() && new XmlInput(lines).hasDoctype()) {
                        throw new InputException(
                                file + "/" + part,
                                tr("this part has a DOCTYPE, which is not read"),
                                tr("Open the document, and save it again"));
                    }
                }
            }
        }
    }

    public TextLines lines(String part, Consumer<String> warnings) {
        return new TextLines(file + "/" + part, stream(part), warnings);
    }

    public byte[] bytes(String part) {
        try (InputStream in = stream(part)) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw damaged(file);
        }
    }

    /**
     * Writes a copy with some parts replaced. OpenDocument requires the part "mimetype" to come first, uncompressed.
     */
    public void copyTo(Path copy, Map<String, byte[]> changed) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            for (String part : zip.stream()
                    .map(ZipEntry::getName)
                    .distinct()
                    .sorted(Comparator.comparing(name -> !name.equals("mimetype")))
                    .toList()) {
                ZipEntry entry = new ZipEntry(part);
                if (part.equals("mimetype")) {
                    entry.setMethod(ZipEntry.STORED);
                    entry.setSize(zip.getEntry(part).getSize());
                    entry.setCrc(zip.getEntry(part).getCrc());
                }
                out.putNextEntry(entry);
                out.write(changed.containsKey(part) ? changed.get(part) : bytes(part));
            }
        }
    }

    /** Opens a file, and inflates it if it is gzipped. */
    public static InputStream unpacked(Path file) throws IOException {
        return isGzip(file) ? gunzipped(file, Files.newInputStream(file)) : Files.newInputStream(file);
    }

    private InputStream stream(String part) {
        try {
            return zip.getInputStream(Optional.ofNullable(zip.getEntry(part)).orElseThrow(() -> damaged(file)));
        } catch (IOException failure) {
            throw damaged(file);
        }
    }

    /** Opens the only file in an archive. Closing the stream closes the archive. */
    static InputStream onlyFileOf(Path file) {
        Archive archive = open(file);
        if (archive.files().size() != 1 || !archive.kind().isEmpty()) {
            try (archive) {
                throw archive.kind().isEmpty()
                        ? new InputException(
                                file,
                                tr(
                                        "the zip file holds {0} files, and one is needed here",
                                        archive.files().size()),
                                tr("Unpack it first"))
                        : new InputException(
                                file,
                                tr("this is a file of the kind {0}, and not a text file", archive.kind()),
                                tr("Save it as plain text in UTF-8"));
            }
        }
        return new FilterInputStream(archive.stream(archive.files().get(0))) {
            @Override
            public void close() {
                archive.close();
            }
        };
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    private static final class LimitedStream extends InputStream {
        private final Object name;
        private final InputStream in;
        private long left;

        LimitedStream(Object name, InputStream in, long most) {
            this.name = name;
            this.in = in;
            left = most;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            left -= Math.max(0, count);
            if (left < 0) {
                throw new InputException(
                        name, tr("the file unpacks to over 100 MB"), tr("Give a smaller file, or its text unpacked"));
            }
            return count;
        }

        @Override
        public int available() throws IOException {
            return in.available();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
