package org.phasewalk.orchestrator.submission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.util.HashUtil;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.ActionRepository;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.campaign.SubmissionEntity;
import org.phasewalk.orchestrator.campaign.SubmissionRepository;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.config.OrchestratorConfig;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.job.JobCreator;
import org.phasewalk.orchestrator.job.JobDispatcher;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.stochastic.planning.DeviceLayout;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** Turns a request into a campaign. The request, its circuits, its jobs and their first messages commit together. */
@Singleton
public class SubmissionService {
    /** Seeds that we choose are below 2⁵³, so that they survive any JSON reader. */
    static final long SEED_BOUND = 1L << 53;

    private static final String KEY_HEADER = "Idempotency-Key";

    private final PlanningService planning;
    private final CampaignRepository campaigns;
    private final SubmissionRepository submissions;
    private final CompiledCircuitRepository compilations;
    private final JobCreator jobCreator;
    private final JobDispatcher dispatcher;
    private final ActionRepository actions;
    private final int maxUnfinished;

    SubmissionService(
            PlanningService planning,
            CampaignRepository campaigns,
            SubmissionRepository submissions,
            CompiledCircuitRepository compilations,
            JobCreator jobCreator,
            JobDispatcher dispatcher,
            ActionRepository actions,
            OrchestratorConfig config) {
        this.planning = planning;
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.compilations = compilations;
        this.jobCreator = jobCreator;
        this.dispatcher = dispatcher;
        this.actions = actions;
        this.maxUnfinished = config.maxUnfinishedCampaigns();
    }

    public CampaignResponse submit(ObjectNode document, @Nullable String key, String actor) {
        if (key != null && !key.matches("[\\x20-\\x7e]{1,255}")) {
            throw ApiException.badInput(KEY_HEADER, "must be 1 to 255 printable ASCII characters");
        }
        Request request = RequestReader.read(document);
        String digest = HashUtil.sha256(StoredJson.canonical(document));
        // A repeat is answered before planning, which may have come to refuse what it once accepted.
        Optional<CampaignResponse> repeat = QuarkusTransaction.requiringNew().call(() -> admit(key, digest));
        if (repeat.isPresent()) {
            return repeat.get();
        }
        // Twirls and the paths of checks follow from the seed, so the plan needs it.
        long seed = request.seed() == null ? drawSeed() : request.seed();
        ObjectNode seeded = document.deepCopy().put("seed", seed);
        Plan plan = planning.plan(request.withSeed(seed));
        return QuarkusTransaction.requiringNew()
                .call(() -> admit(key, digest).orElseGet(() -> {
                    CampaignEntity campaign = campaigns.create(new CampaignEntity.Terms(
                            request.name(),
                            request.placement().backends(),
                            request.noise(),
                            seed,
                            plan.shotsPerExecution(),
                            request.budget(),
                            plan.summary().warnings(),
                            null,
                            actor));
                    submissions.store(campaign.id(), seeded, plan.summary(), key, digest);
                    storeCompilations(campaign, plan);
                    jobCreator.addPlanned(campaign, plan.jobs());
                    actions.record(campaign.id(), "submit", actor);
                    dispatcher.release(campaign);
                    return campaign.toResponse();
                }));
    }

    /** Each device has a compilation of its own, numbered in the request's order. */
    private void storeCompilations(CampaignEntity campaign, Plan plan) {
        if (plan.layouts().isEmpty()) {
            compilations.storeLogical(campaign.id(), plan.parametrised());
        }
        for (int number = 0; number < plan.layouts().size(); number++) {
            DeviceLayout layout = plan.layouts().get(number);
            campaign.compiled(number, layout.tiles().size());
            compilations.store(campaign.id(), number, layout);
        }
    }

    /** Returns the campaign that this key made before, if any. Otherwise it checks that there is room for a new one. */
    private Optional<CampaignResponse> admit(@Nullable String key, String digest) {
        Optional<SubmissionEntity> earlier = key == null ? Optional.empty() : submissions.claim(key);
        if (earlier.isEmpty()) {
            requireRoom();
        } else if (!earlier.get().digest().equals(digest)) {
            throw new ApiException(
                    422,
                    KEY_HEADER,
                    "was used for a different request, campaign "
                            + earlier.get().campaign());
        }
        return earlier.map(keyed -> campaigns.findById(keyed.campaign()).toResponse());
    }

    void requireRoom() {
        if (campaigns.countUnfinished() >= maxUnfinished) {
            throw new ApiException(
                    429, null, maxUnfinished + " campaigns are unfinished, which is the limit; wait, or cancel some");
        }
    }

    private static long drawSeed() {
        return ThreadLocalRandom.current().nextLong(SEED_BOUND);
    }
}
