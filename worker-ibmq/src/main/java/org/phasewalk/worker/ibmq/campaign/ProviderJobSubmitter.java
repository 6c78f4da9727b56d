package org.phasewalk.worker.ibmq.campaign;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaign;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.ledger.ProviderJob.State;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.packing.ExecutionPack;
import org.phasewalk.worker.ibmq.packing.PubLayout;
import org.phasewalk.worker.ibmq.provider.IbmJobClient;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.provider.ProviderJobRequest;
import org.phasewalk.worker.ibmq.provider.ProviderJobStatus;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/**
 * Creates provider jobs exactly once, though IBM has no idempotency key.
 *
 * <p>A new tag and the executions that it holds are committed first. Only the thread that committed them posts the
 * tag, and only once. After any answer but success, the tag is looked for in IBM's list and the job adopted. The
 * executions are freed only after the listing lag and several searches, and even then the tag stays watched.
 */
@Singleton
class ProviderJobSubmitter {
    static final WaitReason PREPARING = WaitReason.pacing("preparing a provider job");
    static final WaitReason NO_SLOT = WaitReason.pacing("waiting to send: IBM takes five provider jobs a minute");

    private static final int CREATIONS_PER_WINDOW = 5;
    private static final int MIN_TAG_SEARCHES = 3;

    /**
     * What to send.
     *
     * @param calibration the one that the pack's gates were found to fit
     * @param cost the most QPU seconds that it may use
     */
    record Order(
            ExecutionPack pack,
            Calibration calibration,
            int cost,
            @Nullable String batch) {}

    private final LedgerTransactions transactions;
    private final LedgerCampaignRepository campaigns;
    private final LedgerExecutionRepository executions;
    private final ProviderJobRepository providerJobs;
    private final IbmJobClient client;
    private final ProviderFailureHandler failureHandler;
    private final IbmSettings settings;
    private final Counter created;
    private final Counter adopted;
    private final Counter abandoned;

