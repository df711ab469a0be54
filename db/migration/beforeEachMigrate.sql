-- Avirel may live in a schema of its own, while pg_trgm is already installed in another.
select set_config('search_path', current_setting('search_path') || ',' || extnamespace::regnamespace, true)
from pg_extension where extname = 'pg_trgm';
