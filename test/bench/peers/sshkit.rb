# Usage: sshkit.rb KEY KNOWN_HOSTS COUNT COMMAND USER@HOST:PORT...
require 'sshkit'

key, known_hosts, count, command, *hosts = ARGV
SSHKit.config.output_verbosity = :error
SSHKit::Backend::Netssh.config.ssh_options = {
  keys: [key], keys_only: true, auth_methods: ['publickey'], use_agent: false, config: false,
  user_known_hosts_file: known_hosts, verify_host_key: :always
}
SSHKit::Coordinator.new(hosts).each(in: :parallel) do
  1.upto(count.to_i) { |step| execute command.sub('STEP', step.to_s) }
end
