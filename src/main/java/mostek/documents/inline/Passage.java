package mostek.documents.inline;

import java.util.Optional;

/**
 * A paragraph, a cell or a message that is to be translated.
 *
 * @param text the source text, with the tags of {@link TaggedText}
 * @param given the translation that the file already has, which is kept
 * @param count for a plural form of a message, a sample number that selects that form, such as 22; otherwise 0
 */
public record Passage(String text, Optional<String> given, int count) {}
