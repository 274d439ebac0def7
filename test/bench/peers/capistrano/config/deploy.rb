set :application, 'bench'
set :repo_url, ENV.fetch('BENCH_REPOSITORY')
set :branch, 'main'
set :deploy_to, ENV.fetch('BENCH_PATH')
set :tmp_dir, File.dirname(ENV.fetch('BENCH_PATH'), 2)
set :local_user, 'bench'
set :keep_releases, 2
set :format_options, log_file: nil

if ENV.key?('BENCH_PREPARE')
  set :tmp_dir, '/tmp'
  after 'deploy:updated', :prepare do
    on(roles(:app)) { execute "cd #{release_path} && #{ENV.fetch('BENCH_PREPARE')}" }
  end
  after 'deploy:published', :restart_service do
    on(roles(:app)) { execute "sudo systemctl restart #{ENV.fetch('BENCH_SERVICE')}" }
  end
end
