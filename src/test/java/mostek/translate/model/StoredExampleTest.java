package mostek.translate.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import org.junit.jupiter.api.Test;

class StoredExampleTest {
    private static final AlignedPair PAIR = Fixtures.linked(
            7,
            "Schalten Sie das Gerät aus, bevor Sie es mit dem Gerät verbinden.",
            "Wyłącz urządzenie, zanim połączysz je z urządzeniem.",
            "0-0 4-0 3-1 5-2 6-3 12-4 8-5 9-6 11-7 13-8");

    private final Example example = Example.of(PAIR.pair(), PAIR.alignment(), Fixtures.LANGUAGES);
    private final StoredExample.Cache cache = new StoredExample.Cache();

    private StoredExample store() {
        return new StoredExample(example, new SourceColumns(List.of(example.source)), cache);
    }

    @Test
    void anExampleThatTheCacheHasLetGoIsMadeAgainAsItWas() {
        cache.fit(100_000);
        StoredExample first = store();
        assertThat(first.get()).isSameAs(example);

        IntStream.range(0, 3_000).forEach(other -> store());

        Example again = first.get();
        assertThat(again).isNotSameAs(example).isSameAs(first.get());
        assertThat(factsOf(again)).isEqualTo(factsOf(example));
    }

    private static List<Object> factsOf(Example example) {
        return List.of(
                example.pair,
                example.weight,
                example.links,
                example.fillers(),
                example.unlinkedShare,
                List.of(example.target),
                Arrays.toString(example.traits),
                Stream.of(example.source)
                        .map(word -> List.of(
                                word.form(),
                                word.key(),
                                word.relation(),
                                word.head(),
                                word.place(),
                                word.refersTo(),
                                word.morph(),
                                word.light()))
                        .toList());
    }
}
