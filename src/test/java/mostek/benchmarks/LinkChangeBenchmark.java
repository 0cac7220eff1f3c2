package mostek.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.perf.PerformanceTracker;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.ui.WindowTestBase;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times a link change among the PUD pairs, from the click to its new rules and the painted frame. */
class LinkChangeBenchmark extends WindowTestBase {
    private static final int CHANGES = Integer.getInteger("changes", 200);

    /** The rank is by length: the longest pair, and the median one. */
    @ParameterizedTest
    @CsvSource({"0,1000", "0,100000", "250,1000"})
    void linkChanges(int rank, int size) throws InterruptedException {
        List<AlignedPair> pairs = Fixtures.pudPairs();
        pairs.sort(Comparator.comparingInt(
                each -> -each.pair().source().size() - each.pair().target().size()));
        Collections.swap(pairs, 0, rank);
        open(Fixtures.repeated(home.resolve("project"), pairs, size));
        while (onWindow(() -> text("#status")).contains("counting")) {
            sleep(500);
        }
        Pair pair = pairs.get(0).pair();
        List<Link> links = pairs.get(0).alignment().links();
        List<Node> sources = words("#source-", pair.source());
        List<Node> targets = words("#target-", pair.target());
        ZoomPane pane = lookup("#pair-drawing").query();
        Parent cards = lookup(".cards").queryParent();
        Timings ruled = new Timings();
        Timings laidOut = new Timings();
        Timings painted = new Timings();
        Random random = new Random(1);

        for (int change = 0; change < CHANGES; change++) {
            Link link = links.get(random.nextInt(links.size()));
            List<Node> before = onWindow(() -> {
                pane.reveal(sources.get(link.source()).getBoundsInParent());
                click(sources.get(link.source()));
                return List.copyOf(cards.getChildrenUnmodifiable());
            });
            sleep(250);
            timeClick(targets.get(link.target()), ruled, laidOut, painted);
            assertThat(onWindow(() -> List.copyOf(cards.getChildrenUnmodifiable())))
                    .isNotEqualTo(before);
        }
        String name = "link change among " + size + " pairs, " + pair.source().size() + " by "
                + pair.target().size() + " words, ";
        ruled.print(name + "with new rules");
        laidOut.print(name + "laid out");
        painted.print(name + "painted");
    }

    private List<Node> words(String prefix, Sentence sentence) {
        return IntStream.range(0, sentence.size())
                .mapToObj(i -> lookup(prefix + i).<Node>query())
                .toList();
    }

    private void timeClick(Node word, Timings ruled, Timings laidOut, Timings painted) throws InterruptedException {
        PerformanceTracker frames = PerformanceTracker.getSceneTracker(window.getScene());
        CountDownLatch shown = new CountDownLatch(1);
        Platform.runLater(() -> {
            long start = System.nanoTime();
            click(word);
            ruled.addSince(start);
            Widgets.afterLayout(word, () -> {
                laidOut.addSince(start);
                frames.setOnRenderedFrameTask(() -> {
                    frames.setOnRenderedFrameTask(null);
                    painted.addSince(start);
                    shown.countDown();
                });
            });
        });
        assertThat(shown.await(10, TimeUnit.SECONDS)).isTrue();
    }

    /** The robot would add its own waiting, so the events go straight to the word. */
    private static void click(Node word) {
        Bounds box = word.localToScene(word.getLayoutBounds());
        for (EventType<MouseEvent> type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
            word.fireEvent(new MouseEvent(
                    type,
                    box.getCenterX(),
                    box.getCenterY(),
                    0,
                    0,
                    MouseButton.PRIMARY,
                    1,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null));
        }
    }
}
