// All our changes to ssh2's source. Both builds and the tests use one patched copy of ssh2. The patches add
// places to call our code, which src/ssh/transport/internals.ts fills in, or leave out work that we do not need.
import { resolve } from 'node:path';
import { changedFiles, filesUnder, read, writeFiles } from './files.mjs';

const VERSION = '1.17.0';
const ORIGINAL = 'node_modules/ssh2';
// The release build compiles into .build/release, so its imports find this copy before the original.
const COPY = '.build/node_modules/ssh2';

/** For each file, pairs of a text that occurs once and its replacement. `$&` stands for the text. */
const PATCHES = {
  // The client may offer algorithms that ssh2 does not know.
  'lib/protocol/constants.js': [
    ['const SUPPORTED_KEX = DEFAULT_KEX.concat([', `$& 'mlkem768x25519-sha256',`],
    [
      'const SUPPORTED_SERVER_HOST_KEY = DEFAULT_SERVER_HOST_KEY.concat([',
      `$& ...DEFAULT_SERVER_HOST_KEY.map((name) => name + '-cert-v01@openssh.com'),`,
    ],
  ],
  'lib/protocol/kex.js': [
    [
      `case 'curve25519-sha256':`,
      `case 'mlkem768x25519-sha256': return args[1].addMlKem(new Curve25519Exchange('sha256', ...args)); $&`,
    ],
    // With a host certificate, ssh2 checks the type and the signature of the key inside it.
    // The exchange hash and the host verifier still get the whole certificate.
    [
      'init.serverHostKey = clientList[i];',
      `init.serverHostKey = clientList[i].replace('-cert-v01@openssh.com', ''); init.hasCertificate = init.serverHostKey !== clientList[i];`,
    ],
    [
      'bufferParser.init(hostPubKey, 0);',
      'this._plainKey = this.negotiated.hasCertificate ? this._protocol.keyInCertificate(hostPubKey) : hostPubKey; bufferParser.init(this._plainKey, 0);',
    ],
    ['bufferParser.init(this._hostKey, 0);', 'bufferParser.init(this._plainKey, 0);'],
    ['this._hostKey.slice(bufferParser.pos())', 'this._plainKey.slice(bufferParser.pos())'],
  ],
  // After each login, ssh2 would ask the server to sign with all its other host keys. Nothing uses the result.
  'lib/protocol/handlers.misc.js': [
    [
      `case 'hostkeys-00@openssh.com': {`,
      '$& if (!wantReply) return bufferParser.clear(); data = []; break;',
    ],
  ],
  // Only the demo needs a server, or new keys.
  'lib/index.js': [
    [`Server: require('./server.js'),`, `get Server() { return require('./server.js'); },`],
    [
      `...require('./keygen.js'),`,
      `generateKeyPairSync: (...args) => require('./keygen.js').generateKeyPairSync(...args),`,
    ],
  ],
  // A login may use a public key that ssh2 cannot parse, and a signature that it cannot encode.
  'lib/protocol/keyParser.js': [
    [`return (typeof val[SYM_DECRYPTED] === 'boolean'`, '$& || val.isOpaque === true'],
  ],
  'lib/protocol/Protocol.js': [
    [
      '  authPK(username, pubKey, keyAlgo, cbSign) {',
      `  sendSignedAuthRequest(payload) {
    const packet = this._packetRW.write.alloc(payload.length);
    packet.set(payload, this._packetRW.write.allocStart);
    this._authsQueue.push('publickey');
    sendPacket(this, this._packetRW.write.finalize(packet));
  }
$&`,
    ],
  ],
};

/** Brings the patched copy of ssh2 up to date, and returns the path of its entry. */
export function patchedSsh2() {
  const sources = filesUnder(`${ORIGINAL}/lib`).filter((path) => path.endsWith('.js'));
  const paths = ['package.json', 'LICENSE', ...sources.map((path) => `lib/${path}`)];
  const files = applyPatches(Object.fromEntries(paths.map((path) => [path, read(`${ORIGINAL}/${path}`)])));
  // Only what differs, because another build may be reading the copy.
  writeFiles(COPY, Object.fromEntries(changedFiles(COPY, files).map((path) => [path, files[path]])));
  return resolve(COPY, 'lib/index.js');
}

/** Returns ssh2's files with the patches. Throws if they are not the files that the patches were written for. */
export function applyPatches(originals) {
  const advice = 'Check each patch in .ci/build/patch-ssh2.mjs, and src/ssh/transport/internals.ts.';
  const { version } = JSON.parse(originals['package.json']);
  if (version !== VERSION)
    throw new Error(`ssh2 is ${version}, but our patches are for ${VERSION}. ${advice}`);
  const files = { ...originals };
  for (const [path, patches] of Object.entries(PATCHES)) {
    for (const [text, replacement] of patches) {
      const count = (files[path] ?? '').split(text).length - 1;
      if (count !== 1) throw new Error(`ssh2's ${path} has "${text}" ${count} times, not once. ${advice}`);
      files[path] = files[path].replace(text, replacement);
    }
  }
  return files;
}
