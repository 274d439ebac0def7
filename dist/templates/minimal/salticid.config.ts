import { group, task } from 'salticid-ci';

group('production', { hosts: ['web1.example.com'], user: 'deploy' });

task('deploy', { description: 'Deploy the application' }, async (h) => {
  // Put your own commands here. One that fails ends the task, and fails the host.
  await h.$`uptime`;
});
