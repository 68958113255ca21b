# Both services on MySQL 8. docs/deployment.md says what to put in docker/.env.

x-service: &service
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  restart: unless-stopped
  # Longer than the ten seconds that requests have to finish.
  stop_grace_period: 20s
  depends_on:
    mysql: { condition: service_healthy }

x-settings:
  &settings # Without TLS, which is sound only because this network does not leave the host.
  DATABASE_URL: mysql://assentry:${MYSQL_PASSWORD:?}@mysql:3306/assentry?allowPublicKeyRetrieval=true
  ENCRYPTION_KEYS: ${ENCRYPTION_KEYS:?}
  SERVER_URL: ${PUBLIC_URL:-http://127.0.0.1:8080}
  SERVER_TRUSTEDPROXIES: ${TRUSTED_PROXIES:-}
  FPX_OIDC_PROVIDER_FEDERATED_FEDERATED_ISSUER: ${PROVIDER_URL:?}
  ZUUL_ROUTES_API_URL: ${API_URL:?}
  ROT_IMPLEMENTATION_STRATEGY: HMAC-JWT

services:
  mysql:
    image: mysql:8.4
    restart: unless-stopped
    environment:
      MYSQL_DATABASE: assentry
      MYSQL_USER: assentry
      MYSQL_PASSWORD: ${MYSQL_PASSWORD:?}
      MYSQL_RANDOM_ROOT_PASSWORD: 'yes'
    volumes: ['database:/var/lib/mysql']
    healthcheck:
      # Over TCP, on which the server that sets the database up does not listen.
      test: [CMD, mysqladmin, ping, --host=127.0.0.1]
      interval: 5s
      start_period: 2m

  issuer:
    <<: *service
    build: { context: .., dockerfile: docker/Dockerfile, target: issuer }
    environment: *settings
    ports: ['127.0.0.1:8080:8080']

  admin:
    <<: *service
    build: { context: .., dockerfile: docker/Dockerfile, target: admin }
    environment:
      <<: *settings
      ADMIN_STATICTOKEN: ${ADMIN_TOKEN:?}
    ports: ['127.0.0.1:8081:8081']

volumes:
  database:
