package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import mostek.Fixtures;
import org.junit.jupiter.api.Test;

class WorkedExampleTest extends WindowTestBase {

    @Test
    void linksDrawnWithTheMouseGiveTheRulesThatTranslateAnUnseenSentence() {
        open(Fixtures.unlinked(Fixtures.CABLE), Fixtures.unlinked(Fixtures.BUTTON));
        assertThat(cards()).isEmpty();

        Fixtures.CABLE.alignment().links().forEach(link -> link(link.source(), link.target()));
        assertThat(cards())
                .containsExactly(
                        "rote becomes czerwony",
                        "[adjective] becomes [adjective]",
                        "das [adjective phrase] Stromkabel becomes [adjective phrase] kabel zasilający",
                        "ich ziehe [noun phrase] ab becomes odłączam [noun phrase]",
                        "[verb phrase] becomes [verb phrase]");
        assertThat(lookup(".outline").queryAllAs(Node.class))
                .map(outline -> outline.getStyleClass().toString())
                .hasSize(5)
                .filteredOn(styles -> !styles.contains("colour-none"))
                .hasSize(3)
                .doesNotHaveDuplicates();

        clickOn("ich drücke die grüne Taste");
        Fixtures.BUTTON
                .alignment()
                .links()
                .forEach(link -> clickOn("#target-" + link.target()).clickOn("#source-" + link.source()));
        assertThat(text("#pair-summary")).isEqualTo("Teaches 3 rules");
        clickOn("#done").sleep(600).clickOn("#done");
        assertThat(text("#pair-progress")).isEqualTo("2 of 2 done");

        clickOn("#rail-translate").clickOn("#plain").clickOn("#source-input").write(Fixtures.UNSEEN);
        awaitTranslation(Fixtures.UNSEEN_IN_POLISH);
        clickOn("#triangle").clickOn("#step-first");
        List<String> told = new ArrayList<>();
        for (int step = 1; step <= 8; step++) {
            clickOn("#step-forward");
            told.add(text("#narration"));
        }
        assertThat(told)
                .containsExactly(
                        "“grüne” becomes “zielony”, an adjective.",
                        "“zielony” can also stand as an adjective phrase.",
                        "“ich ziehe” begins 1 rule: it waits for a noun phrase.",
                        "“das [adjective phrase]” begins 1 rule: it waits for “Stromkabel”.",
                        "“das [adjective phrase] Stromkabel” matches a rule, which makes a noun phrase: “zielony kabel zasilający”.",
                        "“ich ziehe [noun phrase]” begins 1 rule: it waits for “ab”.",
                        "“ich ziehe [noun phrase] ab” matches a rule, which makes a verb phrase: “odłączam zielony kabel zasilający”.",
                        "A verb phrase covers the whole sentence, so its words are the translation.");
        assertThat(marks("#chart", ".figure-mark.phrase")).containsExactlyInAnyOrder("A", "AP", "NP", "VP");
        assertThat(marks("#chart", ".figure-mark.anchor")).hasSize(3);

        clickOn("#step-back").clickOn("#step-back").clickOn("#step-back");
        assertThat(text("#step-position")).isEqualTo("step 5 of 8");
        assertThat(marks("#graph", ".figure-mark.merged"))
                .containsExactlyInAnyOrder("das", "adjective phrase", "Stromkabel");
        assertThat(marks("#graph", ".figure-mark.earlier")).contains("adjective", "zielony", "anchor");
        assertThat(messages).isEmpty();
    }
}
