# A group has at most one consumer for each partition, and the topic has four.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: worker-sim
spec:
  scaleTargetRef:
    name: worker-sim
  minReplicaCount: 1
  maxReplicaCount: 4
  pollingInterval: 10
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: kafka.phasewalk.svc:9092
        consumerGroup: phasewalk-worker-sim
        topic: phasewalk.jobs.sim
        lagThreshold: "2"
        offsetResetPolicy: earliest
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: kafka-from-keda
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: kafka}
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: keda}
      ports: [{port: 9092}]
