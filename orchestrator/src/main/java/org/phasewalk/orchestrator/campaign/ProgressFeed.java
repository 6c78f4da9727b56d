package org.phasewalk.orchestrator.campaign;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.operators.multi.processors.BroadcastProcessor;
import io.smallrye.mutiny.operators.multi.processors.SerializedProcessor;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.phasewalk.schema.rest.CampaignResponse;

/** A campaign as it changes: at once for a change made by this instance, within a poll for any other. */
@Singleton
public class ProgressFeed {
    private static final Duration POLL = Duration.ofMillis(500);

    private final CampaignRepository campaigns;
    private final SerializedProcessor<UUID, UUID> changes =
            BroadcastProcessor.<UUID>create().serialized();

    ProgressFeed(CampaignRepository campaigns) {
        this.campaigns = campaigns;
    }

    void onCommit(@Observes(during = TransactionPhase.AFTER_SUCCESS) CampaignChanged change) {
        changes.onNext(change.id());
    }

    /** Starts with the campaign as it is, repeats nothing, and ends after a final state. */
    public Multi<CampaignResponse> of(UUID id) {
        Multi<UUID> local =
                Multi.createFrom().publisher(changes).onOverflow().drop().filter(id::equals);
        Multi<UUID> polls =
                Multi.createFrom().ticks().every(POLL).onOverflow().drop().map(tick -> id);
        return Multi.createBy()
                .merging()
                .streams(local, polls)
                .onOverflow()
                .dropPreviousItems()
                .onItem()
                .transformToUniAndConcatenate(this::load)
                .skip()
                .repetitions()
                .onItem()
                .transformToMultiAndConcatenate(view -> view.state().isFinal()
                        ? Multi.createFrom().items(Optional.of(view), Optional.<CampaignResponse>empty())
                        : Multi.createFrom().item(Optional.of(view)))
                .select()
                .first(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private Uni<CampaignResponse> load(UUID id) {
        return Uni.createFrom()
                .item(() -> QuarkusTransaction.requiringNew()
                        .call(() -> campaigns.findById(id).toResponse()))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }
}
