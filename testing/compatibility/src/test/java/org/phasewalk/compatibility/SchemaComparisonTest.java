package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.compatibility.SchemaComparison.Role;

class SchemaComparisonTest {
    /** The last column lists the roles in which the change is breaking. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {properties: {a: {}}}        | {properties: {a: {}, b: {}}} | ``
            {description: 'old'}         | {description: 'new'}         | ``
            {properties: {a: {}}}        | {properties: {b: {}}}        | REQUEST RESPONSE MESSAGE
            {items: {type: 'integer'}}   | {items: {type: 'string'}}    | REQUEST RESPONSE MESSAGE
            {required: ['a']}            | {required: ['a', 'b']}       | REQUEST MESSAGE
            {required: ['a', 'b']}       | {required: ['a']}            | RESPONSE MESSAGE
            {enum: ['a']}                | {enum: ['a', 'b']}           | MESSAGE
            {enum: ['a', 'b']}           | {enum: ['a']}                | REQUEST RESPONSE MESSAGE
            {maximum: 5}                 | {maximum: 6}                 | RESPONSE MESSAGE
            {}                           | {maximum: 5}                 | REQUEST MESSAGE
            {default: 5}                 | {default: 6}                 | REQUEST RESPONSE MESSAGE
            {anyOf: [{const: 1}, {const: 2}]} | {anyOf: [{const: 2}, {const: 1}]} | ``
            {$ref: '#/$defs/a', $defs: {a: {items: {$ref: '#/$defs/a'}, type: 'array'}}} \
                | {$ref: '#/$defs/a', $defs: {a: {items: {$ref: '#/$defs/a'}, type: 'object'}}} | REQUEST RESPONSE MESSAGE
            {properties: {type: {enum: ['a']}}, allOf: []} \
                | {properties: {type: {enum: ['a', 'b']}}, allOf: [{if: {properties: {type: {const: 'b'}}}}]} | MESSAGE
            {properties: {type: {enum: ['a']}}, allOf: []} \
                | {properties: {type: {enum: ['a']}}, allOf: [{if: {properties: {type: {const: 'a'}}}}]} | REQUEST RESPONSE MESSAGE
            """)
    void whatBreaksDependsOnWhoWritesTheDocument(String released, String current, String brokenRoles)
            throws IOException {
        for (Role role : Role.values()) {
            List<String> changes =
                    SchemaComparison.breakingChanges(role, RelaxedJson.parse(released), RelaxedJson.parse(current));

            assertThat(!changes.isEmpty()).as("%s: %s", role, changes).isEqualTo(brokenRoles.contains(role.name()));
        }
    }
}
