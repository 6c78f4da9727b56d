package org.phasewalk.stochastic.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.input.Spelling;

/** Reads {@code backend}, {@code backends} and {@code tiles}. */
final class PlacementReader {
    private final RequestField request;
    private final List<String> warnings;

    PlacementReader(RequestField request, List<String> warnings) {
        this.request = request;
        this.warnings = warnings;
    }

    List<Backend> backends() {
        RequestField several = request.get("backends");
        if (several.present() && request.get("backend").present()) {
            throw several.refusal("takes the place of backend; give one of the two");
        }
        List<Backend> backends = several.present()
                ? listed(several.oneOrMore(Limits.BACKENDS))
                : List.of(request.get("backend")
                        .optional(field -> Backend.parse(field.text()))
                        .orElse(Backend.IDEAL));
        backends.stream()
                .filter(Backend::isMock)
                .forEach(mock -> warnings.add(
                        "backend: %s only validates jobs, and returns random bits. Every number in the result is random."
                                .formatted(mock.device())));
        return backends;
    }

    private static List<Backend> listed(List<RequestField> entries) {
        List<Backend> backends = new ArrayList<>();
        for (RequestField entry : entries) {
            Backend backend = parse(entry);
            if (backends.contains(backend)) {
                throw entry.refusal("names " + backend + " a second time");
            }
            if (entries.size() > 1 && !backend.kind().isHardware()) {
                throw entry.refusal(
                        backend
                                + " is a simulator, and only hardware shares a campaign. Rehearse several devices on the stand-in");
            }
            if (!backends.isEmpty() && backends.get(0).isMock() != backend.isMock()) {
                throw entry.refusal("a mock device returns random bits, which would spoil the counts of a real one");
            }
            backends.add(backend);
        }
        return backends;
    }

    private static Backend parse(RequestField entry) {
        String text = entry.text();
        try {
            return Backend.parse(text);
        } catch (InvalidRequestException e) {
            throw entry.refusal(e.reason());
        }
    }

    Tiles tiles(Backend backend, Method method) {
        Optional<Tiles> stated = request.get("tiles").optional(PlacementReader::tiles);
        if (!backend.kind().isNoisy()) {
            stated.filter(tiles -> tiles.most() > 1)
                    .ifPresent(tiles -> warnings.add("tiles: not applied; the ideal backend has no chip to divide."));
            return Tiles.ONE;
        }
        if (method.amplifies()) {
            if (stated.filter(tiles -> !tiles.isAutomatic() && tiles.most() > 1).isPresent()) {
                throw request.get("tiles")
                        .refusal(
                                "method %s has no reference circuits to weight tiles by, so it runs on one. Leave tiles out, or use method pauli"
                                        .formatted(method.label()));
            }
            return Tiles.ONE;
        }
        return stated.orElse(
                backend.kind().isHardware() ? new Tiles(Limits.TILES.most(), Tiles.Rule.DEFAULT) : Tiles.ONE);
    }

    private static Tiles tiles(RequestField field) {
        if (Spelling.essence(field.node().asText()).equals("auto")) {
            return new Tiles(Limits.TILES.most(), Tiles.Rule.AUTO);
        }
        if (field.node().asText().chars().noneMatch(Character::isDigit)) {
            throw field.mustBe("auto or a whole number from 1 up");
        }
        return new Tiles(field.count(Limits.TILES), Tiles.Rule.EXACTLY);
    }
}
