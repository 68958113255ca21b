# A service that starts meanwhile waits for the same lock, so the order does not matter.
apiVersion: batch/v1
kind: Job
metadata:
  name: assentry-migration
spec:
  # A job cannot be changed, so it must be gone before the next release is applied.
  ttlSecondsAfterFinished: 300
  template:
    metadata:
      labels: { app.kubernetes.io/name: assentry-migration }
    spec:
      restartPolicy: OnFailure
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: migration
          image: assentry-issuer
          args: [migrate]
          envFrom:
            - configMapRef: { name: assentry }
            - secretRef: { name: assentry }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 512Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
