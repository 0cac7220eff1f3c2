package mostek.support;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PackerTest {
    private enum Side {
        LEFT,
        RIGHT
    }

    private record Node(
            String label,
            long bits,
            double weight,
            boolean isHead,
            Set<Side> sides,
            Map<String, Float> counts,
            List<Node> children) {}

    /** Counts how many of its kind have been made. */
    private static final class Counted {
        static final AtomicInteger MADE = new AtomicInteger();

        final int[] numbers;

        @PackedFields("numbers")
        Counted(int... numbers) {
            this.numbers = numbers;
            MADE.incrementAndGet();
        }
    }

    private record Deferred(Map<Integer, Counted> byNumber, Supplier<Counted> later, String last) {}

    private record Unfit(StringBuilder text) {}

    private static <T> T repacked(T value, Class<T> type) {
        return Unpacker.unpack(ByteBuffer.wrap(Packer.pack(value)), type);
    }

    private static Node node(Random random, int depth) {
        return new Node(
                List.of("", "NP", "żółć", "𝄞").get(random.nextInt(4)),
                random.nextLong(),
                random.nextGaussian(),
                random.nextBoolean(),
                Set.copyOf(List.of(Side.values()).subList(0, random.nextInt(3))),
                random.ints(random.nextInt(4), 0, 9)
                        .distinct()
                        .boxed()
                        .collect(toMap(String::valueOf, any -> random.nextFloat())),
                IntStream.range(0, random.nextInt(depth + 1))
                        .mapToObj(any -> node(random, depth - 1))
                        .toList());
    }

    @Property(tries = 50, seed = "1")
    void aValueComesBackEqual(@ForAll long seed) {
        Node tree = node(new Random(seed), 4);

        assertThat(repacked(tree, Node.class)).isEqualTo(tree);
    }

    @Test
    void anArrayOfStringsKeepsItsOrderAndRepeats() {
        String[] labels = {"S", "", "NP", "żółć", "NP"};

        assertThat(repacked(labels, String[].class)).containsExactly(labels);
    }

    @Test
    void valuesOfMapsAndSuppliersAreUnpackedOnlyWhenAskedFor() {
        Counted later = new Counted(5);
        Deferred deferred = new Deferred(Map.of(1, new Counted(2, 3), 4, new Counted()), () -> later, "end");
        Counted.MADE.set(0);

        Deferred read = repacked(deferred, Deferred.class);

        assertThat(read.last()).isEqualTo("end");
        assertThat(Counted.MADE).hasValue(0);
        assertThat(read.byNumber().get(1).numbers).containsExactly(2, 3);
        assertThat(read.byNumber().get(1)).isSameAs(read.byNumber().get(1));
        assertThat(read.later().get().numbers).containsExactly(5);
        assertThat(Counted.MADE).hasValue(2);
    }

    @Test
    void aTypeThatCannotBeStoredIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Packer.pack(new Unfit(new StringBuilder())))
                .withMessageContaining("StringBuilder")
                .withMessageContaining("@PackedFields");
    }
}
