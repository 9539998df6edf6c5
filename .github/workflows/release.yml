name: Release

on:
  push:
    # No "v": PIE puts the tag into the name of the file that it looks for.
    tags: ['[0-9]+.[0-9]+.[0-9]+']

permissions:
  contents: read

jobs:
  module:
    strategy:
      fail-fast: false
      matrix:
        php: ['8.2', '8.3', '8.4', '8.5', '8.6']
        libc: [glibc, musl]
        threads: [nts, zts]
        machine: [x86_64, aarch64]
        include:
          # Docker's images have this in their tag until the version is released.
          - php: '8.6'
            candidate: -rc
    runs-on: ${{ matrix.machine == 'aarch64' && 'ubuntu-24.04-arm' || 'ubuntu-24.04' }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - if: matrix.libc == 'glibc'
        uses: shivammathur/setup-php@v2
        with:
          php-version: ${{ matrix.php }}
          coverage: none
        env:
          phpts: ${{ matrix.threads }}
      - if: matrix.libc == 'glibc'
        run: make test-dist
      - if: matrix.libc == 'musl'
        uses: mamba-org/setup-micromamba@v3
      - if: matrix.libc == 'musl'
        run: make test-alpine IMAGE=${{ matrix.php }}${{ matrix.candidate }}-${{ matrix.threads == 'zts' && 'zts' || 'cli' }}
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.php }}-${{ matrix.machine }}-${{ matrix.libc }}-${{ matrix.threads }}
          path: target/dist
          if-no-files-found: error

  publish:
    needs: module
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          path: target/dist
      - run: make publish TAG="$GITHUB_REF_NAME"
        env:
          GH_TOKEN: ${{ github.token }}
