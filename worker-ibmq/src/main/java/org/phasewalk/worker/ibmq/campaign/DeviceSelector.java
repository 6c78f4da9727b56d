package org.phasewalk.worker.ibmq.campaign;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.worker.ibmq.ledger.DeviceHistoryRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaign;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.provider.IbmDeviceClient;
import org.phasewalk.worker.ibmq.provider.IbmDeviceStatus;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Finds which of a campaign's devices can take work, and when queued work should leave one for another. */
@Singleton
class DeviceSelector {
    /** A device that gives less than this share of another's precision for a second gets work only while that one cannot run. */
    private static final double MIN_RELATIVE_SHARE = 0.25;

    /**
     * The state of a campaign's devices.
     *
     * @param queues the length of the queue of each device that runs jobs
     * @param obstacle why the last of the others does not
     * @param unknown IBM's refusal if the instance has none of the devices
     */
    record Survey(
            Map<String, Integer> queues,
            WaitReason obstacle,
            @Nullable String unknown) {}

    private final IbmDeviceClient client;
    private final DeviceHistoryRepository history;
    private final IbmSettings settings;

    DeviceSelector(IbmDeviceClient client, DeviceHistoryRepository history, IbmSettings settings) {
        this.client = client;
        this.history = history;
        this.settings = settings;
    }

    /** A device that IBM does not answer for counts as one that runs no jobs, so that it holds up no other. */
    Survey survey(List<String> devices) {
        Map<String, Integer> queues = new TreeMap<>();
        WaitReason obstacle = WaitReason.NOTHING;
        List<String> unknown = new ArrayList<>();
        for (String device : devices) {
            try {
                IbmDeviceStatus status = client.status(device);
                if (status.outage() == null) {
                    queues.put(device, Math.max(0, status.queueLength()));
                } else {
                    obstacle = WaitReason.outage(device, status.outage());
                }
            } catch (ProviderException e) {
                if (e.isNotFound()) {
                    unknown.add("the IBM instance does not have the device " + device + ": " + e.reason());
                } else {
                    obstacle = WaitReason.obstacle(e.reason());
                }
            }
        }
        return new Survey(queues, obstacle, unknown.size() == devices.size() ? String.join("; ", unknown) : null);
    }

    /** The weights of the working devices that are worth their seconds and have room for another provider job. */
    DeviceShares shares(UUID campaign, List<Job.Variant> variants, Survey survey) {
        Set<String> stuck = history.leftStuck(campaign);
        List<Job.Variant> working = variants.stream()
                .filter(variant -> survey.queues().containsKey(variant.device()))
                .toList();
        List<Job.Variant> moving = working.stream()
                .filter(variant -> !stuck.contains(variant.device()))
                .toList();
        List<Job.Variant> candidates = moving.isEmpty() ? working : moving;
        double best = candidates.stream().mapToDouble(Job.Variant::share).max().orElse(0);
        return new DeviceShares(candidates.stream()
                .filter(variant -> variant.share() >= MIN_RELATIVE_SHARE * best
                        && history.countPending(campaign, variant.device()) < settings.maxPending())
                .collect(Collectors.toMap(
                        Job.Variant::device,
                        variant -> variant.share() / (1 + survey.queues().getOrDefault(variant.device(), 0)),
                        Math::max)));
    }

    /** Why a queued provider job should be cancelled so that another device can run its executions; empty if it should stay. */
    Optional<String> reasonToLeave(LedgerCampaign campaign, ProviderJob job) {
        if (campaign.devices().isEmpty() || campaign.intent() != Control.Intent.RUN || campaign.failure() != null) {
            return Optional.empty();
        }
        boolean down = isDown(job.device());
        if (!down && !job.hasBeenInStateFor(settings.stuckAfter())) {
            return Optional.empty();
        }
        Set<String> stuck = history.leftStuck(campaign.id());
        List<String> others = campaign.devices().stream()
                .filter(device -> !device.equals(job.device()) && (down || !stuck.contains(device)))
                .toList();
        if (survey(others).queues().isEmpty()) {
            return Optional.empty();
        }
        if (!down) {
            history.markLeftStuck(job);
        }
        return Optional.of(job.device() + (down ? " runs no jobs" : " seems stuck") + ", and another device does");
    }

    /** Whether IBM says that a device is out of service, or has it no more. */
    boolean isDown(String device) {
        try {
            return client.status(device).outage() != null;
        } catch (ProviderException e) {
            if (e.isNotFound()) {
                return true;
            }
            throw e;
        }
    }
}
