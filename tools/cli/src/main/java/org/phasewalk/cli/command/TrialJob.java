package org.phasewalk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.phasewalk.cli.api.ApiClient;
import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.view.CheckReport;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.CampaignState;
import org.phasewalk.schema.rest.CircuitResponse;
import org.phasewalk.schema.rest.ExecutionResponse;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.request.Backend;

/**
 * The smallest campaign that goes the whole way that a real one does. Each of its twirls has one shot, which makes the job a sweep,
 * and some of its circuits have a certain answer, which shows whether values and bits keep their places.
 */
record TrialJob(Invocation invocation, SpendingConfirmation confirmation, CheckReport report) {
    /** What IBM charges for the smallest job. */
    static final int SECONDS = 3;

    /** A working device gets nearly all the certain answers right, and a mix-up half of them. */
    private static final double MIN_SHARE_RIGHT = 0.75;

    private static final String REQUEST = """
    name: First contact with IBM
    process: {type: independent, steps: 1, values: [0, 1], probabilities: [0.5, 0.5]}
    estimate: [{type: characteristic-function, at: [1]}]
    shots: 8
    tiles: 1
    mitigation: none
    suppression: [twirling, decoupling]
    check: false
    budget: {seconds: 10}
    """;

    void run(String backend) {
        byte[] request = REQUEST.getBytes(UTF_8);
        ApiClient api = invocation.api();
        PlanSummary plan = api.document(
                        ApiRequest.to("plans").with("backend", backend).post(request), PlanSummary.class)
                .value();
        report.note("job", "not run");
        confirmation.require(CampaignSubmitter.cost(plan), invocation.terminal());
        CampaignResponse submitted = api.document(
                        ApiRequest.to("campaigns")
                                .with("backend", backend)
                                .postWithKey(UUID.randomUUID().toString(), request),
                        CampaignResponse.class)
                .value();
        report.note("job", "campaign " + submitted.id() + " has not ended");
        CampaignResponse ended =
                new CampaignFollower(invocation).await(submitted).value();
        if (ended.state() != CampaignState.COMPLETED) {
            report.fail(
                    "job",
                    "campaign " + ended.id() + " " + ended.state().label() + ": "
                            + Objects.requireNonNullElse(ended.reason(), "no reason was given"));
            return;
        }
        String id = ended.id().toString();
        ExecutionResponse first = api.first(1, ApiRequest.to("campaigns", id, "executions"), ExecutionResponse.class)
                .value()
                .get(0);
        report.pass(
                "job",
                DisplayFormat.count(ended.progress().shotsDone(), "shot") + " as provider job " + first.providerJob()
                        + ", in campaign " + id);
        report.note(
                "charge",
                (ended.qpuSeconds() > 0 ? DisplayFormat.duration(ended.qpuSeconds()) : "not known yet")
                        + ", for an estimate of "
                        + DisplayFormat.duration(Objects.requireNonNullElse(plan.qpuSeconds(), 0.0)));
        judge(
                backend,
                api.all(ApiRequest.to("campaigns", id, "circuits"), CircuitResponse.class)
                        .value());
    }

    /** Without noise, the X of a mitigation circuit reads 0 at a shift of 0, and 1 at a shift of π. */
    private void judge(String backend, List<CircuitResponse> circuits) {
        long right = 0;
        long all = 0;
        for (CircuitResponse circuit : circuits) {
            if (!circuit.role().equals("experiment")
                    && circuit.purpose().path("axis").asText().equalsIgnoreCase("X")) {
                right += circuit.counts()
                        .getOrDefault(circuit.purpose().path("shift").asDouble() == 0 ? "0" : "1", 0L);
                all += circuit.shots();
            }
        }
        String tally = right + " of the " + all + " shots that have a certain answer gave it";
        if (Backend.parse(backend).isMock()) {
            report.note("counts", "random, as a mock device's are");
        } else if ((double) right >= MIN_SHARE_RIGHT * (double) all) {
            report.pass("counts", tally);
        } else {
            report.fail("counts", "only " + tally);
        }
    }
}
