-- Documents are `json`, not `jsonb`, wherever they must come back exactly as they were stored.

create table calibration (
    id             text primary key,     -- SHA-256 of the snapshot's canonical content
    device         text        not null,
    calibrated_at  timestamptz not null,
    recorded_at    timestamptz not null,
    qubits         integer     not null,
    two_qubit_gate text        not null,
    synthetic      boolean     not null,
    configuration  json        not null,
    properties     json        not null,
    figures        json        not null  -- the error figures of the two documents, in SI units
);
create index calibration_history on calibration (device, calibrated_at, recorded_at, id);

create table campaign (
    id                  uuid primary key,
    position            bigint generated always as identity unique,
    name                text,
    state               text        not null
        check (state in ('QUEUED', 'RUNNING', 'PAUSED', 'COMPLETED', 'FAILED', 'CANCELLED')),
    reason              text,
    backend             text        not null,
    seed                bigint      not null,
    warnings            text[]      not null,
    replay_of           uuid references campaign,
    submitted_by        text        not null,
    created_at          timestamptz not null,
    finished_at         timestamptz,
    revision            integer     not null, -- rises with each pause, resume, cancel, retry and failure
    compilation         integer     not null, -- the one that new jobs take
    shots_per_execution integer     not null,
    budget_shots        bigint,
    budget_seconds      double precision,
    jobs                integer     not null,
    jobs_done           integer     not null,
    circuits            integer     not null,
    circuits_done       integer     not null,
    executions          bigint      not null,
    executions_done     bigint      not null,
    shots               bigint      not null,
    shots_done          bigint      not null,
    qpu_seconds         double precision not null,
    analyses            integer     not null
);
create index campaign_by_state on campaign (state, position);
create index campaign_by_backend on campaign (backend, position);
create index campaign_replays on campaign (replay_of) where replay_of is not null;

create table submission (
    campaign        uuid primary key references campaign,
    request         json not null, -- with the backend and seed that were used
    plan            json not null,
    software        text not null,
    idempotency_key text unique,
    digest          text not null  -- of the request as it was sent
);

create table campaign_action (
    id       bigint generated always as identity primary key,
    campaign uuid        not null references campaign,
    action   text        not null,
    actor    text        not null,
    taken_at timestamptz not null
);
create index campaign_action_by_campaign on campaign_action (campaign, id);

-- A campaign is compiled again when its device changes under it. Earlier compilations stay, as executions name them.
create table parametrised_circuit (
    campaign        uuid      not null references campaign,
    compilation     integer   not null,
    position        integer   not null,
    calibration     text references calibration, -- compiled for; null on the ideal simulator
    qasm            text      not null,
    qubits          integer[] not null,
    measured        integer[] not null,
    two_qubit_gates integer   not null,
    primary key (campaign, compilation, position)
);

create table job (
    campaign      uuid    not null references campaign,
    number        integer not null,
    state         text    not null check (state in ('PENDING', 'SENT', 'DONE')),
    first_circuit integer not null,
    last_circuit  integer not null,
    executions    integer not null,
    attempt       integer not null,
    compilation   integer,
    calibration   text references calibration, -- what a noisy simulation runs under, fixed when first sent
    heard_at      timestamptz,                 -- when it was last sent or reported on
    reported_at   timestamptz,                 -- the worker's time on the latest report of this attempt
    waiting_for   text,
    primary key (campaign, number)
);
create index job_unfinished on job (campaign, state, number) where state <> 'DONE';

create table circuit (
    campaign     uuid    not null references campaign,
    id           integer not null,
    parametrised integer not null,
    binding      double precision[] not null,
    shots        bigint  not null check (shots > 0),
    oracle_calls bigint  not null, -- per shot
    role         text    not null,
    purpose      json    not null,
    replays      integer, -- in a replay, the original's circuit
    primary key (campaign, id)
);

create table execution (
    campaign     uuid        not null,
    circuit      integer     not null,
    index        integer     not null check (index >= 0),
    shots        integer     not null check (shots > 0),
    counts       jsonb       not null,
    compilation  integer     not null,
    calibration  text references calibration,
    provider_job text,
    started_at   timestamptz not null,
    primary key (campaign, circuit, index),
    foreign key (campaign, circuit) references circuit
);

create table charge (
    campaign     uuid not null references campaign,
    provider_job text not null,
    seconds      double precision not null check (seconds >= 0),
    primary key (campaign, provider_job)
);

create table analysis (
    campaign uuid    not null references campaign,
    number   integer not null,
    options  json    not null, -- what was asked, beyond the campaign's request
    software text    not null,
    result   json    not null, -- all but the quantities
    primary key (campaign, number)
);

-- A quantity's points, in parts, so that no result has to fit in memory to be served.
create table analysis_points (
    campaign uuid    not null,
    analysis integer not null,
    quantity integer not null,
    part     integer not null,
    type     text    not null,
    points   json    not null,
    primary key (campaign, analysis, quantity, part),
    foreign key (campaign, analysis) references analysis
);

-- The audit's index into `execution`. The errors are those of the campaign's latest analysis.
create table calibration_use (
    calibration     text      not null references calibration,
    campaign        uuid      not null references campaign,
    compilation     integer   not null,
    qubits          integer[] not null,
    shots           bigint    not null,
    mitigation      text[]    not null default '{}',
    raw_error       double precision,
    mitigated_error double precision,
    shot_noise      double precision,
    primary key (calibration, campaign, compilation)
);
create index calibration_use_by_campaign on calibration_use (campaign);

create table outbox (
    id         bigint generated always as identity primary key,
    topic      text        not null,
    key        text,
    payload    bytea       not null,
    created_at timestamptz not null default now()
);

create table dead_letter (
    id          bigint generated always as identity primary key,
    source      text        not null unique, -- the record's place on the dead-letter topic
    topic       text,
    key         text,
    reason      text        not null,
    payload     bytea       not null,
    received_at timestamptz not null,
    resent_at   timestamptz
);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% on % is refused: its rows are a permanent record', tg_op, tg_table_name
        using errcode = 'integrity_constraint_violation';
end $$;

-- Whatever an analysis is computed from is as permanent as the analysis.
do $$
declare
    name text;
begin
    foreach name in array array[
        'execution', 'calibration', 'analysis', 'analysis_points', 'circuit', 'parametrised_circuit', 'submission',
        'campaign_action'
    ] loop
        execute format(
            'create trigger permanent before update or delete or truncate on %I '
            'for each statement execute function refuse_change()', name);
    end loop;
end $$;
