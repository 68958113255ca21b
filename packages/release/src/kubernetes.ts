import assert from 'node:assert/strict';
import { Deployment } from 'kubernetes-models/apps/v1';
import { Job } from 'kubernetes-models/batch/v1';
import { NetworkPolicy } from 'kubernetes-models/networking.k8s.io/v1';
import { PodDisruptionBudget } from 'kubernetes-models/policy/v1';
import { ConfigMap, Namespace, Service } from 'kubernetes-models/v1';
import { parseAllDocuments } from 'yaml';
import { ROOT, sh } from './shell.ts';

const MODELS = [ConfigMap, Deployment, Job, Namespace, NetworkPolicy, PodDisruptionBudget, Service];

/** Builds and validates the manifests. Gives what they would run the images with. */
export async function checkKubernetes(): Promise<{
  variables: Record<string, string>;
  migration: string[];
}> {
  const objects = parseAllDocuments(await sh('kubectl kustomize docker/kubernetes', ROOT)).map(
    (document) => {
      const Model = MODELS.find(
        ({ kind, apiVersion }) =>
          kind === document.get('kind') && apiVersion === document.get('apiVersion'),
      );
      assert.ok(Model, `there is no schema for ${String(document.get('kind'))}`);
      const object = new Model(document.toJS() as never); // The next line checks it.
      object.validate();
      return object;
    },
  );
  return {
    variables: objects.find((object) => object instanceof ConfigMap)?.data ?? {},
    migration:
      objects.find((object) => object instanceof Job)?.spec?.template.spec?.containers[0]?.args ??
      [],
  };
}
