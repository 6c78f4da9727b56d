# docs/deployment.md says what to put in .env, and how to start this.
x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: ["/tmp:exec"] # Kafka's compression unpacks a native library there.
  cap_drop: [ALL]
  healthcheck:
    test: [CMD, is-ready]
    interval: 10s
    timeout: 10s
    retries: 6
    start_period: 60s

x-database: &database
  QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/phasewalk
  QUARKUS_DATASOURCE_USERNAME: phasewalk
  QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: phasewalk
      POSTGRES_USER: phasewalk
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, phasewalk]
      interval: 5s
      retries: 12

  # Whoever reaches the broker can spend hardware time, so it publishes no port.
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data/log
      KAFKA_HEAP_OPTS: -Xmx512m
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "localhost:9092"]
      interval: 15s
      timeout: 15s
      retries: 8

  orchestrator:
    <<: *service
    build: {context: ., args: {SERVICE: orchestrator}}
    image: phasewalk-orchestrator:0.1.0
    depends_on:
      postgres: {condition: service_healthy}
      kafka: {condition: service_healthy}
    ports: ["127.0.0.1:8080:8080"]
    # Large responses wait in /tmp for their clients, so it is on disk here and not in memory.
    tmpfs: []
    volumes: ["/tmp"]
    environment:
      <<: *database
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      PHASEWALK_SIMULATOR_MEMORY: &simulator-memory 1G # Half of a simulator worker's heap.
      PHASEWALK_TOKENS: ${PHASEWALK_TOKENS:?set it in .env}
      JDK_JAVA_OPTIONS: -Xmx512m -XX:+ExitOnOutOfMemoryError

  # The workers wait for the orchestrator, which creates the topics.
  worker-sim:
    <<: *service
    build: {context: ., args: {SERVICE: worker-sim}}
    image: phasewalk-worker-sim:0.1.0
    depends_on:
      orchestrator: {condition: service_healthy}
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      PHASEWALK_SIMULATOR_MEMORY: *simulator-memory
      PHASEWALK_WORKER_STATE: /var/lib/phasewalk
      JDK_JAVA_OPTIONS: -Xmx2g -XX:+ExitOnOutOfMemoryError --add-modules=jdk.incubator.vector
    volumes: [/var/lib/phasewalk]

  worker-ibmq:
    <<: *service
    profiles: [ibm]
    build: {context: ., args: {SERVICE: worker-ibmq}}
    image: phasewalk-worker-ibmq:0.1.0
    depends_on:
      orchestrator: {condition: service_healthy}
    environment:
      <<: *database
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      IBM_QUANTUM_API_KEY: ${IBM_QUANTUM_API_KEY:-}
      IBM_QUANTUM_CRN: ${IBM_QUANTUM_CRN:-}
      JDK_JAVA_OPTIONS: -Xmx512m -XX:+ExitOnOutOfMemoryError

volumes:
  postgres:
  kafka:
