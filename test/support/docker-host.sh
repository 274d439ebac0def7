#!/bin/sh
# Boots a throw-away Debian host with a real Docker engine, until it is killed or its input closes. Run it in a
# new mount namespace. The host has a network of its own with no way out. Socket files in FOLDER/sockets lead
# into it: `ssh`, `docker`, and one for each test-port@PORT.socket that is started.
#
# Usage: docker-host.sh FOLDER NAME ROOT classic|containerd. ROOT is what .ci/install-for-docker built. FOLDER
# has the files host_key and authorized_keys, and gets all that the host writes.
set -eu
folder=$1 name=$2 base=$3 store=$4
support=$(cd "$(dirname "$0")" && pwd)
root=$folder/root

cd "$folder"
mkdir root layers sockets docker containerd tmp
chmod 1777 tmp
mount -t tmpfs -o mode=755 tmpfs layers
mkdir layers/upper layers/work
mount -t overlay -o "lowerdir=$base,upperdir=$folder/layers/upper,workdir=$folder/layers/work" overlay root

cd "$root/etc"
rm -f machine-id systemd/system/timers.target.wants/* systemd/system/*.wants/ssh* \
  systemd/system/multi-user.target.wants/nginx.service systemd/system/multi-user.target.wants/caddy.service \
  systemd/system/multi-user.target.wants/docker-registry.service
systemd-machine-id-setup --root="$root" >/dev/null 2>&1
echo "$name" >hostname
printf '127.0.0.1 localhost %s\n::1 localhost\n' "$name" >hosts
chroot "$root" useradd --no-log-init --create-home --shell /bin/bash --password '*' --groups docker deployer

[ "$store" = containerd ] && snapshotter=true || snapshotter=false
mkdir -p docker
echo "{ \"features\": { \"containerd-snapshotter\": $snapshotter } }" >docker/daemon.json
# With local_certs, Caddy signs its own certificates and asks no certificate authority.
printf '{\n\tlocal_certs\n\tskip_install_trust\n}\n' >caddy/Caddyfile

install -m 600 "$folder/host_key" ssh/test_host_key
install -m 644 "$folder/authorized_keys" ssh/test_authorized_keys
cat >ssh/test_config <<END
HostKey /etc/ssh/test_host_key
AuthorizedKeysFile /etc/ssh/test_authorized_keys
PasswordAuthentication no
KbdInteractiveAuthentication no
UsePAM yes
Subsystem sftp internal-sftp
END

cd systemd/system
mkdir docker.socket.d
printf '[Socket]\nListenStream=/mnt/sockets/docker\n' >docker.socket.d/test.conf
cat >test-ssh.socket <<END
[Socket]
ListenStream=/mnt/sockets/ssh
Accept=yes
[Install]
WantedBy=sockets.target
END
cat >test-ssh@.service <<END
[Service]
ExecStart=-/usr/sbin/sshd -i -f /etc/ssh/test_config
StandardInput=socket
StandardError=journal
RuntimeDirectory=sshd
RuntimeDirectoryPreserve=yes
# As under a listening sshd, what a session started may outlive it.
KillMode=process
END
cat >test-port@.socket <<END
[Socket]
ListenStream=/mnt/sockets/%i
[Install]
WantedBy=sockets.target
END
cat >test-port@.service <<END
[Service]
ExecStart=/usr/lib/systemd/systemd-socket-proxyd 127.0.0.1:%i
END
ln -s ../test-ssh.socket sockets.target.wants/

# The engine's own overlays cannot lie on an overlay, so its folders are on the plain disk.
export SYSTEMD_NSPAWN_UNIFIED_HIERARCHY=1
exec sh "$support/run-nspawn.sh" "$folder" "$name" --directory="$root" --private-network \
  --system-call-filter='@keyring bpf' --bind="$folder/sockets:/mnt/sockets" --bind="$folder/tmp:/var/tmp" \
  --bind="$folder/docker:/var/lib/docker" --bind="$folder/containerd:/var/lib/containerd"
