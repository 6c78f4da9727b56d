package org.phasewalk.stochastic.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasewalk.stochastic.process.RandomProcess;

class RequestSchemaTest {
    static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(RequestReader.class.getResourceAsStream(RequestReader.SCHEMA));

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("phasewalk.root"), "examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleFitsTheSchemaAndIsReadWithoutAWarning(Path example) throws IOException {
        JsonNode document = Documents.parse(Files.readAllBytes(example));

        assertThat(SCHEMA.validate(document)).isEmpty();
        assertThat(RequestReader.read(document).warnings()).isEmpty();
    }

    @ParameterizedTest
    @FieldSource("org.phasewalk.stochastic.process.RandomProcess#KINDS")
    void processesThatTheReaderTakesFitTheSchema(String type) {
        RandomProcess.many(type, 10)
                .forEach(sample -> assertThat(SCHEMA.validate(RequestReaderTest.changed("process: " + sample.yaml())))
                        .isEmpty());
    }

    @Test
    void numbersThatAnEditorSeesAsTextFitTheSchemaAndTheReader() throws IOException {
        JsonNode document = new ObjectMapper().readTree("""
                {"process": {"type": "independent", "steps": "1e2", "values": ["-1/3", 1], "probabilities": ["25%", "3/4"]},
                 "estimate": [{"type": "quantile", "levels": ["99%"]}], "shots": "32_768", "$schema": "request.schema.json"}
                """);

        assertThat(SCHEMA.validate(document)).isEmpty();
        assertThatCode(() -> RequestReader.read(document)).doesNotThrowAnyException();
    }

    @Test
    void theSchemaAndTheReaderSpellEveryKeyAlike() {
        List<String> keys = SCHEMA.getSchemaNode().findValues("properties").stream()
                .flatMap(properties -> properties.propertyStream().map(entry -> entry.getKey()))
                .filter(key -> !key.equals("$schema"))
                .toList();

        assertThat(keys)
                .hasSizeGreaterThan(35)
                .allMatch(key -> RequestKeys.canonical("_" + key).equals(key));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "bad-requests.csv", delimiterString = " | ", quoteCharacter = '`', numLinesToSkip = 1)
    void theSchemaFindsTheFaultsThatNeedNoArithmetic(String change, String field, String cause, String seenBySchema) {
        assertThat(SCHEMA.validate(RequestReaderTest.changed(change)).isEmpty()).isEqualTo(seenBySchema.equals("no"));
    }
}
