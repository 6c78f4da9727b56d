package org.phasewalk.cli.command;

import org.phasewalk.cli.api.Answer;
import org.phasewalk.cli.document.Result;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.ResultView;
import picocli.CommandLine.Option;

/** How a result is printed. */
final class ResultOptions extends TableOptions {
    @Option(names = "--all", order = 52, description = "Show every point of a long table on a terminal too.")
    boolean all;

    void printResult(Answer<Result> result, Terminal terminal) {
        ResultView view = new ResultView(terminal, all);
        print(result, terminal, csv ? view::printCsv : view::print);
    }
}
