package org.phasewalk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.cli.command.SampleResponses.CAMPAIGN;
import static org.phasewalk.cli.command.SampleResponses.ID;
import static org.phasewalk.cli.command.SampleResponses.backend;
import static org.phasewalk.cli.command.SampleResponses.campaign;
import static org.phasewalk.cli.command.SampleResponses.withPaid;
import static org.phasewalk.cli.command.ScriptedServer.DROPS_CONNECTION;
import static org.phasewalk.cli.command.ScriptedServer.events;
import static org.phasewalk.cli.command.ScriptedServer.ok;
import static org.phasewalk.cli.command.ScriptedServer.reply;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.cli.command.CommandRunner.Outcome;
import org.phasewalk.cli.command.ScriptedServer.Received;

class CampaignCommandsTest {
    private static final String SUBMIT = "POST /v1/campaigns";
    private static final String EVENTS = "GET " + CAMPAIGN + "/events";
    private static final String RESULT = SampleResponses.result(1, "", SampleResponses.delta(0.9129));

    private ScriptedServer server;
    private CommandRunner runner;
    private Path request;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        request = Files.writeString(directory.resolve("my request.yaml"), "name: Café\r\n", UTF_16);
        server = new ScriptedServer()
                .on("POST /v1/plans", ok(SampleResponses.plan("ideal")))
                .on(
                        "GET /v1/backends",
                        ok(SampleResponses.page(
                                "null", withPaid(false, backend("ideal")), withPaid(true, backend("ibm:ibm_fez")))))
                .on(SUBMIT, reply(202, campaign("queued", 0)))
                .on("GET /v1/campaigns/3f2a", ok(campaign("running", 10)))
                .on(EVENTS, events(campaign("running", 50), campaign("running", 51), campaign("completed", 100)))
                .on("GET " + CAMPAIGN + "/result", ok(RESULT));
        runner = CommandRunner.at(server);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void runSendsTheFileAsItWasSavedAndPrintsPlainLinesInAPipe() throws IOException {
        Outcome run = runner.run("run", request, "--backend", "sim:tee");

        assertThat(run.status()).isZero();
        assertThat(run.lines()).contains("strike value low high exact", "110 0.9129 0.9084 0.9174 0.9137");
        assertThat(run.err().lines())
                .containsExactly(
                        "Campaign 3f2a9c10 on ideal: 100 circuits, 100 executions, 100,000 shots",
                        "running 50%, 50 of 100 circuits",
                        "warning: the series is biased");
        assertThat(server.received(SUBMIT).get(0).body()).isEqualTo(Files.readAllBytes(request));
        assertThat(server.received(SUBMIT).get(0).query()).isEqualTo("backend=sim:tee");
    }

    @Test
    void theFilesThatARequestNamesAreReadBesideItAndSentAsNumbers() throws IOException {
        Files.writeString(request, "process: {exposures: {csv: loans.csv, column: exposure}}");
        CommandRunner.Outcome missing = runner.run("submit", request);
        Files.writeString(
                request.resolveSibling("loans.csv"), "id;Exposure\r\na;1.200,50\r\nTotal;1.200,50\r\n", UTF_16);
        CommandRunner.Outcome sent = runner.run("submit", request);

        assertThat(List.of(missing.status(), sent.status())).containsExactly(2, 0);
        assertThat(missing.err()).contains("loans.csv");
        assertThat(sent.err()).contains("row 3, 'Total', is taken for a total");
        assertThat(server.received(SUBMIT))
                .map(ScriptedServer.Received::text)
                .containsExactly("{\"process\":{\"exposures\":[1200.5]}}");
    }

    @Test
    void aStateIsShownByItsNameAndStaysTextInCsv() {
        server.on("GET " + CAMPAIGN + "/result", ok(SampleResponses.result(1, "", """
        {"type": "final-state", "points": [{"state": "=BBB", "value": 0.5, "low": 0.4, "high": 0.6, "exact": 0.5}]}""")));

        assertThat(runner.run("run", request).lines())
                .contains("state value low high exact", "=BBB 0.5000 0.4000 0.6000 0.5000");
        assertThat(runner.run("run", request, "--csv").out()).contains("final-state,state,'=BBB,value");
    }

    @Test
    void aTerminalGetsABarThatIsErasedAtTheEnd() {
        assertThat(runner.onTerminal("").run("run", request).err())
                .contains("\rrunning ━━━━━━━━━━────────── 50%", "51 of 100 circuits\033[K\r\033[K");
    }

