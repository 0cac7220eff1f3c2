package mostek.documents.inline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A range of a file that holds running text: a paragraph, a cell, the value of an attribute, or a message. */
public final class Block {
    /**
     * Where a block stands: in the body, in a footnote or text frame, or aside, as a tooltip or a page header does.
     * Sentence pairing takes the body and then the notes.
     */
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
    private boolean isAlreadyTranslated;
    private Optional<List<Inline>> translated = Optional.empty();

    /**
     * A block whose content in the file is {@code present}. The {@code writer} turns inline content into the file's
     * markup.
     */
    public Block(Place place, List<Inline> present, Function<List<Inline>, String> writer) {
        this.place = place;
        this.present = present;
        this.writer = writer;
        source = present;
    }

    /**
     * Sets a source text other than the block's content, as the msgid is for an empty msgstr. The block is then always
     * rewritten. {@code count} is as in {@link Passage}.
     */
    public Block translating(List<Inline> source, int count) {
        this.source = source;
        this.count = count;
        translated = Optional.of(source);
        return this;
    }

    /** Marks the block's content as an existing translation of {@code source}, which is kept. */
    public Block asTranslationOf(List<Inline> source) {
        this.source = source;
        isAlreadyTranslated = true;
        return this;
    }

    /** Excludes the block from translation if {@code stays} is true. */
    public Block untranslatedIf(boolean stays) {
        isKept = stays;
        return this;
    }

    public Place place() {
        return place;
    }

    public List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        if (isAlreadyTranslated) {
            passages.add(new Passage(new TaggedText(source, false).tagged(), Optional.of(Inline.plain(present)), 0));
        } else if (!isKept) {
            PassageSplitter.rewritten(source, count, (passage, own) -> {
                passages.add(new Passage(new TaggedText(passage, own > 0).tagged(), Optional.empty(), own));
                return passage;
            });
        }
        return passages;
    }

    /**
     * The text of each passage without tags, for sentence pairing. A passage nested in another counts as part of the
     * outer one.
     */
    public List<String> paragraphs() {
        List<String> texts = new ArrayList<>();
        PassageSplitter.rewritten(isKept ? List.of() : source, count, (passage, own) -> {
            texts.add(InlineFormulas.withoutNoteMarks(passage));
            return List.of();
        });
        return texts;
    }

    /**
     * Translates each passage. An empty translation becomes a no-break space, since a paragraph or a cell with no text
     * may vanish.
     */
    public void translate(Function<Passage, String> translations) {
        if (!isAlreadyTranslated && !passages().isEmpty()) {
            translated = Optional.of(PassageSplitter.rewritten(source, count, (passage, own) -> {
                TaggedText text = new TaggedText(passage, own > 0);
                String translation = translations.apply(new Passage(text.tagged(), Optional.empty(), own));
                List<Inline> restored = text.restored(translation);
                return Inline.plain(restored).isBlank() ? text.restored("\u00A0") : restored;
            }));
        }
    }

    /** The content that the output will have: the translation, or else what the file has now. */
    public List<Inline> content() {
        return translated.orElse(present);
    }

    List<Inline> present() {
        return present;
    }

    List<Inline> source() {
        return source;
    }

    /** The markup of the new content; empty if the block is unchanged. */
    Optional<String> written() {
        return translated.map(writer);
    }
}
