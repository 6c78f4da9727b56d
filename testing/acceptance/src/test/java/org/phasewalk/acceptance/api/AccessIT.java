package org.phasewalk.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.rig.Api;

@ExtendWith(ApiFixture.Shared.class)
class AccessIT {
    private final ApiFixture fixture;

    AccessIT(ApiFixture fixture) {
        this.fixture = fixture;
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/campaigns", "/v1/backends", "/q/metrics", "/q/openapi"})
    void aCallNeedsAKnownToken(String path) {
        assertThat(fixture.anonymous.get(path).expect(401).header("WWW-Authenticate"))
                .isEqualTo("Bearer");
        assertThat(fixture.anonymous
                        .withToken("not-one-of-the-secrets")
                        .get(path)
                        .status())
                .isEqualTo(401);
        assertThat(fixture.anonymous.withToken(ApiFixture.READ_TOKEN).get(path).status())
                .isEqualTo(200);
    }

    @Test
    void probesNeedNone() {
        assertThat(fixture.anonymous.read("/q/health/ready").path("status").asText())
                .isEqualTo("UP");
    }

    @Test
    void aReadOnlyTokenPlansButChangesNothing() {
        Api auditor = fixture.anonymous.withToken(ApiFixture.READ_TOKEN);
        String campaign = fixture.api.submit(TWO_CIRCUITS);

        assertThat(auditor.post("/v1/plans", TWO_CIRCUITS).status()).isEqualTo(200);
        assertThat(new String[] {
                    "/v1/campaigns",
                    "/v1/devices",
                    "/v1/dead-letters/1/resend",
                    campaign + "/cancel",
                    campaign + "/pause",
                    campaign + "/resume",
                    campaign + "/retry",
                    campaign + "/replay",
                    campaign + "/analyses"
                })
                .allSatisfy(route ->
                        assertThat(auditor.post(route, TWO_CIRCUITS).status()).isEqualTo(403));
    }

    @Test
    void aCampaignAndEachActionOnItRecordWhoDidIt() {
        fixture.reports.hold();
        String campaign = fixture.api.submit(TWO_CIRCUITS);
        fixture.api.post(campaign + "/pause").expect(200);
        fixture.api.post(campaign + "/cancel").expect(200);

        assertThat(fixture.api.read(campaign).path("submittedBy").asText()).isEqualTo("pipeline");
        assertThat(fixture.api.items(campaign + "/actions"))
                .map(action -> action.path("action").asText() + " by "
                        + action.path("by").asText())
                .containsExactly("submit by pipeline", "pause by pipeline", "cancel by pipeline");
    }
}
