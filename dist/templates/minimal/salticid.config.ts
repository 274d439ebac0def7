import { environment, task } from 'salticid-ci';

environment('production', { hosts: ['web1.example.com'], user: 'deploy' });

task('deploy', { description: 'Deploy the application' }, async (h) => {
  // Put your own commands here. If a command fails, the task stops and the host fails.
  await h.$`uptime`;
});
