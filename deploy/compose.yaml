# From this folder: docker compose -p thermograder --env-file thermograder.env up --build --detach

x-app: &app
  build: {context: .., dockerfile: deploy/Dockerfile}
  env_file: thermograder.env
  environment:
    DATABASE_URL: postgres://thermograder:${POSTGRES_PASSWORD:?set it in thermograder.env}@postgres/thermograder
    REDIS_URL: redis://redis:6379/0
    # The port is published on the host's loopback only, so every request comes through the host's nginx.
    THERMOGRADER_PROXY: "*"
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  # The web service migrates the database before it answers.
  depends_on:
    web: {condition: service_healthy}

services:
  web:
    <<: *app
    ports: ["127.0.0.1:8000:8000"]
    volumes: ["home:/var/lib/thermograder"]
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}
    # Not /health/: that fails while jobs wait, and the workers would then never be started.
    healthcheck:
      test: [CMD, python, -c, "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/'); c.getresponse()"]
      interval: 10s
      timeout: 5s
      start_period: 2m

  worker-grading:
    <<: *app
    command: [worker, --lane, grading]

  worker-bulk:
    <<: *app
    command: [worker, --lane, bulk, --concurrency, "2"]

  scheduler:
    <<: *app
    command: [scheduler]

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: thermograder
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in thermograder.env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, thermograder]
      interval: 5s
      retries: 12
    restart: unless-stopped

  # Keeps nothing on disk: the scheduler refills it from the database.
  redis:
    image: redis:7
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
    restart: unless-stopped

volumes:
  database:
  home:
