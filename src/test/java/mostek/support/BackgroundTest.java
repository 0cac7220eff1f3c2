package mostek.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BackgroundTest {
    @Test
    void joiningThrowsTheWorksOwnFailure() {
        IllegalStateException exception = new IllegalStateException("no model");
        StackOverflowError error = new StackOverflowError();

        assertThatThrownBy(() -> Background.join(Background.start(() -> {
                    throw exception;
                })))
                .isSameAs(exception);
        assertThatThrownBy(() -> Background.join(Background.start(() -> {
                    throw error;
                })))
                .isSameAs(error);
    }

    @Test
    void theWorkDoesNotKeepTheProgramFromEnding() {
        assertThat(Background.join(Background.start(() -> Thread.currentThread().isDaemon())))
                .isTrue();
    }
}
