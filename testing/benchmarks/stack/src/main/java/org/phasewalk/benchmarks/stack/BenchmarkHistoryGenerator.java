package org.phasewalk.benchmarks.stack;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.phasewalk.rig.Cluster;

/** Fills the database with copies of one noisy campaign, spread over a year of daily calibrations. */
final class BenchmarkHistoryGenerator {
    private static final int EXECUTIONS = 10_000_000;

    /**
     * Each copy is the original campaign's row with some columns overridden through JSON, so that few lists of columns
     * have to be kept in step with the schema.
     */
    private static final String COPY = """
            set session_replication_role = replica;
            create temporary table days as select day, md5(day::text) as id from generate_series(1, 365) day;
            create temporary table copies as
                select gen_random_uuid() as id, 1000000 + n as position, md5((1 + n % 365)::text) as calibration
                from generate_series(1, 1 + TOTAL / (select count(*) from execution where campaign = MODEL)) n;
            insert into calibration select (jsonb_populate_record(k, jsonb_build_object(
                    'id', d.id, 'calibrated_at', k.calibrated_at - d.day * interval '1 day'))).*
                from days d, calibration k where k.id = (select calibration from calibration_use where campaign = MODEL);
            insert into campaign overriding system value
                select copy.* from copies c, campaign m, jsonb_populate_record(m, to_jsonb(c)) copy where m.id = MODEL;
            insert into calibration_use select copy.* from copies c, calibration_use m,
                jsonb_populate_record(m, jsonb_build_object('campaign', c.id, 'calibration', c.calibration)) copy
                where m.campaign = MODEL;
            insert into analysis select c.id, number, options, software, result
                from copies c, analysis m where m.campaign = MODEL;
            insert into analysis_points select c.id, analysis, quantity, part, type, points
                from copies c, analysis_points m where m.campaign = MODEL;
            insert into circuit select c.id, m.id, parametrised, binding, shots, oracle_calls, role, purpose, replays
                from copies c, lateral (select * from circuit where campaign = MODEL offset 0) m;
            insert into execution
                select c.id, circuit, index, shots, counts, compilation, c.calibration, provider_job, started_at
                from copies c, lateral (select * from execution where campaign = MODEL offset 0) m;
            analyze""";

    private BenchmarkHistoryGenerator() {}

    /** Adds the copies, and returns the number of executions that the database then holds. */
    static long grow(Cluster cluster, String model) throws SQLException {
        try (Connection connection = cluster.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(COPY.replace("MODEL", "'" + model + "'").replace("TOTAL", String.valueOf(EXECUTIONS)));
        }
        return cluster.number("select count(*) from execution");
    }
}
