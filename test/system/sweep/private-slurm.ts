import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { until } from '../../sweep/probe.js';

export const MAX_ARRAY_SIZE = 3;

async function freePorts(address: string, count: number) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, address));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** A cluster of one node with two processors. Jobs in the partition `urgent` pre-empt the others. */
export async function startSlurm() {
  // Slurm's daemons listen either on every address or on that of the host's name.
  const { address } = await lookup(hostname(), 4);
  if (!address.startsWith('127.')) throw new Error(`this test needs ${hostname()} to be a loopback address`);
  const host = hostname().split('.')[0];
  const folder = mkdtempSync(join(tmpdir(), 'schedlab-slurm-'));
  const path = (name: string) => join(folder, name);
  const ports = await freePorts(address, 2);
  const { username } = userInfo();
  chmodSync(folder, 0o755);
  for (const name of ['state', 'spool']) mkdirSync(path(name));
  writeFileSync(path('munge.key'), randomBytes(128), { mode: 0o600 });
  writeFileSync(
    path('slurm.conf'),
    `ClusterName=test
SlurmctldHost=${host}(${address})
SlurmctldPort=${ports[0]}
SlurmdPort=${ports[1]}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${username}
SlurmdUser=${username}
AuthType=auth/munge
CredType=cred/munge
AuthInfo=socket=${path('munge.socket')}
StateSaveLocation=${path('state')}
SlurmdSpoolDir=${path('spool')}
SlurmctldPidFile=${path('slurmctld.pid')}
SlurmdPidFile=${path('slurmd.pid')}
SlurmctldLogFile=${path('slurmctld.log')}
SlurmdLogFile=${path('slurmd.log')}
MailProg=/bin/true
MpiDefault=none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
PreemptType=preempt/partition_prio
PreemptMode=REQUEUE
KillWait=2
MaxArraySize=${MAX_ARRAY_SIZE}
NodeName=${host} NodeAddr=${address} CPUs=2 RealMemory=4000
PartitionName=day Nodes=ALL Default=YES
PartitionName=night Nodes=ALL
PartitionName=urgent Nodes=ALL PriorityTier=2
`,
  );

  const foreign = Object.keys(process.env).filter((name) => /^(SLURM|SBATCH|SQUEUE|SCANCEL|SINFO)_/.test(name));
  for (const name of foreign) delete process.env[name];
  process.env.SLURM_CONF = path('slurm.conf');
  const command = (name: string, ...args: string[]) =>
    execFileSync(name, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();
  const daemons = [];
  async function daemon(name: string, ...args: string[]) {
    const child = spawn(`/usr/sbin/${name}`, args, { cwd: folder, stdio: 'ignore' });
    await once(child, 'spawn');
    daemons.unshift({ child, ended: once(child, 'exit') });
  }
  async function stop() {
    for (const { child, ended } of daemons) {
      child.kill();
      await ended;
    }
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const files = ['key', 'pid', 'log', 'seed'].map((kind) => `--${kind}-file=${path(`munge.${kind}`)}`);
    await daemon('munged', '--foreground', `--socket=${path('munge.socket')}`, ...files);
    await until(() => existsSync(path('munge.socket')), 50);
    await daemon('slurmctld', '-D');
    await daemon('slurmd', '-D');
    await until(() => command('sinfo', '--noheader', '--format=%T') === 'idle', 300);
  } catch (error) {
    const logs = ['slurmctld.log', 'slurmd.log'].map(path).filter((log) => existsSync(log));
    const said = logs.map((log) => readFileSync(log, 'utf8')).join('');
    await stop();
    throw new Error(`Slurm did not start:\n${said}`, { cause: error });
  }
  return { command, stop, ports };
}
