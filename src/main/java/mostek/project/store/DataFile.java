package mostek.project.store;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a file in a project's folder is, as its name tells.
 *
 * @param name its path in the project, with slashes
 * @param original for a sync client's conflicted copy, the file that it is a copy of; for any other file, its own name
 */
record DataFile(String name, String original, Kind kind) {
    static final String OLD_ROWS = "document.json";

    /**
     * The suffix of a conflicted copy. Dropbox and Nextcloud add brackets, OneDrive a dash and the computer's name,
     * Syncthing ".sync-conflict-", and iCloud a number.
     */
    private static final String COPY = "(?:[ (\\[][^/]*|-[\\p{Lu}\\d][^/]*|[._-][^/]*onflict[^/]*)?";

    private static final Pattern COPY_OF_FOLDER =
            Pattern.compile("(?: \\([^/]*onfli[ck]t[^/]*\\)|\\.sync-conflict-[^/]*)(?=/)");
    private static final Pattern BLOCK =
            Pattern.compile("((pairs|suggestions|verdicts|shares|links/(?:[^/%]|%\\p{XDigit}{2})+)/\\d{1,9})(?:" + COPY
                    + "|-[^/]+)\\.jsonl");
    private static final Pattern NOTES =
            Pattern.compile("(reviews|pins|imports|corrections/[0-9a-z]+)" + COPY + "\\.jsonl");
    private static final Pattern ROWS = Pattern.compile("document" + COPY + "\\.json");
    private static final Pattern IMPORT = Pattern.compile(
            "dictionaries/(?:[^./][^/]*\\.tsv|without-built-in)|synonyms/[^./][^/]*\\.txt|(?:texts|treebanks/[^/]+)/[^./][^/]*\\.conllu");
    private static final Pattern OTHER = Pattern.compile("weights\\.txt|unseen\\.tsv|project\\.json|.*\\.origin"
            + "|.*/(?:\\.DS_Store|\\._[^/]*|Thumbs\\.db|desktop\\.ini|\\.directory|\\.gitkeep)");
    private static final Pattern AT_THE_TOP = Pattern.compile(
            "(?:pairs|links|suggestions|verdicts|shares|corrections|dictionaries|synonyms|texts|treebanks)(?:.*onfli[ck]t.*)?"
                    + "|\\.?(?:reviews|pins|imports)\\b.*\\.jsonl.*|(?:project|document)" + COPY + "\\.json"
                    + "|weights" + COPY + "\\.txt|unseen" + COPY + "\\.tsv");

    enum Kind {
        PAIRS,
        /** Links, suggestions, verdicts or shares. */
        WORK,
        ITEMS,
        /** The file in which format 2 kept the typed rows of all documents. */
        OLD_ROWS,
        IMPORT,
        /** A file with nothing to merge, such as the weights, or one that a file manager leaves, such as ".DS_Store". */
        OTHER,
        UNKNOWN
    }

    /** Whether a file or folder at the top of a project holds its data. People may keep their own files beside those. */
    static boolean isData(String top) {
        return AT_THE_TOP.matcher(top).matches();
    }

    static DataFile of(String name) {
        String path = name.contains("onfli") ? COPY_OF_FOLDER.matcher(name).replaceAll("") : name;
        Matcher block = BLOCK.matcher(path);
        if (block.matches()) {
            return new DataFile(
                    name, block.group(1) + ".jsonl", block.group(2).equals(Shards.PAIRS) ? Kind.PAIRS : Kind.WORK);
        }
        Matcher items = NOTES.matcher(path);
        if (items.matches()) {
            return new DataFile(name, items.group(1) + ".jsonl", Kind.ITEMS);
        }
        if (ROWS.matcher(name).matches()) {
            return new DataFile(name, OLD_ROWS, Kind.OLD_ROWS);
        }
        return new DataFile(
                name,
                name,
                IMPORT.matcher(name).matches()
                        ? Kind.IMPORT
                        : OTHER.matcher(name).matches() ? Kind.OTHER : Kind.UNKNOWN);
    }

    boolean isConflictedCopy() {
        return !name.equals(original);
    }

    boolean isOfBlock() {
        return kind == Kind.PAIRS || kind == Kind.WORK;
    }

    /** Whether edits rewrite the file from memory, which would lose any change that was made to it from outside. */
    boolean holdsEdits() {
        return isOfBlock() || kind == Kind.ITEMS || kind == Kind.OLD_ROWS;
    }

    /** The name for a conflicted copy of this file, in the style of the sync clients. */
    String copyNamed(String mark) {
        int dot = original.lastIndexOf('.');
        return original.substring(0, dot) + " (conflicted copy " + mark + ")" + original.substring(dot);
    }
}
