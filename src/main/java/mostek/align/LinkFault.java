package mostek.align;

import mostek.corpus.Link;

/**
 * A link that may be wrong, or may be missing.
 *
 * @param chance that it is so
 * @param joinsContent both its words carry meaning, so it teaches a word and not only a preposition
 */
public record LinkFault(Link link, boolean missing, double chance, boolean joinsContent) {}
