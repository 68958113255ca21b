# Nothing reaches our pods, but for what the policies below allow.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: assentry-closed
spec:
  podSelector:
    matchExpressions:
      - { key: app.kubernetes.io/name, operator: In, values: [assentry-issuer, assentry-admin] }
  policyTypes: [Ingress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: assentry-issuer
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: assentry-issuer }
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { assentry/ingress: allowed }
      ports: [{ port: http }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: assentry-admin
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: assentry-admin }
  ingress:
    - from:
        - podSelector:
            matchLabels: { assentry/admin: allowed }
      ports: [{ port: http }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: assentry-metrics
spec:
  podSelector:
    matchExpressions:
      - { key: app.kubernetes.io/name, operator: In, values: [assentry-issuer, assentry-admin] }
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { assentry/metrics: allowed }
      ports: [{ port: metrics }]
