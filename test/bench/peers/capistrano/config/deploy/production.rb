ENV.fetch('BENCH_HOSTS').split(',').each { |host| server host, roles: %w[app] }
set :ssh_options, {
  keys: [ENV.fetch('BENCH_KEY')], keys_only: true, auth_methods: ['publickey'], use_agent: false, config: false,
  user_known_hosts_file: ENV.fetch('BENCH_KNOWN_HOSTS'), verify_host_key: :always
}
