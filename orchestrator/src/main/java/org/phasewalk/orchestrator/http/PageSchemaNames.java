package org.phasewalk.orchestrator.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/**
 * Keeps the released OpenAPI names of the pages, since generated clients name their classes after them. SmallRye would
 * name a {@code Page<T>} after the Java class of T, whatever T's own schema is called.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class PageSchemaNames implements OASFilter {
    private static final String REFERENCE = "#/components/schemas/";

    private static final Map<String, String> RELEASED_NAMES = Map.of(
            "PageActionResponse", "PageAction",
            "PageBackendResponse", "PageOffer",
            "PageCampaignResponse", "PageCampaignView",
            "PageCircuitResponse", "PageCircuitView",
            "PageDeadLetterResponse", "PageDeadLetterView",
            "PageDeviceResponse", "PageDevice",
            "PageExecutionResponse", "PageExecutionView");

    @Override
    public Schema filterSchema(Schema schema) {
        String reference = schema.getRef();
        String released = reference == null ? null : RELEASED_NAMES.get(reference.replace(REFERENCE, ""));
        return released == null ? schema : schema.ref(REFERENCE + released);
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Components components = document.getComponents();
        RELEASED_NAMES.forEach((scanned, released) -> {
            Schema schema = components.getSchemas().get(scanned);
            if (schema != null) {
                components.removeSchema(scanned);
                components.addSchema(released, schema);
            }
        });
    }
}
