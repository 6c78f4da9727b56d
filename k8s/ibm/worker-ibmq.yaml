apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker-ibmq
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: worker-ibmq}
  template:
    metadata:
      labels: {app.kubernetes.io/name: worker-ibmq, app.kubernetes.io/part-of: phasewalk}
    spec:
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: worker-ibmq
          image: phasewalk-worker-ibmq:0.1.0
          ports: [{name: http, containerPort: 8080}]
          envFrom:
            - configMapRef: {name: kafka-client}
            - configMapRef: {name: database-client}
          env:
            - {name: JDK_JAVA_OPTIONS, value: "-Xmx512m -XX:+ExitOnOutOfMemoryError"}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom: {secretKeyRef: {name: phasewalk, key: POSTGRES_PASSWORD}}
            - name: IBM_QUANTUM_API_KEY
              valueFrom: {secretKeyRef: {name: phasewalk-ibm, key: IBM_QUANTUM_API_KEY}}
            - name: IBM_QUANTUM_CRN
              valueFrom: {secretKeyRef: {name: phasewalk-ibm, key: IBM_QUANTUM_CRN}}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 10
          resources:
            requests: {cpu: 100m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts: [{name: scratch, mountPath: /tmp}]
      volumes: [{name: scratch, emptyDir: {}}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: worker-ibmq
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: worker-ibmq}
