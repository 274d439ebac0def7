// Runs the tests of commands again, on a server that sends the exit status only after the output has ended.
import { join } from 'node:path';
import { read, scratch } from '../support/scratch.js';
import { configOfEveryServer } from '../support/sshd.js';

const folder = scratch({ 'server.pl': read('test/support/late-status.pl') });
configOfEveryServer.push(`ForceCommand exec perl ${join(folder, 'server.pl')}`);
await import('../host/command.test.js');
