# Build from the project's root: docker build -f docker/Dockerfile -t avirel .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY pom.xml ./
COPY .mvn .mvn
COPY db db
COPY frontend frontend
COPY src/main src/main
RUN mvn --batch-mode --quiet -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --create-home avirel
COPY --from=build /src/target/quarkus-app /opt/avirel
USER 10001
ENV QUARKUS_HTTP_HOST=0.0.0.0 AVIREL_HOME=/home/avirel
EXPOSE 8080
ENTRYPOINT ["java", "-Xms96m", "-Xmx512m", "-XX:+UseSerialGC", "-jar", "/opt/avirel/quarkus-run.jar"]
