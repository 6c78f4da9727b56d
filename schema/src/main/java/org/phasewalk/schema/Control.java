package org.phasewalk.schema;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.UUID;

/**
 * What a worker should do with the jobs of a campaign that it holds or has yet to receive.
 *
 * @param revision rises with each change of intent; the highest one seen holds
 */
public record Control(UUID campaign, int revision, Intent intent) implements Message {
    @Override
    public String key() {
        return campaign.toString();
    }

    public enum Intent {
        @JsonProperty("run")
        RUN,
        /** Send nothing more to the provider. What it already has runs on and is reported. */
        @JsonProperty("pause")
        PAUSE,
        /** Also cancel the provider's jobs. Whatever ran all the same is reported. */
        @JsonProperty("cancel")
        CANCEL
    }
}
