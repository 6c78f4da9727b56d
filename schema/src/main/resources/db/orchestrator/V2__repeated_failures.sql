-- The campaign's gates are checked against a new calibration, and compiled again, apart from the report that calls for it.
alter table campaign
    add column pending_calibration text references calibration, -- no job is sent until the gates are known to fit this
    add column unfit_reason        text,                        -- why a worker found that they do not fit it
    add column fitting_calibration text references calibration; -- the latest one that they were found to fit

-- How often this attempt of a job, or its report, was dead-lettered, and the last dead letter that was counted.
alter table job
    add column dead_letters     integer not null default 0,
    add column last_dead_letter bigint  not null default 0;

-- A key may be longer than a B-tree entry can be.
create index dead_letter_by_key on dead_letter using hash (key);

-- How often a campaign's analysis or compilation has started without ending, which counts the crashes that it caused.
-- The table is unlogged, so writing it waits for no disk, and a crash of PostgreSQL itself counts against no campaign.
create unlogged table task_start (
    campaign uuid primary key,
    starts   integer not null
);
