# Reads its settings from .env beside this file. See docs/deployment.md.
name: entiform

services:
  app:
    build: .
    init: true
    restart: unless-stopped
    # It gives requests 5 seconds to finish, and the store 10 to take the last edits.
    stop_grace_period: 30s
    read_only: true
    cap_drop: [ALL]
    ports:
      - ${PUBLISH:-4780}:4780
    environment:
      PUBLIC_URL: ${PUBLIC_URL:?Set PUBLIC_URL in .env to the address that the team will use}
      TRUST_PROXY: ${TRUST_PROXY:-}
      RATE_LIMIT: ${RATE_LIMIT:-}
      SOCKET_LIMIT: ${SOCKET_LIMIT:-}
      DIAGRAM_LIMIT: ${DIAGRAM_LIMIT:-}
      STORAGE_LIMIT: ${STORAGE_LIMIT:-}
      MEMORY_LIMIT: ${MEMORY_LIMIT:-}
      OIDC_ISSUER: ${OIDC_ISSUER:-}
      OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-}
      OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:-}
      OIDC_ALLOWED_DOMAINS: ${OIDC_ALLOWED_DOMAINS:-}
      OIDC_ALLOWED_GROUPS: ${OIDC_ALLOWED_GROUPS:-}
      OIDC_GROUPS_CLAIM: ${OIDC_GROUPS_CLAIM:-}
      OIDC_SESSION_HOURS: ${OIDC_SESSION_HOURS:-}
      DATABASE_URL: postgres://entiform:${STORE_PASSWORD:?Set STORE_PASSWORD in .env}@store:5432/entiform
      SANDBOX_DATABASE_URL: postgres://entiform:${SANDBOX_PASSWORD:?Set SANDBOX_PASSWORD in .env}@sandbox:5432/entiform
      REDIS_URL: redis://:${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}@redis:6379
    networks: [default, store, sandbox]
    depends_on:
      store: { condition: service_healthy }
      sandbox: { condition: service_healthy }
      redis: { condition: service_healthy }

  store:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: entiform
      POSTGRES_PASSWORD: ${STORE_PASSWORD:?Set STORE_PASSWORD in .env}
    volumes:
      - store:/var/lib/postgresql
    networks: [store]
    healthcheck: &postgres-health # Over TCP, on which the image's first, temporary server does not listen.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=entiform]
      interval: 5s
      start_period: 60s

  # Runs users' SQL, so its network reaches neither the store, nor Redis, nor the outside.
  sandbox:
    image: postgres:18
    restart: unless-stopped
    # Thousands of tables are locked in one transaction, and nothing here needs to outlive a crash.
    command: [postgres, -c, max_locks_per_transaction=2048, -c, synchronous_commit=off]
    shm_size: 1gb
    # For each process, so that a statement which takes too much memory fails alone.
    ulimits:
      data: 1073741824
    environment:
      POSTGRES_USER: entiform
      POSTGRES_PASSWORD: ${SANDBOX_PASSWORD:?Set SANDBOX_PASSWORD in .env}
    volumes:
      - sandbox:/var/lib/postgresql
    networks: [sandbox]
    healthcheck: *postgres-health

  # Only passes messages on, so it keeps nothing.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '', --requirepass, '${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}']
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}
    networks: [store]
    healthcheck:
      test: [CMD, redis-cli, -e, ping]
      interval: 5s

networks:
  store: { internal: true }
  sandbox: { internal: true }

volumes:
  store:
  sandbox:
