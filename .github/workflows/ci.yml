# Tests every push, builds the Python wheels, and publishes dist/site from main. For that, set the source of
# Pages to "GitHub Actions" in the repository's settings.
name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # Debian as root, where the scripts install the browsers themselves.
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          cache: npm
      - uses: actions/cache@v6
        with:
          path: ~/.cache/nakagami-outage/tools
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/setup.sh') }}
      - run: rustup component add clippy rustfmt
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist/site
      # Every wheel holds these two, and only this job has what builds them.
      - uses: actions/upload-artifact@v6
        with:
          name: widget
          path: |
            python/nakagami_outage/widget.js
            python/nakagami_outage/NOTICES.txt

  wheels:
    needs: test
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, macos-15-intel, windows-latest]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: actions/download-artifact@v7
        with:
          name: widget
          path: python/nakagami_outage
      - uses: PyO3/maturin-action@v1
        with:
          args: --out wheels
          manylinux: auto
      - name: Hold the wheel to the reference values
        shell: bash
        run: |
          python -m pip install wheels/*.whl --requirement tests/python/requirements.txt
          python -m pytest tests/python/test_references.py tests/python/test_documents.py
      - uses: actions/upload-artifact@v6
        with:
          name: wheel-${{ matrix.runner }}
          path: wheels

  oldest-rust:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
          cache: npm
      - name: Use the Rust that Cargo.toml states
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal --target wasm32-unknown-unknown
          rustup default "$version"
      - run: cargo build --locked --workspace
        # As maturin does, so that the Python module needs no libpython to link.
        env:
          PYO3_BUILD_EXTENSION_MODULE: 1
      - run: npm run build

  publish:
    needs: [test, oldest-rust]
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
