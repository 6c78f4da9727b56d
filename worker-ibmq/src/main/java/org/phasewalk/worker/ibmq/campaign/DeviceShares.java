package org.phasewalk.worker.ibmq.campaign;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeSet;

/**
 * Divides each job among the devices that can take work now. A device gets whole quarters of every circuit's executions, which
 * keeps blocks of twirls together and lets it give an answer of its own.
 *
 * @param weights by device, its expected precision over the length of its queue
 */
record DeviceShares(Map<String, Double> weights) {
    private static final double PARTS = 4;

    /**
     * The device that is furthest below its part of a job.
     *
     * @param free the share of the job that no device has
     * @param taken the share that each device has run or is to run
     */
    String neediest(double free, Map<String, Double> taken) {
        return Collections.max(
                new TreeSet<>(weights.keySet()), Comparator.comparingDouble(device -> due(device, free, taken)));
    }

    /** The share of a job's free executions, from 0 to 1, that a device should take now. The neediest always takes some. */
    double partOf(String device, double free, Map<String, Double> taken) {
        double quarters = Math.max(
                device.equals(neediest(free, taken)) ? 1 : 0, (double) Math.round(PARTS * due(device, free, taken)));
        double share = quarters / PARTS;
        return share > 0 && free - share < 0.5 / PARTS ? 1 : share / free;
    }

    private double due(String device, double free, Map<String, Double> taken) {
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        double divided = free
                + weights.keySet().stream()
                        .mapToDouble(each -> taken.getOrDefault(each, 0.0))
                        .sum();
        return weights.getOrDefault(device, 0.0) / total * divided - taken.getOrDefault(device, 0.0);
    }
}
