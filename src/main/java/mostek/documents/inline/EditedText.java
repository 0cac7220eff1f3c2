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
    /** It takes the place of each block in a skeleton. */
    static final String BLOCK = "\0";

    private final String name;
    private final String text;
    private final List<Map.Entry<Integer, Block>> blocks = new ArrayList<>();

    /** By their starts. At one start, insertions come first and in their order, and then the longest. */
    private final NavigableMap<Integer, List<Edit>> edits = new TreeMap<>();

    private record Edit(int end, NativeCode replacement) {}

    public EditedText(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public String name() {
        return name;
    }

    /** As it was read. */
    public String text() {
        return text;
    }

    /** In the order of their starts. */
    public List<Block> blocks() {
        return blocks.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** A range as a code, with the edits inside it. */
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

    /** A change that is made on purpose. The output must need no such change again, or the same one. */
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

    /** All that is outside the blocks. A text and its translation have the same skeleton. */
    String skeleton() {
        return edited(0, text.length(), false, NativeCode::signature);
    }

    /** An edit of the very same range is the one that asks, and an insertion at its edge belongs to the text round it. */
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
