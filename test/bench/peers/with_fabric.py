# Usage: with_fabric.py KEY COUNT COMMAND USER@HOST:PORT...
import sys
from concurrent.futures import ThreadPoolExecutor

from fabric import Connection

key, count, command, *hosts = sys.argv[1:]


def work(host):
    options = {"key_filename": key, "look_for_keys": False, "allow_agent": False}
    with Connection(host, connect_kwargs=options) as connection:
        for step in range(1, int(count) + 1):
            connection.run(command.replace("STEP", str(step)), hide=True, in_stream=False)


with ThreadPoolExecutor(len(hosts)) as pool:
    list(pool.map(work, hosts))
