package mostek.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.perf.PerformanceTracker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.ui.WindowTestBase;
import mostek.ui.common.Widgets;
import org.junit.jupiter.api.Test;

/** Times a link change in the longest PUD pair, from the click to the saved edit and the finished picture. */
class LinkChangeBenchmark extends WindowTestBase {

    @Test
    void linkChangesInTheLongestPair() throws InterruptedException {
        List<AlignedPair> pairs = new ArrayList<>();
        Fixtures.pud().read(warning -> {}, pairs::add);
        pairs.sort(Comparator.comparingInt(
                each -> -each.pair().source().size() - each.pair().target().size()));
        open(pairs.toArray(AlignedPair[]::new));
        Pair longest = pairs.get(0).pair();
        Timings laidOut = new Timings();
        Timings painted = new Timings();
        PerformanceTracker frames = PerformanceTracker.getSceneTracker(window.getScene());
        Random random = new Random(1);

        for (int change = 0; change < 100; change++) {
            Link link = pairs.get(0)
                    .alignment()
                    .links()
                    .get(random.nextInt(pairs.get(0).alignment().links().size()));
            Node source = lookup("#source-" + link.source()).query();
            Node target = lookup("#target-" + link.target()).query();
            List<String> before = cards();
            interact(() -> click(source));
            sleep(150);
            CountDownLatch shown = new CountDownLatch(1);
            Platform.runLater(() -> {
                long start = System.nanoTime();
                click(target);
                Widgets.afterLayout(target, () -> {
                    laidOut.addSince(start);
                    frames.setOnRenderedFrameTask(() -> {
                        frames.setOnRenderedFrameTask(null);
                        painted.addSince(start);
                        shown.countDown();
                    });
                });
            });
            assertThat(shown.await(10, TimeUnit.SECONDS)).isTrue();
            assertThat(cards()).isNotEqualTo(before);
        }
        String name = "link change, " + longest.source().size() + " by "
                + longest.target().size() + " words, ";
        laidOut.print(name + "saved and laid out");
        painted.print(name + "painted");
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
