package mostek.project.contents;

import java.util.concurrent.ThreadLocalRandom;

/** Gives each change in one open project its revision, and knows who makes it. */
public final class RevisionClock {
    /** The name of whoever has given none. */
    public static final String UNNAMED = "main";

    private volatile String person = UNNAMED;
    private String name = fresh();
    private Revision last = Revision.NONE;

    private static String fresh() {
        return Long.toUnsignedString(ThreadLocalRandom.current().nextLong() >>> 20, Character.MAX_RADIX);
    }

    /** The name that notes are signed with. */
    String person() {
        return person;
    }

    public void signAs(String person) {
        this.person = person;
    }

    /** For a change to a pair of which this much has been seen. */
    public synchronized Revision next(Revision seen) {
        Revision next = Revision.of(name, Math.max(1, seen.latest()) + 1);
        // The pairs of one import share theirs, which saves memory.
        last = next.equals(last) ? last : next;
        return last;
    }

    /** After a merge, a change to a colleague's value must not pass for the successor of one's own rival value. */
    public synchronized void startAfresh() {
        name = fresh();
    }
}
