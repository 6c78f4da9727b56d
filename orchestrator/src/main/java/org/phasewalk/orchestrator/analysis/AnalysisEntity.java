package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.schema.rest.AnalysisSummary;

/** A stored analysis without its quantities, whose points are {@link AnalysisPointsEntity}. */
@Entity
@Immutable
@Table(name = "analysis")
public class AnalysisEntity {
    @Embeddable
    record Key(UUID campaign, int number) {}

    @EmbeddedId
    private Key key;

    @ColumnTransformer(write = StoredJson.CAST)
    private String options;

    private String software;

    @ColumnTransformer(write = StoredJson.CAST)
    private String result;

    protected AnalysisEntity() {}

    AnalysisEntity(Key key, JsonNode options, String software, AnalysisSummary summary) {
        this.key = key;
        this.options = StoredJson.text(options);
        this.software = software;
        this.result = StoredJson.text(summary);
    }

    public int number() {
        return key.number();
    }

    /** What it replaced of the campaign's request. */
    public JsonNode options() {
        return StoredJson.read(options, JsonNode.class);
    }

    /** The version of Phasewalk that computed it. */
    public String software() {
        return software;
    }

    /** Its {@link AnalysisSummary}, with exactly the fields that were stored. */
    public JsonNode summary() {
        return StoredJson.read(result, JsonNode.class);
    }
}
