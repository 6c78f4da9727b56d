apiVersion: v1
kind: ConfigMap
metadata:
  name: kafka-client
data:
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: database-client
data:
  QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/phasewalk
  QUARKUS_DATASOURCE_USERNAME: phasewalk
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: simulator
data:
  PHASEWALK_SIMULATOR_MEMORY: 1G # Half of a simulator worker's heap.
---
# Whoever reaches the broker can spend hardware time.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: storage-from-services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: storage}
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: phasewalk}
