package org.phasewalk.stochastic.request;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.CreditPortfolio;

/** Reads a {@code credit-portfolio}. */
final class PortfolioReader {
    private static final List<String> COLUMNS =
            List.of("exposures", "defaultProbabilities", "correlations", "lossGivenDefault");

    private PortfolioReader() {}

    static CreditPortfolio read(RequestField process, ProcessReader.Context context) {
        process.allowing(
                "type",
                "exposures",
                "defaultProbabilities",
                "correlations",
                "lossGivenDefault",
                "loans",
                "tolerance",
                "start");
        int count = count(process);
        List<Double> exposures = column(process.get("exposures"), count, RequestField::number);
        List<Double> chances = column(process.get("defaultProbabilities"), count, RequestField::probability);
        List<Double> correlations = column(process.get("correlations"), count, PortfolioReader::correlation);
        List<Double> shares = process.get("lossGivenDefault")
                .optional(field -> column(field, count, RequestField::probability))
                .orElse(Collections.nCopies(count, 1.0));
        List<CreditPortfolio.Loan> loans = IntStream.range(0, count)
                .mapToObj(loan -> new CreditPortfolio.Loan(
                        BigDecimal.valueOf(exposures.get(loan))
                                .multiply(BigDecimal.valueOf(shares.get(loan)))
                                .doubleValue(),
                        chances.get(loan),
                        correlations.get(loan)))
                .toList();
        CreditPortfolio book =
                CreditPortfolio.of(new StepFields(process).start()[0], loans, context.tolerance(process));
        if (book.chain().approximation().probability() > ProcessReader.MAX_TOLERANCE) {
            throw process.get("correlations")
                    .refusal(
                            "so many loans, or correlations so near 1, need a finer grid for the factor than the limit on gates allows");
        }
        return book;
    }

    /** As many loans as {@code loans} says, or as the first list has. */
    private static int count(RequestField process) {
        RequestField stated = process.get("loans");
        Optional<RequestField> list = COLUMNS.stream()
                .map(process::get)
                .filter(field -> field.node().isContainerNode())
                .findFirst();
        if (stated.present()) {
            return stated.count(Limits.LOANS);
        }
        if (list.isEmpty() && process.get("exposures").present()) {
            throw stated.refusal("is missing; where no field is a list, it must say how many loans there are");
        }
        RequestField field = list.orElse(process.get("exposures"));
        Limits.LOANS.check(field.path(), field.list().size());
        return field.list().size();
    }

    private static List<Double> column(RequestField field, int count, Function<RequestField, Double> read) {
        if (!field.node().isArray()) {
            return Collections.nCopies(count, read.apply(field));
        }
        if (field.list().size() != count) {
            throw field.refusal("has %d entries but needs %d, one for each loan; a single number serves them all"
                    .formatted(field.list().size(), count));
        }
        return field.list().stream().map(read).toList();
    }

    private static double correlation(RequestField field) {
        if (field.number() < 0 || field.probability() == 1) {
            throw field.mustBe("from 0 up to but not including 1");
        }
        return field.probability();
    }
}
