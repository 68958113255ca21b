/** Follows a Dockerfile with a folder for each stage, and this machine's Node in place of the base image's. */
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import type { Rig } from '@assentry/bench';
import { DockerfileParser } from 'dockerfile-ast';
import { z } from 'zod';
import { sh, USER_VARIABLES } from './shell.ts';

export interface Image {
  readonly root: string;
  workdir: string;
  user: string;
  variables: Record<string, string>;
  entrypoint: string[];
  healthCheck: string[];
}

/** Gives the stages by name. It throws at any instruction that it cannot follow. */
export async function build(file: string, context: string, rig: Rig): Promise<Map<string, Image>> {
  const stages = new Map<string, Image>();
  const PATH = dirname(process.execPath) + delimiter + (USER_VARIABLES.PATH ?? '');
  let image: Image | undefined;
  for (const instruction of DockerfileParser.parse(readFileSync(file, 'utf8')).getInstructions()) {
    const keyword = instruction.getKeyword();
    const line = instruction
      .getTextContent()
      .replaceAll(/\\\n\s*/g, '')
      .slice(keyword.length + 1);
    const words = line.split(' ');
    if (keyword === 'FROM') {
      const base = stages.get(words[0] ?? '');
      const blank = { workdir: '/', user: 'root', variables: {}, entrypoint: [], healthCheck: [] };
      image = { ...(base ?? blank), root: rig.path('stage') };
      if (base) cpSync(base.root, image.root, { recursive: true, verbatimSymlinks: true });
      stages.set(words[2] ?? '', image);
    }
    if (!image) throw new Error(`${keyword} stands before FROM`);
    if (keyword === 'WORKDIR') image.workdir = line;
    const folder = join(image.root, image.workdir);
    mkdirSync(folder, { recursive: true });

    if (keyword === 'RUN') await sh(line, folder, { ...image.variables, PATH });
    else if (keyword === 'COPY') {
      const from = stages.get(/^--from=(\S+)/.exec(line)?.[1] ?? '')?.root ?? context;
      const [source = '', destination = ''] = words.slice(-2);
      cpSync(join(from, source), join(folder, destination), {
        recursive: true,
        verbatimSymlinks: true,
      });
    } else if (keyword === 'ENV') {
      const pairs = words.map(
        (word) => [word.replace(/=.*/, ''), word.replace(/.*?=/, '')] as const,
      );
      image.variables = { ...image.variables, ...Object.fromEntries(pairs) };
    } else if (keyword === 'USER') image.user = line;
    else if (keyword === 'ENTRYPOINT') image.entrypoint = commandIn(line);
    else if (keyword === 'HEALTHCHECK') image.healthCheck = commandIn(line);
    else if (!['FROM', 'WORKDIR', 'EXPOSE'].includes(keyword))
      throw new Error(`${keyword} is not supported`);
  }
  return stages;
}

function commandIn(line: string): string[] {
  return z.array(z.string()).parse(JSON.parse(line.slice(line.indexOf('['))));
}
