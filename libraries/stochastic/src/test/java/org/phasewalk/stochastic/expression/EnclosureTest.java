package org.phasewalk.stochastic.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.stochastic.expression.internal.Enclosure;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.LinearForms;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.expression.internal.RealInterval;
import org.phasewalk.stochastic.process.RandomProcess;

/** An enclosure is a proof, so no sample of a formula may ever fall outside it. */
class EnclosureTest {
    private static final Map<String, Integer> VARIABLES = Map.of("x1", 0, "x2", 1, "x3", 2, "x4", 3);
    private static final List<MathOperator> WRITABLE = Arrays.stream(MathOperator.values())
            .filter(operator -> !operator.spellings().isEmpty())
            .toList();

    private static Formula parse(String text) {
        return Expression.parse("f", text, VARIABLES).formula();
    }

    private static String randomText(Random random, int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0
                    ? "(" + (random.nextBoolean() ? random.nextInt(-3, 4) : random.nextInt(-30, 30) / 10.0) + ")"
                    : List.of("x1", "x2", "(-x1)").get(random.nextInt(3));
        }
        MathOperator operator = WRITABLE.get(random.nextInt(WRITABLE.size()));
        String spelling =
                operator.spellings().get(random.nextInt(operator.spellings().size()));
        List<String> operands = Stream.generate(() -> randomText(random, random.nextInt(depth)))
                .limit(operator.arity())
                .toList();
        return Character.isLetter(spelling.charAt(0))
                ? spelling + "(" + String.join(", ", operands) + ")"
                : "(" + String.join(" " + spelling + " ", operands) + ")";
    }

    /** Half of the boxes end on whole numbers, where the jumps and the edges of domains are. */
    private static RealInterval randomSide(Random random) {
        double low = random.nextBoolean() ? random.nextInt(-3, 4) : 3 * random.nextGaussian();
        return new RealInterval(low, low + List.of(0.0, 1e-3, 0.3, 1.0, 7.0).get(random.nextInt(5)));
    }

    private static double pointIn(RealInterval side, Random random) {
        double inside = side.low() + random.nextDouble() * side.width();
        double chosen = List.of(side.low(), side.high(), inside, inside, Math.rint(inside))
                .get(random.nextInt(5));
        return Math.max(side.low(), Math.min(side.high(), chosen)) + 0.0;
    }

    /** The tolerances allow for the rounding of library functions, and of a difference quotient. */
    @Test
    void everyValueAndEveryChordOfRandomFormulasLiesInTheEnclosure() {
        Random random = new Random(1);
        int chords = 0;
        for (int trial = 0; trial < 60_000; trial++) {
            String text = randomText(random, 1 + trial % 3);
            Formula formula = parse(text);
            List<RealInterval> box = List.of(randomSide(random), randomSide(random));
            Enclosure enclosure = formula.over(box);
            for (int sample = 0; sample < 12; sample++) {
                double[] from = {pointIn(box.get(0), random), pointIn(box.get(1), random)};
                double[] to = from.clone();
                int axis = sample % 2;
                to[axis] = pointIn(box.get(axis), random);
                double value = formula.applyAsDouble(from);
                if (Double.isFinite(value)) {
                    requireIn(enclosure.values(), value, 1e-14 * (1 + Math.abs(value)), text, box);
                }
                double run = to[axis] - from[axis];
                double slope = (formula.applyAsDouble(to) - value) / run;
                if (enclosure.isContinuous() && Double.isFinite(slope)) {
                    double rounding = 1e-9 * ((1 + Math.abs(value)) / Math.abs(run) + Math.abs(slope));
                    requireIn(enclosure.slopes().get(axis), slope, rounding, "the slope of " + text, box);
                    chords++;
                }
            }
        }
        assertThat(chords).isGreaterThan(200_000);
    }

    private static void requireIn(
            RealInterval range, double value, double tolerance, String what, List<RealInterval> box) {
        if (!(value >= range.low() - tolerance && value <= range.high() + tolerance)) {
            throw new AssertionError("%s over %s is %s, outside %s".formatted(what, box, value, range));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x1 == 0.123456789 | 0 | 1 | false
            abs(x1 - 0.5) < 1e-9 | 0 | 1 | false
            exp(-1e12 * (x1 - 0.3)^2) | 0 | 1 | true
            x1 > 2 | 0 | 0 | true
            if(x1 >= 0, sqrt(x1), log(x1 - 5)) | 0 | 1 | true
            """)
    void aSpikeOfAnyWidthIsSeenAndAJumpOutsideTheBoxIsNot(String text, double low, double high, boolean continuous) {
        Enclosure enclosure = parse(text).over(List.of(new RealInterval(0, 1)));

        assertThat(enclosure.values()).isEqualTo(new RealInterval(low, high));
        assertThat(enclosure.isContinuous()).isEqualTo(continuous);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x3 == 1 | [[0.0, 0.0, 1.0, 0.0]]
            x1 * x4 | [[1.0, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 1.0]]
            x1 + x2 + x3 + x4 == 6 | [[1.0, 1.0, 1.0, 1.0]]
            3 * x1 + 5 * x2 - 7 == 0 | [[3.0, 5.0, 0.0, 0.0]]
            x2 > x1 + 1 | [[1.0, -1.0, 0.0, 0.0]]
            (x1 + 2 + x2) / 3 > 1 and -x1 - x2 != -5 | [[1.0, 1.0, 0.0, 0.0]]
            max(x1 + x2 - x3, 0) * (x4 == 0) | [[1.0, 1.0, -1.0, 0.0], [0.0, 0.0, 0.0, 1.0]]
            x1 / 3 + x2 == 1 | [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0]]
            """)
    void aFormulaIsRewrittenInTheCombinationsThatItUses(String text, String rows) {
        Formula formula = parse(text);
        LinearForms forms = LinearForms.of(formula, 4).orElseThrow();
        Random random = new Random(2);

        assertThat(forms.rows()).hasToString(rows);
        for (int trial = 0; trial < 2000; trial++) {
            double[] sum = random.ints(4, -4, 5).asDoubleStream().toArray();
            double[] projected = forms.rows().stream()
                    .mapToDouble(row -> RandomProcess.dot(row, sum))
                    .toArray();
            assertThat(forms.reduced().applyAsDouble(projected)).isEqualTo(formula.applyAsDouble(sum));
        }
    }

    @Test
    void aFormulaThatNeedsEveryCoordinateIsLeftAlone() {
        assertThat(LinearForms.of(parse("x1 * x2 + x3 * x4"), 4)).isEmpty();
    }
}
