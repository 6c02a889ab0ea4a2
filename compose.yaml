# Not tested: see docs/deployment.md. Put POSTGRES_PASSWORD (letters and digits) in .env.
services:
  adele: &adele
    build: .
    restart: unless-stopped
    ports: ["127.0.0.1:8000:8000"]
    env_file: .env
    environment:
      DATABASE_URL: postgres://adele:${POSTGRES_PASSWORD:?}@postgres/adele
      CACHE_URL: redis://redis
      ADELE_WORKER: "off"
    volumes: [data:/data]
    depends_on:
      postgres: { condition: service_healthy }

  worker:
    <<: *adele
    command: [adele, worker]
    init: true
    ports: []
    healthcheck: { disable: true }

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: adele
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=adele]
      interval: 5s

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --maxmemory, 200mb, --maxmemory-policy, allkeys-lru]

volumes:
  data:
  database:
