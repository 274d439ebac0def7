// The program that turns a patch into the archive for `docker load`, and the instructions that it reads. It uses
// only Perl's core, which Debian and Ubuntu always have. Each instruction is a line:
//
//   data LENGTH                 Passes on the bytes that follow.
//   from LAYER                  Opens the copy of an older layer.
//   copy SKIP LENGTH            Moves by SKIP bytes in that copy, and passes on LENGTH bytes.
//   begin LAYER CHECK KEEP      A layer starts. With CHECK, its hash is verified. With KEEP, a copy is saved.
//   end LENGTH                  The layer has ended, and its index follows.
import { FLUSH } from './compress.js';
import type { Copy } from './patch.js';

/** After so many copied bytes, the instructions so far are sent, so that both sides work at the same time. */
const FLUSH_AFTER_BYTES = 4 * 1024 * 1024;

/** Its argument is the folder of the copies. A copy that cannot be saved is left out, and is no error. */
export const RECEIVER = String.raw`
my $folder = shift;
my ($old, $layer, $check, $copy, $partial, $pending);
binmode STDIN; binmode STDOUT;
$SIG{$_} = sub { exit 1 } for qw(HUP INT PIPE TERM);
END { unlink $partial if $partial }
sub take {
  my ($from, $length) = @_;
  read($from, my $bytes, $length) == $length or die "the patch or an older layer ends early\n";
  $bytes;
}
# Perl's own buffers are small, and each write to a pipe wakes its reader.
sub put {
  my ($to, $done) = (shift, 0);
  $done += syswrite($to, $pending, length $pending, $done) || return while $done < length $pending;
  1;
}
sub flush {
  put(\*STDOUT) or die "$!\n";
  put($check) if $check;
  put($copy) or undef $copy if $copy;
  $pending = "";
}
sub pass {
  my ($from, $left) = @_;
  while ($left > 0) {
    my $length = $left < 262144 ? $left : 262144;
    $pending .= take($from, $length);
    $left -= $length;
    flush if length $pending >= 262144;
  }
}
while (my $line = <STDIN>) {
  my ($verb, @words) = split " ", $line;
  if ($verb eq "data") { pass(\*STDIN, $words[0]) }
  elsif ($verb eq "from") { open $old, "<:raw", "$folder/$words[0].tar" or die "an older layer is gone\n" }
  elsif ($verb eq "copy") { seek $old, $words[0], 1; pass($old, $words[1]) }
  elsif ($verb eq "begin") {
    flush;
    $layer = $words[0];
    $partial = "$folder/$layer.$$.partial";
    open $check, "|-", "sha256sum | grep -q ^$layer" or die "sha256sum: $!\n" if $words[1];
    open $copy, ">:raw", $partial or undef $copy if $words[2];
  }
  elsif ($verb eq "end") {
    flush;
    my $index = take(\*STDIN, $words[0]);
    close $check or die "a patched layer has the wrong hash\n" if $check;
    if ($copy && close($copy) && open(my $file, ">:raw", "$folder/$layer.index")) {
      print $file $index;
      close $file and rename $partial, "$folder/$layer.tar";
    }
    unlink $partial;
    undef $check; undef $copy;
  }
  else { die "the patch is damaged\n" }
}
flush;
`;

export type Instruction =
  Buffer | Copy | { begin: string; check: boolean; keep: boolean } | { index: Buffer };

export function* encodeInstructions(instructions: Iterable<Instruction>): Generator<Buffer> {
  const line = (...words: (string | number)[]): Buffer => Buffer.from(`${words.join(' ')}\n`);
  let source = { layer: '', position: 0 };
  let copied = 0;
  for (const next of instructions) {
    if (Buffer.isBuffer(next)) yield* [line('data', next.length), next];
    else if ('index' in next) yield* [line('end', next.index.length), next.index];
    else if ('begin' in next) yield line('begin', hexOf(next.begin), Number(next.check), Number(next.keep));
    else {
      const isOpen = next.layer === source.layer;
      if (!isOpen) yield line('from', hexOf(next.layer));
      // A distance is nearly always that of one header, so it compresses far better than a position.
      yield line('copy', next.offset - (isOpen ? source.position : 0), next.length);
      source = { layer: next.layer, position: next.offset + next.length };
      copied += next.length;
      if (copied < FLUSH_AFTER_BYTES) continue;
      copied = 0;
      yield FLUSH;
    }
  }
}

export function hexOf(digest: string): string {
  return digest.replace('sha256:', '');
}
