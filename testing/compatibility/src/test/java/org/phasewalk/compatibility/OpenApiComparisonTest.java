package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenApiComparisonTest {
    private static final String RELEASED = """
            {paths: {'/a': {get: {
               parameters: [{in: 'query', name: 'limit', schema: {default: 100}}],
               responses: {'200': {content: {'text/csv': {schema: {$ref: '#/components/schemas/Row'}}}}}}}},
             components: {schemas: {Row: {properties: {id: {}}}}}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            '/a'         | '/b'                       | get /a is gone
            'limit'      | 'size'                     | get /a query parameter limit is gone
            name:        | required: true, name:      | get /a query parameter limit is now required
            default: 100 | default: 50                | get /a query parameter limit/default was 100 and is 50
            '200'        | '201'                      | get /a status 200 is gone
            text/csv     | text/plain                 | get /a status 200 text/csv is gone
            id:          | key:                       | #/components/schemas/Row/properties/id is gone
            """)
    void namesWhatWentOrChanged(String text, String replacement, String change) throws IOException {
        assertThat(changesAfter(text, replacement)).containsExactly(change);
    }

    @Test
    void allowsANewRouteOptionalParameterAndField() throws IOException {
        assertThat(changesAfter("paths: {", "paths: {'/b': {get: {}}, ")).isEmpty();
        assertThat(changesAfter("parameters: [", "parameters: [{in: 'query', name: 'after'}, "))
                .isEmpty();
        assertThat(changesAfter("id: {}", "id: {}, name: {}")).isEmpty();
    }

    private static List<String> changesAfter(String text, String replacement) throws IOException {
        assertThat(RELEASED).contains(text);
        return OpenApiComparison.breakingChanges(
                RelaxedJson.parse(RELEASED), RelaxedJson.parse(RELEASED.replace(text, replacement)));
    }
}
