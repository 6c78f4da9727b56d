# One image for each service: docker build --build-arg SERVICE=orchestrator -t phasewalk-orchestrator:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip -pl orchestrator,worker-sim,worker-ibmq -am package

FROM eclipse-temurin:17-jre
ARG SERVICE
RUN useradd --system --uid 10001 phasewalk && install -d -o phasewalk /var/lib/phasewalk
COPY --from=build /source/${SERVICE}/target/quarkus-app /opt/phasewalk
COPY distribution/is-ready /usr/local/bin/is-ready
USER 10001
ENV QUARKUS_HTTP_HOST=0.0.0.0
EXPOSE 8080
ENV QUARKUS_HTTP_PORT=8080
ENTRYPOINT ["java", "-jar", "/opt/phasewalk/quarkus-run.jar"]
