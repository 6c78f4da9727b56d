package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.planning.ExpectedBias;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.planning.internal.DeviceModel;
import org.phasewalk.stochastic.request.Budget;
import org.phasewalk.stochastic.request.Mitigation;
import org.phasewalk.stochastic.request.Request;

/**
 * Adds to a plan the bias that a noise model expects, and says where that matters. It changes no circuit and no shot.
 * Like the type of its model, it is not part of the stable API.
 */
public final class BiasForecast {
    /** zne pays if it brings the bias and the interval together below this share of what they were. */
    private static final double WORTHWHILE = 0.8;

    private final Request request;
    private final Target target;
    private final Calibration calibration;
    private final DeviceModel model;

    private BiasForecast(Request request, Target target, Calibration calibration, DeviceModel model) {
        this.request = request;
        this.target = target;
        this.calibration = calibration;
        this.model = model;
    }

    /** A plan for the ideal backend, or for amplitude estimation, comes back as it is. */
    public static Plan add(Request request, Target target, Plan plan, DeviceModel model) {
        Calibration calibration = target.calibration();
        return calibration == null || request.method().amplifies()
                ? plan
                : new BiasForecast(plan.summary().settle(request), target, calibration, model).addTo(plan);
    }

    private Plan addTo(Plan plan) {
        ModelBias modelled = new ModelBias(request, plan, calibration, model);
        List<ExpectedBias> forecast = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        SortedMap<Integer, ModelBias.OfQuantity> harmed = new TreeMap<>();
        for (int position = 0; position < request.estimate().size(); position++) {
            ModelBias.OfQuantity found = modelled.of(position);
            forecast.add(new ExpectedBias(
                    request.estimate().get(position).type(),
                    Decimals.flushed(found.bias()),
                    model.name(),
                    found.rough()));
            if (found.matters()) {
                harmed.put(position, found);
                warnings.add(warning(position, found));
            }
        }
        if (!harmed.isEmpty() && modelled.isSimulated() && !request.mitigation().contains(Mitigation.ZNE)) {
            planWithZne().map(other -> advice(plan, other, harmed)).ifPresent(warnings::add);
        }
        return plan.withForecast(forecast, warnings);
    }

    private String warning(int position, ModelBias.OfQuantity found) {
        return String.format(
                Locale.ROOT,
                "%s: the %s noise model expects a bias of %s %.2g, which exceeds %s ±%.2g. The device %s limit this answer, however many shots it takes.",
                Goals.field(position),
                model.name(),
                found.rough() ? "very roughly" : "about",
                found.bias(),
                request.tolerance(position).isPresent() ? "the accuracy of" : "the shots' own error of",
                found.allowed(),
                found.rough() ? "may" : "is likely to");
    }

    /** The budget is lifted, so that the advice can say what zne would take. */
    private Request withZne() {
        return new Request(
                request.name(),
                request.process(),
                request.estimate(),
                request.backend(),
                request.effort(),
                request.method(),
                Stream.concat(request.mitigation().stream(), Stream.of(Mitigation.ZNE))
                        .toList(),
                new Budget(null, null),
                request.seed(),
                request.warnings(),
                request.tolerances(),
                request.noise(),
                request.safeguards(),
                request.placement());
    }

    /** Empty if the request could not run with zne, and so there is nothing to advise. */
    private Optional<Plan> planWithZne() {
        try {
            return Optional.of(Planner.plan(withZne(), target));
        } catch (InvalidRequestException e) {
            return Optional.empty();
        }
    }

    /** Null where the tripled gates cost too much to simulate. */
    private @Nullable String advice(Plan plan, Plan other, SortedMap<Integer, ModelBias.OfQuantity> harmed) {
        ModelBias extrapolated = new ModelBias(withZne(), other, calibration, model);
        if (!extrapolated.isSimulated()) {
            return null;
        }
        for (Map.Entry<Integer, ModelBias.OfQuantity> quantity : harmed.entrySet()) {
            ModelBias.OfQuantity before = quantity.getValue();
            ModelBias.OfQuantity after = extrapolated.of(quantity.getKey());
            if (after.bias() + after.allowed() < WORTHWHILE * (before.bias() + before.allowed())) {
                return String.format(
                        Locale.ROOT,
                        "mitigation: adding zne would pay. The model expects it to cut the bias of %s from %.2g to %.2g, for about %.1f times the shots.",
                        Goals.field(quantity.getKey()),
                        before.bias(),
                        after.bias(),
                        (double) other.summary().shots()
                                / (double) plan.summary().shots());
            }
        }
        return "mitigation: the model expects little gain from zne here. Try fewer steps or another device.";
    }
}
