alter table ibmq.campaign
    -- The devices that share its work; empty where it has one.
    add column devices         text[]  not null default '{}',
    -- IBM has refused or ended one of its batches, so it uses no more.
    add column batches_refused boolean not null default false,
    -- The small provider jobs that have run since its limit on executions last changed.
    add column small_jobs      integer not null default 0;

alter table ibmq.provider_job
    -- The executions in each PUB where they are sweeps, and the tiles of each execution.
    add column sweeps         integer[] not null default '{}',
    add column tiles          integer   not null default 1,
    -- The shots of mitigation circuits that it runs beyond the plan.
    add column repeated_shots bigint    not null default 0,
    -- All its shots, their QPU seconds by the calibration alone, and whether they all ran.
    add column total_shots    bigint    not null default 0,
    add column estimate       double precision not null default 0,
    add column ran_whole      boolean   not null default false,
    add column batch          text,
    -- What its POST got in place of success, and whether that was a front end's page of refusal.
    add column refusal        text,
    add column blocked        boolean   not null default false,
    -- It was cancelled for being stuck, so its campaign avoids the device.
    add column left_stuck     boolean   not null default false;
create index provider_job_charged on ibmq.provider_job (device, created_at) where ran_whole;

-- The counts of each tile; null where there is one.
alter table ibmq.execution add column tiles text;
