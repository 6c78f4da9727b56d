package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerComparisonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {a: 1}        | {a: 1, b: 2} | ``                                    | ``
            {a: 1}        | {a: 2}       | a was 1 and is 2                      | ``
            {a: null}     | {a: 2}       | a was of type NULL and is NUMBER      | ``
            {a: [1, 2]}   | {a: [1]}     | a had 2 items and has 1               | ``
            {a: 1}        | {a: 1.5}     | a was 1 and is 1.5                    | a was 1 and is 1.5
            {a: 1}        | {a: '1'}     | a was of type NUMBER and is STRING    | a was of type NUMBER and is STRING
            {a: [{b: 1}]} | {a: [{}]}    | a[0] b is gone                        | a[] b is gone
            {a: [1]}      | {a: []}      | a had 1 items and has 0               | a[] is gone
            """)
    void storedValuesMustStayAndFreshAnswersKeepTheirShape(
            String released, String current, String valueChange, String shapeChange) throws IOException {
        JsonNode was = RelaxedJson.parse(released);
        JsonNode now = RelaxedJson.parse(current);

        assertThat(String.join("; ", AnswerComparison.valueChanges(was, now))).isEqualTo(valueChange);
        assertThat(String.join("; ", AnswerComparison.shapeChanges(was, now))).isEqualTo(shapeChange);
    }
}
