package org.phasewalk.stochastic.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.stochastic.input.InvalidRequestException;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -x^2; -9
            2^-1 * x; 1.5
            2^-x^2; 0.001953125
            2^3^2; 512
            x**2 - -1; 10
            12 / x / 2 * 5; 10
            1 / -x * 3; -1
            max(x - 5, 0) + min(x, -1); -1
            max(-x, -(1 + x)); -3
            EXP(Ln(X)); 3
            sin(pi/2) + log(e); 2
            25% * x + 1_000 + 1e-1; 1000.85
            50% - x; -2.5
            -7 % x + 7 % 4; 5
            x > 2 + 0.5; 1
            x <= -3; 0
            x * 0.1 == 0.3; 1
            x > 1 and x < 2 or x != 4; 1
            (x >= 3) * (x < 4); 1
            if(x < 0, log(-x), 7); 7
            step(x - 3) + indicator(x = 2) + abs(-x); 4
            normcdf(0) + erf(0) + round(2.5); 3.5
            x × 2 − π; 2.858407346410207
            """)
    void expressionsHaveTheirUsualMeaning(String text, double atThree) {
        assertThat(parse(text).at(3)).isCloseTo(atThree, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            y + 1; unknown name 'y'
            sqr(x); did you mean 'sqrt'?
            2x; is missing before 'x'
            x (1); is missing before '('
            0,5 * x; write decimals with a point
            max(1) + min(1, 2, 3); max takes 2 arguments, not 1
            max(x; a ')' is missing
            x); closes nothing
            sin x; needs its arguments in brackets
            x +; missing at the end
            * x; missing before '*'
            exp(); missing before ')'
            0 < x < 1; do not chain
            x $ 2; '$' has no meaning
            1e999; too large
            System.exit(0); unknown name 'system'
            """)
    void aMistakeIsNamedWithItsField(String text, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageStartingWith("function: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(x - 3)", "log(-x)", "x % 0", "sqrt(-x) > 0", "step(sqrt(-x))", "max(0, sqrt(-x))"})
    void whatIsUndefinedIsNotAFiniteNumber(String text) {
        assertThat(Double.isFinite(parse(text).at(3))).isFalse();
    }

    @Test
    void theDeepestNestingThatFitsIsEvaluatedAndLongerTextIsRefused() {
        assertThat(parse("(".repeat(999) + "x" + ")".repeat(999)).at(3)).isEqualTo(3);
        assertThat(parse("-".repeat(1999) + "x").at(3)).isEqualTo(-3);
        assertThatThrownBy(() -> parse("(".repeat(100_000))).hasMessageContaining("over the limit of 2,000");
    }

    @Test
    void anyJumbleOfWordsIsEitherRefusedOrEvaluated() {
        List<String> words = List.of(
                "x", "2", "1.", "e", "(", ")", "-", "+", "^", "%", "/", "<", "=", ",", "max(", "exp(", " or ", " ");
        Random random = new Random(4);
        int evaluated = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(1 + random.nextInt(7), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining());
            try {
                parse(text).at(3);
                evaluated++;
            } catch (InvalidRequestException refusal) {
                assertThat(refusal.field()).isEqualTo("function");
            }
        }
        assertThat(evaluated).isGreaterThan(500);
    }

    @Test
    void threadsCanShareAnExpression() {
        Expression square = parse("x * x");

        assertThat(IntStream.range(0, 20_000).parallel().allMatch(x -> square.at(x) == (double) x * x))
                .isTrue();
    }

    private static Expression parse(String text) {
        return Expression.parse("function", text, Map.of("x", 0));
    }
}
