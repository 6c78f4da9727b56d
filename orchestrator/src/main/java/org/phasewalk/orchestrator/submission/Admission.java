package org.phasewalk.orchestrator.submission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.util.HashUtil;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.Actions;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.CampaignView;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.campaign.Submissions;
import org.phasewalk.orchestrator.circuit.Compilations;
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.orchestrator.job.Decomposition;
import org.phasewalk.orchestrator.job.Dispatcher;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** Turns a request into a campaign. The request, its circuits, its jobs and their first messages commit together. */
@Singleton
public class Admission {
    private static final String KEY_HEADER = "Idempotency-Key";

    private final Planning planning;
    private final Campaigns campaigns;
    private final Submissions submissions;
    private final Compilations compilations;
    private final Decomposition decomposition;
    private final Dispatcher dispatcher;
    private final Actions actions;
    private final int mostUnfinished;

    Admission(
            Planning planning,
            Campaigns campaigns,
            Submissions submissions,
            Compilations compilations,
            Decomposition decomposition,
            Dispatcher dispatcher,
            Actions actions,
            @ConfigProperty(name = "phasewalk.max-unfinished-campaigns") int mostUnfinished) {
        this.planning = planning;
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.compilations = compilations;
        this.decomposition = decomposition;
        this.dispatcher = dispatcher;
        this.actions = actions;
        this.mostUnfinished = mostUnfinished;
    }

    public CampaignView submit(ObjectNode document, @Nullable String key, String actor) {
        if (key != null && !key.matches("[\\x20-\\x7e]{1,255}")) {
            throw Refusal.badInput(KEY_HEADER, "must be 1 to 255 printable ASCII characters");
        }
        Request request = RequestReader.read(document);
        String digest = HashUtil.sha256(Json.canonical(document));
        // A repeat is answered before planning, which may have come to refuse what it once accepted.
        Optional<CampaignView> repeat = QuarkusTransaction.requiringNew().call(() -> admit(key, digest));
        if (repeat.isPresent()) {
            return repeat.get();
        }
        Plan plan = planning.plan(request);
        return QuarkusTransaction.requiringNew()
                .call(() -> admit(key, digest).orElseGet(() -> {
                    long seed = request.seed() == null ? drawSeed() : request.seed();
                    Campaign campaign = campaigns.create(new Campaign.Terms(
                            request.name(),
                            request.backend(),
                            seed,
                            plan.shotsPerExecution(),
                            request.budget(),
                            plan.summary().warnings(),
                            null,
                            actor));
                    submissions.store(
                            campaign.id(), document.deepCopy().put("seed", seed), plan.summary(), key, digest);
                    compilations.store(
                            campaign.id(),
                            campaign.compilation(),
                            plan.summary().calibration(),
                            plan.parametrised());
                    decomposition.addPlanned(campaign, plan.jobs());
                    actions.record(campaign.id(), "submit", actor);
                    dispatcher.release(campaign);
                    return campaign.view();
                }));
    }

    /** The campaign that this key made before; or nothing, if there is room for a new one. */
    private Optional<CampaignView> admit(@Nullable String key, String digest) {
        Optional<Submissions.Keyed> earlier = key == null ? Optional.empty() : submissions.claim(key);
        if (earlier.isEmpty()) {
            requireRoom();
        } else if (!earlier.get().digest().equals(digest)) {
            throw new Refusal(
                    422,
                    KEY_HEADER,
                    "was used for a different request, campaign "
                            + earlier.get().campaign());
        }
        return earlier.map(keyed -> campaigns.findById(keyed.campaign()).view());
    }

    void requireRoom() {
        if (campaigns.unfinished() >= mostUnfinished) {
            throw new Refusal(
                    429, null, mostUnfinished + " campaigns are unfinished, which is the limit; wait, or cancel some");
        }
    }

    /** Below 2⁵³, so that a seed survives any JSON reader. */
    static long drawSeed() {
        return ThreadLocalRandom.current().nextLong(1L << 53);
    }
}
