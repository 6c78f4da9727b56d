package org.phasewalk.worker.ibmq.provider;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.rest.client.annotation.ClientHeaderParam;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The routes that the worker calls. Bodies are not parsed here, since any of them may be a proxy's HTML page. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@ClientHeaderParam(name = "IBM-API-Version", value = "2026-04-15")
public interface QuantumApi {
    @GET
    @Path("backends")
    RestResponse<InputStream> backends(@RestHeader("Authorization") String bearer);

    @GET
    @Path("backends/{name}/{part}")
    RestResponse<InputStream> backend(
            @RestHeader("Authorization") String bearer,
            @PathParam("name") String name,
            @PathParam("part") String part,
            @QueryParam("updated_before") @Nullable String updatedBefore);

    @GET
    @Path("instances/usage")
    RestResponse<InputStream> usage(@RestHeader("Authorization") String bearer);

    @POST
    @Path("jobs")
    @Consumes(MediaType.APPLICATION_JSON)
    RestResponse<InputStream> create(@RestHeader("Authorization") String bearer, byte[] body);

    @GET
    @Path("jobs")
    RestResponse<InputStream> jobs(@RestHeader("Authorization") String bearer, @QueryParam("tags") String tag);

    @GET
    @Path("jobs/{id}")
    RestResponse<InputStream> job(
            @RestHeader("Authorization") String bearer,
            @PathParam("id") String id,
            @QueryParam("exclude_params") boolean excludeParams);

    @GET
    @Path("jobs/{id}/{part}")
    RestResponse<InputStream> jobPart(
            @RestHeader("Authorization") String bearer, @PathParam("id") String id, @PathParam("part") String part);

    @POST
    @Path("jobs/{id}/cancel")
    RestResponse<InputStream> cancel(@RestHeader("Authorization") String bearer, @PathParam("id") String id);

    @POST
    @Path("sessions")
    @Consumes(MediaType.APPLICATION_JSON)
    RestResponse<InputStream> createSession(@RestHeader("Authorization") String bearer, String body);

    @GET
    @Path("sessions/{id}")
    RestResponse<InputStream> session(@RestHeader("Authorization") String bearer, @PathParam("id") String id);

    @PATCH
    @Path("sessions/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    RestResponse<InputStream> changeSession(
            @RestHeader("Authorization") String bearer, @PathParam("id") String id, String body);
}
