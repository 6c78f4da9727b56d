package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.SignalLossModel.Link;
import org.phasewalk.circuit.compiler.SignalLossModel.Site;
import org.phasewalk.circuit.device.Calibration;

/**
 * A device's working qubits and the working links between them. A <em>place</em> is a qubit's index here, counted from
 * 0; {@link #site} gives the physical qubit.
 */
final class DeviceTopology {
    private final List<Site> sites;
    private final int[][] neighbours;
    private final Link[][] links;
    private final @Nullable Paths[] paths;
    private final double typicalLoss;

    private DeviceTopology(List<Site> sites, List<Map<Integer, Link>> linksByPlace) {
        this.sites = sites;
        neighbours = linksByPlace.stream()
                .map(of -> of.keySet().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        links = linksByPlace.stream()
                .map(of -> of.values().toArray(Link[]::new))
                .toArray(Link[][]::new);
        paths = new Paths[sites.size()];
        double[] losses = Arrays.stream(links)
                .flatMap(Arrays::stream)
                .mapToDouble(Link::loss)
                .sorted()
                .toArray();
        typicalLoss = losses.length == 0 ? 0 : losses[losses.length / 2];
    }

    /** Leaves out dead gates, dead qubits, and qubits that cannot be read. */
    static DeviceTopology of(Calibration calibration, boolean timed) {
        SignalLossModel losses = new SignalLossModel(calibration, timed);
        List<Site> sites = IntStream.range(0, calibration.device().qubits())
                .filter(qubit -> !calibration.isDead(qubit) && calibration.isReadable(qubit))
                .mapToObj(losses::site)
                .toList();
        Map<Integer, Integer> placeOfQubit = new HashMap<>();
        List<Map<Integer, Link>> links = new ArrayList<>();
        for (Site site : sites) {
            placeOfQubit.put(site.qubit(), links.size());
            links.add(new TreeMap<>());
        }
        GateDirections directions = new GateDirections(calibration);
        for (List<Integer> pair : calibration.device().coupling()) {
            Integer here = placeOfQubit.get(pair.get(0));
            Integer there = placeOfQubit.get(pair.get(1));
            List<List<Integer>> working = directions.between(pair.get(0), pair.get(1));
            if (here != null
                    && there != null
                    && !working.isEmpty()
                    && !links.get(here).containsKey(there)) {
                Link link = losses.link(pair.get(0), pair.get(1), working);
                links.get(here).put(there, link);
                links.get(there).put(here, link.reversed());
            }
        }
        return new DeviceTopology(sites, links);
    }

    DeviceTopology restrictedTo(List<Integer> places) {
        List<Map<Integer, Link>> kept = new ArrayList<>();
        for (int place : places) {
            Map<Integer, Link> of = new TreeMap<>();
            for (int neighbour : neighbours[place]) {
                of.put(places.indexOf(neighbour), link(place, neighbour));
            }
            of.remove(-1);
            kept.add(of);
        }
        return new DeviceTopology(places.stream().map(sites::get).toList(), kept);
    }

    int size() {
        return neighbours.length;
    }

    Site site(int place) {
        return sites.get(place);
    }

    int[] neighbours(int place) {
        return neighbours[place];
    }

    Link link(int here, int there) {
        return links[here][Arrays.binarySearch(neighbours[here], there)];
    }

    boolean areLinked(int here, int there) {
        return Arrays.binarySearch(neighbours[here], there) >= 0;
    }

    /** The median loss of a two-qubit gate. */
    double typicalLoss() {
        return typicalLoss;
    }

    /** The number of places in the largest connected part. */
    int capacity() {
        boolean[] seen = new boolean[size()];
        int max = 0;
        for (int start = 0; start < size(); start++) {
            if (!seen[start]) {
                int count = 0;
                for (int place = 0; place < size(); place++) {
                    boolean reached = Double.isFinite(distance(start, place));
                    seen[place] |= reached;
                    count += reached ? 1 : 0;
                }
                max = Math.max(max, count);
            }
        }
        return max;
    }

    /** The total loss of the links on the best path, which is infinite if there is none. */
    double distance(int from, int to) {
        return pathsFrom(from).distance[to];
    }

    /** The number of links on the best path. */
    int hops(int from, int to) {
        return pathsFrom(from).hops[to];
    }

    /** The places on the best path, both ends included. */
    int[] path(int from, int to) {
        Paths tree = pathsFrom(from);
        int[] path = new int[tree.hops[to] + 1];
        int place = to;
        for (int position = path.length - 1; position >= 0; position--) {
            path[position] = place;
            place = tree.previous[place];
        }
        return path;
    }

    private Paths pathsFrom(int from) {
        Paths tree = paths[from];
        if (tree == null) {
            tree = new Paths(from);
            paths[from] = tree;
        }
        return tree;
    }

    private record Reached(int place, double distance) {}

    /** Dijkstra's tree of best paths from one place. */
    private final class Paths {
        private final double[] distance = new double[size()];
        private final int[] hops = new int[size()];
        private final int[] previous = new int[size()];

        Paths(int from) {
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
            Arrays.fill(hops, size());
            distance[from] = 0;
            hops[from] = 0;
            PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
            queue.add(new Reached(from, 0));
            while (!queue.isEmpty()) {
                int place = queue.remove().place();
                for (int position = 0; position < neighbours[place].length; position++) {
                    int next = neighbours[place][position];
                    double through = distance[place] + links[place][position].loss();
                    if (through < distance[next]) {
                        distance[next] = through;
                        hops[next] = hops[place] + 1;
                        previous[next] = place;
                        queue.add(new Reached(next, through));
                    }
                }
            }
        }
    }
}
