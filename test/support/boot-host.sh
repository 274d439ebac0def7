#!/bin/sh
# Boots a throw-away copy of this machine with systemd as process 1, until it is killed or its input closes.
# Run it in a new mount namespace. All that the host writes goes to a tmpfs, and is gone when this script ends.
#
# Usage: boot-host.sh FOLDER NAME NODE_PREFIX PACKAGES. The files in FOLDER/files are copied into the host.
set -eu
folder=$1 name=$2 node_prefix=$3 packages=$4
layers=$folder/layers root=$folder/layers/root

mkdir "$layers"
mount -t tmpfs -o mode=755 tmpfs "$layers"
for top in usr var; do
  mkdir -p "$root/$top" "$layers/$top" "$layers/$top.work"
  mount -t overlay -o "lowerdir=/$top,upperdir=$layers/$top,workdir=$layers/$top.work" overlay "$root/$top"
done
# A copy, because other tests add accounts and sudo rules to /etc, and an overlay would show them.
# A file of theirs may be gone before it is copied.
cp -a /etc "$root/etc" 2>/dev/null || [ -f "$root/etc/passwd" ]
rm -f "$root"/etc/*.lock
for top in bin sbin lib lib64; do [ ! -d "/usr/$top" ] || ln -s "usr/$top" "$root/$top"; done
mkdir "$root/home" "$root/root" "$root/srv"
# systemd-nspawn keeps its own state in /run.
mount -t tmpfs tmpfs /run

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
cd /

hierarchies=/sys/fs/cgroup
[ -e /sys/fs/cgroup/cgroup.procs ] || hierarchies='/sys/fs/cgroup/unified /sys/fs/cgroup/systemd'
remove_cgroups() {
  for hierarchy in $hierarchies; do
    [ ! -d "$hierarchy/$name" ] || find "$hierarchy/$name" -depth -type d -exec rmdir {} +
  done
}
trap remove_cgroups EXIT
# A Ctrl-C ends the tests, which closes the input. The clean-up must still run then.
trap '' INT HUP

exec 3<&0
(
  read -r _ <&3 || true
  kill "$(cat "$folder/pid")"
) >/dev/null 2>&1 &

# systemd-nspawn exits with 133 when the host reboots.
status=133
while [ "$status" = 133 ]; do
  remove_cgroups
  (
    for hierarchy in $hierarchies; do
      mkdir "$hierarchy/$name"
      echo 0 >"$hierarchy/$name/cgroup.procs"
    done
    exec systemd-nspawn --quiet --boot --register=no --keep-unit --console=passive --kill-signal=SIGKILL \
      --resolv-conf=off --timezone=off --link-journal=no --machine="$name" --directory="$root" \
      --bind-ro="$node_prefix:/opt/node" --bind-ro="$packages:/opt/packages"
  ) &
  echo $! >"$folder/pid"
  wait $! && status=0 || status=$?
done
exit "$status"
