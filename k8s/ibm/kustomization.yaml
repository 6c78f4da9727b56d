# Applied beside k8s/base or k8s/keda, once the Secret phasewalk-ibm exists.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: phasewalk
resources:
  - worker-ibmq.yaml
