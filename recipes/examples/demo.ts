// What `salticid-ci --demo` runs. It works on any hosts: salticid-ci -l demo.ts -h me@web1 deploy verify
import { randomUUID } from 'node:crypto';
import { secret, task } from 'salticid-ci';

// A recipe's top level runs once, so all hosts get the same values.
const release = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
const apiToken = secret(randomUUID());

const activate = task('activate', async (h, folder: string) => {
  await h.$`ln -sfn ${folder} demo-app/current`;
});

task('deploy', { description: 'Write a release and switch to it' }, async (h) => {
  const folder = `demo-app/releases/${release}`;
  await h.$`mkdir -p ${folder}`;
  await h.$`echo ${`Release ${release} on ${h.name}`} > ${folder}/index.html`;
  await h.$`umask 077; echo API_TOKEN=${apiToken} > ${folder}/.env`;
  await activate(h, `releases/${release}`);
  return release;
});

task('verify', { description: 'Check that the new release is the live one' }, async (h) => {
  const page = await h.$`cat demo-app/current/index.html`;
  if (!page.stdout.includes(release)) throw new Error(`Release ${release} is not live. Run deploy first.`);
  h.log(`${h.name} serves the new release`);
});
