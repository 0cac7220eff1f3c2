package mostek.documents.inline;

import java.util.Optional;

/**
 * A paragraph, a cell or a message that is to be translated.
 *
 * @param text with the tags of {@link TaggedText}
 * @param given the translation that the file has already, which stays
 * @param count for a form of a plural message, a number that takes that form; else 0
 */
public record Passage(String text, Optional<String> given, int count) {}
