package mostek.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecentTest {
    @Property(tries = 20, seed = "5")
    void givesTheValueOfEachKeyHoweverOftenItsPlaceIsTaken(@ForAll long seed) {
        Recent<Integer, String> byKey = new Recent<>(2, key -> "value " + key);
        RecentByNumber<String> byNumber = new RecentByNumber<>(2, key -> "value " + key);
        new Random(seed).ints(200, -10, 10).forEach(key -> {
            assertThat(byKey.of(key)).isEqualTo("value " + key);
            assertThat(byNumber.of(key)).isEqualTo("value " + key);
        });
    }

    @Test
    void keepsTwoKeysWithOneHashAndForgetsTheOlderForAThird() {
        List<String> made = new ArrayList<>();
        Recent<String, Boolean> recent = new Recent<>(8, made::add);

        // These three strings have the same hash code.
        List.of("AaAa", "BBBB", "AaAa", "BBBB", "AaBB", "BBBB", "AaAa").forEach(recent::of);

        assertThat(made).containsExactly("AaAa", "BBBB", "AaBB", "AaAa");
    }
}
