#!/bin/sh
# Runs a host under systemd-nspawn, in a cgroup of its own, until it is killed or its input closes. It boots the
# host again when that reboots. Run it in a new mount namespace.
#
# Usage: run-nspawn.sh FOLDER NAME NSPAWN_OPTION... The id of systemd-nspawn is written to FOLDER/pid.
set -eu
folder=$1 name=$2
shift 2

# systemd-nspawn keeps its own state in /run.
mount -t tmpfs tmpfs /run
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
      --resolv-conf=off --timezone=off --link-journal=no --machine="$name" "$@"
  ) &
  echo $! >"$folder/pid"
  wait $! && status=0 || status=$?
done
exit "$status"
