package org.phasewalk.worker.ibmq.provider;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestResponse;

/** IBM Cloud's exchange of an API key for a token. */
@Path("")
public interface TokenApi {
    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Produces(MediaType.APPLICATION_JSON)
    RestResponse<InputStream> exchange(@FormParam("grant_type") String grantType, @FormParam("apikey") String key);
}
