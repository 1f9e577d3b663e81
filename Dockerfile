# Full image names and no BuildKit features, so that Podman and Docker's classic builder take it too.
FROM docker.io/library/maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY mvnw pom.xml ./
COPY .mvn .mvn
COPY src/main src/main
COPY src/explorer/page src/explorer/page
RUN ./mvnw -B -ntp package -Dmaven.test.skip=true
RUN java -Djarmode=tools -jar target/proxyline.jar extract --layers --destination layers

FROM docker.io/library/eclipse-temurin:25-jre
WORKDIR /app
# From the layer that changes least to the one that changes most.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
USER 10001:10001
# A published port cannot reach the container's loopback. Whoever publishes it decides who may call.
ENV SERVER_ADDRESS=0.0.0.0
EXPOSE 8080
# Admission control takes its memory budget from the heap, and so from the container's limit.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError", "-jar", "proxyline.jar"]
