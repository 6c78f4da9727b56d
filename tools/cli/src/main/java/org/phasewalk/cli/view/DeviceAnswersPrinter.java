package org.phasewalk.cli.view;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.document.ResultDocument;
import org.phasewalk.cli.terminal.AnsiStyle;
import org.phasewalk.cli.terminal.StyledText;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.TableCell;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.schema.rest.AnalysisSummary;

/** The value and the half-width that each of a campaign's devices gives, beside one another. */
final class DeviceAnswersPrinter {
    private DeviceAnswersPrinter() {}

    /** Prints the devices' answers at the rows that are shown of the quantity at a position. */
    static void print(
            List<AnalysisSummary.DeviceAnswer> devices, int position, List<EstimateRow> shown, Terminal terminal) {
        double uncertainty = EstimateRow.uncertainty(shown);
        Table<EstimateRow> table = EstimateRow.table(shown);
        boolean any = false;
        for (AnalysisSummary.DeviceAnswer device : devices) {
            JsonNode quantities = device.quantities();
            if (quantities != null && quantities.has(position)) {
                any = true;
                ResultDocument.Quantity own = ParsedResponse.of(quantities.get(position), ResultDocument.Quantity.class)
                        .value();
                Map<List<Object>, EstimateRow> rows = new HashMap<>();
                EstimateRow.of(own.type(), own.points()).forEach(row -> rows.put(row.place(), row));
                Function<EstimateRow, EstimateRow> same = row -> rows.getOrDefault(row.place(), row);
                table = table.column(device.backend(), row -> same.apply(row).valueCell(uncertainty))
                        .column(
                                "±",
                                row -> TableCell.estimate(
                                        same.apply(row).estimate().halfWidth(), uncertainty));
            }
        }
        if (any) {
            terminal.print(StyledText.of("by device", AnsiStyle.FAINT));
            table.print(terminal);
            terminal.print("");
        }
    }
}
