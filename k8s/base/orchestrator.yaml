apiVersion: v1
kind: Service
metadata:
  name: orchestrator
spec:
  selector: {app.kubernetes.io/name: orchestrator}
  ports: [{name: http, port: 8080, targetPort: http}]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: orchestrator
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: orchestrator}
  template:
    metadata:
      labels: {app.kubernetes.io/name: orchestrator, app.kubernetes.io/part-of: phasewalk}
    spec:
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: orchestrator
          image: phasewalk-orchestrator:0.1.0
          ports: [{name: http, containerPort: 8080}]
          envFrom:
            - configMapRef: {name: kafka-client}
            - configMapRef: {name: database-client}
            - configMapRef: {name: simulator}
          env:
            - {name: JDK_JAVA_OPTIONS, value: "-Xmx512m -XX:+ExitOnOutOfMemoryError"}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom: {secretKeyRef: {name: phasewalk, key: POSTGRES_PASSWORD}}
            - name: PHASEWALK_TOKENS
              valueFrom: {secretKeyRef: {name: phasewalk, key: PHASEWALK_TOKENS}}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          # Not /q/health/ready: submissions are accepted while Kafka is down, so the pod stays in service then.
          readinessProbe:
            httpGet: {path: /q/health/group/api, port: http}
            timeoutSeconds: 10
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts: [{name: scratch, mountPath: /tmp}]
      volumes: [{name: scratch, emptyDir: {}}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: orchestrator
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: orchestrator}
