package org.phasewalk.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.cli.command.SampleResponses.campaign;
import static org.phasewalk.cli.command.SampleResponses.page;
import static org.phasewalk.cli.command.ScriptedServer.ok;
import static org.phasewalk.cli.command.ScriptedServer.reply;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.cli.command.CommandRunner.Outcome;
import org.phasewalk.cli.command.ScriptedServer.Received;

class QueryCommandsTest {
    private static final String CAMPAIGN = "/v1/campaigns/3f2a";

    private ScriptedServer server;
    private CommandRunner runner;

    @BeforeEach
    void start() throws IOException {
        server = new ScriptedServer().on("GET " + CAMPAIGN, ok(campaign("completed", 100)));
        runner = CommandRunner.at(server);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aListJoinsItsPagesUpToTheLimit() throws IOException {
        String item = campaign("running", 50);
        server.on("GET /v1/campaigns", ok(page("\"9\"", item, item)), ok(page("\"8\"", item)));

        Outcome list = runner.run("list", "--limit", 3, "--state", "running", "--json");

        assertThat(list.json().path("items")).hasSize(3);
        assertThat(list.json().path("next").asText()).isEqualTo("8");
        assertThat(server.received("GET /v1/campaigns"))
                .extracting(Received::query)
                .containsExactly("state=running&limit=3", "state=running&limit=1&after=9");
    }

    @Test
    void aNameCannotCommandTheTerminalOrASpreadsheet() throws IOException {
        String name = "=1+1,\\u001b]0;owned\\u0007\\u009b2J\\u202e\\nsecond line";
        String campaign = campaign("running", 50, "ideal", name);
        server.on("GET /v1/campaigns", ok(page("null", campaign))).on("GET " + CAMPAIGN, ok(campaign));

        for (String command : new String[] {"list", "list --csv", "list --json", "status 3f2a", "status 3f2a --json"}) {
            assertThat(runner.run((Object[]) command.split(" ")).out())
                    .contains("owned")
                    .doesNotContain("\033", "\007", "\u009b", "\u202e");
        }
        assertThat(runner.run("list").lines()).hasSize(2);
        assertThat(runner.run("list", "--csv").out()).contains(",\"'=1+1,");
        assertThat(runner.run("status", "3f2a", "--json").json()).isEqualTo(CommandRunner.parse(campaign));
    }

    @Test
    void csvHasNoFormulaAfterASemicolonATabOrALineBreak() {
        server.on("GET /v1/campaigns", ok(page("null", campaign("running", 50, "ideal", "a;=1+1\\t=2\\n=3"))));

        assertThat(runner.run("list", "--csv").out().lines())
                .containsExactly(
                        "id,state,done,backend,submitted,name",
                        SampleResponses.ID + ",running,0.5,ideal,2026-03-01T12:00:00Z,\"a;'=1+1\\u0009=2\\u000a=3\"");
    }

    @Test
    void aResultShowsItsBiasWhatLimitsItAndBothModelsOfAReplay() {
        String checked = SampleResponses.result(1, "", """
                {"type": "mean", "points": [{"value": 0.14, "low": 0.08, "high": 0.2, "exact": 0.096, "bias": 0.055}]}""");
        server.on("GET " + CAMPAIGN + "/result", ok("""
                {"limitedBy": "device", "replay": {"of": "%s", "models": [
                  {"noise": "realistic", "modelError": 0.125, "explained": 0.8, "everyFrequency": true},
                  {"noise": "basic", "modelError": 0.05, "explained": 0.25, "everyFrequency": false}]},
                """.formatted(SampleResponses.ID) + checked.substring(1)));

        assertThat(runner.run("result", "3f2a").out())
                .containsPattern("high +bias +exact\\s+0.1400 +0.0800 +0.2000 +0.0550 ")
                .containsPattern("limited by +the device")
                .containsPattern("realistic model +0.125 RMS, explains 80%")
                .containsPattern("basic model +0.05 RMS, explains 25%, at some of the frequencies");
    }

    @Test
    void csvKeepsEveryDigitAndSignOfAResult() {
        server.on("GET " + CAMPAIGN + "/result", ok(SampleResponses.result(1, "", """
                {"type": "characteristic-function", "points": [{"v": [0.5, -1],
                  "re": {"value": -0.123456789012, "low": -0.2, "high": 0, "exact": null},
                  "im": {"value": 0.25, "low": 0.2, "high": 0.3, "exact": 0.26}}]},
                {"type": "expectation", "points": [{"value": 3, "low": 2, "high": 4, "exact": 3.5,
                  "prior": {"low": 2, "high": 4.25}, "resolved": false, "bias": 0.5, "addedLater": 1}]}""")));

        assertThat(runner.run("result", "3f2a", "--csv").out().lines())
                .containsExactly(
                        "quantity,type,key,at,part,value,low,high,exact,priorLow,priorHigh,resolved,bias",
                        "1,characteristic-function,v,\"[0.5, -1.0]\",re,-0.123456789012,-0.2,0.0,,,,true,",
                        "1,characteristic-function,v,\"[0.5, -1.0]\",im,0.25,0.2,0.3,0.26,,,true,",
                        "2,expectation,,,value,3.0,2.0,4.0,3.5,2.0,4.25,false,0.5");
    }

    @Test
    void anUnresolvedPointShowsNoValueUnlessItsBoundsGiveEveryDigit() {
        server.on("GET " + CAMPAIGN + "/result", ok(SampleResponses.result(1, "", """
                {"type": "call", "points": [
                  {"strike": 100, "value": 10.5, "low": 10, "high": 11, "exact": 10.4, "resolved": true},
                  {"strike": 190, "value": 0.11, "low": 0, "high": 0.22, "exact": 0.01, "resolved": false},
                  {"strike": 900, "value": 1e-9, "low": 0, "high": 2e-9, "exact": 0, "resolved": false}]}""")));

        assertThat(runner.run("result", "3f2a").out().replaceAll(" +", " "))
                .contains(
                        "100 10.5000 10.0000 11.0000",
                        "190 unresolved 0.0000 0.2200",
                        "900 0.0000 0.0000 0.0000",
                        "unresolved: the counts add")
                .doesNotContain("0.11");
    }

    @Test
    void aLongResultIsPlottedAndAbridgedOnATerminalAndWholeInAPipe() {
        String points = IntStream.rangeClosed(0, 100)
                .mapToObj(
                        x -> "{\"x\": %d, \"value\": %d, \"low\": -1, \"high\": 101, \"exact\": null}".formatted(x, x))
                .collect(Collectors.joining(",", "{\"type\": \"distribution\", \"points\": [", "]}"));
        server.on("GET " + CAMPAIGN + "/result", ok(SampleResponses.result(1, "", points)));

        Outcome terminal = runner.onTerminal("").run("result", "3f2a");

        assertThat(terminal.out())
                .contains("11 of 101 points", "distribution against x")
                .doesNotContain("37.0000");
        // A rising line starts in the bottom left corner and ends in the top right one.
        assertThat(terminal.out().lines()).anyMatch(line -> line.matches("100 ┤ {50,}[\u2801-\u28ff]+"));
        assertThat(terminal.out().lines()).anyMatch(line -> line.matches("  0 ┤[\u2801-\u28ff]+ {50,}"));
        assertThat(runner.onTerminal("").run("result", "3f2a", "--all").out()).contains("37.0000");
        assertThat(runner.run("result", "3f2a").out()).contains("37.0000").matches("\\p{ASCII}*");
    }

    @Test
    void aNewAnalysisStandsBesideTheEarlierOnes() {
        server.on("GET " + CAMPAIGN + "/analyses/1", ok(SampleResponses.result(1, "", SampleResponses.delta(0.813722))))
                .on(
                        "POST " + CAMPAIGN + "/analyses",
                        reply(201, SampleResponses.result(2, "\"readout\"", SampleResponses.delta(0.9129))));

        Outcome again = runner.run("reanalyze", "3f2a", "--mitigation", "readout");

        assertThat(again.lines())
                .contains("strike #1 #2 low high exact", "110 0.8137 0.9129 0.9084 0.9174 0.9137")
                .anyMatch(line -> line.startsWith("#1 none 0.1 "))
                .anyMatch(line -> line.startsWith("#2 readout 0.000822 "));
    }

    @Test
    void newStrikesKeepTheRestOfTheirQuantity() throws IOException {
        server.on("GET " + CAMPAIGN + "/request", ok("""
                        {"estimate": [{"type": "distribution"}, {"type": "call", "strikes": [100], "rate": 0.02}]}"""))
                .on(
                        "POST " + CAMPAIGN + "/analyses",
                        reply(201, SampleResponses.result(2, "", SampleResponses.delta(0.9))));

        runner.run(
                "reanalyze",
                "3f2a",
                "--json",
                "--mitigation",
                "none",
                "--strikes",
                "95,105",
                "--function",
                "max(x, 0)",
                "--estimate",
                "{type: quantile, levels: [0.5]}");

        assertThat(CommandRunner.parse(
                        server.received("POST " + CAMPAIGN + "/analyses").get(0).text()))
                .isEqualTo(CommandRunner.parse("""
                {"mitigation": [], "estimate": [
                  {"type": "expectation", "function": "max(x, 0)"},
                  {"type": "quantile", "levels": [0.5]},
                  {"type": "call", "strikes": ["95", "105"], "rate": 0.02}]}"""));
    }

    @Test
    void theAuditShowsFiguresChangesAndErrorsForEachCalibration() {
        server.on("GET /v1/devices/tee/audit", ok(page("null", """
                {"calibration": "abcdef0123456789", "calibratedAt": "2026-03-01T12:00:00Z",
                 "qubits": [{"qubit": 0, "t1": 100, "t2": null, "readoutError": 0.01},
                            {"qubit": 1, "t1": 50, "t2": 40, "readoutError": 0.03}],
                 "gates": [{"gate": "sx", "qubits": [0], "error": 0.001}, {"gate": "ecr", "qubits": [0, 1], "error": 0.009}],
                 "changes": [{"figure": "gateError", "gate": "ecr", "qubits": [0, 1], "before": 0.005, "after": 0.009}],
                 "campaigns": [{"id": "3f2a9c10-0000-4000-8000-000000000001", "name": "A walk",
                                "shots": 4096, "mitigation": ["reference"],
                                "rawError": 0.2, "mitigatedError": 0.04, "shotNoise": 0.007}]}""")));

        assertThat(runner.run("audit", "sim:tee", "--from", "2026-03-01T00:00:00+01:00", "--detail")
                        .lines())
                .anyMatch(line -> line.endsWith("abcdef012345 2 75 40 0.02 0.001 0.009"))
                .anyMatch(line -> line.endsWith(" 0 100 - 0.01"))
                .anyMatch(line -> line.endsWith("gateError ecr 0-1 0.005 0.009"))
                .anyMatch(line -> line.endsWith("3f2a9c10 4,096 0.2 0.04 0.007 reference A walk"));
        assertThat(server.received("GET /v1/devices/tee/audit").get(0).query())
                .startsWith("from=2026-03-01T00:00:00+01:00&");
    }

    @Test
    void anExportThatBreaksIsFetchedAgainAndNeverReplacesAFileUnasked(@TempDir Path directory) throws IOException {
        server.on(
                "GET " + CAMPAIGN + "/export",
                exchange -> {
                    exchange.sendResponseHeaders(200, 0);
                    exchange.getResponseBody().write(new byte[100_000]);
                    throw new IOException("killed");
                },
                ok("whole"),
                ok("newer"));
        Path archive = directory.resolve("phasewalk-3f2a9c10.zip");

        assertThat(runner.run("export", "3f2a", "-o", directory).out()).isEqualTo(archive + "\n");
        assertThat(runner.run("export", "3f2a", "-o", archive).status()).isEqualTo(2);
        assertThat(Files.readString(archive)).isEqualTo("whole");

        runner.run("export", "3f2a", "-o", archive, "--force");
        assertThat(Files.readString(archive)).isEqualTo("newer");
        assertThat(runner.run("export", "3f2a", "-o", "-").out()).isEqualTo("newer");
        assertThat(directory.toFile().list()).hasSize(1);
    }

    @Test
    void backendsAreDescribedByTheirKind() {
        server.on(
                "GET /v1/backends",
                ok(page(
                        "null",
                        SampleResponses.backend("ideal"),
                        SampleResponses.backend("sim:tee"),
                        SampleResponses.backend("ionq:forte"))));

        assertThat(runner.run("backends").lines())
                .endsWith(
                        "ideal - - the simulator, without noise",
                        "sim:tee - - the simulator, with the device's noise",
                        "ionq:forte - - hardware");
    }

    @Test
    void deadLettersAreListedAndSentAgain() {
        String letter = """
                {"id": 7, "topic": "phasewalk.results", "reason": "not JSON", "bytes": 3,
                 "receivedAt": "2026-03-01T12:00:00Z", "resentAt": null}""";
        server.on("GET /v1/dead-letters", ok(page("null", letter))).on("POST /v1/dead-letters/7/resend", ok(letter));

        assertThat(runner.run("dead-letters").lines().get(1))
                .startsWith("7 ")
                .endsWith("phasewalk.results 3 - not JSON");
        assertThat(runner.run("dead-letters", "resend", 7).out()).contains("sent again to phasewalk.results");
    }
}
