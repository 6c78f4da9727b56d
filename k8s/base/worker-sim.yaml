apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker-sim
spec:
  # No replicas here, so that applying this again does not undo `kubectl scale` or KEDA.
  selector:
    matchLabels: {app.kubernetes.io/name: worker-sim}
  template:
    metadata:
      labels: {app.kubernetes.io/name: worker-sim, app.kubernetes.io/part-of: phasewalk}
    spec:
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: worker-sim
          image: phasewalk-worker-sim:0.1.0
          ports: [{name: http, containerPort: 8080}]
          envFrom:
            - configMapRef: {name: kafka-client}
            - configMapRef: {name: simulator}
          env:
            - {name: JDK_JAVA_OPTIONS, value: "-Xmx2g -XX:+ExitOnOutOfMemoryError --add-modules=jdk.incubator.vector"}
            - {name: PHASEWALK_WORKER_STATE, value: "/var/lib/phasewalk"}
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
            requests: {cpu: "1", memory: 2560Mi}
            limits: {cpu: "2", memory: 2560Mi}
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts: [{name: scratch, mountPath: /tmp}, {name: state, mountPath: /var/lib/phasewalk}]
      volumes: [{name: scratch, emptyDir: {}}, {name: state, emptyDir: {}}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: worker-sim
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: worker-sim}
