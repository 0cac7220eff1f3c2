package mostek.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.corpus.Dependency;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.parser.AllowedArc;
import mostek.language.parser.Parser;

/** A language that has a parser. */
public abstract class ParsedLanguage implements Language {
    private final ShippedGrammar grammar;
    private final Supplier<Parser> parser;

    protected ParsedLanguage(ShippedGrammar grammar, Supplier<Parser> parser) {
        this.grammar = grammar;
        this.parser = parser;
    }

    @Override
    public Tokenizer tokenizer() {
        return new Tokenizer(grammar.lexicon);
    }

    @Override
    public boolean hasParser() {
        return true;
    }

    @Override
    public Optional<Parser> parser() {
        return Optional.of(parser.get());
    }

    @Override
    public List<AllowedArc> allowedArcs() {
        return grammar.allowedArcs.get();
    }

    /** Parses each sentence of a line into its own tree, so that reordering never moves a word into another sentence. */
    protected Sentence withTrees(Sentence line) {
        List<Sentence> sentences =
                line.dependencies().isEmpty() && line.multiwords().isEmpty()
                        ? tokenizer().sentences(line)
                        : List.of();
        if (sentences.size() < 2) {
            return withTree(line);
        }
        List<Token> tokens = new ArrayList<>();
        List<Dependency> arcs = new ArrayList<>();
        for (Sentence sentence : sentences) {
            Sentence parsed = withTree(sentence);
            int offset = tokens.size();
            parsed.dependencies()
                    .forEach(arc -> arcs.add(
                            arc.head() == Dependency.ROOT ? arc : Dependency.of(offset + arc.head(), arc.relation())));
            tokens.addAll(parsed.tokens());
        }
        return new Sentence(tokens, List.of(), arcs);
    }
}
