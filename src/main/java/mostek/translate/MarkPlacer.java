package mostek.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import mostek.corpus.Tags;
import mostek.language.text.Capitals;
import mostek.language.text.Spacing;
import mostek.translate.line.InlineMark;
import mostek.translate.line.InputLine;
import mostek.translate.line.MarkMatcher;
import org.jspecify.annotations.Nullable;

/** Restores a line's markup. Each pair of marks goes round the translation of what it enclosed, and keeps its nesting. */
final class MarkPlacer {
    /**
     * The reward for enclosing one of a pair's own words. Any other word costs 1, so a pair tends to enclose too much,
     * not too little.
     */
    private static final int OWN_WORD = 2;

    private final InputLine line;
    private final List<Translation.Written> words;
    private final List<Integer> origins;
    private final IntUnaryOperator heads;
    private final Function<InlineMark, String> quotes;
    /**
     * The output words that are not written. The engine's quotation marks, for example, only show where the restored
     * ones belong.
     */
    private final BitSet hidden = new BitSet();

    private final List<Translation.Written> out = new ArrayList<>();
    /** The space before the next output, if the previous mark has determined it. */
    private Optional<String> space = Optional.empty();

    /**
     * A pair of marks with the spans inside it, or a single mark. It covers the source words from {@code start()} up to
     * {@code end()}, and the target words from {@code from} up to {@code to}.
     */
    private static final class MarkedSpan {
        final InlineMark first;
        final List<MarkedSpan> inner = new ArrayList<>();

        @Nullable
        InlineMark last;

        int from = -1;
        int to;

        MarkedSpan(InlineMark first) {
            this.first = first;
        }

        int start() {
            return first.gap();
        }

        int end() {
            return last == null ? start() : last.gap();
        }

        boolean holds(int origin) {
            return start() <= origin && origin < end();
        }
    }

    /**
     * {@code origins} maps output words to source positions, and {@code heads} source positions to their heads. Both
     * use -1 for none.
     */
    MarkPlacer(
            InputLine line,
            List<Translation.Written> words,
            List<Integer> origins,
            IntUnaryOperator heads,
            Function<InlineMark, String> quotes) {
        this.line = line;
        this.words = words;
        this.origins = origins;
        this.heads = heads;
        this.quotes = quotes;
    }

    List<Translation.Written> placed() {
        List<MarkedSpan> spans = spans();
        if (line.marks().stream().anyMatch(InlineMark::isQuote)) {
            IntStream.range(0, words.size())
                    .filter(at -> MarkMatcher.isDoubleQuote(words.get(at).text()) && !isLoneQuote(origins.get(at)))
                    .forEach(hidden::set);
        }
        place(spans, 0, line.size(), 0, words.size());
        write(spans, 0, words.size());
        return out;
    }

    private boolean isLoneQuote(int origin) {
        return origin >= 0
                && MarkMatcher.isDoubleQuote(line.words().form(origin))
                && line.marks().stream()
                        .noneMatch(mark -> mark.isQuote()
                                && mark.gap() - (mark.role() == InlineMark.Role.CLOSES ? 1 : 0) == origin);
    }

    /** The marks as a tree of spans. A segment of a long line may have only one mark of a pair, which then stands alone. */
    private List<MarkedSpan> spans() {
        List<MarkedSpan> row = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (InlineMark mark : line.marks()) {
            if (mark.role() == InlineMark.Role.CLOSES && !open.isEmpty()) {
                MarkedSpan pair = row.get(open.peek());
                List<MarkedSpan> inner = row.subList(open.pop() + 1, row.size());
                pair.inner.addAll(inner);
                pair.last = mark;
                inner.clear();
            } else {
                if (mark.role() == InlineMark.Role.OPENS) {
                    open.push(row.size());
                }
                row.add(new MarkedSpan(mark));
            }
        }
        return row;
    }

    private void place(List<MarkedSpan> spans, int start, int end, int from, int to) {
        BitSet taken = new BitSet();
        List<MarkedSpan> longestFirst = spans.stream()
                .filter(span -> span.start() < span.end())
                .sorted(Comparator.comparingInt(span -> span.start() - span.end()))
                .toList();
        for (MarkedSpan span : longestFirst) {
            if (span.end() - span.start() == end - start) {
                span.from = from;
                span.to = to;
                continue;
            }
            cover(span, span::holds, from, to, taken);
            if (span.from >= 0) {
                widen(
                        span,
                        span.start() == start ? from : span.from,
                        span.end() == end ? to : span.to,
                        Tags.isBlock(span.first.text()),
                        taken);
            }
        }
        // An article or a prefix has no translation of its own, so its marks go round the translation of its head.
        longestFirst.stream()
                .filter(span -> span.from < 0)
                .forEach(span -> cover(
                        span,
                        origin -> IntStream.range(span.start(), span.end())
                                .anyMatch(word -> heads.applyAsInt(word) == origin),
                        from,
                        to,
                        taken));
        int earliest = from;
        for (MarkedSpan span : spans) {
            if (span.from < 0) {
                span.from = span.start() == start
                        ? earliest
                        : span.start() == end ? to : cut(span.start(), earliest, to, spans);
                span.to = span.from;
                earliest = span.from;
                if (span.first.kind() == InlineMark.Kind.STOP) {
                    hideStop(span.start() - 1, span.from);
                }
            }
            place(span.inner, span.start(), span.end(), span.from, span.to);
        }
    }

