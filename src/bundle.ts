// The entry of the one bundle behind the library, the command line and the Action. They share it so that a
// recipe's `salticid-ci` is the very copy that is running. Each dynamic import becomes a file of its own.
export * as library from './index.js';

export async function startCli(): Promise<void> {
  await (await import('./cli/main.js')).main(process.argv.slice(2));
}

export async function startAction(): Promise<void> {
  await (await import('./action/main.js')).main();
}