    ProviderJobSubmitter(
            LedgerTransactions transactions,
            LedgerCampaignRepository campaigns,
            LedgerExecutionRepository executions,
            ProviderJobRepository providerJobs,
            IbmJobClient client,
            ProviderFailureHandler failureHandler,
            IbmSettings settings,
            MeterRegistry metrics) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.client = client;
        this.failureHandler = failureHandler;
        this.settings = settings;
        created = metrics.counter("phasewalk.ibm.submissions", "outcome", "created");
        adopted = metrics.counter("phasewalk.ibm.submissions", "outcome", "adopted");
        abandoned = metrics.counter("phasewalk.ibm.submissions", "outcome", "abandoned");
    }

    boolean hasSlot() {
        return providerJobs.countCreations(settings.creationWindow()) < CREATIONS_PER_WINDOW;
    }

    /**
     * Records a provider job and posts it.
     *
     * @param stillAffordable asked in the transaction that records the job, while no other can be recorded
     */
    WaitReason submit(LedgerCampaign campaign, Order wanted, BooleanSupplier stillAffordable) {
        ExecutionPack pack = wanted.pack();
        Calibration calibration = wanted.calibration();
        String device = calibration.device().name();
        PubLayout layout = PubLayout.of(pack, settings.sweeps());
        ProviderJobRepository.Draft draft = new ProviderJobRepository.Draft(
                UUID.randomUUID(),
                campaign.id(),
                device,
                pack.shotsPerExecution(),
                layout.slots(),
                pack.qasm(),
                calibration.id(),
                wanted.cost(),
                layout.sweeps(),
                pack.tiles(),
                pack.estimate(calibration),
                wanted.batch());
        List<String> tags = List.of(draft.tag(), "phasewalk-campaign-" + campaign.id());
        ProviderJobRequest order =
                new ProviderJobRequest(device, tags, wanted.cost(), draft.shots(), layout.pubs(), wanted.batch());
        return transactions
                .callLocked(campaign.id(), () -> commit(campaign, draft, stillAffordable))
                .map(job -> post(job, order))
                .orElseGet(() -> hasSlot() ? PREPARING : NO_SLOT);
    }

    /** Records the provider job, unless anything that the pack was made from has changed or the rate limit is reached. */
    private Optional<ProviderJob> commit(
            LedgerCampaign campaign, ProviderJobRepository.Draft draft, BooleanSupplier stillAffordable) {
        providerJobs.lockCreations();
        LedgerCampaign now = campaigns.get(campaign.id());
        if (now.revision() != campaign.revision()
                || now.failure() != null
                || !hasSlot()
                || !stillAffordable.getAsBoolean()
                || !executions.areFree(campaign.id(), draft.slots())) {
            return Optional.empty();
        }
        ProviderJob job = providerJobs.add(draft, settings.requestTimeout());
        executions.hold(campaign.id(), job.id(), draft.slots());
        return Optional.of(job);
    }

    private WaitReason post(ProviderJob job, ProviderJobRequest order) {
        try {
            String id = client.create(order);
            Log.infof(
                    "Sent %d PUBs of %d shots an execution to %s as provider job %s",
                    order.pubs().size(), order.shots(), order.device(), id);
            created.increment();
            transactions.runLocked(job.campaign(), () -> accept(job, id, true));
            return new WaitReason(WaitReason.Rank.QUEUE, "waiting in the queue of " + job.device());
        } catch (ProviderException e) {
            Log.warnf("Sending %s failed: %s", job.tag(), e.reason());
            transactions.runLocked(job.campaign(), () -> {
                providerJobs.postEnded(job);
                providerJobs.noteRefusal(
                        job, e.reason(), e.kind() == ProviderException.Kind.UNCERTAIN && e.isClientError());
                if (e.kind() == ProviderException.Kind.NOT_RECEIVED) {
                    failureHandler.notReceived(job, e);
                } else if (e.kind() == ProviderException.Kind.REFUSED) {
                    failureHandler.refused(job, e);
                }
            });
            return WaitReason.obstacle(e.reason());
        }
    }

    /** Looks for the tag of a job whose POST did not succeed. */
    WaitReason search(ProviderJob job) {
        List<ProviderJobStatus> found = client.tagged(job.tag());
        if (!found.isEmpty()) {
            ProviderJobStatus first = found.stream()
                    .filter(state -> !state.phase().endedWithoutResult())
                    .findFirst()
                    .orElse(found.get(0));
            Log.infof("Adopted provider job %s by its tag %s", first.id(), job.tag());
            adopted.increment();
            transactions.runLocked(job.campaign(), () -> {
                accept(job, first.id(), !first.phase().endedWithoutResult());
                found.forEach(state -> providerJobs.addDuplicate(job, state.id()));
            });
            return WaitReason.NOTHING;
        }
        if (job.state() == State.SENDING
                && providerJobs.countEmptySearch(job) >= MIN_TAG_SEARCHES
                && job.postedBy().plus(settings.listingLag()).isBefore(job.now())) {
            transactions.runLocked(job.campaign(), () -> abandon(job));
        }
        return WaitReason.obstacle("IBM did not confirm a provider job; looking for its tag " + job.tag()
                + " before anything is sent again" + (job.refusal() == null ? "" : ". " + job.refusal()));
    }

    /** A job that turns up late is ahead of its replacement in the queue, so it takes its executions back. */
    private void accept(ProviderJob job, String id, boolean alive) {
        if (providerJobs.accept(job, id) && alive) {
            executions.hold(job.campaign(), job.id(), providerJobs.slots(job));
        }
    }

    private void abandon(ProviderJob job) {
        if (providerJobs.move(job, State.ABANDONED)) {
            Log.warnf("IBM does not list %s, so its executions will be sent again", job.tag());
            abandoned.increment();
            failureHandler.neverListed(job);
        }
    }
}
