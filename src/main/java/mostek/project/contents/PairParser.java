package mostek.project.contents;

import java.util.Optional;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.TreeAuthor;
import mostek.language.PhraseTrees;
import mostek.language.parser.Parser;

/** The parsers of a project's two languages; a language may have none. */
public record PairParser(Optional<Parser> source, Optional<Parser> target) {

    /** Parses whichever side has no tree yet. */
    public Pair complete(Pair pair) {
        Pair withSource = pair.source().dependencies().isEmpty() ? pair.withSource(parse(source, pair.source())) : pair;
        return pair.treeBy() == TreeAuthor.NOBODY ? reparse(withSource) : withSource;
    }

    /** Replaces the target's readings and tree with the parser's. */
    public Pair reparse(Pair pair) {
        return target.map(parser -> parser.parse(pair.target()))
                .map(parsed -> pair.withTarget(parsed, PhraseTrees.of(parsed).orElseThrow(), TreeAuthor.PARSER))
                .orElse(pair);
    }

    static Sentence parse(Optional<Parser> parser, Sentence sentence) {
        return parser.map(each -> each.parse(sentence)).orElse(sentence);
    }
}
