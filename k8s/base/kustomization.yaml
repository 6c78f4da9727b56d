apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: phasewalk
resources:
  - settings.yaml
  - postgres.yaml
  - kafka.yaml
  - orchestrator.yaml
  - worker-sim.yaml
