import type { SystemdHost } from '../../../support/systemd-host.js';

const SKIPPED =
  `bundle javascript git spring listen bootsnap test action-cable action-mailbox action-mailer action-text
  active-storage`.split(/\s+/);

const GEMFILE = `source 'file:///no-registry'
gem 'rails'
gem 'pg'
gem 'puma'
gem 'sidekiq'`;

/** There is no registry, so this puts links to Debian's gems where Bundler would have installed them. */
const LINK_GEMS = `require 'fileutils'
home = "vendor/bundle/ruby/#{RbConfig::CONFIG['ruby_version']}"
Gem.path.product(%w[specifications/*.gemspec gems/* extensions/*/*/*]).each do |path, pattern|
  Dir.glob(pattern, base: path) do |name|
    FileUtils.mkdir_p(File.dirname("#{home}/#{name}"))
    File.symlink("#{path}/#{name}", "#{home}/#{name}") unless File.exist?("#{home}/#{name}")
  end
end
# Debian keeps some gems outside of a folder of their own, without which Bundler takes them for deleted.
Dir.glob("#{home}/specifications/*") { |spec| FileUtils.mkdir_p("#{home}/gems/#{File.basename(spec, '.gemspec')}") }`;

/**
 * Runs `rails new` on a host, and returns a function that gives the files of a version. Its job notes its start
 * and end in the database, and runs until the note `go` is there. Each page of the version `broken` fails.
 */
export async function makeRailsProject(host: SystemdHost) {
  const listing = await host.run(`cd /root; export HOME=/root
    rails new shop --quiet --database postgresql ${SKIPPED.map((name) => `--skip-${name}`).join(' ')} >&2
    cd shop; echo "${GEMFILE}" >Gemfile; bundle lock --local >&2
    find . -type f -printf '%P ' -exec base64 -w0 {} ';' -printf '\\n'`);
  const generated = listing.split('\n').map((line) => line.split(' '));
  return (version: string): Record<string, string | Buffer> => ({
    ...Object.fromEntries(generated.map(([name, data = '']) => [name, Buffer.from(data, 'base64')])),
    'link-gems.rb': LINK_GEMS,
    'app/assets/stylesheets/application.css': `.${version} {}`,
    'app/models/note.rb': 'class Note < ApplicationRecord; end',
    'db/migrate/1_create_notes.rb': `class CreateNotes < ActiveRecord::Migration[6.1]
      def change = create_table(:notes) { |table| table.string :text }
    end`,
    'config/initializers/production.rb': `Rails.application.configure do
      config.force_ssl = true
      config.hosts << 'rails.example.com'
    end`,
    'config/routes.rb': `Rails.application.routes.draw do
      root 'pages#home'
      %w[style enqueue].each { |name| get name, controller: 'pages' }
    end`,
    'app/controllers/pages_controller.rb': `class PagesController < ApplicationController
      before_action { raise 'a broken page' if '${version}' == 'broken' }
      def home = render(plain: Rails.cache.fetch('${version}') { "${version} by #{Etc.getpwuid.name}" })
      def style = render(plain: helpers.stylesheet_path('application'))
      def enqueue = render(plain: WaitJob.perform_async)
    end`,
    'app/jobs/wait_job.rb': `class WaitJob
      include Sidekiq::Worker
      def perform
        Note.create!(text: '${version} started')
        sleep 0.2 until Note.uncached { Note.exists?(text: 'go') }
        Note.create!(text: '${version} finished')
      end
    end`,
  });
}
