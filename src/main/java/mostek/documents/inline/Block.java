package mostek.documents.inline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A stretch of a file that holds running text: a paragraph, a cell, the value of an attribute, or a message. */
public final class Block {
    /** Where its text stands in the document. Pairing takes the body, and then the notes. */
    public enum Place {
        BODY,
        NOTE,
        ASIDE
    }

    private final Place place;
    private final List<Inline> present;
    private final Function<List<Inline>, String> writer;
    private List<Inline> source;
    private int count;
    private boolean isKept;
    private boolean isGiven;
    private Optional<List<Inline>> translated = Optional.empty();

    /** {@code present} is what stands in the file, and {@code writer} puts such content into the file's format. */
    public Block(Place place, List<Inline> present, Function<List<Inline>, String> writer) {
        this.place = place;
        this.present = present;
        this.writer = writer;
        source = present;
    }

    /** In a bilingual file, the text to translate stands elsewhere. {@code count} is as in {@link Passage}. */
    public Block translating(List<Inline> source, int count) {
        this.source = source;
        this.count = count;
        translated = Optional.of(source);
        return this;
    }

    /** What it holds is the translation of the source already. */
    public Block givenFor(List<Inline> source) {
        this.source = source;
        isGiven = true;
        return this;
    }

    /** Its text is not to be translated, if {@code stays}. */
    public Block keptIf(boolean stays) {
        isKept = stays;
        return this;
    }

    public Place place() {
        return place;
    }

    public List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        if (isGiven) {
            passages.add(new Passage(new TaggedText(source, false).tagged(), Optional.of(Inline.plain(present)), 0));
        } else if (!isKept) {
            PassageSplitter.rewritten(source, count, (passage, own) -> {
                passages.add(new Passage(new TaggedText(passage, own > 0).tagged(), Optional.empty(), own));
                return passage;
            });
        }
        return passages;
    }

    /** The text of each passage with no tags, for pairing. A passage inside another is part of that one. */
    public List<String> paragraphs() {
        List<String> texts = new ArrayList<>();
        PassageSplitter.rewritten(isKept ? List.of() : source, count, (passage, own) -> {
            texts.add(InlineFormulas.withoutNoteMarks(passage));
            return List.of();
        });
        return texts;
    }

    /** A passage that would be empty gets a no-break space, since a paragraph or a cell with no text may vanish. */
    public void translate(Function<Passage, String> translations) {
        if (!isGiven && !passages().isEmpty()) {
            translated = Optional.of(PassageSplitter.rewritten(source, count, (passage, own) -> {
                TaggedText text = new TaggedText(passage, own > 0);
                String translation = translations.apply(new Passage(text.tagged(), Optional.empty(), own));
                List<Inline> restored = text.restored(translation);
                return Inline.plain(restored).isBlank() ? text.restored("\u00A0") : restored;
            }));
        }
    }

    /** What the output holds in its place. */
    public List<Inline> content() {
        return translated.orElse(present);
    }

    List<Inline> present() {
        return present;
    }

    List<Inline> source() {
        return source;
    }

    /** Empty if it stays as it is. */
    Optional<String> written() {
        return translated.map(writer);
    }
}
