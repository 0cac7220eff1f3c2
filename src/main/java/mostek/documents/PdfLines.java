package mostek.documents;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import mostek.formats.Archive;
import mostek.formats.ForeignFiles;
import mostek.formats.InputException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** The text layer of a PDF as lines with their places, in the order of the file, which keeps columns apart. */
final class PdfLines extends PDFTextStripper {
    private static final int MOST_PAGES = 2000;
    private static final int MOST_BYTES = 100 << 20;
    private static final int FEWEST_LETTERS_A_PAGE = 10;
    /** In sizes of the type. Justified text has narrower gaps than the cells of a table. */
    private static final double GAP_BETWEEN_CELLS = 1.6;

    private final Path file;
    private final DoubleConsumer onProgress;
    private final List<Line> lines = new ArrayList<>();
    private final List<TextPosition> letters = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private long characters;

    /**
     * Distances are in points, from the top left.
     *
     * @param height the share of the page above it
     * @param fonts the names of those that it has
     */
    record Line(
            String text,
            int page,
            float left,
            float right,
            float base,
            float height,
            float size,
            float firstWord,
            Set<String> fonts) {}

    private PdfLines(Path file, DoubleConsumer onProgress) {
        this.file = file;
        this.onProgress = onProgress;
    }

    static List<Line> read(Path file, DoubleConsumer onProgress) {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            if (pdf.getNumberOfPages() > MOST_PAGES) {
                throw new InputException(
                        file, tr("the document has over {0} pages", MOST_PAGES), tr("Split it into chapters"));
            }
            requireSmall(file, pdf);
            PdfLines reader = new PdfLines(file, onProgress);
            reader.writeText(pdf, Writer.nullWriter());
            if (reader.lines.stream()
                            .flatMapToInt(line -> line.text.chars())
                            .filter(Character::isLetter)
                            .count()
                    < FEWEST_LETTERS_A_PAGE * Math.max(1L, pdf.getNumberOfPages())) {
                throw new InputException(
                        file,
                        tr("this PDF is scanned: it has pictures of pages, and no text"),
                        tr("Run it through OCR first, or give the document that it was made from"));
            }
            return reader.lines;
        } catch (InvalidPasswordException locked) {
            throw ForeignFiles.withPassword(file);
        } catch (InputException | CancellationException known) {
            throw known;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError damaged) {
            throw Archive.damaged(file);
        }
    }

    /** PDFBox would unpack a stream whole, whatever its size. Pictures are never unpacked. */
    private static void requireSmall(Path file, PDDocument pdf) throws IOException {
        long left = MOST_BYTES;
        for (COSObjectKey key : List.copyOf(pdf.getDocument().getXrefTable().keySet())) {
            if (pdf.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream
                    && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
                try (InputStream in = new InflaterInputStream(stream.createRawInputStream())) {
                    for (long skipped = 1; skipped > 0 && left >= 0; left -= skipped) {
                        skipped = in.skip(1 << 20);
                    }
                } catch (ZipException | EOFException packedOtherwise) {
                    left -= stream.getLength();
                }
                if (left < 0) {
                    throw new InputException(file, tr("the file unpacks to over 100 MB"), tr("Split it into chapters"));
                }
            }
        }
    }

    @Override
    protected void processTextPosition(TextPosition letter) {
        DocumentReader.requireShort(file, ++characters);
        if (letter.getDir() == getCurrentPage().getRotation()) {
            super.processTextPosition(letter);
        }
    }

    @Override
    protected void writeString(String run, List<TextPosition> positions) {
        for (TextPosition letter : positions) {
            if (letter.getUnicode().isBlank()) {
                writeWordSeparator();
                continue;
            }
            if (!letters.isEmpty()
                    && letter.getXDirAdj() - rightOf(letters.get(letters.size() - 1))
                            > GAP_BETWEEN_CELLS * sizeOf(letter)
                    && !(text.length() < 10 && Wrapping.opensItem(text + " "))) {
                writeLineSeparator();
            }
            letters.add(letter);
            // Only ligatures are taken apart, so that "m²" and "…" stay.
            text.append(
                    letter.getUnicode().matches("[\uFB00-\uFB06]")
                            ? Normalizer.normalize(letter.getUnicode(), Normalizer.Form.NFKC)
                            : letter.getUnicode());
        }
    }

    private static float rightOf(TextPosition letter) {
        return letter.getXDirAdj() + letter.getWidthDirAdj();
    }

    private static float sizeOf(TextPosition letter) {
        return Math.max(1, letter.getYScale());
    }

    @Override
    protected void writeWordSeparator() {
        text.append(text.isEmpty() || text.charAt(text.length() - 1) == ' ' ? "" : " ");
    }

    @Override
    protected void writeLineSeparator() {
        if (!letters.isEmpty()) {
            TextPosition first = letters.get(0);
            TextPosition middle = letters.get(letters.size() / 2);
            String words = text.toString().strip();
            int firstWord = Math.max(1, Math.min(letters.size(), (words + " ").indexOf(' ')));
            lines.add(new Line(
                    words,
                    getCurrentPageNo(),
                    first.getXDirAdj(),
                    rightOf(letters.get(letters.size() - 1)),
                    middle.getYDirAdj(),
                    middle.getYDirAdj()
                            / (middle.getRotation() % 180 == 0 ? middle.getPageHeight() : middle.getPageWidth()),
                    sizeOf(middle),
                    rightOf(letters.get(firstWord - 1)) - first.getXDirAdj(),
                    letters.stream()
                            .map(TextPosition::getFont)
                            .distinct()
                            .map(font -> String.valueOf(font.getName()))
                            .collect(toSet())));
        }
        letters.clear();
        text.setLength(0);
    }

    @Override
    protected void endPage(PDPage page) {
        writeLineSeparator();
        onProgress.accept(getCurrentPageNo() / (double) document.getNumberOfPages());
    }
}
