package mostek.align.sentences;

/** A sentence of a document. A heading, a list item or a cell is a paragraph too. */
public record Unit(String text, boolean opensParagraph) {}
