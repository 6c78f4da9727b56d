package org.phasewalk.circuit.compiler;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Finds connected sets of qubits that lie close together on good links. */
final class QubitRegionFinder {
    private QubitRegionFinder() {}

    /**
     * Grows a region from every place and returns the most promising: those where an interaction between two places
     * loses least on average, with the best readout counted once.
     */
    static List<DeviceTopology> best(DeviceTopology device, int size, int interactions, int max) {
        Map<List<Integer>, Double> losses = new LinkedHashMap<>();
        for (int seed = 0; seed < device.size(); seed++) {
            List<Integer> region = grown(device, seed, size);
            if (region.size() == size) {
                losses.computeIfAbsent(region, places -> expectedLoss(device, places, interactions));
            }
        }
        return losses.entrySet().stream()
                .sorted(Comparator.comparingDouble(Map.Entry::getValue))
                .limit(max)
                .map(entry -> device.restrictedTo(entry.getKey()))
                .toList();
    }

    /** Adds, one at a time, the neighbour that is nearest to all the places taken so far. */
    private static List<Integer> grown(DeviceTopology device, int seed, int size) {
        TreeSet<Integer> region = new TreeSet<>();
        TreeSet<Integer> frontier = new TreeSet<>(List.of(seed));
        double[] remoteness = new double[device.size()];
        while (region.size() < size && !frontier.isEmpty()) {
            int nearest = frontier.first();
            for (int place : frontier) {
                nearest = remoteness[place] < remoteness[nearest] ? place : nearest;
            }
            frontier.remove(nearest);
            region.add(nearest);
            for (int neighbour : device.neighbours(nearest)) {
                if (!region.contains(neighbour)) {
                    frontier.add(neighbour);
                }
            }
            for (int place = 0; place < remoteness.length; place++) {
                remoteness[place] += device.distance(nearest, place);
            }
        }
        return List.copyOf(region);
    }

    private static double expectedLoss(DeviceTopology device, List<Integer> places, int interactions) {
        double distances = 0;
        double readout = Double.POSITIVE_INFINITY;
        for (int place : places) {
            readout = Math.min(readout, device.site(place).readout());
            for (int other : places) {
                distances += device.distance(place, other);
            }
        }
        return readout + 2.0 * interactions * distances / Math.max(1, places.size() * (places.size() - 1));
    }
}
