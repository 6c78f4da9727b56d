package org.phasewalk.orchestrator.analysis;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.phasewalk.stochastic.estimation.Point;
import org.phasewalk.stochastic.estimation.QuantityResult;

/** Stores and reads the points of analyses, one part at a time. */
@Singleton
class AnalysisPointsRepository implements PanacheRepositoryBase<AnalysisPointsEntity, AnalysisPointsEntity.Key> {
    private static final int POINTS_PER_PART = 2000;

    /** A stored part, without its points. */
    record Part(AnalysisPointsEntity.Key key, String type) {
        boolean startsQuantity() {
            return key.part() == 0;
        }
    }

    /** A quantity without points still gets one part, which keeps its type and its place. */
    void store(UUID campaign, int analysis, int quantity, QuantityResult result) {
        List<Point> points = result.points();
        for (int first = 0; first == 0 || first < points.size(); first += POINTS_PER_PART) {
            var part = new AnalysisPointsEntity(
                    new AnalysisPointsEntity.Key(campaign, analysis, quantity, first / POINTS_PER_PART),
                    result.type(),
                    points.subList(first, Math.min(points.size(), first + POINTS_PER_PART)));
            persistAndFlush(part);
            getSession().detach(part);
        }
    }

    List<Part> parts(UUID campaign, int analysis) {
        return find("""
                        select key, type from AnalysisPointsEntity
                        where key.campaign = ?1 and key.analysis = ?2 order by key.quantity, key.part""", campaign, analysis).project(Part.class).list();
    }

    /** A part's points, as the text of a JSON array. */
    String points(Part part) {
        return find("select points from AnalysisPointsEntity where key = ?1", part.key())
                .project(String.class)
                .singleResult();
    }
}
