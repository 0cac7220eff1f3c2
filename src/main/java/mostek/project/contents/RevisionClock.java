package mostek.project.contents;

import java.util.concurrent.ThreadLocalRandom;

/** Issues the revisions for the changes in one open project, and knows the person who makes them. */
public final class RevisionClock {
    /** The annotator name of a person who has not given one. */
    public static final String UNNAMED = "main";

    private volatile String person = UNNAMED;
    private String writerId = newWriterId();
    private Revision last = Revision.NONE;

    private static String newWriterId() {
        return Long.toUnsignedString(ThreadLocalRandom.current().nextLong() >>> 20, Character.MAX_RADIX);
    }

    /** The name that project items are signed with. */
    String person() {
        return person;
    }

    public void signAs(String person) {
        this.person = person;
    }

    /** Returns this writer's next change, with a count above all those in {@code seen}. */
    public synchronized Revision next(Revision seen) {
        Revision next = Revision.of(writerId, Math.max(1, seen.latest()) + 1);
        // The pairs of one import share one revision object, which saves memory.
        last = next.equals(last) ? last : next;
        return last;
    }

    /**
     * Takes a new writer id. Otherwise, after a merge, a change to a colleague's value would also supersede one's own
     * concurrent value.
     */
    public synchronized void startNewWriter() {
        writerId = newWriterId();
    }
}
