package org.phasewalk.cli.command;

import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.document.ResultDocument;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.ResultPrinter;
import picocli.CommandLine.Option;

/** How a result is printed. */
final class ResultOptions extends TableOptions {
    @Option(names = "--all", order = 52, description = "Show every point of a long table on a terminal too.")
    boolean all;

    void printResult(ParsedResponse<ResultDocument> result, Terminal terminal) {
        ResultPrinter view = new ResultPrinter(terminal, all);
        print(result, terminal, csv ? view::printCsv : view::print);
    }
}
