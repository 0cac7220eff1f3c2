package mostek.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import mostek.rules.Reviews;
import mostek.rules.SourcedRule;
import mostek.support.Background;

/** Extracts and prints rules on all cores, in the order of their pairs. Only a few batches are in memory at once. */
final class PairByPair implements AutoCloseable {
    private static final int PAIRS_PER_BATCH = 40;
    private static final int THREADS = Math.min(8, Runtime.getRuntime().availableProcessors());

    private final RulePrinter.Format format;
    private final Reviews reviews;
    private final OutputStream out;
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private final Deque<CompletableFuture<ByteArrayOutputStream>> underWay = new ArrayDeque<>();
    private List<Supplier<List<SourcedRule>>> batch = new ArrayList<>();

    PairByPair(RulePrinter.Format format, Reviews reviews, OutputStream out) {
        this.reviews = reviews;
        this.format = format;
        this.out = out;
    }

    void add(Supplier<List<SourcedRule>> rulesOfPair) {
        batch.add(rulesOfPair);
        if (batch.size() == PAIRS_PER_BATCH) {
            send(2 * THREADS);
        }
    }

    private void send(int mostUnderWay) {
        List<Supplier<List<SourcedRule>>> full = batch;
        batch = new ArrayList<>();
        underWay.add(CompletableFuture.supplyAsync(() -> printed(full), workers));
        while (underWay.size() > mostUnderWay) {
            try {
                Background.join(underWay.remove()).writeTo(out);
            } catch (IOException failure) {
                underWay.clear();
                throw new UncheckedIOException(failure);
            }
        }
    }

    private ByteArrayOutputStream printed(List<Supplier<List<SourcedRule>>> pairs) {
        ByteArrayOutputStream text = new ByteArrayOutputStream(1 << 18);
        try (RulePrinter printer = new RulePrinter(format, true, reviews, text)) {
            pairs.forEach(each -> printer.add(each.get()));
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return text;
    }

    /** Prints the remaining rules, even if a later pair could not be read. */
    @Override
    public void close() {
        try {
            send(0);
        } finally {
            workers.shutdown();
        }
    }
}