    /** Gives the span the best run of free output words: a maximum-sum subarray, where its own words gain and others cost. */
    private void cover(MarkedSpan span, IntPredicate isOwn, int from, int to, BitSet taken) {
        int best = 0;
        int sum = 0;
        int first = from;
        for (int at = from; at < to; at++) {
            int origin = origins.get(at);
            int weight = origin < 0 ? 0 : !isOwn.test(origin) ? -1 : hidden.get(at) ? 1 : OWN_WORD;
            sum = taken.get(at) ? 0 : Math.max(0, sum + weight);
            first = sum == 0 ? at + 1 : first;
            if (sum > best && hidden.nextClearBit(first) <= at) {
                best = sum;
                span.from = first;
                span.to = at + 1;
            }
        }
        if (span.from >= 0) {
            taken.set(span.from, span.to);
        }
    }

    /**
     * Extends a span at the edge of its parent over the words that the engine added there. A block tag extends over all
     * words.
     */
    private void widen(MarkedSpan span, int from, int to, boolean isBlock, BitSet taken) {
        IntPredicate joins = at -> !taken.get(at)
                && (isBlock
                        || (origins.get(at) < 0
                                && Capitals.isWordLike(words.get(at).text())));
        while (span.from > from && joins.test(span.from - 1)) {
            span.from--;
        }
        while (span.to < to && joins.test(span.to)) {
            span.to++;
        }
        taken.set(span.from, span.to);
    }

    /** The output position for a single mark: outside any pair, and with the fewest words on the wrong side of it. */
    private int cut(int gap, int from, int to, List<MarkedSpan> others) {
        return IntStream.rangeClosed(from, to)
                .boxed()
                .filter(at -> others.stream().noneMatch(other -> other.from < at && at < other.to))
                .min(Comparator.<Integer>comparingLong(at -> IntStream.range(0, words.size())
                                .filter(word -> origins.get(word) >= 0 && (word < at) != (origins.get(word) < gap))
                                .count())
                        .thenComparing(at -> at < words.size()
                                && !Spacing.standsApart(words.get(at).text())))
                .orElse(to);
    }

    private void hideStop(int origin, int near) {
        IntStream.range(0, words.size())
                .boxed()
                .filter(at -> words.get(at).text().equals(".")
                        && !hidden.get(at)
                        && (origins.get(at) == origin || (origins.get(at) < 0 && Math.abs(at - near) <= 1)))
                .min(Comparator.comparingInt(at -> Math.abs(at + 1 - near)))
                .ifPresent(hidden::set);
    }

    private void write(List<MarkedSpan> spans, int from, int to) {
        int at = from;
        for (MarkedSpan span : spans.stream()
                .sorted(Comparator.<MarkedSpan>comparingInt(span -> span.from).thenComparingInt(span -> span.to))
                .toList()) {
            IntStream.range(at, span.from).forEach(this::writeWord);
            InlineMark last = span.last;
            if (last != null) {
                boolean decided = space.isPresent();
                add(textOf(span.first), span.from < span.to || decided ? spaceBefore(span.from) : "", span.from);
                space = Optional.of(span.first.spaceAfter());
                write(span.inner, span.from, span.to);
                add(textOf(last), last.spaceBefore(), span.to - 1);
                space = (span.from == span.to && decided)
                                || (last.spaceAfter().isEmpty()
                                        && (Tags.isBlock(last.text())
                                                || !last.spaceBefore().isEmpty()))
                        ? Optional.of("")
                        : Optional.empty();
            } else if (span.first.kind() != InlineMark.Kind.STOP) {
                writeAlone(span.first, span.from);
            }
            at = span.to;
        }
        IntStream.range(at, to).forEach(this::writeWord);
    }

    private void writeAlone(InlineMark mark, int at) {
        boolean partsWords = mark.spaceBefore().isEmpty()
                && mark.spaceAfter().isEmpty()
                && !Tags.isSeparator(mark.text())
                && !Tags.isBlock(mark.text());
        add(textOf(mark), mark.role() == InlineMark.Role.OPENS ? spaceBefore(at) : mark.spaceBefore(), at);
        space = partsWords && mark.role() != InlineMark.Role.OPENS ? Optional.empty() : Optional.of(mark.spaceAfter());
    }

    private String textOf(InlineMark mark) {
        return mark.kind() == InlineMark.Kind.QUOTE ? quotes.apply(mark) : mark.text();
    }

    private void writeWord(int at) {
        Translation.Written word = words.get(at);
        if (!hidden.get(at)) {
            String text = space.isPresent() ? word.text().replaceFirst("^\\h+", "") : word.text();
            out.add(Translation.Written.after(
                    out.isEmpty() ? "" : spaceBefore(at), text, word.unknown(), word.index()));
            space = Optional.empty();
        }
    }

    private String spaceBefore(int position) {
        int at = hidden.nextClearBit(position);
        int before = hidden.previousClearBit(Math.max(0, at - 1));
        return space.orElse(
                at >= words.size()
                        ? ""
                        : at > 0 && hidden.get(at - 1)
                                ? (before >= 0
                                                && Spacing.spacesBefore(List.of(
                                                        words.get(before).text(),
                                                        words.get(at).text()))[1]
                                                && IntStream.rangeClosed(before + 1, at)
                                                        .anyMatch(each ->
                                                                words.get(each).spaceBefore())
                                        ? " "
                                        : "")
                                : words.get(at).spaceBefore() ? " " : "");
    }

    private void add(String text, String before, int near) {
        int index = words.isEmpty()
                ? -1
                : words.get(Math.max(0, Math.min(near, words.size() - 1))).index();
        out.add(Translation.Written.after(out.isEmpty() ? "" : before, text, false, index));
    }
}
