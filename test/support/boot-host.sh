#!/bin/sh
# Boots a throw-away copy of this machine with systemd as process 1, until it is killed or its input closes.
# Run it in a new mount namespace. All that the host writes goes to a tmpfs, and is gone when this script ends.
#
# Usage: boot-host.sh FOLDER NAME NODE_PREFIX PACKAGES [NSPAWN_OPTION...]
# The files in FOLDER/files are copied into the host. FOLDER/installed may link to a layer of .ci/install-frameworks.
set -eu
folder=$1 name=$2 node_prefix=$3 packages=$4
shift 4
support=$(cd "$(dirname "$0")" && pwd)
layers=$folder/layers root=$folder/layers/root
installed=''
[ ! -e "$folder/installed" ] || installed=$folder/installed

mkdir "$layers"
mount -t tmpfs -o mode=755 tmpfs "$layers"
for top in usr var; do
  mkdir -p "$root/$top" "$layers/$top" "$layers/$top.work"
  mount -t overlay -o "lowerdir=${installed:+$installed/$top:}/$top,upperdir=$layers/$top,workdir=$layers/$top.work" \
    overlay "$root/$top"
done
# A copy, because other tests add accounts and sudo rules to /etc, and an overlay would show them.
# A file of theirs may be gone before it is copied.
cp -a "$installed/etc" "$root/etc" 2>/dev/null || [ -f "$root/etc/passwd" ]
rm -f "$root"/etc/*.lock
for top in bin sbin lib lib64; do [ ! -d "/usr/$top" ] || ln -s "usr/$top" "$root/$top"; done
mkdir "$root/home" "$root/root" "$root/srv"

# The host shares this machine's network, so it must not start this machine's services or sites.
cd "$root"
rm -rf usr/sbin/policy-rc.d etc/systemd/system/*.wants etc/rc?.d etc/fstab etc/machine-id var/log/journal \
  etc/nginx/conf.d/* etc/nginx/sites-enabled/* etc/caddy etc/haproxy/haproxy.cfg \
  etc/apt/sources.list etc/apt/sources.list.d/* etc/apt/apt.conf.d/* var/lib/apt/lists/* var/lib/man-db/auto-update
cp -R --remove-destination "$folder/files/." .
systemd-machine-id-setup --root="$root" >/dev/null 2>&1
systemctl --quiet --root="$root" enable test-sshd
useradd --root "$root" --no-log-init --create-home --shell /bin/bash --password '*' deployer
for program in node npm; do ln -sf "/opt/node/bin/$program" "usr/local/bin/$program"; done

exec sh "$support/run-nspawn.sh" "$folder" "$name" --directory="$root" \
  --bind-ro="$node_prefix:/opt/node" --bind-ro="$packages:/opt/packages" "$@"
