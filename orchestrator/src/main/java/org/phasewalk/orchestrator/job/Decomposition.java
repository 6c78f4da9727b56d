package org.phasewalk.orchestrator.job;

import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.Extent;
import org.phasewalk.orchestrator.circuit.Circuits;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.stochastic.planning.PlannedCircuit;

/** Adds circuits and their jobs to a campaign. */
@Singleton
public class Decomposition {
    /** Copies the circuits of one job that ran under one calibration and compilation, with the shots they had then. */
    private static final String COPY = """
            with copied as (
                insert into circuit (campaign, id, parametrised, binding, shots, oracle_calls, role, purpose, replays)
                select ?, ? - 1 + row_number() over (order by c.id), c.parametrised, c.binding, ran.shots,
                    c.oracle_calls, c.role, c.purpose, coalesce(c.replays, c.id)
                from (
                    select campaign, circuit, sum(shots) as shots from execution
                    where campaign = ? and circuit between ? and ? and calibration = ? and compilation = ?
                    group by campaign, circuit) ran
                join circuit c on (c.campaign, c.id) = (ran.campaign, ran.circuit)
                returning shots)
            select count(*) as circuits, sum((shots - 1) / ? + 1) as executions, sum(shots) as shots from copied""";

    private record Part(int first, int last, String calibration, int compilation) {}

    private final Sql sql;
    private final Jobs jobs;
    private final Circuits circuits;

    Decomposition(Sql sql, Jobs jobs, Circuits circuits) {
        this.sql = sql;
        this.jobs = jobs;
        this.circuits = circuits;
    }

    public void addPlanned(Campaign campaign, List<List<PlannedCircuit>> planned) {
        Extent added = Extent.NONE;
        for (List<PlannedCircuit> batch : planned) {
            circuits.store(campaign.id(), batch);
            long executions = batch.stream()
                    .mapToLong(circuit -> new ShotSplit(circuit.shots(), campaign.shotsPerExecution()).executions())
                    .sum();
            long shots = batch.stream().mapToLong(PlannedCircuit::shots).sum();
            added = add(campaign, added, new Extent(1, batch.size(), executions, shots), null);
        }
        campaign.plan(added);
    }

    /** Gives a replay what the original ran, each part under the calibration and the gates that it ran with. */
    public void addReplayed(Campaign replay, Campaign original) {
        List<Part> parts = sql.list(
                """
                select j.first_circuit, j.last_circuit, ran.* from job j, lateral (
                    select distinct calibration, compilation from execution e
                    where e.campaign = j.campaign and e.circuit between j.first_circuit and j.last_circuit) ran
                where j.campaign = ? order by j.number, ran.calibration, ran.compilation""",
                row -> new Part(
                        row.integer("first_circuit"),
                        row.integer("last_circuit"),
                        row.text("calibration"),
                        row.integer("compilation")),
                original.id());
        Extent added = Extent.NONE;
        for (Part part : parts) {
            Extent extent = sql.one(
                    COPY,
                    row -> new Extent(
                            1, row.integer("circuits"), row.longInteger("executions"), row.longInteger("shots")),
                    replay.id(),
                    added.circuits(),
                    original.id(),
                    part.first(),
                    part.last(),
                    part.calibration(),
                    part.compilation(),
                    replay.shotsPerExecution());
            added = add(replay, added, extent, part);
        }
        replay.plan(added);
    }

    /**
     * Returns all that has been added, which goes into the campaign's row once, at the end. Each circuit's foreign key is checked
     * against every version of that row that the transaction has made.
     */
    private Extent add(Campaign campaign, Extent before, Extent extent, @Nullable Part replayed) {
        int first = campaign.progress().circuits() + before.circuits();
        StoredJob job = new StoredJob(
                new StoredJob.Key(campaign.id(), campaign.jobs() + before.jobs()),
                first,
                first + extent.circuits() - 1,
                Math.toIntExact(extent.executions()));
        if (replayed != null) {
            job.pin(replayed.compilation(), replayed.calibration());
        }
        jobs.persist(job);
        // A campaign may have thousands of jobs, and every flush would look at each one that is still attached.
        jobs.flush();
        jobs.getEntityManager().detach(job);
        return before.plus(extent);
    }
}
