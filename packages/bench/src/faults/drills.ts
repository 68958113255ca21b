import { startUpstream } from '../rig/nginx.ts';
import { Parties } from '../rig/parties.ts';
import { Rig } from '../rig/rig.ts';
import { cluster } from './cluster.ts';
import { crashes } from './crashes.ts';
import { faultyParties } from './faulty-parties.ts';
import { rollingRestart } from './rolling-restart.ts';
import { Scene } from './scene.ts';
import { unrulyCallers } from './unruly-callers.ts';

type Drill = (scene: Scene) => Promise<void>;

export const DRILLS = {
  crashes,
  parties: faultyParties,
  restart: rollingRestart,
  callers: unrulyCallers,
  cluster,
} satisfies Record<string, Drill>;

/** On servers of its own. Gives the checks that failed. */
export async function runDrill(drill: Drill, print: (line: string) => void): Promise<string[]> {
  await using rig = new Rig();
  const scene = new Scene(rig, await Parties.start(rig), await startUpstream(rig), print);
  await drill(scene);
  return scene.failures;
}
