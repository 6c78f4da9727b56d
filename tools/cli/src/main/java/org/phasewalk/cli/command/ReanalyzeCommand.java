package org.phasewalk.cli.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.document.ResultDocument;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.input.InputFile;
import org.phasewalk.cli.input.LocalRequestParser;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.view.ComparisonPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reanalyze",
        description = {
            "Analyse a campaign's stored counts again, and run nothing.",
            "The new analysis is stored and shown beside the earlier ones. What no option replaces is as in the request."
        },
        footer = {
            "  phasewalk reanalyze 3f2a --mitigation readout,reference",
            "  phasewalk reanalyze 3f2a --strikes 102,108",
            "  phasewalk reanalyze 3f2a --function 'max(exp(x) - 100, 0)'",
            "  phasewalk reanalyze 3f2a --estimate '{type: quantile, levels: [0.99]}'"
        })
final class ReanalyzeCommand implements Runnable {
    private static final int MAX_EARLIER_ANALYSES = 10;

    private final Invocation invocation;

    @Mixin
    CampaignIdParameter id;

    @Option(
            names = "--mitigation",
            paramLabel = "M",
            split = ",",
            order = 1,
            description = "Any of readout, reported-readout, reference and zne; or none.")
    @Nullable
    List<String> mitigation;

    @Option(
            names = "--strikes",
            paramLabel = "K",
            split = ",",
            order = 2,
            description = "New strikes for the request's deltas, calls and puts.")
    List<String> strikes = new ArrayList<>();

    @Option(names = "--function", paramLabel = "F", order = 3, description = "The expectation of this expression in x.")
    List<String> functions = new ArrayList<>();

    @Option(
            names = "--estimate",
            paramLabel = "YAML",
            order = 4,
            description = "Any quantity, or a list of them, written as in a request.")
    List<String> estimates = new ArrayList<>();

    @Option(
            names = "--file",
            paramLabel = "FILE",
            order = 5,
            description = "A YAML or JSON file with `mitigation`, `estimate` or both. Other options win over it.")
    @Nullable
    Path file;

    @Mixin
    ResultOptions output;

    ReanalyzeCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        byte[] options = options().toString().getBytes(StandardCharsets.UTF_8);
        ParsedResponse<ResultDocument> latest =
                invocation.api().document(id.route("analyses").postOnce(options), ResultDocument.class);
        if (output.json || output.csv) {
            output.printResult(latest, invocation.terminal());
            return;
        }
        int before = Objects.requireNonNullElse(latest.value().summary().analysis(), 1) - 1;
        List<ResultDocument> earlier = IntStream.rangeClosed(Math.max(1, before - MAX_EARLIER_ANALYSES + 1), before)
                .mapToObj(number -> invocation
                        .api()
                        .document(id.analysis(number), ResultDocument.class)
                        .value())
                .toList();
        new ComparisonPrinter(invocation.terminal(), output.all).print(latest.value(), earlier);
    }

    private ObjectNode options() {
        ObjectNode options = file == null
                ? JsonNodeFactory.instance.objectNode()
                : LocalRequestParser.parse(
                        InputFile.read(file, invocation.terminal().input()));
        if (mitigation != null) {
            ArrayNode methods = options.putArray("mitigation");
            if (!String.join(",", mitigation).strip().matches("(?i)none|raw|\\[]|")) {
                mitigation.forEach(methods::add);
            }
        }
        ArrayNode quantities = options.arrayNode();
        functions.forEach(
                function -> quantities.addObject().put("type", "expectation").put("function", function));
        estimates.forEach(text -> quantities.addAll(asList(LocalRequestParser.parseValue("--estimate", text))));
        if (!strikes.isEmpty()) {
            quantities.addAll(quantitiesWithNewStrikes());
        }
        return quantities.isEmpty() ? options : options.set("estimate", quantities);
    }

    private List<JsonNode> quantitiesWithNewStrikes() {
        JsonNode request =
                invocation.api().document(id.route("request"), JsonNode.class).json();
        List<JsonNode> quantities = new ArrayList<>();
        for (JsonNode quantity : asList(request.path("estimate"))) {
            if (quantity instanceof ObjectNode option && option.has("strikes")) {
                strikes.forEach(option.putArray("strikes")::add);
                quantities.add(option);
            }
        }
        if (quantities.isEmpty()) {
            throw CommandException.badInput(
                    "--strikes: the request has no delta, call or put. Describe one with --estimate.");
        }
        return quantities;
    }

    private static List<JsonNode> asList(JsonNode oneOrMany) {
        return oneOrMany.isArray() ? oneOrMany.valueStream().toList() : List.of(oneOrMany);
    }
}
