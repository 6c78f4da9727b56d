package org.phasewalk.orchestrator.console;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.device.DeviceResource;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.ParameterParser;

/** Serves a device's map under one calibration, by default the latest. */
@Path("/console-api/devices/{name}/map")
@Produces(MediaType.APPLICATION_JSON)
class CouplingMapResource {
    private final CalibrationRepository calibrations;
    private final DeviceResource devices;

    CouplingMapResource(CalibrationRepository calibrations, DeviceResource devices) {
        this.calibrations = calibrations;
        this.devices = devices;
    }

    @GET
    @Transactional
    public CouplingMap get(@RestPath String name, @RestQuery @Nullable String calibration) {
        String id = calibration != null
                ? devices.snapshot(name, calibration).id()
                : calibrations
                        .latest(ParameterParser.text("name", name))
                        .orElseThrow(() -> ApiException.notFound("there is no device named '" + name + "'"));
        return CouplingMap.of(calibrations.get(id));
    }
}
