package mostek.translate.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Dependency;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.rules.Cut;
import mostek.support.Packer;
import mostek.support.Unpacker;

/** Serialises examples and their words for the model cache. Each example is unpacked only when it is needed. */
final class ExamplePacking {
    private ExamplePacking() {}

    record Unpacked(List<Word> words, List<Example> examples) {}

    /** Packs the examples, and returns the function from a target word to its index in the packed table of words. */
    static ToIntFunction<Word> pack(List<Example> examples, Packer out) {
        ToIntFunction<Word> words =
                out.table(examples.stream().flatMap(example -> Stream.of(example.target)), word -> pack(word, out));
        ToIntFunction<UnplacedWord> sourceWords = out.table(
                examples.stream().flatMap(example -> Stream.of(example.source)).map(UnplacedWord::new),
                word -> pack(word.word(), out));
        out.lazyList(examples, example -> {
            out.list(
                    List.of(example.source),
                    word -> out.number(sourceWords.applyAsInt(new UnplacedWord(word)))
                            .number(word.head())
                            .number(word.place()));
            out.number(example.pair)
                    .number(example.isFinished ? 1 : 0)
                    .list(List.of(example.target), word -> out.number(words.applyAsInt(word)));
            packLinks(example.originalLinks.links(), out);
            packLinks(example.links, out);
            out.numbers(example.traits).floatNumber(example.weight).list(example.fillers(), filler -> {
                Cut.Slot slot = filler.slot();
                out.text(slot.label()).numbers(new int[] {
                    slot.node(), slot.start(), slot.end(), slot.targetStart(), slot.targetEnd(), filler.head()
                });
            });
            pack(example.whole.get(), out);
        });
        return words;
    }

    static Unpacked unpack(Unpacker all, Synthesis synthesis) {
        List<Word> words = all.lazyList(in -> word(in, synthesis));
        List<SourceWord> sourceWords = all.lazyList(ExamplePacking::sourceWord);
        return new Unpacked(words, all.lazyList(in -> {
            List<SourceWord> source =
                    in.list(() -> sourceWords.get(in.number()).placed(in.number(), in.number(), Dependency.ROOT));
            int pair = in.number();
            boolean isFinished = in.number() == 1;
            Word[] target = in.list(() -> words.get(in.number())).toArray(new Word[0]);
            Alignment drawn = new Alignment(links(in));
            Alignment units = new Alignment(links(in));
            int[] traits = in.numbers();
            float weight = in.floatNumber();
            Example.Words both = new Example.Words(pair, isFinished, source.toArray(new SourceWord[0]), target, () -> {
                Unpacker rest = in.copy();
                fillers(rest);
                return whole(rest, pair, source);
            });
            return new Example(both, drawn, units, traits, weight, () -> fillers(in.copy()));
        }));
    }

    private static List<Example.Filler> fillers(Unpacker in) {
        return in.list(() -> {
            String label = in.text();
            int[] at = in.numbers();
            return new Example.Filler(new Cut.Slot(at[0], label, at[1], at[2], at[3], at[4]), at[5]);
        });
    }

    private static void pack(Word word, Packer out) {
        Reading reading = word.reading;
        out.text(word.form)
                .text(reading.lemma())
                .text(reading.tag())
                .text(reading.kind())
                .longNumber(reading.inflection().bits())
                .text(reading.persons())
                .text(reading.fixed())
                .longNumber(word.possible.bits())
                .flag(word.inflects)
                .flag(word.clitic)
                .text(word.lexeme());
    }

    private static Word word(Unpacker in, Synthesis synthesis) {
        return synthesis
                .make(
                        in.text(),
                        new Reading(
                                in.text(), in.text(), in.text(), new Inflection(in.longNumber()), in.text(), in.text()),
                        new Inflection(in.longNumber()),
                        in.flag(),
                        in.flag())
                .withKnownLexeme(in.text());
    }

    private static void pack(SourceWord word, Packer out) {
        MorphFeatures morph = word.morph();
        pack(word.token(), out);
        out.text(word.form())
                .text(word.key())
                .text(word.relation())
                .text(morph.mode().name())
                .text(morph.number())
                .text(morph.person())
                .text(morph.gender())
                .text(morph.role())
                .text(morph.tense().name())
                .list(morph.flags(), flag -> out.text(flag.name()))
                .flag(word.light());
    }

    private static SourceWord sourceWord(Unpacker in) {
        return new SourceWord(
                token(in),
                in.text(),
                in.text(),
                in.text(),
                0,
                new MorphFeatures(
                        MorphFeatures.Mode.valueOf(in.text()),
                        in.text(),
                        in.text(),
                        in.text(),
                        in.text(),
                        MorphFeatures.Mode.valueOf(in.text()),
                        Set.copyOf(in.list(() -> MorphFeatures.Flag.valueOf(in.text())))),
                in.flag(),
                0);
    }

    static void pack(Token token, Packer out) {
        out.text(token.form()).text(token.lemma()).text(token.tag()).text(token.features());
    }

    static Token token(Unpacker in) {
        return new Token(0, in.text(), in.text(), in.text(), "", in.text(), " ");
    }

    static void packLinks(List<Link> links, Packer out) {
        out.list(links, link -> out.number(link.source()).number(link.target()).flag(link.sure()));
    }

    static List<Link> links(Unpacker in) {
        return in.list(() -> new Link(in.number(), in.number(), in.flag()));
    }

    private static void pack(Pair whole, Packer out) {
        pack(whole.tree(), Tree.ROOT, out);
        out.list(whole.target().tokens(), token -> pack(token, out));
    }

    private static Pair whole(Unpacker in, int id, List<SourceWord> source) {
        Tree tree = new Tree(node(in));
        return Pair.of(
                id,
                Sentence.of(source.stream()
                        .sorted(Comparator.comparingInt(SourceWord::place))
                        .map(SourceWord::token)
                        .toList()),
                Sentence.of(in.list(() -> token(in))),
                Optional.of(tree));
    }

    private static void pack(Tree tree, int node, Packer out) {
        out.text(tree.label(node)).number(tree.word(node)).list(tree.children(node), child -> pack(tree, child, out));
    }

    private static Tree.Draft node(Unpacker in) {
        return new Tree.Draft(in.text(), in.number(), in.list(() -> node(in)));
    }
}
