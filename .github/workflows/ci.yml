name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  native:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, require: avx2 }
          - { os: ubuntu-24.04-arm, require: neon }
          - { os: macos-latest, require: neon }
          - { os: windows-latest, require: avx2 }
    runs-on: ${{ matrix.os }}
    env:
      SQUARES_REQUIRE: ${{ matrix.require }}
    steps:
      - uses: actions/checkout@v4
        with:
          # The packaging check clones this checkout.
          fetch-depth: 0
      - run: rustup toolchain install stable --profile default && rustup default stable
      - run: cargo xtask ci format clippy docs tests optimised examples features package

  oldest-rust:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.89 --profile minimal
      - run: cargo +1.89 test --locked --package squares-core --package squares-simd

  miri:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install nightly --profile minimal --component miri,rust-src
      - run: cargo +nightly miri test --package squares-simd --test miri
      - run: cargo +nightly miri test --package squares-simd --test miri
        env:
          RUSTFLAGS: -Ctarget-feature=+avx2

  emulated:
    runs-on: ubuntu-latest
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v4
        with:
          # The API is compared with the release's.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: rustup component add clippy rustfmt
      - run: apt-get update && apt-get install --yes python3-venv
      - run: .ci/run
