package mostek.formats;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** A fault in something that the user supplied. The message says where it is, what it is, and what to do. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private int line;

    public InputException(Object file, String cause, String remedy) {
        super(file + ": " + cause + ". " + remedy + ".");
    }

    public InputException(Object file, int line, String cause, String remedy) {
        this(tr("{0}, line {1}", file, String.valueOf(line)), cause, remedy);
        this.line = line;
    }

    /** The line number, from 1; or 0 for a fault of the whole file. */
    public int line() {
        return line;
    }

    public static InputException unreadable(Object file, IOException failure) {
        if (failure instanceof ZipException || failure instanceof EOFException) {
            return Archive.damaged(file);
        }
        return failure instanceof NoSuchFileException
                ? new InputException(file, tr("there is no such file"), tr("Check the name and the folder"))
                : new InputException(
                        file, tr("cannot be read: {0}", reason(failure)), tr("Check the file and its permissions"));
    }

    public static InputException unwritable(Object file, IOException failure) {
        return new InputException(
                file,
                tr("cannot be written: {0}", reason(failure)),
                tr("Check that the folder can be written to and that the disk has room"));
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return tr("permission denied");
        }
        if (failure instanceof NoSuchFileException) {
            return tr("the folder does not exist");
        }
        if (failure instanceof FileAlreadyExistsException) {
            return tr("a file is in the way of a folder");
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? tr("the system gives no reason") : reason;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
