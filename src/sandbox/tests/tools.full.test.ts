import { expect, test } from 'vitest';
import { useSandbox } from '../../../testing/guest.ts';
import { explainFailure } from '../index.ts';
import { expectOutputs } from './expect-outputs.ts';

const sandbox = useSandbox();

test('the everyday tools work', () =>
  expectOutputs(sandbox(), {
    "printf '%s\\n' a one . 'w f' | ed -s; vim -es -c 's/one/two/|wq' f; cat f": 'two',
    "make -s -f - <<<'all: ; echo made'": 'made',
    'mkdir d; rsync -a f d/; zip -qr d.zip d; unzip -p d.zip d/f | bzip2 | bzcat | xxd -p': '74776f0a',
    'echo f | cpio --quiet -o | cpio --quiet -t': 'f',
    "printf '$USER\\r\\n' | dos2unix | envsubst | cat -A": 'user$',
    'cal 2 2024 | grep -c 29; uuidgen | wc -c; pstree $$ | cut -c 1-4': '1\n37\nbash',
    "printf '%s\\n' B a | LC_ALL=en_US.UTF-8 sort; LC_ALL=en_US.UTF-8 /bin/printf \"%'d\" 1234":
      'a\nB\n1,234',
    "echo 'testIt() { assertEquals 1 1; }; . shunit2' >s; SHUNIT_COLOR=none bash s | tail -n 1": 'OK',
    [`echo 'bats_load_library bats-support; bats_load_library bats-assert
      @test it { run echo hi; assert_output hi; }' >t.bats; bats t.bats`]: '1..1\nok 1 it',
  }));

test('the large extras work', () =>
  expectOutputs(sandbox(), {
    "python3 -c 'import math; print(math.isqrt(49))'": '7',
    'printf abc | openssl dgst -r -sha1 | cut -c 1-8': 'a9993e36',
    'curl -s file:///etc/hostname': 'bashlab',
    'strace -e trace=exit_group /bin/false 2>&1 | tail -n 1': '+++ exited with 1 +++',
    'tmux new -d -s one cat; tmux ls -F "#S"; tmux kill-server': 'one',
  }));

test('what wants the network fails at once, in words that can be explained', async () => {
  for (const script of ['curl -sS http://host.invalid', 'git ls-remote https://host.invalid/r']) {
    const { stderr } = await sandbox().run({ script, timeoutMs: 120_000 });
    expect(explainFailure(stderr), stderr).toContain('no network');
  }
});
