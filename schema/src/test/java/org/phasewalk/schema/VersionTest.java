package org.phasewalk.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionTest {
    @Test
    void theVersionMayComeLast() {
        Control control = new Control(new UUID(1, 2), 3, Control.Intent.PAUSE);
        String moved = new String(MessageCodec.write(control), UTF_8)
                .replace("\"version\":1", "\"later\":{\"version\":7}")
                .replaceFirst("}$", ",\"version\":1}");

        assertThat(MessageCodec.read(moved.getBytes(UTF_8), Control.class)).isEqualTo(control);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "null", "[1]", "{\"a\":{\"version\":1}}", "{\"version\":1.0}", "{\"version\":4294967297}"})
    void nothingElsePassesForIt(String document) {
        assertThatThrownBy(() -> MessageCodec.read(document.getBytes(UTF_8), Control.class))
                .isInstanceOf(UnreadableMessageException.class)
                .hasMessageStartingWith("version:");
    }
}
