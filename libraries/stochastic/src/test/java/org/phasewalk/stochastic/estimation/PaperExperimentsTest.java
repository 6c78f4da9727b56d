package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasewalk.stochastic.planning.PlanSummary;

class PaperExperimentsTest {
    static final String SCAN = "{type: characteristic-function, period: 100, order: 100}";

    /** The RMS of 402 errors scatters by 3.5% of itself, so the tolerance is four standard deviations. */
    @Test
    void theWalkTakes402CircuitsAndItsErrorIsItsShotNoise() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(SimulatedCampaign.PAPER_WALK, SCAN, "shots: 32768");

        PlanSummary summary = campaign.plan().summary();
        assertThat(List.of(summary.circuits(), summary.executions())).containsExactly(402, 1608);
        assertThat(summary.shots()).isEqualTo(13_172_736);
        double squares = SimulatedCampaign.estimates(campaign.run(1)).stream()
                .mapToDouble(part -> Math.pow(part.value() - part.exact(), 2))
                .sum();
        Deviation deviation = Deviation.of(campaign.request(), campaign.measure(1));
        assertThat(Math.sqrt(squares / 201)).isCloseTo(0.007, within(0.001)).isCloseTo(deviation.raw(), within(1e-12));
        assertThat(deviation.shotNoise()).isCloseTo(0.007, within(0.0003));
    }

    @Test
    void twelveStrikesReachHalfAPercentInUnder22500Shots() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                SimulatedCampaign.PAPER_ASSET, SimulatedCampaign.PAPER_DELTA, "accuracy: {error: 0.005}");

        List<Estimate> deltas = SimulatedCampaign.estimates(campaign.run(7));
        assertThat(campaign.plan().summary().shots()).isLessThan(22_500);
        assertThat(deltas)
                .hasSize(12)
                .allSatisfy(
                        delta -> assertThat(SimulatedCampaign.halfWidth(delta)).isLessThanOrEqualTo(0.005));
        assertThat(deltas.get(0).value()).isCloseTo(1, within(1e-9));
        assertThat(0.913722)
                .isBetween(deltas.get(4).low(), deltas.get(4).high())
                .isCloseTo(deltas.get(4).exact(), within(1e-6));
    }

    @Test
    void thePapersSeriesRunsStrikeByStrikeAndStatesItsBias() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                SimulatedCampaign.PAPER_ASSET,
                "{type: delta, strikes: [25, 110], rate: 0.02, maturity: 10, paperSeries: {period: 100, order: 100}}",
                "shots: 8192");

        Findings findings = campaign.run(1);
        Estimate far = SimulatedCampaign.estimates(findings).get(0);
        assertThat(campaign.plan().summary().circuits()).isEqualTo(2 * 402);
        assertThat(0.738684).isBetween(far.low(), far.high());
        assertThat(far.exact()).isEqualTo(1);
        assertThat(findings.warnings()).singleElement().asString().contains("bias", "strike 25", "-0.268", "-0.255");
        assertThat(campaign.plan().summary().warnings()).isEqualTo(findings.warnings());
    }
}
