package org.phasewalk.orchestrator.job;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.deadletter.DeadLetterRepository;
import org.phasewalk.orchestrator.messaging.MessageRefused;
import org.phasewalk.orchestrator.messaging.OutboxMessage;
import org.phasewalk.schema.Topics;
import org.phasewalk.schema.rest.DeadLetterResponse;

/** Fails the campaign of a job that cannot get through, which would otherwise be sent again for ever. */
@Singleton
class UndeliverableJobs {
    /** One dead letter may be chance, or a stranger's record with the same key, so a job gets several tries. */
    static final int MAX_DEAD_LETTERS = 3;

    private static final Pattern JOB_KEY =
            Pattern.compile("(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})/(\\d{1,9})");

    private final CampaignRepository campaigns;
    private final JobRepository jobs;
    private final DeadLetterRepository deadLetters;
    private final JobDispatcher dispatcher;

    UndeliverableJobs(
            CampaignRepository campaigns,
            JobRepository jobs,
            DeadLetterRepository deadLetters,
            JobDispatcher dispatcher) {
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.deadLetters = deadLetters;
        this.dispatcher = dispatcher;
    }

    /**
     * Counts any new dead letter of a silent job or of a report on its campaign, and gives the job up after too many.
     * The caller must hold the campaign's lock.
     *
     * @return whether the campaign has failed
     */
    boolean failIfAlwaysDeadLettered(CampaignEntity campaign, JobEntity job) {
        Optional<DeadLetterResponse> latest = Stream.of(
                        deadLetters.latest(campaign.workers().jobsTopic(), campaign.id() + "/" + job.number()),
                        deadLetters.latest(Topics.RESULTS, campaign.id().toString()))
                .flatMap(Optional::stream)
                .max(Comparator.comparingLong(DeadLetterResponse::id));
        if (latest.isEmpty() || job.countDeadLetter(latest.get().id()) < MAX_DEAD_LETTERS) {
            return false;
        }
        dispatcher.giveUp(
                campaign,
                job,
                "job " + job.number() + " or its report went to the dead letters " + MAX_DEAD_LETTERS
                        + " times, last as number " + latest.get().id() + ": "
                        + latest.get().reason());
        return true;
    }

    /** A job that Kafka refuses would be refused every time, so its campaign fails at once. */
    void failIfJob(@Observes MessageRefused refused) {
        OutboxMessage message = refused.message();
        Matcher key = JOB_KEY.matcher(String.valueOf(message.key()));
        if (!key.matches()) {
            return;
        }
        var id = new JobEntity.Key(UUID.fromString(key.group(1)), Integer.parseInt(key.group(2)));
        String reason = "job " + id.number() + " cannot be published; raise max.message.bytes of the topic "
                + message.topic() + " and retry, or use fewer steps or outcomes. " + refused.reason();
        campaigns
                .lock(id.campaign())
                .ifPresent(campaign -> jobs.findByIdOptional(id)
                        .filter(JobEntity::isSent)
                        .ifPresent(job -> dispatcher.giveUp(campaign, job, reason)));
    }
}
