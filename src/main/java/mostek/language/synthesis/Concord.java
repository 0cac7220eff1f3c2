package mostek.language.synthesis;

import java.util.List;

/** Checks agreement and government where two rows of target words are joined, and mends them by inflection. */
public interface Concord {
    /**
     * The ways to join the words before {@code seam} to those from there up to {@code end}. The first leaves them as they are.
     *
     * @param origins for each word, the position of the source word that it translates, or -1
     */
    List<Joint> join(Joint given, int[] origins, int seam, int end);
}
