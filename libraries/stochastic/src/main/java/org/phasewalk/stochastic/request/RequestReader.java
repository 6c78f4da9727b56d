package org.phasewalk.stochastic.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Quantity;

/** Checks documents and turns them into requests. Each method throws {@link InvalidRequestException} at the first fault. */
public final class RequestReader {
    /** The class-path resource that holds the request's JSON Schema. */
    public static final String SCHEMA = "/org/phasewalk/stochastic/request.schema.json";

    /**
     * Five accented letters or signs in a row, which Western words never have but other scripts do when misread as
     * Windows-1252.
     */
    private static final Pattern GARBLED = Pattern.compile("[\\u00A1-\\u00FFŒœŠšŸŽžƒˆ˜\\u2013-\\u203A€™\\uFFFD]{5}");

    /** The values of {@code method}. */
    enum MethodName {
        PAULI,
        CANONICAL,
        ITERATIVE
    }

    private RequestReader() {}

    public static Request read(JsonNode document) {
        RequestField request = new RequestField("", document)
                .allowing(
                        "name",
                        "process",
                        "estimate",
                        "backend",
                        "backends",
                        "tiles",
                        "shots",
                        "accuracy",
                        "method",
                        "evaluationQubits",
                        "mitigation",
                        "noise",
                        "suppression",
                        "check",
                        "budget",
                        "seed",
                        "$schema");
        List<String> warnings = new ArrayList<>();

        PlacementReader placementReader = new PlacementReader(request, warnings);
        List<Backend> backends = placementReader.backends();
        Backend backend = backends.get(0);
        ProcessReader.Context context =
                new ProcessReader.Context(QuantityReader.asked(request.get("estimate")), backend, warnings);
        StochasticProcess process = new ProcessReader(request.get("process"), context).read();
        Method method = method(request);
        boolean mitigatedByDefault = backend.kind().isNoisy() && !method.amplifies();
        Optional<String> name =
                request.get("name").optional(field -> name(field, warnings)).filter(text -> !text.isEmpty());
        List<Quantity> estimate = new QuantityReader(process, warnings).read(request.get("estimate"));
        Effort effort = AccuracyReader.effort(request);
        Map<Integer, Tolerance> tolerances = new AccuracyReader(warnings).ofRequest(request, estimate, effort, method);
        SafeguardsReader safeguardsReader = new SafeguardsReader(request, backend, warnings);
        NoiseModel noise = safeguardsReader.noise();
        Safeguards safeguards = safeguardsReader.safeguards(process, noise, method);
        Placement placement = new Placement(backends, placementReader.tiles(backend, method));
        return new Request(
                name.orElse(null),
                process,
                estimate,
                backend,
                effort,
                method,
                request.get("mitigation")
                        .optional(RequestReader::mitigation)
                        .orElse(mitigatedByDefault ? List.of(Mitigation.REFERENCE) : List.of()),
                request.get("budget").optional(RequestReader::budget).orElse(new Budget(null, null)),
                request.get("seed")
                        .optional(field -> field.whole(Long.MIN_VALUE))
                        .orElse(null),
                warnings,
                tolerances,
                noise,
                safeguards,
                placement);
    }

    /** The original request with the {@code mitigation} and {@code estimate} of the options, where they have them. */
    public static Request readAnalysis(JsonNode options, Request original) {
        RequestField given = new RequestField("", options).allowing("mitigation", "estimate");
        List<Quantity> estimate = original.estimate();
        List<String> warnings = new ArrayList<>(original.warnings());
        Map<Integer, Tolerance> tolerances = original.tolerances();
        if (given.get("estimate").present()) {
            warnings.removeIf(warning -> warning.startsWith("estimate") || warning.startsWith("accuracy"));
            estimate = new QuantityReader(original.process(), warnings).read(given.get("estimate"));
            boolean stated = tolerances.values().stream().anyMatch(each -> each.source() == Tolerance.Source.REQUEST);
            Tolerance.Source source = stated ? Tolerance.Source.REQUEST : Tolerance.Source.DEFAULT;
            tolerances = new AccuracyReader(warnings)
                    .read(
                            given.get("estimate"),
                            estimate,
                            Request.tolerances(estimate, original.effort(), original.method(), source));
        }
        return new Request(
                original.name(),
                original.process(),
                estimate,
                original.backend(),
                original.effort(),
                original.method(),
                given.get("mitigation").optional(RequestReader::mitigation).orElse(original.mitigation()),
                original.budget(),
                original.seed(),
                warnings,
                tolerances,
                original.noise(),
                original.safeguards(),
                original.placement());
    }

    /** Changes a document so that it runs on this backend, in place of the one or several that it names. */
    public static ObjectNode replaceBackend(ObjectNode document, String backend) {
        document.properties()
                .removeIf(field -> RequestKeys.canonical(field.getKey()).equals("backends"));
        return document.put("backend", backend);
    }

    /** Reads the value of a {@code budget} field. */
    public static Budget readBudget(JsonNode budget) {
        return budget(new RequestField("budget", budget));
    }

    private static Budget budget(RequestField field) {
        field.allowing("shots", "seconds");
        return new Budget(
                field.get("shots").optional(shots -> shots.whole(1)).orElse(null),
                field.get("seconds").optional(RequestField::positive).orElse(null));
    }

    private static String name(RequestField field, List<String> warnings) {
        String name = field.text();
        Limits.NAME_LENGTH.check(field.path(), name.codePointCount(0, name.length()));
        if (GARBLED.matcher(name).find()) {
            warnings.add(
                    "name looks as if it was saved in a code page other than Windows-1252; save the file as UTF-8");
        }
        return name;
    }

    private static Method method(RequestField request) {
        MethodName name = request.get("method")
                .optional(field -> field.choice("method", MethodName.class))
                .orElse(MethodName.PAULI);
        RequestField qubits = request.get("evaluationQubits");
        return switch (name) {
            case PAULI -> withoutQubits(new Method.Pauli(), qubits);
            case CANONICAL -> new Method.Canonical(qubits.count(Limits.EVALUATION_QUBITS));
            case ITERATIVE -> withoutQubits(new Method.Iterative(), qubits);
        };
    }

    private static Method withoutQubits(Method method, RequestField evaluationQubits) {
        if (evaluationQubits.present()) {
            throw evaluationQubits.refusal("applies to 'method: canonical' alone");
        }
        return method;
    }

    private static List<Mitigation> mitigation(RequestField field) {
        List<Mitigation> chosen = field.choices("mitigation", Mitigation.class, "none", "raw");
        if (chosen.containsAll(List.of(Mitigation.READOUT, Mitigation.REPORTED_READOUT))) {
            throw field.refusal("readout and reported-readout correct the same error; choose one");
        }
        return chosen;
    }
}
