package mostek.documents.inline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The text of a file with the edits that its translation makes. All else is written as it was read, character for character.
 * Ranges are counted in characters, and their ends are exclusive. An edit may lie inside another, but may not cross it.
 */
public final class EditedText {
    /** The character that stands for each block in a {@link #skeleton}. */
    static final String BLOCK = "\0";

    private final String name;
    private final String text;
    private final List<Map.Entry<Integer, Block>> blocks = new ArrayList<>();

    /**
     * The edits by their start. Of those with one start, insertions come first, as they were added, and then the
     * longest replacement.
     */
    private final NavigableMap<Integer, List<Edit>> edits = new TreeMap<>();

    private record Edit(int end, NativeCode replacement) {}

    public EditedText(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public String name() {
        return name;
    }

    /** The original text, without the edits. */
    public String text() {
        return text;
    }

    /** The blocks, in the order of their starts. */
    public List<Block> blocks() {
        return blocks.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /**
     * A range of the file as an inline code. Its markup includes any edits inside the range, such as a translated
     * attribute.
     */
    public NativeCode code(int start, int end) {
        return new NativeCode(
                () -> edited(start, end, true, NativeCode::markup),
                () -> edited(start, end, true, NativeCode::signature));
    }

    public void add(int start, int end, Block block) {
        blocks.add(Map.entry(start, block));
        replace(
                start,
                end,
                new NativeCode(() -> block.written().orElseGet(code(start, end).markup()), () -> BLOCK));
    }

    /**
     * Replaces a range, such as a language code. The edit must be idempotent, because the read-back check applies the
     * same reader to the output.
     */
    public void replace(int start, int end, String replacement) {
        replace(start, end, NativeCode.of(replacement));
    }

    public void replace(int start, int end, NativeCode replacement) {
        List<Edit> here = edits.computeIfAbsent(start, any -> new ArrayList<>(1));
        here.add(new Edit(end, replacement));
        if (end > start || here.get(Math.max(0, here.size() - 2)).end > start) {
            here.sort(Comparator.comparingInt(edit -> edit.end == start ? Integer.MIN_VALUE : -edit.end));
        }
    }

    public void insert(int at, String more) {
        replace(at, at, more);
    }

    public String written() {
        return edited(0, text.length(), false, NativeCode::markup);
    }

    /** The edited text with a marker in place of each block. A document and its translation have the same skeleton. */
    String skeleton() {
        return edited(0, text.length(), false, NativeCode::signature);
    }

    /**
     * The text of a range with the edits applied. With {@code isInner}, two kinds of edit are skipped: one of exactly
     * this range, which is the caller and would recurse, and an insertion at either edge, which belongs to the
     * surrounding text.
     */
    private String edited(int start, int end, boolean isInner, Function<NativeCode, Supplier<String>> form) {
        StringBuilder out = new StringBuilder();
        int done = start;
        for (Map.Entry<Integer, List<Edit>> here = edits.ceilingEntry(start);
                here != null && here.getKey() <= end;
                here = edits.ceilingEntry(Math.max(done, here.getKey() + 1))) {
            int at = here.getKey();
            for (Edit edit : here.getValue()) {
                boolean isOuter = edit.end == at ? at == start || at == end : at == start && edit.end == end;
                if (at >= done && edit.end <= end && !(isInner && isOuter)) {
                    out.append(text, done, at)
                            .append(form.apply(edit.replacement).get());
                    done = edit.end;
                }
            }
        }
        return out.append(text, done, end).toString();
    }
}
