package org.phasewalk.stochastic.request;

import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.GbmAverage;
import org.phasewalk.stochastic.process.GbmBarrier;
import org.phasewalk.stochastic.process.StochasticProcess;

/** Reads a {@code gbm}, with its {@code average} or {@code barrier}. */
final class GbmReader {
    private GbmReader() {}

    static StochasticProcess read(RequestField process) {
        process.allowing("type", "spot", "drift", "volatility", "time", "steps", "average", "barrier");
        RequestField volatility = process.get("volatility");
        if (volatility.number() < 0) {
            throw volatility.mustBe("0 or more");
        }
        Gbm asset = new Gbm(
                process.get("spot").positive(),
                process.get("drift").number(),
                volatility.number(),
                process.get("time").positive(),
                process.get("steps").count(Limits.STEPS));
        RequestField average = process.get("average");
        RequestField barrier = process.get("barrier");
        if (average.present() && barrier.present()) {
            throw barrier.refusal("give either 'average' or 'barrier'; the two cannot be combined");
        }
        if (average.present()) {
            return GbmAverage.of(asset, average.choice("average", GbmAverage.Kind.class));
        }
        return barrier.present() ? barrier(barrier, asset) : asset;
    }

    private static GbmBarrier barrier(RequestField barrier, Gbm asset) {
        GbmBarrier.Kind kind = barrier.allowing("type", "level").type(GbmBarrier.Kind.class);
        RequestField level = barrier.get("level");
        if (kind.isUp() ? level.positive() <= asset.spot() : level.positive() >= asset.spot()) {
            throw level.mustBe("%s the spot of %s for this type of barrier"
                    .formatted(kind.isUp() ? "above" : "below", Decimals.text(asset.spot())));
        }
        return GbmBarrier.of(asset, kind, level.positive());
    }
}
