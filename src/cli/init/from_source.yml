# Set the repository's variable FRISKET_GIT to the URL that you cloned Frisket from.
name: Frisket
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: sudo apt-get update && sudo apt-get install -y libegl1 libgl1-mesa-dri
      - uses: actions/cache@v4
        id: cache
        with:
          path: ~/.cargo/bin/frisket
          key: frisket-0.0.0
      - if: steps.cache.outputs.cache-hit != 'true'
        env:
          FRISKET_GIT: ${{ vars.FRISKET_GIT }}
        run: cargo install --locked --git "${FRISKET_GIT:?set this variable of the repository}" frisket
      - run: frisket test --report frisket-report
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: frisket-report
          path: frisket-report
