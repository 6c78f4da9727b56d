package org.phasewalk.orchestrator.console;

import com.fasterxml.jackson.databind.JsonNode;
import org.phasewalk.orchestrator.database.StoredJson;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes a request as YAML, for people to read and edit. */
final class RequestYaml {
    private RequestYaml() {}

    static String of(JsonNode request) {
        DumperOptions layout = new DumperOptions();
        layout.setDefaultFlowStyle(DumperOptions.FlowStyle.AUTO);
        layout.setSplitLines(false);
        return new Yaml(layout).dump(StoredJson.read(StoredJson.text(request), Object.class));
    }
}
