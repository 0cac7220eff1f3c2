package mostek.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.formats.links.LinkReader;
import mostek.formats.links.Naacl;
import mostek.formats.tables.DelimitedText;
import mostek.formats.tables.PairTable;
import mostek.formats.tables.Tmx;
import mostek.language.Arpa;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What is written is read back the same, and damaged input is either read or refused, with no other failure. */
class RoundTripTest {
    private static final Languages LANGUAGES = new Languages("xx", "yy");
    private static final List<String> WORDS = List.of(
            "żółć", "Tür", "[X]", "|||", "x0", "a(b)c", "<b>", "&amp;", "\"", "=1+1", "'=A1", "@x", "-", ";", ",",
            "]]>", "\\", "#", "_", "😀");

    private interface Writing {
        void writeTo(Writer out) throws IOException;
    }

    private static String written(Writing writing) throws IOException {
        StringWriter out = new StringWriter();
        writing.writeTo(out);
        return out.toString();
    }

    private static List<AlignedPair> pairs(long seed) {
        RandomPairs shapes = new RandomPairs(seed, 4);
        Random random = new Random(seed);
        UnaryOperator<Sentence> awkward = sentence -> Sentence.ofForms(random.ints(sentence.size(), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .toList());
        return IntStream.rangeClosed(1, 3)
                .mapToObj(id -> shapes.next(id, 6))
                .map(each -> new AlignedPair(
                        Pair.of(
                                each.pair().id(),
                                awkward.apply(each.pair().source()),
                                awkward.apply(each.pair().target()),
                                Optional.of(each.pair().tree())),
                        each.alignment()))
                .toList();
    }

    private static List<String> tables(List<Pair> pairs) throws IOException {
        return List.of(
                written(out -> Tmx.write(out, LANGUAGES, unlinked(pairs))),
                written(out -> DelimitedText.writeCsv(out, LANGUAGES, unlinked(pairs))));
    }

    private static List<String> trees(List<Pair> pairs) throws IOException {
        return List.of(
                written(out -> TigerWriter.write(out, pairs)),
                pairs.stream()
                        .map(pair -> PennWriter.format(pair.tree(), pair.target()) + "\n")
                        .collect(joining()),
                pairs.stream()
                        .map(pair -> ConlluWriter.format(pair.id(), pair.target()))
                        .collect(joining()));
    }

    private static List<String> links(List<AlignedPair> pairs) {
        return List.of(
                pairs.stream()
                        .map(each -> Naacl.format(each.pair().id(), each.alignment()))
                        .collect(joining()),
                pairs.stream().map(each -> each.alignment() + "\n").collect(joining()));
    }

    private static List<Alignment> readLinks(String text, List<AlignedPair> pairs) {
        LinkReader reader = LinkReader.of(TextLines.of("input", text), warning -> {});
        return pairs.stream()
                .map(AlignedPair::pair)
                .map(pair -> reader.next(
                                pair.id(),
                                new SentenceReader.Entry(pair.source(), Optional.empty(), 1),
                                new SentenceReader.Entry(pair.target(), Optional.empty(), 1))
                        .map(LinkReader.PairLinks::links)
                        .orElse(Alignment.EMPTY))
                .toList();
    }

    @Property(tries = 200, seed = "12")
    void everyFormatGivesBackWhatWasWritten(@ForAll long seed) throws IOException {
        List<AlignedPair> aligned = pairs(seed);
        List<Pair> pairs = aligned.stream().map(AlignedPair::pair).toList();
        for (String table : tables(pairs)) {
            assertThat(PairTable.read(TextLines.of("input.csv", table), LANGUAGES, warning -> {}))
                    .map(row -> row.source() + "\t" + row.target())
                    .isEqualTo(pairs.stream()
                            .map(pair ->
                                    pair.source().text() + "\t" + pair.target().text())
                            .toList());
        }
        assertThat(tables(pairs).get(1)).doesNotContainPattern("(?m)(^|\",)\"[-=+@]");
        for (String trees : trees(pairs)) {
            List<SentenceReader.Entry> read = Fixtures.read(trees);
            for (Pair pair : pairs) {
                SentenceReader.Entry entry = read.get(pair.id() - 1);
                assertThat(entry.sentence().forms()).isEqualTo(pair.target().forms());
                assertThat(entry.tree().orElse(pair.tree())).isEqualTo(pair.tree());
            }
        }
        assertThat(links(aligned))
                .allSatisfy(links -> assertThat(readLinks(links, aligned))
                        .isEqualTo(aligned.stream().map(AlignedPair::alignment).toList()));
    }

    @Property(tries = 200, seed = "13")
    void aMutatedFileIsReadOrRefusedAsBadInput(@ForAll long seed) throws IOException {
        List<AlignedPair> aligned = pairs(seed);
        List<Pair> pairs = aligned.stream().map(AlignedPair::pair).toList();
        List<String> others = List.of(
                "msgid \"\"\nmsgstr \"Language: yy\\n\"\n\nmsgid \"a\"\nmsgid_plural \"b\"\nmsgstr[0] \"<i>c</i>\"\n",
                "a\t\"b\"\"\"\nc\td\n",
                "<s snum=1> a b </s>\n",
                "<xliff srcLang='xx' trgLang='yy'><unit id='1'><segment><source>a<cp hex='1'/></source><target>b</target></segment></unit></xliff>",
                "# Sentence pair (1)\na b\nNULL ({ 1 }) c ({ 2 })\n");
        Random random = new Random(seed);
        for (String text : Stream.of(tables(pairs), trees(pairs), links(aligned), others)
                .flatMap(List::stream)
                .toList()) {
            String mutated = mutated(text, random);
            for (Runnable reader : List.<Runnable>of(
                    () -> PairTable.read(TextLines.of("input", mutated), LANGUAGES, warning -> {}),
                    () -> Fixtures.read(mutated),
                    () -> readLinks(mutated, aligned))) {
                assertThat(org.assertj.core.api.Assertions.catchThrowable(reader::run))
                        .as(mutated)
                        .matches(failure -> failure == null || failure instanceof InputException);
            }
        }
    }

    private static String mutated(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edit = random.nextInt(3); edit >= 0 && changed.length() > 0; edit--) {
            int at = random.nextInt(changed.length());
            int other = random.nextInt(changed.length());
            changed.replace(
                    at,
                    at + random.nextInt(random.nextBoolean() ? 2 : 30),
                    List.of(
                                    "",
                                    "\n",
                                    "\"",
                                    "(",
                                    ")",
                                    "<",
                                    "0",
                                    "99999999999",
                                    "\t",
                                    changed.substring(other, Math.min(changed.length(), other + 20)))
                            .get(random.nextInt(10)));
        }
        return changed.toString();
    }

