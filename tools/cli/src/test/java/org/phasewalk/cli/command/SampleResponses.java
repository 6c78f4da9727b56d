package org.phasewalk.cli.command;

/** Documents as the server writes them. */
final class SampleResponses {
    static final String ID = "3f2a9c10-0000-4000-8000-000000000001";
    static final String CAMPAIGN = "/v1/campaigns/" + ID;

    private SampleResponses() {}

    static String campaign(String state, int circuitsDone) {
        return campaign(state, circuitsDone, "ideal", "A walk");
    }

    static String campaign(String state, int circuitsDone, String backend, String name) {
        return """
                {"id": "%s", "name": "%s", "state": "%s", "reason": %s, "backend": "%s", "seed": 7,
                 "progress": {"circuits": 100, "circuitsDone": %d, "executions": 100, "executionsDone": %6$d,
                              "shots": 100000, "shotsDone": %d},
                 "qpuSeconds": 0.0, "analyses": %d, "warnings": [], "replayOf": null, "submittedBy": "local",
                 "createdAt": "2026-03-01T12:00:00Z", "finishedAt": null, "addedLater": true}""".formatted(
                        ID,
                        name,
                        state,
                        state.equals("failed") ? "\"the budget is spent\"" : "null",
                        backend,
                        circuitsDone,
                        1000 * circuitsDone,
                        state.equals("completed") ? 1 : 0);
    }

    /** An entry of the list of backends. */
    static String backend(String name) {
        return """
                {"name": "%s", "kind": "%s", "synthetic": false}""".formatted(name, name.split(":", -1)[0]);
    }

    /** Adds {@code paid} to a campaign or a backend. Null leaves it as version 0.1.0 of the server writes it. */
    static String withPaid(Boolean paid, String document) {
        return paid == null ? document : "{\"paid\": " + paid + ", " + document.substring(1);
    }

    static String plan(String backend) {
        return """
                {"backend": "%s", "circuits": 100, "executions": 100, "shots": 100000, "qubits": 5, "twoQubitGates": 8,
                 "oracleCalls": 100000, "depth": 30, "qpuSeconds": 26.2, "addedLater": true,
                 "mitigation": [], "warnings": [], "errorBudget": [
                   {"type": "delta", "halfWidth": 0.005, "shotNoise": 0.004, "series": 0.0009, "tail": 0.0001,
                    "mitigation": 0}]}""".formatted(backend);
    }

    static String result(int analysis, String mitigation, String quantities) {
        return """
                {"campaign": "%s", "analysis": %d, "createdAt": "2026-03-01T12:00:05Z", "partial": false,
                 "mitigation": [%s], "warnings": ["the series is biased"], "addedLater": {"nested": [1]},
                 "usage": {"circuits": 100, "executions": 100, "shots": 100000, "oracleCalls": 100000},
                 "quantities": [%s]}""".formatted(ID, analysis, mitigation, quantities);
    }

    static String delta(double value) {
        return """
                {"type": "delta", "points": [
                  {"strike": 110, "value": %s, "low": 0.9084, "high": 0.9174, "exact": 0.913722}]}""".formatted(value);
    }

    static String page(String next, String... items) {
        return "{\"items\": [" + String.join(",", items) + "], \"next\": " + next + "}";
    }
}
