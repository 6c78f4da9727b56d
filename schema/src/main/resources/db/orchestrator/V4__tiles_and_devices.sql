alter table campaign
    add column backends        text[]  not null default '{}', -- all of them, where the campaign has several
    add column dropped_devices text[]  not null default '{}', -- those of them that its circuits no longer fit
    add column tiles           integer not null default 1;    -- the most that any of its compilations has

-- The qubits of each tile, and the counts of each. Both are null where there is one tile.
alter table parametrised_circuit add column tiles json;
alter table execution add column tiles jsonb;

-- The latest word of a hardware worker on its provider's account.
create table provider_status (
    provider    text primary key,
    reported_at timestamptz not null,
    status      json        not null
);
