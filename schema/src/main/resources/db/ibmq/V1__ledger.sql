-- The IBM worker's ledger. It lives in the schema ibmq and refers to none of the orchestrator's tables.
-- Every change to a campaign's rows is made under the lock of its row here.

create table ibmq.campaign (
    id              uuid primary key,
    revision        integer not null,
    intent          text not null check (intent in ('RUN', 'PAUSE', 'CANCEL')),
    -- The budget of the job with the highest revision.
    budget_revision integer,
    budget_shots    bigint,
    budget_seconds  double precision,
    -- Jobs that arrive at or below this revision fail for this reason.
    failed_revision integer,
    failure         text,
    -- What provider jobs that were too large or too slow have taught.
    most_executions integer,
    overruns        integer not null default 0,
    -- When the latest job arrived.
    received_at     timestamptz not null default now(),
    -- Nothing is sent before this time, for this reason.
    held_until      timestamptz,
    held_for        text,
    -- When it needs its next turn; null while there is nothing to do.
    due_at          timestamptz,
    -- Turns in a row that began and never ended.
    broken_turns    integer not null default 0
);
create index campaign_due on ibmq.campaign (due_at) where due_at is not null;

create table ibmq.calibration (
    id            text primary key,
    device        text not null,
    calibrated_at timestamptz not null,
    -- A CalibrationReport.
    message       bytea not null,
    published_at  timestamptz,
    seen_at       timestamptz not null default now()
);
create index calibration_history on ibmq.calibration (device, calibrated_at);

-- The latest attempt of each job. It is also the outbox: a report is due while changes > reported.
create table ibmq.job (
    campaign    uuid not null references ibmq.campaign,
    number      integer not null,
    attempt     integer not null,
    compilation integer not null,
    status      text not null check (status in ('WAITING', 'COMPLETED', 'FAILED', 'UNFIT', 'CANCELLED')),
    reason      text,
    unfit_for   text references ibmq.calibration,
    -- The Job as it came; dropped once it has completed.
    message     bytea,
    changes     integer not null default 1,
    changed_at  timestamptz not null default clock_timestamp(),
    reported    integer not null default 0,
    primary key (campaign, number)
);
create index job_unreported on ibmq.job (changed_at) where changes > reported;

-- A row is committed before its one and only POST.
create table ibmq.provider_job (
    id               uuid primary key,
    campaign         uuid not null references ibmq.campaign,
    device           text not null,
    tag              text not null,
    state            text not null check (state in ('SENDING', 'ABANDONED', 'ACCEPTED', 'LOST', 'ENDED')),
    provider_id      text unique,
    -- The shots of each execution; the executions in the order sent; the numbers of their jobs.
    shots            integer not null,
    slots            text not null,
    jobs             integer[] not null,
    -- Its parametrised circuits while it may still run, and the calibration that they were last found to fit.
    qasm             text[] not null,
    fit_for          text not null,
    -- QPU seconds: the cap, what is set aside until the charge is final, and the charge.
    cost             integer not null,
    reserved         integer not null,
    seconds          double precision,
    created_at       timestamptz not null default now(),
    -- The latest time at which the POST can have been under way.
    posted_by        timestamptz not null,
    empty_looks      integer not null default 0,
    cancel_requested boolean not null default false,
    -- Since when it has been in its state, and since when something that should be there has been missing.
    state_since      timestamptz not null default now(),
    missing_since    timestamptz,
    -- When to ask about it next; null once nothing more is to be learnt.
    due_at           timestamptz
);
create index provider_job_of_campaign on ibmq.provider_job (campaign);
create index provider_job_posted on ibmq.provider_job (posted_by);

-- One row for each execution, whichever attempt asks for it: this key is why nothing is paid for twice.
create table ibmq.execution (
    campaign     uuid not null,
    circuit      integer not null,
    index        integer not null,
    job          integer not null,
    shots        integer not null,
    -- The orchestrator says that it must not be run.
    skipped      boolean not null default false,
    -- The provider job that is to run it.
    held_by      uuid references ibmq.provider_job,
    failures     integer not null default 0,
    counts       text,
    compilation  integer,
    calibration  text references ibmq.calibration,
    provider_job text,
    started_at   timestamptz,
    -- The change of its job by which it was measured.
    change       integer,
    primary key (campaign, circuit, index),
    foreign key (campaign, job) references ibmq.job
);
create index execution_of_job on ibmq.execution (campaign, job);
create index execution_wanted on ibmq.execution (campaign, job) where counts is null and not skipped;
create index execution_held on ibmq.execution (held_by) where held_by is not null;
create index execution_calibration on ibmq.execution (calibration) where calibration is not null;
