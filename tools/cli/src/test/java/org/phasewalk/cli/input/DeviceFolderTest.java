package org.phasewalk.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceFolderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void eachFileMayHaveItsOwnEncodingAndLetterCase(String encoding, boolean marked) throws IOException {
        Files.writeString(folder.resolve("conf_tee.json"), "{\"unit\": \"µs\"}");
        String properties = (marked ? "\uFEFF" : "") + "{\r\n\"unit\": \"µs\"\r\n}\r\n";
        Files.writeString(folder.resolve("Properties.JSON"), properties, Charset.forName(encoding));

        byte[] body = DeviceFolder.within(folder).get(0).body();

        assertThat(new ObjectMapper().readTree(body))
                .hasToString("{\"configuration\":{\"unit\":\"µs\"},\"properties\":{\"unit\":\"µs\"}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a": 1,~"a": 2}           | line 2: Duplicate field 'a'
            {"a": 1~~                  | line 3: Unexpected end-of-input
            {} , "properties": {}      | line 1: Unexpected character
            [1]                        | must hold one JSON object
            """)
    void aFaultIsNamedByItsFileAndLine(String text, String message) throws IOException {
        Files.writeString(folder.resolve("configuration.json"), text.replace('~', '\n'));
        Files.writeString(folder.resolve("properties.json"), "{}");

        assertThatThrownBy(() -> DeviceFolder.within(folder)).hasMessageContaining("configuration.json: " + message);
    }

    @Test
    void aMissingOrDoubledFileIsRefused() throws IOException {
        Files.writeString(folder.resolve("configuration.json"), "{}");
        assertThatThrownBy(() -> DeviceFolder.within(folder)).hasMessageEndingWith("has no properties.json.");

        Files.writeString(folder.resolve("props_monday.json"), "{}");
        Files.writeString(folder.resolve("props_tuesday.json"), "{}");
        assertThatThrownBy(() -> DeviceFolder.within(folder)).hasMessageContainingAll("monday", "tuesday");
    }

    @Test
    void aFolderOfIbmsDevicesGivesThemAll() {
        Path devices = Path.of(System.getProperty("phasewalk.outside-data"), "ibm-devices");
        assumeTrue(Files.isDirectory(devices), "the folder that phasewalk.outside-data names has no ibm-devices");

        assertThat(DeviceFolder.within(devices))
                .hasSize(4)
                .allSatisfy(device -> assertThat(device.snapshot()).contains("coupling_map", "last_update_date"));
    }
}