    @Test
    void theProbabilitiesOfAnArpaFileSumToOneAfterAnyContext() throws IOException {
        Map<String, double[]> model = new HashMap<>();
        written(new Arpa(Stream.of("a b c", "a b a", "c", "b c c a")
                        .map(TokenizedText::split)
                        .toList())::writeTo)
                .lines()
                .map(line -> line.split("\t"))
                .filter(cells -> cells.length > 1)
                .forEach(cells -> model.put(cells[1], new double[] {
                    Double.parseDouble(cells[0]), cells.length > 2 ? Double.parseDouble(cells[2]) : 0
                }));

        for (String context : List.of("<s>", "<s> a", "a b", "c c", "b b", "<unk> c")) {
            assertThat(Stream.of("a", "b", "c", "</s>", "<unk>")
                            .mapToDouble(word -> Math.pow(10, logProbability(model, context + " " + word)))
                            .sum())
                    .as(context)
                    .isCloseTo(1, within(1e-4));
        }
    }

    private static double logProbability(Map<String, double[]> model, String ngram) {
        return model.containsKey(ngram)
                ? model.get(ngram)[0]
                : model.getOrDefault(ngram.substring(0, ngram.lastIndexOf(' ')), new double[2])[1]
                        + logProbability(model, ngram.substring(ngram.indexOf(' ') + 1));
    }

    private static List<AlignedPair> unlinked(List<Pair> pairs) {
        return pairs.stream()
                .map(pair -> new AlignedPair(pair, Alignment.EMPTY))
                .toList();
    }
}
