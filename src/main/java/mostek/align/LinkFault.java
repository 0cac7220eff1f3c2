package mostek.align;

import mostek.corpus.Link;

/**
 * A link that may be wrong, or may be missing.
 *
 * @param chance the probability that the link is indeed wrong or missing
 * @param joinsContent both words are content words, so the fault affects more than a preposition
 */
public record LinkFault(Link link, boolean missing, double chance, boolean joinsContent) {}
