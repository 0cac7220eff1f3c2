package mostek.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NumberingTest {
    @Property(tries = 20, seed = "3")
    void numbersPairsInTheOrderOfTheirFirstSightingAlsoAfterTrimmingAndPacking(@ForAll long seed) {
        Random random = new Random(seed);
        Numbering numbering = new Numbering();
        Map<List<Integer>, Integer> expected = new HashMap<>();
        for (int step = 0; step < 4_000; step++) {
            int first = random.nextInt(70) - 1;
            int second = random.nextInt(70) - 1;
            List<Integer> pair = List.of(first, second);
            assertThat(numbering.find(first, second)).isEqualTo(expected.getOrDefault(pair, 0));
            expected.putIfAbsent(pair, expected.size() + 1);
            assertThat(numbering.add(first, second)).isEqualTo(expected.get(pair));
            if (random.nextInt(500) == 0) {
                numbering.trim();
                numbering = Unpacker.unpack(ByteBuffer.wrap(Packer.pack(numbering)), Numbering.class);
            }
        }
        assertThat(numbering.limit()).isEqualTo(expected.size() + 1);
    }
}