    @Test
    void withJsonStandardOutputIsTheServersDocumentAlone() throws IOException {
        assertThat(runner.onTerminal("").run("run", request, "--json").json()).isEqualTo(CommandRunner.parse(RESULT));
        assertThat(runner.run("submit", request, "--json").json())
                .isEqualTo(CommandRunner.parse(campaign("queued", 0)));
    }

    @Test
    void aSubmissionIsRepeatedWithOneKeyUntilTheServerIsBack() {
        server.on(
                SUBMIT,
                DROPS_CONNECTION,
                reply(503, "{\"detail\": \"the database is away\"}"),
                reply(202, campaign("queued", 0)));

        Outcome submit = runner.run("submit", request);

        assertThat(submit.out()).isEqualTo(ID + "\n");
        List<String> keys =
                server.received(SUBMIT).stream().map(CampaignCommandsTest::key).toList();
        assertThat(keys).hasSize(3).doesNotContainNull().containsOnly(keys.get(0));
        runner.run("submit", request);
        assertThat(key(server.received(SUBMIT).get(3))).isNotEqualTo(keys.get(0));
    }

    @Test
    void aSubmissionOfUnknownFateNamesTheKeyThatSettlesIt() {
        server.on(SUBMIT, DROPS_CONNECTION);

        Outcome submit = runner.run("submit", request);

        assertThat(submit.status()).isEqualTo(3);
        assertThat(submit.err())
                .contains("--idempotency-key " + key(server.received(SUBMIT).get(0)));
    }

    @Test
    void aCallThatIsNotSafeToRepeatIsSentOnce() {
        server.on("POST /v1/campaigns/3f2a/replay", DROPS_CONNECTION);

        Outcome replay = runner.run("replay", "3f2a");

        assertThat(replay.status()).isEqualTo(3);
        assertThat(replay.err()).contains("may have been carried out");
        assertThat(server.received("POST /v1/campaigns/3f2a/replay")).hasSize(1);
    }

    @Test
    void watchConnectsAgainWhenTheStreamBreaks() {
        server.on(
                EVENTS,
                events(campaign("running", 20)),
                DROPS_CONNECTION,
                reply(502, "<html>"),
                events(campaign("completed", 100)));

        Outcome watch = runner.run("watch", "3f2a");

        assertThat(watch.status()).isZero();
        assertThat(watch.out()).contains("0.9129");
    }

    @Test
    void ctrlCSaysHowToComeBackToTheSameServer() {
        assertThat(runner.run("watch", "3f2a", "--server", server.url()).afterCtrlC())
                .contains("goes on", "phasewalk watch 3f2a9c10 --server " + server.url(), "phasewalk cancel 3f2a9c10");
    }

