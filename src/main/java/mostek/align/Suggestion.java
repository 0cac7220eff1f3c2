package mostek.align;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import mostek.corpus.Alignment;
import mostek.corpus.Link;

/**
 * A proposed link.
 *
 * @param confidence from 0 to 1
 * @param reasons at least one, the weightiest first
 */
public record Suggestion(Link link, double confidence, List<Reason> reasons) {
    /** A source of evidence, and how often it was seen where that is counted. */
    public record Reason(Kind kind, int count) {
        public String describe() {
            return switch (kind) {
                case PEOPLE -> tr("people linked these words {0} {0|time|times}", count);
                case NEAR_PAIR -> tr("as in the finished pair {0}, which is nearly the same", String.valueOf(count));
                case HABIT -> tr("people linked this word like its head {0} {0|time|times}", count);
                case DICTIONARY -> tr("a known translation");
                case SPELLING -> tr("spelled alike");
                case TOGETHER -> tr("together in {0} other {0|pair|pairs}", count);
                case TREES -> tr("their neighbours in both trees are linked");
                case PART_OF_WORD -> tr("part of the same expression");
                case PHRASE -> tr("nearest in grammar to this phrase");
                case STORED -> tr("suggested earlier");
                case ORDER -> tr("word order and kind of word");
            };
        }
    }

    /** The sources of evidence. */
    public enum Kind {
        PEOPLE,
        NEAR_PAIR,
        HABIT,
        DICTIONARY,
        SPELLING,
        TOGETHER,
        TREES,
        PART_OF_WORD,
        PHRASE,
        ORDER,
        STORED
    }

    public static Alignment links(List<Suggestion> suggestions) {
        return new Alignment(suggestions.stream().map(Suggestion::link).toList());
    }

    /** Suggestions for links that were read from the project. They have no reasons of their own, and their confidence is 0. */
    public static List<Suggestion> stored(Alignment links) {
        return links.links().stream()
                .map(link -> new Suggestion(link, 0, List.of(new Reason(Kind.STORED, 0))))
                .toList();
    }

    public boolean isDoubtful() {
        return confidence > 0 && confidence < 0.8;
    }

    /** The confidence and the reasons, such as "93%: spelled alike; together in 4 other pairs". */
    public String explain() {
        return (confidence == 0 ? "" : Math.min(99, Math.round(confidence * 100)) + "%: ")
                + reasons.stream().map(Reason::describe).collect(joining("; "));
    }
}
