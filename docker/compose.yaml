# DATABASE_PASSWORD=… docker compose -f docker/compose.yaml up
name: avirel

services:
  app:
    build:
      context: ..
      dockerfile: docker/Dockerfile
      args:
        COMMIT: ${COMMIT:-unknown}
    ports:
      - "127.0.0.1:8080:8080"
    mem_limit: ${AVIREL_MEMORY:-1g}
    # Mail, sign-on and proxy settings: copy release/avirel.env to docker/avirel.env, and edit it.
    env_file:
      - path: avirel.env
        required: false
    environment:
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://database:5432/avirel
      QUARKUS_DATASOURCE_USERNAME: avirel
      QUARKUS_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?choose a database password}
      AVIREL_ADMIN_PASSWORD:
      AVIREL_URL:
    volumes:
      - home:/home/avirel
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

  database:
    image: postgres:17
    # Parallel queries need more than the usual 64 MB.
    shm_size: 256m
    environment:
      POSTGRES_USER: avirel
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?choose a database password}
    volumes:
      - data:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username avirel
      interval: 5s
      retries: 12
    restart: unless-stopped

volumes:
  data:
  home:
