name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
jobs:
  test:
    uses: ./.github/workflows/test.yml

  build:
    strategy:
      matrix:
        include:
          # The oldest image, so that the binary asks for an old C library.
          - os: ubuntu-22.04
          - os: macos-latest
          # With the C runtime linked in, so that nothing else need be installed.
          - os: windows-latest
            rustflags: -C target-feature=+crt-static
    runs-on: ${{ matrix.os }}
    env:
      RUSTFLAGS: ${{ matrix.rustflags }}
      # `frisket init` names this repository's action in the workflows that it writes.
      FRISKET_REPOSITORY: ${{ github.repository }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: rustup update stable
      - run: cargo install --locked --path . --root staged
      - name: Check that the tag is the version, and pack
        shell: bash
        working-directory: staged/bin
        run: |
          test "$(./frisket --version)" = "frisket ${GITHUB_REF_NAME#v}"
          ./frisket licenses > LICENSES.txt
          name="../frisket-$RUNNER_OS-$RUNNER_ARCH"
          tar -czf "$name.tar.gz" -- *
          if [ "$RUNNER_OS" = Windows ]; then 7z a "$name.zip" ./*; fi
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: staged/frisket-*
          if-no-files-found: error

  publish:
    needs: [test, build]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
        run: |
          sha256sum frisket-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes frisket-* SHA256SUMS
