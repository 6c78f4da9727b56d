package org.phasewalk.orchestrator.analysis;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.stochastic.estimation.Point;

/** A run of one quantity's points. A result is stored in such parts so that it never has to fit in memory to be served. */
@Entity
@Immutable
@Table(name = "analysis_points")
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class AnalysisPointsEntity {
    @Embeddable
    record Key(UUID campaign, int analysis, int quantity, int part) {}

    @EmbeddedId
    private Key key;

    private String type;

    @ColumnTransformer(write = StoredJson.CAST)
    private String points;

    protected AnalysisPointsEntity() {}

    AnalysisPointsEntity(Key key, String type, List<Point> points) {
        this.key = key;
        this.type = type;
        this.points = StoredJson.text(points);
    }
}
