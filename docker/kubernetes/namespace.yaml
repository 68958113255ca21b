apiVersion: v1
kind: Namespace
metadata:
  name: assentry
  labels:
    pod-security.kubernetes.io/enforce: restricted
