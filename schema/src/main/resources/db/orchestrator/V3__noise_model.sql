-- The model under which a simulated campaign's jobs run. It means nothing on the ideal backend or on hardware.
alter table campaign add column noise text not null default 'BASIC';