    @Test
    void aFailedCampaignGivesStatusOneItsReasonAndTheWayOn() throws IOException {
        server.on(EVENTS, events(campaign("failed", 40))).on("GET /v1/campaigns/3f2a", ok(campaign("failed", 40)));

        Outcome run = runner.run("run", request, "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("failed: the budget is spent", "phasewalk retry 3f2a9c10", "result --partial");
        assertThat(run.json().path("state").asText()).isEqualTo("failed");
        assertThat(runner.run("result", "3f2a").status()).isEqualTo(1);
        assertThat(runner.run("status", "3f2a").lines()).contains("state failed", "reason the budget is spent");
    }

    @Test
    void anUnfinishedCampaignHasNoResultButAPartialOne() {
        server.on("GET /v1/campaigns/3f2a/result", ok(RESULT));

        assertThat(runner.run("result", "3f2a").status()).isEqualTo(2);
        assertThat(runner.run("result", "3f2a", "--partial").out()).contains("0.9129");
        assertThat(server.received("GET /v1/campaigns/3f2a/result"))
                .extracting(Received::query)
                .containsExactly("partial=true");
    }

    @Test
    void hardwareTimeIsSpentOnlyOnATypedYesOrOnTheOption() {
        server.on("POST /v1/plans", ok(SampleResponses.plan("ibm:ibm_fez")));

        Outcome piped = new CommandRunner(runner.environment(), CommandRunner.PIPES, "y\n").run("submit", request);
        assertThat(piped.status()).isEqualTo(2);
        assertThat(piped.err()).contains("100,000 shots on ibm:ibm_fez: about 26 s of QPU time", "--yes");
        for (String answer : List.of("", "\n", "n\n", "yesterday\n")) {
            assertThat(runner.onTerminal(answer).run("run", request).status()).isEqualTo(2);
        }
        assertThat(server.received(SUBMIT)).isEmpty();

        assertThat(runner.onTerminal("Y\n").run("submit", request).status()).isZero();
        assertThat(runner.run("submit", request, "--yes").status()).isZero();
        assertThat(server.received(SUBMIT)).hasSize(2);
    }

    @Test
    void aRetryOnHardwareAsksTooAndCarriesItsBudget() {
        String retry = "POST /v1/campaigns/3f2a/retry";
        server.on("GET /v1/campaigns/3f2a", ok(campaign("failed", 40, "ibm:ibm_fez", "A walk")))
                .on(retry, ok(campaign("running", 40)));

        assertThat(runner.run("retry", "3f2a").err()).contains("the missing 60,000 shots on ibm:ibm_fez");
        assertThat(server.received(retry)).isEmpty();

        assertThat(runner.run("retry", "3f2a", "--yes", "--budget-seconds", "9e2")
                        .out())
                .contains("is running");
        assertThat(server.received(retry).get(0).text()).isEqualTo("{\"budget\":{\"seconds\":\"9e2\"}}");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # backend,   paid,  asks
            ionq:forte,  true,  true
            sim:metered, true,  true
            lab:bench,   false, false
            ibm:open,    false, false
            ionq:forte,       , true
            ibm:ibm_fez,      , true
            sim:tee,          , false
            ideal,            , false
            """)
    void theServersPaidFieldDecidesWhetherASubmissionAndARetryAsk(String backend, Boolean paid, boolean asks) {
        String retry = "POST /v1/campaigns/3f2a/retry";
        server.on("POST /v1/plans", ok(SampleResponses.plan(backend)))
                .on(
                        "GET /v1/backends",
                        ok(SampleResponses.page("\"1\"", withPaid(false, backend("sim:other")))),
                        ok(SampleResponses.page("null", withPaid(paid, backend(backend)))))
                .on("GET /v1/campaigns/3f2a", ok(withPaid(paid, campaign("failed", 40, backend, "A walk"))))
                .on(retry, ok(campaign("running", 40)));

        for (Outcome outcome : List.of(runner.run("submit", request), runner.run("retry", "3f2a"))) {
            assertThat(outcome.status()).isEqualTo(asks ? 2 : 0);
            assertThat(outcome.err().contains("Add --yes to spend it")).isEqualTo(asks);
        }
        assertThat(server.received(SUBMIT)).hasSize(asks ? 0 : 1);
        assertThat(server.received(retry)).hasSize(asks ? 0 : 1);
        assertThat(runner.run("status", "3f2a").out().contains("QPU time")).isEqualTo(asks);
    }

    @Test
    void nothingIsSubmittedUnaskedToABackendThatIsNotListedOrWhenTheListFails() {
        server.on("POST /v1/plans", ok(SampleResponses.plan("sim:unlisted")));
        assertThat(runner.run("submit", request).err()).contains("on sim:unlisted", "Add --yes to spend it");

        server.on("GET /v1/backends", reply(500, ""));
        assertThat(runner.run("submit", request).status()).isEqualTo(3);

        assertThat(server.received(SUBMIT)).isEmpty();
    }

    @Test
    void pauseResumeAndCancelEachCallTheirRoute() {
        Map.of("pause", "paused", "resume", "running", "cancel", "cancelled").forEach((action, state) -> {
            server.on("POST /v1/campaigns/3f2a/" + action, ok(campaign(state, 1)));

            assertThat(runner.run(action, "3f2a").out()).isEqualTo("Campaign 3f2a9c10 is " + state + ".\n");
        });
    }

    @Test
    void planShowsTheCostAndSubmitsNothing() {
        assertThat(runner.run("plan", request).lines())
                .contains("shots 100,000", "qubits 5", "two-qubit gates 8", "delta 0.005 0.004 0.0009 0.0001 0");
        assertThat(server.received(SUBMIT)).isEmpty();
    }

    @Test
    void aPlanInRoundsShowsItsLimitAndWhatItExpects() {
        server.on(
                "POST /v1/plans",
                ok(
                        SampleResponses.plan("ideal")
                                .replace(
                                        "\"addedLater\": true",
                                        "\"rounds\": {\"quantities\": [0], \"most\": 8, \"firstShots\": 900, \"expectedShots\": 14000}")));

        assertThat(runner.run("plan", request).out())
                .contains("up to 100,000", "900 shots first, and about 14,000 expected");
    }

    private static String key(Received submission) {
        return submission.headers().getFirst("Idempotency-Key");
    }
}
