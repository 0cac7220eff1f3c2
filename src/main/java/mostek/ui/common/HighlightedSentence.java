package mostek.ui.common;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mostek.corpus.Sentence;

/** A whole sentence, wrapped, with some of its words highlighted. */
public final class HighlightedSentence {
    private static final Pattern PART = Pattern.compile("[\\p{L}\\d-]+|[^\\p{L}\\d-]+");

    private HighlightedSentence() {}

    public static TextFlow of(String text, Set<String> highlightedWords) {
        return flowOf(
                PART.matcher(text).results().map(part -> piece(part.group(), highlightedWords.contains(part.group()))),
                text);
    }

    public static TextFlow of(Sentence sentence, Set<Integer> highlightedPositions) {
        return flowOf(
                IntStream.range(0, sentence.size())
                        .mapToObj(at -> piece(
                                sentence.form(at) + sentence.tokens().get(at).space(),
                                highlightedPositions.contains(at))),
                sentence.text());
    }

    private static Text piece(String text, boolean highlighted) {
        return Widgets.styled(new Text(text), "piece", highlighted ? "lit" : "unlit");
    }

    private static TextFlow flowOf(Stream<Text> pieces, String text) {
        TextFlow flow = new TextFlow(pieces.toArray(Node[]::new));
        flow.setAccessibleText(text);
        return flow;
    }
}
