package mostek.documents.layout;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import mostek.formats.Archive;
import mostek.formats.InputException;
import mostek.formats.UnsupportedFiles;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Extracts the text layer of a PDF as lines with their positions, in the order in which the file draws them. */
final class PdfTextLayer extends PDFTextStripper {
    private static final int MOST_PAGES = 2000;
    private static final int MOST_BYTES = 100 << 20;
    private static final int FEWEST_LETTERS_A_PAGE = 10;

    private final LongConsumer onLetters;
    private final DoubleConsumer onProgress;
    private final List<PdfLine> lines = new ArrayList<>();
    private final List<PdfLine> words = new ArrayList<>();
    private final List<TextPosition> letters = new ArrayList<>();
    private long characters;

    private PdfTextLayer(LongConsumer onLetters, DoubleConsumer onProgress) {
        this.onLetters = onLetters;
        this.onProgress = onProgress;
    }

    /** Reads all pages. {@code onLetters} is told the number of characters so far, and may throw to refuse the file. */
    static List<PdfLine> read(Path file, LongConsumer onLetters, DoubleConsumer onProgress) {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            if (pdf.getNumberOfPages() > MOST_PAGES) {
                throw new InputException(
                        file, tr("the document has over {0} pages", MOST_PAGES), tr("Split it into chapters"));
            }
            requireSmall(file, pdf);
            PdfTextLayer reader = new PdfTextLayer(onLetters, onProgress);
            reader.writeText(pdf, Writer.nullWriter());
            if (reader.lines.stream()
                            .flatMapToInt(line -> line.text().chars())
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
            throw UnsupportedFiles.withPassword(file);
        } catch (NoClassDefFoundError noCryptography) {
            // PDFBox needs a further library for certificates, and could not open the file even then without its key.
            throw new InputException(
                    file, tr("the file is protected by a certificate"), tr("Save a copy with no protection"));
        } catch (InputException | CancellationException known) {
            throw known;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError damaged) {
            throw Archive.damaged(file);
        }
    }

    /**
     * Refuses a decompression bomb, since PDFBox inflates a stream whatever its size. Pictures are never inflated, and
     * do not count.
     */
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
        onLetters.accept(++characters);
        if (letter.getDir() == getCurrentPage().getRotation()) {
            super.processTextPosition(letter);
        }
    }

    @Override
    protected void writeString(String run, List<TextPosition> positions) {
        for (TextPosition letter : positions) {
            if (letter.getUnicode().isBlank()) {
                endWord(true);
            } else {
                if (!letters.isEmpty()
                        && Math.abs(letter.getXDirAdj() - rightOf(letters.get(letters.size() - 1))) > sizeOf(letter)) {
                    endWord(false);
                }
                letters.add(letter);
            }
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
        endWord(false);
    }

    @Override
    protected void writeLineSeparator() {
        endWord(false);
    }

    private void endWord(boolean bySpace) {
        if (letters.isEmpty()) {
            if (bySpace && !words.isEmpty()) {
                // In justified text the gap may come before its space.
                words.set(words.size() - 1, words.get(words.size() - 1).withSpace());
            }
            return;
        }
        float left = letters.get(0).getXDirAdj();
        float right = rightOf(letters.get(letters.size() - 1));
        TextPosition largest = Collections.max(letters, Comparator.comparingDouble(PdfTextLayer::sizeOf));
        words.add(new PdfLine(
                // Only ligatures are taken apart, so that "m²" and "…" stay.
                letters.stream()
                        .map(TextPosition::getUnicode)
                        .map(letter -> matches(letter, "[\uFB00-\uFB06]")
                                ? Normalizer.normalize(letter, Normalizer.Form.NFKC)
                                : letter)
                        .collect(joining()),
                getCurrentPageNo(),
                left,
                right,
                largest.getYDirAdj(),
                largest.getYDirAdj()
                        / (largest.getRotation() % 180 == 0 ? largest.getPageHeight() : largest.getPageWidth()),
                sizeOf(largest),
                right - left,
                letters.stream()
                        .map(TextPosition::getFont)
                        .distinct()
                        .map(font -> String.valueOf(font.getName()))
                        .collect(toSet()),
                bySpace));
        letters.clear();
    }

    @Override
    protected void endPage(PDPage page) {
        endWord(false);
        lines.addAll(PdfCells.linesOf(words));
        words.clear();
        onProgress.accept(getCurrentPageNo() / (double) document.getNumberOfPages());
    }
}
